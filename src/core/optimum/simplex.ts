/**
 * The primal network simplex (Ahuja, Magnanti and Orlin, Network Flows, chapter 11).
 *
 * A basis is a spanning tree; every other arc is empty or full. An arc's reduced cost, cost + potential of its tail -
 * potential of its head, is what one unit costs round the cycle that the arc closes in the tree. A pivot sends as much
 * as possible round a cycle that pays, and swaps the arc for one that blocked the cycle. Once no cycle pays, the flow is
 * optimal. The root has no supply of its own: it gives or takes whatever its arcs carry.
 *
 * Exactness. Costs and amounts are whole numbers, small enough that no sum of them is rounded (rounding.ts sees to
 * that). So there is no tolerance anywhere in this file.
 *
 * No cycling. The tree is always strongly feasible (Cunningham, 1976): every node can send something up to the root.
 * It stays so because the arc that leaves is the last to block, going round the cycle from its apex. A pivot that moves
 * nothing then raises the potentials of the subtree that it moves and changes no others, so no tree comes twice.
 *
 * Speed. Most codes update a subtree's potentials after each pivot, which is the bulk of their work. Here potentials
 * only nominate a batch of candidates, and are then left to go stale: each candidate is priced afresh by walking its own
 * cycle, as its pivot must do anyway. A pivot costs the length of its cycle, and a batch one pass over the nodes.
 */
import { borrow } from "../scratch";
import { ArcList, ARTIFICIAL, idOf } from "./arcs";
import { Tree } from "./tree";

/** Each block of this many arcs nominates its best. */
const BLOCK = 20;

/** A batch that has some candidates looks through at most this many blocks for each of its places. */
const BLOCKS_PER_CANDIDATE = 3;

/** A larger batch shares the cost of updating the potentials among more pivots, but more of it goes stale. */
const batchSize = (nodes: number): number => Math.ceil(0.8 * Math.sqrt(nodes) + nodes / 125);

export class Simplex {
  readonly tree: Tree;
  readonly arcs = new ArcList();
  /** Once a cycle has been found that pays and has no limit: the ids of its arcs. */
  endlessCycle: number[] | undefined = undefined;

  private candidates: Int32Array;
  private nextSlot = 0;
  /** The walk that last passed each node, and the cost from that walk's start up to the node. */
  private readonly visit: Int32Array;
  private readonly costSoFar: Float64Array;
  private walk = 0;

  /** `artificialCost` must be more than any path can cost. Demand is negative supply. */
  constructor(supplies: Float64Array, artificialCost: number) {
    const nodes = supplies.length + 1;
    this.tree = new Tree(supplies, artificialCost);
    this.candidates = new Int32Array(batchSize(nodes));
    this.visit = borrow(Int32Array, nodes);
    this.costSoFar = borrow(Float64Array, nodes);
  }

  /** Pivots until no listed arc pays, and leaves the potentials up to date. */
  optimise(onBatch: () => void): void {
    while (this.endlessCycle === undefined) {
      this.tree.updatePotentials();
      const count = this.nominate();
      if (count === 0) return;
      for (let index = 0; index < count; index++) this.pivotIfItPays(this.candidates[index]);
      onBatch();
    }
  }

  /**
   * Pivots until none of the first `count` arcs pays. Their slots change, and the potentials of nodes that they do not
   * touch are left unknown.
   */
  optimiseFirst(count: number, onBatch: () => void): void {
    const { arcs, tree, candidates } = this;
    const all = arcs.count;
    arcs.count = count;
    arcs.scatter(0);
    this.candidates = candidates.subarray(0, batchSize(tree.watch(arcs) + 1));
    this.optimise(onBatch);
    this.candidates = candidates;
    arcs.count = all;
    tree.watch();
  }

  reducedCost(slot: number): number {
    const { arcs, tree } = this;
    return arcs.cost[slot] + tree.potential[arcs.tail[slot]] - tree.potential[arcs.head[slot]];
  }

  /** Calls `visit` for each real arc that carries something. */
  forEachFlow(visit: (id: number, flow: number) => void): void {
    const { arcs, tree } = this;
    for (let node = 0; node < tree.root; node++) {
      const id = idOf(tree.label[node]);
      if (id !== ARTIFICIAL && tree.flow(node) > 0) visit(id, tree.flow(node));
    }
    for (let slot = 0; slot < arcs.count; slot++) {
      if (arcs.label[slot] < 0) visit(~arcs.label[slot], arcs.capacity[slot]);
    }
  }

  /** Takes the best arc of each block of slots, going on from the last search, until the batch is full. */
  private nominate(): number {
    const { candidates, arcs } = this;
    let found = 0;
    let slot = this.nextSlot < arcs.count ? this.nextSlot : 0;
    let left = arcs.count;
    for (let blocks = 0; left > 0 && found < candidates.length; blocks++) {
      if (found > 0 && blocks >= BLOCKS_PER_CANDIDATE * candidates.length) break;
      const end = Math.min(arcs.count, slot + BLOCK, slot + left);
      const best = this.bestOf(slot, end);
      if (best >= 0) candidates[found++] = best;
      left -= end - slot;
      slot = end === arcs.count ? 0 : end;
    }
    this.nextSlot = slot;
    return found;
  }

  /** The slot with the most negative reduced cost in a block, or -1. */
  private bestOf(first: number, end: number): number {
    const { tail, head, cost } = this.arcs;
    const { potential } = this.tree;
    let least = 0;
    let best = -1;
    for (let slot = first; slot < end; slot++) {
      const reduced = cost[slot] + potential[tail[slot]] - potential[head[slot]];
      if (reduced < least) {
        least = reduced;
        best = slot;
      }
    }
    return best;
  }

  pivotIfItPays(slot: number): void {
    const apex = this.apexOfPayingCycle(slot);
    if (apex >= 0) this.pivot(slot, apex);
  }

  /** Climbs from both ends of the arc in turn until the paths meet. Returns where, or -1 if the cycle does not pay. */
  private apexOfPayingCycle(slot: number): number {
    const { visit, costSoFar } = this;
    const { root, parent, cost } = this.tree;
    if (this.walk === 2 ** 30) {
      visit.fill(0);
      this.walk = 0;
    }
    const walk = ++this.walk;
    let tailSide = this.arcs.tail[slot];
    let headSide = this.arcs.head[slot];
    if (tailSide === headSide) return this.arcs.cost[slot] < 0 ? tailSide : -1;
    let tailCost = 0;
    let headCost = 0;
    visit[tailSide] = visit[headSide] = walk;
    costSoFar[tailSide] = costSoFar[headSide] = 0;
    for (;;) {
      if (tailSide !== root) {
        tailCost += cost[tailSide];
        tailSide = parent[tailSide];
        if (visit[tailSide] === walk) return this.arcs.cost[slot] + costSoFar[tailSide] < tailCost ? tailSide : -1;
        visit[tailSide] = walk;
        costSoFar[tailSide] = tailCost;
      }
      if (headSide !== root) {
        headCost += cost[headSide];
        headSide = parent[headSide];
        if (visit[headSide] === walk) return this.arcs.cost[slot] + headCost < costSoFar[headSide] ? headSide : -1;
        visit[headSide] = walk;
        costSoFar[headSide] = headCost;
      }
    }
  }

  /** The cycle runs from the apex down to the arc's tail, along the arc, and from its head up to the apex. */
  private pivot(slot: number, apex: number): void {
    const { arcs } = this;
    const { parent, roomUp, roomDown } = this.tree;
    const tail = arcs.tail[slot];
    const head = arcs.head[slot];

    // Both climbs go up, so the last arc to block is the lowest on the way down, or else the highest on the way up.
    let amount = arcs.capacity[slot];
    let leaving = -1;
    let leavesAboveTail = true;
    for (let node = tail; node !== apex; node = parent[node]) {
      if (roomDown[node] < amount) {
        amount = roomDown[node];
        leaving = node;
        if (amount === 0) break;
      }
    }
    if (amount > 0) {
      for (let node = head; node !== apex; node = parent[node]) {
        if (roomUp[node] <= amount) {
          amount = roomUp[node];
          leaving = node;
          leavesAboveTail = false;
        }
      }
      if (amount === Infinity) return this.recordEndlessCycle(slot, apex);
      this.sendUp(tail, apex, -amount);
      this.sendUp(head, apex, amount);
    }

    if (leaving < 0) arcs.put(slot, head, tail, ~arcs.label[slot], -arcs.cost[slot], amount);
    else this.exchange(slot, leaving, leavesAboveTail, amount);
  }

  private sendUp(from: number, apex: number, amount: number): void {
    const { parent, roomUp, roomDown } = this.tree;
    for (let node = from; node !== apex; node = parent[node]) {
      roomUp[node] -= amount;
      roomDown[node] += amount;
    }
  }

  /**
   * Hangs the cut-off subtree from the entering arc, turning round each arc on the path up to the leaving one. The
   * leaving arc, turned likewise, takes the entering arc's slot.
   */
  private exchange(slot: number, leaving: number, leavesAboveTail: boolean, flow: number): void {
    const { arcs, tree } = this;
    const room = arcs.capacity[slot] - flow;
    let node = leavesAboveTail ? arcs.tail[slot] : arcs.head[slot];
    let parent = leavesAboveTail ? arcs.head[slot] : arcs.tail[slot];
    let label = leavesAboveTail ? arcs.label[slot] : ~arcs.label[slot];
    let cost = leavesAboveTail ? arcs.cost[slot] : -arcs.cost[slot];
    let roomUp = leavesAboveTail ? room : flow;
    let roomDown = leavesAboveTail ? flow : room;
    do {
      const next = tree.parent[node];
      const nextLabel = ~tree.label[node];
      const nextCost = -tree.cost[node];
      const nextRoomUp = tree.roomDown[node];
      const nextRoomDown = tree.roomUp[node];
      tree.hang(node, parent, label, cost, roomUp, roomDown);
      parent = node;
      node = next;
      label = nextLabel;
      cost = nextCost;
      roomUp = nextRoomUp;
      roomDown = nextRoomDown;
    } while (parent !== leaving);

    if (idOf(label) === ARTIFICIAL) arcs.put(slot, node, parent, ARTIFICIAL, Infinity, 0);
    else if (leavesAboveTail) arcs.put(slot, parent, node, ~label, -cost, roomDown);
    else arcs.put(slot, node, parent, label, cost, roomUp);
  }

  private recordEndlessCycle(slot: number, apex: number): void {
    const { arcs, tree } = this;
    const climb = (from: number): number[] => {
      const ids: number[] = [];
      for (let node = from; node !== apex; node = tree.parent[node]) ids.push(idOf(tree.label[node]));
      return ids;
    };
    this.endlessCycle = [...climb(arcs.tail[slot]).reverse(), arcs.label[slot], ...climb(arcs.head[slot])];
  }
}
