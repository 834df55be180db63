/** A rectangle of cells. Rows and columns count from 0. */
export interface Rect {
  top: number;
  left: number;
  rows: number;
  columns: number;
}

export interface Area extends Rect {
  sheet: string;
}

/** An error value such as `#N/A`, as opposed to text that is spelled like one. */
export interface CellError {
  error: string;
}

/** `null` is a blank. */
export type CellValue = string | number | boolean | CellError | null;

/**
 * Cells of one sheet, indexed by their own row and column: `values[2][1]` is B3. The arrays are sparse, so empty rows
 * and cells cost nothing.
 */
export interface Grid {
  sheet: string;
  values: CellValue[][];
  /** English formulas, from their `=`. */
  formulas: string[][];
  /** Number formats other than General. */
  formats: string[][];
  /** The cells that each array formula or spill covers. Its formula stands in the first of them. */
  arrays?: Rect[];
  /** Those out of sight, by hand or by a filter, in rising order. */
  hiddenRows?: number[];
  hiddenColumns?: number[];
}

export const emptyGrid = (sheet: string): Grid => ({ sheet, values: [], formulas: [], formats: [] });

export const valueAt = (grid: Grid, row: number, column: number): CellValue => grid.values[row]?.[column] ?? null;

export const formulaAt = (grid: Grid, row: number, column: number): string | undefined => grid.formulas[row]?.[column];

export const formatAt = (grid: Grid, row: number, column: number): string | undefined => grid.formats[row]?.[column];

export const isError = (value: CellValue): value is CellError => typeof value === "object" && value !== null;

export const rect = (top: number, left: number, rows = 1, columns = 1): Rect => ({ top, left, rows, columns });

export const contains = ({ top, left, rows, columns }: Rect, row: number, column: number): boolean =>
  row >= top && row < top + rows && column >= left && column < left + columns;

export function intersection(a: Rect, b: Rect): Rect | null {
  const top = Math.max(a.top, b.top);
  const left = Math.max(a.left, b.left);
  const rows = Math.min(a.top + a.rows, b.top + b.rows) - top;
  const columns = Math.min(a.left + a.columns, b.left + b.columns) - left;
  return rows > 0 && columns > 0 ? { top, left, rows, columns } : null;
}

export const valuesIn = (grid: Grid, { top, left, rows, columns }: Rect): CellValue[][] =>
  Array.from({ length: rows }, (_, row) =>
    Array.from({ length: columns }, (_, column) => valueAt(grid, top + row, left + column)),
  );

export const overlap = (a: Area, b: Area): boolean => a.sheet === b.sheet && intersection(a, b) !== null;

/** The smallest rectangle around the cells that `forEach` visits; null if it visits none. */
export function rectAround(forEach: (visit: (row: number, column: number) => void) => void): Rect | null {
  let [top, left, bottom, right] = [Infinity, Infinity, -1, -1];
  forEach((row, column) => {
    top = Math.min(top, row);
    left = Math.min(left, column);
    bottom = Math.max(bottom, row);
    right = Math.max(right, column);
  });
  return bottom < 0 ? null : rect(top, left, bottom - top + 1, right - left + 1);
}

/** How many rows and columns lie between two areas of one sheet. Infinity across sheets. */
export function distance(a: Area, b: Area): number {
  if (a.sheet !== b.sheet) return Infinity;
  const down = Math.max(a.top - b.top - b.rows + 1, b.top - a.top - a.rows + 1, 0);
  const along = Math.max(a.left - b.left - b.columns + 1, b.left - a.left - a.columns + 1, 0);
  return down + along;
}

export const cellCount = ({ rows, columns }: Rect): number => rows * columns;
