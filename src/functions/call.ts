import { messageOf, NoPlan } from "../sheet/faults";
import type { Argument } from "./arguments";
import { FUNCTIONS } from "./catalogue";
import { cellOf, spillOf } from "./spill";

export type { Argument };

export type FunctionResult =
  { value: number | string | (number | string)[][] } | { error: "#VALUE!" | "#N/A"; message: string };

/** Calls a worksheet function for any host. Bad input is #VALUE! and no plan is #N/A; it rejects only when cancelled. */
export async function callFunction(name: string, args: Argument[], signal?: AbortSignal): Promise<FunctionResult> {
  try {
    const spec = FUNCTIONS.find((each) => each.name === name);
    if (!spec) throw new Error(`there is no function ${name}.`);
    // Loaded at the first call, to keep the pane's first load small.
    const { evaluate } = await import("./functions");
    const output = await evaluate(spec, args, { signal });
    return { value: Array.isArray(output) ? spillOf(output) : cellOf(output) };
  } catch (error) {
    signal?.throwIfAborted();
    return { error: error instanceof NoPlan ? "#N/A" : "#VALUE!", message: messageOf(error) };
  }
}
