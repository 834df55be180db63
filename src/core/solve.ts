import { checkChoice, checkObject, fault, isAmount } from "./checks";
import { BOTH_END_RULES, METHOD_NAMES, TIE_RULES } from "./methods";
import { toModel, type Model } from "./model";
import { findOptimum } from "./optimum/optimum";
import type { Options, Problem, Solution } from "./problem";
import { withScratch } from "./scratch";
import { solveByStart } from "./starts/start";

/**
 * Finds the optimal plan, or the plan of the starting method named in `options`. The same input always gives the same
 * plan. Malformed input throws an `InputError`; a problem with no plan is a status.
 */
export function solve(problem: Problem, options: Options = {}): Solution {
  checkOptions(options);
  return withScratch(() => solveModel(toModel(problem), options));
}

function solveModel(model: Model, options: Options): Solution {
  const method = options.method ?? "optimal";
  if (method === "optimal") return findOptimum(model, options.onProgress).solution;

  const start = solveByStart(model, method, options);
  if (start.status !== "uses-closed-route") return start;
  const { reason, cause } = findOptimum(model).solution;
  return cause ? { ...start, reason: `No plan can avoid the closed routes. ${reason}`, cause } : start;
}

export function checkOptions(options: Options): void {
  checkObject(options, "options", 'Give an object, such as { method: "vam" }.');
  const { method, ties, whenBothEnd, choices, onProgress } = options;
  checkChoice(method, "method", METHOD_NAMES);
  checkChoice(ties, "ties", TIE_RULES);
  checkChoice(whenBothEnd, "whenBothEnd", BOTH_END_RULES);
  if (choices != null) {
    if (!Array.isArray(choices)) throw fault("choices", choices, "Give a list of whole numbers, 0 or more.");
    for (const [index, choice] of choices.entries()) {
      if (isAmount(choice) && Number.isInteger(choice)) continue;
      throw fault(`Entry ${index + 1} of choices`, choice, "Give a whole number, 0 or more.");
    }
  }
  if (onProgress != null && typeof onProgress !== "function") throw fault("onProgress", onProgress, "Give a function.");
}
