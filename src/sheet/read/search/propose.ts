/** Makes a proposal of a matrix and its amounts, adding its labels, limits, charges and shipments. */
import { areaAddress, rectAddress } from "../../address";
import type { Area } from "../../cells";
import { BOTH_SIDES, SIDES, type Side } from "../amounts";
import { quoted } from "../cell-reader";
import type { Layout } from "../reading";
import { spanOfLines } from "./blocks";
import {
  type Body,
  LIKELY_PLAN,
  DIRECTIONS,
  type Direction,
  OTHER,
  derivesFrom,
  followsPlan,
  haveSameNames,
  isEmpty,
  titleOf,
} from "./bodies";
import { type Link, linksFor } from "./links";
import { type Proposal, STANDING, type Survey, partnerOf } from "./survey";
import { limitsOf } from "./twins";
import { spanOf, touches } from "./view";

export type Amounts = Partial<Record<Side, Pick<Link, "amounts" | "labels"> & Partial<Link>>>;

export const directionOf = (side: Side, swapped: boolean): Direction =>
  (side === "supply") !== swapped ? "rows" : "columns";

export const addressFrom = (body: Body, area: Area): string =>
  area.sheet === body.area.sheet ? rectAddress(area) : areaAddress(area);

export function propose(survey: Survey, body: Body, swapped: boolean, amounts: Amounts, plan?: Body): Proposal {
  const { block } = body;
  const ranges: Layout["ranges"] = { costs: body.area };
  const footprint = [block.area];
  const notices: string[] = [];
  for (const direction of DIRECTIONS) {
    const { view, labelsAt } = block[direction];
    if (labelsAt === undefined || body[direction].every(({ label }) => label === "")) continue;
    ranges[direction === "rows" ? "rowLabels" : "columnLabels"] = view.area(
      spanOfLines(body[direction]),
      spanOf(labelsAt),
    );
  }
  for (const side of BOTH_SIDES) {
    const link = amounts[side];
    if (!link) continue;
    ranges[side] = link.amounts;
    if (link.labels) ranges[SIDES[side].labels] = link.labels;
    if (link.strip) footprint.push(link.strip.block.area);
    if (link.notice) {
      notices.push(
        `The names beside ${addressFrom(body, link.amounts)} differ from those of the costs, so the ${side} is taken in order.`,
      );
    }
    const [charge] = linksFor(survey, body, directionOf(side, swapped), SIDES[side].charge, plan);
    if (charge && charge.strip.block !== plan?.block) ranges[SIDES[side].charge] = charge.amounts;
  }
  const twins = { plan, maxima: limitsOf(survey, body, "maxima"), minima: limitsOf(survey, body, "minima") };
  for (const role of ["plan", "maxima", "minima"] as const) {
    const twin = twins[role];
    if (!twin || (role === "minima" && isEmpty(twin))) continue;
    ranges[role] = twin.area;
    footprint.push(twin.block.area);
  }

  const partner = partnerOf(survey, body.area);
  if (!plan && partner?.rows === body.area.rows && partner.columns === body.area.columns && isSummed(survey, partner)) {
    ranges.plan = partner;
    footprint.push(partner);
  }

  const isOwn = BOTH_SIDES.some((side) => amounts[side]?.strip?.block === block);
  const weight = weightOf(survey, body, isOwn, !!ranges.plan && !!partner);
  notices.push(...unused(survey, body, Object.values(ranges)));
  if (isEmpty(body))
    notices.push(`Every cost in ${rectAddress(body.area)} is 0 or blank. If these are shipments, pick the costs.`);
  const standing = isEmpty(body) ? STANDING.bare : STANDING.whole;
  return { layout: { kind: "matrix", ranges, swapped }, standing, weight, footprint, notices };
}

/** The model's own SUMPRODUCT outweighs all else. Having the amounts beside it and being titled a cost weigh the same. */
function weightOf(survey: Survey, body: Body, hasOwnAmounts: boolean, isMultiplied: boolean): number {
  const plans = [...survey.bodies.values()].filter(
    (other) => other.planScore >= LIKELY_PLAN && other.block !== body.block,
  );
  if (plans.some((plan) => derivesFrom(body, plan.area) || followsPlan(body, plan))) return -1;
  const isCalledCost = titleOf(body.block) === "cost" && (survey.bodies.get(body.block)?.planScore ?? 0) < 0;
  return (isMultiplied ? 4 : 0) + (hasOwnAmounts || isCalledCost ? 2 : 0);
}

const isSummed = ({ bodies }: Survey, area: Area): boolean =>
  [...bodies.values()].some((body) => touches(body.area, area) && body.planScore >= LIKELY_PLAN);

/** Numbers that a user might expect to count, and that do not. */
function unused(survey: Survey, body: Body, used: Area[]): string[] {
  const isUsed = (area: Area): boolean => used.some((each) => touches(each, area));
  const lines = DIRECTIONS.flatMap((direction) =>
    body.block[direction].lines
      .filter(({ role, label }) => label !== "" && !["sum", "sign", "total", "result"].includes(role ?? ""))
      .filter((line) => !body[direction].includes(line))
      .map((line) => ({
        line,
        area: body.block[direction].view.area(spanOf(line.index), spanOfLines(body[OTHER[direction]])),
      }))
      .filter(({ area }) => !isUsed(area))
      .map(({ line, area }) => `${rectAddress(area)}, headed ${quoted(line.label)}, is not used.`),
  );
  const twins = [...survey.bodies.values()]
    .filter((other) => other.block !== body.block && other.planScore < 1 && !isUsed(other.area))
    .filter(
      (other) => other.area.sheet === body.area.sheet && !derivesFrom(other, body.area) && haveSameNames(body, other),
    )
    .map(
      ({ area }) =>
        `${rectAddress(area)} has the same names as the costs, and is not used. If it holds limits, title it Maximum or Minimum.`,
    );
  return [...lines, ...twins].slice(0, 5);
}
