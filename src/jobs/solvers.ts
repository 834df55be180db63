/** The jobs that answer each kind of problem. Everyone asks in the same words, and so shares one solve. */
import type { Sensitivity } from "../core/analysis/sensitivity";
import { sum } from "../core/decimals";
import { InputError } from "../core/errors";
import type { Network } from "../core/network/network";
import type { NetworkSensitivity } from "../core/network/sensitivity";
import { withValue, type NetworkTarget } from "../core/network/target";
import { hasPlan, type Solution } from "../core/problem";
import { searchLimits } from "../sheet/sites";
import type { Flows } from "../sheet/study/plan";
import { tableFor, type Study } from "../sheet/study/study";
import type { Point } from "../sheet/what-if";
import type { Task } from "../sheet/workbook";
import { runJob } from "./run";

export interface Solver {
  optimum(): Promise<Solution | Flows>;
  partial(): Promise<Solution | Flows>;
  alternative(): Promise<Solution | Flows | null>;
  sensitivity(): Promise<Sensitivity | NetworkSensitivity>;
  sweep(target: NetworkTarget, values: number[]): Promise<Point[]>;
}

function tableSolver(study: Study, task: Task): Solver {
  const { problem } = tableFor(study, "This");
  const sources = problem.supply.length;
  return {
    optimum: () => runJob("solve", [problem, {}], task),
    partial: () => runJob("partialPlan", [problem], task),
    alternative: () => runJob("alternativePlan", [problem], task),
    sensitivity: () => runJob("sensitivity", [problem], task),
    sweep(target, values) {
      if (target.kind === "cost") {
        const { from, to } = study.lane(target.route);
        return runJob("sweep", [problem, { kind: "cost", from, to: to - sources }, values], task);
      }
      const [kind, index] =
        target.node < sources ? ["supply" as const, target.node] : ["demand" as const, target.node - sources];
      return runJob("sweep", [problem, { kind, index }, values], task);
    },
  };
}

function sweeper(study: Study, task: Task, solve: (network: Network, task: Task) => Promise<Flows>): Solver["sweep"] {
  return async (target, values) => {
    const points: Point[] = [];
    for (const value of values) {
      const found = await solve(withValue(study.network(), target, value), { signal: task.signal });
      const gap = found.status === "feasible" ? found.gap : undefined;
      points.push({ value, total: hasPlan(found) ? found.total : null, unmet: sum(found.unmet), gap });
      task.onProgress?.(points.length / values.length);
    }
    return points;
  };
}

const flowSolver = (study: Study, task: Task): Solver => ({
  optimum: () => runJob("solveNetwork", [study.network()], task),
  partial: () => runJob("partialFlows", [study.network()], task),
  alternative: () => runJob("alternativeFlows", [study.network()], task),
  sensitivity: () => runJob("networkSensitivity", [study.network()], task),
  sweep: sweeper(study, task, (network, each) => runJob("solveNetwork", [network], each)),
});

function designSolver(study: Study, task: Task): Solver {
  const design = (network: Network, each: Task): Promise<Flows> =>
    runJob("designNetwork", [network, searchLimits(study.settings)], each);
  const refuse = (what: string, cure: string) => async (): Promise<never> => {
    throw new InputError(`There is no ${what} where sites or sources are chosen, or products share routes. ${cure}`);
  };
  return {
    optimum: () => design(study.network(), task),
    partial: refuse("partial plan", 'Give shortage costs instead, with the option "optional".'),
    alternative: refuse("search for another best plan", 'Leave out the option "alternative".'),
    sensitivity: refuse("sensitivity report", "What if shows how the total answers a change."),
    sweep: sweeper(study, task, design),
  };
}

const SOLVERS = { table: tableSolver, flow: flowSolver, design: designSolver };

export const solverOf = (study: Study, task: Task): Solver => SOLVERS[study.solver](study, task);
