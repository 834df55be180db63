import { atEachValue, pointOf, type SweepPoint } from "../analysis/sweep";
import { checkChoice, checkIndex, checkObject } from "../checks";
import { toNetworkModel } from "./model";
import type { Network } from "./network";
import { solveNetwork } from "./solve";
import { withValue, type NetworkTarget } from "./target";

/** The optimal total with one supply, demand, limit or route's cost set to each of `values` in turn. */
export function sweepNetwork(
  network: Network,
  target: NetworkTarget,
  values: number[],
  onProgress?: (fraction: number) => void,
): SweepPoint[] {
  toNetworkModel(network);
  checkObject(target, "The target", 'Give one such as { kind: "supply", node: 0 }.');
  checkChoice(target.kind ?? "", "The target's kind", ["supply", "demand", "limit", "cost"]);
  if (target.kind === "cost") checkIndex(target.route, "The target's route", network.routes.length);
  else checkIndex(target.node, "The target's node", network.nodes.length);
  return atEachValue(values, (value) => pointOf(value, solveNetwork(withValue(network, target, value))), onProgress);
}
