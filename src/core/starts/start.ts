import { InputError } from "../errors";
import { METHODS, type SingleMethod, type StartingMethod, VOGEL_METHODS } from "../methods";
import { type Model, toModel } from "../model";
import { signOf, destinationName, type Options, routeName, type Solution, sourceName } from "../problem";
import { keepAlive } from "../scratch";
import { toSolution } from "../solution";
import { refuseLimits } from "./refuse-limits";
import { type Allocation, Run } from "./run";
import { Table } from "./table";
import { actsAs } from "./vogel";

export function solveByStart(model: Model, method: StartingMethod, options: Options): Solution {
  return starter(model, options)(method);
}

/** Solves one model by any number of starting methods, and makes no plan twice. */
export function starter(model: Model, options: Options): (method: StartingMethod) => Solution {
  const plans = new Map<SingleMethod, Allocation[]>();
  const table = new Table(model);
  const single = (method: SingleMethod): Solution => {
    const same = actsAs(table, method);
    if (!plans.has(same)) plans.set(same, new Run(model, same, options).finish());
    return startSolution(model, plans.get(same)!, method);
  };
  return (method) => {
    refuseLimits(model, METHODS[method].title);
    if (method !== "best") return single(method);
    if (options.choices?.length) {
      throw new InputError(
        "Choices at ties belong to one method. Choose vam, svam, gvam or mvam, or clear the choices.",
      );
    }
    return bestOf(model, VOGEL_METHODS.map(single));
  };
}

/** On equal totals the earlier method wins. A plan that needs a closed route wins only if all do. */
function bestOf(model: Model, solutions: Solution[]): Solution {
  const sign = signOf(model.problem);
  const cost = ({ status, total }: Solution): number => (status === "feasible" ? sign * total : Infinity);
  const best = solutions.reduce((leader, next) => (cost(next) < cost(leader) ? next : leader));
  return { ...best, method: "best", winner: best.method };
}

export function startSolution(model: Model, allocations: Allocation[], method: StartingMethod): Solution {
  const table = new Table(model);
  const used = allocations.filter(({ amount }) => amount > 0);
  const shipments = used
    .filter(({ row, column }) => row < model.sources && column < model.destinations)
    .map(({ row, column, amount }) => ({ from: row, to: column, amount }));
  const closed = used.find(({ row, column }) => table.cost(row, column) === Infinity);
  if (!closed) return toSolution(model, shipments, "feasible", method);
  const reason = `${METHODS[method].title} ends up ${closedRouteFault(model, closed)}. Try the Optimal method.`;
  return { ...toSolution(model, shipments, "uses-closed-route", method), reason };
}

function closedRouteFault({ problem, sources, destinations }: Model, { row, column }: Allocation): string {
  if (row === sources) return `leaving ${destinationName(problem, column)} short, though its demand must be met`;
  if (column === destinations) return `leaving stock at ${sourceName(problem, row)}, though it must all be shipped`;
  return `using the closed route from ${routeName(problem, row, column)}`;
}

const tiny = toModel({
  costs: [
    [0.5, 2],
    [3, 1],
  ],
  supply: [1, 2],
  demand: [1, 1],
});
keepAlive(
  solveByStart,
  VOGEL_METHODS.map((method) => new Run(tiny, method, {})),
);
