/**
 * The exact method for a table, from the outside in:
 *
 *   table.ts        the table as a flow problem (network/graph.ts does the same for a route list)
 *   ceiling.ts      sets aside costs typed as "never"
 *   coarse.ts       guesses prices from a smaller table
 *   start.ts        the first shortlist and the first plan
 *   sparse.ts       in place of those two, the start for a network, or a table that is mostly closed (closed.ts)
 *   minimise.ts     the main loop: simplex.ts pivots, shortlist.ts prices the table, rounding.ts keeps costs exact
 *   margins.ts      lets that pricing pass over most routes
 *   certificate.ts  proves the answer, and cause.ts explains the lack of one
 */
import { toModel, type Model } from "../model";
import type { Solution } from "../problem";
import { keepAlive } from "../scratch";
import { toSolution } from "../solution";
import { explainMinima, explainUnplaced, type Explanation } from "./cause";
import { restsOnLoweredCost, withLoweredCosts } from "./ceiling";
import { isMostlyClosed, openEveryRoute } from "./closed";
import { estimatePrices } from "./coarse";
import type { Opening } from "./flow";
import { minimise, type Outcome } from "./minimise";
import { Rounding } from "./rounding";
import { Shortlist } from "./shortlist";
import { Simplex } from "./simplex";
import { start } from "./start";
import { Table } from "./table";

export interface Optimum {
  solution: Solution;
  /** The optimal basis, where there is a plan. */
  basis?: { table: Table; simplex: Simplex };
}

/** The proven optimum of a table, or the cause of its having no plan. */
export function findOptimum(model: Model, onProgress?: (fraction: number) => void): Optimum {
  const brokenMinima = explainMinima(model);
  if (brokenMinima) return noPlan(model, brokenMinima);

  const table = new Table(model);
  const { status, simplex } = solveTable(table, onProgress);
  if (status !== "optimal") return noPlan(model, explainUnplaced(table, simplex));
  return { solution: toSolution(model, table.shipments(simplex), "optimal", "optimal"), basis: { table, simplex } };
}

export function solveTable(table: Table, onProgress?: (fraction: number) => void): Outcome {
  const model = withLoweredCosts(table);
  if (model) {
    const lowered = new Table(model);
    const outcome = solveAsGiven(lowered, onProgress);
    if (!restsOnLoweredCost(table, lowered, outcome.simplex)) return outcome;
  }
  return solveAsGiven(table, onProgress);
}

function solveAsGiven(table: Table, onProgress?: (fraction: number) => void): Outcome {
  if (isMostlyClosed(table)) return minimise(table, openEveryRoute(table), onProgress);
  const prices = estimatePrices(table, solveAsGiven);
  const open: Opening = (simplex, rounding, onBatch) => {
    const shortlist = new Shortlist(table, simplex, rounding);
    start(shortlist, prices, onBatch);
    return shortlist;
  };
  return minimise(table, open, onProgress);
}

function noPlan(model: Model, explanation: Explanation): Optimum {
  const noCharges = { total: 0, shortageCharge: 0, surplusCharge: 0 };
  return { solution: { ...toSolution(model, [], "infeasible", "optimal"), ...noCharges, ...explanation } };
}

const tiny = new Table(toModel({ costs: [[0.5]], supply: [1], demand: [1] }));
keepAlive(findOptimum, new Shortlist(tiny, new Simplex(tiny.supplies, 2 ** 40), new Rounding(tiny)));
