/** Gives a box of numbers its labels and title, and says what each of its rows and columns is. */
import type { Area, CellValue } from "../../cells";
import { countsUp, nearly, roughNumber, roughSum } from "../kinds";
import { isBlank } from "../source";
import { type Heading, headingOf, headsNames, meaningOf, sureHeadingOf } from "../words";
import { type Box, LABEL_REACH } from "./boxes";
import { addedBy } from "./formulas";
import { type Span, type View, sizeOf, spanOf } from "./view";

export interface Line {
  index: number;
  label: string;
  /** `"sum"` adds up the block, and `"bound"` follows a sign. A line with no role is data. */
  role?: Heading | "sum" | "sign" | "bound";
  /** The role rests on a label that could also be a name, such as "Acme Supply". */
  doubtful: boolean;
}

/** The rows of a block, or its columns. */
export interface Axis {
  view: View;
  /** Spacers are left out. */
  lines: Line[];
  /** Where along each line its label stands. */
  labelsAt?: number;
}

export interface Block {
  rows: Axis;
  columns: Axis;
  /** With its labels. */
  area: Area;
  /** The texts in its corner and just above it, nearest first. */
  titles: string[];
}

const TITLE_ROWS = 3;
/** "Supply 1" and "Demand B" are names. */
const NUMBERED = /(?:\D\d{1,3}|[\s_-]\p{Lu})$/u;

export function toBlock(view: View, box: Box): Block {
  const [rows, columns] = [{ ...box.rows }, { ...box.columns }];
  let header = textLabels(view, rows, columns, undefined);
  let margin = textLabels(view.across, columns, rows, header);
  const numericHeader = header === undefined && startsWithLabels(view, rows, columns, margin);
  const numericMargin = margin === undefined && startsWithLabels(view.across, columns, rows, header);
  if (numericHeader) header = rows.first++;
  if (numericMargin) margin = columns.first++;

  margin ??= labelsAfter(view, rows, columns, header);

  const whole = [
    spanOf(header ?? rows.first, rows.last),
    spanOf(Math.min(margin ?? Infinity, columns.first), Math.max(margin ?? 0, columns.last)),
  ] as const;
  return {
    rows: axisOf(view, rows, columns, margin),
    columns: axisOf(view.across, columns, rows, header),
    area: view.area(...whole),
    titles: titlesOf(view, whole[0].first, whole[1], header !== undefined && margin !== undefined),
  };
}

/** The line before a box that names most of the lines crossing it. */
function textLabels(view: View, lines: Span, span: Span, margin: number | undefined): number | undefined {
  for (let line = lines.first - 1; line >= lines.first - LABEL_REACH; line--) {
    const labels = view.values(line, span).filter((value) => !isBlank(value));
    if (labels.length === 0) continue;
    if ((margin === undefined || line < lines.first - 1) && startsWithLabels(view, lines, span, margin))
      return undefined;
    const headings = labels.filter(sureHeadingOf).length;
    const unnamed = view
      .values(line, span)
      .filter((value, step) => isBlank(value) && !isBlank(view.value(lines.first, span.first + step))).length;
    const { number } = view.tally(line, span);
    const names = labels.length - headings - number;
    if (number > names + headings) return undefined;
    const isUnits = !view.turned && new Set(labels).size <= Math.min(2, labels.length - 1) && headings === 0;
    if (isUnits && view.tally(line - 1, span).text >= labels.length) return line - 1;
    if (names > unnamed || (names === unnamed && names > 0 && !countsUp(view.values(lines.first, span)))) return line;
    const onlyHeadings = names === 0 && headings > number && !startsWithLabels(view, lines, span, undefined);
    return onlyHeadings || (names > 1 && names >= unnamed / 2) ? line : undefined;
  }
  return undefined;
}

/** Names on the right, as on a sheet that reads from right to left. A heading among or over them must vouch for them. */
function labelsAfter(view: View, rows: Span, columns: Span, header: number | undefined): number | undefined {
  const column = columns.last + 1;
  const isVouchedFor =
    view.across.values(column, rows).some(sureHeadingOf) || headsNames(view.value(header ?? -1, column));
  return isVouchedFor && view.across.tally(column, rows).text === sizeOf(rows) ? column : undefined;
}

/** Whether the first line of a box is labels that happen to be numbers. `margin` holds the lines' own labels. */
function startsWithLabels(view: View, lines: Span, span: Span, margin: number | undefined): boolean {
  if (sizeOf(lines) < 2) return false;
  const cells = view.values(lines.first, span);
  if (cells.slice(margin === undefined ? 1 : 0).some(sureHeadingOf))
    return !sureHeadingOf(cells[0]) || cells.length > 1;
  const [corner, ...rest] = cells;
  const own = margin === undefined ? corner : view.value(lines.first, margin);
  const isCaption = (text: CellValue): boolean =>
    !headingOf(text) && (/[\\/]/.test(String(text)) || meaningOf(text).pure);

  if (margin !== undefined) {
    const next = view.value(lines.first + 1, margin);
    if (isBlank(own)) return !isBlank(next) && areDistinctWholeNumbers(cells);
    const isCorner = !view.turned && isCaption(own) && !isCaption(next);
    return (isCaption(own) && areLabels(cells)) || ((isCorner || headsNames(own)) && areDistinctWholeNumbers(cells));
  }
  if (!isBlank(own) && !Number.isNaN(roughNumber(own))) return false;
  if (sureHeadingOf(own)) return false;
  const crossing = view.across.values(span.first, spanOf(lines.first + 1, lines.last));
  return (
    areLabels(rest) &&
    (areLabels(crossing) || crossing.some(sureHeadingOf)) &&
    (isBlank(own) || typeof own === "string")
  );
}

const filled = (cells: CellValue[]): CellValue[] => cells.filter((cell) => !isBlank(cell));

function areDistinctWholeNumbers(cells: CellValue[]): boolean {
  const numbers = filled(cells).map(roughNumber);
  return numbers.length > 0 && numbers.every(Number.isInteger) && new Set(numbers).size === numbers.length;
}

/** With nothing else to go on: a count such as 1, 2, 3, or identifiers in rising order. */
function areLabels(cells: CellValue[]): boolean {
  const numbers = filled(cells).map(roughNumber);
  const rising = numbers.length > 2 && numbers.every((number, at) => at === 0 || number > numbers[at - 1]);
  return (
    countsUp(cells) || numbers.join() === "1" || (rising && areDistinctWholeNumbers(cells) && isBlank(cells.at(-1)))
  );
}

function axisOf(view: View, span: Span, along: Span, labelsAt: number | undefined): Axis {
  const lines: Line[] = [];
  for (let index = span.first; index <= span.last; index++) {
    const label = labelOfLine(view, index, along, labelsAt);
    const start = firstFilled(view, index, along);
    if (start === undefined && (label === "" || sureHeadingOf(label))) continue;
    const role = NUMBERED.test(label) ? undefined : headingOf(label);
    const line: Line = { index, label, role, doubtful: role !== undefined && !meaningOf(label).pure };

    if (start !== undefined && view.kind(index, start) === "sign") settle(line, "sign");
    else if (start !== undefined && addsUp(view, line, lines, span, spanOf(start, along.last), labelsAt !== undefined))
      settle(line, "sum");
    lines.push(line);
  }
  lines.forEach(({ role }, at) => role === "sign" && settleConstraint(lines[at - 1], lines[at + 1]));
  return { view, lines, labelsAt };
}

function settle(line: Line | undefined, role: Line["role"]): void {
  if (line) Object.assign(line, { role, doubtful: false });
}

/** The two sides of a sign. The sum usually comes first, but some write "Supply >= Shipped". */
function settleConstraint(before: Line | undefined, after: Line | undefined): void {
  const isWorkedOut = (line?: Line): boolean => line?.role === "sum" || line?.role === "result";
  const [sum, bound] =
    isWorkedOut(after) && !isWorkedOut(before) && before?.role !== "total" && before?.role
      ? [after, before]
      : [before, after];
  if (sum?.role) settle(sum, "sum");
  if (bound === after) settle(bound, "bound");
}

function firstFilled(view: View, line: number, along: Span): number | undefined {
  for (let at = along.first; at <= along.last; at++) if (view.kind(line, at) !== "blank") return at;
  return undefined;
}

/** A heading may stand further out than the names do, as when its cell is merged, or in the table's own corner. */
function labelOfLine(view: View, line: number, along: Span, labelsAt: number | undefined): string {
  const own = labelsAt === undefined ? "" : view.label(line, labelsAt);
  if (own !== "") return own;
  const start = labelsAt ?? along.first;
  const places = [start - 1, start - 2, along.first];
  return places.map((at) => view.label(line, at)).find((text) => headingOf(text)) ?? "";
}

/** By its formula or, where a file keeps none, by its values. */
function addsUp(view: View, line: Line, before: Line[], span: Span, along: Span, labelled: boolean): boolean {
  const formula = view.formula(line.index, along.first);
  if (formula) {
    const crossing = view.area(span, spanOf(along.first));
    const isInLine = (area: Area): boolean =>
      area.sheet === crossing.sheet &&
      (view.turned ? area.rows === 1 && area.top === crossing.top : area.columns === 1 && area.left === crossing.left);
    const added = addedBy(formula, view.grid.sheet);
    if (added.length > 0 && added.every(isInLine)) return true;
  }
  // An unlabelled line is only checked near the end of the block, which keeps a large bare table quick.
  const isBeforeSign = view.kind(line.index + 1, along.first) === "sign";
  // Before a sign, a lone line or a formula is what the sign constrains. A last line of costs is not.
  if (isBeforeSign && (formula || before.length === 0)) return !!formula || !line.role;
  const suspect =
    isBeforeSign ||
    line.role === "total" ||
    (line.label === "" && line.index > span.last - 4 && (labelled || before.length > 1));
  const data = suspect ? before.filter(({ role, doubtful }) => !role || doubtful) : [];
  if (data.length === 0) return false;
  const places = Array.from({ length: sizeOf(along) }, (_, step) => along.first + step);
  const checked = places.filter(
    (at) => view.kind(line.index, at) === "number" && !sureHeadingOf(view.value(span.first - 1, at)),
  );
  const agrees = (at: number): boolean =>
    nearly(roughNumber(view.value(line.index, at)), roughSum(data.map(({ index }) => view.value(index, at))));
  return checked.length > (line.role || isBeforeSign ? 0 : 1) && checked.slice(0, 8).every(agrees);
}

function titlesOf(view: View, top: number, columns: Span, hasCorner: boolean): string[] {
  const texts = (row: number, span: Span): string[] =>
    view
      .values(row, span)
      .filter(
        (value, step): value is string => view.kind(row, span.first + step) === "text" && typeof value === "string",
      );
  const titles = hasCorner ? texts(top, spanOf(columns.first - 1, columns.first)) : [];
  const span = spanOf(columns.first - 1, Math.min(columns.last, columns.first + 8));
  for (let row = top - 1; row >= top - TITLE_ROWS; row--) {
    if (view.tally(row, spanOf(columns.first, span.last)).number > 0) break;
    titles.push(...texts(row, span));
  }
  return titles;
}

export const spanOfLines = (lines: Line[]): Span => spanOf(lines[0].index, lines.at(-1)!.index);

export const valuesOf = (view: View, line: Line, crossing: Line[]): CellValue[] =>
  crossing.map(({ index }) => view.value(line.index, index));
