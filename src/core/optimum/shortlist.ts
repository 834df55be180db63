import { ARTIFICIAL } from "./arcs";
import type { Pricing } from "./flow";
import type { Rounding } from "./rounding";
import type { Simplex } from "./simplex";
import type { Table } from "./table";

export const TUNE2 = { first: 8, more: 4, keep: 6, rounds: 0 };

/** Gives the simplex only the routes of a table that are likely to matter, and prices the rest. */
export class Shortlist implements Pricing {
  /** For each route: whether the simplex has it. */
  readonly isListed: Uint8Array;
  /** The best routes of the row in hand, best first. */
  readonly bestValue = new Float64Array(64);
  readonly bestDestination = new Int32Array(64);
  private round = 0;

  constructor(
    readonly table: Table,
    readonly simplex: Simplex,
    readonly rounding: Rounding,
  ) {
    this.isListed = new Uint8Array(table.routes);
  }

  /** Gives the simplex an open route. Returns its slot, or -1 if it is listed already or can carry nothing. */
  list(source: number, destination: number): number {
    const { sources, destinations, costs } = this.table.model;
    const route = source * destinations + destination;
    if (this.isListed[route]) return -1;
    this.isListed[route] = 1;
    const capacity = this.table.capacity(route);
    if (capacity === 0) return -1;
    const cost = this.rounding.firstCost(route, costs[route]);
    return this.simplex.arcs.add(source, sources + destination, route, cost, capacity);
  }

  listPaying(): number {
    TUNE2.rounds++;
    const { sources } = this.table.model;
    const { arcs, tree } = this.simplex;
    this.prune();
    const before = arcs.count;
    const prices = tree.potential.subarray(sources);
    let found = 0;
    this.round++;
    for (let source = 0; source < sources; source++) {
      const count = this.findBest(source, prices, -0.5 - tree.potential[source], TUNE2.more);
      for (let index = 0; index < count; index++) this.list(source, this.bestDestination[index]);
      found += count;
    }
    arcs.scatter(before);
    return found;
  }

  listBelow(limit: number): void {
    const { sources, destinations, costs } = this.table.model;
    const { arcs, tree } = this.simplex;
    const { potential } = tree;
    const { unitsPerCost } = this.rounding;
    const before = arcs.count;
    for (let source = 0; source < sources; source++) {
      const start = source * destinations;
      const rowLimit = limit - potential[source];
      for (let destination = 0; destination < destinations; destination++) {
        const value = costs[start + destination] * unitsPerCost - potential[sources + destination];
        if (value < rowLimit) this.list(source, destination);
      }
    }
    arcs.scatter(before);
  }

  /** Finds up to `wanted` unlisted routes of a row with the least cost less price, below `limit`. Returns how many. */
  findBest(source: number, prices: Float64Array, limit: number, wanted: number): number {
    const { destinations, costs } = this.table.model;
    const { bestValue, bestDestination, isListed } = this;
    const { unitsPerCost } = this.rounding;
    const start = source * destinations;
    const first = Math.floor((((source + this.round * 7) * 0.6180339887) % 1) * destinations);
    let count = 0;
    for (let part = 0; part < 2; part++) {
      const end = part === 0 ? destinations : first;
      for (let destination = part === 0 ? first : 0; destination < end; destination++) {
        const value = costs[start + destination] * unitsPerCost - prices[destination];
        if (value >= limit || isListed[start + destination]) continue;
        let place = count < wanted ? count++ : wanted - 1;
        for (; place > 0 && bestValue[place - 1] > value; place--) {
          bestValue[place] = bestValue[place - 1];
          bestDestination[place] = bestDestination[place - 1];
        }
        bestValue[place] = value;
        bestDestination[place] = destination;
        if (count === wanted) limit = bestValue[wanted - 1];
      }
    }
    return count;
  }

  private prune(): void {
    const { arcs } = this.simplex;
    const keep = TUNE2.keep * this.table.root;
    if (arcs.count < 1.3 * keep || this.round > 200) return;
    const sample = Float64Array.from({ length: 255 }, (_, index) =>
      this.simplex.reducedCost(Math.floor((index * arcs.count) / 255)),
    );
    const limit = sample.sort()[Math.floor((255 * keep) / arcs.count)];
    arcs.filter((slot) => {
      const label = arcs.label[slot];
      if (label < 0 || label >= this.table.routes) return label !== ARTIFICIAL;
      if (this.simplex.reducedCost(slot) <= limit) return true;
      this.isListed[label] = 0;
      return false;
    });
  }
}
