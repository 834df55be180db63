import { InputError } from "../../core/errors";
import { areaAddress } from "../address";
import type { Answer } from "../answer";
import { type Area } from "../cells";
import { optionsText } from "../options";
import { cellOf } from "../read/cells/source";
import type { Reading, TableReading } from "../read/reading";
import { liveArguments, liveLists, type LiveArguments } from "../read/shape";
import { flowsOf } from "../study/flows";
import { formOf, type Form } from "../study/form";
import { amountsLikeCosts } from "../study/plan";
import { ReportBuilder, STYLES } from "./builder";
import { addDesignFormulas, addHeadedSpill, spill } from "./live-lists";
import { PLAN_SHEET, planTitle } from "./plan";
import { addLabelled, fitsMatrix, highlightUsed } from "./plan-matrix";
import type { Content, Report } from "./report";
import { flowRows } from "./tables";
import { addFigures, addMethod } from "./totals";

const FOLLOWING = "These formulas follow your numbers, and need the add-in. After adding a row or column, solve again.";

/** What formulas would follow: a table's own ranges, or two lists made from a network's cells. */
const liveSource = ({ held }: Form): ReturnType<typeof liveArguments | typeof liveLists> =>
  held.table ? liveArguments(held.table) : liveLists(held.list);

export const canBeLive = (reading: Reading): boolean => !("refusal" in liveSource(formOf(reading)));

/** The arguments that TP.COST, TP.PLAN and TP.ROUTES need to solve this problem from the ranges read. */
function argumentList({ settings }: Answer, live: LiveArguments): string {
  const { costs, supply, demand, maxima, minima, shortage, surplus } = live.areas;
  const options = optionsText({
    ...settings,
    goal: settings.goal === "max" ? "max" : undefined,
    improve: undefined,
    rows: live.swapped ? "destinations" : undefined,
    kind: live.assignment ? "assignment" : undefined,
  });
  const method = settings.method === "optimal" ? "" : settings.method;
  return [costs, supply, demand, method, options, maxima, minima, shortage, surplus]
    .map((argument) => (!argument ? "" : typeof argument === "string" ? `"${argument}"` : areaAddress(argument, "$")))
    .join(",")
    .replace(/,+$/, "");
}

/** Names follow their cells as the amounts do, or sorting the table would put amounts beside the wrong ones. */
function liveNames({ source }: TableReading, names: string[], labels?: Area): Content[] {
  if (!labels || labels.rows * labels.columns !== names.length) return names;
  const cells = names.map((_, at) => (labels.rows > 1 ? cellOf(labels, at, 0) : cellOf(labels, 0, at)));
  if (!cells.every((cell) => typeof source.value(cell) === "string")) return names;
  return cells.map((cell, at) => ({ formula: `=${areaAddress(cell, "$")}`, result: names[at] }));
}

function addLivePlan(builder: ReportBuilder, answer: Answer, reading: TableReading, formula: string): void {
  const { problem } = reading;
  const [rows, columns] = reading.swapped
    ? [problem.destinationNames, problem.sourceNames]
    : [problem.sourceNames, problem.destinationNames];
  const plan = amountsLikeCosts(answer, answer.solution);
  // A list, or a matrix with spacers, spills in a shape that the labels would not fit. Its routes say the same.
  if (reading.listed || plan.length !== rows.length || plan[0].length !== columns.length) return;
  const { rowLabels, columnLabels } = reading.ranges;
  builder.heading("Amounts shipped");
  const labels = {
    corner: reading.swapped ? "To / From" : "From / To",
    rows: liveNames(reading, rows, rowLabels),
    columns: liveNames(reading, columns, columnLabels),
  };
  const cells = spill({ formula, result: plan[0][0] ?? 0 }, rows.length, columns.length);
  highlightUsed(builder, addLabelled(builder, labels, cells, reading.formats.amount, true));
  builder.skip();
}

function addTableFormulas(builder: ReportBuilder, answer: Answer, live: LiveArguments, namespace: string): void {
  const { reading, plan, words, held, places } = answer;
  const call = (name: string): string => `=${namespace}.${name}(${argumentList(answer, live)})`;
  // Which Vogel wins may change with the numbers, and so may whether a search ends early.
  const isSearch = answer.settings.seconds !== undefined || answer.settings.gap !== undefined;
  if (isSearch && answer.solver === "design")
    builder.note("The search may end early, so a better plan may exist.", STYLES.alert);
  else addMethod(builder, { ...answer, plan: { ...plan, winner: undefined, standing: undefined } });
  const total = [`Total ${words.total}`, { formula: call("COST"), result: plan.total }];
  const anyDecimals = reading.formats.cost ?? "General";
  addFigures(builder, builder.row, [total], anyDecimals, true);
  builder.skip();
  builder.note(FOLLOWING, STYLES.muted);
  builder.skip();
  if (held.table && fitsMatrix(held.table.problem)) addLivePlan(builder, answer, held.table, call("PLAN"));

  const routes = flowRows(answer, flowsOf(answer, plan));
  const formats = [reading.formats.amount, reading.formats.cost, anyDecimals];
  addHeadedSpill(builder, "Routes", call("ROUTES"), routes, Math.max(routes.length, places.length), formats);
}

/** A plan sheet whose formulas solve again whenever the user's numbers change. */
export function liveReport(answer: Answer, namespace: string): Report {
  const live = liveSource(answer);
  if ("refusal" in live) throw new InputError(live.refusal);
  const builder = new ReportBuilder(PLAN_SHEET, planTitle(answer), answer.reading.summary);
  if ("areas" in live) {
    addTableFormulas(builder, answer, live, namespace);
  } else {
    builder.note(`${FOLLOWING} Do so too after changing a name, a status or an M.`, STYLES.muted);
    builder.skip();
    addDesignFormulas(builder, answer, live, namespace);
  }
  return builder.build();
}
