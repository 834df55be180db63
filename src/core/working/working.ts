import { checkChoice, counted } from "../checks";
import { InputError } from "../errors";
import { LIMITS } from "../limits";
import type { SingleMethod } from "../methods";
import { type Model, toModel } from "../model";
import type { Options, Problem } from "../problem";
import { trueAmount } from "../scales";
import { checkOptions } from "../solve";
import { withM } from "../starts/big-m";
import { refuseLimits } from "../starts/refuse-limits";
import { Run } from "../starts/run";
import { solveByStart } from "../starts/start";
import { Table } from "../starts/table";
import { zeroCells } from "./basis";
import { isAssignment } from "./assignment";
import { hungarianSteps, squareCosts } from "./hungarian";
import { improvementSteps } from "./improve";
import { fillSteps } from "./start-steps";
import type { Improvement, Step, WorkedTable, Working } from "./steps";
import { planTotal, sumsAreSafe, trueAllocations, trueCost } from "./units";

export type { Working };

export interface WorkingOptions extends Options {
  /** How to go on from the starting plan. The default is `"modi"` for the optimal method, and `"none"` for the others. */
  improve?: Improvement | "none";
  /** Work an assignment problem by the Hungarian method, with no starting plan. */
  hungarian?: boolean;
}

/** The steps that a student would write. The optimal method is worked as a Vogel start, carried on to the optimum. */
export function showWorking(problem: Problem, options: WorkingOptions = {}): Working {
  checkOptions(options);
  checkChoice(options.improve, "improve", ["modi", "stepping-stone", "none"]);
  const model = toModel(problem);
  checkWorkable(model);
  return options.hungarian ? hungarianWorking(new Table(model)) : tableauWorking(new Table(model), options);
}

function checkWorkable(model: Model): void {
  const most = LIMITS.workingLines;
  if (model.sources > most || model.destinations > most) {
    throw new InputError(
      `Working is shown for up to ${most} sources and ${most} destinations, and this problem has ` +
        `${counted(model.sources, "source")} and ${counted(model.destinations, "destination")}. It can still be solved.`,
    );
  }
  if (!sumsAreSafe(model)) {
    throw new InputError(
      "The largest cost is so far above the others that the working would lose digits. " +
        "If it stands for a closed route, type M instead. The problem can still be solved.",
    );
  }
  refuseLimits(model, "Textbook working");
}

function startingMethod(model: Model, options: Options): SingleMethod {
  const method = options.method ?? "optimal";
  if (method === "best") return solveByStart(model, method, options).winner as SingleMethod;
  return method === "optimal" ? "vam" : method;
}

function tableauWorking(table: Table, options: WorkingOptions): Working {
  const { model } = table;
  const method = startingMethod(model, options);
  const run = new Run(model, method, options);
  const fills = fillSteps(run, method, options);
  const added = zeroCells(table, run.allocations);
  const basis = [...run.allocations, ...added];
  const total = planTotal(table, basis);
  const improve = options.improve ?? ((options.method ?? "optimal") === "optimal" ? "modi" : "none");
  const improvements = improve === "none" ? [] : [...improvementSteps(table, basis, improve)];
  const startPlan: Step = { kind: "start-plan", basis: trueAllocations(model, basis), added, total };
  const { dummyPrice } = run.remainder.table;
  return {
    table: workedTable(table),
    start: {
      method,
      best: options.method === "best",
      ties: run.ties,
      whenBothEnd: run.whenBothEnd,
      ...(dummyPrice !== undefined && { dummyPrice: trueCost(model, withM(dummyPrice)).value }),
    },
    improve,
    steps: [...fills, startPlan, ...improvements],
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
  };
}

function hungarianWorking(table: Table): Working {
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
