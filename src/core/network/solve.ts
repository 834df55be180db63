import { spoken } from "../decimals";
import type { Simplex } from "../optimum/simplex";
import { totalOf, trueAmount, type Charge } from "../scales";
import { explainClosedMinimum, explainUnplaced } from "./cause";
import { Graph } from "./graph";
import { nodeName, toNetworkModel, type NetworkModel } from "./model";
import type { Network, NetworkSolution } from "./network";

/** The most places of a cycle that a sentence names. */
const PLACES_NAMED = 8;

/**
 * Finds the optimal flows over a list of routes, with hubs, parallel routes and limits. Malformed input throws an
 * `InputError`; a network with no plan, or with no best plan, is a status.
 */
export function solveNetwork(network: Network): NetworkSolution {
  const model = toNetworkModel(network);
  const closedMinimum = explainClosedMinimum(model);
  if (closedMinimum) return { ...noPlan(model, "infeasible"), ...closedMinimum };

  const graph = new Graph(model);
  const outcome = graph.minimise();
  if (outcome.status === "optimal") return toNetworkSolution(graph, outcome.simplex);

  // A cycle that pays matters only if there is a plan to add it to. With every route free, no cycle hides that.
  const cycle = outcome.simplex.endlessCycle;
  const costs = model.costs.map((cost) => (cost === Infinity ? cost : 0));
  const freeGraph = cycle ? new Graph({ ...model, costs, largestCost: 0, costTolerance: 0 }) : graph;
  const { status, simplex } = cycle ? freeGraph.minimise() : outcome;
  if (cycle && status === "optimal") return unbounded(model, cycle);
  return { ...noPlan(model, "infeasible"), ...explainUnplaced(freeGraph, simplex) };
}

function toNetworkSolution({ model, routes, unit }: Graph, simplex: Simplex): NetworkSolution {
  const flows = model.minima.slice();
  simplex.forEachFlow((id, flow) => {
    if (id < routes) flows[id] += flow * unit;
  });

  const left = model.supply.map((supply, node) => supply - model.demand[node]);
  const charges: Charge[] = [];
  flows.forEach((flow, route) => {
    left[model.from[route]] -= flow;
    left[model.to[route]] += flow;
    if (flow > model.amountTolerance) charges.push([model.network.routes[route].cost!, flow]);
  });
  const leftAt = (amounts: Float64Array, sign: number): number[] =>
    Array.from(amounts, (amount, node) => (amount > 0 ? trueAmount(model, Math.max(sign * left[node], 0)) : 0));
  return {
    status: "optimal",
    total: totalOf(model, charges),
    flows: Array.from(flows, (flow) => trueAmount(model, flow)),
    unshipped: leftAt(model.supply, 1),
    unmet: leftAt(model.demand, -1),
  };
}

function noPlan(model: NetworkModel, status: NetworkSolution["status"]): NetworkSolution {
  const inFull = (amounts: Float64Array): number[] => Array.from(amounts, (amount) => trueAmount(model, amount));
  return { status, total: 0, flows: [], unshipped: inFull(model.supply), unmet: inFull(model.demand) };
}

function unbounded(model: NetworkModel, routes: number[]): NetworkSolution {
  const { network } = model;
  const first = routes.indexOf(routes.reduce((a, b) => Math.min(a, b)));
  const cycle = [...routes.slice(first), ...routes.slice(0, first)];
  const places = cycle.map((route) => nodeName(network, model.from[route]));
  const tour = [...(places.length > PLACES_NAMED ? [...places.slice(0, PLACES_NAMED - 1), "…"] : places), places[0]];
  const oneUnit = cycle.map((route): Charge => [network.routes[route].cost!, model.amountScale]);
  const gain = spoken(Math.abs(totalOf(model, oneUnit)));
  const reason =
    `Each unit sent round ${tour.join(" → ")} ${network.goal === "max" ? "earns" : "saves"} ${gain}, without limit, ` +
    `so no plan is best. Give one of those routes a maximum, or correct its ${network.goal === "max" ? "profit" : "cost"}.`;
  return { ...noPlan(model, "unbounded"), reason, cycle };
}
