import { planMatrix } from "../../../src/core/solution";
import { solve } from "../../../src/core/solve";
import published from "../../fixtures/published.json";
import { highsOptimum, startHighs } from "../../support/highs";
import { PAPER, PAPER_OPTIMUM } from "../../support/paper";
import { listOf, randomProblem } from "../../support/problems";
import { seeded } from "../../support/random";
import { assertCauseHolds, assertClose, assertValidPlan, forSeeds } from "../../support/validator";

beforeAll(startHighs);

function check(problem, optimum) {
  const solution = solve(problem);
  expect(solution.status).toBe(optimum === null ? "infeasible" : "optimal");
  if (optimum === null) return assertCauseHolds(problem, solution);
  assertValidPlan(problem, solution);
  assertClose(solution.total, optimum, "total");
}

test.each(published.filter((entry) => entry.problem))("$id gives its published optimum", ({ problem, optimum }) =>
  check(problem, optimum),
);

test("the paper's example gives its plan", () => {
  const solution = solve(PAPER);
  expect(planMatrix(PAPER, solution)).toEqual(PAPER_OPTIMUM);
  expect(solution).toMatchObject({ total: 1650, unshipped: [0, 25, 0], unmet: [0, 0, 0], method: "optimal" });
});

describe("agrees with HiGHS, and proves each lack of a plan", () => {
  test.each([
    [1000, 6],
    [80, 40],
  ])("on %i problems of up to %i lines with limits and charges", (count, largest) => {
    let withoutPlan = 0;
    forSeeds(count, (seed) => {
      const problem = randomProblem(seed, largest);
      const optimum = highsOptimum(problem);
      if (optimum === null) withoutPlan++;
      check(problem, optimum);
    });
    expect(withoutPlan / count).toBeGreaterThan(0.1);
    expect(withoutPlan / count).toBeLessThan(0.7);
  });
});

test("larger tables with no pattern, which start at a penalty, agree with HiGHS", () => {
  forSeeds(10, (seed) => {
    const problem = randomProblem(seed, 105, 100);
    check(problem, highsOptimum(problem));
  });
});

test("larger tables with a pattern, which start from a coarse solve, agree with HiGHS", () => {
  forSeeds(12, (seed) => {
    const random = seeded(seed);
    const [sources, destinations] = [
      [110, 100],
      [12, 900],
      [900, 12],
    ][seed % 3];
    const [from, to] = [sources, destinations].map((count) => listOf(count, () => [random.next(), random.next()]));
    const form = random.pick([(cost) => cost, Math.round, (cost) => (cost > 70 ? null : Math.round(cost))]);
    const costs = from.map(([x, y]) => to.map(([u, v]) => form(100 * Math.hypot(x - u, y - v))));
    const amounts = (count) => listOf(count, () => random.int(0, 9000 / count) / (seed % 4 === 0 ? 3 : 1));
    const problem = { costs, supply: amounts(sources), demand: amounts(destinations) };
    const extra = [
      {},
      { goal: "max" },
      { maxima: costs.map((row) => row.map(() => random.int(0, 9))) },
      { shipping: "optional", shortageCost: listOf(destinations, (j) => (j % 9 ? 20 : null)) },
    ][seed % 4];
    check({ ...problem, ...extra }, highsOptimum({ ...problem, ...extra } as any));
  });
});

test("costs i * j, where the cheapest routes mislead, pair the first with the last", () => {
  const size = 300;
  const ones = listOf(size, () => 1);
  const { shipments } = solve({ costs: listOf(size, (i) => listOf(size, (j) => i * j)), supply: ones, demand: ones });
  expect(shipments).toEqual(listOf(size, (i) => ({ from: i, to: size - 1 - i, amount: 1 })));
});

test("a wholly degenerate table ends", () => {
  const ones = listOf(200, () => 1);
  expect(solve({ costs: listOf(200, () => listOf(200, () => 7)), supply: ones, demand: ones }).total).toBe(1400);
});

test("the same input gives the same plan, whatever was solved in between", () => {
  const problems = listOf(30, (seed) => randomProblem(seed, 30));
  const first = problems.map((problem) => solve(problem));
  expect(problems.toReversed().map((problem) => solve(problem))).toEqual(first.toReversed());
});

test("a long solve reports progress that rises from 0 towards 1, and stops if the report throws", () => {
  const random = seeded(1);
  const amounts = listOf(400, () => random.int(1, 50));
  const problem = { costs: listOf(400, () => listOf(400, random.next)), supply: amounts, demand: amounts };
  const reports: number[] = [];
  solve(problem, { onProgress: (fraction) => reports.push(fraction) });
  expect(reports.length).toBeGreaterThan(1);
  expect([0, ...reports, 1]).toEqual([0, ...reports, 1].sort((a, b) => a - b));

  const cancel = () => {
    throw new Error("Cancelled");
  };
  expect(() => solve(problem, { onProgress: cancel })).toThrow("Cancelled");
});
