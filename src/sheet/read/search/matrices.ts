/** Recognises a matrix of costs, with its supply and demand wherever they are. */
import { rectAddress } from "../../address";
import { BOTH_SIDES, SIDES, type Side } from "../amounts";
import { amountInName, countsUp, roughNumber } from "../kinds";
import { meaningOf, mentions } from "../words";
import type { Block } from "./blocks";
import { spanOfLines, valuesOf } from "./lines";
import { type Body, DIRECTIONS, LIKELY_PLAN, OTHER, bodyFrom, bodyOf, labelsOf, namedAlike } from "./bodies";
import { listedAmounts } from "./constraints";
import { findCorner } from "./corners";
import { type Link, isTableau, linksFor } from "./links";
import { addressFrom, directionOf, propose } from "./propose";
import { type Proposal, STANDING, type Survey } from "./survey";
import { isCompanion, planOf } from "./twins";
import { spanOf, touches } from "./view";

export function proposeMatrices(survey: Survey): Proposal[] {
  return survey.blocks.flatMap((block) => {
    const body = survey.bodies.get(block);
    const isLoneNumber = body?.rows.length === 1 && body.columns.length === 1;
    if (!body || isCompanion(survey, body) || (isLoneNumber && hasLargerTable(survey, block))) return [];
    return proposeMatrix(survey, body).map((proposal) => doubtOneStage(survey, body, proposal));
  });
}

const hasLargerTable = ({ bodies }: Survey, { area }: Block): boolean =>
  [...bodies.values()].some((body) => body.area.sheet === area.sheet && isMatrix(body));

/** Tries the recognisers from the surest down. */
function proposeMatrix(survey: Survey, plain: Body): Proposal[] {
  for (const body of [plain, bodyOf(plain.block, true), multipliedPart(survey, plain)]) {
    const linked = body ? byLinks(survey, body) : [];
    if (linked.length > 0) return linked;
  }
  const plan = planOf(survey, plain);
  const amounts = listedAmounts(survey, plain, plan);
  if (amounts) return [propose(survey, plain, false, amounts, plan)];
  return byNames(survey, plain, plan) ?? byShape(survey, plain, plan);
}

/** Amounts in brackets in every name of a side, as in "Plant A (50)". */
function byNames(survey: Survey, body: Body, plan?: Body): Proposal[] | undefined {
  const inNames = DIRECTIONS.map((direction) => {
    const amounts = body[direction].map(({ label }) => amountInName(label) ?? null);
    return amounts.includes(null) || countsUp(amounts) ? undefined : { amounts: labelsOf(body, direction)! };
  });
  if (!inNames.some(Boolean) || !isMatrix(body)) return undefined;
  const [supply, demand] = BOTH_SIDES.map(
    (side, at) => linksFor(survey, body, DIRECTIONS[at], side, plan)[0] ?? inNames[at],
  );
  if (supply && demand) return [propose(survey, body, false, { supply, demand }, plan)];
  return byCorner(survey, body) ?? [asIncomplete(survey, body, undefined, plan)];
}

/** Plants to depots in one matrix and depots to shops in another are a network, of which either is only half. */
function doubtOneStage(survey: Survey, body: Body, proposal: Proposal): Proposal {
  const isStage = (each: Body & { planScore: number }): boolean =>
    each.area.sheet === body.area.sheet && each.planScore < LIKELY_PLAN && isMatrix(each) && !haveSameSides(each);
  const feeds = (a: Body, b: Body): boolean =>
    a.columns.some(({ label }) => /\p{L}/u.test(label)) &&
    namedAlike(a.columns, b.rows) &&
    !namedAlike(a.rows, b.columns);
  const own = survey.bodies.get(body.block)!;
  if (!isStage(own) || isTableau(survey, own)) return proposal;
  const other = [...survey.bodies.values()].find((each) => isStage(each) && (feeds(body, each) || feeds(each, body)));
  if (!other) return proposal;
  const missing =
    `${rectAddress(body.area)} and ${rectAddress(other.area)} look like two stages of one network. ` +
    "List the routes of both under From, To and Cost or, to solve one stage alone, pick its ranges.";
  return { ...proposal, missing };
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

/** Supply and demand that words, signs or names tie to the body. Sources are its rows unless the evidence says otherwise. */
function byLinks(survey: Survey, body: Body): Proposal[] {
  const plan = planOf(survey, body);
  const ways = [false, true].map((swapped) => {
    const [supplies, demands] = BOTH_SIDES.map((side) =>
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

function haveSameSides({ rows, columns }: Body): boolean {
  const names = new Set(columns.map(({ label }) => label));
  return rows.some(({ label }) => names.has(label));
}

/** "Plants" over the columns, or "Customers" over the rows. */
function captionsSwap({ rows, columns }: Block): boolean {
  if (rows.labelsAt === undefined || columns.labelsAt === undefined) return false;
  const corner = rows.view.value(columns.labelsAt, rows.labelsAt);
  const over = rows.view.value(columns.labelsAt - 1, columns.lines[0].index);
  return (mentions(corner, "to") && !mentions(corner, "from")) || (mentions(over, "from") && !mentions(over, "to"));
}

/** The one side that a word or a sign marks. */
interface Marked {
  swapped: boolean;
  side: Side;
  link: Link;
}

/** One side or neither is marked, so the shape must tell. */
function byShape(survey: Survey, body: Body, plan?: Body): Proposal[] {
  const marked = markedSide(survey, body, plan);
  const cornered = byCorner(survey, body, marked);
  if (cornered) return cornered;
  if (!isMatrix(body)) return [];
  return marked || shipsSeveral(survey, plan) ? [asIncomplete(survey, body, marked, plan)] : asAssignment(survey, body);
}

function markedSide(survey: Survey, body: Body, plan?: Body): Marked | undefined {
  const best = (swapped: boolean, side: Side): Marked[] =>
    linksFor(survey, body, directionOf(side, swapped), side, plan)
      .slice(0, 1)
      .map((link) => ({ swapped, side, link }));
  return [false, true]
    .flatMap((swapped) => BOTH_SIDES.flatMap((side) => best(swapped, side)))
    .filter(({ link }) => (link.strip.holds || link.strip.line.role) && !link.borrowed)
    .sort((a, b) => b.link.score - a.link.score)[0];
}

function byCorner(survey: Survey, body: Body, marked?: Marked): Proposal[] | undefined {
  const own = marked?.link.strip.block === body.block ? marked : undefined;
  const corner = findCorner(body, own?.link.strip);
  if (!corner || (marked && !own && !corner.sure)) return undefined;

  const swapped = own?.swapped ?? false;
  const [supply, demand] = BOTH_SIDES.map((side) => {
    const places = directionOf(side, swapped);
    const edge = OTHER[places];
    return { amounts: body.block[edge].view.area(spanOf(corner[edge].index), spanOfLines(corner.body[places])) };
  });
  const tableau = propose(survey, corner.body, swapped, { supply, demand }, planOf(survey, corner.body));
  if (!corner.sure && !own) return [{ ...tableau, standing: STANDING.bare }, ...asAssignment(survey, body)];

  const guesses = BOTH_SIDES.filter((side) => side !== own?.side).map(
    (side) => `${rectAddress(tableau.layout.ranges[side]!)} is read as ${side}`,
  );
  tableau.notices.push(`${guesses.join(" and ")}, going by the shape of the table.`);
  return [tableau];
}

function asIncomplete(survey: Survey, body: Body, marked?: Marked, plan?: Body): Proposal {
  const proposal = propose(survey, body, marked?.swapped ?? false, marked ? { [marked.side]: marked.link } : {}, plan);
  const costs = `There are costs in ${rectAddress(body.area)}`;
  const lacking = marked && SIDES[marked.side].other;
  const fault = marked
    ? `${costs} and ${marked.side} in ${addressFrom(body, marked.link.amounts)}, but no ${lacking} that fits them. Add a line headed "${lacking}"`
    : `${costs}, but no supply or demand that fits them. Add a column and a row headed "supply" and "demand"`;
  return { ...proposal, standing: STANDING.incomplete, missing: `${fault} beside the costs, or pick the ranges.` };
}

const isMatrix = (body: Body): boolean => body.rows.length > 1 && body.columns.length > 1 && !isRecords(body);

const shipsSeveral = (survey: Survey, plan: Body | undefined): boolean =>
  !!plan &&
  survey.bodies.get(plan.block)!.planScore >= LIKELY_PLAN &&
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
