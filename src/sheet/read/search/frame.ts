/**
 * Second thoughts on the roles that labels gave, now that both directions of a block are known. A row of amounts and a
 * column of amounts frame a tableau, and what has an amount in that frame is a place, whatever its name.
 */
import { addsNeighbours, nearly, roughNumber, roughSum } from "../kinds";
import { meaningOf, mentions } from "../words";
import { type Axis, type Line, isSide, mayBeData, settle, valuesOf } from "./lines";

/** Lines looked at, which is plenty to tell a summary from data. */
const SAMPLE = 8;

export function reviewRoles(rows: Axis, columns: Axis): void {
  findUnsignedBounds(rows, columns);
  const frame = frameOf(rows, columns);
  if (frame) {
    findPlaces(rows, columns, frame.row, frame.column);
    findPlaces(columns, rows, frame.column, frame.row);
  }
  for (const [axis, crossing] of [
    [rows, columns],
    [columns, rows],
  ]) {
    reviewMaxAndMin(axis, crossing);
    dropSummaryCells(axis, crossing);
  }
  // Destinations may have a capacity too, as warehouses and processing plants do.
  const hasDemand = [...rows.lines, ...columns.lines].some(({ role }) => role === "demand");
  if (frame?.row.role === "supply" && frame.column.role === "supply" && !hasDemand) settle(frame.row, "demand");
}

/** A Solver model needs no signs on its sheet: the amounts then stand straight after the sums, in both directions. */
function findUnsignedBounds(rows: Axis, columns: Axis): void {
  const [row, column] = [rows, columns].map(({ lines }) => {
    const at = lines.findIndex(({ role }) => role === "sum");
    const isBound = at > 0 && lines[at + 1] && (!lines[at + 1].role || isSide(lines[at + 1]));
    return isBound ? lines[at + 1] : undefined;
  });
  if (!row || !column || rows.view.kind(row.index, column.index) !== "blank") return;
  for (const line of [row, column]) if (!line.role) settle(line, "bound");
}

const numbersIn = ({ view }: Axis, line: Line, crossing: Line[]): number[] =>
  valuesOf(view, line, crossing)
    .map(roughNumber)
    .filter((number) => !Number.isNaN(number));

/** The last row and column of amounts that do not meet in an amount. */
function frameOf(rows: Axis, columns: Axis): { row: Line; column: Line } | undefined {
  const candidates = (axis: Axis, crossing: Axis): Line[] =>
    axis.lines
      .filter((line) => isSide(line) || line.role === "bound")
      .slice(-SAMPLE)
      .filter((line) => numbersIn(axis, line, crossing.lines).length > 1)
      .reverse();
  const amountColumns = candidates(columns, rows);
  return candidates(rows, columns)
    .flatMap((row) => amountColumns.map((column) => ({ row, column })))
    .find(({ row, column }) => !hasOwnAmount(rows, columns, row, column));
}

/** Where the line crosses the amounts stands a number that is the total of neither. */
function hasOwnAmount(axis: Axis, crossing: Axis, line: Line, amounts: Line): boolean {
  const amount = roughNumber(axis.view.value(line.index, amounts.index));
  const totals = [
    roughSum(valuesOf(axis.view, line, crossing.lines.filter(mayBeData))),
    roughSum(
      valuesOf(
        crossing.view,
        amounts,
        axis.lines.filter((each) => each !== line && mayBeData(each)),
      ),
    ),
  ];
  return amount > 0 && !totals.some((total) => nearly(total, amount));
}

/** Sources called Max, Stock or Total. `edge` is this direction's line of the frame, and `amounts` the other's. */
function findPlaces(axis: Axis, crossing: Axis, edge: Line, amounts: Line): void {
  const end = axis.lines.indexOf(edge);
  const inside = end === 0 ? axis.lines.slice(1) : axis.lines.slice(0, end);
  const isPlace = (line: Line): boolean => {
    if (["sum", "sign", "bound", edge.role].includes(line.role) || (line.role === "result" && !line.doubtful))
      return false;
    if (numbersIn(axis, line, crossing.lines).length < 2 || !hasOwnAmount(axis, crossing, line, amounts)) return false;
    if (line.role !== "total") return !summarises(axis, crossing, line);
    const others = inside.filter((each) => each === line || (each.role !== "total" && each.role !== "sum"));
    return !addsNeighbours(valuesOf(crossing.view, amounts, others), others.indexOf(line));
  };
  for (const line of inside.filter((each) => each.role && isPlace(each))) settle(line, undefined);
}

/** The line holds the least, the most or the mean of the data. */
function summarises(axis: Axis, crossing: Axis, line: Line): boolean {
  const places = crossing.lines.filter(mayBeData).slice(0, SAMPLE);
  const data = axis.lines.filter((each) => each !== line && mayBeData(each));
  if (places.length === 0) return false;
  if (/^=(?:MIN|MAX|AVERAGE|MEDIAN)\(/.test(axis.view.formula(line.index, places[0].index) ?? "")) return true;
  const measures = [
    (numbers: number[]) => numbers.reduce((a, b) => Math.min(a, b), Infinity),
    (numbers: number[]) => numbers.reduce((a, b) => Math.max(a, b), -Infinity),
    (numbers: number[]) => roughSum(numbers) / numbers.length,
  ];
  // A mean may have been rounded.
  const agrees = (place: Line, value: number): boolean =>
    Math.abs(roughNumber(axis.view.value(line.index, place.index)) - value) <= 0.05;
  return measures.some((measure) => places.every((place) => agrees(place, measure(numbersIn(crossing, place, data)))));
}

/** Max and Min may head a summary or some amounts, but are first names too. */
function reviewMaxAndMin(axis: Axis, crossing: Axis): void {
  const suspects = axis.lines.filter(({ role, label }) => role === "aside" && mentions(label, "max", "min"));
  for (const line of suspects.slice(0, SAMPLE)) {
    const isLastColumn = axis.view.turned && line === axis.lines.at(-1);
    const isFull = crossing.lines.every(({ index }) => axis.view.kind(line.index, index) !== "blank");
    if (crossing.lines.length > 1 && summarises(axis, crossing, line)) settle(line, "result");
    else if (isFull && !isLastColumn && /^m(?:ax|in)$/i.test(line.label)) {
      const amounts = crossing.lines.find(isSide);
      if (amounts && hasOwnAmount(axis, crossing, line, amounts)) settle(line, undefined);
      else line.doubtful = true;
    }
  }
}

/** "Total supply 150" or "Shortage 10" under a tableau is one figure about it, and no line of it. */
function dropSummaryCells(axis: Axis, crossing: Axis): void {
  const places = crossing.lines.filter(mayBeData);
  const data = places.some(({ label }) => label !== "") ? places.filter(({ label }) => label !== "") : places;
  const sides = axis.lines.filter((line) => isSide(line) && !line.doubtful);
  const full = sides.filter((line) => numbersIn(axis, line, data).length > 1);
  if (full.length === 0) return;
  const given = new Set([...full, ...crossing.lines.filter(isSide)].map(({ role }) => role));
  const isSummary = (line: Line): boolean =>
    isSide(line)
      ? given.has(line.role) && (meaningOf(line.label).pure || line.index > full.at(-1)!.index)
      : ["net", "shortage", "surplus"].includes(line.role ?? "") && !mentions(line.label, "cost", "aside");
  for (const line of axis.lines) {
    if (isSummary(line) && numbersIn(axis, line, data).length <= 1) settle(line, "result");
  }
}
