/** Finds the lone figures that bear on a problem: a rate for each mile, a fee, one limit for all routes, a number of sites. */
import { looseKey } from "../../../core/names";
import { formulaAt } from "../../cells";
import { referencesOf } from "../cells/formulas";
import { unitsOf } from "../cells/units";
import { boundOnCount, meaningOf, mentions, withoutBrackets } from "../cells/words";
import type { Figure } from "../tables/figures";
import { isTwoWay } from "../tables/matrix";
import type { Places } from "./candidate";
import { type Context, formulasAllow, isTaken } from "./complete";
import { isCostPart, isRate, routeRole } from "./headings";
import { isMeasure } from "./looks";
import type { Role } from "./roles";
import { headingOfLeg } from "./route-facts";

/** Those near the problem that have no role yet, and that nobody has worked out. */
export function freeFigures(context: Context): Figure[] {
  const { survey, candidate, places, isFree } = context;
  const sheets = candidate.footprint.map(({ sheet }) => sheet);
  const hasTables = (sheet: string): boolean =>
    survey.lists.some(({ area }) => area.sheet === sheet) ||
    survey.matrices.some((each) => each.area.sheet === sheet && isTwoWay(each));
  return survey.figures.filter(({ area, label }) => {
    const grid = survey.grids.find(({ sheet }) => sheet === area.sheet)!;
    const isTyped = referencesOf(formulaAt(grid, area.top, area.left) ?? "", area.sheet).length === 0;
    const isNear = sheets.includes(area.sheet) || !hasTables(area.sheet);
    return isTyped && isNear && isFree(area) && !isTaken(context, area) && !places.all.has(looseKey(label));
  });
}

const isDistances = ({ candidate }: Context): boolean =>
  candidate.legs.every(
    (leg) => leg.range.role === "latitude" || (mentions(headingOfLeg(leg), "distance") && isMeasure(headingOfLeg(leg))),
  );

/** A rate for each thousand miles, or for each lorry, needs more than multiplying. */
const isPlainRate = (label: string): boolean =>
  isRate(label) && unitsOf(label).times === 1 && !["loads", "containers"].includes(unitsOf(label).goods?.family ?? "");

export const rateFigures = (context: Context): Figure[] =>
  isDistances(context) ? freeFigures(context).filter(({ label }) => isPlainRate(label)) : [];

export function addFigures(context: Context): void {
  const { survey, roles, options, places } = context;
  const add = (role: Role, figures: Figure[]): void => {
    const [{ area } = { area: undefined }] = figures;
    if (!area || figures.length > 1 || roles.some((range) => range.role === role && role !== "costPart")) return;
    const isMoney = role === "rate" || role === "costPart";
    if (
      !isMoney ||
      formulasAllow(
        context,
        survey.grids.find(({ sheet }) => sheet === area.sheet)!,
        area,
      )
    )
      roles.push({ role, area, evidence: "heading" });
  };
  const labelled = (test: (label: string) => boolean): Figure[] =>
    freeFigures(context).filter(({ label }) => test(label));

  if (options.rate === undefined) add("rate", rateFigures(context));
  const hasRate = options.rate !== undefined || roles.some(({ role }) => role === "rate");
  if (hasRate && options.fee === undefined)
    add(
      "costPart",
      labelled(
        (label) => (/\bfees?\b/i.test(label) || isCostPart(label)) && !mentions(label, "fixed", "distance", "place"),
      ),
    );
  for (const role of ["maxima", "minima"] as const)
    add(
      role,
      labelled((label) => mentions(label, "route") && routeRole(label) === role && !namesAPlace(label, places)),
    );

  // One count, or a least and a most. Any others are left over, to be asked about.
  const counts = siteCounts(context);
  const isRange =
    counts
      .map(({ label }) => boundOnCount(label))
      .sort()
      .join() === "max,min";
  if (counts.length === 1 || isRange)
    for (const { area } of counts) roles.push({ role: "open", area, evidence: "heading" });
}

/** "Depots to open" or "Max plants", but not "Trucks needed at depot" or "Depots open today". */
function countsSites(label: string): boolean {
  const bound = boundOnCount(label);
  const isAsked = mentions(label, "open") || /wanted|needed|required|to (?:use|build|choose)/i.test(label);
  // In "Drive to depot (min)" the brackets hold a unit.
  const isLeast = bound === "min" && meaningOf(withoutBrackets(label)).pure && !mentions(label, "to");
  const isBound = (bound === "max" || isLeast) && !mentions(label, "amount", "demand", "throughput");
  return (
    (isAsked || isBound) &&
    mentions(label, "from", "place") &&
    !mentions(label, "cost", "supply", "measure", "current") &&
    !/\b(?:per|each|at(?! most| least| once)|currently|now)\b/i.test(label)
  );
}

/** The free figures that say how many sites open, where that is to be chosen and no option says it. */
export function siteCounts(context: Context): Figure[] {
  const { roles, options } = context;
  const isChoice = roles.some(({ role }) => role === "fixedCost") || !roles.some(({ role }) => role === "supply");
  return isChoice && !options.choosesSites ? freeFigures(context).filter(({ label }) => countsSites(label)) : [];
}

export function namesAPlace(label: string, { all }: Places): boolean {
  const words = label.split(/[\s>→,:;]+/).slice(0, 12);
  return words.some((_, at) => [1, 2, 3].some((length) => all.has(looseKey(words.slice(at, at + length).join(" ")))));
}
