/**
 * Spares most of a pass over the table. A full search of a line shows that none of the routes that it left has a value
 * below some bound. Later, a route's value is lower only by what the price of its far end has risen since. So only the
 * far ends that have risen by more than the line's margin need another look. All these numbers are whole, and exact.
 */
import { borrow } from "../scratch";
import type { Table } from "./table";

/** Picking routes out is slower than reading them in order, so it must leave out most of them. Found by trial. */
const MOST_PICKED = 0.15;

export class Margins {
  /** For each line of the long side, at the prices that were last remembered. At first those are 0. */
  readonly bounds: Float64Array;

  private readonly remembered: Float64Array;

  constructor(private readonly table: Table) {
    this.bounds = borrow(Float64Array, table.root, true).fill(-Infinity);
    this.remembered = borrow(Float64Array, table.root);
  }

  /** Call before a full search of every line, and then set each line's bound. */
  remember(prices: Float64Array): void {
    this.remembered.set(prices);
  }

  /** Call when routes are taken off the shortlist. */
  forget(): void {
    this.bounds.fill(-Infinity);
  }

  /**
   * The short side, by how much its prices have risen, and for each line how many of those may give it a reduced cost
   * below `reach`. Nothing if they are too many.
   */
  suspects(prices: Float64Array, reach: number): { risen: Int32Array; counts: Int32Array } | undefined {
    const { longSide, shortSide, root, routes } = this.table;
    const { bounds, remembered } = this;
    const rises = prices.map((price, node) => price - remembered[node]);
    const risen = shortSide.slice().sort((a, b) => rises[b] - rises[a]);
    const counts = new Int32Array(root);
    let total = 0;
    for (let at = 0; at < longSide.length; at++) {
      const node = longSide[at];
      total += counts[node] = countAbove(risen, rises, bounds[node] - prices[node] - reach);
    }
    return total < MOST_PICKED * routes ? { risen, counts } : undefined;
  }
}

/** How many of `nodes`, which are in falling order of `values`, have a value above `limit`. */
function countAbove(nodes: Int32Array, values: Float64Array, limit: number): number {
  let low = 0;
  for (let high = nodes.length; low < high;) {
    const middle = (low + high) >> 1;
    if (values[nodes[middle]] > limit) low = middle + 1;
    else high = middle;
  }
  return low;
}
