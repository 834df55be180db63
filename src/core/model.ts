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
  isNumber,
} from "./checks";
import { spoken } from "./decimals";
import { InputError } from "./errors";
import { LIMITS } from "./limits";
import { destinationName, routeName, sourceName, type Problem } from "./problem";
import { scaleAmounts, scaleCosts, type AmountUnits, type CostUnits } from "./scales";
import { borrow } from "./scratch";

/** A checked problem in the form that the methods work on: always minimising, with short decimals scaled to whole numbers. */
export interface Model extends CostUnits, AmountUnits {
  problem: Problem;
  sources: number;
  destinations: number;
  /** Row by row, times `costScale`, negated when maximising. A closed route is Infinity. */
  costs: Float64Array;
  /** No route costs less than this, scaled, give or take its last digit. */
  lowestCost: number;
  /** The size of the largest finite cost or charge, scaled. */
  largestCost: number;
  /** Times `amountScale`. */
  supply: Float64Array;
  demand: Float64Array;
  /** Times `costScale`, never negated. 0 where unpriced, Infinity where it must be met, or shipped. */
  shortageCost: Float64Array;
  surplusCost: Float64Array;
  /** Row by row, times `amountScale`; Infinity is unlimited. Absent where no route has a maximum. */
  maxima?: Float64Array;
  /** The routes (as places in `costs`) that have a minimum above 0, with that minimum times `amountScale`. */
  minima: Map<number, number>;
}

/** What reading the costs has found out so far. */
interface Survey {
  lowest: number;
  highest: number;
  allWhole: boolean;
}

/** Checks a problem and copies its numbers. Throws an InputError for the first fault. */
export function toModel(problem: Problem): Model {
  const [sources, destinations] = checkShape(problem);
  const supply = readAmounts(problem.supply, (source) => `The supply of ${sourceName(problem, source)}`);
  const demand = readAmounts(problem.demand, (place) => `The demand of ${destinationName(problem, place)}`);

  const survey: Survey = { lowest: Infinity, highest: -Infinity, allWhole: true };
  const costs = borrow(sources * destinations);
  for (let source = 0; source < sources; source++) readCostRow(problem, source, costs, survey);
  const shortageCost = readCharges(problem, "shortageCost", survey);
  const surplusCost = readCharges(problem, "surplusCost", survey);
  const largest = Math.max(survey.highest, -survey.lowest, 0);
  const costUnits = survey.allWhole
    ? { costScale: 1, costTolerance: 0 }
    : scaleCosts([costs, shortageCost, surplusCost], largest);

  const maxima = readMaxima(problem);
  const least = readMinima(problem, maxima);
  const amountUnits = scaleAmounts(supply, demand, maxima ? [least.amounts, maxima] : [least.amounts]);
  const minima = new Map(least.routes.map((route, index) => [route, least.amounts[index]]));

  const range = { lowestCost: survey.lowest * costUnits.costScale, largestCost: largest * costUnits.costScale };
  const tables = { costs, supply, demand, shortageCost, surplusCost, maxima, minima };
  return { problem, sources, destinations, ...range, ...tables, ...costUnits, ...amountUnits };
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

/**
 * Rows with and without nulls are read by different loops. One loop that had met both would make V8 box every number in
 * the caller's arrays, which costs more time and memory than the rest of a solve.
 */
function readCostRow(problem: Problem, source: number, costs: Float64Array, survey: Survey): void {
  const row = problem.costs[source];
  const start = source * row.length;
  const sign = problem.goal === "max" ? -1 : 1;
  const hasNull = !ArrayBuffer.isView(row) && Array.prototype.includes.call(row, null);
  const bad = (hasNull ? copyWithNulls : copyNumbers)(row, sign, costs, start, survey);
  if (bad >= 0) throw costFault(problem, source, bad);
}

/** Gives the place of the first entry that is no finite number, or -1. */
function copyNumbers(
  row: ArrayLike<unknown>,
  sign: number,
  costs: Float64Array,
  start: number,
  survey: Survey,
): number {
  let { lowest, highest, allWhole } = survey;
  for (let index = 0, count = row.length; index < count; index++) {
    const value = row[index];
    if (typeof value !== "number") return index;
    const cost = sign * value + 0;
    costs[start + index] = cost;
    if (allWhole && Math.floor(cost) !== cost) allWhole = false;
    if (cost >= lowest && cost <= highest) continue;
    if (!Number.isFinite(cost)) return index;
    lowest = Math.min(lowest, cost);
    highest = Math.max(highest, cost);
  }
  survey.lowest = lowest;
  survey.highest = highest;
  survey.allWhole = allWhole;
  return -1;
}

function copyWithNulls(
  row: ArrayLike<unknown>,
  sign: number,
  costs: Float64Array,
  start: number,
  survey: Survey,
): number {
  costs.fill(Infinity, start, start + row.length);
  for (let index = 0, count = row.length; index < count; index++) {
    const value = row[index];
    if (value === null) continue;
    if (!isNumber(value)) return index;
    note(survey, (costs[start + index] = sign * value + 0));
  }
  return -1;
}

function note(survey: Survey, cost: number): void {
  if (cost < survey.lowest) survey.lowest = cost;
  if (cost > survey.highest) survey.highest = cost;
  survey.allWhole &&= Number.isInteger(cost);
}

function costFault(problem: Problem, source: number, destination: number): InputError {
  const what = `The cost of ${routeName(problem, source, destination)}`;
  return fault(what, problem.costs[source][destination], "Give a number, or null to close the route.");
}

function readCharges(problem: Problem, field: "shortageCost" | "surplusCost", survey: Survey): Float64Array {
  const isShortage = field === "shortageCost";
  const charges = new Float64Array(isShortage ? problem.demand.length : problem.supply.length);
  if (problem[field] == null) return charges;
  const list = checkList(problem[field], field, charges.length, isShortage ? "destination" : "source");
  for (let index = 0; index < charges.length; index++) {
    const charge = list[index];
    if (charge === null) {
      charges[index] = Infinity;
    } else if (isNumber(charge)) {
      charges[index] = charge + 0;
      note(survey, charge);
    } else {
      const what = isShortage
        ? `The shortage cost of ${destinationName(problem, index)}`
        : `The surplus cost of ${sourceName(problem, index)}`;
      throw fault(what, charge, `Give a number, or null for "must be ${isShortage ? "met" : "shipped"}".`);
    }
  }
  return charges;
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
    maxima ??= new Float64Array(problem.supply.length * problem.demand.length).fill(Infinity);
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
