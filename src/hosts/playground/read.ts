import { isDefaultFormat } from "@univerjs/presets";
import { InputError } from "../../core/errors";
import { LIMITS } from "../../core/limits";
import { contains, emptyGrid, rect, type Area, type Grid, type Rect } from "../../sheet/cells";
import { forEachFilled } from "./cells";
import type { Sheet } from "./spreadsheet";

export function usedRect(sheet: Sheet): Rect | null {
  let [top, left, bottom, right] = [Infinity, Infinity, -1, -1];
  forEachFilled(sheet, (row, column) => {
    top = Math.min(top, row);
    left = Math.min(left, column);
    bottom = Math.max(bottom, row);
    right = Math.max(right, column);
  });
  return bottom < 0 ? null : rect(top, left, bottom - top + 1, right - left + 1);
}

export function readGrid(sheet: Sheet, area: Area): Grid {
  const grid = emptyGrid(sheet.getSheetName());
  const model = sheet.getSheet();
  let count = 0;
  forEachFilled(sheet, (row, column, value, formula) => {
    if (!contains(area, row, column)) return;
    if (++count > LIMITS.cells) {
      throw new InputError(`More than ${LIMITS.cells.toLocaleString("en")} cells are filled. Select the table alone.`);
    }
    const format = model.getComposedCellStyleByCellData(row, column, model.getCellRaw(row, column)).n?.pattern;
    if (value !== null) (grid.values[row] ??= [])[column] = value;
    if (formula) (grid.formulas[row] ??= [])[column] = formula;
    if (format && !isDefaultFormat(format)) (grid.formats[row] ??= [])[column] = format;
  });
  return grid;
}
