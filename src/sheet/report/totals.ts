/** The head of a plan's sheets: the method, the total and its parts, and what must be known before they are quoted. */
import { sum } from "../../core/decimals";
import { cellAddress } from "../address";
import { isPartial, methodTitle, searchSentence, type Answer } from "../answer";
import { rect } from "../cells";
import { flowsOf } from "../study/flows";
import { dummiesOf } from "../study/form";
import { measuresSentence } from "../study/measures";
import { detailTitle, partRows, partsOf, type Part } from "../study/parts";
import { caveatSentence, type Today } from "../study/today";
import { STYLES, type ReportBuilder } from "./builder";
import { difference, tidy } from "./numbers";
import { moneyFormat, type Sums } from "./plan-lists";
import type { Content } from "./report";

/** On the sheet, the user's own dummy stands among the routes, so what it is charged is counted with them. */
function partsOnSheet(answer: Answer): Part[] {
  const { plan, places } = answer;
  if (dummiesOf(answer).length === 0) return partsOf(answer, plan);
  const charged = (left: number[], field: "surplusCost" | "shortageCost"): number =>
    tidy(sum(left.map((amount, place) => amount * (places[place][field] ?? 0))));
  const freight = tidy(sum(flowsOf(answer, plan).map(({ amount, unitCost }) => amount * (unitCost ?? 0))));
  const charges = { surplus: charged(plan.unshipped, "surplusCost"), shortage: charged(plan.unmet, "shortageCost") };
  return partsOf(answer, { ...plan, parts: { ...plan.parts, freight, ...charges } });
}

/** The total in `totalRow`, and under it each part. Without `sums` they are plain numbers. */
function totalFigures({ plan, words }: Answer, parts: Part[], totalRow: number, sums?: Sums): [string, Content][] {
  const figure = (result: number, formula = "0"): Content => (sums ? { formula: `=${formula}`, result } : result);
  const figures: [string, Content][] = [];
  let total = "";
  for (const { key, title, amount, sign, details } of parts) {
    total += (sign < 0 ? "-" : total && "+") + cellAddress(totalRow + 1 + figures.length, 1);
    figures.push([title, figure(amount, sums?.[key])]);
    details.forEach((detail, at) =>
      figures.push([detailTitle(detail.title), figure(detail.amount, sums?.details?.[at])]),
    );
  }
  return [[`Total ${words.total}`, figure(plan.total, total || sums?.freight)], ...figures];
}

function savingTitle({ words }: Answer, { saving, caveats }: Today): string {
  if (caveats.length > 0 || saving < 0)
    return words.total === "cost" ? "Today's less this plan's" : "This plan's less today's";
  return words.total === "cost" ? "Saving on today" : "Gain on today";
}

function placeTotals(builder: ReportBuilder, answer: Answer, today: Today | null, top: number, sums?: Sums): void {
  const { plan, optimum, words } = answer;
  const figures = totalFigures(answer, partsOnSheet(answer), top, sums);
  /** Another total, and by how much the better of the two, ours or that, should be better. */
  const addBeside = (titles: string[], other: number, better: "ours" | "other", result: number): void => {
    const pair = [cellAddress(top, 1), cellAddress(top + figures.length, 1)];
    if ((words.total === "profit") === (better === "other")) pair.reverse();
    figures.push([titles[0], other], [titles[1], { formula: `=${pair.join("-")}`, result }]);
  };
  if (optimum !== undefined) addBeside(["Optimum", "Gap"], optimum, "other", Math.abs(difference(plan.total, optimum)));
  if (today) addBeside([`Today's ${words.total}`, savingTitle(answer, today)], today.total, "ours", today.saving);
  addFigures(builder, top, figures, moneyFormat(answer, today?.total ?? 0));
  if (today && today.total > 0) {
    const last = top + figures.length - 1;
    const formula = `=${cellAddress(last, 1)}/${cellAddress(last - 1, 1)}`;
    const cells = [[{ formula, result: today.saving / today.total }]];
    builder.style(builder.place({ top: last, left: 2, cells }, { widen: false }), { numberFormat: "0.0%" });
  }
  const details = figures.flatMap(([label], at) => (label.startsWith(detailTitle("")) ? rect(top + at, 0, 1, 2) : []));
  builder.style(details, { ...STYLES.muted, bold: false });
}

/**
 * Leaves room for the totals. The function returned puts them there, once the lists that they add up have their places.
 */
export function addHead(
  builder: ReportBuilder,
  answer: Answer,
  today: Today | null,
  warnings: string[],
): (sums?: Sums) => void {
  addMethod(builder, answer);
  const top = builder.row;
  builder.skip(1 + partRows(partsOnSheet(answer)).length + (answer.optimum === undefined ? 0 : 2) + (today ? 2 : 0));
  const measures = measuresSentence(answer.reading);
  if (measures) builder.note(measures);
  const alerts = [isPartial(answer) && answer.plan.reason, today && caveatSentence(today), searchSentence(answer)];
  for (const alert of [...alerts, ...warnings]) if (alert) builder.note(alert, STYLES.alert);
  return (sums) => placeTotals(builder, answer, today, top, sums);
}

export function addMethod(builder: ReportBuilder, answer: Answer): void {
  builder.style(builder.place({ top: builder.row, left: 0, cells: [["Method"]] }), { bold: true });
  builder.place({ top: builder.row, left: 1, cells: [[methodTitle(answer)]] }, { widen: false });
  builder.skip();
}

/** Labelled numbers in columns A and B, the total first. */
export function addFigures(
  builder: ReportBuilder,
  top: number,
  cells: Content[][],
  numberFormat: string,
  live = false,
): void {
  builder.place({ top, left: 0, cells: cells.map(([label]) => [label]) });
  builder.place({ top, left: 1, cells: cells.map(([, figure]) => [figure]), live });
  builder.style(rect(top, 0, cells.length), { bold: true });
  builder.style(rect(top, 1, cells.length), { numberFormat, align: "right" });
  builder.style(rect(top, 0, 1, 2), STYLES.used);
}
