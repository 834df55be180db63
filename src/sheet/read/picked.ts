/** Turns ranges that a user picked, with or without their labels, into a layout. */
import { nameKey } from "../../core/names";
import type { Area } from "../cells";
import { SIDES, type Side } from "./amounts";
import { countsUp, kindOf, labelOf } from "./kinds";
import type { Layout } from "./reading";
import { type Source, cellAlong, cellOf, isBlank, lengthOf, part } from "./source";
import { headingOf, sureHeadingOf } from "./words";

type Ranges = Layout["ranges"];

const firstRow = (area: Area): Area => part(area, 0, 0, 1, area.columns);
const firstColumn = (area: Area): Area => part(area, 0, 0, area.rows, 1);
const without = (area: Area, rows: number, columns: number): Area =>
  part(area, rows, columns, area.rows - rows, area.columns - columns);
const slice = (line: Area, first: number, length: number): Area =>
  line.columns === 1 ? part(line, first, 0, length, 1) : part(line, 0, first, 1, length);

/** The line is mostly text. A bad cell or two among numbers does not make it so. */
export function holdsNames(source: Source, line: Area): boolean {
  const kinds = source
    .line(line)
    .map((value, at) => (source.mayBeBlank(value) ? "blank" : kindOf(value, source.format(cellAlong(line, at)))));
  const count = (wanted: string): number => kinds.filter((kind) => kind === wanted).length;
  return count("text") > 0 && count("text") + count("mark") > count("number");
}

/** A matrix without the labels that were picked with it. `sizes` are its rows and columns, where the amounts tell. */
export function peelMatrix(
  source: Source,
  area: Area,
  sizes?: number[][],
): Pick<Ranges, "costs" | "rowLabels" | "columnLabels"> {
  const [header, margin] = [
    firstRow(without(area, 0, Math.min(1, area.columns - 1))),
    firstColumn(without(area, Math.min(1, area.rows - 1), 0)),
  ];
  const fits = (rows: number, columns: number): boolean =>
    !!sizes?.some(([m, n]) => m === area.rows - rows && n === area.columns - columns);
  let top = Number(area.rows > 1 && holdsNames(source, header));
  let left = Number(area.columns > 1 && holdsNames(source, margin));

  // Labels that are numbers, or marks such as X, show by the corner or by a size that is one too many.
  if (area.rows > 1 && area.columns > 1 && !fits(top, left)) {
    const corner = source.value(area);
    const isCorner = source.mayBeBlank(corner) || kindOf(corner) === "text";
    const [across, down] = [countsUp(source.line(header)), countsUp(source.line(margin))];
    const isDistances = corner === 0 && source.value(cellOf(area, 1, 1)) === 0;
    if (isCorner && (sizes ? fits(1, 1) : !isDistances && (top || across) && (left || down))) [top, left] = [1, 1];
    else if (left && fits(1, left) && countsUp(source.line(firstRow(without(area, 0, left))))) top = 1;
    else if (top && fits(top, 1) && countsUp(source.line(firstColumn(without(area, top, 0))))) left = 1;
  } else if (fits(0, 0)) [top, left] = [0, 0];

  const namesAll = (line: Area): boolean =>
    holdsNames(source, line) && 2 * source.line(line).filter(isBlank).length < lengthOf(line);
  const costs = without(area, top, left);
  const [above, before] = [part(costs, -1, 0, 1, costs.columns), part(costs, 0, -1, costs.rows, 1)];
  return {
    costs,
    ...((left || namesAll(before)) && { rowLabels: before }),
    ...((top || namesAll(above)) && { columnLabels: above }),
  };
}

export interface PickedAmounts {
  amounts: Area;
  labels?: Area;
}

/** A line of amounts without its heading, and the names that were picked with it. */
export function peelAmounts(source: Source, area: Area, role: string): PickedAmounts {
  if (area.rows === 1 || area.columns === 1) {
    const isPair = lengthOf(area) === 2 && kindOf(source.value(area)) === "text";
    const amounts = withoutHeading(source, area);
    return isPair && !headingOf(source.value(area)) && amounts !== area
      ? { amounts, labels: cellOf(area, 0, 0) }
      : { amounts };
  }
  const isDown = runsDown(source, area);
  const lines = Array.from({ length: isDown ? area.columns : area.rows }, (_, at) =>
    isDown ? part(area, 0, at, area.rows, 1) : part(area, at, 0, 1, area.columns),
  );
  const isAfterSign = kindOf(source.line(lines.at(-2)!).at(-1)!) === "sign";
  const line =
    lines.slice(1).find((each) => headingOf(source.value(each)) === role) ??
    (lines.length === 2 || isAfterSign ? lines.at(-1) : undefined);
  if (!line) return { amounts: area };
  const amounts = withoutHeading(source, line);
  return { amounts, labels: slice(lines[0], lengthOf(line) - lengthOf(amounts), lengthOf(amounts)) };
}

/** Whether a table of names and amounts has a row for each place, and not a column. */
function runsDown(source: Source, area: Area): boolean {
  const isHeading = (row: number, column: number): boolean =>
    sureHeadingOf(source.value(cellOf(area, row, column))) !== undefined;
  if (isHeading(0, 1) !== isHeading(1, 0)) return isHeading(0, 1);
  if ((area.rows === 2) !== (area.columns === 2)) return area.columns === 2;
  return (
    holdsNames(source, firstColumn(without(area, 1, 0))) || (area.rows === 2 && !holdsNames(source, firstRow(area)))
  );
}

function withoutHeading(source: Source, line: Area): Area {
  const first = source.value(line);
  const isHeading = kindOf(first) === "text" && !/^must\b/i.test(String(first));
  return lengthOf(line) > 1 && isHeading ? slice(line, 1, lengthOf(line) - 1) : line;
}

/** Drops a last cell that is one too many, if it is blank or is the corner where the other side's amounts end. */
function withoutCorner(source: Source, line: Area, wanted: number, other?: Area): Area {
  if (lengthOf(line) !== wanted + 1) return line;
  const last = cellAlong(line, wanted);
  const isCorner =
    other?.sheet === last.sheet && (line.columns === 1 ? other.top === last.top : other.left === last.left);
  return isCorner || source.mayBeBlank(source.value(last)) ? slice(line, 0, wanted) : line;
}

const keysIn = (source: Source, labels: Area | undefined): Set<string> =>
  new Set(
    labels
      ? source
          .line(labels)
          .map((value, at) => nameKey(labelOf(value, source.format(cellAlong(labels, at)))))
          .filter(Boolean)
      : [],
  );

/** The line just before some amounts that shares the most names with `keys`, if it shares any. */
function namesBefore(source: Source, amounts: Area, keys: Set<string>): Area | undefined {
  const isDown = amounts.columns === 1;
  const lines = [1, 2, 3, 4].flatMap((away) => [
    ...(isDown ? [part(amounts, 0, -away, amounts.rows, 1)] : []),
    ...(amounts.rows === 1 ? [part(amounts, -away, 0, 1, amounts.columns)] : []),
  ]);
  const shared = (line: Area): number => [...keysIn(source, line)].filter((key) => keys.has(key)).length;
  return lines
    .filter((line) => 2 * shared(line) > Math.min(keys.size, lengthOf(line)))
    .sort((a, b) => shared(b) - shared(a))[0];
}

export function pickedMatrix(source: Source, picked: Ranges, swapped?: boolean): Layout {
  const plain = peelMatrix(source, picked.costs).costs;
  const sides = (["supply", "demand"] as const).map((side) => {
    const area = picked[side];
    // A word that is no heading, in a line that is already the right length, is a bad cell.
    const isBare =
      area && Math.min(area.rows, area.columns) === 1 && [plain.rows, plain.columns].includes(lengthOf(area));
    const peeled: PickedAmounts | undefined =
      area && (isBare && !headingOf(source.value(area)) ? { amounts: area } : peelAmounts(source, area, side));
    const given = picked[SIDES[side].labels];
    return (
      peeled && {
        ...peeled,
        labels: peeled.labels ?? (given && lengthOf(given) === lengthOf(peeled.amounts) ? given : undefined),
      }
    );
  });
  const [m, n] = sides.map((side) =>
    side && side.labels && sureHeadingOf(source.line(side.labels).at(-1)) === "total"
      ? lengthOf(side.amounts) - 1
      : side && lengthOf(side.amounts),
  );
  const sizes =
    m && n
      ? [
          [m, n],
          [n, m],
        ]
      : undefined;
  const matrix = peelMatrix(source, picked.costs, sizes);
  const ranges: Ranges = { ...picked, ...matrix };
  if (matrix.costs.top === picked.costs.top && picked.columnLabels) ranges.columnLabels = picked.columnLabels;
  if (matrix.costs.left === picked.costs.left && picked.rowLabels) ranges.rowLabels = picked.rowLabels;

  const [rowKeys, columnKeys] = [keysIn(source, ranges.rowLabels), keysIn(source, ranges.columnLabels)];
  const turned =
    swapped ??
    (!!sides[0] && !!sides[1] && looksSwapped(source, ranges.costs, [sides[0], sides[1]], rowKeys, columnKeys));
  (["supply", "demand"] as const).forEach((side, at) => {
    const isRows = (side === "supply") !== turned;
    const found = sides[at];
    delete ranges[SIDES[side].labels];
    if (!found) return;
    const keys = isRows ? rowKeys : columnKeys;
    const beside = found.labels ?? namesBefore(source, found.amounts, keys);
    const isOwnLabels =
      beside &&
      beside.top === (isRows ? ranges.rowLabels : ranges.columnLabels)?.top &&
      beside.left === (isRows ? ranges.rowLabels : ranges.columnLabels)?.left &&
      beside.sheet === ranges.costs.sheet;
    const labels = isOwnLabels ? undefined : beside;
    ranges[side] = labels
      ? found.amounts
      : withoutCorner(source, found.amounts, isRows ? ranges.costs.rows : ranges.costs.columns, sides[1 - at]?.amounts);
    if (labels) ranges[SIDES[side].labels] = labels;
  });
  for (const role of ["maxima", "minima", "plan"] as const) {
    const area = picked[role];
    if (area) ranges[role] = peelMatrix(source, area, [[ranges.costs.rows, ranges.costs.columns]]).costs;
  }
  return { kind: "matrix", ranges: withCharges(source, ranges), swapped: turned };
}

/** By their names, or else their sizes, or else by which edge of the costs they run along. */
function looksSwapped(
  source: Source,
  costs: Area,
  [supply, demand]: PickedAmounts[],
  rowKeys: Set<string>,
  columnKeys: Set<string>,
): boolean {
  const names = (side: PickedAmounts, keys: Set<string>): number =>
    [...keysIn(source, side.labels ?? namesBefore(source, side.amounts, keys))].filter((key) => keys.has(key)).length;
  const byNames =
    names(supply, columnKeys) + names(demand, rowKeys) - names(supply, rowKeys) - names(demand, columnKeys);
  if (byNames !== 0) return byNames > 0;
  const [m, n] = [lengthOf(supply.amounts), lengthOf(demand.amounts)];
  if (costs.rows !== costs.columns) return m === costs.columns && n === costs.rows;
  const isUnder =
    supply.amounts.rows === 1 && supply.amounts.left === costs.left && supply.amounts.sheet === costs.sheet;
  return m > 1 && isUnder && demand.amounts.columns === 1 && demand.amounts.top === costs.top;
}

function withCharges(source: Source, ranges: Ranges): Ranges {
  for (const role of ["shortage", "surplus"] as const) {
    const area = ranges[role];
    if (area) ranges[role] = peelAmounts(source, area, role).amounts;
  }
  return ranges;
}

/** A list whose columns are known. Its header may have been picked with them. */
export function pickedList(source: Source, picked: Ranges): Layout {
  const ranges = { ...picked };
  const hasHeader =
    picked.costs.rows > 1 && kindOf(source.value(picked.costs)) === "text" && !holdsData(source, picked);
  ranges.costs = without(picked.costs, Number(hasHeader), 0);
  for (const role of ["from", "to", "plan", "maxima", "minima"] as const) {
    const area = picked[role];
    if (!area || area.rows * area.columns === 1) continue;
    const isBeside = area.sheet === ranges.costs.sheet && area.columns === 1;
    if (isBeside) ranges[role] = { ...area, top: ranges.costs.top, rows: ranges.costs.rows };
    else if (area.rows === ranges.costs.rows + 1) ranges[role] = without(area, 1, 0);
  }
  for (const side of ["supply", "demand"] as Side[]) {
    const area = picked[side];
    if (!area) continue;
    const { amounts, labels } = peelAmounts(source, area, side);
    const end = ranges[SIDES[side].list];
    const given = picked[SIDES[side].labels];
    ranges[side] = amounts;
    const found =
      labels ??
      (given && lengthOf(given) === lengthOf(amounts) ? given : namesBefore(source, amounts, keysIn(source, end)));
    if (found) ranges[SIDES[side].labels] = found;
  }
  return { kind: "list", ranges: withCharges(source, ranges), swapped: false };
}

/** The first row's names recur, so it is a route with a bad cost and not a header. */
function holdsData(source: Source, { from, to, costs }: Ranges): boolean {
  return [from, to].some((end) => {
    const [first, ...rest] = end ? source.line({ ...end, top: costs.top, rows: costs.rows, columns: 1 }) : [];
    return rest.includes(first);
  });
}
