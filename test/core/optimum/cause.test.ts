import { solve } from "../../../src/core/solve";
import { listOf } from "../../support/problems";

const named = {
  sourceNames: ["Plant A", "Plant B", "Plant C"],
  destinationNames: ["Leeds", "York", "Hull"],
  costs: listOf(3, () => [1, 2, 3]),
  supply: [50, 50, 50],
  demand: [30, 40, 55],
};
const table = (...rows) => listOf(3, (i) => rows[i] ?? [null, null, null]);
const onlyC = table([1, null, null], [1, null, null], [1, 2, 3]);

test.each([
  [{ costs: onlyC }, "York and Hull need 95, but only Plant C, with 50, can reach them."],
  [{ costs: listOf(3, () => [1, null, 3]) }, "York needs 40, but no open route reaches it."],
  [
    { maxima: table([null, 10, null], [null, 0, null], [null, 12.5, null]) },
    "York needs 40, but within the route limits only 22.5 can reach it, from Plant A and Plant C.",
  ],
  [{ demand: [30, 1000, 55], shortageCost: [0, null, 0] }, "York needs 1,000, but total supply is only 150."],
  [
    { costs: onlyC, demand: [30, 400, 55] },
    "Plant A and Plant B must ship 100, but can reach only Leeds, with room for 30.",
  ],
  [{ surplusCost: [null, null, null] }, "Plant A, Plant B and Plant C must ship 150, but total demand is only 125."],
  [{ minima: table([20, 20, 20]) }, "The minimum amounts from Plant A come to 60, but it has only 50."],
  [{ minima: table([20, 0, 0], [20, 0, 0]) }, "The minimum amounts to Leeds come to 40, but it needs only 30."],
  [{ costs: onlyC, minima: table([0, 5, 0]) }, "Plant A to York must carry at least 5, but that route is closed."],
])("no plan: %#", (change, reason) => {
  expect(solve({ ...named, ...change })).toMatchObject({ status: "infeasible", reason, shipments: [], total: 0 });
});

test("the reason stays short on a large table", () => {
  const tens = listOf(300, () => 10);
  const costs = listOf(300, (i) => listOf(300, (j) => (j < 100 && i >= 99 ? null : 1 + ((i * j) % 7))));
  expect(solve({ costs, supply: tens, demand: tens }).reason).toBe(
    "Destination 1, Destination 2, Destination 3 and 97 others need 1,000, " +
      "but only Source 1, Source 2, Source 3 and 96 others, with 990, can reach them.",
  );
});

test("the account covers every place that waits on the same sources", () => {
  const ones = listOf(9, () => 1);
  const costs = listOf(10, (i) => listOf(9, (j) => (j < 4 && i > 0 ? null : 1)));
  expect(solve({ costs, supply: [...ones, 1], demand: ones }).cause).toMatchObject({ needed: 4, available: 1 });
});

test("of two true accounts, the one with fewer places is given", () => {
  const tens = listOf(50, () => 10);
  const costs = listOf(50, (i) => listOf(50, () => (i === 7 ? null : 1)));
  expect(solve({ costs, supply: tens, demand: tens }).reason).toBe(
    "Source 8 must ship 10, but no open route leaves it.",
  );
});

test("a starting method that needs a closed route says when every plan would", () => {
  expect(solve({ ...named, costs: onlyC }, { method: "vam" })).toMatchObject({
    status: "uses-closed-route",
    reason: expect.stringContaining("York and Hull need 95"),
  });
});
