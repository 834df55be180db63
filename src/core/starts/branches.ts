import type { BothEndRule, SingleMethod } from "../methods";
import type { Model } from "../model";
import { type Allocation, Run } from "./run";

export interface Branches {
  /** Each different plan, with choices that lead to it. There is always at least one. */
  ends: { allocations: Allocation[]; choices: number[] }[];
  complete: boolean;
  /** As a share of a full search. */
  spent: number;
}

/** How much a full search may do, counted in cells looked at. It is not timed, so that its answer never varies. */
const EFFORT = 40_000_000;
/** What else a step takes, in the same units. */
const EFFORT_PER = { step: 150, line: 6, candidate: 8 };

/**
 * Runs a method down every branch of its ties, those that differ least from the usual choices first. Filling the same
 * cells in another order leads to the same place, so each such place is left only once.
 */
export function followTies(model: Model, method: SingleMethod, whenBothEnd: BothEndRule, share = 1): Branches {
  const ends = new Map<string, Branches["ends"][number]>();
  const seen = new Set<string>();
  const waiting: number[][] = [[]];
  const lines = model.sources + model.destinations;
  const stepEffort = model.costs.length + EFFORT_PER.step + EFFORT_PER.line * lines;
  let effort = share * EFFORT;
  let complete = true;

  function follow(start: number[]): void {
    const run = new Run(model, method, { whenBothEnd });
    const choices: number[] = [];
    while (!run.remainder.finished) {
      const replaying = choices.length < start.length;
      complete &&= effort > 0;
      const candidates = replaying || complete ? run.candidates() : [run.choose()];
      effort -= stepEffort + EFFORT_PER.candidate * candidates.length;
      if (candidates.length === 1) {
        run.fill(candidates[0]);
        continue;
      }
      if (!replaying) {
        const place = `${planKey(run.allocations)} ${run.remainder.open.join("")}`;
        if (seen.has(place)) return;
        seen.add(place);
        for (let choice = 1; choice < candidates.length; choice++) waiting.push([...choices, choice]);
        effort -= candidates.length * choices.length;
      }
      const choice = start[choices.length] ?? 0;
      choices.push(choice);
      run.fill(candidates[choice]);
    }
    while (choices.at(-1) === 0) choices.pop();
    const key = planKey(run.allocations);
    if (!ends.has(key)) ends.set(key, { allocations: run.allocations, choices });
  }

  for (let next = 0; next < waiting.length && complete; next++) follow(waiting[next]);
  return { ends: [...ends.values()], complete, spent: share - effort / EFFORT };
}

const planKey = (allocations: Allocation[]): string =>
  allocations
    .filter(({ amount }) => amount > 0)
    .map(({ row, column, amount }) => `${row},${column},${amount}`)
    .sort()
    .join(" ");
