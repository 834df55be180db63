/** Recognises a matrix of costs, with its supply and demand wherever they are. */
import { rectAddress } from "../../address";
import { BOTH_SIDES, SIDES, type Side } from "../amounts";
import { quoted } from "../cell-reader";
import { roughNumber } from "../kinds";
import { meaningOf, mentions } from "../words";
import { type Block, spanOfLines, valuesOf } from "./blocks";
import { type Body, OTHER, bodyFrom, bodyOf } from "./bodies";
import { findCorner } from "./corners";
import { linksFor } from "./links";
import { type Amounts, addressFrom, directionOf, propose } from "./propose";
import { type Proposal, STANDING, type Survey } from "./survey";
import { isCompanion, planOf } from "./twins";
import { spanOf, touches } from "./view";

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
      BOTH_SIDES.map((side) => ({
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
