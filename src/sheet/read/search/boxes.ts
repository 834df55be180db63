/**
 * Finds the rectangles of numbers on a sheet. Each grows from one number, a line at a time, for as long as the next
 * line looks like more of the same table. A bad cell therefore stays inside its table, to be named later.
 */
import { closesRoute, countsUp } from "../kinds";
import { headingOf, meaningOf, mentions, sureHeadingOf } from "../words";
import { type Span, type View, filledRows, sizeOf, spanOf } from "./view";

export interface Box {
  rows: Span;
  columns: Span;
}

/** How many empty lines with no label may stand inside a table. */
const SPACERS = 2;
/** How far before a line its label may stand. Merged cells leave blanks between. */
export const LABEL_REACH = 3;

export function findBoxes(rows: View): Box[] {
  const boxes: Box[] = [];
  /** The boxes that reach the row being searched. */
  let open: Box[] = [];
  for (const row of filledRows(rows.grid)) {
    open = open.filter((box) => box.rows.last >= row - SPACERS - 1);
    const cells = rows.grid.values[row];
    for (let column = 0; column < cells.length; column++) {
      if (cells[column] === undefined || rows.kind(row, column) !== "number") continue;
      let box = open.find((each) => covers(each.rows, row) && covers(each.columns, column));
      if (!box) {
        box = grow(rows, { rows: spanOf(row), columns: spanOf(column) }, open);
        boxes.push(box);
        open.push(box);
      }
      column = box.columns.last;
    }
  }
  return boxes;
}

const covers = ({ first, last }: Span, at: number): boolean => at >= first && at <= last;
const meet = (a: Span, b: Span): boolean => a.first <= b.last && b.first <= a.last;

function grow(rows: View, box: Box, others: Box[]): Box {
  const sides = [
    { view: rows.across, lines: "columns", span: "rows" },
    { view: rows, lines: "rows", span: "columns" },
  ] as const;
  for (let grew = true; grew;) {
    grew = false;
    for (const { view, lines, span } of sides) {
      const inTheWay = others.filter((other) => meet(other[span], box[span]));
      const isFree = (line: number): boolean => line >= 0 && !inTheWay.some((other) => covers(other[lines], line));
      for (const step of [-1, 1] as const) {
        for (let line; (line = nextLine(view, box[lines], box[span], step, isFree)) !== undefined; grew = true) {
          box[lines][step < 0 ? "first" : "last"] = line;
        }
      }
    }
  }
  return box;
}

/** The line that the box's edge moves to, if it moves. */
function nextLine(
  view: View,
  lines: Span,
  span: Span,
  step: -1 | 1,
  isFree: (line: number) => boolean,
): number | undefined {
  const edge = step < 0 ? lines.first : lines.last;
  let spacers = 0;
  for (let line = edge + step; isFree(line); line += step) {
    if (spacers === 0 && startsWithNumbers(view, line, span)) return line;
    const { blank, number, mark, sign, text } = view.tally(line, span);
    const labelled = labelBefore(view, line, span.first) !== undefined;
    if (blank === sizeOf(span)) {
      if (!labelled && (++spacers > SPACERS || step < 0)) return undefined;
      continue;
    }
    if (spacers > 0 && startsAnotherTable(view, lines, span, line)) return undefined;
    if (number > 0 && number >= text) return line;
    if (sign > text) return view.tally(line + step, span).number > 0 ? line : undefined;

    const isDamaged = (number > 0 && spacers === 0) || (text === 0 && mark > 0);
    if (step > 0) {
      const isClosed = text === 0 && spacers === 0 && view.values(line, span).some(closesRoute);
      return isDamaged && (labelled || isClosed) && !headsNumbers(view, line, span) ? line : undefined;
    }
    if (isDamaged && labelled && 2 * view.tally(line - 1, span).text > sizeOf(span)) return line;
    // These are the labels, so the empty lines that were passed over are the table's own.
    return line + 1 < edge ? line + 1 : undefined;
  }
  return undefined;
}

/** Spares counting every cell of a large table. */
function startsWithNumbers(view: View, line: number, span: Span): boolean {
  const sample = 16;
  return sizeOf(span) > sample && view.tally(line, spanOf(span.first, span.first + sample - 1)).number > sample / 2;
}

/** Labels such as X or 1st, for a table that follows with no gap. */
function headsNumbers(view: View, line: number, span: Span): boolean {
  const { number, mark, text } = view.tally(line, span);
  return number === 0 && mark + text > 1 && labelBefore(view, line, span.first) === undefined;
}

/** The text that stands just before a line's cells. */
export function labelBefore(view: View, line: number, first: number): string | undefined {
  for (let at = first - 1; at >= first - LABEL_REACH; at--) {
    const kind = view.kind(line, at);
    if (kind !== "blank") return kind === "text" || kind === "mark" ? view.label(line, at) : undefined;
  }
  return undefined;
}

/** After a spacer: the table has had its supply or demand, or this line repeats its start or looks like labels. */
function startsAnotherTable(view: View, lines: Span, span: Span, line: number): boolean {
  const labelOf = (each: number): string | undefined =>
    view.kind(each, span.first) === "text" ? view.label(each, span.first) : labelBefore(view, each, span.first);
  const label = labelOf(line);
  if (label?.endsWith(":") && !headingOf(label)) return true;
  if (headingOf(label) === "result" || view.formula(line, span.first)?.includes("SUMPRODUCT")) return true;
  if (sureHeadingOf(label)) return false;
  const numbers = view.values(line, span).filter((_, step) => view.kind(line, span.first + step) === "number");
  if (countsUp(numbers) && (numbers.length > 2 || numbers[0] === 1) && view.kind(line, span.first) !== "number")
    return true;
  if (meaningOf(label).pure && mentions(label, "from", "to", "place")) return true;

  const isEnd = (each: number): boolean => {
    const heading = sureHeadingOf(labelOf(each));
    const isBareCorner = labelOf(each) === undefined && sizeOf(span) > 2 && view.kind(each, span.last) === "blank";
    return (heading !== undefined && heading !== "total") || isBareCorner;
  };
  if (isEnd(lines.last) || isEnd(lines.last - 1)) return true;
  return (
    label !== undefined && [lines.first, lines.first + 1].some((each) => each <= lines.last && labelOf(each) === label)
  );
}
