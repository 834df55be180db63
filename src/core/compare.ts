import { InputError } from "./errors";
import { METHOD_NAMES, type Method } from "./methods";
import { toModel } from "./model";
import { hasPlan, type Options, type Problem, type Solution } from "./problem";
import { starter } from "./starts/start";

/** A method's total, or why it has none. */
export type Comparison = { method: Method; total: number } | { method: Method; total: null; reason: string };

const entryOf = ({ method, status, total, reason = "" }: Solution): Comparison =>
  hasPlan({ status }) ? { method, total } : { method, total: null, reason };

/** Every method's total, for a problem whose optimum is known. That comes first. */
export function compareWith(
  optimum: number,
  problem: Problem,
  { ties, whenBothEnd, onProgress }: Options,
): Comparison[] {
  const solveBy = starter(toModel(problem), { ties, whenBothEnd });
  return METHOD_NAMES.map((method, done) => {
    try {
      return method === "optimal" ? { method, total: optimum } : entryOf(solveBy(method));
    } catch (error) {
      // The optimum has accepted this input, so the fault is a limit that this method cannot honour.
      if (!(error instanceof InputError)) throw error;
      return { method, total: null, reason: error.message };
    } finally {
      onProgress?.((done + 1) / METHOD_NAMES.length);
    }
  });
}
