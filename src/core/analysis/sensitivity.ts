import { withoutDust } from "../decimals";
import { toModel, type Model } from "../model";
import { findOptimum } from "../optimum/optimum";
import { signOf, type Problem, type Solution } from "../problem";
import { trueAmount } from "../scales";
import { Basis } from "./basis";
import { cheapestCrossings } from "./cuts";

/**
 * How the optimum answers a change in any one number, with the signs of Excel Solver's sensitivity report. Infinity is
 * unlimited. Where there is no plan, `solution` says why and every list is empty.
 */
export interface Sensitivity {
  solution: Solution;
  /**
   * For each route, the change in the total if it had to carry one more unit: 0 or more for an unused route, 0 or less
   * for one at its maximum, and the other way round when maximising. A closed route is worse than any number: Infinity,
   * or -Infinity when maximising.
   */
  reducedCosts: number[][];
  /** How far each route's cost (or profit) can rise, or fall, with the plan still optimal. Infinity if it is closed. */
  costIncrease: number[][];
  costDecrease: number[][];
  /** The change in the total for each unit more of a source's supply, or of a destination's demand. */
  supplyPrices: number[];
  demandPrices: number[];
  /** How far the amount can rise, or fall, with its price still holding. It may hold further, where plans tie. */
  supplyIncrease: number[];
  supplyDecrease: number[];
  demandIncrease: number[];
  demandDecrease: number[];
  /**
   * The plan uses too few routes to fix the prices, so others are just as valid. Every range here still holds, but some
   * may be narrower than they could be, or 0.
   */
  degenerate: boolean;
  /**
   * Supply equals demand and all is shipped, so a change in one amount leaves a surplus or a shortage. The prices are
   * for a surplus (more supply, or less demand), as Solver's are with "at most the supply"; the other way their ranges
   * are 0. If no source may keep a surplus, they are for a shortage.
   */
  balanced: boolean;
}

type RouteReport = Pick<Sensitivity, "reducedCosts" | "costIncrease" | "costDecrease">;
type PlaceReport = Omit<Sensitivity, keyof RouteReport | "solution" | "balanced">;

/** Solves a problem and reports its sensitivity. The plan is the one that `solve` gives. */
export function sensitivity(problem: Problem): Sensitivity {
  const model = toModel(problem);
  const { solution, basis: found } = findOptimum(model);
  const balanced = problem.shipping !== "optional" && model.excess === 0;
  if (found === undefined) {
    const routes = { reducedCosts: [], costIncrease: [], costDecrease: [] };
    const sources = { supplyPrices: [], supplyIncrease: [], supplyDecrease: [] };
    const destinations = { demandPrices: [], demandIncrease: [], demandDecrease: [] };
    return { solution, ...routes, ...sources, ...destinations, degenerate: false, balanced };
  }
  const basis = new Basis(found.table, found.simplex);
  return { solution, ...reportRoutes(basis), ...reportPlaces(basis, solution), balanced };
}

/** A scaled cost in the user's units. */
const trueCost = (model: Model, cost: number): number => cost / model.costScale + 0;

function reportRoutes(basis: Basis): RouteReport {
  const { table, residual, parent } = basis;
  const { model } = table;
  const { leaving, entering } = cheapestCrossings(basis);
  const isProfit = model.problem.goal === "max";
  const [reducedCosts, dearer, cheaper]: number[][][] = [[], [], []];

  for (let source = 0; source < model.sources; source++) {
    const [reducedRow, dearerRow, cheaperRow]: number[][] = [[], [], []];
    for (let node = model.sources; node < table.root; node++) {
      const route = residual.label(source, node);
      let reduced = model.costs[route] === Infinity ? Infinity : basis.reducedCost(route, source, node);
      let rise = -reduced;
      let fall = reduced;
      if (basis.isInTree(source, node)) {
        reduced = 0;
        rise = parent[source] === node ? leaving[source] : entering[node];
        fall = parent[source] === node ? entering[source] : leaving[node];
      }
      // A route that can carry no less may cost any more, and one that can carry no more may cost any less.
      if (residual.room(node, source) === 0) rise = Infinity;
      if (residual.room(source, node) === 0) fall = Infinity;
      reducedRow.push(trueCost(model, isProfit ? -reduced : reduced));
      dearerRow.push(trueCost(model, Math.max(rise, 0)));
      cheaperRow.push(trueCost(model, Math.max(fall, 0)));
    }
    reducedCosts.push(reducedRow);
    dearer.push(dearerRow);
    cheaper.push(cheaperRow);
  }
  return { reducedCosts, costIncrease: isProfit ? cheaper : dearer, costDecrease: isProfit ? dearer : cheaper };
}

/** More supply at a node, or less demand, goes up the tree to the root; the opposite comes down from it. */
function reportPlaces(basis: Basis, solution: Solution): PlaceReport {
  const { table, residual, parent, order } = basis;
  const { model, root } = table;
  const roomUp = new Float64Array(root + 1).fill(Infinity, root);
  const roomDown = roomUp.slice();
  const slack = [...solution.unshipped, ...solution.unmet];
  const room = (from: number, to: number): number => {
    const units = residual.room(from, to);
    if (units === Infinity) return units;
    // The flow on a slack arc falls short of the truth where the table has cut an amount down.
    return from === root || to === root ? slack[Math.min(from, to)] : trueAmount(model, units * table.unit);
  };

  let tightArcs = 0;
  for (const node of order.slice(1)) {
    const above = parent[node];
    const [up, down] = above < 0 ? [0, 0] : [room(node, above), room(above, node)];
    if (up === 0 || down === 0) tightArcs++;
    if (above < 0) continue;
    roomUp[node] = Math.min(up, roomUp[above]);
    roomDown[node] = Math.min(down, roomDown[above]);
  }

  const sign = signOf(model.problem);
  const price = (cost: number): number => withoutDust(trueCost(model, sign * cost), model.costTolerance);
  const ofSources = (amounts: Float64Array): number[] => Array.from(amounts.subarray(0, model.sources));
  const ofDestinations = (amounts: Float64Array): number[] => Array.from(amounts.subarray(model.sources, root));
  return {
    supplyPrices: Array.from(model.supply, (_, source) => price(basis.price(source))),
    demandPrices: Array.from(model.demand, (_, destination) => price(-basis.price(model.sources + destination))),
    supplyIncrease: ofSources(roomUp),
    supplyDecrease: ofSources(roomDown),
    demandIncrease: ofDestinations(roomDown),
    demandDecrease: ofDestinations(roomUp),
    // The one arc that ties a balanced table to the root is always empty.
    degenerate: tightArcs > (table.isBalanced ? 1 : 0),
  };
}
