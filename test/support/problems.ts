/** Seeded problems that mix every feature, with many ties, zeros and dead ends. */
import type { Network } from "../../src/core/network/network";
import type { Problem } from "../../src/core/problem";
import { seeded, type Random } from "./random";

export const listOf = <T>(length: number, item: (index: number) => T) => Array.from({ length }, (_, i) => item(i));

function numberMakers(random: Random) {
  const costRange = random.pick([3, 20, 1000]);
  const lowest = random.chance(0.25) ? -costRange : 0;
  const costForm = random.pick([
    (n: number) => n,
    (n: number) => n,
    (n: number) => n / 100,
    (n: number) => n / 3,
    Math.cbrt,
  ]);
  const amountRange = random.pick([2, 10, 200]);
  const divisor = random.pick([1, 1, 1, 10, 3]);
  return { cost: () => costForm(random.int(lowest, costRange)), amountRange, divisor };
}

export function randomProblem(seed: number, largest = 6, smallest = 1): Problem {
  const random = seeded(seed);
  const { cost, amountRange, divisor } = numberMakers(random);
  const [sources, destinations] = [random.int(smallest, largest), random.int(smallest, largest)];
  const table = <T>(cell: (i: number, j: number) => T) =>
    listOf(sources, (i) => listOf(destinations, (j) => cell(i, j)));

  const supply = listOf(sources, () => random.int(0, amountRange));
  let demand = listOf(destinations, () => random.int(0, amountRange));
  if (random.chance(0.4)) {
    demand = demand.fill(0);
    for (const amount of supply) for (let unit = 0; unit < amount; unit++) demand[random.int(0, destinations - 1)]++;
  }
  const closed = random.pick([0, 0, 0.15, 0.5]);
  const problem: Problem = {
    costs: table(() => (random.chance(closed) ? null : cost())),
    supply: supply.map((amount) => amount / divisor),
    demand: demand.map((amount) => amount / divisor),
    goal: random.pick(["min", "min", "max"] as const),
    shipping: random.pick(["full", "full", "optional"] as const),
  };
  const limit = (most: number) => random.int(0, Math.ceil(most)) / divisor;
  if (random.chance(0.3)) problem.minima = table(() => (random.chance(1 / largest) ? limit(amountRange / 8) : null));
  if (random.chance(0.4)) {
    const most = amountRange / random.pick([1, largest / 2]);
    problem.maxima = table((i, j) => (random.chance(0.7) ? Math.max(limit(most), problem.minima?.[i][j] ?? 0) : null));
  }
  const musts = random.pick([0, 0.3, 1]);
  if (random.chance(0.4)) problem.shortageCost = listOf(destinations, () => (random.chance(musts) ? null : cost()));
  if (random.chance(0.4)) problem.surplusCost = listOf(sources, () => (random.chance(musts) ? null : cost()));
  return problem;
}

export function randomNetwork(seed: number, largest = 7): Network {
  const random = seeded(seed);
  const { cost, amountRange, divisor } = numberMakers(random);
  const amounts = listOf(random.int(1, largest), () => random.pick([-1, 0, 1]) * random.int(1, amountRange));
  if (random.chance(0.4)) amounts[0] -= amounts.reduce((a, b) => a + b);
  const nodes = amounts.map((amount, index) => ({ name: `N${index}`, supply: amount / divisor }));
  const limited = random.pick([0, 0.5, 1]);
  const routes = listOf(random.int(0, 6 * nodes.length), () => {
    const min = random.chance(0.05) ? random.int(0, amountRange / 2) : 0;
    const max = random.chance(limited) ? (min + random.int(0, amountRange)) / divisor : null;
    const [from, to] = [random.pick(nodes).name, random.pick(nodes).name];
    return { from, to, cost: random.chance(0.05) ? null : cost(), min: min / divisor, max };
  });
  return { nodes, routes, goal: random.pick(["min", "min", "min", "max"] as const) };
}

/** A network with costs, limits, prices and charges at its places. */
export function randomPlaces(seed: number, largest = 7): Network {
  const { nodes, routes, goal } = randomNetwork(seed, largest);
  const random = seeded(seed + 1_000_000);
  const { cost } = numberMakers(random);
  const [limited, costed, priced, charged, musts, unlimited] = listOf(6, () => random.pick([0, 0, 0.3, 0.8]));
  const largestAmount = Math.max(1, ...nodes.map(({ supply }) => Math.ceil(Math.abs(supply))));
  for (const place of nodes) {
    if (random.chance(limited)) place.limit = random.int(0, 2 * largestAmount);
    if (random.chance(costed)) place.unitCost = cost();
    if (place.supply < 0 && random.chance(priced)) place.price = 3 * cost();
    if (place.supply > 0 && random.chance(unlimited / 2)) place.supply = Infinity;
    else if (random.chance(charged)) {
      place[place.supply > 0 ? "surplusCost" : "shortageCost"] = random.chance(musts) ? null : cost();
    }
  }
  return { nodes, routes, goal, shipping: random.pick(["full", "full", "optional"] as const) };
}
