/** Recognises a matrix of costs, with its supply and demand wherever they are. */
import { areaAddress, rectAddress } from "../../address";
import type { Area } from "../../cells";
import { SIDES, type Side } from "../amounts";
import { quoted } from "../cell-reader";
import { roughNumber } from "../kinds";
import type { Layout } from "../reading";
import { meaningOf, mentions } from "../words";
import { type Block, spanOfLines, valuesOf } from "./blocks";
import {
  type Body,
  DIRECTIONS,
  type Direction,
  OTHER,
  bodyFrom,
  bodyOf,
  derivesFrom,
  followsPlan,
  haveSameNames,
  isEmpty,
  titleOf,
} from "./bodies";
import { findCorner } from "./corners";
import { type Link, linksFor } from "./links";
import { type Proposal, STANDING, type Survey, partnerOf } from "./survey";
import { isCompanion, limitsOf, planOf } from "./twins";
import { spanOf, touches } from "./view";

type Amounts = Partial<Record<Side, Pick<Link, "amounts" | "labels"> & Partial<Link>>>;

export function proposeMatrices(survey: Survey): Proposal[] {
  return survey.blocks.flatMap((block) => {
    const plain = survey.bodies.get(block);
    if (!plain || isCompanion(survey, plain)) return [];
    for (const body of [plain, bodyOf(block, true), multipliedPart(survey, plain)]) {
      const linked = body ? byLinks(survey, body) : [];
      if (linked.length > 0) return linked;
    }
    return byShape(survey, plain);
  });
}

/** The part of a block that SUMPRODUCT uses, for when nothing else shows where the costs end. */
function multipliedPart({ products }: Survey, { block, rows, columns, area }: Body): Body | undefined {
  const range = products.flat().find((each) => each.rows > 1 && each.columns > 1 && touches(each, area));
  if (!range || (rows[0].label !== "" && columns[0].label !== "")) return undefined;
  return bodyFrom(
    block,
    rows.filter(({ index }) => index >= range.top && index < range.top + range.rows),
    columns.filter(({ index }) => index >= range.left && index < range.left + range.columns),
  );
}

const directionOf = (side: Side, swapped: boolean): Direction => ((side === "supply") !== swapped ? "rows" : "columns");

/** Supply and demand that words, signs or names tie to the body. Sources are its rows unless the evidence says otherwise. */
function byLinks(survey: Survey, body: Body): Proposal[] {
  const plan = planOf(survey, body);
  const ways = [false, true].map((swapped) => {
    const [supplies, demands] = (["supply", "demand"] as const).map((side) =>
      linksFor(survey, body, directionOf(side, swapped), side, plan),
    );
    const pairs = supplies
      .slice(0, 3)
      .flatMap((supply) => demands.slice(0, 3).map((demand) => ({ supply, demand })))
      .filter(({ supply, demand }) => supply.strip !== demand.strip || (supply.labels && !haveSameSides(body)));
    const score =
      pairs.length === 0
        ? 0
        : pairs[0].supply.score + pairs[0].demand.score + (swapped === captionsSwap(body.block) ? 0.5 : 0);
    return { swapped, pairs, score };
  });
  const { swapped, pairs } = ways[1].score > ways[0].score ? ways[1] : ways[0];
  const proposals = pairs.map((amounts) => propose(survey, body, swapped, amounts, plan));

  const isBorrowed = pairs.length > 0 && (pairs[0].supply.borrowed || pairs[0].demand.borrowed);
  if (!isBorrowed || proposals[0].weight > 0) return proposals;
  return [...proposals.map((proposal) => ({ ...proposal, standing: STANDING.bare })), ...asAssignment(survey, body)];
}

const haveSameSides = (body: Body): boolean =>
  body.rows.some(({ label }) => body.columns.some((column) => column.label === label));

/** "Plants" over the columns, or "Customers" over the rows. */
function captionsSwap({ rows, columns }: Block): boolean {
  if (rows.labelsAt === undefined || columns.labelsAt === undefined) return false;
  const corner = rows.view.value(columns.labelsAt, rows.labelsAt);
  const over = rows.view.value(columns.labelsAt - 1, columns.lines[0].index);
  return (mentions(corner, "to") && !mentions(corner, "from")) || (mentions(over, "from") && !mentions(over, "to"));
}

/** One side or neither is marked, so the shape must tell. */
function byShape(survey: Survey, body: Body): Proposal[] {
  const plan = planOf(survey, body);
  const found = [false, true]
    .flatMap((swapped) =>
      (["supply", "demand"] as const).map((side) => ({
        swapped,
        side,
        link: linksFor(survey, body, directionOf(side, swapped), side, plan)[0],
      })),
    )
    .filter(({ link }) => link && (link.strip.holds || link.strip.line.role) && !link.borrowed)
    .sort((a, b) => b.link.score - a.link.score)[0];
  const own = found?.link.strip.block === body.block ? found.link.strip : undefined;

  const corner = findCorner(body, own && { direction: own.direction, line: own.line });
  if (corner && (own || corner.sure || !found)) {
    const swapped = own ? found.swapped : false;
    const along = (side: Side): Amounts[Side] => {
      const direction = OTHER[directionOf(side, swapped)];
      const amounts = body.block[direction].view.area(
        spanOf(corner[direction].index),
        spanOfLines(corner.body[OTHER[direction]]),
      );
      return { amounts };
    };
    const tableau = propose(
      survey,
      corner.body,
      swapped,
      { supply: along("supply"), demand: along("demand") },
      planOf(survey, corner.body),
    );
    if (corner.sure) return [tableau];
    if (!own) return [{ ...tableau, standing: STANDING.bare }, ...asAssignment(survey, body)];
    const guessed = SIDES[found.side].other;
    tableau.notices.push(
      `${rectAddress(tableau.layout.ranges[guessed]!)} is read as ${guessed}, since it lies along the edge.`,
    );
    return [tableau];
  }
  if (body.rows.length < 2 || body.columns.length < 2 || isRecords(body)) return [];
  if (!found && !shipsSeveral(plan)) return asAssignment(survey, body);

  const proposal = propose(survey, body, found?.swapped ?? false, found ? { [found.side]: found.link } : {}, plan);
  const where = found ? ` and ${found.side} in ${addressFrom(body, found.link.amounts)}` : "";
  const lacking = found ? SIDES[found.side].other : "supply or demand";
  const cure = `Add a ${found ? "line" : "column and a row"} headed ${found ? quoted(lacking) : '"supply" and "demand"'} beside the costs, or pick the ranges.`;
  const missing = `There are costs in ${rectAddress(body.area)}${where}, but no ${lacking} that fits them. ${cure}`;
  return [{ ...proposal, standing: STANDING.incomplete, missing }];
}

const shipsSeveral = (plan: Body | undefined): boolean =>
  !!plan &&
  plan.rows.some((row) => valuesOf(plan.block.rows.view, row, plan.columns).some((amount) => roughNumber(amount) > 1));

/** Columns headed Cost, Quantity and the like hold different kinds of number, so they are no matrix of costs. */
const isRecords = ({ columns }: Body): boolean =>
  2 *
    columns.filter(
      ({ label }) => meaningOf(label).pure && mentions(label, "cost", "profit", "measure", "plan", "amount"),
    ).length >=
  columns.length;

function asAssignment(survey: Survey, body: Body): Proposal[] {
  if (body.rows.length < 2 || body.columns.length < 2) return [];
  const proposal = propose(survey, body, false, {}, planOf(survey, body));
  const notice = "No supply or demand was found, so this is read as an assignment problem: every amount is 1.";
  return [{ ...proposal, standing: STANDING.bare, notices: [notice, ...proposal.notices] }];
}

const addressFrom = (body: Body, area: Area): string =>
  area.sheet === body.area.sheet ? rectAddress(area) : areaAddress(area);

function propose(survey: Survey, body: Body, swapped: boolean, amounts: Amounts, plan?: Body): Proposal {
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
  for (const side of ["supply", "demand"] as const) {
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
    if (!twin || (role === "minima" && survey.bodies.get(twin.block)!.planScore >= 3)) continue;
    ranges[role] = twin.area;
    footprint.push(twin.block.area);
  }

  const partner = partnerOf(survey, body.area);
  if (!plan && partner?.rows === body.area.rows && partner.columns === body.area.columns && isSummed(survey, partner)) {
    ranges.plan = partner;
    footprint.push(partner);
  }

  const isDerived = [...survey.bodies.values()].some(
    (other) =>
      other.planScore >= 2 && other.block !== block && (derivesFrom(body, other.area) || followsPlan(body, other)),
  );
  const isOwn = amounts.supply?.strip?.block === block || amounts.demand?.strip?.block === block;
  const isCalledCost = titleOf(block) === "cost" && (survey.bodies.get(block)?.planScore ?? 0) < 0;
  const weight = isDerived ? -1 : (ranges.plan && partner ? 4 : 0) + (isOwn || isCalledCost ? 2 : 0);
  notices.push(...unused(survey, body, Object.values(ranges)));
  if (isEmpty(body))
    notices.push(`Every cost in ${rectAddress(body.area)} is 0 or blank. If these are shipments, pick the costs.`);
  const standing = isEmpty(body) ? STANDING.bare : STANDING.whole;
  return { layout: { kind: "matrix", ranges, swapped }, standing, weight, footprint, notices };
}

const isSummed = ({ bodies }: Survey, area: Area): boolean =>
  [...bodies.values()].some((body) => touches(body.area, area) && body.planScore >= 2);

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
