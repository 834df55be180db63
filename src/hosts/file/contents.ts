import { spoken } from "../../core/decimals";
import { InputError } from "../../core/errors";
import { LIMITS } from "../../core/limits";
import type { Area, Grid } from "../../sheet/cells";

/** What a file holds, as far as the product needs it. */
export interface Contents {
  sheets: { grid: Grid; hidden: boolean }[];
  activeSheet: string;
  names: DefinedName[];
  tables: { name: string; area: Area }[];
  decimalSeparator?: "." | ",";
}

export interface DefinedName {
  name: string;
  /** Without its `=`. */
  formula: string;
  /** The position of the sheet that the name belongs to, unless it belongs to the workbook. */
  localSheetId?: number;
}

export function checkCellCount(count: number): void {
  if (count <= LIMITS.cells) return;
  throw new InputError(
    `The file has more than ${spoken(LIMITS.cells)} filled cells, which is the limit. ` +
      "Save the problem alone in a new file.",
  );
}

export const megabytes = (bytes: number): string => `${spoken(Math.ceil(bytes / 1e6))} MB`;
