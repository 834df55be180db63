import { borrow } from "../scratch";
import type { Table } from "./table";

/** The most routes that one search can return. */
export const MOST_FOUND = 48;

/** The `index`th of a sequence of whole numbers that spreads evenly below `length`: multiples of the golden ratio. */
export function evenlySpread(index: number, length: number): number {
  const turns = index * 0.618033988749895;
  return ((turns - Math.floor(turns)) * length) | 0;
}

/**
 * Searches the lines of a table for cheap routes. A line is a source's row or a destination's column, and goes by its
 * node. Each node has a price, and a route's reduced cost is its cost less the prices of its two ends.
 */
export class Lines {
  readonly prices: Float64Array;
  /** For each route: whether searches pass over it. */
  readonly isTaken: Uint8Array;
  /** The result of the last search, cheapest first: the node at each route's far end, and the route's value. */
  readonly found = new Int32Array(MOST_FOUND);
  readonly values = new Float64Array(MOST_FOUND);
  /** No route that the last search left has a value below this. */
  reached = -Infinity;

  /** No value in a line of the long side is below this, so a search that has got there can stop. */
  private floor = -Infinity;
  private searches = 0;

  /** Costs are multiplied by `unitsPerCost` as they are read. */
  constructor(
    private readonly table: Table,
    private readonly unitsPerCost: number,
  ) {
    this.prices = borrow(Float64Array, table.root);
    this.isTaken = borrow(Uint8Array, table.routes);
  }

  /** Call when prices of the short side have risen. */
  notePrices(): void {
    const { shortSide, model } = this.table;
    let highest = -Infinity;
    for (const node of shortSide) highest = Math.max(highest, this.prices[node]);
    this.floor = Math.floor(model.lowestCost * this.unitsPerCost) - highest;
  }

  /** The cost of a route, in whole units, less the price of its far end. */
  value(node: number, other: number): number {
    return (
      Math.ceil(this.table.model.costs[this.table.routeBetween(node, other)] * this.unitsPerCost) - this.prices[other]
    );
  }

  /** Finds the `wanted` least values below `limit` in a line. Returns how many it found. */
  search(node: number, limit: number, wanted: number): number {
    const { sources, destinations, costs } = this.table.model;
    const { prices, isTaken, unitsPerCost } = this;
    const isRow = node < sources;
    const first = isRow ? sources : 0;
    const length = isRow ? destinations : sources;
    const stride = isRow ? 1 : destinations;
    // The route to the node `other` is at `origin + other * stride`.
    const origin = isRow ? node * destinations - sources : node - sources;
    // Each search begins at another place, so that tied lines do not all pick the same routes.
    const begin = first + evenlySpread(this.searches++, length);

    let count = 0;
    let other = begin;
    let end = first + length;
    const floor = first === this.table.shortSide[0] ? this.floor : -Infinity;
    while (limit > floor) {
      other = nextBelow(costs, origin, stride, unitsPerCost, prices, other, end, limit);
      if (other === end) {
        if (end === begin) break;
        other = first;
        end = begin;
        continue;
      }
      const route = origin + other * stride;
      const value = Math.ceil(costs[route] * unitsPerCost) - prices[other];
      if (value < limit && isTaken[route] === 0) {
        this.insert(other, value, count < wanted ? count++ : wanted - 1);
        if (count === wanted) limit = this.values[wanted - 1];
      }
      other++;
    }
    this.reached = limit;
    return count;
  }

  /** The same, among the routes to the first `length` of `others`. */
  searchAmong(others: Int32Array, length: number, node: number, limit: number, wanted: number): number {
    const { sources, destinations, costs } = this.table.model;
    const { prices, isTaken, unitsPerCost } = this;
    const stride = node < sources ? 1 : destinations;
    const origin = node < sources ? node * destinations - sources : node - sources;
    let count = 0;
    for (let at = 0; at < length && limit > this.floor; at++) {
      const other = others[at];
      const route = origin + other * stride;
      const value = Math.ceil(costs[route] * unitsPerCost) - prices[other];
      if (value >= limit || isTaken[route] === 1) continue;
      this.insert(other, value, count < wanted ? count++ : wanted - 1);
      if (count === wanted) limit = this.values[wanted - 1];
    }
    return count;
  }

  /** Puts a route among those found, in order, at `place` or before. */
  private insert(other: number, value: number, place: number): void {
    const { found, values } = this;
    for (; place > 0 && values[place - 1] > value; place--) {
      values[place] = values[place - 1];
      found[place] = found[place - 1];
    }
    values[place] = value;
    found[place] = other;
  }
}

/**
 * The first node from `from` on whose value may be below `limit`, or `end`. Four at a time is nearly twice as fast, and
 * each `| 0` spares a check for overflow.
 */
function nextBelow(
  costs: Float64Array,
  origin: number,
  stride: number,
  unitsPerCost: number,
  prices: Float64Array,
  from: number,
  end: number,
  limit: number,
): number {
  let other = from | 0;
  let route = (origin + from * stride) | 0;
  for (const last = (end - 3) | 0; other < last; other = (other + 4) | 0) {
    if (costs[route] * unitsPerCost - prices[other] < limit) return other;
    if (costs[(route = (route + stride) | 0)] * unitsPerCost - prices[(other + 1) | 0] < limit) return other + 1;
    if (costs[(route = (route + stride) | 0)] * unitsPerCost - prices[(other + 2) | 0] < limit) return other + 2;
    if (costs[(route = (route + stride) | 0)] * unitsPerCost - prices[(other + 3) | 0] < limit) return other + 3;
    route = (route + stride) | 0;
  }
  for (; other < end; other++, route += stride) {
    if (costs[route] * unitsPerCost - prices[other] < limit) break;
  }
  return other;
}
