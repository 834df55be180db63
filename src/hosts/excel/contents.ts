import { rect } from "../../sheet/cells";
import { CALL_BYTES, REQUEST_BYTES, type Step, pack, rangeOf } from "./batch";

/** A value as Excel takes it: it reads text as if typed, empties a cell for "", and leaves a cell alone for null. */
export type Entry = string | number | boolean | null;

/**
 * The one place where a value becomes an entry. An apostrophe keeps text from turning into a formula, number or date.
 * What else would turn depends on the user's language, so all text gets one.
 */
export function literal(value: string | number | boolean): Entry {
  if (typeof value === "number" && !Number.isFinite(value)) throw new RangeError(`A cell cannot hold ${value}.`);
  return typeof value === "string" && value !== "" ? `'${value}` : value;
}

/** Enough for any number, and for text in any script. */
const entryBytes = (entry: Entry): number => (typeof entry === "string" ? 3 * entry.length + 8 : 20);

const rowBytes = (row: Entry[]): number => row.reduce((sum: number, entry) => sum + entryBytes(entry), 0);

function step(top: number, left: number, entries: Entry[][], bytes: number): Step {
  const cells = rect(top, left, entries.length, entries[0].length);
  return { bytes: bytes + CALL_BYTES, apply: (sheet) => (rangeOf(sheet, cells).formulas = entries) };
}

/** Enters a rectangle in bands of rows that each fit a request. A row that is too long by itself is cut too. */
export function entrySteps(top: number, left: number, entries: Entry[][]): Step[] {
  const rows = entries.map((row, index) => ({ row, top: top + index, bytes: rowBytes(row) }));
  return pack(rows, ({ bytes }) => bytes, REQUEST_BYTES).flatMap((band) => {
    const bytes = band.reduce((sum, row) => sum + row.bytes, 0);
    if (bytes <= REQUEST_BYTES)
      return step(
        band[0].top,
        left,
        band.map(({ row }) => row),
        bytes,
      );
    let column = left;
    return pack(band[0].row, entryBytes, REQUEST_BYTES).map((part) => {
      const start = column;
      column += part.length;
      return step(band[0].top, start, [part], rowBytes(part));
    });
  });
}
