import { borrow } from "../scratch";
import { ARTIFICIAL, idOf, type ArcList } from "./arcs";

/**
 * The simplex's basis: a spanning tree, held as parent pointers. Each node but the root describes the arc to its parent
 * as if that arc pointed up; one that really points down has its label turned and its cost negated.
 */
export class Tree {
  readonly root: number;
  readonly parent: Int32Array;
  readonly label: Int32Array;
  /** The cost of sending one unit from the node to its parent. */
  readonly cost: Float64Array;
  /** How much more can be sent from the node to its parent, and from its parent to it. */
  readonly roomUp: Float64Array;
  readonly roomDown: Float64Array;
  /** Makes the reduced cost of every tree arc zero, as of the last `updatePotentials`. The root's is 0. */
  readonly potential: Float64Array;

  private readonly path: Int32Array;
  private order: Int32Array;
  private spareOrder: Int32Array;
  /** How many nodes of `order` are in use. */
  private watched: number;

  /** Starts with every node hanging from the root by an artificial arc that carries its supply or its demand. */
  constructor(
    supplies: Float64Array,
    private readonly artificialCost: number,
  ) {
    const nodes = supplies.length + 1;
    this.root = supplies.length;
    this.parent = borrow(Int32Array, nodes).fill(this.root);
    this.label = borrow(Int32Array, nodes);
    this.cost = borrow(Float64Array, nodes);
    this.roomUp = borrow(Float64Array, nodes);
    this.roomDown = borrow(Float64Array, nodes);
    this.potential = borrow(Float64Array, nodes);
    this.path = borrow(Int32Array, nodes);
    this.order = borrow(Int32Array, nodes).map((_, node) => node);
    this.spareOrder = borrow(Int32Array, nodes);
    this.watched = this.root;
    for (let node = 0; node < this.root; node++) this.hangFromRoot(node, supplies[node]);
  }

  hangFromRoot(node: number, supply: number): void {
    if (supply >= 0) this.hang(node, this.root, ARTIFICIAL, this.artificialCost, Infinity, supply);
    else this.hang(node, this.root, ~ARTIFICIAL, -this.artificialCost, -supply, Infinity);
  }

  hang(node: number, parent: number, label: number, cost: number, roomUp: number, roomDown: number): void {
    this.parent[node] = parent;
    this.label[node] = label;
    this.cost[node] = cost;
    this.roomUp[node] = roomUp;
    this.roomDown[node] = roomDown;
  }

  /** The flow on the arc to the node's parent. */
  flow(node: number): number {
    return this.label[node] >= 0 ? this.roomDown[node] : this.roomUp[node];
  }

  /** The supply (positive) or demand (negative) that the node still passes through its artificial arc. */
  unplaced(node: number): number {
    if (this.label[node] === ARTIFICIAL) return this.roomDown[node];
    return this.label[node] === ~ARTIFICIAL ? -this.roomUp[node] : 0;
  }

  /**
   * Sets the cost of each artificial arc so that its node has the given potential, or as near as the arc's full cost
   * allows. `sign` is 1 for a node that lacks something, and otherwise -1. Returns whether anything is unplaced.
   */
  priceUnplaced(potentialOf: (node: number, sign: number) => number): boolean {
    const { label, artificialCost } = this;
    let isAnyUnplaced = false;
    for (let node = 0; node < this.root; node++) {
      if (idOf(label[node]) !== ARTIFICIAL) continue;
      const potential = potentialOf(node, label[node] < 0 ? 1 : -1);
      this.cost[node] = -Math.max(Math.min(potential, artificialCost), -artificialCost);
      isAnyUnplaced ||= this.flow(node) > 0;
    }
    return isAnyUnplaced;
  }

  /**
   * From now on, updates cover only the ends of these arcs and the nodes above them, which is all that pivots on them
   * can touch; or with no arcs, every node. Returns the number of ends.
   */
  watch(arcs?: ArcList): number {
    const { order, root, spareOrder: isEnd } = this;
    this.potential.fill(Infinity);
    isEnd.fill(arcs ? 0 : 1);
    for (let slot = 0; arcs && slot < arcs.count; slot++) isEnd[arcs.tail[slot]] = isEnd[arcs.head[slot]] = 1;
    let count = 0;
    for (let node = 0; node < root; node++) if (isEnd[node] === 1) order[count++] = node;
    return (this.watched = count);
  }

  /**
   * Goes through the nodes in the order of the last update, in which nearly all still come after their parents. A node
   * that it has not reached has a potential of Infinity.
   */
  updatePotentials(): void {
    const { root, parent, cost, potential, order, spareOrder, watched } = this;
    if (4 * watched > root) potential.fill(Infinity);
    else for (let index = 0; index < watched; index++) potential[order[index]] = Infinity;
    potential[root] = 0;
    let done = 0;
    for (let index = 0; index < watched; index++) {
      const node = order[index];
      if (potential[node] < Infinity) continue;
      const above = parent[node];
      if (potential[above] === Infinity) done = this.updateFromAbove(above, done);
      potential[node] = potential[above] - cost[node];
      spareOrder[done++] = node;
    }
    this.order = spareOrder;
    this.spareOrder = order;
    this.watched = done;
  }

  /** Updates a node out of its turn, after any above it that are also waiting. Returns how many are now done. */
  private updateFromAbove(lowest: number, done: number): number {
    const { parent, cost, potential, path, spareOrder } = this;
    let waiting = 0;
    for (let node = lowest; potential[node] === Infinity; node = parent[node]) path[waiting++] = node;
    while (waiting > 0) {
      const node = path[--waiting];
      potential[node] = potential[parent[node]] - cost[node];
      spareOrder[done++] = node;
    }
    return done;
  }
}
