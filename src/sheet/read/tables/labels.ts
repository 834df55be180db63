/** Finds the row and the column that name the lines of a box. */
import type { CellValue } from "../../cells";
import { countsUp, kindOf, labelOf, roughNumber } from "../cells/kinds";
import { isBlank } from "../cells/source";
import { isUnitText } from "../cells/units";
import { headingOf, headsAmounts, headsNames, meaningOf, mentions, sureHeadingOf } from "../cells/words";
import { type Box, LABEL_REACH } from "./boxes";
import { type Span, View, sizeOf, spanOf } from "./view";

/** A box less any labels that are numbers. */
interface Labelled extends Box {
  /** The row that names its columns. */
  header?: number;
  /** The column that names its rows. */
  margin?: number;
}

export function findLabels(view: View, box: Box): Labelled {
  const [rows, columns] = [{ ...box.rows }, { ...box.columns }];
  let header = textLabels(view, rows, columns, undefined);
  let margin = textLabels(view.across, columns, rows, header);
  if (hasAmountsCorner(view, box)) return { rows, columns, header, margin };
  const numericHeader = header === undefined && startsWithLabels(view, rows, columns, margin);
  const numericMargin = margin === undefined && startsWithLabels(view.across, columns, rows, header);
  if (numericHeader) header = rows.first++;
  if (numericMargin) margin = columns.first++;

  margin ??= labelsAfter(view, rows, columns, header);

  if (margin !== undefined && holdsTypes(view.across, margin, rows)) margin--;
  else if (margin !== undefined && repeatsBesideNames(view.across, margin, rows)) margin--;
  return { rows, columns, header, margin };
}

/** "Supply" or "Supply \\ Demand" in the corner, with amounts both under it and beside it, and no other such heading. */
export function hasAmountsCorner(view: View, { rows, columns }: Box): boolean {
  const corner = view.value(rows.first, columns.first);
  if (!(headsAmounts(corner) || sureHeadingOf(corner) === "net") || Math.min(sizeOf(rows), sizeOf(columns)) < 3)
    return false;
  const edges = [
    view.values(rows.first, spanOf(columns.first + 1, columns.last)),
    view.across.values(columns.first, spanOf(rows.first + 1, rows.last)),
  ];
  const outside = [...view.values(rows.first - 1, columns), ...view.across.values(columns.first - 1, rows)];
  return (
    edges.every((cells) => cells.every((cell) => kindOf(cell) === "number") && !countsUp(cells)) &&
    !outside.some(headsAmounts)
  );
}

/** A region or a unit between the names and the numbers: it repeats, and the column before it does not. */
function repeatsBesideNames(view: View, column: number, rows: Span): boolean {
  const [own, before] = [column, column - 1].map((at) => filled(view.values(at, rows)));
  const isText = before.every((value) => kindOf(value) === "text");
  return (
    isText && new Set(own).size < own.length && new Set(before).size === before.length && before.length >= own.length
  );
}

/** A column that says Supply or Demand beside each name. */
function holdsTypes(view: View, column: number, rows: Span): boolean {
  const sides = view.values(column, rows).filter(headsAmounts);
  return sides.length > 2 && 2 * sides.length > sizeOf(rows) && view.tally(column - 1, rows).text === sizeOf(rows);
}

/** The line before a box that names most of the lines crossing it. */
function textLabels(view: View, lines: Span, span: Span, margin: number | undefined): number | undefined {
  for (let line = lines.first - 1; line >= lines.first - LABEL_REACH; line--) {
    const labels = view.values(line, span).filter((value) => !isBlank(value));
    if (labels.length === 0) continue;
    // Past a gap, names with a number after them are the last line of another table.
    if (line < lines.first - 1 && !view.turned && view.kind(line, span.last + 1) === "number") return undefined;
    if ((margin === undefined || line < lines.first - 1) && startsWithLabels(view, lines, span, margin))
      return undefined;
    const headings = labels.filter(sureHeadingOf).length;
    const unnamed = view
      .values(line, span)
      .filter((value, step) => isBlank(value) && !isBlank(view.value(lines.first, span.first + step))).length;
    const { number } = view.tally(line, span);
    const names = labels.length - headings - number;
    if (number > names + headings) return undefined;
    const repeats = new Set(labels).size <= Math.min(2, labels.length - 1) && headings === 0;
    const isUnits = !view.turned && (repeats || labels.every(isUnitText));
    if (isUnits && 2 * view.tally(line - 1, span).text >= labels.length) return line - 1;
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
  // Under a header that says Supply, a heading further along the line is a note.
  const isUnderHeader = view.values(lines.first - 1, span).some(headsAmounts);
  if (!isUnderHeader && cells.slice(margin === undefined ? 1 : 0).some(sureHeadingOf))
    return !sureHeadingOf(cells[0]) || cells.length > 1;
  const [corner, ...rest] = cells;
  const own = margin === undefined ? corner : view.value(lines.first, margin);
  const isCaption = (text: CellValue): boolean =>
    !headingOf(text) && (/[\\/]/.test(String(text)) || meaningOf(text).pure);

  if (margin !== undefined) {
    const next = view.value(lines.first + 1, margin);
    if (isBlank(own)) return !isBlank(next) && areDistinctWholeNumbers(cells);
    // "Costs" alone over the first column is a title, and no corner.
    if (view.turned && isBlank(next) && mentions(own, "cost")) return false;
    // A lone number after a phrase, as in "Depots to open", is a figure.
    if (!view.turned && cells.length === 1 && /^[^\\]+\s[^\\]+$/.test(labelOf(own))) return false;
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

/** With nothing else to go on: a count such as 1, 2, 3, or identifiers in rising order. A heading may end them. */
function areLabels(line: CellValue[]): boolean {
  const isClosed = ["blank", "text"].includes(kindOf(line.at(-1) ?? null));
  const cells = isClosed ? line.slice(0, -1) : line;
  const numbers = filled(cells).map(roughNumber);
  const rising = numbers.length > 2 && numbers.every((number, at) => at === 0 || number > numbers[at - 1]);
  return countsUp(cells) || numbers.join() === "1" || (isClosed && rising && areDistinctWholeNumbers(cells));
}
