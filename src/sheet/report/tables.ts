import type { Comparison } from "../../core/compare";
import { METHODS } from "../../core/methods";
import { costWord, gapOf, type Flow } from "../answer";
import type { Settings } from "../options";
import type { Rows } from "./builder";
import { tidy } from "./numbers";

/** How a closed route's cost is written. */
export const CLOSED = "M";

export const capitalised = (word: string): string => word[0].toUpperCase() + word.slice(1);

export const flowRows = (flows: Flow[], settings: Settings): Rows => [
  ["From", "To", "Amount", `Unit ${costWord(settings)}`, capitalised(costWord(settings))],
  ...flows.map(({ from, to, amount, unitCost }) => [
    from,
    to,
    amount,
    unitCost ?? CLOSED,
    tidy(amount * (unitCost ?? 0)),
  ]),
];

export const assignmentRows = (flows: Flow[], settings: Settings): Rows => [
  ["Who", "Does", capitalised(costWord(settings))],
  ...flows.map(({ from, to, unitCost }) => [from, to, unitCost ?? CLOSED]),
];

/** The last column is in per cent, since a spilled cell carries no format. */
export function comparisonRows(comparisons: Comparison[]): Rows {
  const optimum = comparisons[0].total ?? 0;
  const rows = comparisons.map((comparison) => {
    const { title } = METHODS[comparison.method];
    if (comparison.total === null) return [title, "No plan", "", ""];
    const { amount, share } = gapOf(comparison.total, optimum);
    return [title, comparison.total, amount, share === null ? "" : Number((100 * share).toFixed(2))];
  });
  return [["Method", "Total", "Gap", "Gap %"], ...rows];
}
