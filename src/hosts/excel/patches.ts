import { cellCount, type Rect, rect, rectAround } from "../../sheet/cells";
import { eachCell, setCell } from "../../sheet/grids";
import type { Step } from "./batch";

/** A tile of these cells, each fully formatted, fits one request. */
const TILE = { rows: 50, columns: 40 };

/** Something to be put on a rectangle of cells: contents, a style or a number format. */
export interface Patch {
  cells: Rect;
}

/** How one kind of patch is sent to Excel. */
export interface Sender<P extends Patch> {
  /** A large patch, by itself. */
  alone: (patch: P) => Step[];
  /** Small patches, all at once. `stack` gives those that cover a cell, in their order. */
  together: (tile: Rect, stack: (row: number, column: number) => P[]) => Step[];
}

function tileSteps<P extends Patch>(patches: P[], { together }: Sender<P>): Step[] {
  const stacks: P[][][] = [];
  for (const patch of patches) {
    const { top, left, rows, columns } = patch.cells;
    for (let row = top; row < top + rows; row++) {
      for (let column = left; column < left + columns; column++) ((stacks[row] ??= [])[column] ??= []).push(patch);
    }
  }
  const tiles: Rect[][] = [];
  eachCell(stacks, (_, row, column) => {
    const [down, across] = [Math.floor(row / TILE.rows), Math.floor(column / TILE.columns)];
    const { top, left, rows, columns } = tiles[down]?.[across] ?? rect(row, column);
    const grown = rectAround((visit) => {
      visit(top, left);
      visit(top + rows - 1, left + columns - 1);
      visit(row, column);
    });
    setCell(tiles, down, across, grown);
  });
  return tiles.flat().flatMap((tile) => together(tile, (row, column) => stacks[row]?.[column] ?? []));
}

/**
 * Each call costs Excel time, and a sheet of working has thousands of small patches. So those are merged, and sent a
 * tile at a time. The result is that of applying all the patches in order.
 */
export function patchSteps<P extends Patch>(patches: P[], sender: Sender<P>): Step[] {
  const steps: Step[][] = [];
  let small: P[] = [];
  for (const patch of patches) {
    if (cellCount(patch.cells) <= TILE.rows * TILE.columns) small.push(patch);
    else {
      steps.push(tileSteps(small, sender), sender.alone(patch));
      small = [];
    }
  }
  return [...steps, tileSteps(small, sender)].flat();
}

export const mapCells = <T>({ top, left, rows, columns }: Rect, at: (row: number, column: number) => T): T[][] =>
  Array.from({ length: rows }, (_, row) =>
    Array.from({ length: columns }, (_, column) => at(top + row, left + column)),
  );

/** The same cells in few rectangles: each row's runs of them, joined to equal runs in the rows below. */
export function joined(rects: Rect[]): Rect[] {
  const spans: [start: number, end: number][][] = [];
  for (const { top, left, rows, columns } of [...rects].sort((a, b) => a.left - b.left)) {
    for (let row = top; row < top + rows; row++) {
      const last = (spans[row] ??= []).at(-1);
      if (last && last[1] >= left) last[1] = Math.max(last[1], left + columns);
      else spans[row].push([left, left + columns]);
    }
  }
  const found: Rect[] = [];
  const latest = new Map<string, Rect>();
  eachCell(spans, ([start, end], row) => {
    const above = latest.get(`${start}:${end}`);
    if (above && above.top + above.rows === row) above.rows++;
    else {
      found.push(rect(row, start, 1, end - start));
      latest.set(`${start}:${end}`, found[found.length - 1]);
    }
  });
  return found;
}
