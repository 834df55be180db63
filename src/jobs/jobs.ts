import { alternativePlan } from "../core/analysis/alternative";
import { sensitivity } from "../core/analysis/sensitivity";
import { partialPlan } from "../core/analysis/shortfall";
import { sweep } from "../core/analysis/sweep";
import { compare } from "../core/compare";
import { solveNetwork } from "../core/network/solve";
import type { Options, Problem } from "../core/problem";
import { solve } from "../core/solve";
import { findTotal, reachableTotals } from "../core/starts/reachable";
import { checkPlan } from "../core/working/check";
import { showWorking } from "../core/working/working";

type SweepArguments = Parameters<typeof sweep>;

/** The core's heavy calls by name, so that a worker can be asked for one. Arguments and results are plain data. */
export const jobs = (onProgress?: (fraction: number) => void) =>
  ({
    solve: (problem: Problem, options: Options) => solve(problem, { ...options, onProgress }),
    compare: (problem: Problem, options: Options) => compare(problem, { ...options, onProgress }),
    sweep: (problem: Problem, target: SweepArguments[1], values: number[]) =>
      sweep(problem, target, values, onProgress),
    solveNetwork,
    sensitivity,
    alternativePlan,
    partialPlan,
    reachableTotals,
    findTotal,
    showWorking,
    checkPlan,
  }) as const;

type Jobs = ReturnType<typeof jobs>;
export type JobName = keyof Jobs;
export type JobArguments<Name extends JobName> = Parameters<Jobs[Name]>;
export type JobResult<Name extends JobName> = ReturnType<Jobs[Name]>;

export interface Job {
  name: JobName;
  args: unknown[];
}

export const perform = ({ name, args }: Job, onProgress?: (fraction: number) => void): unknown =>
  (jobs(onProgress)[name] as (...args: unknown[]) => unknown)(...args);
