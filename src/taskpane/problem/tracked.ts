import type { Area } from "../../sheet/cells";
import type { Settings } from "../../sheet/options";
import { NothingFound } from "../../sheet/read/faults";
import type { Found } from "../../sheet/read/model/reading";

/** What the pane draws of the tracker's knowledge. */
export interface Tracked {
  settings: Settings;
  /** One is the problem. Several are for the user to choose from. */
  readings: Found[];
  /** Why there is none. */
  fault?: unknown;
  /** The selection, where it holds no table, so that the problem is still the one read before. */
  aside?: Area;
  /** The first look at the workbook has not ended. */
  starting: boolean;
  /** The host holds our requests while a cell is being edited. */
  waiting: boolean;
  /** Counts the user's edits. */
  edits: number;
}

/** There is no table to speak of, sound or faulty. */
export const isEmpty = ({ readings, fault }: Tracked): boolean =>
  readings.length === 0 && (fault === undefined || fault instanceof NothingFound);
