import { InputError } from "../../../src/core/errors";
import { BOTH_END_RULES, SINGLE_METHODS, TIE_RULES } from "../../../src/core/methods";
import { planMatrix } from "../../../src/core/solution";
import { solve } from "../../../src/core/solve";
import { PAPER } from "../../support/paper";
import { seeded } from "../../support/random";
import { awkwardProblem, published, PUBLISHED } from "./problems";
import { referencePlan } from "./reference";

const planOf = (problem, options) => planMatrix(problem, solve(problem, options));
const transpose = (matrix) => matrix[0].map((_, column) => matrix.map((row) => row[column]));

describe.each([
  ["vam", 1745],
  ["svam", 1695],
  ["gvam", 1665],
  ["mvam", 1650],
] as const)("the paper's example by %s", (method, total) => {
  const plan = published("goyal-1984").plans[method];

  test("gives the paper's total and plan", () => {
    expect(solve(PAPER, { method })).toMatchObject({ status: "feasible", total });
    expect(planOf(PAPER, { method })).toEqual(plan);
  });

  test("gives them transposed, with a dummy row", () => {
    const problem = { costs: transpose(PAPER.costs), supply: PAPER.demand, demand: PAPER.supply };
    expect(solve(problem, { method }).total).toBe(total);
    expect(planOf(problem, { method })).toEqual(transpose(plan));
  });

  test("gives them with the dummy typed in, which keeps its place", () => {
    const problem = { ...PAPER, costs: PAPER.costs.map((row) => [...row, 0]), demand: [...PAPER.demand, 25] };
    expect(solve(problem, { method })).toMatchObject({ total, unshipped: [0, 0, 0] });
    expect(planOf(problem, { method })).toEqual(plan.map((row) => [...row, 50 - row[0] - row[1] - row[2]]));
  });

  test("gives them with a labelled dummy in the first column", () => {
    const costs = PAPER.costs.map((row) => [0, ...row]);
    const problem = { ...PAPER, costs, demand: [25, ...PAPER.demand], dummyDestination: 0 };
    expect(planOf(problem, { method }).map((row) => row.slice(1))).toEqual(plan);
  });
});

test("best names the winner, also when maximising", () => {
  expect(solve(PAPER, { method: "best" })).toMatchObject({ total: 1650, method: "best", winner: "mvam" });
  const losses = { ...PAPER, costs: PAPER.costs.map((row) => row.map((cost) => -cost)), goal: "max" as const };
  expect(solve(losses, { method: "best" })).toMatchObject({ total: -1650, winner: "mvam" });
});

test("published plans are reproduced, with M in Russell's and Vogel's methods", () => {
  for (const { problem, plans } of PUBLISHED.filter((each) => each.plans)) {
    for (const method of SINGLE_METHODS.filter((name) => plans[name])) {
      const rules = BOTH_END_RULES.flatMap((whenBothEnd) => TIE_RULES.map((ties) => ({ method, ties, whenBothEnd })));
      expect(rules.map((options) => planOf(problem, options))).toContainEqual(plans[method]);
    }
  }
});

describe.each(SINGLE_METHODS)("%s", (method) => {
  test("gives the plain reference's plan under every rule", () => {
    const random = seeded(1);
    for (let round = 0; round < 500; round++) {
      const problem = awkwardProblem(random, round % 25 === 0 ? 45 : 6);
      const options = { method, ties: random.pick(TIE_RULES), whenBothEnd: random.pick(BOTH_END_RULES) };
      expect([problem, options, planOf(problem, options)]).toEqual([problem, options, referencePlan(problem, options)]);
    }
  });

  test("breaks ties alike in tenths and in thirds", () => {
    const random = seeded(2);
    for (let round = 0; round < 100; round++) {
      const { costs, supply, demand } = awkwardProblem(random);
      const options = { method, ties: random.pick(TIE_RULES) };
      const unit = random.pick([10, 3]);
      const divide = (values) => values.map((value) => value && value / unit);
      const plan = planOf({ costs: costs.map(divide), supply: divide(supply), demand: divide(demand) }, options);
      const whole = plan.map((row) => row.map((amount) => Math.round(amount * unit)));
      expect(whole).toEqual(planOf({ costs, supply, demand }, options));
    }
  });
});

test("M - 3 is a larger penalty than M - 5, and than any number", () => {
  const costs = [
    [5, null],
    [3, null],
    [1e32, 0.001],
  ];
  // Column 2 has the penalty M - 0.001; then row 2 has M - 3, and takes the last unit of column 1.
  const solution = solve({ costs, supply: [1, 1, 1], demand: [1, 2] }, { method: "vam" });
  expect(solution.shipments).toContainEqual({ from: 1, to: 0, amount: 1 });
});

test("a start that needs a closed route says which", () => {
  const costs = [
    [null, 1],
    [1, 1],
  ];
  const problem = { costs, supply: [1, 1], demand: [1, 1], sourceNames: ["A", "B"], destinationNames: ["X", "Y"] };
  expect(solve(problem, { method: "nwc" })).toMatchObject({
    status: "uses-closed-route",
    reason: expect.stringContaining("closed route from A to X"),
  });
  expect(solve(problem, { method: "vam" })).toMatchObject({ status: "feasible", total: 2 });
});

test("a start that leaves a demand short which must be met is no plan", () => {
  const problem = { costs: [[1, 2]], supply: [1], demand: [1, 1], shortageCost: [5, null] };
  expect(solve(problem, { method: "nwc" }).status).toBe("uses-closed-route");
  expect(solve(problem, { method: "vam" })).toMatchObject({ status: "feasible", total: 7, shortageCharge: 5 });
});

describe("limits", () => {
  const limit = (value) => PAPER.costs.map((_, row) => [null, row === 1 ? value : null, null]);

  test.each([
    ["maxima", { maxima: limit(10) }],
    ["minima", { minima: limit(10) }],
    ["optional shipping", { shipping: "optional" }],
  ])("%s is refused by name", (name, limits) => {
    const attempt = () => solve({ ...PAPER, ...limits } as any, { method: "vam" });
    expect(attempt).toThrow(InputError);
    expect(attempt).toThrow(`Vogel (VAM) cannot honour ${name}`);
  });

  test("one that cannot bind is no obstacle", () => {
    expect(solve({ ...PAPER, maxima: limit(40), minima: limit(0) }, { method: "vam" }).total).toBe(1745);
    const profits = { ...PAPER, goal: "max" as const };
    expect(solve({ ...profits, shipping: "optional" }, { method: "lcm" })).toEqual(solve(profits, { method: "lcm" }));
  });
});

describe("choices", () => {
  const costs = [
    [1, 1],
    [2, 9],
  ];
  const problem = { costs, supply: [1, 1], demand: [1, 1] };

  test("take another branch of a tie", () => {
    expect(solve(problem, { method: "lcm" }).total).toBe(10);
    expect(solve(problem, { method: "lcm", choices: [1] }).total).toBe(3);
  });

  test("are refused where they do not fit", () => {
    expect(() => solve(problem, { method: "lcm", choices: [2] })).toThrow("Tie 1 is between 2 cells");
    expect(() => solve(problem, { method: "best", choices: [1] })).toThrow("belong to one method");
  });
});
