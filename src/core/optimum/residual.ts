import type { Simplex } from "./simplex";
import type { Table } from "./table";

/** The ways in which a table's flow can change: more along an arc that has room, or less along one that has flow. */
export class Residual {
  /** For each arc id, in the table's units. */
  readonly flows: Float64Array;

  private readonly everyNode: Int32Array;
  private readonly besideDestination: Int32Array;

  constructor(
    readonly table: Table,
    simplex: Simplex,
  ) {
    const { sources } = table.model;
    this.flows = new Float64Array(table.routes + table.root);
    simplex.forEachFlow((id, flow) => (this.flows[id] = flow));
    this.everyNode = new Int32Array(table.root + 1).map((_, node) => node);
    this.besideDestination = this.everyNode.slice(0, sources + 1).fill(table.root, sources);
  }

  /** The nodes that an arc can join to this one, either way. */
  neighbours(node: number): Int32Array {
    const { root, model } = this.table;
    if (node === root) return this.everyNode.subarray(0, root);
    return node < model.sources ? this.everyNode.subarray(model.sources) : this.besideDestination;
  }

  /** The label of the arc between two neighbours, as seen going from one to the other. */
  label(from: number, to: number): number {
    const { root, routes, model } = this.table;
    const { sources } = model;
    if (to === root) return from < sources ? routes + from : ~(routes + from);
    if (from === root) return to < sources ? ~(routes + to) : routes + to;
    const route = this.table.routeBetween(from, to);
    return from < sources ? route : ~route;
  }

  /** How much can be sent from a node to its neighbour. Dust counts as nothing. */
  room(from: number, to: number): number {
    const { table } = this;
    const label = this.label(from, to);
    let room: number;
    if (label < 0) room = this.flows[~label];
    else if (table.cost(label) === Infinity) room = 0;
    else room = label < table.routes ? table.capacity(label) - this.flows[label] : Infinity;
    return room > table.dust ? room : 0;
  }

  send(from: number, to: number, amount: number): void {
    const label = this.label(from, to);
    if (label < 0) this.flows[~label] -= amount;
    else this.flows[label] += amount;
  }

  /** Searches breadth first. Returns each node reached, with the node that it was reached from; `start` has itself. */
  search(start: number, canStep: (from: number, to: number) => boolean): Map<number, number> {
    const reachedFrom = new Map([[start, start]]);
    const isReached = new Uint8Array(this.table.root + 1);
    isReached[start] = 1;
    for (const node of reachedFrom.keys()) {
      for (const next of this.neighbours(node)) {
        if (isReached[next] || !canStep(node, next)) continue;
        isReached[next] = 1;
        reachedFrom.set(next, node);
      }
    }
    return reachedFrom;
  }

  forEachFlow(visit: (id: number, flow: number) => void): void {
    this.flows.forEach((flow, id) => flow > 0 && visit(id, flow));
  }
}
