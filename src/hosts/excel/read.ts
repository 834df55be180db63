import { spoken } from "../../core/decimals";
import { InputError } from "../../core/errors";
import { LIMITS } from "../../core/limits";
import { SHEET_COLUMNS, SHEET_ROWS, areaAddress } from "../../sheet/address";
import { cellCount, type Area, type Grid, type Rect, emptyGrid, intersection, rect } from "../../sheet/cells";
import { DETAILED_CELLS, type Task, type Workbook } from "../../sheet/workbook";
import { ARRAY_FLAGS, findArrays, mayHoldArray } from "./arrays";
import { POSITION, type Run, errorCode, pack, rangeOf, rectOf } from "./batch";
import { hiddenLines } from "./hidden";
import { TILE_CELLS, findTiles, strips } from "./tiles";

/** How many rows and columns at each edge of a large area have their formulas and formats read. */
const EDGE_DEPTH = 20;

/** `values` cannot tell an error from text that is spelled like one; `types` can. */
const PROPERTIES = {
  values: ["values"],
  types: ["values", "valueTypes"],
  everything: ["values", "valueTypes", "formulas", "numberFormat", ...ARRAY_FLAGS],
};
export type Detail = keyof typeof PROPERTIES;

const totalCells = (rects: Rect[]): number => rects.reduce((sum, each) => sum + cellCount(each), 0);

/** Copies the loaded cells of a tile into the grid. Tells whether it could be sure of them all. */
function copyTile(grid: Grid, { top, left }: Rect, range: Excel.Range, detail: Detail): boolean {
  const { values } = range;
  // This only marks the grid. Where the arrays are is asked once all its formulas are in.
  if (detail === "everything" && mayHoldArray(range)) grid.arrays = [];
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

/** The filled part of an area, with its `POSITION` and whether its lines are hidden; a null object if it is empty. */
async function loadUsed(context: Excel.RequestContext, area: Area): Promise<Excel.Range> {
  const range = rangeOf(context.workbook.worksheets.getItem(area.sheet), area);
  const used = range.getUsedRangeOrNullObject(true).untrack();
  used.load([...POSITION, "rowHidden", "columnHidden"]);
  await context.sync();
  return used;
}

export async function read(run: Run, area: Area, task: Parameters<Workbook["read"]>[1] = {}): Promise<Grid> {
  const { signal } = task;
  const grid = emptyGrid(area.sheet);
  const range = await run((context) => loadUsed(context, area), signal);
  if (range.isNullObject) return grid;
  const used = { ...rectOf(range), sheet: area.sheet };
  await refuseTooMany(run, used, signal);

  const tiles = await findTiles(run, used, signal);
  const inFull = task.everyFormula || totalCells(tiles) <= DETAILED_CELLS;
  await readTiles(run, grid, tiles, inFull ? "everything" : "values", task);
  if (!inFull) await readTiles(run, grid, detailedParts(grid, tiles), "everything", { signal });
  if (grid.arrays) grid.arrays = await findArrays(run, grid, signal);
  if (range.rowHidden !== false) grid.hiddenRows = await hiddenLines(run, used, "rows", range.rowHidden, signal);
  if (range.columnHidden !== false)
    grid.hiddenColumns = await hiddenLines(run, used, "columns", range.columnHidden, signal);
  return grid;
}
