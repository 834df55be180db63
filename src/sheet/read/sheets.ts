import { InputError } from "../../core/errors";
import { wholeSheet } from "../address";
import { type Area, type Grid, type Rect, emptyGrid, intersection, valueAt } from "../cells";
import { SIGNATURE } from "../report/builder";
import type { Outline, Task, Workbook } from "../workbook";
import { TITLE_REACH } from "./interpret";
import { Source } from "./source";

/** Lets the page draw, and hears of Cancel, between the phases of a long read. */
export async function breathe(task?: Task): Promise<void> {
  await new Promise((resolve) => setTimeout(resolve));
  task?.signal?.throwIfAborted();
}

/** The area, with its sheet's name as the workbook spells it. */
export function onKnownSheet(outline: Outline, area: Area): Area {
  const sheet = outline.sheets.find(({ name }) => name.toLowerCase() === area.sheet.toLowerCase());
  if (sheet) return { ...area, sheet: sheet.name };
  throw new InputError(
    `There is no sheet named "${area.sheet}". The sheets are: ${outline.sheets.map(({ name }) => name).join(", ")}.`,
  );
}

export const usedOn = (outline: Outline, sheet: string): Rect | null =>
  outline.sheets.find(({ name }) => name === sheet)?.used ?? null;

export async function readSheet(workbook: Workbook, outline: Outline, sheet: string, task?: Task): Promise<Grid> {
  return usedOn(outline, sheet) ? workbook.read(wholeSheet(sheet), task) : emptyGrid(sheet);
}

/** Reads these areas and the labels and titles before them, in one request for each sheet. */
export async function readAround(workbook: Workbook, areas: Area[], task?: Task): Promise<Source> {
  const grids: Grid[] = [];
  for (const sheet of new Set(areas.map((area) => area.sheet))) {
    const here = areas.filter((area) => area.sheet === sheet);
    const top = Math.max(Math.min(...here.map((area) => area.top)) - TITLE_REACH, 0);
    const left = Math.max(Math.min(...here.map((area) => area.left)) - TITLE_REACH, 0);
    const rows = Math.max(...here.map((area) => area.top + area.rows)) - top;
    const columns = Math.max(...here.map((area) => area.left + area.columns)) - left;
    grids.push(await workbook.read({ sheet, top, left, rows, columns }, task));
  }
  return new Source(grids);
}

/** A sheet that we wrote. It repeats the user's numbers, so it is never part of a problem. */
export function isOurs(grid: Grid): boolean {
  const subtitle = valueAt(grid, 1, 0);
  return typeof subtitle === "string" && subtitle.startsWith(`${SIGNATURE}:`);
}

/** The grid with nothing outside `area`. */
export function clip(grid: Grid, area: Rect): Grid {
  const cut = <T>(table: T[][]): T[][] => {
    const kept: T[][] = [];
    for (const row of Object.keys(table).map(Number)) {
      if (row < area.top || row >= area.top + area.rows) continue;
      kept[row] = new Array<T>(area.left).concat(table[row].slice(area.left, area.left + area.columns));
    }
    return kept;
  };
  return { sheet: grid.sheet, values: cut(grid.values), formulas: cut(grid.formulas), formats: cut(grid.formats) };
}

/** Whole rows and columns, cut down to the cells in them that are filled. Other areas stay as they are. */
export function narrowed(source: Source, area: Area, used: Rect | null): Area {
  if (area.rows < 1e5 && area.columns < 1e4) return area;
  const { values } = clip(source.grid(area.sheet), (used && intersection(used, area)) ?? area);
  let [top, left, bottom, right] = [Infinity, Infinity, -1, -1];
  for (const row of Object.keys(values).map(Number)) {
    values[row].forEach((value, column) => {
      if (value === null) return;
      [top, left, bottom, right] = [Math.min(top, row), Math.min(left, column), row, Math.max(right, column)];
    });
  }
  return bottom < 0
    ? { ...area, rows: 1, columns: 1 }
    : { sheet: area.sheet, top, left, rows: bottom - top + 1, columns: right - left + 1 };
}
