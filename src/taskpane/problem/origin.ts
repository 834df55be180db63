import { findWithModel } from "../../jobs/model";
import { overlap, type Area } from "../../sheet/cells";
import type { Settings } from "../../sheet/options";
import { NothingFound } from "../../sheet/read/faults";
import { findProblem, readLayout } from "../../sheet/read/find";
import type { Found } from "../../sheet/read/model/reading";
import type { Reading, ReadOptions } from "../../sheet/read/reading";
import { correctionsOf, homeOf, together, withRole, type Corrections, type Layout } from "../../sheet/read/roles/roles";
import type { Task, Workbook } from "../../sheet/workbook";
import { forReading } from "./settings";

/** How to read the problem again. Ranges that the user picked have no `foundFrom`; a table with a fault has no layout. */
export interface Origin {
  foundFrom: Area[];
  layout?: Layout;
  /** What the user has said since, which no layout holds yet. */
  corrections?: Corrections;
}

/** A Solver model's layout only says where the model is. Read as a table, it would be another problem. */
export const isOfModel = ({ roles }: Layout): boolean => roles.length === 1 && roles[0].evidence === "formula";

/** The tables at `areas`, or the Solver model that is saved for them. */
export function findAt(
  workbook: Workbook,
  areas: Area[],
  settings: Settings,
  task: Task,
  corrections?: Corrections,
): Promise<Found[]> {
  const findTables = (): Promise<Reading[]> =>
    findProblem(workbook, areas, { ...forReading(settings), corrections }, task);
  // Roles are about the table, so whoever gives them means the table.
  const meant: Settings = corrections?.roles?.length ? { ...settings, model: "table" } : settings;
  return findWithModel(workbook, areas, findTables, meant, task);
}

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

export const isOriginOf = (origin: Origin | undefined, layout: Layout): boolean =>
  !!origin?.layout && isSameProblem(layout, origin.layout);
