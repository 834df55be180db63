import type { TieRule } from "../methods";
import type { Model } from "../model";
import { compare, compareM, type MValue } from "./big-m";
import type { Cell } from "./table";

/** A cell that a method could fill next. */
export interface Candidate extends Cell {
  /** The line that it was picked from. */
  line: number;
}

/** The part of a starting method that says where to ship next. It reads a `Remainder`, which its caller changes. */
export interface Picker {
  /** The candidate that the tie rule takes. This is the fast path, and never lists the others. */
  preferred(): Candidate;
  /** Every candidate, in the order that `choices` counts them. A cell may come twice: from its row and its column. */
  candidates(): Candidate[];
  /** What a student writes beside an open line: Vogel's penalty, or Russell's u or v. */
  margin(line: number): MValue | null;
  /** Hears of each shipment, once it is made. */
  shipped(cell: Cell, closed: number[]): void;
}

/** A line's bid to supply the next cell. */
export interface Offer {
  line: number;
  /** The highest rank wins, and offers of equal rank are the ties. */
  rank: MValue;
  cost: number;
  amount: number;
  /** Its place in the list of candidates. */
  order: number;
}

/** Gives a comparison that is negative where the first offer wins. */
export function offerOrder({ costTolerance, amountTolerance }: Model, ties: TieRule): (a: Offer, b: Offer) => number {
  const cheaper = (a: Offer, b: Offer): number => compare(a.cost, b.cost, costTolerance);
  const larger = (a: Offer, b: Offer): number => compare(b.amount, a.amount, amountTolerance);
  return (a, b) => {
    const higher = compareM(b.rank, a.rank, costTolerance);
    if (higher !== 0) return higher;
    if (ties === "cheapest") return cheaper(a, b) || larger(a, b) || a.order - b.order;
    if (ties === "largest") return larger(a, b) || cheaper(a, b) || a.order - b.order;
    return a.order - b.order;
  };
}
