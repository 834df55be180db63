import { signOf } from "../problem";
import { asTyped, sum } from "../decimals";
import { amountUnit, type FlowProblem, type Pricing } from "../optimum/flow";
import { minimise, type Outcome } from "../optimum/minimise";
import type { Rounding } from "../optimum/rounding";
import type { Simplex } from "../optimum/simplex";
import { ampleAmount, LARGEST_SCALED, tooLargeToCount } from "../scales";
import type { NetworkModel } from "./model";

/** Raises a cost that is no short decimal by its last digits, so that 1/3 + 1/7 - 10/21 is not a cycle that pays. */
const BENEFIT_OF_DOUBT = 2 ** -50;

/**
 * A network as a flow problem. The arcs are the routes, then a slack arc for each node, which lets a node on the larger
 * side keep, or go without, up to its own amount. Minima are shipped beforehand.
 */
export class Graph implements FlowProblem {
  readonly routes: number;
  readonly root: number;
  readonly supplies: Float64Array;
  readonly dust: number;
  readonly longestCycle: number;
  readonly largestCost: number;
  readonly costsAreWhole: boolean;
  /** One unit of flow, as a scaled amount. */
  readonly unit: number;
  /** For each arc id: what it may carry above its minimum, in units. 0 for a closed route. */
  readonly capacities: Float64Array;

  constructor(readonly model: NetworkModel) {
    const { supply, demand, from, to, costs, minima, maxima, amountTolerance, excess } = model;
    this.routes = costs.length;
    this.root = supply.length;
    this.longestCycle = this.root + 1;
    this.largestCost = model.largestCost;
    this.costsAreWhole = model.costTolerance === 0;

    const ample = ampleAmount(model) + sum(minima);
    const largestFlow = Math.min(2 * ample, Math.max(sum(supply), sum(demand))) + sum(minima) + circulation(model);
    if (largestFlow > Number.MAX_SAFE_INTEGER) throw tooLargeToCount("The sum of the route limits");
    this.unit = amountTolerance === 0 ? 1 : amountUnit(2 * largestFlow);
    this.dust = amountTolerance === 0 ? 0 : Math.max(amountTolerance / this.unit, this.root);

    const inUnits = (amount: number): number => Math.round(Math.min(amount, ample) / this.unit);
    this.supplies = supply.map((amount, node) => inUnits(amount) - inUnits(demand[node]));
    this.capacities = new Float64Array(this.routes + this.root);
    this.supplies.forEach((amount, node) => {
      if (Math.sign(amount) === Math.sign(excess)) this.capacities[this.routes + node] = Math.abs(amount);
    });
    for (let route = 0; route < this.routes; route++) {
      const minimum = Math.round(minima[route] / this.unit);
      this.supplies[from[route]] -= minimum;
      this.supplies[to[route]] += minimum;
      if (costs[route] === Infinity) continue;
      const binds = maxima[route] <= largestFlow;
      this.capacities[route] = binds ? Math.max(Math.ceil(maxima[route] / this.unit) - minimum, 0) : Infinity;
    }
  }

  tail(id: number): number {
    if (id < this.routes) return this.model.from[id];
    return this.model.excess > 0 ? id - this.routes : this.root;
  }

  head(id: number): number {
    if (id < this.routes) return this.model.to[id];
    return this.model.excess > 0 ? this.root : id - this.routes;
  }

  cost(id: number): number {
    const cost = id < this.routes ? this.model.costs[id] : 0;
    return Number.isInteger(cost) ? cost : cost + Math.abs(cost) * BENEFIT_OF_DOUBT;
  }

  typedCost(id: number): bigint {
    const { network, costScale } = this.model;
    return asTyped(network.routes[id].cost! * signOf(network), costScale);
  }

  minimise(): Outcome {
    return minimise(this, (simplex, rounding) => this.listAll(simplex, rounding));
  }

  /** Lists every arc at once, which leaves nothing to price. */
  private listAll({ arcs }: Simplex, rounding: Rounding): Pricing {
    arcs.reserve(this.capacities.length);
    this.capacities.forEach((capacity, id) => {
      if (capacity > 0) arcs.add(this.tail(id), this.head(id), id, rounding.firstCost(id, this.cost(id)), capacity);
    });
    arcs.scatter(0);
    return { listPaying: () => false, listUndecided: () => {} };
  }
}

/** The most that can go round in cycles because it pays. A maximum too large to count is no limit. */
function circulation(model: NetworkModel): number {
  if (!model.costs.some((cost) => cost < 0) || !hasCycle(model)) return 0;
  return sum(model.maxima.filter((maximum) => maximum < LARGEST_SCALED));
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
