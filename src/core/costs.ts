/** Checks, copies and scales a table's costs and charges. */
import { checkList, fault, isNumber } from "./checks";
import { FORMULA_DUST, LARGEST_DUSTY, nearestWhole, scaleFor } from "./decimals";
import { signOf, destinationName, routeName, sourceName, type Problem } from "./problem";
import { unscaledUnits, type CostUnits } from "./scales";
import { borrow } from "./scratch";

export interface Costs extends CostUnits {
  /** Row by row, times `costScale`, and negated if the goal is "max". A closed route is Infinity. */
  costs: Float64Array;
  /** Times `costScale`, never negated. 0 where unpriced, Infinity where it must be met, or shipped. */
  shortageCost: Float64Array;
  surplusCost: Float64Array;
  /** No route costs less than this, scaled. */
  lowestCost: number;
  /** The size of the largest finite cost or charge, scaled. */
  largestCost: number;
}

/** One try at copying: its scale, and the least and greatest scaled number so far. */
interface Attempt {
  /** Undefined where the costs are not all short decimals. */
  scale: number | undefined;
  lowest: number;
  highest: number;
}

type ChargeField = "shortageCost" | "surplusCost";

/** Takes one pass. A cost with more decimals than those before it, nearly always an early one, starts it again. */
export function readCosts(problem: Problem, sources: number, destinations: number): Costs {
  const costs = borrow(Float64Array, sources * destinations, true);
  const [shortageCost, surplusCost] = [new Float64Array(destinations), new Float64Array(sources)];
  const attempt: Attempt = { scale: 1, lowest: Infinity, highest: -Infinity };
  while (
    !copyCosts(problem, costs, attempt) ||
    !copyCharges(problem, "shortageCost", shortageCost, attempt) ||
    !copyCharges(problem, "surplusCost", surplusCost, attempt)
  ) {
    [attempt.lowest, attempt.highest] = [Infinity, -Infinity];
  }
  const { scale, lowest, highest } = attempt;
  const { costScale, costTolerance } =
    scale === undefined ? unscaledUnits([costs, shortageCost, surplusCost]) : { costScale: scale, costTolerance: 0 };
  const largestCost = Math.max(highest, -lowest, 0);
  return { costs, shortageCost, surplusCost, lowestCost: lowest, largestCost, costScale, costTolerance };
}

/**
 * Returns whether the scale held.
 *
 * Rows with and without nulls are read by different code. Code that had met both would make V8 box every number in the
 * caller's arrays, which costs more time and memory than the rest of a solve.
 */
function copyCosts(problem: Problem, costs: Float64Array, attempt: Attempt): boolean {
  const sign = signOf(problem);
  for (let source = 0; source < problem.costs.length; source++) {
    const row = problem.costs[source];
    const hasNull = !ArrayBuffer.isView(row) && Array.prototype.includes.call(row, null);
    const copy = costs.subarray(source * row.length, (source + 1) * row.length);
    const stop = (hasNull ? copyWithNulls : copyNumbers)(row, sign, copy, attempt);
    if (stop === copy.length) continue;
    if (stop === RESCALED) return false;
    const what = `The cost of ${routeName(problem, source, stop)}`;
    throw fault(what, row[stop], "Give a number, or null to close the route.");
  }
  return true;
}

/** Returns whether the scale held. */
function copyCharges(problem: Problem, field: ChargeField, charges: Float64Array, attempt: Attempt): boolean {
  if (problem[field] == null) return true;
  const isShortage = field === "shortageCost";
  const list = checkList(problem[field], field, charges.length, isShortage ? "destination" : "source");
  const stop = copyWithNulls(list, 1, charges, attempt);
  if (stop === charges.length || stop === RESCALED) return stop !== RESCALED;
  const what = isShortage
    ? `The shortage cost of ${destinationName(problem, stop)}`
    : `The surplus cost of ${sourceName(problem, stop)}`;
  throw fault(what, list[stop], `Give a number, or null for "must be ${isShortage ? "met" : "shipped"}".`);
}

/** Returns where it stopped: at the end, at an entry that is no finite number, or `RESCALED`. */
type Copier = (row: ArrayLike<unknown>, sign: number, copy: Float64Array, attempt: Attempt) => number;

const RESCALED = -1;

const copyWithNulls: Copier = (row, sign, copy, attempt) => {
  copy.fill(Infinity);
  for (let index = 0; index < copy.length; index++) {
    const value = row[index];
    if (value === null) continue;
    if (!isNumber(value)) return index;
    if (!copyOne(sign * value, copy, index, attempt)) return RESCALED;
  }
  return copy.length;
};

const copyNumbers: Copier = (row, sign, copy, attempt) => {
  for (let index = 0; ; index++) {
    index = copyOrdinary(row, index, sign, copy, attempt);
    if (index === copy.length) return index;
    const value = row[index];
    if (!isNumber(value)) return index;
    if (!copyOne(sign * value, copy, index, attempt)) return RESCALED;
  }
};

/** Writes a number, scaled, into its place. If it needs another scale, sets that and returns false. */
function copyOne(value: number, copy: Float64Array, index: number, attempt: Attempt): boolean {
  const { scale } = attempt;
  const scaled = (scale === undefined ? value : nearestWhole(value * scale)) + 0;
  if (scale !== undefined) attempt.scale = Number.isFinite(scaled) ? scaleFor(value, scale) : undefined;
  copy[index] = scaled;
  attempt.lowest = Math.min(attempt.lowest, scaled);
  attempt.highest = Math.max(attempt.highest, scaled);
  return attempt.scale === scale;
}

/** A quick `copyOne` for a run of numbers that fit the scale, and are neither huge nor a new extreme. Returns its end. */
function copyOrdinary(
  row: ArrayLike<unknown>,
  from: number,
  sign: number,
  copy: Float64Array,
  attempt: Attempt,
): number {
  const isScaled = attempt.scale !== undefined;
  const factor = sign * (attempt.scale ?? 1);
  const least = Math.max(attempt.lowest, 1 - LARGEST_DUSTY);
  const most = Math.min(attempt.highest, LARGEST_DUSTY - 1);
  const { length } = copy;
  let index = from;
  for (; index < length; index++) {
    const value = row[index];
    if (typeof value !== "number") break;
    const scaled = value * factor + 0;
    const cost = isScaled ? Math.floor(scaled + 0.5) : scaled;
    if (!(cost >= least && cost <= most)) break;
    if (Math.abs(scaled - cost) > Math.abs(scaled) * FORMULA_DUST) break;
    copy[index] = cost;
  }
  return index;
}
