/** Recognises supply and demand that no word marks, by the corner where they meet: it is blank, or holds their total. */
import { closesRoute, countsUp, nearly, roughNumber, roughSum } from "../kinds";
import { isBlank } from "../source";
import { type Line, valuesOf } from "./blocks";
import { type Body, type Direction, OTHER, bodyFrom } from "./bodies";

export interface Corner {
  /** What is left for the costs. */
  body: Body;
  /** The row and the column of amounts. */
  rows: Line;
  columns: Line;
  /** Otherwise the whole may as well be the costs of an assignment problem. */
  sure: boolean;
}

/** `known` is a line outside the body that a word marks as one side. */
export function findCorner(whole: Body, known?: { direction: Direction; line: Line }): Corner | undefined {
  const ends = (direction: Direction): Line[] => {
    if (known?.direction === direction) return [known.line];
    const lines = whole[direction];
    return lines.length < 2 ? [] : [lines.at(-1)!, lines[0]].filter((line) => !isLikeTheRest(line, lines));
  };
  for (const rows of ends("rows")) {
    for (const columns of ends("columns")) {
      const without = (direction: Direction, line: Line): Line[] => whole[direction].filter((each) => each !== line);
      const body = bodyFrom(whole.block, without("rows", rows), without("columns", columns))!;
      const isLast = [rows === whole.rows.at(-1), columns === whole.columns.at(-1)];
      const isUsual = known ? isLast.includes(true) : !isLast.includes(false);
      const verdict = judge({ body, rows, columns, sure: false }, isUsual, known?.direction);
      if (verdict) return { body, rows, columns, sure: verdict === "sure" };
    }
  }
  return undefined;
}

/** "Plant 4" after "Plant 3", or "D" after "C". */
function isLikeTheRest(line: Line, lines: Line[]): boolean {
  const stem = ({ label }: Line): string => label.replace(/(?:\d+|\b\p{L}|\b[IVX]+)$/u, "#");
  return (
    line.label !== "" && (lines.every((each) => stem(each) === stem(line)) || countsUp(lines.map(({ label }) => label)))
  );
}

function judge({ body, rows, columns }: Corner, isUsual: boolean, known?: Direction): "sure" | "perhaps" | undefined {
  const { view } = body.block.rows;
  const corner = view.value(rows.index, columns.index);
  const totals = [roughSum(valuesOf(view, rows, body.columns)), roughSum(valuesOf(view.across, columns, body.rows))];
  const balanced = nearly(totals[0], totals[1]);
  const guessed = known ? [{ rows, columns }[OTHER[known]]] : [rows, columns];
  const named = guessed.some(({ label }) => label !== "");
  const square = body.rows.length === body.columns.length;

  const number = roughNumber(corner);
  if (totals.some((total) => total > 0 && nearly(total, number))) {
    if (balanced || (!named && isUsual && (known || !square || dwarfsCosts(body, number)))) return "sure";
    return isUsual ? "perhaps" : undefined;
  }
  if (number === 0 || closesRoute(corner))
    return isUsual && !named && !isDiagonal(body, corner) ? (balanced ? "sure" : "perhaps") : undefined;
  if (!isBlank(corner) && (!Number.isNaN(number) || named || !isUsual)) return undefined;
  if (square && body.rows.length > 1 && isDiagonal(body, null)) return undefined;
  if (balanced || (!named && (isUsual || known))) return "sure";
  return isUsual || !named ? "perhaps" : undefined;
}

/** Distances between the same places have one mark all down their diagonal. */
function isDiagonal({ block, rows, columns }: Body, mark: unknown): boolean {
  return (
    rows.length === columns.length &&
    rows.every((row, at) => block.rows.view.value(row.index, columns[at].index) === mark)
  );
}

function dwarfsCosts({ block, rows, columns }: Body, total: number): boolean {
  return rows
    .slice(0, 20)
    .every((row) => valuesOf(block.rows.view, row, columns).every((cost) => !(2 * roughNumber(cost) > total)));
}
