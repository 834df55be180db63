import { checkChoice, checkIndex, checkObject, fault, isNumber } from "../checks";
import { sum } from "../decimals";
import { toModel } from "../model";
import { hasPlan, type Problem, type Solution } from "../problem";
import { solve } from "../solve";

/** The one number that a sweep changes. */
export type SweepTarget = { kind: "supply" | "demand"; index: number } | { kind: "cost"; from: number; to: number };

export interface SweepPoint {
  value: number;
  /** null where there is no plan. */
  total: number | null;
}

/** The optimal total with one supply, demand or cost set to each of `values` in turn. */
export const sweep = (...args: Parameters<typeof sweepWithUnmet>): SweepPoint[] =>
  sweepWithUnmet(...args).map(({ value, total }) => ({ value, total }));

/** The same, with the demand that each of those plans leaves unmet. */
export function sweepWithUnmet(
  problem: Problem,
  target: SweepTarget,
  values: number[],
  onProgress?: (fraction: number) => void,
): (SweepPoint & { unmet: number })[] {
  checkTarget(problem, target);
  const pointAt = (value: number): SweepPoint & { unmet: number } => {
    const solution = solve(withValue(problem, target, value));
    return { ...pointOf(value, solution), unmet: unmetIn(problem, solution) };
  };
  return atEachValue(values, pointAt, onProgress);
}

export const pointOf = (value: number, solution: { status: string; total: number }): SweepPoint => ({
  value,
  total: hasPlan(solution) ? solution.total : null,
});

export function atEachValue<Point>(
  values: number[],
  pointAt: (value: number) => Point,
  onProgress?: (fraction: number) => void,
): Point[] {
  if (!Array.isArray(values)) throw fault("values", values, "Give a list of numbers.");
  return Array.from(values, (value, index) => {
    if (!isNumber(value)) throw fault(`Entry ${index + 1} of values`, value, "Give a number.");
    const point = pointAt(value);
    onProgress?.((index + 1) / values.length);
    return point;
  });
}

/** What the user's own dummy source sends is unmet too, and what their dummy destination lacks is not. */
function unmetIn({ dummySource, dummyDestination }: Problem, { shipments, unmet }: Solution): number {
  const fromDummy = shipments.filter(({ from, to }) => from === dummySource && to !== dummyDestination);
  return sum([...unmet.filter((_, to) => to !== dummyDestination), ...fromDummy.map(({ amount }) => amount)]);
}

function checkTarget(problem: Problem, target: SweepTarget): void {
  const { sources, destinations } = toModel(problem);
  checkObject(target, "The target", 'Give one such as { kind: "supply", index: 0 }.');
  checkChoice(target.kind ?? "", "The target's kind", ["supply", "demand", "cost"]);
  if (target.kind === "cost") {
    checkIndex(target.from, "The target's from", sources);
    checkIndex(target.to, "The target's to", destinations);
  } else {
    checkIndex(target.index, "The target's index", target.kind === "supply" ? sources : destinations);
  }
}

function replaced<T>(list: ArrayLike<T>, index: number, value: T): T[] {
  const copy = Array.from(list);
  copy[index] = value;
  return copy;
}

function withValue(problem: Problem, target: SweepTarget, value: number): Problem {
  if (target.kind !== "cost") return { ...problem, [target.kind]: replaced(problem[target.kind], target.index, value) };
  const row = replaced(problem.costs[target.from], target.to, value);
  return { ...problem, costs: replaced(problem.costs, target.from, row) };
}
