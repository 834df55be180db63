import { InputError } from "../../../src/core/errors";
import { SINGLE_METHODS } from "../../../src/core/methods";
import { planMatrix } from "../../../src/core/solution";
import { solve } from "../../../src/core/solve";
import { checkPlan } from "../../../src/core/working/check";
import { PAPER, PAPER_OPTIMUM } from "../../support/paper";
import { seeded } from "../../support/random";
import { awkwardProblem, published } from "../starts/problems";

const VOGEL_PLAN = published("goyal-1984").plans.vam;
const methodsOf = (check) => check.methods.recipes.map(({ method }) => method);

test("an optimal plan is recognised, with the method that gives it", () => {
  const check = checkPlan(PAPER, PAPER_OPTIMUM);
  expect(check).toMatchObject({ faults: [], total: 1650, optimal: true, shape: { kind: "basic", used: 6, needed: 6 } });
  expect(methodsOf(check)).toContain("mvam");
  expect(check.improvement).toBeUndefined();
});

test("a plan may hold its dummy column, which must then add up", () => {
  const withDummy = (amounts) => VOGEL_PLAN.map((row, at) => [...row, amounts[at]]);
  expect(checkPlan(PAPER, withDummy([0, 0, 25]))).toEqual(checkPlan(PAPER, VOGEL_PLAN));
  expect(checkPlan(PAPER, withDummy([0, 0, 20])).faults).toEqual([
    "Row 3, Source 3, ships 45, but its supply is 50: 5 too little.",
  ]);
});

test("the rows and columns that are off are named", () => {
  const plan = [
    [5, 40, 10],
    [25, 0, 0],
    [0, 0, 40],
  ];
  expect(checkPlan(PAPER, plan)).toMatchObject({
    optimal: false,
    faults: [
      "Row 1, Source 1, ships 55, but its supply is 50: 5 too much.",
      "Column 3, Destination 3, receives 50, but its demand is 55: 5 too little.",
    ],
  });
});

test.each([
  [
    {
      costs: [
        [null, 1],
        [1, 1],
      ],
    },
    "that route is closed",
  ],
  [
    {
      maxima: [
        [0.5, null],
        [null, null],
      ],
    },
    "its maximum is 0.5",
  ],
  [
    {
      minima: [
        [null, 1],
        [null, null],
      ],
    },
    "its minimum is 1",
  ],
])("a broken route limit is named: %j", (limits, fault) => {
  const problem = {
    costs: [
      [1, 1],
      [1, 1],
    ],
    supply: [1, 1],
    demand: [1, 1],
    ...limits,
  };
  expect(
    checkPlan(problem, [
      [1, 0],
      [0, 1],
    ]).faults,
  ).toEqual([expect.stringContaining(fault)]);
});

test("negative amounts are faults, but Solver's dust is not", () => {
  expect(
    checkPlan(PAPER, [
      [-5, 40, 15],
      [35, 0, 0],
      [0, 0, 40],
    ]).faults,
  ).toEqual([expect.stringContaining("negative")]);
  const dusty = PAPER_OPTIMUM.map((row) => row.map((amount) => amount - 3e-13));
  expect(checkPlan(PAPER, dusty)).toEqual(checkPlan(PAPER, PAPER_OPTIMUM));
});

test("optional shipping may leave anything unshipped", () => {
  const problem = { costs: [[5, -1]], supply: [10], demand: [4, 6], goal: "max", shipping: "optional" } as const;
  expect(checkPlan(problem as any, [[4, 0]])).toMatchObject({ faults: [], total: 20, optimal: true });
  expect(checkPlan(problem as any, [[4, 6]])).toMatchObject({ faults: [], total: 14, optimal: false });
});

test("a plan of the wrong shape, or with text in it, is refused", () => {
  expect(() => checkPlan(PAPER, [[1, 2]])).toThrow(
    "The plan has 1 row and 2 columns, but the costs have 3 rows and 3 columns.",
  );
  expect(() => checkPlan(PAPER, [[1, 2, "x"], ...PAPER_OPTIMUM.slice(1)] as any)).toThrow(InputError);
});

test("every start is traced to its method, and following the loops from it or from a blend reaches the optimum", () => {
  const random = seeded(9);
  const shapes = new Set();
  for (let round = 0; round < 120; round++) {
    const problem = awkwardProblem(random, 4);
    const method = random.pick(SINGLE_METHODS.filter((name) => !/^.vam/.test(name)));
    const [first, second] = [solve(problem, { method }), solve(problem, { method: "nwc" })];
    if (first.status !== "feasible" || second.status !== "feasible") continue;
    expect(methodsOf(checkPlan(problem, planMatrix(problem, first)))).toContain(method);

    const share = random.pick([0, 0.5]);
    const other = planMatrix(problem, second);
    const plan = planMatrix(problem, first).map((row, i) =>
      row.map((amount, j) => share * amount + (1 - share) * other[i][j]),
    );
    for (let check = checkPlan(problem, plan); !check.optimal;) {
      shapes.add(check.shape!.kind);
      const { loop, amount, gain } = check.improvement!;
      loop.forEach(({ row, column }, corner) => {
        if (plan[row]?.[column] !== undefined) plan[row][column] += corner % 2 === 0 ? amount : -amount;
      });
      const total = check.total + (problem.goal === "max" ? 1 : -1) * amount * gain;
      expect(amount * gain).toBeGreaterThan(0);
      check = checkPlan(problem, plan);
      expect(check).toMatchObject({ faults: [], total });
    }
  }
  expect(shapes).toEqual(new Set(["basic", "degenerate", "not-basic"]));
});

test("a large plan is marked without the search for a method or a loop", () => {
  const random = seeded(10);
  const amounts = Array(120).fill(2);
  const problem = { costs: amounts.map(() => amounts.map(() => random.int(1, 99))), supply: amounts, demand: amounts };
  const start = solve(problem, { method: "nwc" });
  expect(checkPlan(problem, planMatrix(problem, start))).toEqual({
    faults: [],
    moreFaults: 0,
    total: start.total,
    optimum: solve(problem).total,
    optimal: false,
    shape: { kind: "degenerate", used: 120, needed: 239 },
  });
  expect(
    checkPlan(
      problem,
      amounts.map(() => amounts),
    ),
  ).toMatchObject({ moreFaults: 220 });
});
