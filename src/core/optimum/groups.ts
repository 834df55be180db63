/** Finds lines of a table that are alike, from their costs alone. */
import { borrow } from "../scratch";
import { evenlySpread } from "./lines";

/** The cost between a node of one side and a node of the other, with a closed route as a dear one. */
export type CostBetween = (node: number, other: number) => number;

export interface Group {
  members: Int32Array;
  /** The member nearest the group's centre. */
  typical: number;
}

/** How many costs describe a line. */
const LANDMARKS = 8;

/** There is a pattern if a line is, on average, this much nearer to its neighbour than to any line. */
const NEIGHBOUR_SHARE = 0.6;
const LINES_SAMPLED = 32;

const sampled = (nodes: Int32Array, index: number): number => nodes[evenlySpread(index, nodes.length)];

/**
 * Sorts the lines of one side into groups with like costs. A line is described by its costs to a few landmarks on the
 * other side, and a set of lines is halved, again and again, along the description that varies most, until it is small
 * or its lines look the same.
 */
export function groupLines(nodes: Int32Array, others: Int32Array, cost: CostBetween, size: number): Group[] {
  const features = Array.from({ length: LANDMARKS }, (_, index) => {
    const landmark = sampled(others, index + 1);
    const feature = borrow(Float64Array, nodes[nodes.length - 1] + 1);
    for (let at = 0; at < nodes.length; at++) feature[nodes[at]] = cost(nodes[at], landmark);
    return feature;
  });
  const groups: Group[] = [];
  const waiting = [nodes.slice()];
  while (waiting.length > 0) {
    const members = waiting.pop()!;
    const means = features.map((feature) => mean(feature, members));
    const spreads =
      members.length > size ? features.map((feature, index) => spread(feature, means[index], members)) : [0];
    const widest = spreads.indexOf(Math.max(...spreads));
    const middle = spreads[widest] > 0 ? partition(features[widest], means[widest], members) : 0;
    if (middle > 0 && middle < members.length) waiting.push(members.subarray(0, middle), members.subarray(middle));
    else groups.push({ members, typical: nearest(features, means, members) });
  }
  return groups;
}

function mean(feature: Float64Array, members: Int32Array): number {
  let total = 0;
  for (let index = 0; index < members.length; index++) total += feature[members[index]];
  return total / members.length;
}

function spread(feature: Float64Array, centre: number, members: Int32Array): number {
  let total = 0;
  for (let index = 0; index < members.length; index++) total += Math.abs(feature[members[index]] - centre);
  return total;
}

function nearest(features: Float64Array[], centre: number[], members: Int32Array): number {
  let best = members[0];
  let least = Infinity;
  for (let at = 0; at < members.length; at++) {
    const node = members[at];
    let away = 0;
    for (let index = 0; index < features.length; index++) away += Math.abs(features[index][node] - centre[index]);
    if (away >= least) continue;
    best = node;
    least = away;
  }
  return best;
}

/** Moves the members below `limit` to the front. Returns how many there are. */
function partition(feature: Float64Array, limit: number, members: Int32Array): number {
  let below = 0;
  for (let index = 0; index < members.length; index++) {
    const node = members[index];
    if (feature[node] >= limit) continue;
    members[index] = members[below];
    members[below++] = node;
  }
  return below;
}

/**
 * Whether lines that are alike at some places tend to be alike at others, as with distances and unlike with noise.
 * Each of a few lines is compared with its nearest neighbour, and with any line, at landmarks not used to find it.
 */
export function hasPattern(nodes: Int32Array, others: Int32Array, cost: CostBetween): boolean {
  const sample = new Float64Array(LINES_SAMPLED * 2 * LANDMARKS);
  for (let line = 0, place = 0; line < LINES_SAMPLED; line++) {
    const node = sampled(nodes, line + 1);
    for (let landmark = 1; landmark <= 2 * LANDMARKS; landmark++)
      sample[place++] = cost(node, sampled(others, landmark));
  }
  let toNeighbour = 0;
  let toAny = 0;
  for (let line = 0; line < LINES_SAMPLED; line++) {
    let least = Infinity;
    let neighbours = 0;
    for (let other = 0; other < LINES_SAMPLED; other++) {
      if (other === line) continue;
      const [seen, unseen] = [distance(sample, 2 * line, 2 * other), distance(sample, 2 * line + 1, 2 * other + 1)];
      toAny += unseen / (LINES_SAMPLED - 1);
      if (seen >= least) continue;
      least = seen;
      neighbours = unseen;
    }
    toNeighbour += neighbours;
  }
  return toNeighbour < NEIGHBOUR_SHARE * toAny;
}

/** Between two runs of `LANDMARKS` costs. */
function distance(runs: Float64Array, first: number, second: number): number {
  let total = 0;
  for (let index = 0; index < LANDMARKS; index++) {
    total += Math.abs(runs[first * LANDMARKS + index] - runs[second * LANDMARKS + index]);
  }
  return total;
}
