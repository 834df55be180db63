import { InputError } from "../../../src/core/errors";
import { BOTH_END_RULES, SINGLE_METHODS, TIE_RULES } from "../../../src/core/methods";
import { solve } from "../../../src/core/solve";
import { toModel } from "../../../src/core/model";
import { Run } from "../../../src/core/starts/run";
import { Table } from "../../../src/core/starts/table";
import { zeroCells } from "../../../src/core/working/basis";
import { improvementSteps } from "../../../src/core/working/improve";
import { showWorking } from "../../../src/core/working/working";
import { PAPER } from "../../support/paper";
import { seeded } from "../../support/random";
import { awkwardProblem, published, PUBLISHED } from "../starts/problems";

const stepsOf = (working, kind): any[] => working.steps.filter((step) => step.kind === kind);
const pair = ({ row, column }) => [row, column];
const values = (list) => list.map((each) => each?.value ?? null);

function expectOptimum(problem, working) {
  const optimum = solve(problem);
  if (optimum.status === "infeasible") expect(working.total.m).not.toBe(0);
  else expect(working.total).toEqual({ m: 0, value: expect.closeTo(optimum.total, 9) });
}

test("the paper's example by mvam takes the paper's steps", () => {
  const fills = stepsOf(showWorking(PAPER, { method: "mvam" }), "fill");
  expect(fills.map(({ cell, amount }) => [...pair(cell), amount])).toEqual([
    [1, 3, 25],
    [1, 0, 25],
    [0, 0, 5],
    [0, 1, 40],
    [0, 2, 5],
    [2, 2, 50],
  ]);
  expect(values(fills[0].margins)).toEqual([4, 7, 1, 6, 4, 3, null]);
  expect(fills.slice(0, 4).map(({ margins, cell }) => margins[cell.line].value)).toEqual([7, 7, 9, 4]);
});

test.each(PUBLISHED.filter((each) => each.modiFromNwc))("$id: MODI follows the book", ({ problem, modiFromNwc }) => {
  const working = showWorking(problem, { method: "nwc", improve: "modi" });
  const [tests, moves] = [stepsOf(working, "test"), stepsOf(working, "move")];
  expect({
    totals: tests.map(({ total }) => total.value),
    entering: moves.map(({ loop }) => pair(loop[0])),
    leaving: moves.map(({ leaving }) => pair(leaving)),
    firstU: values(tests[0].prices.slice(0, 3)),
    firstV: values(tests[0].prices.slice(3)),
  }).toMatchObject(modiFromNwc);
});

test("the published degenerate pivot is reproduced", () => {
  const { problem, pivot } = published("render-bagwell");
  const basis = pivot.start.flatMap((amounts, row) =>
    amounts.flatMap((amount, column) => (amount ? { row, column, amount } : [])),
  );
  const [, move]: any = improvementSteps(new Table(toModel(problem)), basis, "stepping-stone");
  expect([move.loop[0], move.leaving, ...move.zeros].map(pair)).toEqual([
    pivot.entering,
    pivot.leaving,
    pivot.zeroBasic,
  ]);
});

test.each([
  ["render-martin", "nwc", "both"],
  ["taha-sunray", "lcm", "column"],
  ["taha-sunray", "vam", "column"],
] as const)("%s by %s has the book's zero cell, with whenBothEnd %s", (id, method, whenBothEnd) => {
  const { problem, zeroBasic } = published(id);
  const [{ basis }] = stepsOf(showWorking(problem, { method, whenBothEnd }), "start-plan");
  expect(basis.filter(({ amount }) => amount === 0).map(pair)).toEqual(zeroBasic[method]);
});

test("from any start, MODI and stepping stone take the same valid steps to the engine's optimum", () => {
  const random = seeded(6);
  for (let round = 0; round < 700; round++) {
    const problem = awkwardProblem(random, round % 50 === 0 ? 15 : 6);
    const unit = random.pick([1, 1, 10, 3]);
    problem.costs = problem.costs.map((row) => row.map((cost) => cost && cost / unit));
    problem.supply = problem.supply.map((amount) => amount / unit);
    problem.demand = problem.demand.map((amount) => amount / unit);
    const options = {
      method: random.pick(SINGLE_METHODS),
      ties: random.pick(TIE_RULES),
      whenBothEnd: random.pick(BOTH_END_RULES),
    };
    const modi = showWorking(problem, { ...options, improve: "modi" });
    expectOptimum(problem, modi);
    expect(stepsOf(showWorking(problem, { ...options, improve: "stepping-stone" }), "move")).toEqual(
      stepsOf(modi, "move"),
    );

    const start = solve(problem, options);
    if (start.status === "feasible") expect(stepsOf(modi, "start-plan")[0].total).toEqual({ m: 0, value: start.total });
    const { rows, columns, amounts } = modi.table;
    for (const { basis } of stepsOf(modi, "test")) {
      const left = [...amounts];
      for (const { row, column, amount } of basis) for (const line of [row, rows + column]) left[line] -= amount;
      const valid = basis.every(({ amount }) => amount >= 0) && left.every((amount) => Math.abs(amount) < 1e-9);
      expect([basis.length, valid]).toEqual([rows + columns - 1, true]);
    }
  }
});

test("Bland's rule, the last resort against circling, also ends at the optimum", () => {
  const random = seeded(11);
  for (let round = 0; round < 100; round++) {
    const problem = awkwardProblem(random);
    const table = new Table(toModel(problem));
    const start = new Run(table.model, "nwc", {}).finish();
    const steps = [...improvementSteps(table, [...start, ...zeroCells(table, start)], "modi", { bland: true })];
    expectOptimum(problem, steps.at(-1));
    for (const { entering, empty } of stepsOf({ steps }, "test")) {
      expect(entering).toEqual(empty.find(({ reducedCost: { m, value } }) => (m || value) < 0) ?? null);
    }
  }
});

test("the Hungarian method covers every zero with the fewest lines, and ends at the engine's optimum", () => {
  const random = seeded(7);
  for (let round = 0; round < 600; round++) {
    const { costs, supply, demand, ...rest } = awkwardProblem(random, round % 20 === 0 ? 15 : 6);
    const unit = random.pick([1, 10, 3]);
    const problem = {
      ...rest,
      costs: costs.map((row) => row.map((cost) => cost && cost / unit)),
      supply: supply.fill(1),
      demand: demand.fill(1),
    };
    const working = showWorking(problem, { hungarian: true });
    expectOptimum(problem, working);
    for (const { matrix, covered, smallest } of stepsOf(working, "cover")) {
      const uncovered = matrix.flatMap((entries, row) =>
        entries.filter((_, column) => !covered[row] && !covered[matrix.length + column]),
      );
      expect(uncovered.every(({ m, value }) => m > 0 || value > 0)).toBe(true);
      expect(Math.sign(covered.filter(Boolean).length - matrix.length)).toBe(smallest ? -1 : 0);
    }
  }
});

test("each branch of a tie leads to the total that it promises", () => {
  const random = seeded(8);
  let branches = 0;
  for (let round = 0; round < 80; round++) {
    const problem = awkwardProblem(random, 4);
    const options = { method: random.pick(SINGLE_METHODS), ties: random.pick(TIE_RULES) };
    const working = showWorking(problem, options);
    for (const { tie } of stepsOf(working, "fill").filter((step) => step.tie?.candidates[0].total)) {
      expect(tie.candidates[tie.taken].total).toEqual(working.total);
      tie.candidates.forEach(({ total }, choice) => {
        branches++;
        expect(showWorking(problem, { ...options, choices: [...tie.earlier, choice] }).total).toEqual(total);
      });
    }
  }
  expect(branches).toBeGreaterThan(50);
});

test("optimal is worked as Vogel and MODI, best as its winner, and both are plain data", () => {
  const working = showWorking(PAPER);
  expect(working).toMatchObject({ start: { method: "vam" }, improve: "modi", total: { value: 1650 } });
  expect(JSON.parse(JSON.stringify(working))).toEqual(working);
  expect(showWorking(PAPER, { method: "best" })).toMatchObject({
    start: { method: "mvam", best: true },
    improve: "none",
  });
});

test.each([
  ["a large table", { costs: [Array(16).fill(1)], supply: [16], demand: Array(16).fill(1) }, {}, "up to 15 sources"],
  ["a cost that swallows the others", { costs: [[1e32, 0.001]], supply: [2], demand: [1, 1] }, {}, "type M instead"],
  ["maxima", { ...PAPER, maxima: PAPER.costs }, {}, "cannot honour maxima"],
  ["a plan that is not feasible", PAPER, { plan: PAPER.costs }, "not feasible. Row 2, Source 2, ships 52"],
  ["a cell that makes the plan worse", PAPER, { enter: [{ row: 2, column: 0 }] }, "At test 1, r3c1 cannot enter"],
  ["a cell outside the table", PAPER, { enter: [{ row: 9, column: 0 }] }, "r10c1 cannot enter: it is not an empty"],
  ["a zero too many", PAPER, { zeros: [{ row: 2, column: 0 }] }, "No zero can go in r3c1: it would close a loop"],
  [
    "a cell to leave that is not tied",
    published("taha-sunray").problem,
    { start: "nwc" as const, leave: [{ row: 2, column: 3 }] },
    "r3c4 cannot leave: the tie is between r1c1 and r2c2",
  ],
  ["the Hungarian method on amounts other than 1", PAPER, { hungarian: true }, "is for assignment problems"],
  [
    "the Hungarian method on what a committed shipment leaves",
    { costs: [[4], [7]], supply: [2, 1], demand: [2], minima: [[1], [0]] },
    { hungarian: true },
    "cannot take a route's minimum",
  ],
])("working is refused for %s", (_, problem, options, message) => {
  expect(() => showWorking(problem, options)).toThrow(InputError);
  expect(() => showWorking(problem, options)).toThrow(message);
});
