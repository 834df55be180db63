/**
 * A network as a table, by the buffer method (Orden, 1956). A place that both receives and sends has a row and a column,
 * each with a buffer added to its amount. What does not pass through it stays in its own cell, at no cost.
 *
 * `network/as-table.ts` is for solving: it takes only direct routes, but of any number, and gives the flows back. This
 * is for showing: it takes hubs and parallel routes too, in a small table, and says how each cell was made.
 */
import { sum } from "../decimals";
import { InputError } from "../errors";
import { nodeName } from "../network/model";
import type { Network, Place } from "../network/network";
import { solveNetwork } from "../network/solve";
import { hasPlan, type Problem, signOf } from "../problem";
import { solve } from "../solve";
import { cellsOf } from "./basis";
import { type Leg, type Legs, legsOf } from "./legs";
import type { Twists } from "./steps";
import { tidySum } from "./units";

const hasLimits = ({ min, max }: Leg): boolean => min > 0 || max < Infinity;

/** Where every route costs something and nothing is charged, no plan gains by passing goods to or from the dummy. */
function dummyIsHarmless(network: Network, { legs, goal }: Legs): boolean {
  const charged = network.nodes.some(
    ({ surplusCost, shortageCost }) => surplusCost !== undefined || shortageCost !== undefined,
  );
  return !charged && goal === "min" && legs.every(({ value, min }) => value > 0 && min === 0);
}

/**
 * The dummy may stand in for a place's own amount, but not for what passes through it. So a place that has both becomes
 * a hub, with its own amount at a place beside it.
 */
function withOwnAmountsApart(network: Network, { senders, receivers }: Legs): Network {
  const excess = Math.sign(tidySum(network.nodes.map(({ supply }) => supply)));
  const routes = [...network.routes];
  const nodes = network.nodes.flatMap((place, node): Place[] => {
    const { name, supply, unitCost, limit, ...terms } = place;
    const relays = (supply > 0 ? receivers : senders).has(node);
    if (excess === 0 || Math.sign(supply) !== excess || !relays) return [place];
    const own = `${name.trim()} (own ${supply > 0 ? "supply" : "demand"})`;
    routes.push(supply > 0 ? { from: own, to: name, cost: 0 } : { from: name, to: own, cost: 0 });
    return [
      { name, supply: 0, unitCost, limit },
      { ...terms, name: own, supply },
    ];
  });
  return { ...network, nodes, routes };
}

export function networkTable(
  asked: Network,
  checkSize: (rows: number, columns: number) => void,
): { problem: Problem; twists: Twists } {
  const given = legsOf(asked);
  const harmless = dummyIsHarmless(asked, given);
  const network = harmless ? asked : withOwnAmountsApart(asked, given);
  const { nodes, shipping } = network;
  const { legs, goal, priced, senders, receivers } = harmless ? given : legsOf(network);
  const rows = [...nodes.keys()].filter((node) => nodes[node].supply > 0 || senders.has(node));
  const columns = [...nodes.keys()].filter((node) => nodes[node].supply < 0 || receivers.has(node));
  checkSize(rows.length, columns.length);
  // Books list the places that goods pass through after the sources, and before the destinations.
  const passes = (node: number): number => Number(rows.includes(node) && columns.includes(node));
  const stage = (node: number): number => -Math.sign(nodes[node].supply) * (2 - passes(node));
  for (const side of [rows, columns]) side.sort((a, b) => stage(a) - stage(b));

  const grid = rows.map((from) => columns.map((to) => bestLeg(legs, from, to, signOf({ goal }))));
  const { supply, demand, buffers, amount } = amountsOf(nodes, passes);
  const problem: Problem = {
    costs: grid.map((line, row) =>
      line.map((leg, column) => (rows[row] === columns[column] ? 0 : (leg?.value ?? null))),
    ),
    supply: rows.map((node) => supply[node]),
    demand: columns.map((node) => demand[node]),
    goal,
    shipping,
    minima: grid.map((line) => line.map((leg) => leg?.min ?? null)),
    maxima: grid.map((line) => line.map((leg) => leg?.max ?? null)),
    sourceNames: rows.map((node) => nodeName(network, node)),
    destinationNames: columns.map((node) => nodeName(network, node)),
  };
  // A hub keeps nothing, and makes nothing.
  if (!harmless) {
    const charge = (applies: boolean, cost: number | null = 0): number | null => (applies ? cost : null);
    problem.surplusCost = rows.map((node) => charge(nodes[node].supply > 0, nodes[node].surplusCost));
    problem.shortageCost = columns.map((node) => charge(nodes[node].supply < 0, nodes[node].shortageCost));
  }
  checkSameOptimum(asked, problem);

  const cells = cellsOf({ rows: rows.length, columns: columns.length });
  const own = cells.flatMap(({ row, column }) =>
    rows[row] === columns[column] ? { row, column, amount: buffers[rows[row]] } : [],
  );
  const parts = cells.flatMap((cell) => {
    const found = grid[cell.row][cell.column]?.parts ?? [];
    return found.length > 1 ? { ...cell, parts: found } : [];
  });
  return {
    problem,
    twists: { ...(parts.length > 0 && { parts, priced }), ...(own.length > 0 && { buffer: { amount, cells: own } }) },
  };
}

/** Of several routes between two places, only the best is ever used, unless they have limits. */
function bestLeg(legs: Leg[], from: number, to: number, sign: number): Leg | undefined {
  const parallel = legs.filter((leg) => leg.from === from && leg.to === to && from !== to);
  if (parallel.length > 1 && parallel.some(hasLimits)) {
    throw new InputError(
      "A table has one cell for two places, and here two routes with limits join the same two. It can still be solved.",
    );
  }
  return parallel.sort((a, b) => sign * (a.value - b.value))[0];
}

/** For each place, the amount of its row and of its column. A limit on what leaves it cuts its buffer first. */
function amountsOf(
  nodes: Place[],
  passes: (node: number) => number,
): Record<"supply" | "demand" | "buffers", number[]> & { amount: number } {
  const needs = nodes.map(({ supply }) => Math.max(-supply, 0));
  const has = nodes.map(({ supply }) => (supply === Infinity ? tidySum(needs) : Math.max(supply, 0)));
  const amount = tidySum(sum(has) > sum(needs) ? has : needs);
  const own = nodes.map(({ limit = Infinity }, node) => Math.min(has[node], limit));
  const buffers = nodes.map(
    ({ limit = Infinity }, node) => passes(node) * Math.min(amount, tidySum([limit, -own[node]])),
  );
  return {
    supply: own.map((each, node) => tidySum([each, buffers[node]])),
    demand: needs.map((each, node) => tidySum([each, buffers[node]])),
    buffers,
    amount,
  };
}

/** A few networks have no table: one with a loop that pays, say, which may carry more than any buffer. */
function checkSameOptimum(network: Network, problem: Problem): void {
  const wanted = solveNetwork(network);
  if (!hasPlan(wanted)) throw new InputError(wanted.reason);
  const found = problem.supply.length * problem.demand.length > 0 ? solve(problem) : undefined;
  if (found && hasPlan(found) && Math.abs(found.total - wanted.total) <= 1e-9 * Math.abs(wanted.total)) return;
  throw new InputError("This network cannot be written as one table with the same optimum. It can still be solved.");
}
