/** How one plan differs from another, lane by lane. */
import { difference, tidy } from "../report/numbers";
import { laneKey, type Flow } from "./flows";

/** A lane whose `amount` is not what it was. */
export interface Shift extends Flow {
  before: number;
  change: number;
  /** The rise in what the lane costs, or earns: each amount at its own plan's rate, and a closed route at none. */
  moneyChange: number;
}

const moneyOf = (flow?: Flow): number => (flow ? tidy(flow.amount * (flow.unitCost ?? 0)) : 0);

/** The largest first. A lane that loses a customer's goods is followed by the lane that takes them over. */
export function shiftsBetween(earlier: Flow[], later: Flow[]): Shift[] {
  const [olds, news] = [earlier, later].map((flows) => new Map(flows.map((flow) => [laneKey(flow), flow])));
  return [...new Map([...olds, ...news])]
    .map(([key, flow]): Shift => {
      const [before, amount] = [olds.get(key)?.amount ?? 0, news.get(key)?.amount ?? 0];
      const moneyChange = difference(moneyOf(news.get(key)), moneyOf(olds.get(key)));
      return { ...flow, before, amount, change: difference(amount, before), moneyChange };
    })
    .filter(({ change }) => change !== 0)
    .sort(
      (a, b) =>
        Math.abs(b.change) - Math.abs(a.change) ||
        a.to.localeCompare(b.to, "en") ||
        a.change - b.change ||
        a.route - b.route,
    );
}
