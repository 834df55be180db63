import type { Basis } from "./basis";

/** For the tree arc above each node: the cheapest way across the cut that it makes, other than by that arc. */
export interface Crossings {
  /** The least reduced cost of sending a unit out of the node's subtree. */
  leaving: Float64Array;
  entering: Float64Array;
}

/**
 * Every arc has an end at the root or on the table's shorter side. For each such node, one pass up the tree finds its
 * cheapest arc into every subtree, and one pass down its own path does the same for the subtrees that hold it.
 */
export function cheapestCrossings(basis: Basis): Crossings {
  const { table, parent, order, residual } = basis;
  const { sources, destinations } = table.model;
  const nodes = order.length;
  const leaving = new Float64Array(nodes).fill(Infinity);
  const entering = new Float64Array(nodes).fill(Infinity);
  const least = new Float64Array(nodes);
  const isOnPath = new Uint8Array(nodes);
  // Slack arcs take no part in a balanced table, where they can carry nothing.
  const isUsable = (a: number, b: number): boolean =>
    !basis.isInTree(a, b) && !(table.isBalanced && (a === table.root || b === table.root));

  /** `least` holds the cost of each arc at one node, by its other end. `path` runs from the top down to that node. */
  const spread = (path: number[], intoOthers: Float64Array, intoOwn: Float64Array): void => {
    let beyond = Infinity;
    for (let index = nodes - 1; index >= 0; index--) {
      const node = order[index];
      const cost = least[node];
      if (cost === Infinity || isOnPath[node]) continue;
      if (cost < intoOthers[node]) intoOthers[node] = cost;
      if (parent[node] < 0) beyond = Math.min(beyond, cost);
      else if (cost < least[parent[node]]) least[parent[node]] = cost;
    }
    for (const node of path) {
      if (beyond < intoOwn[node]) intoOwn[node] = beyond;
      if (least[node] < beyond) beyond = least[node];
    }
  };

  const [first, count] = sources <= destinations ? [0, sources] : [sources, destinations];
  for (const end of [...Array.from({ length: count }, (_, index) => first + index), table.root]) {
    const path: number[] = [];
    for (let node = end; node >= 0; node = parent[node]) path.push(node);
    path.reverse().forEach((node) => (isOnPath[node] = 1));

    least.fill(Infinity);
    for (const other of residual.neighbours(end)) if (isUsable(end, other)) least[other] = basis.costToSend(end, other);
    spread(path, entering, leaving);
    least.fill(Infinity);
    for (const other of residual.neighbours(end)) if (isUsable(end, other)) least[other] = basis.costToSend(other, end);
    spread(path, leaving, entering);

    isOnPath.fill(0);
  }
  return { leaving, entering };
}
