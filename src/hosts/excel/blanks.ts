import { areaAddress, rectAddress, wholeSheet } from "../../sheet/address";
import {
  cellCount,
  type Area,
  type CellValue,
  type Grid,
  type Rect,
  emptyGrid,
  intersection,
  rect,
  valueAt,
} from "../../sheet/cells";
import { HostError } from "../../core/errors";
import { type Job, type Run, createRun } from "./batch";
import { FAULTS, persist } from "./faults";
import { readTiles } from "./read";
import { inRounds } from "./rounds";
import { TILE_CELLS, shrink } from "./tiles";

const PATIENCE_MS = 20_000;

/** One argument's wish to know which of its zeros are empty cells. It is answered with null if Excel will not say. */
interface LookUp {
  area: Area;
  tiles: Rect[];
  signal: AbortSignal;
  answer: (grid: Grid | null) => void;
}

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

/** Gives up on a request that takes too long, and on all after it. Time spent editing a cell does not count. */
function impatientRun(): Run {
  let timer: ReturnType<typeof setTimeout> | undefined;
  let giveUp = (): void => {};
  let gaveUp = false;
  const onWaiting = (waiting: boolean): void => {
    clearTimeout(timer);
    if (!waiting) timer = setTimeout(giveUp, PATIENCE_MS);
  };
  const run = createRun(onWaiting);
  return <T>(job: Job<T>) =>
    new Promise<T>((resolve, reject) => {
      giveUp = () => {
        gaveUp = true;
        reject(new Error("Excel did not answer."));
      };
      if (gaveUp) return giveUp();
      onWaiting(false);
      run(job).then(resolve, reject);
    }).finally(() => clearTimeout(timer));
}

async function readZeros(run: Run, grid: Grid, lookUps: LookUp[]): Promise<void> {
  const distinct = new Map(lookUps.flatMap(({ tiles }) => tiles.map((tile) => [rectAddress(tile), tile] as const)));
  let tiles = [...distinct.values()];
  // Whole columns are mostly zeros that need no reading.
  if (lookUps.some((each) => each.tiles.length > 2)) {
    const [used] = await shrink(run, grid.sheet, [wholeSheet(grid.sheet)]);
    tiles = tiles.flatMap((tile) => (used && intersection(tile, used)) ?? []);
  }
  await readTiles(run, grid, tiles, "values");
}

/** Every formula's look-up goes through here, so that however many calculate at once, one request is under way. */
const lookUp = inRounds<LookUp>(async (lookUps) => {
  const run = impatientRun();
  for (const sheet of new Set(lookUps.map(({ area }) => area.sheet))) {
    const here = lookUps.filter(({ area }) => area.sheet === sheet);
    const wanted = here.filter(({ signal }) => !signal.aborted);
    const grid = emptyGrid(sheet);
    const read = await persist(() => readZeros(run, grid, wanted));
    for (const each of here) each.answer(read && !each.signal.aborted ? grid : null);
  }
});

const isAmountsLabel = (value: CellValue): boolean =>
  typeof value === "string" && /^(supply|demand|capacity|available|requirements?)$/i.test(value.trim());

/** In a whole table, the corner between the names and the one where supply meets demand mean nothing. */
function onlyCornersAreZero(values: CellValue[][]): boolean {
  const [lastRow, lastColumn] = [values.length - 1, values[0].length - 1];
  if (!isAmountsLabel(values[0][lastColumn]) || !isAmountsLabel(values[lastRow][0])) return false;
  const isCorner = (i: number, j: number): boolean => i + j === 0 || (i === lastRow && j === lastColumn);
  return values.every((row, i) => row.every((value, j) => value !== 0 || isCorner(i, j)));
}

function mayHideBlanks(values: CellValue[][], area: Area): boolean {
  const holds = (value: CellValue): boolean => values.some((row) => row.includes(value));
  // On the web a blank comes as null, and a request made during a recalculation has been known to hang.
  const sendsNull = Office.context?.platform === Office.PlatformType.OfficeOnline || holds(null);
  // Another workbook, whose name stands in brackets, cannot be read.
  const isOurRange = !area.sheet.includes("]") && area.rows === values.length && area.columns === values[0].length;
  return !sendsNull && isOurRange && holds(0);
}

/**
 * Desktop Excel gives a custom function 0 for an empty cell, and an empty cost would pass for a free route. This looks
 * at the cells that came as 0, and gives null for those that are empty. It only reads, as a function must. If Excel
 * refuses or does not answer, it rejects: a total could be wrong.
 */
export async function restoreBlanks(values: CellValue[][], area: Area, signal: AbortSignal): Promise<CellValue[][]> {
  if (!mayHideBlanks(values, area)) return values;
  const grid = onlyCornersAreZero(values)
    ? emptyGrid(area.sheet)
    : await new Promise<Grid | null>((answer) => lookUp({ area, tiles: aroundZeros(values, area), signal, answer }));
  signal.throwIfAborted();
  if (!grid) throw new HostError(FAULTS.blanksUnknown(areaAddress(area)));
  const isEmpty = (row: number, column: number): boolean => valueAt(grid, area.top + row, area.left + column) === null;
  return values.map((row, i) => row.map((value, j) => (value === 0 && isEmpty(i, j) ? null : value)));
}
