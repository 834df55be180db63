/** Checks a network's places, and copies their numbers. */
import { fault, isAmount, isNumber } from "../checks";
import { sum } from "../decimals";
import { InputError } from "../errors";
import { NameIndex } from "../name-index";
import { didYouMean } from "../names";
import { borrow } from "../scratch";
import type { Place } from "./network";

/** For each place. */
export interface PlaceNumbers {
  /** Neither is negative, and at least one is 0. An unlimited supply is a little more than could be asked of it. */
  supply: Float64Array;
  demand: Float64Array;
  /** Infinity where there is none. */
  limits: Float64Array;
  unitCosts: Float64Array;
  /** 0 where there is no demand. */
  prices: Float64Array;
  /** For each unit of its supply that is left, or of its demand that is unmet. Infinity where none may be. */
  charges: Float64Array;
}

export type FindPlace = (name: unknown, route: number, end: "start" | "end") => number;

/** Checks the names, and returns a way to find the place at an end of a route. */
export function indexPlaces(places: Place[]): FindPlace {
  const known = new NameIndex(places.length);
  for (let index = 0; index < places.length; index++) {
    const { name } = places[index];
    if (typeof name !== "string") throw fault(`The name of node ${index + 1}`, name, "Give text.");
    const first = known.add(name);
    if (first < index) {
      throw new InputError(`Nodes ${first + 1} and ${index + 1} are both "${name.trim()}". List each once.`);
    }
    if (known.find("") >= 0) throw new InputError(`Node ${index + 1} has no name. Give it one.`);
  }

  return (name, route, end) => {
    if (typeof name !== "string") throw fault(`The ${end} of route ${route + 1}`, name, "Give the name of a node.");
    const place = known.find(name);
    if (place >= 0) return place;
    const names = places.map((each) => each.name.trim());
    const cure = didYouMean(name, names) || " Add it to the nodes, with 0 for a hub.";
    throw new InputError(`Route ${route + 1} ${end}s at "${name.trim()}", which is not among the nodes.${cure}`);
  };
}

/** `minima` is the sum of the routes' minima. */
export function readPlaces(places: Place[], minima: number): PlaceNumbers {
  const [supply, demand, limits, unitCosts, prices, charges] = Array.from({ length: 6 }, () =>
    borrow(Float64Array, places.length),
  );
  places.forEach((place, index) => {
    checkPlace(place);
    supply[index] = Math.max(place.supply, 0);
    demand[index] = Math.max(-place.supply, 0);
    limits[index] = place.limit ?? Infinity;
    unitCosts[index] = place.unitCost ?? 0;
    prices[index] = place.supply < 0 ? (place.price ?? 0) : 0;
    charges[index] = chargeAt(place) ?? Infinity;
  });
  const ample = Math.ceil(sum(demand) + minima) + 1;
  for (let index = 0; index < supply.length; index++) if (supply[index] === Infinity) supply[index] = ample;
  return { supply, demand, limits, unitCosts, prices, charges };
}

/** The charge that applies to what a place keeps, or goes without; null where it may not. */
export function chargeAt({ supply, surplusCost = 0, shortageCost = 0 }: Place): number | null {
  return supply > 0 ? surplusCost : supply < 0 ? shortageCost : 0;
}

function checkPlace({ name, supply, unitCost, limit, price, shortageCost, surplusCost }: Place): void {
  const wrong = (what: string, value: unknown, cure: string): InputError =>
    fault(`The ${what} of ${name.trim()}`, value, cure);
  if (!isNumber(supply) && supply !== Infinity) {
    throw wrong("supply", supply, "Give a number: negative for demand, 0 for a hub.");
  }
  if (unitCost != null && !isNumber(unitCost)) throw wrong("unit cost", unitCost, "Give a number, or leave it out.");
  if (price != null && !isNumber(price)) throw wrong("price", price, "Give a number, or leave it out.");
  if (limit != null && limit !== Infinity && !isAmount(limit)) {
    throw wrong("limit", limit, "Give a number, 0 or more, or leave it out.");
  }
  if (shortageCost != null && !isNumber(shortageCost)) {
    throw wrong("shortage cost", shortageCost, 'Give a number, or null for "must be met".');
  }
  if (surplusCost != null && !isNumber(surplusCost)) {
    throw wrong("surplus cost", surplusCost, 'Give a number, or null for "must be shipped".');
  }
  if (supply === Infinity && surplusCost !== undefined && surplusCost !== 0) {
    throw wrong("surplus cost", surplusCost, "Its supply is unlimited: leave that cost out, or give it an amount.");
  }
}
