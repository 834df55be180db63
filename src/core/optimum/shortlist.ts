/**
 * An optimal plan uses about one route for each place, out of perhaps a million. So the simplex is given a shortlist.
 * When it has done what it can, the whole table is priced, the few routes of each line that pay most are added, and it
 * goes on. Once no route pays, the plan is optimal for the table. A few rounds are usual.
 */
import { ARTIFICIAL } from "./arcs";
import { FEWEST_ROUTES } from "./coarse";
import type { Pricing } from "./flow";
import { Lines, MOST_FOUND } from "./lines";
import { Margins } from "./margins";
import type { Rounding } from "./rounding";
import type { Simplex } from "./simplex";
import type { Table } from "./table";

/** The most routes that a round adds from one line. */
const ADDED_PER_LINE = 4;

/** A shortlist is thinned when it has grown to twice this many routes for each node, or twice its first length. */
const KEPT_PER_NODE = 6;

/** A route nearly pays if it is as good as this share of the listed ones. */
const NEARLY_PAYING = 0.125;
const SAMPLE = 127;

export class Shortlist implements Pricing {
  readonly lines: Lines;
  readonly margins: Margins;

  private keptLength = 0;
  /** The lines that, in the last round, had more undecided routes than it could add. */
  private crowded: number[] = [];

  constructor(
    readonly table: Table,
    readonly simplex: Simplex,
    readonly rounding: Rounding,
  ) {
    this.lines = new Lines(table, rounding.unitsPerCost);
    this.margins = new Margins(table);
  }

  /** Lists up to `wanted` routes of a line, the least in value below `limit`. Returns how many it found. */
  listBest(node: number, limit: number, wanted: number): number {
    return this.listFound(node, this.lines.search(node, limit, wanted));
  }

  listPaying(): boolean {
    const { arcs, tree } = this.simplex;
    const { lines, margins } = this;
    const { prices, values } = lines;
    const { sources } = this.table.model;
    for (let node = 0; node < prices.length; node++) {
      prices[node] = node < sources ? -tree.potential[node] : tree.potential[node];
    }
    lines.notePrices();
    this.thin();

    // Undecided routes are gathered on the way, which saves another pass if this round proves to be the last.
    const reach = this.rounding.isExact ? 0 : this.rounding.decidedAt;
    // Once another round is certain, routes that nearly pay are added too, since it would soon want them.
    const widerReach = Math.max(reach, this.reducedCostAt(NEARLY_PAYING) + 0.5);
    const before = arcs.count;
    let somePays = false;
    this.crowded = [];
    const suspects = this.table.routes < FEWEST_ROUTES ? undefined : margins.suspects(prices, reach);
    if (!suspects) margins.remember(prices);
    for (const node of this.table.longSide) {
      const limit = prices[node] + (somePays ? widerReach : reach);
      const count = suspects
        ? lines.searchAmong(suspects.risen, suspects.counts[node], node, limit, ADDED_PER_LINE)
        : lines.search(node, limit, ADDED_PER_LINE);
      if (!suspects) margins.bounds[node] = Math.floor(lines.reached);
      this.listFound(node, count);
      if (count > 0 && values[0] < prices[node]) somePays = true;
      if (count === ADDED_PER_LINE) this.crowded.push(node);
    }
    arcs.scatter(before);
    return somePays;
  }

  listUndecided(): void {
    const { lines, table, simplex } = this;
    const before = simplex.arcs.count;
    for (const node of this.crowded) {
      const limit = lines.prices[node] + this.rounding.decidedAt;
      if (this.listBest(node, limit, MOST_FOUND) < MOST_FOUND) continue;
      for (const other of table.shortSide) if (lines.value(node, other) < limit) this.list(node, other);
    }
    simplex.arcs.scatter(before);
  }

  private listFound(node: number, count: number): number {
    for (let index = 0; index < count; index++) this.list(node, this.lines.found[index]);
    return count;
  }

  /** Gives the simplex the open route between two nodes, unless it has it already or the route can carry nothing. */
  private list(node: number, other: number): void {
    const { table, lines } = this;
    const route = table.routeBetween(node, other);
    if (lines.isTaken[route]) return;
    lines.isTaken[route] = 1;
    const capacity = table.capacity(route);
    if (capacity === 0) return;
    const cost = this.rounding.firstCost(route, table.model.costs[route]);
    this.simplex.arcs.add(Math.min(node, other), Math.max(node, other), route, cost, capacity);
  }

  /** The reduced cost that about this share of the listed routes stay below. */
  private reducedCostAt(share: number): number {
    const { simplex } = this;
    const { count } = simplex.arcs;
    if (count === 0) return 0;
    const sample = new Float64Array(SAMPLE).map((_, index) =>
      simplex.reducedCost(Math.floor((index * count) / SAMPLE)),
    );
    return sample.sort()[Math.floor(share * SAMPLE)];
  }

  /** Drops the empty routes that are furthest from paying. The length kept grows each time, so the rounds must end. */
  private thin(): void {
    const { simplex, table } = this;
    const { arcs } = simplex;
    this.keptLength ||= Math.max(KEPT_PER_NODE * table.root, arcs.count);
    if (arcs.count < 2 * this.keptLength) return;

    const limit = this.reducedCostAt(0.5);
    this.margins.forget();
    arcs.filter((slot) => {
      const label = arcs.label[slot];
      if (label < 0 || label >= table.routes) return label !== ARTIFICIAL;
      if (simplex.reducedCost(slot) > limit) this.lines.isTaken[label] = 0;
      return this.lines.isTaken[label] === 1;
    });
    this.keptLength = Math.max(1.1 * this.keptLength, arcs.count);
  }
}
