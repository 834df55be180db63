import type { Shortlist } from "./shortlist";

export function startGreedily(shortlist: Shortlist): void {
  const { table, simplex, rounding } = shortlist;
  const { sources, destinations } = table.model;
  const prices = new Float64Array(destinations);
  for (let source = 0; source < sources; source++) {
    const count = shortlist.findBest(source, prices, Infinity, 8);
    for (let index = 0; index < count; index++) shortlist.list(source, shortlist.bestDestination[index]);
  }
  for (let node = 0; node < table.root; node++) {
    const id = table.routes + node;
    if (table.cost(id) === Infinity) continue;
    const cost = rounding.firstCost(id, table.cost(id));
    if (node < sources) simplex.arcs.add(node, table.root, id, cost, Infinity);
    else simplex.arcs.add(table.root, node, id, cost, Infinity);
  }
  simplex.arcs.scatter(0);
}
