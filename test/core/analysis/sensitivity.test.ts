import assert from "node:assert/strict";
import { sensitivity } from "../../../src/core/analysis/sensitivity";
import { sweep } from "../../../src/core/analysis/sweep";
import { planMatrix } from "../../../src/core/solution";
import { solve } from "../../../src/core/solve";
import published from "../../fixtures/published.json";
import { PAPER } from "../../support/paper";
import { randomProblem } from "../../support/problems";
import { assertClose, forSeeds } from "../../support/validator";

const unlimited = (table) => table.map((row) => row.map((value) => (value === "inf" ? Infinity : value)));

test.each(published.filter((entry) => entry.sensitivity))("$id matches its published report", (entry: any) => {
  const report = sensitivity(entry.problem);
  const { rows, supplyDuals, demandDuals, reducedCosts, costIncrease, costDecrease } = entry.sensitivity;
  expect(report.reducedCosts).toEqual(reducedCosts);
  if (costIncrease) {
    expect(report.costIncrease).toEqual(unlimited(costIncrease));
    expect(report.costDecrease).toEqual(unlimited(costDecrease));
  }
  if (supplyDuals) {
    // With every row an equation, prices are fixed only up to a constant.
    const shift = rows === "=" ? supplyDuals[0] - report.supplyPrices[0] : 0;
    expect(report.supplyPrices.map((price) => price + shift)).toEqual(supplyDuals);
    expect(report.demandPrices.map((price) => price - shift)).toEqual(demandDuals);
  }
});

/** Far enough to stand for "unlimited", and a step past an edge. */
const FAR = 5000;
const STEP = 0.05;
const totalAt = (problem, target, value) => sweep(problem, target, [value])[0].total;

/** Runs `check` on each random problem that has a plan. */
function forReports(check) {
  forSeeds(500, (seed) => {
    const problem = randomProblem(seed, seed % 25 === 0 ? 12 : 5);
    const report = sensitivity(problem);
    if (report.solution.status === "optimal") check(problem, report);
  });
}

describe("on random problems, solving again shows that", () => {
  test("the plan is optimal to the edge of each cost's range and, unless degenerate, no further", () => {
    let edges = 0;
    forReports((problem, { solution, costIncrease, costDecrease, degenerate }) => {
      assert.deepEqual(solution, solve(problem));
      planMatrix(problem, solution).forEach((row, from) =>
        row.forEach((amount, to) => {
          const cost = problem.costs[from][to];
          if (cost === null) return;
          const lossAfter = (change) =>
            Math.abs(totalAt(problem, { kind: "cost", from, to }, cost + change)! - solution.total - amount * change);
          for (const range of [costIncrease[from][to], -costDecrease[from][to]]) {
            assert(lossAfter(Math.max(-FAR, Math.min(range, FAR))) < 1e-6, `route ${from}, ${to} at ${range}`);
            if (degenerate || !Number.isFinite(range)) continue;
            const past = range > 0 || Object.is(range, 0) ? range + STEP : range - STEP;
            assert(lossAfter(past) > 1e-4, `route ${from}, ${to} past ${range}`);
            edges++;
          }
        }),
      );
    });
    expect(edges).toBeGreaterThan(500);
  });

  test("each price holds to the edge of its range and, unless plans tie, no further", () => {
    let edges = 0;
    forReports((problem, report) => {
      const lines = problem.supply.length + problem.demand.length;
      const ties = report.costIncrease.flat().concat(report.costDecrease.flat()).includes(0);
      const isPlain = !report.degenerate && !ties && !report.balanced && lines > 2;
      for (const kind of ["supply", "demand"]) {
        problem[kind].forEach((amount, index) => {
          const expected = (change) => report.solution.total + change * report[`${kind}Prices`][index];
          const actual = (change) => totalAt(problem, { kind, index }, Math.max(amount + change, 0));
          const [up, down] = [report[`${kind}Increase`][index], report[`${kind}Decrease`][index]];
          assert(up >= 0 && down >= 0 && down <= amount + 1e-9);
          for (const change of [Math.min(up, FAR), Math.min(up, FAR) / 2, -down, -down / 2]) {
            assertClose(actual(change), expected(change), `${kind} ${index} changed by ${change}`);
          }
          // Where the larger side flips, the price on the far side may happen to be the same.
          const gap = Math.abs(problem.supply.reduce((a, b) => a + b) - problem.demand.reduce((a, b) => a + b));
          const flips = (range) => problem.shipping === "full" && Math.abs(range - gap) < 1e-9;
          const priced = problem.shipping === "optional" || problem.shortageCost || problem.surplusCost;
          const beyond = [up + STEP, -down - STEP].filter((change) => Number.isFinite(change) && amount + change > 0);
          for (const change of isPlain && !priced ? beyond : []) {
            if (flips(Math.abs(change) - STEP)) continue;
            const total = actual(change);
            assert(total === null || Math.abs(total - expected(change)) > 1e-6, `${kind} ${index} past ${change}`);
            edges++;
          }
        });
      }
    });
    expect(edges).toBeGreaterThan(50);
  });

  test("a reduced cost is the cost less the two prices", () => {
    forReports((problem, { reducedCosts, supplyPrices, demandPrices }) =>
      problem.costs.forEach((row, i) =>
        row.forEach((cost, j) => {
          const closed = problem.goal === "max" ? -Infinity : Infinity;
          assertClose(reducedCosts[i][j], cost === null ? closed : cost - supplyPrices[i] - demandPrices[j]);
        }),
      ),
    );
  });
});

test("the paper's example says what one more unit at each plant saves", () => {
  expect(sensitivity(PAPER)).toMatchObject({
    supplyPrices: [-6, 0, -3],
    supplyIncrease: [25, Infinity, 5],
    demandPrices: [12, 16, 20],
    degenerate: false,
    balanced: false,
  });
});

test("in a degenerate plan, a supply price is still what one more unit saves", () => {
  const costs = [
    [1, 4, 9],
    [5, 2, 9],
    [8, 8, 3],
  ];
  const report = sensitivity({ costs, supply: [10, 10, 15], demand: [10, 10, 10] });
  expect(report).toMatchObject({
    degenerate: true,
    supplyPrices: [0, 0, 0],
    supplyIncrease: [Infinity, Infinity, Infinity],
  });
});

test("a destination that needs nothing is priced at its cheapest supply", () => {
  const report = sensitivity({
    costs: [
      [1, 7],
      [2, 5],
    ],
    supply: [10, 10],
    demand: [15, 0],
  });
  expect(report).toMatchObject({ demandPrices: [2, 5], demandIncrease: [5, 5], demandDecrease: [5, 0] });
});

test("small reduced costs survive a huge cost in the plan, as typed", () => {
  const costs = [
    [1e32, 0.1, 0.5],
    [1e32, 0.4, 0.2],
  ];
  const { reducedCosts } = sensitivity({ costs, supply: [10, 10], demand: [10, 5, 5] });
  expect(reducedCosts).toEqual([
    [0, 0, 0.3],
    [0, 0.3, 0],
  ]);
});

test("a problem with no plan has no figures", () => {
  const report = sensitivity({ costs: [[null]], supply: [1], demand: [1] });
  expect(report).toMatchObject({ solution: { status: "infeasible" }, reducedCosts: [], supplyPrices: [] });
});
