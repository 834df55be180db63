import { alternativePlan } from "../core/analysis/alternative";
import { sensitivity } from "../core/analysis/sensitivity";
import { partialPlan } from "../core/analysis/shortfall";
import { sweepWithUnmet, type SweepTarget } from "../core/analysis/sweep";
import { compareWith } from "../core/compare";
import { countSites } from "../core/design/counts";
import { findDesign } from "../core/design/search";
import { alternativeFlows } from "../core/network/alternative";
import type { Network } from "../core/network/network";
import { networkSensitivity } from "../core/network/sensitivity";
import { partialFlows } from "../core/network/shortfall";
import { solveNetwork } from "../core/network/solve";
import type { Options, Problem } from "../core/problem";
import type { SearchLimits, SolveOptions, Standing } from "../core/programme/outcome";
import type { Programme } from "../core/programme/programme";
import { solve } from "../core/solve";
import { findTotal, reachableTotals } from "../core/starts/reachable";
import { checkPlan } from "../core/working/check";
import { showWorking } from "../core/working/working";
import { findConflict } from "../engine/conflict";
import { loadEngine } from "../engine/solve";

/** How a job tells of its work as it goes. */
export interface Listener {
  onProgress?: (fraction: number) => void;
  /** A search gives what its result would be, if it ended now. */
  onBest?: (result: Standing) => void;
}

/** The core's heavy calls by name, so that a worker can be asked for one. Arguments and results are plain data. */
export const jobs = ({ onProgress, onBest }: Listener) =>
  ({
    solve: (problem: Problem, options: Options) => solve(problem, { ...options, onProgress }),
    compare: (problem: Problem, options: Options, optimum: number) =>
      compareWith(optimum, problem, { ...options, onProgress }),
    sweep: (problem: Problem, target: SweepTarget, values: number[]) =>
      sweepWithUnmet(problem, target, values, onProgress),
    solveNetwork,
    networkSensitivity,
    alternativeFlows,
    partialFlows,
    sensitivity,
    alternativePlan,
    partialPlan,
    reachableTotals,
    findTotal,
    showWorking,
    checkPlan,
    solveProgramme: async (programme: Programme, options: SolveOptions) =>
      (await loadEngine())(programme, options, onBest),
    findConflict,
    designNetwork: (network: Network, limits: SearchLimits) => findDesign(network, limits, loadEngine, onBest),
    howManySites: (network: Network, limits: SearchLimits) =>
      countSites(network, (each) => findDesign(each, limits, loadEngine), onProgress),
  }) as const;

type Jobs = ReturnType<typeof jobs>;
export type JobName = keyof Jobs;
export type JobArguments<Name extends JobName> = Parameters<Jobs[Name]>;
export type JobResult<Name extends JobName> = Awaited<ReturnType<Jobs[Name]>>;

export interface Job {
  name: JobName;
  args: unknown[];
}

export const perform = async ({ name, args }: Job, listener: Listener): Promise<unknown> =>
  (jobs(listener)[name] as (...args: unknown[]) => unknown)(...args);

/** What a worker sends back. A fault's `kind` is the name of its class. */
export type Reply = { progress: number } | { best: Standing } | { result: unknown } | { fault: string; kind: string };

export function performAndReply(job: Job, reply: (message: Reply) => void): void {
  perform(job, { onProgress: (progress) => reply({ progress }), onBest: (best) => reply({ best }) })
    .then((result) => reply({ result }))
    .catch((error) => reply({ fault: error?.message ?? String(error), kind: error?.name }));
}
