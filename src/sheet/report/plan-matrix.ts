import { planMatrix } from "../../core/solution";
import { cellAddress, rectAddress } from "../address";
import { costWord, type TableAnswer } from "../answer";
import { rect, type Rect } from "../cells";
import { STYLES, type ReportBuilder } from "./builder";
import { leftOver, sidesOf, type Side, type Sums } from "./plan-lists";
import { isFormula, type Content } from "./report";
import { CLOSED } from "./tables";

const CORNER = "From / To";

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
function addMargin(builder: ReportBuilder, answer: TableAnswer, plan: Rect, side: Side): string | undefined {
  const beside = side.key === "surplus";
  const { titles, charges, names } = side;
  /** `length` cells of the margin's `line`, from `index` on. The line's title is at index -1. */
  const strip = (line: number, index: number, length = 1, lines = 1): Rect =>
    beside
      ? rect(plan.top + index, plan.left + plan.columns + line, length, lines)
      : rect(plan.top + plan.rows + line, plan.left + index, lines, length);
  const cell = (line: number, index: number): string => cellAddress(strip(line, index).top, strip(line, index).left);
  const summed = (index: number): Rect =>
    beside ? { ...plan, top: plan.top + index, rows: 1 } : { ...plan, left: plan.left + index, columns: 1 };

  const lines: Content[][] = [
    [titles.moved, ...side.moved.map((result, index) => ({ formula: `=SUM(${rectAddress(summed(index))})`, result }))],
    [titles.amount, ...side.amounts],
    [titles.left, ...names.map((_, index) => leftOver(side, index, cell(1, index), cell(0, index)))],
    ...(charges ? [[titles.charge, ...charges]] : []),
  ];
  const { top, left } = strip(0, -1);
  builder.style(builder.place({ top, left, cells: beside ? transposed(lines) : lines }), { border: "grid" });
  builder.style(strip(0, -1, 1, lines.length), { ...STYLES.header, align: beside ? "right" : "left" });
  builder.style(strip(0, 0, names.length, 3), { numberFormat: answer.reading.formats.amount });
  builder.style(strip(2, 0, names.length), STYLES.leftOver, "positive");
  if (!beside) builder.skip(lines.length);
  if (!charges) return undefined;
  builder.style(strip(3, 0, names.length), { numberFormat: answer.reading.formats.cost, align: "right" });
  return `SUMPRODUCT(${rectAddress(strip(2, 0, names.length))},${rectAddress(strip(3, 0, names.length))})`;
}

const labelsOf = ({ problem }: TableAnswer): Parameters<typeof addLabelled>[1] => ({
  corner: CORNER,
  rows: problem.sourceNames,
  columns: problem.destinationNames,
});

export function addPlanMatrix(builder: ReportBuilder, answer: TableAnswer): { plan: Rect; charges: Partial<Sums> } {
  builder.heading("Amounts shipped");
  const amounts = planMatrix(answer.problem, answer.solution);
  const plan = addLabelled(builder, labelsOf(answer), amounts, answer.reading.formats.amount);
  highlightUsed(builder, plan);
  const charges: Partial<Sums> = {};
  for (const side of sidesOf(answer)) charges[side.key] = addMargin(builder, answer, plan, side);
  builder.style(plan, { border: "box" });
  builder.skip();
  return { plan, charges };
}

export function addCostMatrix(builder: ReportBuilder, answer: TableAnswer): Rect {
  builder.heading(`Unit ${costWord(answer.settings)}s`);
  const cells = answer.problem.costs.map((row) => Array.from(row, (cost) => cost ?? CLOSED));
  const costs = addLabelled(builder, labelsOf(answer), cells, answer.reading.formats.cost);
  if (cells.some((row) => row.includes(CLOSED))) builder.note(`${CLOSED} is a closed route.`, STYLES.muted);
  builder.skip();
  return costs;
}
