import {
  checkChoice,
  checkIndex,
  checkLimits,
  checkList,
  checkObject,
  counted,
  fault,
  isAmount,
  isList,
} from "./checks";
import { readCosts, type Costs } from "./costs";
import { spoken } from "./decimals";
import { InputError } from "./errors";
import { LIMITS } from "./limits";
import { destinationName, routeName, sourceName, type Problem } from "./problem";
import { scaleAmounts, type AmountUnits } from "./scales";
import { borrow } from "./scratch";

/** A checked problem in the form that the methods work on: always minimising, with short decimals scaled to whole numbers. */
export interface Model extends Costs, AmountUnits {
  problem: Problem;
  sources: number;
  destinations: number;
  /** Times `amountScale`. */
  supply: Float64Array;
  demand: Float64Array;
  /** Row by row, times `amountScale`; Infinity is unlimited. Absent where no route has a maximum. */
  maxima?: Float64Array;
  /** The routes (as places in `costs`) that have a minimum above 0, with that minimum times `amountScale`. */
  minima: Map<number, number>;
}

/** Checks a problem and copies its numbers. Throws an InputError for the first fault. */
export function toModel(problem: Problem): Model {
  const [sources, destinations] = checkShape(problem);
  const supply = readAmounts(problem.supply, (source) => `The supply of ${sourceName(problem, source)}`);
  const demand = readAmounts(problem.demand, (place) => `The demand of ${destinationName(problem, place)}`);

  const { costs, shortageCost, surplusCost, lowestCost, largestCost, costScale, costTolerance } = readCosts(
    problem,
    sources,
    destinations,
  );
  const maxima = readMaxima(problem);
  const least = readMinima(problem, maxima);
  const amountUnits = scaleAmounts(supply, demand, maxima ? [least.amounts, maxima] : [least.amounts]);
  const minima = new Map(least.routes.map((route, index) => [route, least.amounts[index]]));

  // Spelled out, since spreads would give models many shapes, and each new one would discard compiled code.
  const { amountScale, amountTolerance, excess } = amountUnits;
  return {
    problem,
    sources,
    destinations,
    costs,
    lowestCost,
    largestCost,
    supply,
    demand,
    shortageCost,
    surplusCost,
    maxima,
    minima,
    costScale,
    costTolerance,
    amountScale,
    amountTolerance,
    excess,
  };
}

function checkShape(problem: Problem): [sources: number, destinations: number] {
  checkObject(problem, "The problem", "Give an object with costs, supply and demand.");
  const { costs, supply, demand } = problem;
  if (!isList(costs)) throw fault("costs", costs, "Give a list of rows, one for each source.");
  if (costs.length === 0) throw new InputError("costs has no rows. Give a row for each source.");
  if (!isList(costs[0])) throw fault("Row 1 of costs", costs[0], "Give a list with a cost for each destination.");
  const [sources, destinations] = [costs.length, costs[0].length];
  if (destinations === 0) throw new InputError("Row 1 of costs is empty. Give a cost for each destination.");
  if (sources * destinations > LIMITS.routes) {
    throw new InputError(
      `${counted(sources, "source")} and ${counted(destinations, "destination")} make ` +
        `${counted(sources * destinations, "route")}. The most is ${spoken(LIMITS.routes)}: split the problem.`,
    );
  }
  checkList(supply, "supply", sources, "source");
  checkList(demand, "demand", destinations, "destination");
  checkChoice(problem.goal, "goal", ["min", "max"]);
  checkChoice(problem.shipping, "shipping", ["full", "optional"]);
  checkNames(problem.sourceNames, "sourceNames", sources, "source");
  checkNames(problem.destinationNames, "destinationNames", destinations, "destination");
  if (problem.dummySource != null) checkIndex(problem.dummySource, "dummySource", sources);
  if (problem.dummyDestination != null) checkIndex(problem.dummyDestination, "dummyDestination", destinations);
  for (const table of ["costs", "maxima", "minima"] as const) {
    if (problem[table] == null) continue;
    const rows = checkList(problem[table], table, sources, "source");
    for (let source = 0; source < sources; source++) {
      const row = rows[source];
      if (isList(row) && row.length === destinations) continue;
      checkList(row, `Row ${source + 1} of ${table} (${sourceName(problem, source)})`, destinations, "destination");
    }
  }
  return [sources, destinations];
}

function checkNames(names: unknown, what: string, count: number, noun: string): void {
  if (names == null) return;
  const list = checkList(names, what, count, noun);
  for (let index = 0; index < count; index++) {
    if (typeof list[index] !== "string") throw fault(`Entry ${index + 1} of ${what}`, list[index], "Give text.");
  }
}

function readAmounts(list: ArrayLike<unknown>, name: (index: number) => string): Float64Array {
  const amounts = new Float64Array(list.length);
  for (let index = 0; index < amounts.length; index++) {
    const amount = list[index];
    if (!isAmount(amount)) throw fault(name(index), amount, "Give a number, 0 or more.");
    amounts[index] = amount + 0;
  }
  return amounts;
}

/** Calls `found` for each route that has a limit in the table. */
function forEachLimit(
  problem: Problem,
  field: "maxima" | "minima",
  found: (route: number, limit: number) => void,
): void {
  const table = problem[field] ?? [];
  const destinations = problem.demand.length;
  for (let source = 0; source < table.length; source++) {
    const row = table[source];
    for (let destination = 0; destination < destinations; destination++) {
      const limit = row[destination];
      if (limit === null || (limit === Infinity && field === "maxima")) continue;
      if (!isAmount(limit)) {
        const what = `The ${field === "maxima" ? "maximum" : "minimum"} of ${routeName(problem, source, destination)}`;
        throw fault(what, limit, "Give a number, 0 or more, or null for no limit.");
      }
      found(source * destinations + destination, limit);
    }
  }
}

function readMaxima(problem: Problem): Float64Array | undefined {
  let maxima: Float64Array | undefined;
  forEachLimit(problem, "maxima", (route, limit) => {
    maxima ??= borrow(Float64Array, problem.supply.length * problem.demand.length, true).fill(Infinity);
    maxima[route] = limit;
  });
  return maxima;
}

function readMinima(problem: Problem, maxima?: Float64Array): { routes: number[]; amounts: Float64Array } {
  const routes: number[] = [];
  const amounts: number[] = [];
  const destinations = problem.demand.length;
  forEachLimit(problem, "minima", (route, limit) => {
    if (limit === 0) return;
    if (maxima) {
      const name = (): string => routeName(problem, Math.floor(route / destinations), route % destinations);
      checkLimits(limit, maxima[route], name);
    }
    routes.push(route);
    amounts.push(limit);
  });
  return { routes, amounts: Float64Array.from(amounts) };
}
