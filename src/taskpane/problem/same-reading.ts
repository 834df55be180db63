import { digest } from "../../core/digest";
import { isError, valueAt, type Area, type CellValue, type Grid } from "../../sheet/cells";
import type { Found } from "../../sheet/read/model/reading";
import { areasOf } from "../../sheet/read/roles/roles";

const prints = new WeakMap<Found, string>();

function printOf(reading: Found): string {
  if (reading.kind === "model") return digest([reading.print, reading.notices]);
  const { layout, notices, formats, current, backing } = reading;
  const model = backing && [backing.print, backing.model.decisions.now];
  const print =
    prints.get(reading) ??
    digest([layout, notices, formats, current, model, reading.kind === "table" ? reading.problem : reading.network]);
  prints.set(reading, print);
  return print;
}

const sameValue = (a: CellValue, b: CellValue): boolean => a === b || (isError(a) && isError(b) && a.error === b.error);

function sameCells(a: Grid, b: Grid, { top, left, rows, columns }: Area): boolean {
  for (let row = top; row < top + rows; row++) {
    for (let column = left; column < left + columns; column++) {
      if (!sameValue(valueAt(a, row, column), valueAt(b, row, column))) return false;
    }
  }
  return true;
}

/**
 * One reading may stand for the other. Equal problems are not enough, since a reading also says which cell is whose:
 * a list that was sorted is the same problem, but its shipments belong in other rows.
 */
export const sameReading = (a: Found, b: Found): boolean =>
  printOf(a) === printOf(b) &&
  a.layout.roles
    .filter(({ role }) => role !== "plan" && role !== "ignore")
    .flatMap(areasOf)
    .every((area) => sameCells(a.source.grid(area.sheet), b.source.grid(area.sheet), area));
