import { InputError } from "../../core/errors";
import { LIMITS } from "../../core/limits";
import type { Area, CellValue, Grid, Rect } from "../../sheet/cells";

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
    `The file has more than ${LIMITS.cells.toLocaleString("en")} filled cells, which is the limit. ` +
      "Save the problem alone in a new file.",
  );
}

export const megabytes = (bytes: number): string => `${Math.ceil(bytes / 1e6).toLocaleString("en")} MB`;

/** Visits the cells that a sparse table holds, without walking over its empty rows. */
export function eachCell<T>(table: T[][], visit: (value: T, row: number, column: number) => void): void {
  for (const key of Object.keys(table)) {
    const row = Number(key);
    table[row].forEach((value, column) => visit(value, row, column));
  }
}

export function setCell<T>(table: T[][], row: number, column: number, value: T | null | undefined): void {
  if (value !== null && value !== undefined) (table[row] ??= [])[column] = value;
  else if (table[row]) delete table[row][column];
}

export function usedRect(values: CellValue[][]): Rect | null {
  let [top, left, bottom, right] = [Infinity, Infinity, -1, -1];
  eachCell(values, (_, row, column) => {
    top = Math.min(top, row);
    left = Math.min(left, column);
    bottom = Math.max(bottom, row);
    right = Math.max(right, column);
  });
  return bottom < 0 ? null : { top, left, rows: bottom - top + 1, columns: right - left + 1 };
}
