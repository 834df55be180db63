import { checkChoice } from "../checks";
import { InputError } from "../errors";
import type { SingleMethod } from "../methods";
import { type Model, toModel } from "../model";
import type { Network } from "../network/network";
import type { Options, Problem } from "../problem";
import { trueAmount } from "../scales";
import { checkOptions } from "../solve";
import { withM } from "../starts/big-m";
import { refuseLimits } from "../starts/refuse-limits";
import { type Allocation, Run } from "../starts/run";
import { solveByStart } from "../starts/start";
import { type Cell, Table } from "../starts/table";
import { isAssignment } from "./assignment";
import { asInTable, CONVENTIONS, type Conventions, conventionsOf, RegretTable } from "./conventions";
import { requireFeasible, untangle } from "./given";
import { hungarianSteps, squareCosts } from "./hungarian";
import { improvementSteps, type Picks } from "./improve";
import { fillSteps } from "./start-steps";
import type { Improvement, Step, WorkedTable, Working } from "./steps";
import { lessMinima, plainTable, wholePlan } from "./twists";
import { planTotal, sumsAreSafe, trueAllocations, trueCost } from "./units";
import { placeZeros, staircase } from "./zeros";

export type { Working };

export interface WorkingOptions extends Options, Partial<Conventions>, Picks {
  /** How to go on from the start. The default is `"none"` after a starting method, and otherwise `"modi"`. */
  improve?: Improvement | "none";
  /** Work an assignment problem by the Hungarian method, with no starting plan. */
  hungarian?: boolean;
  /** The starting method from which the optimal method is worked. The default is `"vam"`. */
  start?: SingleMethod;
  /** A table's own plan to start from, in place of a method's: the amount on every route. */
  plan?: number[][];
  /** Where a degenerate start has its zeros: in these cells, or on the north-west corner's staircase. */
  zeros?: Cell[] | "staircase";
}

type Worked = Pick<Working, "table" | "start" | "improve" | "steps" | "total">;

/** The steps that a student would write. The optimal method is worked as a starting plan, carried on to the optimum. */
export function showWorking(asked: Problem | Network, options: WorkingOptions = {}): Working {
  checkOptions(options);
  checkChoice(options.improve, "improve", ["modi", "stepping-stone", "none"]);
  for (const [name, values] of Object.entries(CONVENTIONS))
    checkChoice(options[name as keyof Conventions], name, values);
  const { whole, problem, twists } = plainTable(asked);
  const model = toModel(problem);
  checkWorkable(model);
  if (options.hungarian && twists.committed) {
    throw new InputError("The Hungarian method cannot take a route's minimum. Use MODI.");
  }
  if (options.plan) requireFeasible(new Table(toModel(whole)), options.plan);

  const plan = options.plan && lessMinima(whole, options.plan);
  const worked = options.hungarian ? hungarianWorking(new Table(model)) : tableauWorking(model, { ...options, plan });
  const last = wholePlan(worked, twists);
  return {
    problem,
    twists,
    conventions: conventionsOf(options),
    ...worked,
    ...(last && { steps: [...worked.steps, last], total: last.total }),
  };
}

function checkWorkable(model: Model): void {
  if (!sumsAreSafe(model)) {
    throw new InputError(
      "The largest cost is so far above the others that the working would lose digits. " +
        "If it stands for a closed route, type M instead. The problem can still be solved.",
    );
  }
  refuseLimits(model, "Textbook working");
}

function startingMethod(model: Model, options: WorkingOptions): SingleMethod {
  const method = options.method ?? "optimal";
  if (method === "best") return solveByStart(model, method, options).winner as SingleMethod;
  return method === "optimal" ? (options.start ?? "vam") : method;
}

/** The steps to a starting plan, and that plan in scaled amounts. */
function started(table: Table, options: WorkingOptions): Pick<Working, "start" | "steps"> & { plan: Allocation[] } {
  const { model } = table;
  if (options.plan) {
    const { steps, start } = untangle(new Table(model), options.plan);
    return { start: null, steps, plan: start };
  }
  const method = startingMethod(model, options);
  const run = new Run(model, method, options);
  const { dummyPrice } = run.remainder.table;
  const start = {
    method,
    best: options.method === "best",
    ties: run.ties,
    whenBothEnd: run.whenBothEnd,
    ...(dummyPrice !== undefined && { dummyPrice: trueCost(model, asInTable(table, withM(dummyPrice), 1)).value }),
  };
  return { start, steps: fillSteps(table, run, method, options), plan: run.allocations };
}

function tableauWorking(model: Model, options: WorkingOptions): Worked {
  const table =
    model.problem.goal === "max" && options.profits === "regret" ? new RegretTable(model) : new Table(model);
  const { start, steps, plan } = started(table, options);
  const path = options.zeros === "staircase" && start?.method === "nwc" ? staircase(table, plan) : [];
  const zeros = placeZeros(table, plan, Array.isArray(options.zeros) ? options.zeros : [], path);
  const basis = [
    ...plan.filter(({ amount }) => amount > 0),
    ...zeros.map(({ row, column }) => ({ row, column, amount: 0 })),
  ];
  const total = planTotal(table, basis);
  const improve = options.improve ?? (start && (options.method ?? "optimal") !== "optimal" ? "none" : "modi");
  const improvements = improve === "none" ? [] : [...improvementSteps(table, basis, improve, options)];
  const startPlan: Step = { kind: "start-plan", basis: trueAllocations(model, basis), zeros, total };
  return {
    table: workedTable(table),
    start,
    improve,
    steps: [...steps, startPlan, ...improvements],
    total: improvements.at(-1)?.total ?? total,
  };
}

export function workedTable(table: Table): WorkedTable {
  const { model, rows, columns } = table;
  return {
    goal: model.problem.goal ?? "min",
    rows,
    columns,
    costs: Array.from({ length: rows }, (_, row) =>
      Array.from({ length: columns }, (_, column) => trueCost(model, withM(table.cost(row, column)))),
    ),
    amounts: Array.from(table.amounts, (amount) => trueAmount(model, amount)),
    dummy: Array.from(table.dummy, Boolean),
    ...(table instanceof RegretTable && { largestProfit: trueCost(model, withM(table.largestProfit)).value }),
  };
}

function hungarianWorking(table: Table): Worked {
  const { model } = table;
  if (!isAssignment(model.problem)) {
    throw new InputError(
      "The Hungarian method is for assignment problems, where every supply and demand is 1. Use MODI.",
    );
  }
  const costs = squareCosts(table).map((row) => row.map((cost) => trueCost(model, cost)));
  const size = costs.length;
  const dummy = [
    ...costs.map((_, row) => row >= model.sources || table.dummy[row] === 1),
    ...costs.map((_, column) => column >= model.destinations || table.dummy[table.rows + column] === 1),
  ];
  const steps = hungarianSteps(table);
  const { total } = steps.find((step) => step.kind === "assign")!;
  const square = { ...workedTable(table), rows: size, columns: size, costs, amounts: dummy.map(() => 1), dummy };
  return { table: square, start: null, improve: "hungarian", steps, total };
}
