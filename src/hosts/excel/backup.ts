import { type Rect, rect } from "../../sheet/cells";
import { CALL_BYTES, type Step, rangeOf } from "./batch";

/** A hidden copy of part of a sheet, at the same addresses. Excel does the copying, so no cell travels or is retyped. */
export interface Backup {
  /** The name of the sheet that holds it. */
  name: string;
  /** Where contents are to change, and where formats are. */
  contents: Rect[];
  formats: Rect[];
}

function surrounding(rects: Rect[]): Rect {
  const last = (end: (each: Rect) => number): number => rects.reduce((most, each) => Math.max(most, end(each)), 1);
  return rect(
    0,
    0,
    last(({ top, rows }) => top + rows),
    last(({ left, columns }) => left + columns),
  );
}

export async function saveBackup(context: Excel.RequestContext, sheetId: string, backup: Backup): Promise<void> {
  const { worksheets } = context.workbook;
  const cells = surrounding([...backup.contents, ...backup.formats]);
  const copy = worksheets.add(backup.name);
  copy.visibility = "Hidden";
  // "All" would take comments along, and put them back over the originals.
  for (const part of ["Formulas", "Formats"] as const) {
    rangeOf(copy, cells).copyFrom(rangeOf(worksheets.getItem(sheetId), cells), part);
  }
  await context.sync();
}

/** Clearing "All" would delete comments too. */
export const clearStep = (cells: Rect): Step => ({
  bytes: 5 * CALL_BYTES,
  apply(sheet) {
    const range = rangeOf(sheet, cells);
    range.conditionalFormats.clearAll();
    range.clear("Formats");
    range.clear("Contents");
  },
});

/** Safe to repeat. */
export function restoreSteps({ name, contents, formats }: Backup): Step[] {
  const copyBack = (cells: Rect, part: "Formulas" | "Formats"): Step => ({
    bytes: 6 * CALL_BYTES,
    apply(sheet) {
      const range = rangeOf(sheet, cells);
      if (part === "Formats") range.conditionalFormats.clearAll();
      range.copyFrom(rangeOf(sheet.context.workbook.worksheets.getItem(name), cells), part);
    },
  });
  return [
    copyBack(surrounding([...contents, ...formats]), "Formats"),
    ...contents.map((cells) => copyBack(cells, "Formulas")),
  ];
}
