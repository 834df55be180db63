import { InputError } from "../../src/core/errors";
import { METHOD_NAMES } from "../../src/core/methods";
import { toModel } from "../../src/core/model";
import { findOptimum } from "../../src/core/optimum/optimum";
import { solve } from "../../src/core/solve";
import { PAPER } from "../support/paper";
import { listOf, randomProblem } from "../support/problems";
import { seeded } from "../support/random";

const named = { ...PAPER, sourceNames: ["A", "B", "C"], destinationNames: ["Leeds", "York", "Hull"] };
const withCell = (value, other: number | null = 1) =>
  listOf(3, (i) => listOf(3, (j) => (i === 1 && j === 2 ? value : other)));

function expectRefusal(run, message) {
  expect(run).toThrow(InputError);
  expect(run).toThrow(message);
}

test.each([
  [{ costs: undefined }, "costs is missing."],
  [{ costs: [] }, "costs has no rows."],
  [{ costs: [1, 2, 3] }, "Row 1 of costs is 1."],
  [{ costs: [[], [], []] }, "Row 1 of costs is empty."],
  [
    {
      costs: [
        [1, 2, 3],
        [1, 2],
        [1, 2, 3],
      ],
    },
    "Row 2 of costs (B) has 2 entries for 3 destinations.",
  ],
  [{ costs: withCell("12") }, 'The cost of B to Hull is the text "12". Give a number, or null to close the route.'],
  [{ costs: withCell(NaN) }, "The cost of B to Hull is NaN."],
  [{ costs: withCell(Infinity) }, "The cost of B to Hull is Infinity."],
  [{ costs: withCell(undefined) }, "The cost of B to Hull is missing."],
  [{ costs: withCell(true) }, "The cost of B to Hull is true."],
  [{ costs: withCell(5n) }, "The cost of B to Hull is a BigInt."],
  [{ costs: withCell(NaN).map((row) => Float64Array.from(row)) }, "The cost of B to Hull is NaN."],
  [{ supply: "123" }, 'supply is the text "123".'],
  [{ supply: [50, 50] }, "supply has 2 entries for 3 sources."],
  [{ supply: [50, -1, 50] }, "The supply of B is -1. Give a number, 0 or more."],
  [{ demand: [30, 40, null] }, "The demand of Hull is null."],
  [{ goal: "maximum" }, 'goal is the text "maximum". Use one of "min", "max".'],
  [{ shipping: true }, "shipping is true."],
  [{ maxima: [[1, 2, 3]] }, "maxima has 1 entry for 3 sources."],
  [{ maxima: withCell(-2, null) }, "The maximum of B to Hull is -2."],
  [{ minima: withCell("1", null) }, 'The minimum of B to Hull is the text "1".'],
  [{ minima: withCell(9, null), maxima: withCell(8, null) }, "The minimum of B to Hull, 9, is above its maximum, 8."],
  [
    { shortageCost: [1, "x", 1] },
    'The shortage cost of York is the text "x". Give a number, or null for "must be met".',
  ],
  [{ surplusCost: [1] }, "surplusCost has 1 entry for 3 sources."],
  [{ dummySource: 3 }, "dummySource is 3. Give a whole number from 0 to 2."],
  [{ sourceNames: ["A", Symbol("B"), "C"] }, "Entry 2 of sourceNames is Symbol(B)."],
  [{ supply: [1e16, 1, 1] }, "Total supply is too large to count without losing whole units."],
  [{ demand: [1e308, 1e308, 1] }, "Total demand is too large to count"],
  [{ costs: withCell(1e308, 1e308) }, "The total is too large to calculate."],
])("a malformed problem (%#) is refused by name", (change, message) => {
  expectRefusal(() => solve({ ...named, ...change } as any), message);
});

test.each([
  ["vam", 'options is the text "vam".'],
  [{ method: "constructor" }, 'method is the text "constructor". Use one of "optimal", "vam"'],
  [{ ties: "last" }, 'ties is the text "last".'],
  [{ whenBothEnd: 1 }, "whenBothEnd is 1."],
  [{ choices: [0, -1] }, "Entry 2 of choices is -1."],
  [{ onProgress: 1 }, "onProgress is 1."],
])("malformed options (%#) are refused by name", (options, message) => {
  expectRefusal(() => solve(PAPER, options as any), message);
});

test("too many routes are refused before any is read", () => {
  const line = { length: 100_000 };
  const costs = new Array(100_000).fill(line);
  expectRefusal(() => solve({ costs, supply: line, demand: line }), "make 10,000,000,000 routes. The most is");
});

test("junk in any place gives an answer or an InputError", () => {
  const junk = [undefined, null, NaN, -1, 1e308, 1e-320, "", "7", true, [], {}, [[]], () => 0, Object.create(null), 1n];
  let refused = 0;
  for (let seed = 0; seed < 2000; seed++) {
    const random = seeded(seed);
    const holder = { problem: randomProblem(seed, 3) };
    let [parent, key]: any[] = [holder, "problem"];
    while (typeof parent[key] === "object" && parent[key] !== null && random.chance(0.85)) {
      [parent, key] = [parent[key], random.pick(Object.keys(parent[key]))];
    }
    parent[key] = random.pick(junk);
    try {
      expect(Number.isFinite(solve(holder.problem).total)).toBe(true);
    } catch (error) {
      if (!(error instanceof InputError)) throw new Error(`Seed ${seed}`, { cause: error });
      refused++;
    }
  }
  expect(refused).toBeGreaterThan(1000);
});

test.each(METHOD_NAMES)("%s takes frozen and typed arrays, and changes neither", (method) => {
  const costs = PAPER.costs.map((row) => Object.freeze(row.map((cost) => cost / 10)));
  const typed = {
    costs: costs.map((row) => Float64Array.from(row)),
    supply: Int32Array.from(PAPER.supply),
    demand: Float64Array.from(PAPER.demand),
  };
  expect(solve(typed, { method })).toEqual(solve(Object.freeze({ ...PAPER, costs }), { method }));
  expect([typed.costs.map((row) => [...row]), [...typed.demand]]).toEqual([costs, PAPER.demand]);
});

test("a large solve is not upset by another that runs inside it, or before it", () => {
  const large = (seed, size) => {
    const random = seeded(seed);
    const amounts = listOf(size, () => random.int(1, 50));
    return { costs: listOf(size, () => listOf(size, () => random.int(1, 999))), supply: amounts, demand: amounts };
  };
  const [outer, inner] = [large(1, 300), large(2, 250)];
  const expected = [solve(outer), solve(inner)];
  let innerResult;
  const outerResult = solve(outer, { onProgress: () => (innerResult ??= solve(inner)) });
  expect([outerResult, innerResult]).toEqual(expected);
});

test("charges are shown apart from freight, and count against a profit", () => {
  const problem = { costs: [[5, 3]], supply: [10], demand: [8, 8], shortageCost: [0, 1.5] };
  expect(solve(problem)).toMatchObject({ total: 34, freight: 34, shortageCharge: 0, unmet: [6, 0] });
  expect(solve({ ...problem, goal: "max" })).toMatchObject({
    total: 37,
    freight: 46,
    shortageCharge: 9,
    unmet: [0, 6],
  });
});

test("the user's own dummy keeps its place, and its costs are charges", () => {
  const solution = solve({
    costs: [
      [1, 4],
      [2, 6],
    ],
    supply: [10, 10],
    demand: [5, 15],
    dummyDestination: 0,
  });
  expect(solution).toMatchObject({ total: 80, freight: 70, surplusCharge: 10, unshipped: [0, 0] });
  expect(solution.shipments).toContainEqual({ from: 1, to: 0, amount: 5 });
});

test("working memory that is passed between solves carries nothing over, even when one solve starts another", () => {
  const random = seeded(11);
  const table = (side: number) => ({
    costs: listOf(side, () => listOf(side, () => (random.chance(0.1) ? null : random.int(1, 500)))),
    supply: listOf(side, () => random.int(1, 50)),
    demand: listOf(side, () => random.int(1, 50)),
  });
  const [first, second] = [table(700), table(600)];
  const alone = [first, second].map((problem) => findOptimum(toModel(problem)).solution);
  const inner: unknown[] = [];
  expect([solve(first), solve(second)]).toEqual(alone);
  expect(solve(first, { onProgress: () => inner.push(solve(second)) })).toEqual(alone[0]);
  expect(inner[0]).toEqual(alone[1]);
});
