import type { Model } from "../model";
import type { Solution } from "../problem";
import { toSolution } from "../solution";
import { explainMinima, explainUnplaced, type Explanation } from "./cause";
import { minimise } from "./minimise";
import type { Simplex } from "./simplex";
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
  const { status, simplex } = minimise(table, onProgress);
  if (status !== "optimal") return noPlan(model, explainUnplaced(table, simplex));
  return { solution: toSolution(model, table.shipments(simplex), "optimal", "optimal"), basis: { table, simplex } };
}

function noPlan(model: Model, explanation: Explanation): Optimum {
  const noCharges = { total: 0, shortageCharge: 0, surplusCharge: 0 };
  return { solution: { ...toSolution(model, [], "infeasible", "optimal"), ...noCharges, ...explanation } };
}
