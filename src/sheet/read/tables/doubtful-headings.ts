/**
 * Second thoughts on the roles that labels gave, now that both directions of a table are known. A row of amounts and a
 * column of amounts frame a tableau, and what has an amount in that frame is a place, whatever its name.
 */
import { addsNeighbours, nearly, roughNumber, roughSum } from "../cells/kinds";
import type { Topic } from "../cells/vocabulary";
import { headsNumbering, meaningOf, mentions } from "../cells/words";
import { type Axis, type Line, isSide, mayBeData, settle, valuesOf } from "./lines";

/** Lines looked at, which is plenty to tell a summary from data. */
const SAMPLE = 8;

export function reviewHeadings(rows: Axis, columns: Axis): void {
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
    findFacts(axis, crossing);
    if (!frame) findListedPlaces(axis, crossing);
    reviewMaxAndMin(axis, crossing);
    dropSummaryCells(axis, crossing);
  }
  // Destinations may have a capacity too, as warehouses and processing plants do.
  const hasDemand = [...rows.lines, ...columns.lines].some(({ holds }) => holds === "demand");
  if (frame?.row.holds === "supply" && frame.column.holds === "supply" && !hasDemand) settle(frame.row, "demand");
}

/** A Solver model needs no signs on its sheet: the amounts then stand straight after the sums, in both directions. */
function findUnsignedBounds(rows: Axis, columns: Axis): void {
  const [row, column] = [rows, columns].map(({ lines }) => {
    const at = lines.findIndex(({ holds }) => holds === "sum");
    const isBound = at > 0 && lines[at + 1] && (!lines[at + 1].holds || isSide(lines[at + 1]));
    return isBound ? lines[at + 1] : undefined;
  });
  if (!row || !column || rows.view.kind(row.index, column.index) !== "blank") return;
  for (const line of [row, column]) if (!line.holds) settle(line, "bound");
}

const numbersIn = ({ view }: Axis, line: Line, crossing: Line[]): number[] =>
  valuesOf(view, line, crossing)
    .map(roughNumber)
    .filter((number) => !Number.isNaN(number));

/** The last row and column of amounts that do not meet in an amount. */
function frameOf(rows: Axis, columns: Axis): { row: Line; column: Line } | undefined {
  const candidates = (axis: Axis, crossing: Axis): Line[] =>
    axis.lines
      .filter((line) => isSide(line) || line.holds === "bound")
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
    if (["sum", "sign", "bound", edge.holds].includes(line.holds) || (line.holds === "result" && !line.doubtful))
      return false;
    if (numbersIn(axis, line, crossing.lines).length < 2 || !hasOwnAmount(axis, crossing, line, amounts)) return false;
    if (line.holds !== "total") return !summarises(axis, crossing, line);
    const others = inside.filter((each) => each === line || (each.holds !== "total" && each.holds !== "sum"));
    return !addsNeighbours(valuesOf(crossing.view, amounts, others), others.indexOf(line));
  };
  for (const line of inside.filter((each) => each.holds && isPlace(each))) settle(line, undefined);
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

/** In a table of names and amounts, whatever has an amount and is no summary of the rest is a place. */
function findListedPlaces(axis: Axis, crossing: Axis): void {
  const amounts = crossing.lines.find((line) => isSide(line) && !line.doubtful);
  if (!amounts || crossing.lines.filter(mayBeData).length > 1) return;
  for (const line of axis.lines.filter(
    ({ holds, label }) => holds === "beside" && /^\S+$/.test(label) && !mentions(label, "aside"),
  )) {
    const isTyped =
      axis.view.kind(line.index, amounts.index) === "number" && !axis.view.formula(line.index, amounts.index);
    if (isTyped) settle(line, undefined);
  }
}

/** A lone "Price" or "No." among the names of places is a fact about the places that it crosses, and none itself. */
function findFacts(axis: Axis, crossing: Axis): void {
  const { lines, view } = axis;
  const data = lines.filter(({ holds }) => !holds);
  const amounts = crossing.lines.find(isSide);
  // Miles and Tax are names too, unless every name here has an amount and they have none.
  const topics: Topic[] = amounts ? ["cost", "profit", "measure", "levy", "open"] : ["cost", "profit"];
  const isFact = ({ label, index }: Line): boolean =>
    !(amounts && view.kind(index, amounts.index) === "number") &&
    (((meaningOf(label).pure || (!!amounts && mentions(label, "cost"))) &&
      mentions(label, ...topics) &&
      (!!amounts || !mentions(label, "from", "to"))) ||
      (view.turned && index === lines[0].index && headsNumbering(label)));
  // Lon may be London, but not beside Lat.
  const degrees = (["latitude", "longitude"] as const).map((topic) =>
    data.filter(({ label }) => mentions(label, topic)),
  );
  if (degrees.every(({ length }) => length > 0)) for (const line of degrees.flat()) settle(line, "beside");
  // The word "closed" passes for a cost, which draws a column headed Status into its table.
  for (const line of data.filter(({ label }) => meaningOf(label).pure && mentions(label, "status"))) {
    if (numbersIn(axis, line, crossing.lines).length === 0) settle(line, "beside");
  }
  const facts = data.filter(isFact);
  if (2 * facts.length < data.length || facts.every(({ label }) => headsNumbering(label))) {
    for (const line of facts) settle(line, "beside");
  }
}

/** Max and Min may head a summary or some amounts, but are first names too. */
function reviewMaxAndMin(axis: Axis, crossing: Axis): void {
  const suspects = axis.lines.filter(({ holds, label }) => holds === "beside" && mentions(label, "max", "min"));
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
  const given = new Set([...full, ...crossing.lines.filter(isSide)].map(({ holds }) => holds));
  const isSummary = (line: Line): boolean =>
    isSide(line)
      ? given.has(line.holds) && (meaningOf(line.label).pure || line.index > full.at(-1)!.index)
      : ["net", "shortage", "surplus"].includes(line.holds ?? "") && !mentions(line.label, "cost", "penalty");
  for (const line of axis.lines) {
    // A column such as "Minimum output" may be filled for one place alone.
    const isLimit = axis.view.turned && mentions(line.label, "min", "max");
    if (isSummary(line) && numbersIn(axis, line, data).length <= 1) settle(line, isLimit ? "beside" : "result");
  }
}
