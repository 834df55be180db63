/**
 * Real costs have a pattern: distances, zones, a dear plant. There the cheapest routes mislead, for a crowded region
 * must send its goods far. So like lines are merged, the much smaller table is solved, and its prices steer the first
 * shortlist (after Mérigot, 2011, and Schmitzer, 2016). They are only a guess: a poor one costs time, never the optimum.
 */
import { sum } from "../decimals";
import type { Model } from "../model";
import { borrow } from "../scratch";
import { groupLines, hasPattern, type CostBetween, type Group } from "./groups";
import type { Outcome } from "./minimise";
import { costCeiling } from "./rounding";
import { Table } from "./table";

/** Smaller tables take no short cuts. Those would change which of several optimal plans a saved formula gives. */
export const FEWEST_ROUTES = 10_000;

/** The most lines in a group. A skinny table keeps its short side whole, and merges more of the long one. */
const GROUP_SIZE = 7;
const SKINNY_GROUP_SIZE = 16;

/** A price for each node, as a scaled cost; nothing for a table that is small or has no pattern. */
export function estimatePrices(table: Table, solve: (table: Table) => Outcome): Float64Array | undefined {
  const { model, isSkinny } = table;
  if (table.routes < FEWEST_ROUTES) return undefined;
  const [long, short] = [table.longSide, table.shortSide].map((side) => side.filter((node) => table.supplies[node]));
  if (long.length * short.length < FEWEST_ROUTES) return undefined;

  // The coarse table has whole costs, and always a plan: what is closed, or must be met, is merely twice the dearest.
  const forbidden = costCeiling(table.longestCycle) / 2;
  // A power of two, so that costs that tie still do.
  const scale = 2 ** Math.floor(Math.log2(forbidden / 2 / model.largestCost));
  if (!Number.isFinite(scale)) return undefined;
  const coarsened = (cost: number): number => Math.min(Math.floor(cost * scale), forbidden);
  const cost: CostBetween = (node, other) => coarsened(model.costs[table.routeBetween(node, other)]);
  if (!isSkinny && !hasPattern(long, short, cost) && !hasPattern(short, long, cost)) return undefined;

  const longGroups = groupLines(long, short, cost, isSkinny ? SKINNY_GROUP_SIZE : GROUP_SIZE);
  const shortGroups = groupLines(short, long, cost, isSkinny ? 1 : GROUP_SIZE);
  const isLongInRows = long[0] < model.sources;
  const [rows, columns] = isLongInRows ? [longGroups, shortGroups] : [shortGroups, longGroups];
  const { potential } = solve(new Table(merged(table, rows, columns, coarsened))).simplex.tree;

  // Each place on the short side is worth what its cheapest route to a group's typical member makes it.
  const prices = new Float64Array(table.root);
  for (const node of table.shortSide) prices[node] = table.isBalanced ? Infinity : table.slackCosts[node];
  longGroups.forEach(({ typical, members }, index) => {
    const price = isLongInRows ? -potential[index] : potential[rows.length + index];
    lowerPrices(table, typical, price / scale, prices);
    for (let at = 0; at < members.length; at++) prices[members[at]] = price / scale;
  });
  // Routes often tie at these prices. Zones of identical lines do best with any of the tied routes, but places along a
  // road with the nearest, which slightly smaller prices favour.
  const hasZones = long.length > longGroups.length * (isSkinny ? SKINNY_GROUP_SIZE : GROUP_SIZE);
  const shrink = hasZones ? 1 : 1 - 2 ** -16;
  return prices.map((price) => (Number.isFinite(price) ? price * shrink : 0));
}

/** A model with a line for each group: the costs of its typical member, and the amounts of all. */
function merged(table: Table, rows: Group[], columns: Group[], coarsened: (cost: number) => number): Model {
  const costs = borrow(Float64Array, rows.length * columns.length);
  const typicals = Int32Array.from(columns, ({ typical }) => typical);
  for (let row = 0, route = 0; row < rows.length; row++) {
    const origin = table.routeBetween(rows[row].typical, table.model.sources) - table.model.sources;
    for (let column = 0; column < typicals.length; column++)
      costs[route++] = table.model.costs[origin + typicals[column]];
  }
  for (let route = 0; route < costs.length; route++) costs[route] = coarsened(costs[route]);
  const amounts = (groups: Group[]): Float64Array =>
    new Float64Array(groups.map(({ members }) => table.totalOf(members)));
  const charges = (groups: Group[]): Float64Array =>
    new Float64Array(groups.map(({ typical }) => coarsened(table.slackCosts[typical])));
  const [supply, demand] = [amounts(rows), amounts(columns)];
  return {
    problem: table.model.problem,
    sources: rows.length,
    destinations: columns.length,
    costs,
    lowestCost: coarsened(table.model.lowestCost),
    largestCost: coarsened(Infinity),
    supply,
    demand,
    shortageCost: charges(columns),
    surplusCost: charges(rows),
    maxima: undefined,
    minima: new Map(),
    costScale: 1,
    costTolerance: 0,
    amountScale: 1,
    amountTolerance: 0,
    excess: sum(supply) - sum(demand),
  };
}

/** Lowers the prices of the short side until no route of this line, at this price, pays. */
function lowerPrices(table: Table, node: number, price: number, prices: Float64Array): void {
  const { sources, destinations, costs } = table.model;
  const first = table.shortSide[0];
  const end = first + table.shortSide.length;
  const stride = node < sources ? 1 : destinations;
  for (let other = first, route = table.routeBetween(node, first); other < end; other++, route += stride) {
    const value = costs[route] - price;
    if (value < prices[other]) prices[other] = value;
  }
}
