import type { Method } from "./methods";
import type { Model } from "./model";
import { signOf, type Problem, type Shipment, type Solution } from "./problem";
import { LARGEST_SCALED, totalOf, trueAmount, type Charge } from "./scales";

/**
 * The public answer for a plan. The shipments are in scaled amounts, on the problem's own routes, in any order; empty
 * ones are dropped. A closed route adds nothing to the total.
 */
export function toSolution(model: Model, shipments: Shipment[], status: Solution["status"], method: Method): Solution {
  const { problem } = model;
  const used = shipments
    .filter(({ amount }) => amount > model.amountTolerance)
    .sort((a, b) => a.from - b.from || a.to - b.to);
  const unshipped = model.supply.slice();
  const unmet = model.demand.slice();

  // All three lists hold what they add to the total, so a charge is negative when maximising.
  const sign = signOf(problem);
  const freight: Charge[] = [];
  const shortage: Charge[] = [];
  const surplus: Charge[] = [];
  for (const { from, to, amount } of used) {
    unshipped[from] -= amount;
    unmet[to] -= amount;
    const account = from === problem.dummySource ? shortage : to === problem.dummyDestination ? surplus : freight;
    account.push([givenCost(model, from, to), amount]);
  }

  const settle = (left: Float64Array, charges: Problem["shortageCost"], account: Charge[]): number[] => {
    const amounts: number[] = [];
    for (let index = 0; index < left.length; index++) {
      const isLeft = left[index] > model.amountTolerance;
      const charge = charges?.[index];
      if (isLeft && charge) account.push([sign * charge, left[index]]);
      amounts.push(isLeft ? trueAmount(model, left[index]) : 0);
    }
    return amounts;
  };
  const left = {
    unshipped: settle(unshipped, problem.surplusCost, surplus),
    unmet: settle(unmet, problem.shortageCost, shortage),
  };

  return {
    status,
    method,
    total: totalOf(model, freight.concat(shortage, surplus)),
    freight: totalOf(model, freight),
    shortageCharge: sign * totalOf(model, shortage) + 0,
    surplusCharge: sign * totalOf(model, surplus) + 0,
    shipments: used.map(({ from, to, amount }) => ({ from, to, amount: trueAmount(model, amount) })),
    ...left,
  };
}

/** A route's cost in the user's terms, or 0 if it is closed. It leaves the user's rows alone where it can: see costs.ts. */
function givenCost({ problem, costs, destinations, costScale }: Model, from: number, to: number): number {
  const scaled = costs[from * destinations + to];
  if (Math.abs(scaled) < LARGEST_SCALED) return (signOf(problem) * scaled) / costScale;
  return problem.costs[from][to] ?? 0;
}

/** The amount on every route, in the shape of the costs. */
export function planMatrix(problem: Problem, { shipments }: Pick<Solution, "shipments">): number[][] {
  const plan = Array.from({ length: problem.supply.length }, () => new Array<number>(problem.demand.length).fill(0));
  for (const { from, to, amount } of shipments) plan[from][to] = amount;
  return plan;
}
