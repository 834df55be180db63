import type { Problem } from "../../../src/core/problem";
import cases from "../../fixtures/published.json";
import type { Random } from "../../support/random";

export const PUBLISHED = (cases as any[]).filter((each) => each.problem);
export const published = (id: string) => PUBLISHED.find((each) => each.id === id);

/** A whole-numbered problem, heavy with ties, zero amounts, closed routes, charges and dummies of each kind. */
export function awkwardProblem(
  random: Random,
  largest = 6,
): Problem & { costs: any[][]; supply: number[]; demand: number[] } {
  const { int, pick, chance } = random;
  const [rows, columns] = [int(1, largest), int(1, largest)];
  const [dearest, most, closed] = [pick([1, 3, 9, 99]), pick([1, 3, 30]), pick([0, 0, 0.2])];
  const list = (length, make) => Array.from({ length }, make) as any[];
  const amount = () => (chance(0.05) ? 0 : int(1, most));
  const cost = () => (chance(closed) ? null : int(chance(0.1) ? -2 : 0, dearest));
  const charge = () => (chance(0.2) ? null : int(0, dearest));
  const problem: any = {
    costs: list(rows, () => list(columns, cost)),
    supply: list(rows, amount),
    demand: list(columns, amount),
    goal: pick(["min", "min", "max"]),
  };
  if (chance(0.5)) {
    const excess = problem.supply.reduce((a, b) => a + b) - problem.demand.reduce((a, b) => a + b);
    if (excess > 0) problem.demand[int(0, columns - 1)] += excess;
    else problem.supply[int(0, rows - 1)] -= excess;
  }
  if (chance(0.1)) problem.costs.forEach((row) => (row[columns - 1] = 0));
  if (chance(0.1)) problem.costs[rows - 1].fill(0);
  if (chance(0.1)) problem.dummySource = int(0, rows - 1);
  if (chance(0.1)) problem.dummyDestination = int(0, columns - 1);
  if (chance(0.2)) problem.shortageCost = list(columns, charge);
  if (chance(0.2)) problem.surplusCost = list(rows, charge);
  return problem;
}
