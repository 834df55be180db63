import { InputError } from "../errors";
import type { Network } from "../network/network";
import { solveNetwork } from "../network/solve";
import type { Design } from "./design";
import { needsDesign, toDesignModel } from "./model";

/** The best design with exactly `count` candidates open. */
export interface SiteCount extends Pick<Design, "status" | "total" | "gap" | "reason"> {
  count: number;
  /** The part of the total that is fixed costs. */
  fixedCost: number;
  /** The names of the open sites. */
  open: string[];
}

/** Every number that the candidates allow. A range in `open` narrows that, and a single number does not. */
function countsToTry(network: Network): number[] {
  const asked = { ...network, open: network?.open ?? {} };
  // With `open`, only a network too malformed to read needs no design. This throws its fault.
  if (!needsDesign(asked)) solveNetwork(network);
  const { candidates, open } = toDesignModel(asked);
  if (candidates.length === 0)
    throw new InputError("There are no sites to choose from. Give some places a fixed cost.");
  const least = candidates.filter(({ status }) => status === "open").length;
  const most = candidates.filter(({ status }) => status !== "closed").length;
  const all = Array.from({ length: most - least + 1 }, (_, step) => least + step);
  const wanted = all.filter((count) => count >= open.min && count <= open.max);
  return open.min === open.max ? all : wanted.length > 0 ? wanted : [open.min];
}

/** Designs the network once for each number of open sites. Opening none is listed only where that has a plan. */
export async function countSites(
  network: Network,
  design: (network: Network) => Promise<Design>,
  onProgress?: (fraction: number) => void,
): Promise<SiteCount[]> {
  const counts = countsToTry(network);
  const rows: SiteCount[] = [];
  for (const count of counts) {
    const { status, total, gap, reason, parts, sites } = await design({ ...network, open: { min: count, max: count } });
    const open = sites.filter((site) => site.open).map(({ name }) => name);
    rows.push({ count, status, total, gap, fixedCost: parts?.fixed ?? 0, open, ...(reason && { reason }) });
    onProgress?.(rows.length / counts.length);
  }
  return rows.filter(({ count, status }) => count > 0 || status !== "infeasible" || rows.length === 1);
}
