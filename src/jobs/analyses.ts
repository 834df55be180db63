import type { Comparison } from "../core/compare";
import type { Network, Place } from "../core/network/network";
import { designNeed } from "../core/network/traits";
import { hasPlan } from "../core/problem";
import type { Answer } from "../sheet/answer";
import { NoPlan } from "../sheet/faults";
import type { Rows } from "../sheet/report/builder";
import { gainsOf, hasSummary, type Gain } from "../sheet/study/overview";
import { loadsOf } from "../sheet/study/places";
import { rangingOf, type Ranging } from "../sheet/study/ranging";
import { tableFor, type Study } from "../sheet/study/study";
import { sweepRows, type Target } from "../sheet/what-if";
import type { Task } from "../sheet/workbook";
import { runJob } from "./run";
import { solverOf } from "./solvers";

export async function comparisonOf(study: Study, task: Task = {}): Promise<Comparison[]> {
  const table = tableFor(study, "Comparing the methods");
  const optimum = await solverOf(study, task).optimum();
  if (!hasPlan(optimum)) throw new NoPlan(optimum.reason);
  const { ties, whenBothEnd } = study.settings;
  return runJob("compare", [table.problem, { ties, whenBothEnd }, optimum.total], task);
}

export async function sensitivityOf(study: Study, task: Task = {}): Promise<Ranging> {
  const found = await solverOf(study, task).sensitivity();
  if (!hasPlan(found.solution)) throw new NoPlan(found.solution.reason);
  return rangingOf(study, found);
}

/** Ranging takes a second solve, which a summary is not worth beyond this many routes. */
const RANGED_ROUTES = 200_000;

/** A design as a plain flow, with its sites fixed as they were chosen; null if it is still more than a flow. */
function withSitesFixed(found: Answer): Network | null {
  const loads = loadsOf(found, found.plan);
  const nodes = found.network().nodes.map((place, at): Place => {
    const { site } = loads[at];
    if (!site) return place;
    const size = site.size === undefined ? Infinity : place.sizes![site.size].limit;
    const limit = site.open ? Math.min(size, place.limit ?? Infinity) : 0;
    return { ...place, fixedCost: undefined, sizes: undefined, status: undefined, ...(limit < Infinity && { limit }) };
  });
  const network = { ...found.network(), nodes, open: undefined };
  return designNeed(network) ? null : network;
}

/** For a summary: where more capacity pays. Empty where the plan has no shadow prices. */
export async function capacityGains(found: Answer, task: Task = {}): Promise<Gain[]> {
  if (!hasSummary(found) || found.plan.status !== "optimal" || found.routeCount > RANGED_ROUTES) return [];
  if (found.solver !== "design") return gainsOf(found, await sensitivityOf(found, task));
  const network = withSitesFixed(found);
  const prices = network && (await runJob("networkSensitivity", [network], task));
  return prices && hasPlan(prices.solution) ? gainsOf(found, prices) : [];
}

export const isOnlyOptimum = async (study: Study, task: Task = {}): Promise<boolean> =>
  (await solverOf(study, task).alternative()) === null;

export async function whatIfRows(
  study: Study,
  target: Target,
  values: number[],
  task: Task = {},
  showsUnmet: "always" | "never" | "if any" = "if any",
): Promise<Rows> {
  const points = await solverOf(study, task).sweep(target, values);
  const isShort = points.some(({ total, unmet }) => total !== null && unmet > 0);
  return sweepRows(study, target, points, showsUnmet === "if any" ? isShort : showsUnmet === "always");
}
