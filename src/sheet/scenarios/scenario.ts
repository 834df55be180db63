/** Scenarios, and the few figures by which they are compared. */
import { sum } from "../../core/decimals";
import { InputError } from "../../core/errors";
import { nameKey } from "../../core/names";
import { isPartial, noPlanReason, searchSentence, type Answer } from "../answer";
import { tidy } from "../report/numbers";
import { capitalised } from "../report/tables";
import { flowsOf } from "../study/flows";
import { overviewOf } from "../study/overview";
import { partsOf } from "../study/parts";
import { sideTotal, totalUnmet } from "../study/places";
import { shiftsBetween, type Shift } from "../study/shifts";
import type { CostWord } from "../study/study";
import { caveatSentence } from "../study/today";

/** A kept solve is stored in the workbook, which is no place for thousands of sites. */
export const MOST_PLACES = 100;

export type Named = [name: string, amount: number][];

export interface Figures {
  word: CostWord;
  total: number;
  parts: Named;
  demand: number;
  unmet: number;
  /** What each open plant and depot sends, the largest first. */
  sent: Named;
  sitesOpen?: number;
  /** Why the plan is partial or unproven. */
  remark?: string;
  /** For the unchanged data, where the sheet has current amounts: their total, and why it is not like for like. */
  today?: { total: number; caveat: string | null };
}

export interface Scenario {
  name: string;
  /** As `withChange` reads them. They are made to the data as it stands whenever it is solved. */
  changes: string[];
  /** A solve that was kept as it was, whatever has become of the data since. */
  kept?: Figures;
}

/** With its figures, or with why it has no plan. A kept solve has no `answer`. */
export type Tried = Scenario &
  (
    | { figures: Figures; answer?: Answer; fault?: undefined }
    | { fault: string; figures?: undefined; answer?: undefined }
  );

export const BEST_PLAN: Scenario = { name: "Best plan", changes: [] };

export function triedAs(scenario: Scenario, answer: Answer): Tried {
  const fault = noPlanReason(answer);
  if (fault) return { ...scenario, fault };
  const { plan, places, words } = answer;
  const { loads, open, today } = overviewOf(answer);
  const figures: Figures = {
    word: words.total,
    total: plan.total,
    parts: partsOf(answer, plan).map(({ title, amount }) => [title, amount]),
    demand: tidy(sum(places.map((_, place) => sideTotal(answer, place, "destinations")))),
    unmet: totalUnmet(answer, plan),
    sent: loads
      .sort((a, b) => b.sent - a.sent || a.index - b.index)
      .slice(0, MOST_PLACES)
      .map(({ place, sent }) => [place.name, sent]),
    sitesOpen: plan.sites.length > 0 ? open.length : undefined,
    remark: isPartial(answer) ? `The plan is partial. ${plan.reason}` : (searchSentence(answer) ?? undefined),
    ...(today && scenario === BEST_PLAN && { today: { total: today.total, caveat: caveatSentence(today) } }),
  };
  return { ...scenario, figures, answer };
}

/** The lanes on which a scenario differs from the best plan; null unless both have a plan. */
export function shiftsFromBest({ answer: best }: Tried, { answer }: Tried): Shift[] | null {
  return best && answer ? shiftsBetween(flowsOf(best, best.plan), flowsOf(answer, answer.plan)) : null;
}

/** More do not print side by side. */
const MOST_SCENARIOS = 12;

/** A name that is taken is numbered. */
function withAnother(list: Scenario[], scenario: Scenario): Scenario[] {
  if (list.length >= MOST_SCENARIOS)
    throw new InputError(`There are ${MOST_SCENARIOS} scenarios already. Remove one first.`);
  const taken = new Set([BEST_PLAN, ...list].map(({ name }) => nameKey(name)));
  let { name } = scenario;
  for (let count = 2; taken.has(nameKey(name)); count++) name = `${scenario.name} (${count})`;
  return [...list, { ...scenario, name }];
}

export const withKept = (list: Scenario[], name: string, kept: Figures): Scenario[] =>
  withAnother(list, { name: name.trim() || "Kept", changes: [], kept });

/** The change joins the scenario of this name, if there is one. Without a name, it is called after itself. */
export function withTrial(list: Scenario[], name: string, change: string): Scenario[] {
  const earlier = list.find((each) => !each.kept && nameKey(each.name) === nameKey(name));
  if (!earlier) return withAnother(list, { name: name.trim() || capitalised(change), changes: [change] });
  return list.map((each) => (each === earlier ? { ...each, changes: [...each.changes, change] } : each));
}
