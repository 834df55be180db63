/**
 * Users type 1E+30 for "never". The engine is exact with such costs, but slow, since beside them all others look alike.
 * So they are first lowered to a ceiling. That can only make plans cheaper, so an optimum that still has no use for
 * those routes is the true one.
 */
import type { Model } from "../model";
import { LARGEST_SCALED } from "../scales";
import { ARTIFICIAL, idOf } from "./arcs";
import { costCeiling } from "./rounding";
import type { Simplex } from "./simplex";
import type { Table } from "./table";

/** Where costs are not short decimals, one this many times their tolerance is 10,000 times a typical one. */
const HUGE_IN_TOLERANCES = 1e17;

/** The model with its huge route costs lowered to just above any detour, if it has such costs. */
export function withLoweredCosts({ model, longestCycle }: Table): Model | undefined {
  const huge = model.costTolerance === 0 ? costCeiling(longestCycle) : model.costTolerance * HUGE_IN_TOLERANCES;
  if (model.largestCost < huge) return undefined;

  let ordinary = Math.abs(model.lowestCost);
  for (const cost of model.costs) if (cost > ordinary && cost < huge) ordinary = cost;
  for (const charge of [...model.shortageCost, ...model.surplusCost]) {
    if (charge > ordinary && charge < Infinity) ordinary = charge;
  }
  const ceiling = 2 * longestCycle * (ordinary || 1);
  if (ceiling >= Math.min(model.largestCost, LARGEST_SCALED)) return undefined;

  const costs = model.costs.map((cost) => (cost > ceiling && cost < Infinity ? ceiling : cost));
  return { ...model, costs, largestCost: ceiling };
}

/** Whether the plan, or the prices that prove it, rest on a cost that was lowered. */
export function restsOnLoweredCost(original: Table, lowered: Table, simplex: Simplex): boolean {
  const ids = Array.from(simplex.tree.label.subarray(0, original.root), idOf);
  simplex.forEachFlow((id) => ids.push(id));
  return ids.some((id) => id !== ARTIFICIAL && lowered.cost(id) !== original.cost(id));
}
