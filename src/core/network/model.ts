import { checkChoice, checkLimits, checkObject, counted, fault, isAmount, isNumber } from "../checks";
import { spoken } from "../decimals";
import { InputError } from "../errors";
import { LIMITS } from "../limits";
import { didYouMean, nameKey } from "../names";
import { scaleAmounts, scaleCosts, type AmountUnits, type CostUnits } from "../scales";
import type { Network, Route } from "./network";

/** A checked network, with nodes as numbers: always minimising, with short decimals scaled to whole numbers. */
export interface NetworkModel extends CostUnits, AmountUnits {
  network: Network;
  /** For each node, scaled. Neither is negative, and at least one is 0. */
  supply: Float64Array;
  demand: Float64Array;
  /** For each route. */
  from: Int32Array;
  to: Int32Array;
  /** Scaled, and negated when maximising. A closed route is Infinity. */
  costs: Float64Array;
  largestCost: number;
  /** Scaled. No maximum is Infinity. */
  minima: Float64Array;
  maxima: Float64Array;
}

export const nodeName = (network: Network, node: number): string => network.nodes[node].name.trim();

export const networkRouteName = ({ network, from, to }: NetworkModel, route: number): string =>
  `${nodeName(network, from[route])} to ${nodeName(network, to[route])}`;

/** Checks a network and copies its numbers. Throws an InputError for the first fault. */
export function toNetworkModel(network: Network): NetworkModel {
  checkObject(network, "The network", "Give an object with nodes and routes.");
  const { nodes, routes, goal } = network;
  checkRows(nodes, "nodes", "{ name, supply }");
  checkRows(routes, "routes", "{ from, to, cost }");
  if (nodes.length === 0) throw new InputError("nodes is empty. List each place with its supply.");
  checkChoice(goal, "goal", ["min", "max"]);

  const findNode = indexNodes(nodes);
  const supply = Float64Array.from(nodes, (node) => Math.max(node.supply, 0));
  const demand = Float64Array.from(nodes, (node) => Math.max(-node.supply, 0));

  const [from, to] = [new Int32Array(routes.length), new Int32Array(routes.length)];
  const [costs, minima, maxima] = [0, 0, 0].map(() => new Float64Array(routes.length));
  let largest = 0;
  for (let index = 0; index < routes.length; index++) {
    const route = routes[index];
    from[index] = findNode(route.from, index, "start");
    to[index] = findNode(route.to, index, "end");
    checkNumbers(route, () => `route ${index + 1} (${route.from.trim()} to ${route.to.trim()})`);
    costs[index] = route.cost === null ? Infinity : (goal === "max" ? -route.cost : route.cost) + 0;
    largest = Math.max(largest, Math.abs(route.cost ?? 0));
    minima[index] = route.min ?? 0;
    maxima[index] = route.max ?? Infinity;
  }

  const units = { ...scaleCosts([costs], largest), ...scaleAmounts(supply, demand, [minima, maxima]) };
  return { network, supply, demand, from, to, costs, minima, maxima, largestCost: largest * units.costScale, ...units };
}

function checkRows(rows: unknown, what: string, form: string): void {
  if (!Array.isArray(rows)) throw fault(what, rows, `Give a list of ${form}.`);
  if (rows.length > LIMITS.routes) {
    const size = counted(rows.length, "entry", "entries");
    throw new InputError(`${what} has ${size}. The most is ${spoken(LIMITS.routes)}: split the problem.`);
  }
  const index = rows.findIndex((row) => typeof row !== "object" || row === null);
  if (index >= 0) throw fault(`Entry ${index + 1} of ${what}`, rows[index], `Give ${form}.`);
}

/** Checks the nodes, and returns a way to find the one at an end of a route. */
function indexNodes(nodes: Network["nodes"]): (name: unknown, route: number, end: "start" | "end") => number {
  const byKey = new Map<string, number>();
  for (const [index, { name, supply }] of nodes.entries()) {
    if (typeof name !== "string") throw fault(`The name of node ${index + 1}`, name, "Give text.");
    const key = nameKey(name);
    if (key === "") throw new InputError(`Node ${index + 1} has no name. Give it one.`);
    if (byKey.has(key)) {
      throw new InputError(`Nodes ${byKey.get(key)! + 1} and ${index + 1} are both "${name.trim()}". List each once.`);
    }
    if (!isNumber(supply)) {
      throw fault(`The supply of ${name.trim()}`, supply, "Give a number: negative for demand, 0 for a hub.");
    }
    byKey.set(key, index);
  }

  const bySpelling = new Map<string, number>();
  return (name, route, end) => {
    if (typeof name !== "string") throw fault(`The ${end} of route ${route + 1}`, name, "Give the name of a node.");
    let node = bySpelling.get(name);
    if (node !== undefined) return node;
    node = byKey.get(nameKey(name));
    if (node === undefined) {
      const names = nodes.map((known) => known.name.trim());
      const cure = didYouMean(name, names) || " Add it to the nodes, with 0 for a hub.";
      throw new InputError(`Route ${route + 1} ${end}s at "${name.trim()}", which is not among the nodes.${cure}`);
    }
    bySpelling.set(name, node);
    return node;
  };
}

function checkNumbers({ cost, min, max }: Route, name: () => string): void {
  if (cost !== null && !isNumber(cost)) {
    throw fault(`The cost of ${name()}`, cost, "Give a number, or null to close the route.");
  }
  const cure = "Give a number, 0 or more, or leave it out.";
  if (min != null && !isAmount(min)) throw fault(`The minimum of ${name()}`, min, cure);
  if (max != null && max !== Infinity && !isAmount(max)) throw fault(`The maximum of ${name()}`, max, cure);
  checkLimits(min ?? 0, max ?? Infinity, name);
}
