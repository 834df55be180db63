import { partialPlan } from "../../../src/core/analysis/shortfall";
import { solve } from "../../../src/core/solve";
import { highsOptimum, startHighs } from "../../support/highs";
import { PAPER } from "../../support/paper";
import { randomProblem } from "../../support/problems";
import { assertAddsUp, assertClose, forSeeds, total } from "../../support/validator";

beforeAll(startHighs);

test("a problem that has a plan gets its optimum", () => {
  expect(partialPlan(PAPER)).toEqual(solve(PAPER));
});

test("it ships as much as HiGHS can, as cheaply, and stays marked as no plan", () => {
  const counts = { withMusts: 0, without: 0 };
  forSeeds(900, (seed) => {
    const problem = randomProblem(seed);
    const { status, reason, cause } = solve(problem);
    if (status === "optimal") return;
    const partial = partialPlan(problem);
    expect(partial).toMatchObject({ status, reason, cause });
    assertAddsUp(problem, partial);

    const { supply, demand, maxima, shortageCost = [], surplusCost = [] } = problem;
    const minima = cause!.kind === "minima" || cause!.kind === "closed" ? undefined : problem.minima;
    const optional = { supply, demand, maxima, minima, shipping: "optional" as const };
    const flat = (value) => problem.costs.map((row) => Array.from(row, (cost) => (cost === null ? null : value)));
    const shipped = total(partial.shipments.map(({ amount }) => amount));
    if (problem.shipping === "full") assertClose(shipped, highsOptimum({ ...optional, costs: flat(1), goal: "max" }));

    const hasMusts = [...shortageCost, ...surplusCost].includes(null);
    counts[hasMusts ? "withMusts" : "without"]++;
    if (!hasMusts) return assertClose(partial.total, highsOptimum({ ...problem, minima }, shipped), "total");

    const weights = (charges, amounts) => amounts.map((_, index) => (charges[index] === null ? 1 : 0));
    const musts = { shortageCost: weights(shortageCost, demand), surplusCost: weights(surplusCost, supply) };
    const missed =
      total(partial.unmet.filter((_, j) => musts.shortageCost[j])) +
      total(partial.unshipped.filter((_, i) => musts.surplusCost[i]));
    assertClose(missed, highsOptimum({ ...optional, ...musts, costs: flat(0) }), "what must be met but is not");
  });
  expect(Math.min(counts.withMusts, counts.without)).toBeGreaterThan(50);
});

test("what must be met comes before what is cheap, and then cost decides", () => {
  const problem = { costs: [[1, 9, 8]], supply: [10], demand: [10, 6, 6], shortageCost: [0, null, null] };
  expect(partialPlan(problem)).toMatchObject({ status: "infeasible", total: 84, unmet: [10, 2, 0] });
});
