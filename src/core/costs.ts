/** Checks, copies and scales a table's costs and charges. */
import { checkList, fault, isNumber } from "./checks";
import { signOf, destinationName, routeName, sourceName, type Problem } from "./problem";
import { scaleCosts, type CostUnits } from "./scales";
import { borrow } from "./scratch";

export interface Costs extends CostUnits {
  /** Row by row, times `costScale`, negated when maximising. A closed route is Infinity. */
  costs: Float64Array;
  /** Times `costScale`, never negated. 0 where unpriced, Infinity where it must be met, or shipped. */
  shortageCost: Float64Array;
  surplusCost: Float64Array;
  /** No route costs less than this, scaled, give or take its last digit. */
  lowestCost: number;
  /** The size of the largest finite cost or charge, scaled. */
  largestCost: number;
}

/** What copying has found out so far. */
interface Survey {
  lowest: number;
  highest: number;
  allWhole: boolean;
}

export function readCosts(problem: Problem, sources: number, destinations: number): Costs {
  const survey: Survey = { lowest: Infinity, highest: -Infinity, allWhole: true };
  const costs = borrow(Float64Array, sources * destinations, true);
  for (let source = 0; source < sources; source++) readRow(problem, source, costs, survey);
  const shortageCost = readCharges(problem, "shortageCost", survey);
  const surplusCost = readCharges(problem, "surplusCost", survey);
  const largest = Math.max(survey.highest, -survey.lowest, 0);
  const { costScale, costTolerance } = survey.allWhole
    ? { costScale: 1, costTolerance: 0 }
    : scaleCosts([costs, shortageCost, surplusCost], largest);
  const [lowestCost, largestCost] = [survey.lowest * costScale, largest * costScale];
  return { costs, shortageCost, surplusCost, lowestCost, largestCost, costScale, costTolerance };
}

function note(survey: Survey, cost: number): void {
  if (cost < survey.lowest) survey.lowest = cost;
  if (cost > survey.highest) survey.highest = cost;
  survey.allWhole &&= Number.isInteger(cost);
}

/**
 * Rows with and without nulls are read by different loops. One loop that had met both would make V8 box every number in
 * the caller's arrays, which costs more time and memory than the rest of a solve.
 */
function readRow(problem: Problem, source: number, costs: Float64Array, survey: Survey): void {
  const row = problem.costs[source];
  const hasNull = !ArrayBuffer.isView(row) && Array.prototype.includes.call(row, null);
  const sign = signOf(problem);
  const bad = (hasNull ? copyWithNulls : copyNumbers)(row, sign, costs, source * row.length, survey);
  if (bad < 0) return;
  throw fault(`The cost of ${routeName(problem, source, bad)}`, row[bad], "Give a number, or null to close the route.");
}

/** Gives the place of the first entry that is no finite number, or -1. */
type Copier = (row: ArrayLike<unknown>, sign: number, costs: Float64Array, start: number, survey: Survey) => number;

const copyNumbers: Copier = (row, sign, costs, start, survey) => {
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
};

const copyWithNulls: Copier = (row, sign, costs, start, survey) => {
  costs.fill(Infinity, start, start + row.length);
  for (let index = 0, count = row.length; index < count; index++) {
    const value = row[index];
    if (value === null) continue;
    if (!isNumber(value)) return index;
    costs[start + index] = sign * value + 0;
    note(survey, costs[start + index]);
  }
  return -1;
};

function readCharges(problem: Problem, field: "shortageCost" | "surplusCost", survey: Survey): Float64Array {
  const isShortage = field === "shortageCost";
  const charges = new Float64Array(isShortage ? problem.demand.length : problem.supply.length);
  if (problem[field] == null) return charges;
  const list = checkList(problem[field], field, charges.length, isShortage ? "destination" : "source");
  for (let index = 0; index < charges.length; index++) {
    const charge = list[index];
    if (charge !== null && !isNumber(charge)) {
      const what = isShortage
        ? `The shortage cost of ${destinationName(problem, index)}`
        : `The surplus cost of ${sourceName(problem, index)}`;
      throw fault(what, charge, `Give a number, or null for "must be ${isShortage ? "met" : "shipped"}".`);
    }
    charges[index] = (charge ?? Infinity) + 0;
    if (charge !== null) note(survey, charge);
  }
  return charges;
}
