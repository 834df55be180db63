import type { SingleMethod, VogelMethod } from "../methods";
import type { Model } from "../model";
import { minus, type MValue, plus, withM } from "./big-m";
import type { LineRule, Nth } from "./line-picker";
import { leastCost } from "./minimum";
import type { Remainder } from "./remainder";
import { NONE } from "./shortlists";
import { Table } from "./table";

/** The four methods differ only in how they treat the dummy. */
export interface VogelRule {
  /** What a dummy cell does to the penalty of its row and column. */
  dummyCells: "count" | "cancel-the-penalty" | "are-left-out";
  dummyCost: "its-own" | "highest-real";
}

export const VOGEL_RULES: Record<VogelMethod, VogelRule> = {
  /** Reinfeld and Vogel (1958). */
  vam: { dummyCells: "count", dummyCost: "its-own" },
  /** Shimshak, Kaslik and Barclay (1981). */
  svam: { dummyCells: "cancel-the-penalty", dummyCost: "its-own" },
  /** Goyal (1984). The price steers the choice, and is no part of the total. */
  gvam: { dummyCells: "count", dummyCost: "highest-real" },
  /** Balakrishnan (1990). The dummy is left out of the penalty, but may still take the shipment. */
  mvam: { dummyCells: "are-left-out", dummyCost: "its-own" },
};

/** The method whose steps this one takes on a table. With no dummy, the four Vogels are the same. */
export const actsAs = (table: Table, method: SingleMethod): SingleMethod =>
  method in VOGEL_RULES && !table.dummy.includes(1) ? "vam" : method;

/** The table as the method prices it. */
export function vogelTable(model: Model, { dummyCost }: VogelRule): Table {
  const table = new Table(model);
  if (dummyCost === "its-own" || !table.dummy.includes(1)) return table;
  let highest = -Infinity;
  for (let row = 0; row < table.rows; row++) {
    for (let column = 0; column < table.columns; column++) {
      const cost = table.cost(row, column);
      if (cost > highest && cost < Infinity && !table.isDummyCell(row, column)) highest = cost;
    }
  }
  return highest === -Infinity ? table : new Table(model, highest);
}

/** Puts any cost, even M, below any penalty. */
const BELOW_PENALTIES: MValue = { m: -2, value: 0 };

/** The line with the largest penalty ranks highest. Where no line has one, the cheapest cell is taken. */
export function vogel({ table, open }: Remainder, { dummyCells }: VogelRule): LineRule {
  const dummies = [...table.dummy.keys()].filter((line) => table.dummy[line] === 1);
  const crossesDummy = (line: number): boolean =>
    dummies.some((dummy) => open[dummy] === 1 && table.isRow(dummy) !== table.isRow(line));

  /** The second-lowest open cost less the lowest. */
  function penalty(line: number, nth: Nth): MValue | null {
    if (dummyCells !== "count" && table.dummy[line] === 1) return null;
    if (dummyCells === "cancel-the-penalty" && crossesDummy(line)) return null;
    let lowest: number | undefined;
    for (let place = 0; ; place++) {
      const crossing = nth(line, place);
      if (crossing === NONE) return null;
      if (dummyCells === "are-left-out" && table.dummy[crossing] === 1) continue;
      if (lowest !== undefined) return minus(withM(table.costAt(line, crossing)), withM(lowest));
      lowest = table.costAt(line, crossing);
    }
  }

  const cheapest = leastCost(table);
  function withoutPenalty(line: number, nth: Nth): MValue | null {
    const rank = cheapest.rank(line, nth);
    return rank && plus(rank, BELOW_PENALTIES);
  }

  return { rank: (line, nth) => penalty(line, nth) ?? withoutPenalty(line, nth), margin: penalty };
}
