/** One scenario's own plan, set against the best plan. */
import { warningsOf, type Answer } from "../answer";
import { BEST_PLAN, shiftsFromBest, type Tried } from "../scenarios/scenario";
import { ReportBuilder, STYLES } from "./builder";
import { difference, formatMoney } from "./numbers";
import { addPlan, addShiftList, PLAN_SHEET } from "./plan";
import type { Report } from "./report";
import type { Baseline } from "./shifts";
import { unmetWarning } from "./scenarios";
import { addHead } from "./totals";

/** A scenario is another problem, so what it spends less is no saving. */
export const againstBest = (best: Tried, tried: Tried): Baseline => ({
  title: BEST_PLAN.name,
  shifts: shiftsFromBest(best, tried) ?? [],
  showsSaving: false,
});

function changeSentence({ plan, words }: Answer, bestTotal: number): string {
  const change = difference(plan.total, bestTotal);
  const size = change === 0 ? "the same as" : `${formatMoney(Math.abs(change))} ${change > 0 ? "more" : "less"} than`;
  return `${words.total === "cost" ? "Costs" : "Earns"} ${size} the best plan's ${formatMoney(bestTotal)}.`;
}

/** The scenario must have been solved, not kept. */
export function scenarioPlanReport(best: Tried, tried: Tried): Report {
  const { name, changes } = tried;
  const answer = tried.answer!;
  const builder = new ReportBuilder(`${PLAN_SHEET} - ${name}`, `Scenario: ${name}`, answer.reading.summary);
  const addTotals = addHead(builder, answer, null, warningsOf(answer));
  builder.note(`This is the plan for your data with these changes: ${changes.join("; ")}.`);
  if (best.figures) builder.note(changeSentence(answer, best.figures.total));
  const unmet = unmetWarning(tried.figures!, best.figures);
  if (unmet) builder.note(unmet, STYLES.alert);
  builder.skip();
  addShiftList(builder, answer, "Every change from the best plan", againstBest(best, tried));
  addTotals(addPlan(builder, answer));
  return builder.build();
}
