import { alternativePlan } from "../../../src/core/analysis/alternative";
import { sensitivity } from "../../../src/core/analysis/sensitivity";
import { planMatrix } from "../../../src/core/solution";
import { solve } from "../../../src/core/solve";
import { PAPER } from "../../support/paper";
import { randomProblem } from "../../support/problems";
import { assertClose, assertValidPlan, forSeeds } from "../../support/validator";

/** Another optimal plan differs on some route, so a tiny change to that route's cost, one way or the other, favours it. */
function hasRival(problem, solution) {
  const plan = planMatrix(problem, solution);
  const isBeaten = (from, to, nudge) => {
    const costs = problem.costs.map((row, i) => row.map((cost, j) => (i === from && j === to ? cost + nudge : cost)));
    const amount = planMatrix(problem, solve({ ...problem, costs }))[from][to];
    return Math.abs(amount - plan[from][to]) > 1e-6;
  };
  return problem.costs.some((row, i) =>
    row.some((cost, j) => cost !== null && (isBeaten(i, j, 1e-8) || isBeaten(i, j, -1e-8))),
  );
}

test("a plan is shown exactly when another optimum exists, and it is valid, optimal and different", () => {
  const counts = { shown: 0, none: 0 };
  forSeeds(900, (seed) => {
    const problem = randomProblem(seed, 5);
    const solution = solve(problem);
    const other = alternativePlan(problem);
    expect(other !== null).toBe(solution.status === "optimal" && hasRival(problem, solution));
    counts[other ? "shown" : "none"]++;
    if (other === null) return;
    assertValidPlan(problem, other);
    assertClose(other.total, solution.total);
    const plan = planMatrix(problem, solution).flat();
    expect(
      planMatrix(problem, other)
        .flat()
        .some((amount, route) => Math.abs(amount - plan[route]) > 1e-6),
    ).toBe(true);
  });
  expect(Math.min(counts.shown, counts.none)).toBeGreaterThan(50);
});

test("an unused route with a reduced cost of zero does not prove one", () => {
  const problem = {
    costs: [
      [1, 1],
      [9, 1],
    ],
    supply: [5, 5],
    demand: [5, 5],
  };
  expect(sensitivity(problem).reducedCosts[0][1]).toBe(0);
  expect(alternativePlan(problem)).toBeNull();
});

test("costs that tie as typed give one", () => {
  const problem = {
    costs: [
      [0.1, 0.3],
      [0, 0.2],
    ],
    supply: [1, 1],
    demand: [1, 1],
  };
  expect(alternativePlan(problem)?.total).toBe(0.3);
  expect(alternativePlan(PAPER)).toBeNull();
});
