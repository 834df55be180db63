import { spoken } from "../decimals";
import { InputError } from "../errors";
import type { Model } from "../model";
import { routeName } from "../problem";

/** Textbook methods ship all that they can on each route. This names the first limit that could stop them, if any. */
export function bindingLimit(model: Model): string | undefined {
  const { problem, sources, destinations, costs, shortageCost, surplusCost } = model;
  const { maxima, minima, supply, demand } = problem;
  const optional = problem.shipping === "optional";
  if (!maxima && !minima && !optional) return undefined;

  for (let from = 0; from < sources; from++) {
    for (let to = 0; to < destinations; to++) {
      const route = (): string => routeName(problem, from, to);
      const cost = costs[from * destinations + to];
      const most = Math.min(supply[from], demand[to]);
      const minimum = minima?.[from][to] ?? 0;
      const maximum = maxima?.[from][to] ?? Infinity;
      if (minimum > 0) return `minima: ${route()} must carry at least ${spoken(minimum)}`;
      if (maximum < most && cost < Infinity) return `maxima: ${route()} may carry at most ${spoken(maximum)}`;
      if (!optional || most === 0) continue;
      if (cost === Infinity) return `optional shipping: ${route()} is closed, so it may pay to ship less`;
      if (cost > shortageCost[to] + surplusCost[from]) return `optional shipping: ${route()} does not pay`;
    }
  }
}

export function refuseLimits(model: Model, refuser: string): void {
  const limit = bindingLimit(model);
  if (limit) throw new InputError(`${refuser} cannot honour ${limit}. Solve this by the Optimal method.`);
}
