import { minus, type MValue, withM, ZERO } from "./big-m";
import type { LineRule } from "./line-picker";
import type { Table } from "./table";

/** The cheapest cell of the whole table: the row with the lowest cost ranks highest. */
export const leastCost = (table: Table): LineRule => ({
  rank: (line, nth) => (table.isRow(line) ? minus(ZERO, withM(table.costAt(line, nth(line, 0)))) : null),
});

/** Counted in M, so that no tolerance on costs can make two lines tie. */
const earliest = (line: number): MValue => ({ m: -line, value: 0 });

export const rowMinimum = (table: Table): LineRule => ({ rank: (line) => (table.isRow(line) ? earliest(line) : null) });

export const columnMinimum = (table: Table): LineRule => ({
  rank: (line) => (table.isRow(line) ? null : earliest(line)),
});
