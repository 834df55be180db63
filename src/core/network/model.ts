import { checkChoice, checkLimits, checkObject, counted, fault, isAmount, isNumber } from "../checks";
import { spoken, sum } from "../decimals";
import { InputError } from "../errors";
import { LIMITS } from "../limits";
import { scaleAmounts, scaleCosts, type AmountUnits, type CostUnits } from "../scales";
import { borrow } from "../scratch";
import type { Network, Route } from "./network";
import { indexPlaces, readPlaces, type FindPlace, type PlaceNumbers } from "./places";
import { designNeed, needOnRoute, routeSign } from "./traits";

/** A checked network, with nodes as numbers: always minimising, with short decimals scaled to whole numbers. */
export interface NetworkModel extends CostUnits, AmountUnits, PlaceNumbers {
  network: Network;
  isOptional: boolean;
  /** -1 where the routes' numbers are profits. */
  routeSign: number;
  /** For each route. */
  from: Int32Array;
  to: Int32Array;
  /** Scaled, and negated where they are profits. A closed route is Infinity. */
  costs: Float64Array;
  largestCost: number;
  /** Scaled. No maximum is Infinity. */
  minima: Float64Array;
  maxima: Float64Array;
}

export const nodeName = (network: Network, node: number): string => network.nodes[node].name.trim();

export const networkRouteName = ({ network, from, to }: NetworkModel, route: number): string =>
  `${nodeName(network, from[route])} to ${nodeName(network, to[route])}`;

/** Checks a plain flow and copies its numbers. Throws an InputError for the first fault. */
export function toNetworkModel(network: Network): NetworkModel {
  checkObject(network, "The network", "Give an object with nodes and routes.");
  const { nodes, routes, goal } = network;
  checkRows(nodes, "nodes");
  for (let index = 0; index < nodes.length; index++) checkRow(nodes[index], index, "nodes");
  checkRows(routes, "routes");
  if (nodes.length === 0) throw new InputError("nodes is empty. List each place with its supply.");
  checkChoice(goal, "goal", ["min", "max"]);
  checkChoice(network.shipping, "shipping", ["full", "optional"]);
  const findNode = indexPlaces(nodes);
  // The routes may be many, and are gone through only once.
  const need = designNeed({ ...network, routes: [] });
  if (need) throw notPlain(need);
  const sign = routeSign(network);

  const { from, to, costs, minima, maxima, ...survey } = readRoutes(routes, sign, findNode);
  let { largest } = survey;

  const places = readPlaces(nodes, survey.hasLimits ? sum(minima) : 0);
  const { supply, demand, limits, unitCosts, prices, charges } = places;
  for (let place = 0; place < nodes.length; place++) {
    const charge = charges[place];
    const slack = Math.abs(prices[place]) + (charge < Infinity ? Math.abs(charge) : 0);
    largest = Math.max(largest, slack, Math.abs(unitCosts[place]));
  }

  const units = {
    ...scaleCosts([costs, unitCosts, prices, charges], largest),
    ...scaleAmounts(supply, demand, survey.hasLimits ? [minima, maxima, limits] : [limits]),
  };
  const traits = { isOptional: network.shipping === "optional", routeSign: sign };
  const largestCost = largest * units.costScale;
  return { network, ...traits, ...places, from, to, costs, minima, maxima, largestCost, ...units };
}

interface RouteNumbers extends Pick<NetworkModel, "from" | "to" | "costs" | "minima" | "maxima"> {
  /** The size of the largest cost. */
  largest: number;
  hasLimits: boolean;
}

function readRoutes(routes: Route[], sign: number, findPlace: FindPlace): RouteNumbers {
  const [from, to] = [0, 0].map(() => borrow(Int32Array, routes.length, true));
  const [costs, minima, maxima] = [0, 0, 0].map(() => borrow(Float64Array, routes.length, true));
  let largest = 0;
  let hasLimits = false;
  for (let index = 0; index < routes.length; index++) {
    const route = routes[index];
    checkRow(route, index, "routes");
    const { cost, min, max, costByProduct } = route;
    if (costByProduct != null) throw notPlain(needOnRoute(index));
    // Lists are mostly sorted by one end, and comparing a name is quicker than looking it up.
    const last = index > 0 ? routes[index - 1] : undefined;
    from[index] = last && last.from === route.from ? from[index - 1] : findPlace(route.from, index, "start");
    to[index] = last && last.to === route.to ? to[index - 1] : findPlace(route.to, index, "end");
    const isLimited = min != null || max != null;
    if (isLimited || !isNumber(cost)) checkNumbers(route, index);
    hasLimits ||= isLimited;
    costs[index] = cost === null ? Infinity : sign * cost + 0;
    largest = Math.max(largest, Math.abs(cost ?? 0));
    minima[index] = min ?? 0;
    maxima[index] = max ?? Infinity;
  }
  return { from, to, costs, minima, maxima, largest, hasLimits };
}

const notPlain = (need: string): InputError =>
  new InputError(`${need}, so this is more than a plain flow. Use designNetwork.`);

const FORMS = { nodes: "{ name, supply }", routes: "{ from, to, cost }" };

function checkRows(rows: unknown, what: keyof typeof FORMS): void {
  if (!Array.isArray(rows)) throw fault(what, rows, `Give a list of ${FORMS[what]}.`);
  if (rows.length > LIMITS.routes) {
    const size = counted(rows.length, "entry", "entries");
    throw new InputError(`${what} has ${size}. The most is ${spoken(LIMITS.routes)}: split the problem.`);
  }
}

function checkRow(row: unknown, index: number, what: keyof typeof FORMS): void {
  if (typeof row !== "object" || row === null)
    throw fault(`Entry ${index + 1} of ${what}`, row, `Give ${FORMS[what]}.`);
}

function checkNumbers({ from, to, cost, min, max }: Route, index: number): void {
  const name = (): string => `route ${index + 1} (${from.trim()} to ${to.trim()})`;
  if (cost !== null && !isNumber(cost)) {
    throw fault(`The cost of ${name()}`, cost, "Give a number, or null to close the route.");
  }
  const cure = "Give a number, 0 or more, or leave it out.";
  if (min != null && !isAmount(min)) throw fault(`The minimum of ${name()}`, min, cure);
  if (max != null && max !== Infinity && !isAmount(max)) throw fault(`The maximum of ${name()}`, max, cure);
  checkLimits(min ?? 0, max ?? Infinity, name);
}
