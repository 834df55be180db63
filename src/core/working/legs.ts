import { InputError } from "../errors";
import { explainClosedMinimum } from "../network/cause";
import { toNetworkModel } from "../network/model";
import type { Network } from "../network/network";
import { hasPrices, totalIsProfit } from "../network/traits";
import { tidySum } from "./units";

/** An open route between places that are known by their positions, with all that a unit on it costs or earns. */
export interface Leg {
  from: number;
  to: number;
  /** Signed, and adding up to `value`. */
  parts: number[];
  value: number;
  min: number;
  max: number;
}

export interface Legs {
  legs: Leg[];
  goal: "min" | "max";
  priced: boolean;
  /** The places at which a leg starts, and those at which one ends. */
  senders: Set<number>;
  receivers: Set<number>;
}

/**
 * Puts the places' prices and costs on the routes. A place that passes goods on is paid only for what it keeps, so its
 * price is earned on the way in and given back on the way out.
 */
export function legsOf(network: Network): Legs {
  const { nodes, routes } = network;
  const ends = toNetworkModel(network);
  // A closed route has no leg, so its minimum would be lost.
  const closed = explainClosedMinimum(ends);
  if (closed) throw new InputError(closed.reason);
  const priced = hasPrices(network);
  const goal = totalIsProfit(network) ? "max" : "min";
  const priceAt = (node: number): number => (nodes[node].supply < 0 ? (nodes[node].price ?? 0) : 0);
  const legs = routes.flatMap(({ cost, min, max }, route): Leg[] => {
    if (cost === null) return [];
    const [from, to] = [ends.from[route], ends.to[route]];
    const making = nodes[from].unitCost ?? 0;
    const all = priced
      ? [priceAt(to), -priceAt(from), -making, -cost]
      : goal === "max"
        ? [cost, -making]
        : [making, cost];
    const parts = all.filter((part) => part !== 0);
    return [{ from, to, parts, value: tidySum(parts), min: min ?? 0, max: max ?? Infinity }];
  });
  const [senders, receivers] = [new Set(legs.map(({ from }) => from)), new Set(legs.map(({ to }) => to))];
  return { legs, goal, priced, senders, receivers };
}
