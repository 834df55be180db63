/** Turns ranges that a user picked, with or without their labels, into the ranges of the numbers and those of their names. */
import { looseKey } from "../../../core/names";
import { type Area, overlap } from "../../cells";
import { kindOf, labelOf, roughSum } from "../cells/kinds";
import { Source, cellAlong, lengthOf, part, sameArea } from "../cells/source";
import { headingOf, sureHeadingOf } from "../cells/words";
import { type PickedAmounts, slice, splitAmounts, splitMatrix, without } from "../tables/picked-labels";
import type { NamedRanges, Ranges } from "./ranges";
import { BOTH_SIDES, SIDES, type Side } from "./roles";

/** Left out, `swapped` is worked out. */
export function pickedMatrix(source: Source, given: Ranges, swapped?: boolean): NamedRanges {
  const picked = withoutOwnAmounts(source, given);
  const [supply, demand] = BOTH_SIDES.map((side) => amountsOf(source, picked, side));
  const counts = supply && demand && [countOf(source, supply), countOf(source, demand)];
  const matrix = splitMatrix(source, picked.costs, counts && [counts, [...counts].reverse()]);
  const ranges: Ranges = { ...picked, ...matrix };
  const { costs } = matrix;
  if (sameArea(costs, picked.costs)) Object.assign(ranges, picked);

  const [rowKeys, columnKeys] = [keysIn(source, ranges.rowLabels), keysIn(source, ranges.columnLabels)];
  const turned =
    swapped ?? (!!supply && !!demand && looksSwapped(source, costs, [supply, demand], rowKeys, columnKeys));
  for (const [side, found, other] of [
    ["supply", supply, demand],
    ["demand", demand, supply],
  ] as const) {
    delete ranges[SIDES[side].labels];
    if (!found) continue;
    const isRows = (side === "supply") !== turned;
    const own = isRows ? ranges.rowLabels : ranges.columnLabels;
    const labels = found.labels ?? namesBefore(source, found.amounts, isRows ? rowKeys : columnKeys);
    if (labels && !(own && sameArea(cellAlong(labels, 0), cellAlong(own, 0)))) {
      ranges[side] = found.amounts;
      ranges[SIDES[side].labels] = labels;
    } else ranges[side] = withoutCorner(source, found.amounts, isRows ? costs.rows : costs.columns, other?.amounts);
  }
  for (const role of ["maxima", "minima", "plan"] as const) {
    const area = picked[role];
    if (area) ranges[role] = splitMatrix(source, area, [[costs.rows, costs.columns]]).costs;
  }
  return { kind: "matrix", ranges: withCharges(source, ranges), swapped: turned };
}

/** Costs that were picked with the supply and demand in their last column and row, less those and the corner. */
function withoutOwnAmounts(source: Source, picked: Ranges): Ranges {
  const { costs, supply, demand } = picked;
  if (!supply || !demand || costs.rows < 2 || costs.columns < 2) return picked;
  const edges = [part(costs, 0, costs.columns - 1, costs.rows, 1), part(costs, costs.rows - 1, 0, 1, costs.columns)];
  const runsAlong = (amounts: Area, edge: Area): boolean =>
    overlap(amounts, edge) &&
    (edge.columns === 1 ? amounts.columns === 1 : amounts.rows === 1) &&
    lengthOf(amounts) > 1;
  const [inColumn, inRow] = edges.map((edge) => runsAlong(supply, edge) || runsAlong(demand, edge));
  if (inColumn || inRow)
    return { ...picked, costs: part(costs, 0, 0, costs.rows - Number(inRow), costs.columns - Number(inColumn)) };

  // A formula's arguments have no addresses, so the values must tell.
  const [down, across] = [supply, demand].map((amounts) => source.line(amounts));
  const repeatsEdges = [down, across].every(
    (line, at) => line.length > 2 && source.line(edges[at]).slice(-line.length).join() === line.join(),
  );
  const corner = down.at(-1)!;
  const isCorner = source.mayBeBlank(corner) || [down, across].some((line) => roughSum(line.slice(0, -1)) === corner);
  if (!source.isArguments || !repeatsEdges || !isCorner) return picked;
  return {
    ...picked,
    costs: part(costs, 0, 0, costs.rows - 1, costs.columns - 1),
    supply: slice(supply, 0, down.length - 1),
    demand: slice(demand, 0, across.length - 1),
  };
}

function amountsOf(source: Source, picked: Ranges, side: Side): PickedAmounts | undefined {
  const area = picked[side];
  if (!area) return undefined;
  if (sameArea(area, picked.rowLabels) || sameArea(area, picked.columnLabels)) return { amounts: area };
  // A word that is no heading, in a line that is already the right length, is a bad cell.
  const { rows, columns } = splitMatrix(source, picked.costs).costs;
  const isBare = Math.min(area.rows, area.columns) === 1 && [rows, columns].includes(lengthOf(area));
  const split = isBare && !headingOf(source.value(area)) ? { amounts: area } : splitAmounts(source, area, side);
  return withGivenLabels(split, picked[SIDES[side].labels]);
}

const withGivenLabels = ({ amounts, labels }: PickedAmounts, given?: Area): PickedAmounts => ({
  amounts,
  labels: labels ?? (given && lengthOf(given) === lengthOf(amounts) ? given : undefined),
});

const countOf = (source: Source, { amounts, labels }: PickedAmounts): number =>
  lengthOf(amounts) - Number(!!labels && sureHeadingOf(source.line(labels).at(-1)) === "total");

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
          .map((value, at) => looseKey(labelOf(value, source.format(cellAlong(labels, at)))))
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
  // A square table is turned when its supply is a row in the costs' own columns, and its demand a column.
  const isUnder =
    supply.amounts.rows === 1 && supply.amounts.left === costs.left && supply.amounts.sheet === costs.sheet;
  return m > 1 && isUnder && demand.amounts.columns === 1;
}

function withCharges(source: Source, ranges: Ranges): Ranges {
  for (const role of ["shortage", "surplus"] as const) {
    const area = ranges[role];
    if (area) ranges[role] = splitAmounts(source, area, role).amounts;
  }
  return ranges;
}

/** A list whose columns are known. Its header may have been picked with them. */
export function pickedList(source: Source, picked: Ranges): NamedRanges {
  const ranges = { ...picked };
  const hasHeader =
    picked.costs.rows > 1 && kindOf(source.value(picked.costs)) === "text" && !holdsData(source, picked);
  ranges.costs = without(picked.costs, Number(hasHeader), 0);
  for (const role of ["from", "to", "plan", "maxima", "minima"] as const) {
    const area = picked[role];
    if (!area || area.rows * area.columns === 1) continue;
    const isBeside = area.columns === 1 && overlap({ ...area, left: ranges.costs.left }, picked.costs);
    if (isBeside) ranges[role] = { ...area, top: ranges.costs.top, rows: ranges.costs.rows };
    else if (area.rows === ranges.costs.rows + 1) ranges[role] = without(area, 1, 0);
  }
  for (const side of BOTH_SIDES) {
    const area = picked[side];
    if (!area) continue;
    const { amounts, labels } = withGivenLabels(splitAmounts(source, area, side), picked[SIDES[side].labels]);
    const found = labels ?? namesBefore(source, amounts, keysIn(source, ranges[SIDES[side].end]));
    ranges[side] = amounts;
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
