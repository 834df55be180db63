/** What a network is, which decides how it is solved and how its total reads. */
import type { Network, Place } from "./network";

export const hasPrices = ({ nodes }: Pick<Network, "nodes">): boolean => nodes.some(({ price }) => price != null);

/** Whether the total is a profit, so that more is better. */
export const totalIsProfit = (network: Network): boolean => network.goal === "max" || hasPrices(network);

/** What turns a route's number into a cost: -1 where it is a profit. */
export const routeSign = (network: Network): number => (network.goal === "max" && !hasPrices(network) ? -1 : 1);

const isGiven = (value: unknown): boolean => value != null && value !== false;

function needAt({ fixedCost, sizes, status, singleSource, supplyByProduct }: Place): string | undefined {
  if (isGiven(fixedCost)) return "has a fixed cost (fixedCost)";
  if (isGiven(sizes)) return "has sizes to choose from (sizes)";
  if (isGiven(status)) return "is marked open or closed (status)";
  if (isGiven(singleSource)) return "must have a single source (singleSource)";
  return isGiven(supplyByProduct) ? "has amounts by product (supplyByProduct)" : undefined;
}

export const needOnRoute = (route: number): string => `Route ${route + 1} has costs by product (costByProduct)`;

/** The first thing that makes a network more than a plain flow, as the start of a sentence; undefined if nothing does. */
export function designNeed({ nodes, routes, open }: Network): string | undefined {
  const place = nodes.find(needAt);
  if (place) return `${String(place.name).trim()} ${needAt(place)}`;
  const route = routes.findIndex(({ costByProduct }) => costByProduct != null);
  if (route >= 0) return needOnRoute(route);
  return open == null ? undefined : "The network says how many sites to open (open)";
}
