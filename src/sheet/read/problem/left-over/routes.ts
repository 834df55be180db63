/** Columns and matrices about the problem's routes, or about a further stage, that have no role. */
import { overlap } from "../../../cells";
import { kindOf, roughNumber } from "../../cells/kinds";
import { headingOf, headsNames, isCostHeading, mentions } from "../../cells/words";
import { type Leg, listLeg, matrixLeg, shareNames } from "../../roles/candidate";
import { type Context, isTaken } from "../../roles/complete";
import { isCostPart, isRate, sideOf } from "../../roles/headings";
import { costColumns, isLineTotal, numberColumns } from "../../roles/list-costs";
import { isFromPlan, isMeasure, looksAtLeast, titleOf, titleText } from "../../roles/looks";
import { isAbout, titledRole } from "../../roles/plan-and-limits";
import type { Role } from "../../roles/roles";
import { addsUpTo, alignedWith, headingOfLeg } from "../../roles/route-facts";
import { type List, columnOf } from "../../tables/lists";
import { type Matrix, SAMPLE, hasOwnAmounts, isEmpty, isTwoWay, isUsed, sampleOf } from "../../tables/matrix";
import { matchNames } from "../../tables/series";
import { partnerOf } from "../../tables/survey";
import { spanOf } from "../../tables/view";
import { type LeftOver, isTiedByFormulas, levelOf, valuesOfArea } from "./index";

const ROUTE_CHOICES: Role[] = ["costPart", "costs", "maxima", "minima", "current"];

function rolesFor(heading: string): Role[] {
  if (mentions(heading, "fixed")) return [];
  if (mentions(heading, "cost", "profit", "levy")) return isRate(heading) ? ["rate"] : ["costPart", "costs"];
  return ROUTE_CHOICES.slice(2);
}

export function leftInLists(context: Context): LeftOver[] {
  const { survey, candidate, isFree } = context;
  return survey.lists.flatMap((list) => {
    const own = candidate.legs.find((leg) => leg.list === list);
    const ends = listLeg(list, list.from);
    if (!own && !isFree(list.area)) return [];
    if (!own && !alignedWith(ends, candidate.legs))
      return costColumns(survey, list, {})
        .slice(0, 1)
        .flatMap(({ index }) => asStage(context, listLeg(list, index)));
    return numberColumns(list).flatMap((column): LeftOver[] => {
      const [area, heading] = [columnOf(list, column.index), column.label];
      const values = valuesOfArea(context, { ...area, rows: Math.min(area.rows, ROWS_COMPARED) });
      if (isTaken(context, area) || !values.some((value) => isUsed(value) && kindOf(value) === "number")) return [];
      if (isLineTotal(list, column) || isTiedByFormulas(context, area) || headingOf(heading) === "result") return [];
      const isOldPlan =
        mentions(heading, "amount", "plan") &&
        !mentions(heading, "cost", "max", "min") &&
        (!own || values.some((value) => !isUsed(value)));
      const isPassedOver =
        candidate.legs.some(({ range }) => range.evidence === "user" && overlap(list.area, range.area)) &&
        isCostHeading(heading);
      const level =
        isOldPlan || isPassedOver ? "note" : isInCosts(context, list, column.index) ? "note" : levelOf(heading);
      return [
        {
          area,
          heading,
          level: level === "question" && !own && mentions(heading, "cost") ? "warning" : level,
          roles: rolesFor(heading),
        },
      ];
    });
  });
}

const ROWS_COMPARED = 500;

/** The costs are this column times another, or the sum of it and others. */
function isInCosts({ candidate }: Context, list: List, column: number): boolean {
  const leg = candidate.legs.find((each) => each.list === list);
  if (!leg) return false;
  const rows = spanOf(list.rows.first, Math.min(list.rows.last, list.rows.first + SAMPLE));
  const numbersIn = (index: number): number[] => list.view.across.values(index, rows).map(roughNumber);
  const [own, costs] = [numbersIn(column), numbersIn(leg.range.area.left)];
  const isProduct = ({ index }: List["columns"][number]): boolean =>
    numbersIn(index).every((other, row) => Math.abs(other * own[row] - costs[row]) <= 0.006);
  return addsUpTo(list, column, leg) || list.columns.some(isProduct);
}

export function leftInMatrices(context: Context): LeftOver[] {
  const { survey, candidate, isFree } = context;
  return survey.matrices.flatMap((matrix): LeftOver[] => {
    if (isTaken(context, matrix.area) || !isTwoWay(matrix) || isEmpty(matrix)) return [];
    const leg = candidate.legs.find((each) => isAbout(matrix, each));
    if (!leg)
      return looksAtLeast(matrix, "likely a plan") || isFromPlan(survey, matrix)
        ? []
        : asStage(context, matrixLeg(matrix));
    const { area } = matrix;
    const others = otherPlacesIn(matrix, leg);
    if (others) {
      const remark = `labels its places as the costs do, and is not used. If it is another stage of the network, give them names of their own, such as "${withoutFrom(others)} ${matrix.rows[0].label}".`;
      return [{ area, heading: others, level: "question", roles: [], remark }];
    }
    if (!isFree(matrix.table.area)) return [];
    const heading = titleText(matrix) || (matrix.table.titles[0] ?? "");
    const limit = titledRole(survey, matrix);
    if (!limit && isWorkingOf(context, matrix, leg))
      return [{ area, heading, level: "note", roles: ROUTE_CHOICES, remark: "is taken for working, and is not used." }];
    const [partner, own] = [area, leg.range.area].map((each) => partnerOf(survey, each));
    const isOtherVersion =
      !limit &&
      ((heading !== "" && heading === headingOfLeg(leg)) ||
        (!!partner && !!own && !overlap(partner, own) && !isTaken(context, partner)));
    if (isOtherVersion)
      return [
        {
          area,
          heading,
          level: "note",
          roles: ROUTE_CHOICES,
          remark: "is taken for another version of the costs, and is not used.",
        },
      ];
    const isCalledCost = titleOf(matrix) === "cost" && !isMeasure(heading);
    const hasObjective = partnerOf(survey, leg.range.area) && !partnerOf(survey, area);
    const isPassedOver =
      leg.range.evidence === "user" || (hasObjective && !isCostPart(heading)) || area.sheet !== leg.whole.sheet;
    const level = limit || (isCalledCost && !isPassedOver) ? "question" : isMeasure(heading) ? "note" : "warning";
    return [
      {
        area,
        heading,
        level,
        roles: limit ? [limit] : isCalledCost ? rolesFor(heading) : ROUTE_CHOICES,
        remark: "has the same names as the costs, and is not used.",
      },
    ];
  });
}

/** 1, B or III: it only counts off the places, and is no name of their own. */
const COUNTER = /^(?:\d+|\p{L}|[IVX]+)$/u;

const withoutFrom = (title: string): string => title.replace(/^from\s+/i, "");

/** Plants A and B are not depots A and B. Gives the word over the matrix's rows, if it is not the word over the leg's. */
function otherPlacesIn(matrix: Matrix, leg: Leg): string | undefined {
  const { matrix: costs } = leg;
  if (isMeasure(titleText(matrix)) && !isMeasure(headingOfLeg(leg))) return undefined;
  if (!costs || looksAtLeast(matrix, "perhaps a plan") || !matrix.rows.every(({ label }) => COUNTER.test(label)))
    return undefined;
  const [own, theirs] = [matrix, costs].map(({ table }) => table.titles.find(headsNames));
  const areSources = (title: string): boolean => mentions(withoutFrom(title), "from");
  return own && theirs && areSources(own) !== areSources(theirs) ? own : undefined;
}

/** An old plan, a copy, a step of a method, or the distances that the costs come from. */
function isWorkingOf(context: Context, matrix: Matrix, { matrix: costs }: Leg): boolean {
  if (isTiedByFormulas(context, matrix.area) || isFromPlan(context.survey, matrix) || hasOwnAmounts(matrix))
    return true;
  if (looksAtLeast(matrix, "perhaps a plan") && titleOf(matrix) !== "cost") return true;
  if (/reduc|opportunit|penalt|iterat|step|method|index|indices/i.test(matrix.table.titles.join())) return true;
  if (!costs || matrix.rows.length !== costs.rows.length || matrix.columns.length !== costs.columns.length)
    return false;
  const [own, theirs] = [matrix, costs].map((each) => sampleOf(each).map(roughNumber));
  const width = Math.min(costs.columns.length, SAMPLE);
  const cells = own.flatMap((value, at) => (Number.isNaN(value + theirs[at]) ? [] : [at]));
  const less = (at: number): number => theirs[at] - own[at];
  const isReduced =
    own.includes(0) &&
    cells.every((at) => {
      const [row, column] = [at - (at % width), at % width];
      return !(Math.abs(less(at) + less(0) - less(row) - less(column)) > 1e-6);
    });
  const isCopy = cells.filter((at) => own[at] === theirs[at]).length > 0.8 * cells.length;
  const [first] = cells.filter((at) => theirs[at] !== 0);
  const isScaled =
    !isCostPart(titleText(matrix)) &&
    cells.every(
      (at) => Math.abs(own[at] * theirs[first] - theirs[at] * own[first]) <= 0.01 * Math.abs(own[at] * theirs[first]),
    );
  return isReduced || isCopy || isScaled;
}

/** Costs that lead on from the problem's destinations, or up to its sources, to places of their own that have amounts. */
function asStage(context: Context, leg: Leg): LeftOver[] {
  const { survey, places, candidate } = context;
  const isTelling = (keys: Set<string>): boolean =>
    [...keys].some((key) => key.length > 2) || !leg.matrix || !hasOwnAmounts(leg.matrix);
  const isNew = (keys: Set<string>): boolean => !shareNames(keys, places.all);
  const hasAmounts = (keys: Set<string>): boolean =>
    survey.series.some((series) => sideOf(series) && 2 * (matchNames(series, keys)?.shared ?? 0) > keys.size);
  const isStage = (each: Leg): boolean =>
    (shareNames(each.from, places.destination) && isTelling(each.from) && isNew(each.to) && hasAmounts(each.to)) ||
    (shareNames(each.to, places.source) && isTelling(each.to) && isNew(each.from) && hasAmounts(each.from));
  const isHere = candidate.footprint.some(({ sheet }) => sheet === leg.whole.sheet) || context.isFree(leg.whole);
  if (!isHere || !isStage(leg) || isTiedByFormulas(context, leg.range.area)) return [];
  return [
    {
      area: leg.range.area,
      heading: headingOfLeg(leg),
      level: "question",
      roles: ["costs"],
      remark: "looks like another stage of the same network, and is not used.",
    },
  ];
}
