import { InputError } from "../../core/errors";
import { SHEET_COLUMNS, SHEET_ROWS, wholeSheet } from "../address";
import { type Area, type CellValue, type Grid, type Rect, emptyGrid, rect, valueAt, valuesIn } from "../cells";
import { clip, usedRect } from "../grids";
import { SIGNATURE } from "../report/builder";
import type { Outline, Task, Workbook } from "../workbook";
import { Source } from "./cells/source";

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

/** How many rows above some cells, and columns before them, their labels may start. */
const TITLE_REACH = 4;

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

const TITLE = rect(0, 0, 2, 3);

/** A sheet that we wrote, or Solver did. It repeats the user's numbers, so it is never part of a problem. */
export function isResults(grid: Grid): boolean {
  const isSolvers = (text: CellValue): boolean =>
    /^Microsoft Excel \d+\.\d|^Worksheet: \[|^(?:One|Two)way analysis for Solver/.test(String(text));
  return String(valueAt(grid, 1, 0)).startsWith(`${SIGNATURE}:`) || valuesIn(grid, TITLE).flat().some(isSolvers);
}

/** The same, without reading more of the sheet than its title. */
export async function isResultSheet(workbook: Workbook, sheet: string): Promise<boolean> {
  return isResults(await workbook.read({ sheet, ...TITLE }));
}

/** Whole rows and columns, cut down to the cells in them that are filled. Other areas stay as they are. */
export function narrowed(source: Source, area: Area): Area {
  if (isBounded(area)) return area;
  return { sheet: area.sheet, ...(usedRect(clip(source.grid(area.sheet), area).values) ?? rect(area.top, area.left)) };
}

/** Neither whole rows nor whole columns. */
export const isBounded = ({ top, left, rows, columns }: Rect): boolean =>
  top + rows < SHEET_ROWS && left + columns < SHEET_COLUMNS;
