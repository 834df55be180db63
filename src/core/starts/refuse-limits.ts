import { InputError } from "../errors";
import type { Model } from "../model";
import { routeName } from "../problem";

/** Textbook methods ship all that they can on each route. `title` names the method that refuses any limit which could stop it. */
export function refuseLimits(model: Model, title: string): void {
  const { problem, sources, destinations, costs, shortageCost, surplusCost } = model;
  const { maxima, minima, supply, demand } = problem;
  const optional = problem.shipping === "optional";
  if (!maxima && !minima && !optional) return;

  const refuse = (limit: string, from: number, to: number, fault: string): never => {
    const route = routeName(problem, from, to);
    throw new InputError(
      `${title} cannot honour ${limit}: ${route} ${fault}. Choose the Optimal method to solve this.`,
    );
  };
  for (let from = 0; from < sources; from++) {
    for (let to = 0; to < destinations; to++) {
      const cost = costs[from * destinations + to];
      const most = Math.min(supply[from], demand[to]);
      const minimum = minima?.[from][to] ?? 0;
      const maximum = maxima?.[from][to] ?? Infinity;
      if (minimum > 0) refuse("minima", from, to, `must carry at least ${minimum}`);
      if (maximum < most && cost < Infinity) refuse("maxima", from, to, `may carry at most ${maximum}`);
      if (!optional || most === 0) continue;
      if (cost === Infinity) refuse("optional shipping", from, to, "is closed, so it may pay to ship less");
      if (cost > shortageCost[to] + surplusCost[from]) refuse("optional shipping", from, to, "does not pay");
    }
  }
}
