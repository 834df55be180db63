/** What the sheet says is shipped today, priced as a plan is, and how a plan differs from it. */
import { counted } from "../../core/checks";
import { sum } from "../../core/decimals";
import { listed } from "../../core/names";
import type { Place } from "../../core/network/network";
import { isPartial, type Answer } from "../answer";
import { difference, formatMoney, formatNumber, formatShare, tidy } from "../report/numbers";
import { flowOn } from "./flows";
import type { Form } from "./form";
import { amountsAt } from "./places";
import type { Movements } from "./plan";
import { shiftsBetween, type Shift } from "./shifts";

export interface Today {
  total: number;
  /** By how much the plan is better: it costs less, or earns more. Negative where it is worse. */
  saving: number;
  /** Why the two totals are not like for like. If there are any, they must be shown with the saving. */
  caveats: string[];
  /** The largest first. */
  shifts: Shift[];
  /** All that leaves each place today. */
  sent: number[];
}

type Shipments = Pick<Movements, "shipments">;

function shipmentsToday({ held }: Form): Shipments | null {
  const amounts = held.table ? held.table.current?.flat() : held.list.current;
  const shipments = amounts?.flatMap((amount, route) => (amount > 0 ? { route, amount } : []));
  return shipments?.length ? { shipments } : null;
}

/** What stays at each place: positive where more arrives than leaves. */
function keptAt(form: Form, shipments: Shipments): number[] {
  const sent = amountsAt(form, shipments, "from");
  return amountsAt(form, shipments, "to").map((received, place) => difference(received, sent[place]));
}

/** Typed amounts are often rounded, so they need not agree to the last digit. */
const exceeds = (a: number, b: number): boolean => a - b > 1e-6 * Math.max(1, Math.abs(a));

/** A site that sends anything is open, in the cheapest size that holds it. */
function fixedCostOf({ fixedCost = 0, sizes }: Place, sent: number): number {
  if (sent === 0) return 0;
  if (!sizes) return fixedCost;
  const needed = Math.min(sent, Math.max(...sizes.map(({ limit }) => limit)));
  return fixedCost + Math.min(...sizes.filter(({ limit }) => limit >= needed).map((size) => size.fixedCost));
}

function totalOf({ places, lane, words }: Answer, { shipments }: Shipments, sent: number[], kept: number[]): number {
  const freight = sum(shipments.map(({ route, amount }) => amount * (lane(route).cost ?? 0)));
  const atPlaces = places.flatMap((place, at) => {
    const { supply, unitCost = 0, price = 0, shortageCost, surplusCost } = place;
    const met = Math.max(0, Math.min(kept[at], -supply));
    const unshipped = supply > 0 && supply < Infinity ? Math.max(0, supply + kept[at]) : 0;
    const unmet = Math.max(0, -supply) - met;
    const charges = unshipped * (surplusCost ?? 0) + unmet * (shortageCost ?? 0);
    return [sent[at] * unitCost, fixedCostOf(place, sent[at]), charges, -met * price];
  });
  const cost = sum([words.unit === "profit" ? -freight : freight, ...atPlaces]);
  return tidy(words.total === "profit" ? -cost : cost);
}

function caveatsOf(answer: Answer, { shipments }: Shipments, sent: number[], kept: number[]): string[] {
  const { places, lane, plan } = answer;
  const planned = keptAt(answer, plan);
  const namesWhere = (holds: (place: Place, at: number) => boolean): string[] =>
    places.filter(holds).map(({ name }) => name);
  const differs = (at: number): boolean => exceeds(kept[at], planned[at]) || exceeds(planned[at], kept[at]);
  const delivered = (amounts: number[]): string =>
    formatNumber(tidy(sum(amounts.filter((_, at) => places[at].supply < 0))));

  const served = namesWhere(({ supply }, at) => supply < 0 && differs(at));
  const leaking = namesWhere(
    ({ supply }, at) => (supply === 0 && exceeds(Math.abs(kept[at]), 0)) || (supply > 0 && exceeds(kept[at], 0)),
  );
  const overfull = namesWhere(
    ({ supply, limit = Infinity }, at) => exceeds(sent[at], limit) || (supply > 0 && exceeds(-kept[at], supply)),
  );
  const unpriced = shipments.filter(({ route }) => lane(route).cost === null);
  const unpricedAmount = formatNumber(tidy(sum(unpriced.map(({ amount }) => amount))));
  return [
    isPartial(answer) && "This plan is partial.",
    served.length > 0 &&
      `Today's amounts deliver ${delivered(kept)} and this plan ${delivered(planned)}; they differ at ${listed(served)}.`,
    unpriced.length > 0 &&
      `Today's total leaves out ${unpricedAmount} shipped on ${counted(unpriced.length, "closed route")}.`,
    leaking.length > 0 && `Today's amounts in and out do not agree at ${listed(leaking)}.`,
    overfull.length > 0 && `Today's amounts are over capacity at ${listed(overfull)}.`,
  ].filter((caveat) => caveat !== false);
}

/** null where the sheet has no current amounts. The answer must have a plan. */
export function todayOf(answer: Answer): Today | null {
  const today = shipmentsToday(answer);
  if (!today) return null;
  const [sent, kept] = [amountsAt(answer, today, "from"), keptAt(answer, today)];
  const total = totalOf(answer, today, sent, kept);
  const saving =
    answer.words.total === "cost" ? difference(total, answer.plan.total) : difference(answer.plan.total, total);
  const [before, after] = [today, answer.plan].map(({ shipments }) =>
    shipments.map(({ route, amount }) => flowOn(answer, route, amount)),
  );
  return { total, saving, caveats: caveatsOf(answer, today, sent, kept), shifts: shiftsBetween(before, after), sent };
}

export const caveatSentence = ({ caveats }: Today): string | null =>
  caveats.length > 0 ? `This is not like for like. ${caveats.join(" ")}` : null;

/** The plan against today's, with any caveats; null where the sheet has no current amounts. */
export function savingSentence(answer: Answer, format: (money: number) => string = formatMoney): string | null {
  const today = todayOf(answer);
  if (!today) return null;
  const { total, saving, caveats } = today;
  const isCost = answer.words.total === "cost";
  const size = format(Math.abs(saving)) + (total > 0 ? ` (${formatShare(Math.abs(saving) / total)})` : "");
  const amount = saving === 0 ? "the same as" : `${size} ${saving > 0 === isCost ? "less" : "more"} than`;
  const claim = isCost && saving > 0 && caveats.length === 0 ? `Saves ${size} on` : null;
  const sentence = `${claim ?? `${isCost ? "Costs" : "Earns"} ${amount}`} today's ${format(total)}.`;
  return [sentence, caveatSentence(today)].filter(Boolean).join(" ");
}
