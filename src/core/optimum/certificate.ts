import { borrow } from "../scratch";
import { ARTIFICIAL, idOf } from "./arcs";
import type { Simplex } from "./simplex";

function demand(holds: boolean, what: string): void {
  if (!holds) throw new Error(`The solver's own check failed (${what}), so it gives no plan. Please report this.`);
}

/**
 * Proves the simplex's flow optimal over its arcs, trusting nothing about how it was found. The flow is feasible, and
 * the potentials fit it: each arc of the tree has a reduced cost of 0, and no other a negative one. Then the primal and
 * dual totals are equal (complementary slackness). Arcs that are not listed are the caller's to price.
 */
export function certify(simplex: Simplex, supplies: Float64Array): void {
  const { arcs, tree } = simplex;
  const { potential, parent } = tree;
  const unsent = borrow(Float64Array, tree.root + 1);
  unsent.set(supplies);

  for (let slot = 0; slot < arcs.count; slot++) {
    demand(simplex.reducedCost(slot) >= 0, "a route would still pay");
    if (arcs.label[slot] >= 0) continue;
    unsent[arcs.head[slot]] -= arcs.capacity[slot];
    unsent[arcs.tail[slot]] += arcs.capacity[slot];
  }

  for (let node = 0; node < tree.root; node++) {
    demand(tree.roomUp[node] >= 0 && tree.roomDown[node] >= 0, "a route is outside its limits");
    const flow = tree.flow(node);
    demand(flow === 0 || idOf(tree.label[node]) !== ARTIFICIAL, "something is left unplaced");
    demand(tree.cost[node] + potential[node] === potential[parent[node]], "the prices do not fit the plan");
    const upwards = tree.label[node] >= 0 ? flow : -flow;
    unsent[node] -= upwards;
    unsent[parent[node]] += upwards;
  }

  for (let node = 0; node < tree.root; node++) demand(unsent[node] === 0, "supply and shipments differ");
  demand(potential[tree.root] === 0, "the prices do not fit the plan");
}
