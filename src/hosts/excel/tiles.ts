import { cellCount, type Area, type Rect, rect } from "../../sheet/cells";
import { POSITION, type Run, pack, rangeOf, rectOf } from "./batch";

/** Of ordinary numbers, this is about 1 MB at most. */
export const TILE_CELLS = 50_000;
const MOST_PARTS = 32;
const PARTS_A_REQUEST = 1000;

export type Cut = "rows" | "columns";

/** Cuts a rectangle into about `parts` strips, each of whole rows or of whole columns. */
export function strips({ top, left, rows, columns }: Rect, parts: number, cut: Cut): Rect[] {
  const length = cut === "rows" ? rows : columns;
  const width = Math.ceil(length / parts);
  return Array.from({ length: Math.ceil(length / width) }, (_, index) => {
    const start = index * width;
    const size = Math.min(width, length - start);
    return cut === "rows" ? rect(top + start, left, size, columns) : rect(top, left + start, rows, size);
  });
}

/** Each rectangle shrunk to its filled cells. Empty ones are left out. */
export async function shrink(run: Run, sheet: string, rects: Rect[], signal?: AbortSignal): Promise<Rect[]> {
  const shrunk: Rect[] = [];
  for (const request of pack(rects, () => 1, PARTS_A_REQUEST)) {
    const ranges = await run(async (context) => {
      const worksheet = context.workbook.worksheets.getItem(sheet);
      const used = request.map((part) =>
        rangeOf(worksheet, part).getUsedRangeOrNullObject(true).untrack().load(POSITION),
      );
      await context.sync();
      return used;
    }, signal);
    shrunk.push(...ranges.filter((range) => !range.isNullObject).map(rectOf));
  }
  return shrunk;
}

/**
 * Covers the filled cells of an area with rectangles that are small enough to read. It cuts by columns and by rows in
 * turn, and lets Excel shrink each strip, so that the space between a table and a stray cell is never read.
 */
export async function findTiles(run: Run, used: Area, signal?: AbortSignal): Promise<Rect[]> {
  const fits = (tile: Rect): boolean => cellCount(tile) <= TILE_CELLS;
  let tiles: Rect[] = [used];
  for (let round = 0; !tiles.every(fits); round++) {
    const cut = round % 2 === 0 ? "columns" : "rows";
    const parts = tiles
      .filter((tile) => !fits(tile))
      .flatMap((tile) => strips(tile, Math.min(MOST_PARTS, Math.ceil(cellCount(tile) / TILE_CELLS) + 1), cut));
    tiles = [...tiles.filter(fits), ...(await shrink(run, used.sheet, parts, signal))];
  }
  // Left to right, so that each row's array grows at its end and stays compact.
  return tiles.sort((a, b) => a.left - b.left || a.top - b.top);
}
