import { counted } from "../core/checks";
import { InputError } from "../core/errors";
import { LIMITS } from "../core/limits";
import { NAMESPACE } from "./catalogue";

/** Excel shows #BUSY! for ever over a huge result. */
export function checkSpill(cells: number): void {
  if (cells <= LIMITS.spilledCells) return;
  throw new InputError(
    `The result would fill ${counted(cells, "cell")}, and a formula may fill ${counted(LIMITS.spilledCells, "cell")}. ` +
      `Use ${NAMESPACE}.ROUTES, or the task pane.`,
  );
}

/** Excel shows null, NaN and Infinity as 0, so none may reach it. */
export function cellOf(value: number | string | null | undefined): number | string {
  if (typeof value === "number" && !Number.isFinite(value)) throw new Error(`a result was ${value}.`);
  return value ?? "";
}

/** A non-empty rectangle, padded with empty text. */
export function spillOf(rows: (number | string | null)[][]): (number | string)[][] {
  const width = rows.reduce((most, row) => Math.max(most, row.length), 1);
  checkSpill(width * rows.length);
  return (rows.length > 0 ? rows : [[]]).map((row) =>
    Array.from({ length: width }, (_, column) => cellOf(row[column])),
  );
}
