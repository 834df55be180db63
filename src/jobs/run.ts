import { digest } from "../core/digest";
import type { Network } from "../core/network/network";
import type { Problem } from "../core/problem";
import type { Task } from "../sheet/workbook";
import { SharedResults } from "./cache";
import type { Job, JobArguments, JobName, JobResult } from "./jobs";

export type { JobArguments, JobName, JobResult };
export type Executor = (job: Job, task: Task) => Promise<unknown>;

/** Up to about this many routes a solve takes a few milliseconds, less than the trip to a worker. */
const SMALL_WORK = 20_000;

const results = new SharedResults({ entries: 64, weight: 8_000_000 });
// The solver is loaded when first needed, to keep the pane's first load small.
const here: Executor = async (job, { onProgress }) => (await import("./jobs")).perform(job, onProgress);
let background = here;

/** Sends large jobs to `executor` from now on. Until then, every job runs on the calling thread. */
export function runLargeJobsOn(executor: Executor): void {
  background = executor;
}

const routesOf = (input: Problem | Network): number =>
  "routes" in input ? input.routes.length : input.supply.length * input.demand.length;

/** Roughly how many solves a job is worth. A search through ties can be long on the smallest table. */
function solvesIn({ name, args }: Job): number {
  if (["reachableTotals", "findTotal", "checkPlan"].includes(name)) return SMALL_WORK;
  if (name === "sweep") return (args[2] as number[]).length;
  if (name === "showWorking") return 300;
  return name === "solve" ? 1 : 10;
}

/** Runs a job, or shares the result of the same job with the same arguments. Callers must not change the result. */
export function runJob<Name extends JobName>(
  name: Name,
  args: JobArguments<Name>,
  task: Task = {},
): Promise<JobResult<Name>> {
  const job = { name, args };
  const routes = routesOf(args[0]);
  const execute = routes * solvesIn(job) > SMALL_WORK ? background : here;
  return results.get(digest(job), routes, (shared) => execute(job, shared), task) as Promise<JobResult<Name>>;
}
