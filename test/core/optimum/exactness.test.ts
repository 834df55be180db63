import { solve } from "../../../src/core/solve";
import { listOf } from "../../support/problems";
import { seeded } from "../../support/random";
import { assertValidPlan, forSeeds } from "../../support/validator";

/** A cost, and its exact value times 10^3 * 2^80. */
type Cost = [number, bigint];
const typed = (digits: number, exponent: number): Cost => [
  Number(`${digits}e${exponent}`),
  (BigInt(digits) * 10n ** BigInt(exponent + 3)) << 80n,
];
const binary = (value: number): Cost => [value, BigInt(value * 2 ** 80) * 1000n];

/** The least exact total of an assignment, over all sets of columns. */
function leastTotal(costs: bigint[][]) {
  const least = [0n];
  for (let used = 1; used < 2 ** costs.length; used++) {
    const columns = listOf(costs.length, (j) => j).filter((j) => used & (1 << j));
    const totals = columns.map((j) => least[used ^ (1 << j)] + costs[columns.length - 1][j]);
    least[used] = totals.reduce((a, b) => (a < b ? a : b));
  }
  return least.at(-1);
}

const thousandths = (random) => typed(random.int(0, 50), -3);
const thirds = (random) => binary(random.int(0, 30) / 3);
const roots = (random) => binary(Math.sqrt(random.int(1, 99)));

test.each([
  ["1e32 beside thousandths", thousandths, () => typed(1, 32)],
  ["1e32, 2e32 and 3e32 beside thousandths", thousandths, (random) => typed(random.int(1, 3), 32)],
  ["huge gains beside thousandths", thousandths, (random) => typed(random.int(-3, 3), 25)],
  ["every size at once", thousandths, (random) => typed(random.int(1, 9), random.pick([6, 12, 15, 18, 100, 300]))],
  ["1e32 beside thirds", thirds, () => typed(1, 32)],
  ["1e32 beside square roots", roots, (random) => typed(random.int(1, 3), 32)],
  ["1e13 beside square roots", roots, () => typed(1, 13)],
  ["small differences between large costs", (random) => typed(1e15 + random.int(0, 9), 0), () => typed(2, 15)],
  [
    "square roots that differ in their last digits",
    (random) => binary(Math.SQRT2 + random.int(0, 9) * 2 ** -52),
    roots,
  ],
])("the plan is exactly optimal with %s", (_, small, large) => {
  forSeeds(150, (seed) => {
    const random = seeded(seed);
    const share = random.pick([0.2, 0.6, 0.9]);
    const ones = listOf(random.int(2, 7), () => 1);
    const cells = ones.map(() => ones.map((): Cost => (random.chance(share) ? large : small)(random)));
    const { shipments } = solve({ costs: cells.map((row) => row.map(([cost]) => cost)), supply: ones, demand: ones });
    const exact = cells.map((row) => row.map(([, value]) => value));
    expect(shipments).toHaveLength(ones.length);
    expect(String(shipments.reduce((sum, { from, to }) => sum + exact[from][to], 0n))).toBe(String(leastTotal(exact)));
  });
});

test.each([1, 1000, 3])("a huge cost that must be used leaves the rest of a large plan optimal (1/%i)", (divisor) => {
  const random = seeded(divisor);
  const amounts = listOf(80, () => random.int(1, 20));
  const costs = listOf(80, () => listOf(79, () => random.int(1, 500) / divisor));
  const withLastColumn = (cost) => ({ costs: costs.map((row) => [...row, cost]), supply: amounts, demand: amounts });
  const { shipments } = solve(withLastColumn(1e32));
  const rest = shipments.reduce((sum, { from, to, amount }) => sum + (costs[from][to] ?? 0) * amount, 0);
  expect(rest).toBeCloseTo(solve(withLastColumn(0)).total, 8);
});

test.each([1e9, 1e15, 1e32, 1e308])("a cost of %d that is not needed acts as a closed route", (huge) => {
  for (const divisor of [1, 100, 7]) {
    const random = seeded(divisor);
    const amounts = listOf(40, () => random.int(1, 20));
    const costs = listOf(40, () => listOf(40, () => (random.chance(0.3) ? null : random.int(1, 500) / divisor)));
    const problem = { costs: costs.map((row) => row.map((cost) => cost ?? huge)), supply: amounts, demand: amounts };
    expect(solve(problem).total).toBeCloseTo(solve({ ...problem, costs }).total, 8);
  }
});

test("costs near the smallest double are told apart", () => {
  const costs = [
    [5e-324, 1e-323],
    [1e-323, 2.5e-323],
  ];
  expect(solve({ costs, supply: [1, 1], demand: [1, 1] }).shipments.map(({ to }) => to)).toEqual([1, 0]);
});

describe("numbers behave as typed", () => {
  test("0.1 + 0.2 balances 0.3", () => {
    const solution = solve({ costs: [[1], [2]], supply: [0.1, 0.2], demand: [0.3], surplusCost: [null, null] });
    expect(solution).toMatchObject({ status: "optimal", total: 0.5, unshipped: [0, 0], unmet: [0] });
  });

  test("totals and remainders carry no dust, even if a formula's result does", () => {
    const solution = solve({ costs: [[1.1, 0.1 + 0.2, 2.7]], supply: [100.3], demand: [0.7, 33.3, 0.1 * 3] });
    expect(solution).toMatchObject({ total: 11.57, unshipped: [66] });
    expect(solution.shipments.map(({ amount }) => amount)).toEqual([0.7, 33.3, 0.3]);
  });

  test("a total with more digits than its scaled terms can hold is still the nearest number", () => {
    const problem = { costs: [[123456.789, 0.001]], supply: [987654321.5], demand: [987654321, 0.5] };
    expect(solve(problem).total).toBe(Number("121932631112635.2695"));
  });

  test.each([100 / 3, 33.3333333333333])("three amounts of %d balance 100", (third) => {
    const solution = solve({ costs: [[3, 6, 9]], supply: [100], demand: [third, third, third], surplusCost: [null] });
    expect(solution).toMatchObject({ status: "optimal", total: 600, unshipped: [0], unmet: [0, 0, 0] });
  });

  test("an all but unlimited supply costs the other amounts no digits", () => {
    const problem = { costs: [[3, 6]], supply: [1e15], demand: [1 / 3, 2 / 3] };
    const solution = solve(problem);
    expect(solution.shipments[0].amount).toBeCloseTo(1 / 3, 14);
    expect(solution.total).toBe(5);
  });

  test("one unit short in a thousand million million is noticed", () => {
    const problem = { costs: [[1]], supply: [1e15], demand: [1e15 + 1] };
    expect(solve(problem).unmet).toEqual([1]);
    expect(solve({ ...problem, shortageCost: [null] }).status).toBe("infeasible");
  });

  test("many thirds leave no dust on routes or at places", () => {
    const random = seeded(3);
    const problem = {
      costs: listOf(150, () => listOf(50, random.next)),
      supply: listOf(150, () => 1 / 3),
      demand: listOf(50, () => 1),
    };
    const solution = solve(problem);
    assertValidPlan(problem, solution);
    expect(solution.shipments).toHaveLength(150);
  });
});
