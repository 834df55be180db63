import { wholeSheet } from "../../sheet/address";
import { overlap, type Area } from "../../sheet/cells";
import { problemWithCosts, soundProblems, type Remembered, type RememberedProblem } from "../../sheet/memory";
import { NothingFound } from "../../sheet/read/faults";
import { readLayout } from "../../sheet/read/find";
import type { Found } from "../../sheet/read/model/reading";
import type { ReadOptions } from "../../sheet/read/reading";
import {
  areasOf,
  correctionsOf,
  homeOf,
  together,
  withRole,
  type Corrections,
  type Layout,
} from "../../sheet/read/roles/roles";
import type { Task, Workbook } from "../../sheet/workbook";

/** How to read the problem again. Ranges that the user picked have no `foundFrom`; a table with a fault has no layout. */
export interface Origin {
  foundFrom: Area[];
  layout?: Layout;
  /** What the user has said since, which no layout holds yet. */
  corrections?: Corrections;
}

/** Past this many routes, a stray click does not start a new search. */
const LARGE = 100_000;

/** A Solver model's layout only says where the model is. Read as a table, it would be another problem. */
export const isOfModel = ({ roles }: Layout): boolean => roles.length === 1 && roles[0].evidence === "formula";

export async function readOrigin(
  workbook: Workbook,
  { foundFrom, layout, corrections }: Origin,
  find: (areas: Area[], corrections?: Corrections) => Promise<Found[]>,
  options: ReadOptions,
  task: Task,
): Promise<Found[]> {
  if (!layout) return find(foundFrom, corrections);
  if (foundFrom.length > 0) {
    try {
      const readings = await find(foundFrom, together(correctionsOf(layout), corrections));
      // A model's first costs need not be its table's.
      const same = readings.filter(
        (reading) => reading.backing || corrections || isSameProblem(reading.layout, layout),
      );
      if (same.length > 0) return same;
      if (isOfModel(layout)) return readings;
    } catch (error) {
      if (!(error instanceof NothingFound) || isOfModel(layout)) throw error;
    }
  }
  return [await readLayout(workbook, layout, { ...options, corrections }, task)];
}

/** They have some of the same costs. */
export const isSameProblem = (a: Layout, b: Layout): boolean =>
  [a.roles[0], ...withRole(a, "costs")].some(({ area }) => overlap(area, homeOf(b)));

const isOneCellIn = (areas: Area[], ranges: Area[]): boolean =>
  areas.length === 1 && areas[0].rows * areas[0].columns === 1 && ranges.some((area) => overlap(area, areas[0]));

const cellsOf = ({ roles }: Layout): Area[] => roles.flatMap(areasOf);

/** The selection is only the user moving about in the problem already read. */
export function isStray(areas: Area[], { layout, home, columns = [] }: Found): boolean {
  const anywhere = home.rows * home.columns > LARGE ? [wholeSheet(home.sheet)] : [];
  return isOneCellIn(areas, [
    ...cellsOf(layout),
    ...columns.filter(({ area }) => Math.min(area.rows, area.columns) === 1).map(({ area }) => area),
    ...anywhere,
  ]);
}

/** How far to the right of its numbers, or under them, a table's own words may stand. Its titles stand above. */
const MARGIN = 2;

/** The user has clicked in text that is no part of this problem, and could take Solve to be about that. */
export function isAside([area]: Area[], { layout, source, columns = [], backing }: Found): boolean {
  if (backing || area.rows * area.columns > 1 || typeof source.value(area) !== "string") return false;
  const reaches = ({ sheet, top, left, rows, columns }: Area): boolean =>
    sheet === area.sheet && area.top < top + rows + MARGIN && area.left < left + columns + MARGIN;
  return ![...cellsOf(layout), ...columns.map((column) => column.area)].some(reaches);
}

/** The remembered problem that the user has clicked in, or whose result sheet they are on. */
export function problemAt(remembered: Remembered, areas: Area[]): RememberedProblem | undefined {
  const result = remembered.sheets.find(({ area }) => area.sheet === areas[0].sheet);
  if (result) return problemWithCosts(remembered, result.costs);
  const latestFirst = soundProblems(remembered).reverse();
  return latestFirst.find(({ layout }) => isOneCellIn(areas, cellsOf(layout)));
}
