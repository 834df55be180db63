/** Whether a matrix holds costs, shipments or limits, going by the matrix alone. */
import type { Area } from "../../cells";
import { isSpilledPlan, refersTo } from "../cells/formulas";
import { closesRoute, nearly, roughNumber, roughSum } from "../cells/kinds";
import { isBlank } from "../cells/source";
import { mentions, routeLimitIn } from "../cells/words";
import { remembered, rememberedPairs } from "../remembered";
import { isSide, valuesOf } from "../tables/lines";
import {
  DIRECTIONS,
  type Matrix,
  OTHER,
  SAMPLE,
  hasOwnAmounts,
  isEmpty,
  isTwoWay,
  isUsed,
  sampleOf,
} from "../tables/matrix";
import { type Survey, matrixIn } from "../tables/survey";
import type { Table } from "../tables/table";
import { ranking } from "./evidence";

/** From what is surely costs to what is surely shipments. */
const LOOKS = [
  "costs",
  "unsure",
  /** Shipments, beside full costs with the same names. */
  "perhaps a plan",
  /** Shipments, if there are costs for it. */
  "likely a plan",
  /** Shipments, even with no costs beside it. */
  "a plan",
] as const;
type Looks = (typeof LOOKS)[number];
const looksRank = ranking(LOOKS);

export const looksAtLeast = (matrix: Matrix, looks: Looks): boolean => looksRank(looksOf(matrix)) >= looksRank(looks);

export const looksMoreLikePlan = (a: Matrix, b: Matrix): boolean => looksRank(looksOf(a)) > looksRank(looksOf(b));

/** The strongest sign decides: our own formula, constraints, then being empty or all ones, then being full, then sums and titles. */
export const looksOf = remembered((matrix: Matrix): Looks => {
  const { table, rows, columns } = matrix;
  if (isSpilledPlan(table.rows.view.grid, matrix.area)) return "a plan";
  const cells = sampleOf(matrix);
  const used = cells.filter((cell) => isUsed(cell) && !closesRoute(cell));
  const several = rows.length > 1 && columns.length > 1;
  const isOnes = several && used.length > 0 && used.every((cell) => cell === 1);
  // A plan uses fewer routes than it has rows and columns.
  const isSparse = several && used.length > 0 && used.length < Math.min(cells.length, rows.length + columns.length);
  const isFull = used.length >= rows.length + columns.length && used.length > 0.7 * cells.length && !isOnes;
  const summed = DIRECTIONS.filter((direction) =>
    table[direction].lines.some(
      ({ holds, index }) =>
        holds === "sum" && !isBlank(table[direction].view.value(index, matrix[OTHER[direction]][0].index)),
    ),
  ).length;
  const isConstrained = DIRECTIONS.some((direction) =>
    ["sign", "sum"].every((wanted) => table[direction].lines.some(({ holds }) => holds === wanted)),
  );
  const title = titleOf(matrix);
  const isMarked = summed > 0 || title === "plan";

  if (isConstrained || (several && meetsAmounts(matrix))) return isFull ? "likely a plan" : "a plan";
  if (isEmpty(matrix) || isOnes) return isMarked ? "a plan" : "likely a plan";
  if (isFull) return summed < 2 ? "costs" : title === "plan" ? "perhaps a plan" : "unsure";
  if (title === "cost") return summed === 2 && isSparse ? "likely a plan" : "unsure";
  if (summed === 2 || (isSparse && isMarked)) return "likely a plan";
  return isSparse || isMarked ? "perhaps a plan" : "unsure";
});

/** Its cells add up to its own supply or demand, and stay within the other. */
function meetsAmounts(matrix: Matrix): boolean {
  const verdicts = DIRECTIONS.map((direction) => {
    const { view } = matrix.table[direction];
    const amounts = matrix.table[OTHER[direction]].lines.find(isSide);
    if (!amounts) return "none";
    const pairs = matrix[direction]
      .slice(0, SAMPLE)
      .map((line) => [
        roughSum(valuesOf(view, line, matrix[OTHER[direction]])),
        roughNumber(view.value(line.index, amounts.index)),
      ]);
    if (pairs.every(([sum, amount]) => nearly(sum, amount))) return "met";
    return pairs.every(([sum, amount]) => sum <= amount) ? "within" : "over";
  });
  return verdicts.includes("met") && !verdicts.includes("over");
}

type Title = "cost" | "plan" | "maxima" | "minima" | "current";

function titleKind(text: string): Title | undefined {
  if (mentions(text, "cost", "profit", "measure", "levy")) return "cost";
  const limit = routeLimitIn(text);
  if (limit) return limit;
  if (mentions(text, "current")) return "current";
  return mentions(text, "plan") ? "plan" : undefined;
}

/** The nearest title that says what a matrix holds. */
export const titleText = ({ table }: Matrix): string => table.titles.find(titleKind) ?? "";

export const titleOf = (matrix: Matrix): Title | undefined => titleKind(titleText(matrix));

/** The heading speaks of miles or hours, and not of money. */
export const isMeasure = (heading: string): boolean =>
  mentions(heading, "measure") && !mentions(heading, "cost", "profit") && !/\p{Sc}/u.test(heading);

/** It is 0 just where a plan is, as cost times amount must be. This shows even where a file keeps no formulas. */
function followsPlan(matrix: Matrix, plan: Matrix): boolean {
  const [own, shipped] = [matrix, plan].map((each) => sampleOf(each).map(isUsed));
  return (
    shipped.includes(true) && shipped.includes(false) && own.join() === shipped.join() && sampleOf(matrix).includes(0)
  );
}

/** Its cells are worked out from those of an area. */
export const derivesFrom = (matrix: Matrix, area: Area): boolean =>
  refersTo(matrix.table.rows.view.grid, matrix.area, area);

/** Cost times amount. */
export const isFromPlan = rememberedPairs(({ matrices }: Survey, matrix: Matrix): boolean =>
  matrices.some(
    (plan) =>
      plan.table !== matrix.table &&
      looksAtLeast(plan, "likely a plan") &&
      (derivesFrom(matrix, plan.area) || followsPlan(matrix, plan)),
  ),
);

/** A table with costs and both sides' amounts of its own. */
export function isTableau(survey: Survey, table: Table): boolean {
  const matrix = matrixIn(survey, table);
  return !!matrix && isTwoWay(matrix) && hasOwnAmounts(matrix) && !looksAtLeast(matrix, "likely a plan");
}
