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
    for (const node of nodes) feature[node] = cost(node, landmark);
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
  for (const node of members) {
    let distance = 0;
    for (let index = 0; index < features.length; index++) distance += Math.abs(features[index][node] - centre[index]);
    if (distance < least) [best, least] = [node, distance];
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
  const sample = Array.from({ length: LINES_SAMPLED }, (_, line) =>
    new Float64Array(2 * LANDMARKS).map((_, landmark) => cost(sampled(nodes, line + 1), sampled(others, landmark + 1))),
  );
  const distance = (a: Float64Array, b: Float64Array, from: number): number => {
    let total = 0;
    for (let index = from; index < from + LANDMARKS; index++) total += Math.abs(a[index] - b[index]);
    return total;
  };
  let toNeighbour = 0;
  let toAny = 0;
  for (const line of sample) {
    const rest = sample.filter((other) => other !== line);
    const neighbour = rest.reduce((a, b) => (distance(line, a, 0) <= distance(line, b, 0) ? a : b));
    toNeighbour += distance(line, neighbour, LANDMARKS);
    for (const other of rest) toAny += distance(line, other, LANDMARKS) / rest.length;
  }
  return toNeighbour < NEIGHBOUR_SHARE * toAny;
}
