import { type Area, type CellValue, type Rect, emptyGrid, intersection, rect, valueAt } from "../../sheet/cells";
import { type Run, createRun } from "./batch";
import { readTiles } from "./read";
import { TILE_CELLS, cellCount, shrink } from "./tiles";

const PATIENCE_MS = 20_000;

/** Rectangles, each small enough to read, that cover every 0 among the values of an area. */
function aroundZeros(values: CellValue[][], { top, left }: Rect): Rect[] {
  const tiles: Rect[] = [];
  values.forEach((row, index) => {
    const first = row.indexOf(0);
    if (first < 0) return;
    const zeros = rect(top + index, left + first, 1, row.lastIndexOf(0) - first + 1);
    const last = tiles[tiles.length - 1] ?? zeros;
    const start = Math.min(last.left, zeros.left);
    const end = Math.max(last.left + last.columns, zeros.left + zeros.columns);
    const joined = rect(last.top, start, zeros.top - last.top + 1, end - start);
    if (cellCount(joined) <= TILE_CELLS) tiles.splice(-1, 1, joined);
    else tiles.push(zeros);
  });
  return tiles;
}

async function lookUp(run: Run, values: CellValue[][], area: Area, signal: AbortSignal): Promise<CellValue[][]> {
  let tiles = aroundZeros(values, area);
  // Whole columns are mostly zeros that need no reading.
  if (tiles.length > 2) {
    const [used] = await shrink(run, area.sheet, [area], signal);
    tiles = tiles.flatMap((tile) => (used && intersection(tile, used)) ?? []);
  }
  const grid = emptyGrid(area.sheet);
  await readTiles(run, grid, tiles, "values", { signal });
  const isEmpty = (row: number, column: number): boolean => valueAt(grid, area.top + row, area.left + column) === null;
  return values.map((row, i) => row.map((value, j) => (value === 0 && isEmpty(i, j) ? null : value)));
}

function mayHideBlanks(values: CellValue[][], area: Area): boolean {
  const holds = (value: CellValue): boolean => values.some((row) => row.includes(value));
  // On the web a blank comes as null, and a request made during a recalculation has been known to hang.
  const sendsNull = Office.context?.platform === Office.PlatformType.OfficeOnline || holds(null);
  return !sendsNull && area.rows === values.length && area.columns === values[0].length && holds(0);
}

/**
 * Desktop Excel gives a custom function 0 for an empty cell, and an empty cost would pass for a free route. This looks
 * at the cells that came as 0, and gives null for those that are empty. It only reads, as a function must. If Excel
 * refuses or does not answer, the values stay as they came.
 */
export async function restoreBlanks(values: CellValue[][], area: Area, signal: AbortSignal): Promise<CellValue[][]> {
  if (!mayHideBlanks(values, area)) return values;
  let timer: ReturnType<typeof setTimeout> | undefined;
  return new Promise<CellValue[][]>((resolve) => {
    const giveUp = (): void => resolve(values);
    // Time spent editing a cell does not count: the answer comes when the editing ends.
    const onWaiting = (waiting: boolean): void => {
      clearTimeout(timer);
      if (!waiting) timer = setTimeout(giveUp, PATIENCE_MS);
    };
    onWaiting(false);
    lookUp(createRun(onWaiting), values, area, signal).then(resolve, giveUp);
  }).finally(() => clearTimeout(timer));
}
