import { toModel } from "../model";
import { hasPlan, type Problem } from "../problem";
import { solve } from "../solve";
import { minus, ZERO } from "../starts/big-m";
import { findRecipes, type Recipes } from "../starts/reachable";
import { bindingLimit } from "../starts/refuse-limits";
import type { Allocation } from "../starts/run";
import { type Cell, sameCell, Table } from "../starts/table";
import { loopCost, loopFreeFilter, zeroCells } from "./basis";
import { loopsOf, roomOn, totalOfPlan, usedCells } from "./given";
import { improvementSteps } from "./improve";
import { checkPlanShape, planFaults } from "./plan-faults";
import type { WorkedTable } from "./steps";
import { sumsAreSafe, trueCost } from "./units";
import { workedTable } from "./working";

export interface PlanCheck {
  /** The first few reasons why the plan is infeasible. None means that it is feasible. */
  faults: string[];
  moreFaults: number;
  /** With any charges, and nothing for a closed route. */
  total: number;
  /** Null where the problem has no plan. */
  optimum: number | null;
  optimal: boolean;
  /** For a feasible plan, on a problem that textbook methods can take. Dummy cells count as used. */
  shape?: { kind: "basic" | "degenerate" | "not-basic"; used: number; needed: number };
  /** The starting methods that give this plan. Looked for on small problems only. */
  methods?: Recipes;
  /** For a small problem whose plan is not optimal. */
  improvement?: PlanImprovement;
}

export interface PlanImprovement {
  table: WorkedTable;
  plan: Allocation[];
  /** Its corners gain and lose in turn. */
  loop: Cell[];
  amount: number;
  /** What each unit moved saves, or earns. */
  gain: number;
}

const LISTED_FAULTS = 20;
/** Above this many routes, no method or loop is looked for. */
const EXPLAINED_ROUTES = 2_500;

/** Marks a plan, given as the amount on every route. */
export function checkPlan(problem: Problem, plan: number[][]): PlanCheck {
  const model = toModel(problem);
  const table = new Table(model);
  checkPlanShape(table, plan);
  const faults: string[] = [];
  let moreFaults = 0;
  for (const fault of planFaults(table, plan)) {
    if (faults.length < LISTED_FAULTS) faults.push(fault);
    else moreFaults++;
  }

  const used = usedCells(table, plan);
  const { total, rounding } = totalOfPlan(table, used);
  const best = solve(problem);
  const optimum = hasPlan(best) ? best.total : null;
  const optimal = faults.length === 0 && optimum !== null && Math.abs(total - optimum) <= rounding;
  const check: PlanCheck = { faults, moreFaults, total: optimal ? optimum : total, optimum, optimal };
  if (faults.length > 0 || bindingLimit(model)) return check;

  const inTable = used.filter(({ row, column }) => row < table.rows && column < table.columns);
  if (inTable.length < used.length) return check;
  const needed = table.lines - 1;
  const hasLoop = !used.every(loopFreeFilter(table));
  check.shape = {
    kind: hasLoop ? "not-basic" : used.length < needed ? "degenerate" : "basic",
    used: used.length,
    needed,
  };
  if (model.costs.length > EXPLAINED_ROUTES) return check;
  check.methods = hasLoop
    ? { recipes: [], complete: true }
    : findRecipes(model, (start) => samePlan(table, start, used));
  if (!optimal && sumsAreSafe(model)) check.improvement = nextImprovement(table, used);
  return check;
}

function samePlan(table: Table, start: Allocation[], used: Allocation[]): boolean {
  const filled = start.filter(({ amount }) => amount > table.model.amountTolerance);
  // A plan with no loop is fixed by the cells that it uses.
  return filled.length === used.length && filled.every((cell) => used.some((other) => sameCell(cell, other)));
}

function nextImprovement(table: Table, plan: Allocation[]): PlanImprovement | undefined {
  const loop = improvingLoop(table, plan);
  if (!loop) return undefined;
  const gain = trueCost(table.model, minus(ZERO, loopCost(table, loop))).value;
  return { table: workedTable(table), plan, loop, amount: roomOn(loop, plan), gain };
}

function improvingLoop(table: Table, plan: Allocation[]): Cell[] | undefined {
  for (const { loop, gain } of loopsOf(table, plan)) if (gain.value > 0) return loop;

  const loopFree = plan.filter(loopFreeFilter(table));
  // Until something moves, all that matters of an amount is whether it is 0.
  const used = loopFree.map((cell) => ({ ...cell, amount: table.model.amountScale }));
  // Moves of 0 only shift the zero cells, which are no part of the user's plan.
  for (const step of improvementSteps(table, [...used, ...zeroCells(table, loopFree)], "modi")) {
    if (step.kind === "move" && step.amount > 0) return step.loop;
  }
}
