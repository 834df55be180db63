/** A table or a plain network as the linear programme that a student would write. */
import { counted } from "../checks";
import { InputError } from "../errors";
import { toModel } from "../model";
import { nodeName } from "../network/model";
import type { Network } from "../network/network";
import { explainMinima } from "../optimum/cause";
import { destinationName, type Problem, signOf, sourceName } from "../problem";
import type { Term } from "../programme/programme";
import { cellsOf } from "./basis";
import { type Leg, legsOf } from "./legs";
import { tidySum } from "./units";

export interface Formulation {
  goal: "min" | "max";
  places: Stop[];
  /** Each is at least 0. */
  variables: Variable[];
  constraints: Constraint[];
}

/** A place, with its supply or demand as an amount of 0 or more. */
export interface Stop {
  name: string;
  side: "supply" | "demand" | "hub";
  amount: number;
  /** For each unit of that amount that goes without; `null`: none may. */
  charge?: number | null;
  limit?: number;
}

/** The amount on a route. With no `to`, what is left at a source; with no `from`, what a destination goes without. */
export interface Variable {
  from?: number;
  to?: number;
  /** What each unit adds to the total. */
  value: number;
}

export type Relation = "<=" | "=" | ">=";

export interface Constraint {
  name: string;
  terms: Term[];
  relation: Relation;
  limit: number;
  /** The place whose supply, demand or balance this is. */
  place?: number;
}

/** Beyond this nobody reads the algebra. */
const MOST_ROUTES = 1000;

type Outline = Pick<Formulation, "goal" | "places"> & { legs: Omit<Leg, "parts">[] };

export function formulate(asked: Problem | Network): Formulation {
  const size = "routes" in asked ? asked.routes.length : asked.supply.length * asked.demand.length;
  if (size > MOST_ROUTES) {
    const most = counted(MOST_ROUTES, "route");
    throw new InputError(
      `A linear programme is written out for up to ${most}, and this has ${counted(size, "route")}.`,
    );
  }
  const { goal, places, legs } = "routes" in asked ? networkOutline(asked) : tableOutline(asked);
  if (legs.length === 0) throw new InputError("Every route is closed, so there is nothing to decide.");
  const variables: Variable[] = legs.map(({ from, to, value }) => ({ from, to, value }));
  const mayFallShort = shortSides(places, asked.shipping);
  const isLoose = ({ side, charge }: Stop): boolean => mayFallShort.includes(side) && charge !== null;
  const chargedSides = places.filter((place) => isLoose(place) && place.charge).map(({ side }) => side);

  const constraints = places.flatMap((stop, place): Constraint[] => {
    const { name, side, amount, charge, limit = Infinity } = stop;
    const along = (end: "from" | "to", factor: number): Term[] =>
      legs.flatMap((leg, at): Term[] => (leg[end] === place && leg.from !== leg.to ? [[at, factor]] : []));
    const [own, other] = side === "supply" ? (["from", "to"] as const) : (["to", "from"] as const);
    const terms = [...along(own, 1), ...along(other, -1)];
    const found: Constraint[] = [];
    if (amount < Infinity) {
      const slack = isLoose(stop) && chargedSides.includes(side);
      const left: Term[] = slack
        ? [[variables.push({ [own]: place, value: signOf({ goal }) * (charge ?? 0) + 0 }) - 1, 1]]
        : [];
      const title = { supply: "Supply at", demand: "Demand at", hub: "Balance at" }[side];
      const relation = isLoose(stop) && !slack ? "<=" : "=";
      found.push({ name: `${title} ${name}`, terms: [...terms, ...left], relation, limit: amount, place });
    }
    if (isLoose(stop) && terms.some(([, factor]) => factor < 0)) {
      const what = side === "supply" ? "keeps nothing that it receives" : "sends only what it receives";
      found.push({ name: `${name} ${what}`, terms, relation: ">=", limit: 0 });
    }
    if (limit < Infinity) found.push({ name: `Limit at ${name}`, terms: along("from", 1), relation: "<=", limit });
    return found;
  });

  legs.forEach(({ from, to, min, max }, at) => {
    const route = `${places[from].name} to ${places[to].name}`;
    if (min > 0) constraints.push({ name: `Least on ${route}`, terms: [[at, 1]], relation: ">=", limit: min });
    if (max < Infinity) constraints.push({ name: `Most on ${route}`, terms: [[at, 1]], relation: "<=", limit: max });
  });
  return { goal, places, variables, constraints };
}

/** The sides whose amounts are upper limits. */
function shortSides(places: Stop[], shipping: Problem["shipping"]): Stop["side"][] {
  if (shipping === "optional") return ["supply", "demand"];
  const excess = tidySum(places.map(({ side, amount }) => (side === "supply" ? amount : -amount)));
  return excess === 0 ? [] : [excess > 0 ? "supply" : "demand"];
}

function tableOutline(problem: Problem): Outline {
  const model = toModel(problem);
  // A closed route has no variable, so its minimum would be lost.
  const why = explainMinima(model);
  if (why?.cause.kind === "closed") throw new InputError(why.reason);
  const { sources: rows, destinations: columns } = model;
  const { costs, supply, demand, minima, maxima, surplusCost, shortageCost, goal = "min" } = problem;
  const places = [
    ...Array.from(supply, (amount, at): Stop => ({
      name: sourceName(problem, at),
      side: "supply",
      amount,
      charge: surplusCost?.[at],
    })),
    ...Array.from(demand, (amount, at): Stop => ({
      name: destinationName(problem, at),
      side: "demand",
      amount,
      charge: shortageCost?.[at],
    })),
  ];
  const legs = cellsOf({ rows, columns }).flatMap(({ row, column }) => {
    const [value, min, max] = [costs[row][column], minima?.[row][column] ?? 0, maxima?.[row][column] ?? Infinity];
    return value === null ? [] : { from: row, to: rows + column, value, min, max };
  });
  return { goal, places, legs };
}

function networkOutline(network: Network): Outline {
  const { legs, goal } = legsOf(network);
  const places = network.nodes.map(({ supply, surplusCost, shortageCost, limit }, node): Stop => ({
    name: nodeName(network, node),
    side: supply > 0 ? "supply" : supply < 0 ? "demand" : "hub",
    amount: Math.abs(supply),
    charge: supply > 0 ? surplusCost : shortageCost,
    limit: limit ?? undefined,
  }));
  return { goal, places, legs };
}
