import type { Candidate, Picker } from "./picker";
import type { Remainder } from "./remainder";

/** The top-left open cell, whatever it costs. */
export function northWest({ table, open }: Remainder): Picker {
  let row = 0;
  let column = 0;
  const preferred = (): Candidate => {
    while (open[row] === 0) row++;
    while (open[table.rows + column] === 0) column++;
    return { row, column, line: row };
  };
  return { preferred, candidates: () => [preferred()], margin: () => null, shipped: () => {} };
}
