import { InputError } from "../errors";
import {
  BOTH_END_RULES,
  type BothEndRule,
  type Method,
  METHOD_NAMES,
  METHODS,
  SINGLE_METHODS,
  type SingleMethod,
  TIE_RULES,
  type TieRule,
  VOGEL_METHODS,
} from "../methods";
import { type Model, toModel } from "../model";
import { destinationName, hasPlan, type Problem, signOf, sourceName } from "../problem";
import { solve } from "../solve";
import { followTies } from "./branches";
import { refuseLimits } from "./refuse-limits";
import { type Allocation, Run } from "./run";
import { startSolution } from "./start";
import { Table } from "./table";
import { actsAs } from "./vogel";

export interface Reachable {
  /** Ascending. A plan that needs a closed route has no total. */
  totals: number[];
  /** False where the ties were too many to follow, so that there may be other totals. */
  complete: boolean;
}

/** Options that lead `solve` to a given answer. */
export interface Recipe {
  method: Method;
  ties: TieRule;
  whenBothEnd: BothEndRule;
  choices: number[];
  /** The ties, counted from 0, at which those choices take another cell than the first. */
  departures: { tie: number; route: string }[];
}

export interface Recipes {
  /** The simplest for each method that has one, with those that need no choices first. */
  recipes: Recipe[];
  /** False where the search was cut short, so that other methods may have one too. */
  complete: boolean;
}

/** Leaves out a method that is another under a different name. */
function distinct(model: Model, methods: readonly SingleMethod[]): SingleMethod[] {
  const table = new Table(model);
  return [...new Set(methods.map((method) => actsAs(table, method)))];
}

/** Every total that a method can give by breaking its ties in some way, closing both lines when they end together. */
export function reachableTotals(problem: Problem, method: Method): Reachable {
  if (!METHOD_NAMES.includes(method)) {
    throw new InputError(`"${String(method)}" is not a method. Use one of ${METHOD_NAMES.join(", ")}.`);
  }
  if (method === "optimal") {
    const optimum = solve(problem);
    return { totals: hasPlan(optimum) ? [optimum.total] : [], complete: true };
  }
  const model = toModel(problem);
  refuseLimits(model, METHODS[method].title);
  const sign = signOf(problem);
  const searches = distinct(model, method === "best" ? VOGEL_METHODS : [method]).map((each) => {
    const { ends, complete } = followTies(model, each, "both");
    const solutions = ends.map(({ allocations }) => startSolution(model, allocations, each));
    return { costs: solutions.map((end) => (hasPlan(end) ? sign * end.total : Infinity)), complete };
  });
  // One method's total can be the best of the four only if each of the others can do as badly.
  const worst = Math.min(...searches.map(({ costs }) => costs.reduce((a, b) => Math.max(a, b))));
  const costs = searches.flatMap((search) => search.costs).filter((cost) => cost <= worst && cost < Infinity);
  const totals = [...new Set(costs)].map((cost) => sign * cost).sort((a, b) => a - b);
  return { totals, complete: searches.every(({ complete }) => complete) };
}

/** "My book says 779": the methods and choices that give a total. With `decimals`, it may have been rounded to those. */
export function findTotal(problem: Problem, total: number, decimals = 0): Recipes {
  if (!Number.isFinite(total)) throw new InputError("The total to look for must be a number.");
  const matches = (found: number): boolean => Math.abs(found - total) <= (decimals > 0 ? 0.5 / 10 ** decimals : 1e-9);
  const model = toModel(problem);
  const found = findRecipes(model, (allocations, method) => {
    const solution = startSolution(model, allocations, method);
    return hasPlan(solution) && matches(solution.total);
  });
  const optimum = solve(problem);
  if (!hasPlan(optimum) || !matches(optimum.total)) return found;
  const optimal: Recipe = { method: "optimal", ties: "first", whenBothEnd: "both", choices: [], departures: [] };
  return { ...found, recipes: [optimal, ...found.recipes] };
}

function departuresOf(run: Run, choices: number[]): Recipe["departures"] {
  const { problem, sources, destinations } = run.remainder.table.model;
  return choices.flatMap((choice, tie) => {
    let candidates = run.candidates();
    for (; candidates.length === 1; candidates = run.candidates()) run.fill(candidates[0]);
    const { row, column } = candidates[choice];
    run.fill(candidates[choice]);
    const from = row < sources ? sourceName(problem, row) : "Dummy";
    const to = column < destinations ? destinationName(problem, column) : "Dummy";
    return choice > 0 ? { tie, route: `${from} to ${to}` } : [];
  });
}

/** Methods and rules draw on the effort of this many full searches. Each may take a quarter of what is left, or `LEAST_SHARE`. */
const SEARCHES = 3;
const LEAST_SHARE = 0.02;
/** Above this many routes, only the usual rules are tried. */
const SEARCHED_ROUTES = 10_000;

export function findRecipes(
  model: Model,
  wanted: (allocations: Allocation[], method: SingleMethod) => boolean,
): Recipes {
  refuseLimits(model, "A textbook method");
  const small = model.costs.length <= SEARCHED_ROUTES;
  let complete = small;
  let effortLeft = SEARCHES;

  function recipeFor(method: SingleMethod): Recipe | undefined {
    const plain = BOTH_END_RULES.flatMap((whenBothEnd) =>
      TIE_RULES.map((ties): Recipe => ({ method, ties, whenBothEnd, choices: [], departures: [] })),
    );
    const byRule = (small ? plain : plain.slice(0, 1)).find((rules) =>
      wanted(new Run(model, method, rules).finish(), method),
    );
    if (byRule || !small) return byRule;
    for (const whenBothEnd of BOTH_END_RULES) {
      const branches = followTies(model, method, whenBothEnd, Math.max(effortLeft / 4, LEAST_SHARE));
      effortLeft -= branches.spent;
      const end = branches.ends.find(({ allocations }) => wanted(allocations, method));
      if (end) {
        const departures = departuresOf(new Run(model, method, { whenBothEnd }), end.choices);
        return { method, ties: "first", whenBothEnd, choices: end.choices, departures };
      }
      complete &&= branches.complete;
    }
  }

  const recipes = distinct(model, SINGLE_METHODS).flatMap((method) => recipeFor(method) ?? []);
  return { recipes: recipes.sort((a, b) => a.choices.length - b.choices.length), complete };
}
