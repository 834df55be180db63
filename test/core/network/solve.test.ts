import { InputError } from "../../../src/core/errors";
import { solveNetwork } from "../../../src/core/network/solve";
import published from "../../fixtures/published.json";
import { highsNetworkOptimum, startHighs } from "../../support/highs";
import { listOf, randomNetwork } from "../../support/problems";
import { assertClose, assertNetworkCauseHolds, assertValidFlows, forSeeds, total } from "../../support/validator";

beforeAll(startHighs);

const nodes = [
  { name: "Plant", supply: 50 },
  { name: "Hub", supply: 0 },
  { name: "York", supply: -30 },
];
const route = (from, to, cost, limits = {}) => ({ from, to, cost, ...limits });
const direct = [route("Plant", "Hub", 1), route("Hub", "York", 2)];

test.each(published.filter((entry) => entry.network))("$id gives its published optimum", ({ network, optimum }) => {
  const solution = solveNetwork(network!);
  expect(solution).toMatchObject({ status: "optimal", total: optimum });
  assertValidFlows(network!, solution);
});

function assertCyclePays({ routes, goal }, cycle) {
  const steps = cycle.map((index) => routes[index]);
  steps.forEach(({ to, max }, index) => expect([to, max]).toEqual([steps[(index + 1) % steps.length].from, null]));
  expect(total(steps.map(({ cost }) => (goal === "max" ? cost : -cost)))).toBeGreaterThan(1e-9);
}

test.each([
  [800, 7],
  [60, 60],
])("%i networks of up to %i nodes agree with HiGHS, and each cause and cycle is true", (count, largest) => {
  const seen = new Set();
  forSeeds(count, (seed) => {
    const network = randomNetwork(seed, largest);
    const optimum = highsNetworkOptimum(network);
    const solution = solveNetwork(network);
    seen.add(solution.status);
    expect(solution.status).toBe(optimum === null ? "infeasible" : Number.isFinite(optimum) ? "optimal" : "unbounded");
    if (solution.status === "infeasible") return assertNetworkCauseHolds(network, solution);
    if (solution.status === "unbounded") return assertCyclePays(network, solution.cycle);
    assertValidFlows(network, solution);
    assertClose(solution.total, optimum, "total");
  });
  expect(seen.size).toBe(3);
});

test("names match whatever their case and spacing, and may be any text", () => {
  const network = {
    nodes: [
      { name: " New  York", supply: 0.3 },
      { name: "__proto__", supply: -0.1 },
    ],
    routes: [route("new\u00a0york ", "__PROTO__", 0.7)],
  };
  expect(solveNetwork(network)).toEqual({
    status: "optimal",
    total: 0.07,
    flows: [0.1],
    unshipped: [0.2, 0],
    unmet: [0, 0],
  });
});

test("a cycle that pays without limit is named", () => {
  expect(solveNetwork({ nodes, routes: [...direct, route("York", "Hub", -2.5)] })).toMatchObject({
    status: "unbounded",
    cycle: [1, 2],
    reason: expect.stringContaining("Each unit sent round Hub → York → Hub saves 0.5, without limit"),
  });
});

test("a cycle whose fractions cancel does not pay", () => {
  for (let a = 1; a < 30; a++) {
    const routes = [
      route("Plant", "Hub", a / 3),
      route("Hub", "York", 1 / 7),
      route("York", "Plant", -(7 * a + 3) / 21),
    ];
    expect(solveNetwork({ nodes, routes })).toMatchObject({ status: "optimal", flows: [30, 30, 0] });
  }
});

test("a small saving is found beside a huge cost that must be used", () => {
  const routes = [route("Plant", "Hub", 1e32), route("Hub", "York", 0.002), route("Hub", "York", 0.001, { max: 20 })];
  expect(solveNetwork({ nodes, routes }).flows).toEqual([30, 10, 20]);
});

test("a minimum above all demand is blamed, also where amounts are fractions", () => {
  const network = {
    nodes: [nodes[0], nodes[1], { name: "York", supply: -1 / 3 }],
    routes: [route("Plant", "York", 1, { min: 5 })],
  };
  assertNetworkCauseHolds(network, solveNetwork(network));
});

test("a chain of 3,000 hubs is solved", () => {
  const chain = listOf(3000, (index) => ({ name: `H${index}`, supply: index === 0 ? 2 : index === 2999 ? -2 : 0 }));
  const routes = chain.slice(1).map(({ name }, index) => route(`H${index}`, name, 1));
  expect(solveNetwork({ nodes: chain, routes }).total).toBe(5998);
});

test.each([
  [[direct[0]], "York needs 30, but nothing can reach it."],
  [
    [route("Plant", "Hub", 1, { max: 20 }), direct[1]],
    "York needs 30, but only 20 can reach it, within the limits of Plant to Hub.",
  ],
  [
    [route("Plant", "York", 1), route("Hub", "York", 1, { min: 5 })],
    "The minimum on Hub to York needs 5, but nothing can reach it.",
  ],
  [[route("Plant", "York", null, { min: 5 })], "Plant to York must carry at least 5, but that route is closed."],
])("no plan: %#", (routes, reason) => {
  expect(solveNetwork({ nodes, routes })).toMatchObject({ status: "infeasible", reason, flows: [] });
});

test.each([
  [undefined, "The network is missing."],
  [{ nodes }, "routes is missing."],
  [{ nodes: [], routes: [] }, "nodes is empty."],
  [{ nodes: [null], routes: [] }, "Entry 1 of nodes is null."],
  [{ nodes: [{ name: 7, supply: 0 }], routes: [] }, "The name of node 1 is 7."],
  [{ nodes: [{ name: " ", supply: 0 }], routes: [] }, "Node 1 has no name."],
  [{ nodes: [{ name: "A", supply: "5" }], routes: [] }, 'The supply of A is the text "5".'],
  [{ nodes: [...nodes, { name: "york ", supply: 0 }], routes: [] }, 'Nodes 3 and 4 are both "york".'],
  [
    { nodes, routes: [route("Plant", "Yrok", 1)] },
    'Route 1 ends at "Yrok", which is not among the nodes. Did you mean "York"?',
  ],
  [{ nodes, routes: [route("Glasgow", "York", 1)] }, 'starts at "Glasgow", which is not among the nodes. Add it'],
  [{ nodes, routes: [route("Plant", "York", NaN)] }, "The cost of route 1 (Plant to York) is NaN."],
  [{ nodes, routes: [route("Plant", "York", 1, { max: -1 })] }, "The maximum of route 1 (Plant to York) is -1."],
  [{ nodes, routes: [route("Plant", "York", 1, { min: 9, max: 8 })] }, "9, is above its maximum, 8."],
  [{ nodes, routes: [route("Plant", "York", 1, { min: 1e17 })] }, "too large to count"],
  [{ nodes, routes: direct, goal: "most" }, 'goal is the text "most".'],
])("malformed input %# is refused by name", (network, message) => {
  expect(() => solveNetwork(network as any)).toThrow(InputError);
  expect(() => solveNetwork(network as any)).toThrow(message);
});
