/** Seeded problems for the benchmark, as plain arrays. */
import type { Problem } from "../src/core/problem";
import { listOf } from "../test/support/problems";
import { seeded, type Random } from "../test/support/random";

type CostOf = (source: number, destination: number) => number | null;

interface Family {
  title: string;
  costs(random: Random, sources: number, destinations: number): CostOf;
  /** Total supply over total demand. The default is 1. */
  cover?: number;
  /** Every amount is 1. */
  isAssignment?: boolean;
  goal?: "max";
  maximum?(random: Random): number;
}

type Point = [x: number, y: number];

const anywhere = (random: Random) => (): Point => [1000 * random.next(), 1000 * random.next()];

function aroundCities(random: Random): () => Point {
  const cities = listOf(25, anywhere(random));
  const offset = (): number => 40 * (random.next() + random.next() + random.next() - 1.5);
  return () => {
    // Cubing makes a few cities much larger than the rest.
    const [x, y] = cities[Math.floor(cities.length * random.next() ** 3)];
    return [x + offset(), y + offset()];
  };
}

function byDistance(places: typeof anywhere, cost: (distance: number) => number | null): Family["costs"] {
  return (random, sources, destinations) => {
    const place = places(random);
    const [from, to] = [listOf(sources, place), listOf(destinations, place)];
    return (i, j) => cost(Math.sqrt((from[i][0] - to[j][0]) ** 2 + (from[i][1] - to[j][1]) ** 2));
  };
}

const upTo = (most: number) => (random: Random) => (): number => random.int(1, most);
const euclidean = byDistance(anywhere, (distance) => distance);

export const FAMILIES = {
  uniform: { title: "Uniform, 1 to 1,000", costs: upTo(1000) },
  euclidean: { title: "Euclidean distances", costs: euclidean },
  ties: { title: "Ties, 1 to 20", costs: upTo(20) },
  assignment: { title: "Assignment", costs: upTo(1000), isAssignment: true },
  surplus: { title: "Supply 20% over demand", costs: upTo(1000), cover: 1.2 },
  clustered: {
    title: "Clustered places, in pence",
    costs: byDistance(aroundCities, (distance) => Math.round(500 + 12 * distance) / 100),
    cover: 1.1,
  },
  zones: {
    title: "Tariff by distance band",
    costs: byDistance(aroundCities, (distance) => 4.5 + 1.25 * Math.floor(distance / 100)),
    cover: 1.1,
  },
  tariff: {
    title: "A rate for each pair of 12 zones",
    costs(random, sources, destinations) {
      const [from, to] = [sources, destinations].map((count) => listOf(count, () => random.int(0, 11)));
      const rates = listOf(12, () => listOf(12, () => random.int(5, 60)));
      return (i, j) => rates[from[i]][to[j]];
    },
  },
  product: { title: "Costs i × j", costs: () => (i, j) => (i + 1) * (j + 1) },
  squared: { title: "Squared distances", costs: byDistance(anywhere, (distance) => Math.round(distance ** 2)) },
  effects: {
    title: "Row and column effects",
    costs(random, sources, destinations) {
      const [making, handling] = [sources, destinations].map((count) => listOf(count, () => random.int(0, 5000)));
      return (i, j) => making[i] + handling[j] + random.int(1, 1000);
    },
  },
  line: { title: "Places along a line", costs: () => (i, j) => Math.abs(i - j) },
  constant: { title: "Equal costs", costs: () => () => 7 },
  profit: { title: "Greatest distance", costs: euclidean, goal: "max" },
  thirds: { title: "Ties, in thirds", costs: (random) => () => random.int(1, 20) / 3 },
  shortage: { title: "Demand 25% over supply", costs: upTo(1000), cover: 0.8 },
  closed: { title: "95% closed", costs: (random) => () => (random.chance(0.95) ? null : random.int(1, 1000)) },
  capped: { title: "A maximum on each route", costs: upTo(1000), maximum: (random) => random.int(1, 20) },
} satisfies Record<string, Family>;

export type FamilyName = keyof typeof FAMILIES;

/** Shares `total` out by the weights, in whole numbers. */
function shares(weights: number[], total: number): number[] {
  const perWeight = total / weights.reduce((a, b) => a + b);
  let reached = 0;
  return weights.map((weight) => {
    const before = Math.round(reached * perWeight);
    reached += weight;
    return Math.round(reached * perWeight) - before;
  });
}

/** The amounts on the longer side are from 1 to 100. */
export function generate(family: Family, sources: number, destinations: number, seed = 1): Problem {
  const random = seeded(seed);
  const table = (cell: CostOf): (number | null)[][] => listOf(sources, (i) => listOf(destinations, (j) => cell(i, j)));
  const amounts = (count: number): number[] => listOf(count, () => (family.isAssignment ? 1 : random.int(1, 100)));
  const [supply, demand] = [amounts(sources), amounts(destinations)];
  const total = (sources > destinations ? supply : demand).reduce((a, b) => a + b);
  return {
    costs: table(family.costs(random, sources, destinations)),
    supply: shares(supply, Math.round(total * (family.cover ?? 1))),
    demand: shares(demand, total),
    goal: family.goal,
    maxima: family.maximum && table(() => family.maximum!(random)),
  };
}
