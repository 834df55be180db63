import { InputError } from "./errors";
import { METHOD_NAMES, type Method } from "./methods";
import { hasPlan, type Options, type Problem } from "./problem";
import { solve } from "./solve";

/** A method's total, or why it has none. */
export type Comparison = { method: Method; total: number } | { method: Method; total: null; reason: string };

/** Every method's total, the optimum first. Where the problem has no plan, only that first entry. */
export function compare(problem: Problem, { ties, whenBothEnd, onProgress }: Options = {}): Comparison[] {
  const comparisons: Comparison[] = [];
  for (const method of METHOD_NAMES) {
    try {
      const { status, total, reason = "" } = solve(problem, { method, ties, whenBothEnd });
      comparisons.push(hasPlan({ status }) ? { method, total } : { method, total: null, reason });
    } catch (error) {
      // The optimum has accepted this input, so the fault is a limit that this method cannot honour.
      if (method === "optimal" || !(error instanceof InputError)) throw error;
      comparisons.push({ method, total: null, reason: error.message });
    }
    if (comparisons[0].total === null) break;
    onProgress?.(comparisons.length / METHOD_NAMES.length);
  }
  return comparisons;
}
