/** Places joined by routes. Where total supply and demand differ, the larger side's amounts are upper limits. */
export interface Network {
  /** Demand is negative supply, and a hub has 0. Names match ignoring case and stray spaces. */
  nodes: { name: string; supply: number }[];
  routes: Route[];
  goal?: "min" | "max";
}

export interface Route {
  from: string;
  to: string;
  /** `null` closes the route. */
  cost: number | null;
  min?: number | null;
  max?: number | null;
}

export interface NetworkSolution {
  status: "optimal" | "infeasible" | "unbounded";
  total: number;
  /** The amount on each route, in the order given. Empty where there is no plan. */
  flows: number[];
  /** What stays at each node, in the order given. */
  unshipped: number[];
  /** What each node goes without. */
  unmet: number[];
  /** Where there is no plan: why, in a sentence. */
  reason?: string;
  /** For `"unbounded"`: the routes of a cycle that pays without limit, in order of travel. */
  cycle?: number[];
  /** For `"infeasible"`: the facts behind `reason`. */
  cause?: NetworkCause;
}

/** A proof that there is no plan: `needed` is more than `available`. */
export interface NetworkCause {
  /**
   * - `"demand"`: what the `nodes` must receive, and the minima of routes that leave them, against their own supply and
   *   the maxima of routes that enter.
   * - `"supply"`: what the `nodes` must ship, and the minima of routes that enter, against their own demand and the
   *   maxima of routes that leave.
   * - `"closed"`: a route between the two `nodes` has a minimum, but is closed.
   */
  kind: "demand" | "supply" | "closed";
  nodes: number[];
  needed: number;
  available: number;
}
