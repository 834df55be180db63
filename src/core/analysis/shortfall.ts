import { toModel, type Model } from "../model";
import { explainMinima } from "../optimum/cause";
import { findOptimum, solveTable } from "../optimum/optimum";
import { Table } from "../optimum/table";
import type { Problem, Solution } from "../problem";
import { toSolution } from "../solution";

/**
 * The cheapest plan that ships as much as possible. For a problem that has a plan, this is `solve`'s answer. Otherwise
 * the status stays `"infeasible"`, with its reason, but there are shipments and a total.
 *
 * Such a plan keeps every maximum, and the minima too, unless they are themselves impossible. Among plans that ship
 * the most, it does all that it can for what must be met or shipped; only then does it look at cost. With optional
 * shipping it does that, and beyond it ships only what pays.
 */
export function partialPlan(problem: Problem): Solution {
  const model = toModel(problem);
  const { solution } = findOptimum(model);
  if (solution.status === "optimal") return solution;

  const keepsMinima = explainMinima(model) === undefined;
  const table = new Table(plansThatShipMost(keepsMinima ? model : { ...model, minima: new Map() }));
  const shipments = table.shipments(solveTable(table).simplex);
  return { ...toSolution(model, shipments, "infeasible", "optimal"), reason: solution.reason, cause: solution.cause };
}

/** The same table with free routes, in which only what goes unshipped or unmet counts, and a "must" counts extra. */
function countingShortfall(model: Model): Model {
  const weight = (charge: number): number =>
    (model.problem.shipping === "optional" ? 0 : 1) + (charge === Infinity ? 1 : 0);
  return {
    ...model,
    problem: { ...model.problem, shipping: "optional" },
    costs: model.costs.map((cost) => (cost === Infinity ? cost : 0)),
    shortageCost: model.shortageCost.map(weight),
    surplusCost: model.surplusCost.map(weight),
    lowestCost: 0,
    largestCost: 2,
    costTolerance: 0,
  };
}

/**
 * A model whose plans are just those with the least shortfall. By complementary slackness, they are the plans that leave
 * empty each arc with a positive reduced cost in `countingShortfall`, and fill each with a negative one.
 */
function plansThatShipMost(model: Model): Model {
  const { sources, destinations } = model;
  const counting = countingShortfall(model);
  const { potential } = solveTable(new Table(counting)).simplex.tree;

  const minima = new Map(model.minima);
  const costs = model.costs.map((cost, route) => {
    const reduced = potential[Math.floor(route / destinations)] - potential[sources + (route % destinations)];
    if (reduced < 0 && cost < Infinity) minima.set(route, model.maxima![route]);
    return reduced === 0 ? cost : Infinity;
  });
  const allowedIf = (reduced: number, charge: number): number =>
    reduced > 0 ? Infinity : charge === Infinity ? 0 : charge;
  return {
    ...model,
    problem: counting.problem,
    costs,
    minima,
    surplusCost: model.surplusCost.map((charge, source) =>
      allowedIf(counting.surplusCost[source] + potential[source], charge),
    ),
    shortageCost: model.shortageCost.map((charge, place) =>
      allowedIf(counting.shortageCost[place] - potential[sources + place], charge),
    ),
  };
}
