import { digest } from "../../core/digest";
import { contains, overlap, valueAt, type Area } from "../../sheet/cells";
import { NothingFound } from "../../sheet/read/faults";
import { findProblem, readLayout } from "../../sheet/read/find";
import type { Layout, Reading, ReadOptions } from "../../sheet/read/reading";
import { SIGNATURE } from "../../sheet/report/builder";
import type { Task, Workbook } from "../../sheet/workbook";

/** How to read the problem again. Ranges that the user picked have no `foundFrom`; a table with a fault has no layout. */
export interface Origin {
  foundFrom: Area[];
  layout?: Layout;
}

/** Past this many routes, a stray click does not start a new search. */
const LARGE = 100_000;

export async function readOrigin(
  workbook: Workbook,
  { foundFrom, layout }: Origin,
  options: ReadOptions,
  task: Task,
): Promise<Reading[]> {
  if (!layout) return findProblem(workbook, foundFrom, options, task);
  if (foundFrom.length > 0) {
    try {
      const readings = await findProblem(workbook, foundFrom, options, task);
      const same = readings.filter((reading) => overlap(reading.layout.ranges.costs, layout.ranges.costs));
      if (same.length > 0) return same;
    } catch (error) {
      if (!(error instanceof NothingFound)) throw error;
    }
  }
  return [await readLayout(workbook, layout, options, task)];
}

/** The selection is only the user moving about: in the problem already read, or on a sheet that we wrote. */
export async function isStray(workbook: Workbook, areas: Area[], reading?: Reading): Promise<boolean> {
  const [{ sheet, top, left, rows, columns }] = areas;
  if (reading && areas.length === 1 && rows * columns === 1) {
    const { ranges } = reading.layout;
    if (ranges.costs.sheet === sheet && ranges.costs.rows * ranges.costs.columns > LARGE) return true;
    if (Object.values(ranges).some((area) => area.sheet === sheet && contains(area, top, left))) return true;
  }
  const subtitle = valueAt(await workbook.read({ sheet, top: 1, left: 0, rows: 1, columns: 1 }), 1, 0);
  return typeof subtitle === "string" && subtitle.startsWith(`${SIGNATURE}:`);
}

const prints = new WeakMap<Reading, string>();

function printOf(reading: Reading): string {
  const { layout, notices, formats, looksLikeProfit } = reading;
  const print =
    prints.get(reading) ??
    digest([layout, notices, formats, looksLikeProfit, reading.kind === "table" ? reading.problem : reading.network]);
  prints.set(reading, print);
  return print;
}

export const sameReading = (a: Reading, b: Reading): boolean => printOf(a) === printOf(b);
