import { ARTIFICIAL, idOf } from "../optimum/arcs";
import { Residual } from "../optimum/residual";
import { costCeiling } from "../optimum/rounding";
import type { Simplex } from "../optimum/simplex";
import type { Table } from "../optimum/table";
import { LARGEST_SCALED } from "../scales";

/** A reduced cost is a sum of many costs, so it gathers more rounding than the difference of two. */
const TOLERANCES_IN_A_SUM = 16;

/** Where costs are not short decimals, one this many times their tolerance would swamp the others' last digits. */
const SWAMPING = 1e15;

/**
 * An optimal basis of a table, with its potentials in true (scaled) costs.
 *
 * The simplex's tree is strongly feasible, so each node's path to the root is its cheapest way to be rid of one more
 * unit. Nodes with no such way hang from artificial arcs; here they are joined on by the cheapest way to be sent one.
 */
export class Basis {
  readonly residual: Residual;
  /** -1 for the root, and for the top of any part that no route joins to it. */
  readonly parent: Int32Array;
  /** Every node, each after its parent. */
  readonly order: number[] = [];

  /** A potential is the sum of these two, so that 1e32 on a path does not swallow the 0.001 beside it. */
  private readonly ordinary: Float64Array;
  private readonly huge: bigint[];
  private hasHuge = false;
  private readonly hugeFrom: number;
  private readonly tolerance: number;

  constructor(
    readonly table: Table,
    simplex: Simplex,
  ) {
    const { costTolerance } = table.model;
    const nodes = table.root + 1;
    this.residual = new Residual(table, simplex);
    this.parent = new Int32Array(nodes).fill(-1);
    this.ordinary = new Float64Array(nodes);
    this.huge = new Array<bigint>(nodes).fill(0n);
    this.hugeFrom = costTolerance === 0 ? costCeiling(table.longestCycle) : Math.max(costTolerance * SWAMPING, 1);
    this.tolerance = costTolerance * TOLERANCES_IN_A_SUM;

    const joined = Array.from({ length: nodes }, (): number[] => []);
    const { tree } = simplex;
    const looseTops: number[] = [];
    for (let node = 0; node < table.root; node++) {
      if (idOf(tree.label[node]) === ARTIFICIAL) {
        looseTops.push(node);
      } else {
        joined[node].push(tree.parent[node]);
        joined[tree.parent[node]].push(node);
      }
    }
    this.hangPart(table.root, joined);
    if (looseTops.length > 0) this.joinLooseParts(looseTops, joined);
  }

  /** The cost of one more unit of supply at the node, or one less of demand. */
  price(node: number): number {
    return this.withoutNoise(-Number(this.huge[node]) - this.ordinary[node]);
  }

  /** What one unit costs along an open arc (by id, from its tail to its head) and back through the tree. */
  reducedCost(id: number, tail: number, head: number): number {
    const cost = this.table.cost(id);
    const difference = this.ordinary[tail] - this.ordinary[head];
    if (!this.hasHuge || this.huge[tail] === this.huge[head]) return this.withoutNoise(cost + difference);
    const huge = this.hugePart(id) + this.huge[tail] - this.huge[head];
    return this.withoutNoise(Number(huge) + (this.ordinaryPart(id) + difference));
  }

  /** What it costs to send one unit from a node to its neighbour, and back through the tree. Infinity if it cannot go. */
  costToSend(from: number, to: number): number {
    if (this.residual.room(from, to) === 0) return Infinity;
    const label = this.residual.label(from, to);
    return label >= 0 ? this.reducedCost(label, from, to) : -this.reducedCost(~label, to, from);
  }

  isInTree(a: number, b: number): boolean {
    return this.parent[a] === b || this.parent[b] === a;
  }

  private withoutNoise(value: number): number {
    return Math.abs(value) <= this.tolerance ? 0 : value;
  }

  private hugePart(id: number): bigint {
    const cost = this.table.cost(id);
    if (Math.abs(cost) < this.hugeFrom) return 0n;
    return Math.abs(cost) < LARGEST_SCALED ? BigInt(Math.trunc(cost)) : this.table.typedCost(id);
  }

  private ordinaryPart(id: number): number {
    const cost = this.table.cost(id);
    if (Math.abs(cost) < this.hugeFrom) return cost;
    return Math.abs(cost) < LARGEST_SCALED ? cost % 1 : 0;
  }

  private hang(node: number, parent: number): void {
    const label = this.residual.label(parent, node);
    const [id, sign] = [idOf(label), label < 0 ? -1 : 1];
    this.parent[node] = parent;
    this.ordinary[node] = this.ordinary[parent] + sign * this.ordinaryPart(id);
    this.huge[node] = this.huge[parent] + BigInt(sign) * this.hugePart(id);
    this.hasHuge ||= this.huge[node] !== 0n;
  }

  /** Hangs below `top`, whose potential is set, all that the simplex's tree joins to it. Returns those nodes. */
  private hangPart(top: number, joined: number[][]): number[] {
    const part = [top];
    for (const node of part) {
      this.order.push(node);
      for (const next of joined[node]) {
        if (next === this.parent[node]) continue;
        this.hang(next, node);
        part.push(next);
      }
    }
    return part;
  }

  /** Dijkstra's method over the loose parts: each is raised until an arc into it has a reduced cost of 0. */
  private joinLooseParts(tops: number[], joined: number[][]): void {
    const { residual, table } = this;
    const settled = this.order.length;
    // Their potentials for now are those of the simplex, less the cost of the artificial arcs.
    const loose = new Set(tops.flatMap((top) => this.hangPart(top, joined)));
    this.order.length = settled;

    const raise = new Float64Array(table.root).fill(Infinity);
    const via = new Int32Array(table.root);
    const offer = (from: number, to: number): void => {
      const cost = this.costToSend(from, to);
      if (cost < raise[to]) [raise[to], via[to]] = [cost, from];
    };
    for (const node of loose) {
      for (const from of residual.neighbours(node)) if (!loose.has(from)) offer(from, node);
    }

    let level = 0;
    while (loose.size > 0) {
      let top = -1;
      for (const node of loose) if (top < 0 || raise[node] < raise[top]) top = node;
      if (raise[top] < Infinity) {
        level = Math.max(level, raise[top]);
        this.hang(top, via[top]);
      } else {
        this.parent[top] = -1;
        this.ordinary[top] += level;
      }
      const part = this.hangPart(top, joined);
      part.forEach((node) => loose.delete(node));
      for (const node of part) {
        for (const to of residual.neighbours(node)) if (loose.has(to)) offer(node, to);
      }
    }
  }
}
