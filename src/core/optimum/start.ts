/** A table's first shortlist and first plan. Both only save time: the simplex reaches the optimum from any start. */
import { borrow } from "../scratch";
import { FEWEST_ROUTES } from "./coarse";
import { MOST_FOUND } from "./lines";
import { likeliestFirst } from "./ranking";
import type { Shortlist } from "./shortlist";
import type { Simplex } from "./simplex";

/** A line's first routes: a number for its side, and more in proportion to its amount. Found by trial. */
const ROUTES_PER_LONG_LINE = 5;
const ROUTES_PER_SKINNY_LINE = 3;
const ROUTES_PER_SHORT_LINE = 3;
const ROUTES_PER_MEAN_AMOUNT = 3;

/** Where routes have maxima, a line's first routes can carry this many times its amount. */
const ROOM_PER_AMOUNT = 2;

const LINES_REMEMBERED = 8;

/** What an unplaced unit is charged, step by step, in mean regrets. */
const PENALTIES = [1, 2, 4];

/** `estimate`, if there is one, holds a price for each node. */
export function start(shortlist: Shortlist, estimate: Float64Array | undefined, onBatch: () => void): void {
  const { table, simplex, lines, rounding } = shortlist;
  if (estimate) lines.prices.set(estimate.map((price) => price * rounding.unitsPerCost));
  lines.notePrices();
  const amounts = table.supplies.map(Math.abs);
  for (const node of listCheapest(shortlist, estimate !== undefined)) amounts[node] = 0;
  simplex.arcs.scatter(0);
  const { regrets, least, meanRegret } = regretsOf(shortlist);
  const order = likeliestFirst(simplex.arcs, amounts, regrets);
  for (let index = 0; index < order.length; index++) shipIfUnplaced(simplex, order[index]);
  if (!estimate && table.routes >= FEWEST_ROUTES && order.length > 0) {
    for (const times of PENALTIES) improveAtPenalty(shortlist, Math.ceil(least / 2 + times * meanRegret), onBatch);
  }

  const listed = simplex.arcs.count;
  shipTheRest(shortlist);
  listSlack(shortlist);
  simplex.arcs.scatter(listed);
}

/**
 * Lists a few routes in each line of the long side, then tops up the lines of the short side that got too few. Returns
 * the nodes that, at the estimated prices, are better off shipping nothing.
 */
function listCheapest(shortlist: Shortlist, hasPrices: boolean): number[] {
  const { table, lines, simplex, rounding } = shortlist;
  const { supplies, longSide, shortSide } = table;
  const { arcs } = simplex;
  const routesPerUnit = (ROUTES_PER_MEAN_AMOUNT * shortSide.length) / (table.totalOf(shortSide) + 1);
  const least = table.isSkinny ? ROUTES_PER_SKINNY_LINE : ROUTES_PER_LONG_LINE;
  arcs.reserve((least + 1) * table.root + (2 * ROUTES_PER_MEAN_AMOUNT + ROUTES_PER_SHORT_LINE) * shortSide.length);

  const routes = borrow(Int32Array, table.root);
  const room = borrow(Float64Array, table.root);
  const listBest = (node: number, limit: number, wanted: number): number => {
    const first = arcs.count;
    const count = shortlist.listBest(node, limit, wanted);
    for (let slot = first; slot < arcs.count; slot++) {
      routes[arcs.tail[slot]]++;
      routes[arcs.head[slot]]++;
      room[arcs.tail[slot]] += arcs.capacity[slot];
      room[arcs.head[slot]] += arcs.capacity[slot];
    }
    return count;
  };

  // How far above their own prices the last few lines had to look. A search that looks that far first is twice as fast.
  const reaches = new Float64Array(LINES_REMEMBERED).fill(Infinity);
  let searches = 0;

  /** Gives a line its share of routes, and more while their maxima leave too little room. Returns the least value. */
  const fill = (node: number, base: number): number => {
    const amount = Math.abs(supplies[node]);
    const wanted = Math.min(base + routesPerUnit * amount - routes[node], MOST_FOUND) | 0;
    let best = Infinity;
    if (wanted > 0) {
      const reach = table.routes < FEWEST_ROUTES ? Infinity : greatest(reaches);
      const near = reach < Infinity ? listBest(node, lines.prices[node] + reach + 1, wanted) : 0;
      if (near > 0) best = lines.values[0];
      const last = near === wanted ? near : listBest(node, Infinity, wanted - near);
      if (last > 0) reaches[searches++ % reaches.length] = lines.values[last - 1] - lines.prices[node];
      if (near + last === 0) return best;
      if (near === 0) best = lines.values[0];
    }
    while (room[node] < ROOM_PER_AMOUNT * amount && listBest(node, Infinity, Math.min(routes[node] + 4, MOST_FOUND))) {
      best = Math.min(best, lines.values[0]);
    }
    return best;
  };

  const idle: number[] = [];
  for (const node of longSide) {
    const best = fill(node, least);
    if (!hasPrices) shortlist.margins.bounds[node] = lines.reached;
    const slackCost = table.isBalanced ? Infinity : table.slackCosts[node] * rounding.unitsPerCost;
    if (hasPrices && best < Infinity) lines.prices[node] = Math.min(best, slackCost);
    if (hasPrices && best > slackCost) idle.push(node);
  }
  reaches.fill(Infinity);
  for (const node of shortSide) fill(node, ROUTES_PER_SHORT_LINE);
  return idle;
}

function greatest(values: Float64Array): number {
  let most = -Infinity;
  for (let index = 0; index < values.length; index++) most = Math.max(most, values[index]);
  return most;
}

/** How much dearer each listed route is than the cheapest, at the present prices, relative to the mean of that. */
function regretsOf(shortlist: Shortlist): { regrets: Float64Array; least: number; meanRegret: number } {
  const { tail, head, cost, count } = shortlist.simplex.arcs;
  const { prices } = shortlist.lines;
  const reduced = borrow(Float64Array, count);
  let least = Infinity;
  let total = 0;
  for (let slot = 0; slot < count; slot++) {
    reduced[slot] = cost[slot] - prices[tail[slot]] - prices[head[slot]];
    if (reduced[slot] < least) least = reduced[slot];
    total += reduced[slot];
  }
  const meanRegret = Math.max(total / count - least, 1);
  for (let slot = 0; slot < count; slot++) reduced[slot] = (reduced[slot] - least) / meanRegret;
  return { regrets: reduced, least, meanRegret };
}

/**
 * Optimises while an unplaced unit costs only `penalty` at each end. The tree then stays in many small parts, whose
 * cycles are short. It pays only where costs have no pattern, so that the listed routes can carry nearly everything.
 */
function improveAtPenalty({ simplex, table }: Shortlist, penalty: number, onBatch: () => void): void {
  const { tree } = simplex;
  if (tree.priceUnplaced((node, sign) => sign * (table.supplies[node] ? penalty : Infinity))) simplex.optimise(onBatch);
  tree.priceUnplaced((_, sign) => sign * Infinity);
}

/** Between two nodes that still hang from the root, a pivot ships all that it can. */
function shipIfUnplaced(simplex: Simplex, slot: number): void {
  const { arcs, tree } = simplex;
  if (tree.unplaced(arcs.tail[slot]) > 0 && tree.unplaced(arcs.head[slot]) < 0) simplex.pivotIfItPays(slot);
}

/** Ships what is left on the cheapest routes of the whole table, so that no artificial arc distorts the prices. */
function shipTheRest(shortlist: Shortlist): void {
  const { table, lines, simplex } = shortlist;
  const { arcs, tree } = simplex;
  let open = table.shortSide.length;
  const closeIfPlaced = (node: number): void => {
    if (tree.unplaced(node) !== 0 || lines.prices[node] === -Infinity) return;
    lines.prices[node] = -Infinity;
    open--;
  };
  table.shortSide.forEach(closeIfPlaced);
  for (const node of table.longSide) {
    while (open > 0 && tree.unplaced(node) !== 0) {
      const first = arcs.count;
      const count = shortlist.listBest(node, Infinity, 2);
      if (count === 0) break;
      for (let slot = first; slot < arcs.count; slot++) shipIfUnplaced(simplex, slot);
      for (let index = 0; index < count; index++) closeIfPlaced(lines.found[index]);
    }
  }
}

function listSlack({ table, simplex, rounding }: Shortlist): void {
  for (let node = 0; node < table.root; node++) {
    const slot = table.listSlack(node, simplex.arcs, rounding);
    if (slot >= 0 && simplex.tree.parent[node] === table.root) simplex.pivotIfItPays(slot);
  }
}
