import { borrow } from "../scratch";
import { ARTIFICIAL, idOf } from "./arcs";
import type { Simplex } from "./simplex";

function demand(holds: boolean, what: string): void {
  if (!holds) throw new Error(`The solver's own check failed (${what}), so it gives no plan. Please report this.`);
}

/**
 * Proves the simplex's flow optimal over its arcs, trusting nothing about how it was found: the flow is feasible, no
 * reduced cost is negative, and the primal and dual totals are equal. Arcs that are not listed are the caller's to price.
 */
export function certify(simplex: Simplex, supplies: Float64Array): void {
  const { arcs, tree } = simplex;
  const { potential } = tree;
  const unsent = borrow(Float64Array, tree.root + 1);
  unsent.set(supplies);
  // The totals can pass 2^53.
  let primal = 0n;
  let dual = 0n;

  for (let slot = 0; slot < arcs.count; slot++) {
    const reduced = simplex.reducedCost(slot);
    demand(reduced >= 0, "a route would still pay");
    if (arcs.label[slot] >= 0) continue;
    const flow = arcs.capacity[slot];
    unsent[arcs.head[slot]] -= flow;
    unsent[arcs.tail[slot]] += flow;
    // A full arc that is decided has no cost any more; the difference of potentials stands in for it.
    const gain = potential[arcs.tail[slot]] - potential[arcs.head[slot]];
    const cost = reduced === Infinity ? gain : -arcs.cost[slot];
    primal += BigInt(cost) * BigInt(flow);
    dual += BigInt(cost - gain) * BigInt(flow);
  }

  for (let node = 0; node < tree.root; node++) {
    demand(tree.roomUp[node] >= 0 && tree.roomDown[node] >= 0, "a route is outside its limits");
    const flow = tree.flow(node);
    demand(flow === 0 || idOf(tree.label[node]) !== ARTIFICIAL, "something is left unplaced");
    const upwards = tree.label[node] >= 0 ? flow : -flow;
    unsent[node] -= upwards;
    unsent[tree.parent[node]] += upwards;
    primal += BigInt(tree.cost[node]) * BigInt(upwards);
    dual -= BigInt(potential[node]) * BigInt(supplies[node]);
  }

  for (let node = 0; node < tree.root; node++) demand(unsent[node] === 0, "supply and shipments differ");
  demand(potential[tree.root] === 0 && primal === dual, "the primal and dual totals differ");
}
