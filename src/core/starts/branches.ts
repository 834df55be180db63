import type { BothEndRule, SingleMethod } from "../methods";
import type { Model } from "../model";
import { type Allocation, Run } from "./run";

export interface Branches {
  /** Each different plan, with choices that lead to it. There is always at least one. */
  ends: { allocations: Allocation[]; choices: number[] }[];
  complete: boolean;
}

/** How much a full search may do, counted in cells looked at: about a second's worth. It is not timed, so that answers repeat. */
const EFFORT = 60_000_000;
/** What a step costs for each line, in the same units. */
const EFFORT_PER_LINE = 6;

/**
 * Runs a method down every branch of its ties, those that differ least from the usual choices first. Filling the same
 * cells in another order leads to the same place, so each such place is left only once.
 */
export function followTies(model: Model, method: SingleMethod, whenBothEnd: BothEndRule, share = 1): Branches {
  const ends = new Map<string, Branches["ends"][number]>();
  const seen = new Set<string>();
  const waiting: number[][] = [[]];
  const lines = model.sources + model.destinations;
  const stepEffort = model.costs.length + EFFORT_PER_LINE * lines;
  let effort = share * EFFORT;
  let complete = true;

  function follow(start: number[]): void {
    const run = new Run(model, method, { whenBothEnd, choices: start });
    const choices = [...start];
    while (!run.remainder.finished) {
      effort -= stepEffort;
      if (effort < 0) complete = false;
      const candidates = run.hasChoicesLeft || !complete ? [run.choose()] : run.candidates();
      if (candidates.length > 1) {
        const place = `${planKey(run.allocations)} ${run.remainder.open.join("")}`;
        if (seen.has(place)) return;
        seen.add(place);
        for (let choice = 1; choice < candidates.length; choice++) waiting.push([...choices, choice]);
        effort -= candidates.length * choices.length;
        choices.push(0);
      }
      run.fill(candidates[0]);
    }
    while (choices.at(-1) === 0) choices.pop();
    const key = planKey(run.allocations);
    if (!ends.has(key)) ends.set(key, { allocations: run.allocations, choices });
  }

  for (let next = 0; next < waiting.length && complete; next++) follow(waiting[next]);
  return { ends: [...ends.values()], complete };
}

const planKey = (allocations: Allocation[]): string =>
  allocations
    .filter(({ amount }) => amount > 0)
    .map(({ row, column, amount }) => `${row},${column},${amount}`)
    .sort()
    .join(" ");
