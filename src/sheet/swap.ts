import type { Layout, Role } from "./read/reading";

const PAIRS: [Role, Role][] = [
  ["supply", "demand"],
  ["supplyLabels", "demandLabels"],
  ["surplus", "shortage"],
  ["from", "to"],
];
const partnerOf = (role: string): string =>
  PAIRS.find((pair) => pair.includes(role as Role))?.find((each) => each !== role) ?? role;

/** The same cells, with sources and destinations changing places. */
export function swappedLayout({ kind, ranges, swapped }: Layout): Layout {
  const entries = Object.entries(ranges).map(([role, area]) => [partnerOf(role), area]);
  return { kind, ranges: Object.fromEntries(entries), swapped: kind === "matrix" && !swapped };
}
