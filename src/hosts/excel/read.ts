import { spoken } from "../../core/decimals";
import { InputError } from "../../core/errors";
import { LIMITS } from "../../core/limits";
import { SHEET_COLUMNS, SHEET_ROWS, areaAddress } from "../../sheet/address";
import { type Area, type Grid, type Rect, emptyGrid, intersection, rect } from "../../sheet/cells";
import { DETAILED_CELLS, type Task } from "../../sheet/workbook";
import { type Run, errorCode, pack, rangeOf } from "./batch";
import { TILE_CELLS, cellCount, findTiles, shrink, strips } from "./tiles";

/** How many rows and columns at each edge of a large area have their formulas and formats read. */
const EDGE_DEPTH = 20;

/** `values` cannot tell an error from text that is spelled like one; `types` can. */
const PROPERTIES = {
  values: ["values"],
  types: ["values", "valueTypes"],
  everything: ["values", "valueTypes", "formulas", "numberFormat"],
};
export type Detail = keyof typeof PROPERTIES;

const totalCells = (rects: Rect[]): number => rects.reduce((sum, each) => sum + cellCount(each), 0);

/** Copies the loaded cells of a tile into the grid. Tells whether it could be sure of them all. */
function copyTile(grid: Grid, { top, left }: Rect, range: Excel.Range, detail: Detail): boolean {
  const { values } = range;
  let sure = true;
  for (let i = 0; i < values.length; i++) {
    for (let j = 0; j < values[i].length; j++) {
      const value = values[i][j];
      const formula = detail === "everything" ? range.formulas[i][j] : value;
      // Text that starts with = is its own "formula".
      const hasFormula = formula !== value && typeof formula === "string" && formula.startsWith("=");
      if (hasFormula) (grid.formulas[top + i] ??= [])[left + j] = formula;
      if (value === "") continue;

      const mayBeError = typeof value === "string" && value.startsWith("#");
      if (mayBeError && detail === "values") sure = false;
      const isError = mayBeError && detail !== "values" && range.valueTypes[i][j] !== "String";
      (grid.values[top + i] ??= [])[left + j] = isError ? { error: value } : value;

      const format = detail === "everything" ? range.numberFormat[i][j] : "General";
      if (format !== "General") (grid.formats[top + i] ??= [])[left + j] = format;
    }
  }
  return sure;
}

function halves(tiles: Rect[]): Rect[][] {
  if (tiles.length > 1) return pack(tiles, () => 1, Math.ceil(tiles.length / 2));
  return strips(tiles[0], 2, tiles[0].rows > 1 ? "rows" : "columns").map((half) => [half]);
}

/** One request, or more if long text makes the answer too large: no size can be known before it is asked for. */
async function readRequest(run: Run, grid: Grid, tiles: Rect[], detail: Detail, signal?: AbortSignal): Promise<void> {
  let ranges: Excel.Range[];
  try {
    ranges = await run(async (context) => {
      const sheet = context.workbook.worksheets.getItem(grid.sheet);
      const loading = tiles.map((tile) => rangeOf(sheet, tile).load(PROPERTIES[detail]));
      await context.sync();
      return loading;
    }, signal);
  } catch (error) {
    if (errorCode(error) !== "ResponsePayloadSizeLimitExceeded" || totalCells(tiles) === 1) throw error;
    for (const half of halves(tiles)) await readRequest(run, grid, half, detail, signal);
    return;
  }
  const unsure = tiles.filter((tile, index) => !copyTile(grid, tile, ranges[index], detail));
  if (unsure.length > 0) await readRequest(run, grid, unsure, "types", signal);
}

export async function readTiles(run: Run, grid: Grid, tiles: Rect[], detail: Detail, task: Task = {}): Promise<void> {
  // Excel gives no values for a range of whole rows.
  const bounded = tiles.flatMap((tile) => strips(tile, tile.columns === SHEET_COLUMNS ? 2 : 1, "columns"));
  const requests = pack(bounded, (tile) => Math.max(cellCount(tile), TILE_CELLS / 500), TILE_CELLS);
  for (const [index, request] of requests.entries()) {
    await readRequest(run, grid, request, detail, task.signal);
    task.onProgress?.((index + 1) / requests.length);
  }
}

/** The parts of the tiles whose formulas and formats are worth reading: all if few are filled, or else the edges. */
function detailedParts(grid: Grid, tiles: Rect[]): Rect[] {
  const rows = Object.keys(grid.values).map(Number);
  const isFilled = new Uint8Array(SHEET_COLUMNS);
  let filled = 0;
  for (const row of rows) {
    grid.values[row].forEach((_, column) => {
      isFilled[column] = 1;
      filled++;
    });
  }
  if (filled <= DETAILED_CELLS) return tiles;

  const columns = [...isFilled.keys()].filter((column) => isFilled[column]);
  const ends = (lines: number[], lineLength: number): [start: number, size: number][] => {
    const depth = Math.min(EDGE_DEPTH, Math.floor(DETAILED_CELLS / 4 / lineLength));
    if (depth === 0) return [];
    return [lines.slice(0, depth), lines.slice(-depth)].map((end) => [end[0], end[end.length - 1] - end[0] + 1]);
  };
  const edges = [
    ...ends(rows, columns.length).map(([top, size]) => rect(top, 0, size, SHEET_COLUMNS)),
    ...ends(columns, rows.length).map(([left, size]) => rect(0, left, SHEET_ROWS, size)),
  ];
  return edges.flatMap((edge) => tiles.flatMap((tile) => intersection(edge, tile) ?? []));
}

async function refuseTooMany(run: Run, used: Area, signal?: AbortSignal): Promise<void> {
  if (cellCount(used) <= LIMITS.cells) return;
  const filled = await run(async (context) => {
    const range = rangeOf(context.workbook.worksheets.getItem(used.sheet), used);
    const count = context.workbook.functions.countA(range).load("value");
    await context.sync();
    return count.value;
  }, signal);
  if (filled <= LIMITS.cells) return;
  const [found, most] = [filled, LIMITS.cells].map(spoken);
  throw new InputError(
    `${areaAddress(used)} has ${found} filled cells, and at most ${most} can be read. Select a smaller range.`,
  );
}

export async function tilesOf(run: Run, area: Area, signal?: AbortSignal): Promise<Rect[]> {
  const [shrunk] = await shrink(run, area.sheet, [area], signal);
  if (!shrunk) return [];
  const used = { ...shrunk, sheet: area.sheet };
  await refuseTooMany(run, used, signal);
  return findTiles(run, used, signal);
}

export async function read(run: Run, area: Area, task: Task = {}): Promise<Grid> {
  const grid = emptyGrid(area.sheet);
  const tiles = await tilesOf(run, area, task.signal);
  const small = totalCells(tiles) <= DETAILED_CELLS;
  await readTiles(run, grid, tiles, small ? "everything" : "values", task);
  if (!small) await readTiles(run, grid, detailedParts(grid, tiles), "everything", { signal: task.signal });
  return grid;
}
