import { asTyped, sum } from "../decimals";
import { amountUnit, type FlowProblem, type Pricing } from "../optimum/flow";
import { minimise, type Outcome } from "../optimum/minimise";
import type { Rounding } from "../optimum/rounding";
import type { Simplex } from "../optimum/simplex";
import { headStart } from "../optimum/sparse";
import { ampleAmount, LARGEST_SCALED, tooLargeToCount } from "../scales";
import { borrow } from "../scratch";
import type { NetworkModel } from "./model";
import { chargeAt } from "./places";

/** Raises a cost that is no short decimal by its last digits, so that 1/3 + 1/7 - 10/21 is not a cycle that pays. */
const BENEFIT_OF_DOUBT = 2 ** -50;

/**
 * A network as a flow problem. A place with a limit or a unit cost has a second node, its exit, where its routes start;
 * the one arc into the exit, its gate, bears that limit and that cost. The nodes are the places, then the exits, then the
 * root. The arcs are the routes, then a slack arc for each place, which lets it keep, or go without, up to its own
 * amount, then the gates. Minima are shipped beforehand.
 */
export class Graph implements FlowProblem {
  readonly routes: number;
  readonly places: number;
  readonly root: number;
  readonly supplies: Float64Array;
  readonly dust: number;
  readonly longestCycle: number;
  readonly largestCost: number;
  readonly costsAreWhole: boolean;
  /** One unit of flow, as a scaled amount. */
  readonly unit: number;
  /** Shipping is full and the totals are equal, so no slack arc can carry anything. */
  readonly isBalanced: boolean;
  /** For each place, the node where its routes start. */
  readonly exits: Int32Array;
  /** For each arc id. */
  readonly tails: Int32Array;
  readonly heads: Int32Array;
  /** What it may carry above its minimum, in units. 0 for a closed route. */
  readonly capacities: Float64Array;
  /** For each place: whether any route leaves it, and whether any reaches it. */
  readonly sends: Uint8Array;
  readonly receives: Uint8Array;
  /** Whether it is the sources that may fall short. Where shipping is optional, both sides may. */
  private readonly hasSurplus: boolean;

  constructor(readonly model: NetworkModel) {
    const { supply, demand, costs, minima, limits, unitCosts, amountTolerance, excess } = model;
    const gated: number[] = [];
    for (let place = 0; place < limits.length; place++) {
      if (limits[place] < Infinity || unitCosts[place] !== 0) gated.push(place);
    }
    this.routes = costs.length;
    this.places = supply.length;
    this.root = this.places + gated.length;
    this.longestCycle = this.root + 1;
    this.largestCost = model.largestCost;
    this.costsAreWhole = model.costTolerance === 0;
    this.isBalanced = !model.isOptional && excess === 0;
    const mayKeep = (amount: number, place: number): boolean => amount > 0 && model.charges[place] < Infinity;
    this.hasSurplus = excess > 0 || (excess === 0 && supply.some(mayKeep));
    [this.sends, this.receives] = [new Uint8Array(this.places), new Uint8Array(this.places)];

    const promised = sum(minima);
    const ample = ampleAmount(model) + promised;
    const largestFlow = Math.min(2 * ample, Math.max(sum(supply), sum(demand))) + promised + circulation(model);
    if (largestFlow > Number.MAX_SAFE_INTEGER) throw tooLargeToCount("The sum of the route limits");
    this.unit = amountTolerance === 0 ? 1 : amountUnit(2 * largestFlow || 1);
    this.dust = amountTolerance === 0 ? 0 : Math.max(amountTolerance / this.unit, this.root);

    const arcs = this.routes + this.root;
    [this.tails, this.heads] = [borrow(Int32Array, arcs, true), borrow(Int32Array, arcs, true)];
    this.capacities = borrow(Float64Array, arcs, true);
    this.supplies = new Float64Array(this.root);
    this.exits = new Int32Array(this.places);
    const inUnits = (amount: number): number => Math.round(Math.min(amount, ample) / this.unit);
    const atMost = (limit: number): number => (limit <= largestFlow ? Math.ceil(limit / this.unit) : Infinity);

    for (let place = 0; place < this.places; place++) {
      this.exits[place] = place;
      this.supplies[place] = inUnits(supply[place]) - inUnits(demand[place]);
      const [tail, head] = supply[place] > 0 ? [place, this.root] : [this.root, place];
      this.put(this.routes + place, tail, head, this.hasSlack(place) ? Math.abs(this.supplies[place]) : 0);
    }
    gated.forEach((place, index) => {
      this.exits[place] = this.places + index;
      this.put(this.routes + this.exits[place], place, this.exits[place], atMost(limits[place]));
    });
    this.putRoutes(atMost);
  }

  /** A balanced network has one side's slack arcs too. They stay empty, but fix the prices as a table's are fixed. */
  sideMayFallShort(ofSources: boolean): boolean {
    return this.model.isOptional || ofSources === this.hasSurplus;
  }

  /** Whether a place may keep some of its supply, or go without some of its demand. */
  mayFallShort(place: number): boolean {
    return !this.isBalanced && this.hasSlack(place);
  }

  /** Whether this is the slack arc of a place that goods cannot pass through, which could not overrun it anyway. */
  isCappedInVain(id: number): boolean {
    const place = id - this.routes;
    if (place < 0 || place >= this.places || this.capacities[id] === 0) return false;
    return !(this.model.supply[place] > 0 ? this.receives : this.sends)[place];
  }

  /** What a place goes without costs its charge, and the price that it would have paid. */
  cost(id: number): number {
    const { costs, charges, prices, unitCosts } = this.model;
    const node = id - this.routes;
    const cost = node < 0 ? costs[id] : node < this.places ? charges[node] + prices[node] : unitCosts[this.tails[id]];
    return Number.isInteger(cost) ? cost : cost + Math.abs(cost) * BENEFIT_OF_DOUBT;
  }

  typedCost(id: number): bigint {
    const { network, costScale, routeSign } = this.model;
    const node = id - this.routes;
    if (node < 0) return asTyped(network.routes[id].cost! * routeSign, costScale);
    if (node >= this.places) return asTyped(network.nodes[this.tails[id]].unitCost!, costScale);
    const place = network.nodes[node];
    return asTyped(chargeAt(place) ?? 0, costScale) + asTyped(place.supply < 0 ? (place.price ?? 0) : 0, costScale);
  }

  /** Solves this graph, or the same arcs with other numbers. */
  minimise(changes?: Partial<FlowProblem & Pick<Graph, "capacities">>): Outcome {
    const problem = changes
      ? { ...this, cost: this.cost.bind(this), typedCost: this.typedCost.bind(this), ...changes }
      : this;
    return minimise(problem, (...opening) => this.open(problem, ...opening));
  }

  /** The scaled amount on each route, minima included. */
  plan(flows: Pick<Simplex, "forEachFlow">): Float64Array {
    const plan = borrow(Float64Array, this.routes, true);
    plan.set(this.model.minima);
    flows.forEachFlow((id, flow) => {
      if (id < this.routes) plan[id] += flow * this.unit;
    });
    return plan;
  }

  private put(id: number, tail: number, head: number, capacity: number): void {
    this.tails[id] = tail;
    this.heads[id] = head;
    this.capacities[id] = capacity;
  }

  private putRoutes(atMost: (limit: number) => number): void {
    const { from, to, costs, minima, maxima } = this.model;
    const { exits, supplies, sends, receives } = this;
    for (let route = 0; route < costs.length; route++) {
      const tail = exits[from[route]];
      let room = maxima[route] === Infinity ? Infinity : atMost(maxima[route]);
      if (minima[route] > 0) {
        const minimum = Math.round(minima[route] / this.unit);
        room = Math.max(room - minimum, 0);
        supplies[tail] -= minimum;
        supplies[to[route]] += minimum;
      }
      this.put(route, tail, to[route], costs[route] === Infinity ? 0 : room);
      sends[from[route]] = receives[to[route]] = 1;
    }
  }

  private hasSlack(place: number): boolean {
    return this.model.charges[place] < Infinity && this.sideMayFallShort(this.model.supply[place] > 0);
  }

  /** Lists every arc at once, but for the slack of a balanced network: that would hide where a plan fails. */
  private open(
    problem: FlowProblem & Pick<Graph, "capacities">,
    simplex: Simplex,
    rounding: Rounding,
    onBatch: () => void,
  ): Pricing {
    const { arcs, tree } = simplex;
    const { capacities } = problem;
    const list = (id: number): number =>
      arcs.add(this.tails[id], this.heads[id], id, rounding.firstCost(id, problem.cost(id)), capacities[id]);
    const waiting: number[] = [];
    arcs.reserve(capacities.length);
    for (let id = 0; id < capacities.length; id++) {
      if (capacities[id] === 0) continue;
      if (this.isBalanced && id >= this.routes && id < this.routes + this.places) waiting.push(id);
      else list(id);
    }
    const { listUndecided } = headStart(simplex, onBatch);

    const listPaying = (): boolean => {
      if (waiting.length === 0) return false;
      if (this.supplies.some((_, node) => Math.abs(tree.unplaced(node)) > this.dust)) return false;
      return waiting.splice(0).map(list).length > 0;
    };
    return { listPaying, listUndecided };
  }
}

/** The most that can go round in cycles because it pays. A maximum too large to count is no limit. */
function circulation(model: NetworkModel): number {
  if (![model.costs, model.unitCosts].some(hasNegative) || !hasCycle(model)) return 0;
  return sum([model.maxima, model.limits].map((limits) => sum(limits.filter((limit) => limit < LARGEST_SCALED))));
}

function hasNegative(costs: Float64Array): boolean {
  for (let index = 0; index < costs.length; index++) if (costs[index] < 0) return true;
  return false;
}

/** Strikes out nodes that no route enters, with their routes, for as long as it can (Kahn, 1962). */
function hasCycle({ supply, from, to }: NetworkModel): boolean {
  const entering = new Int32Array(supply.length);
  const next = Array.from(supply, (): number[] => []);
  to.forEach((node, route) => {
    entering[node]++;
    next[from[route]].push(node);
  });
  const struck = [...entering.keys()].filter((node) => entering[node] === 0);
  for (const node of struck) {
    for (const other of next[node]) if (--entering[other] === 0) struck.push(other);
  }
  return struck.length < supply.length;
}
