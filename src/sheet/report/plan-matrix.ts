import type { NamedProblem } from "../../core/problem";
import { cellAddress, rectAddress } from "../address";
import type { Answer } from "../answer";
import { rect, type Rect } from "../cells";
import { amountsByRoute } from "../study/flows";
import { SIDES, type Side } from "../study/form";
import { balancesOf } from "../study/places";
import { STYLES, type ReportBuilder } from "./builder";
import { filled } from "./columns";
import { addLoadList, addRouteList, balanceColumns, CHARGES, LEFT_OVER, type Sums } from "./plan-lists";
import { isFormula, type Content } from "./report";
import { CLOSED } from "./tables";

const CORNER = "From / To";

/** A larger plan is mostly zeros, and is written as a list of its used routes. */
const MATRIX = { routes: 5_000, destinations: 100 };

export const fitsMatrix = ({ supply, demand }: NamedProblem): boolean =>
  supply.length * demand.length <= MATRIX.routes && demand.length <= MATRIX.destinations;

const transposed = <Cell>(rows: Cell[][]): Cell[][] => rows[0].map((_, column) => rows.map((row) => row[column]));

/** Numbers under column labels and beside row labels. Gives the place of the numbers. */
export function addLabelled(
  builder: ReportBuilder,
  labels: { corner: string; rows: Content[]; columns: Content[] },
  cells: Content[][],
  numberFormat?: string,
  live = false,
): Rect {
  const top = builder.row;
  const corner = builder.place({ top, left: 0, cells: [[labels.corner]] });
  const header = builder.place({ top, left: 1, cells: [labels.columns], live: labels.columns.every(isFormula) });
  const names = builder.place({
    top: top + 1,
    left: 0,
    cells: labels.rows.map((name) => [name]),
    live: labels.rows.every(isFormula),
  });
  const body = builder.place({ top: top + 1, left: 1, cells, live });
  builder.style([corner, header, names], { ...STYLES.header, border: "grid" });
  builder.style(header, { align: "right" });
  builder.style(body, { border: "grid", align: "right", numberFormat });
  builder.skip(1 + body.rows);
  return body;
}

export function highlightUsed(builder: ReportBuilder, plan: Rect): void {
  builder.style(plan, STYLES.muted);
  builder.style(plan, STYLES.used, "positive");
}

/**
 * The lines beside the plan (sources) or under it (destinations): moved, amount, left and charge. Gives the formula
 * for the charges, where there are any.
 */
function addMargin(builder: ReportBuilder, answer: Answer, plan: Rect, side: Side): string | undefined {
  const beside = side === "sources";
  const balances = balancesOf(answer, answer.plan, side);
  const columns = filled(balanceColumns(answer, side), balances);
  /** `length` cells of the margin's `line`, from `index` on. The line's title is at index -1. */
  const strip = (line: number, index: number, length = 1, lines = 1): Rect =>
    beside
      ? rect(plan.top + index, plan.left + plan.columns + line, length, lines)
      : rect(plan.top + plan.rows + line, plan.left + index, lines, length);
  const cell = (line: number, index: number): string => cellAddress(strip(line, index).top, strip(line, index).left);
  const summed = (index: number): Rect =>
    beside ? { ...plan, top: plan.top + index, rows: 1 } : { ...plan, left: plan.left + index, columns: 1 };

  const titles = columns.map(({ title }) => title);
  const lines = columns.map(({ title, value, formula }, line): Content[] => [
    title,
    ...balances.map((balance, index) => {
      const text =
        line === 0
          ? `SUM(${rectAddress(summed(index))})`
          : formula?.(balance, (other) => cell(titles.indexOf(other), index));
      return text ? { formula: `=${text}`, result: value(balance)! } : value(balance)!;
    }),
  ]);
  const { top, left } = strip(0, -1);
  builder.style(builder.place({ top, left, cells: beside ? transposed(lines) : lines }), { border: "grid" });
  builder.style(strip(0, -1, 1, lines.length), { ...STYLES.header, align: beside ? "right" : "left" });
  builder.style(strip(0, 0, balances.length, 3), { numberFormat: answer.reading.formats.amount });
  builder.style(strip(2, 0, balances.length), LEFT_OVER[side], "positive");
  if (!beside) builder.skip(lines.length);
  if (lines.length < 4) return undefined;
  builder.style(strip(3, 0, balances.length), { numberFormat: answer.reading.formats.cost, align: "right" });
  return `SUMPRODUCT(${rectAddress(strip(2, 0, balances.length))},${rectAddress(strip(3, 0, balances.length))})`;
}

/** A table's plan in its own shape, then its routes and its costs. */
export function addPlanMatrices(builder: ReportBuilder, answer: Answer, problem: NamedProblem): Sums {
  const { formats } = answer.reading;
  const labels = { corner: CORNER, rows: problem.sourceNames, columns: problem.destinationNames };
  const sums = addLoadList(builder, answer);

  builder.heading("Amounts shipped");
  const shipped = amountsByRoute(answer.plan);
  const amounts = labels.rows.map((_, source) => answer.routesFrom(source).map((route) => shipped.get(route) ?? 0));
  const plan = addLabelled(builder, labels, amounts, formats.amount);
  highlightUsed(builder, plan);
  for (const side of SIDES) sums[CHARGES[side]] = addMargin(builder, answer, plan, side);
  builder.style(plan, { border: "box" });
  builder.skip();

  addRouteList(builder, answer);

  builder.heading(`Unit ${answer.words.unit}s`);
  const cells = problem.costs.map((row) => Array.from(row, (cost) => cost ?? CLOSED));
  const costs = addLabelled(builder, labels, cells, formats.cost);
  if (cells.some((row) => row.includes(CLOSED))) builder.note(`${CLOSED} is a closed route.`, STYLES.muted);
  builder.skip();
  return { ...sums, freight: `SUMPRODUCT(${rectAddress(plan)},${rectAddress(costs)})` };
}
