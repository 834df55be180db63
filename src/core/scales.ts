/** Chooses the units in which a problem's costs and amounts are counted, and turns results back into the user's. */
import { asTyped, decimalScale, scaleToWhole, spoken, sum, withoutDust } from "./decimals";
import { InputError } from "./errors";

export interface CostUnits {
  costScale: number;
  /** Scaled costs that differ by no more than this are equal. 0 when scaling made them all whole. */
  costTolerance: number;
}

export interface AmountUnits {
  amountScale: number;
  /** Scaled amounts that differ by no more than this are equal. 0 when scaling made them all whole. */
  amountTolerance: number;
  /** Total supply less total demand, scaled; exactly 0 when they balance. */
  excess: number;
}

/** Relative to a typical cost. Excel keeps 15 digits; this leaves room for the rounding of a few sums. */
const COST_TOLERANCE = 1e-13;

/** Relative to the smaller total, for each source and destination. */
const AMOUNT_TOLERANCE = 1e-15;

/** Below this, a decimal times its scale rounds to exactly the digits that were typed. */
export const LARGEST_SCALED = 1e15;

/** The median size of a sample of the costs, which a few huge ones cannot sway. */
function typicalCost(lists: Float64Array[]): number {
  const sizes: number[] = [];
  for (const costs of lists) {
    const stride = Math.max(1, costs.length / 211);
    for (let at = 0; at < costs.length; at += stride) {
      let index = Math.floor(at);
      while (index < at + stride && (costs[index] === 0 || costs[index] === Infinity)) index++;
      if (index < Math.min(at + stride, costs.length)) sizes.push(Math.abs(costs[index]));
    }
  }
  return sizes.sort((a, b) => a - b)[(sizes.length - 1) >> 1];
}

/** For costs that are not all short decimals. */
export const unscaledUnits = (lists: Float64Array[]): CostUnits => ({
  costScale: 1,
  costTolerance: Math.max(typicalCost(lists) * COST_TOLERANCE, Number.MIN_VALUE),
});

/** Scales the costs in place, if they are all short decimals. `largest` is the size of the largest finite one. */
export function scaleCosts(lists: Float64Array[], largest: number): CostUnits {
  const costScale = decimalScale(lists);
  if (costScale === undefined || !Number.isFinite(largest * costScale)) return unscaledUnits(lists);
  for (const costs of lists) scaleToWhole(costs, costScale);
  return { costScale, costTolerance: 0 };
}

export function tooLargeToCount(what: string): InputError {
  return new InputError(
    `${what} is too large to count without losing whole units. Count in larger units (thousands, say), and for ` +
      `"unlimited" type an amount that is just enough.`,
  );
}

/** Scales supply, demand and route limits in place, if they are all short decimals. */
export function scaleAmounts(supply: Float64Array, demand: Float64Array, limits: Float64Array[]): AmountUnits {
  const totals = [sum(supply), sum(demand)];
  const larger = Math.max(...totals);
  const side = larger === totals[0] ? "Total supply" : "Total demand";
  if (larger > Number.MAX_SAFE_INTEGER) throw tooLargeToCount(side);

  const lists = [supply, demand, ...limits];
  const amountScale = decimalScale(lists);
  if (amountScale === 1 || (amountScale !== undefined && larger * amountScale < LARGEST_SCALED)) {
    for (const amounts of lists) scaleToWhole(amounts, amountScale);
    return { amountScale, amountTolerance: 0, excess: sum(supply) - sum(demand) };
  }
  const share = (supply.length + demand.length + 10) * AMOUNT_TOLERANCE;
  const amountTolerance = Math.max((Math.min(...totals) || larger) * share, Number.MIN_VALUE);
  if (amountTolerance >= 0.5) throw tooLargeToCount(`${side}, ${spoken(larger)},`);
  const excess = totals[0] - totals[1];
  return { amountScale: 1, amountTolerance, excess: Math.abs(excess) <= amountTolerance ? 0 : excess };
}

/**
 * More than any place can ship or receive. Where amounts are not short decimals, one far above this is cut down to it,
 * so that it costs the others no digits.
 */
export function ampleAmount(model: AmountUnits & { supply: Float64Array; demand: Float64Array }): number {
  const totals = [sum(model.supply), sum(model.demand)];
  return model.amountTolerance === 0 ? Infinity : 2 * (Math.min(...totals) || Math.max(...totals));
}

/** A scaled amount in the user's units. */
export function trueAmount(units: AmountUnits, amount: number): number {
  return units.amountTolerance === 0 ? amount / units.amountScale + 0 : withoutDust(amount, units.amountTolerance);
}

/** A cost per unit as the user gave it, and a scaled amount. */
export type Charge = [cost: number, amount: number];

/** The sum of cost times amount in the user's units: exact for short decimals, up to one last rounding. */
export function totalOf(units: CostUnits & AmountUnits, charges: Charge[]): number {
  const exact = units.costTolerance === 0 && units.amountTolerance === 0;
  const total = exact
    ? exactTotal(units, charges)
    : withoutDust(sum(charges.map(([cost, amount]) => cost * amount)) / units.amountScale);
  if (!Number.isFinite(total)) {
    throw new InputError("The total is too large to calculate. Use smaller costs, and M to close a route.");
  }
  return total;
}

function exactTotal({ costScale, amountScale }: CostUnits & AmountUnits, charges: Charge[]): number {
  let total = 0;
  let size = 0;
  for (let index = 0; index < charges.length; index++) {
    const term = Math.round(charges[index][0] * costScale) * charges[index][1];
    total += term;
    size += Math.abs(term);
  }
  if (size < LARGEST_SCALED) return total / (costScale * amountScale);

  let digits = 0n;
  for (const [cost, amount] of charges) {
    const scaled = Math.round(cost * costScale);
    digits += (Math.abs(scaled) < LARGEST_SCALED ? BigInt(scaled) : asTyped(cost, costScale)) * BigInt(amount);
  }
  return Number(`${digits}e-${Math.round(Math.log10(costScale * amountScale))}`);
}
