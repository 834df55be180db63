/** Gives a chosen candidate the rest of its roles: whatever else the sheets say of its routes and its places. */
import { type Area, type Grid, distance, overlap } from "../../cells";
import { isReferredTo, refersTo } from "../cells/formulas";
import type { Notice } from "../notices";
import type { ReadOptions } from "../reading";
import { type Names, type Survey, partnerOf } from "../tables/survey";
import { type Candidate, type Places, countShared, placesOf } from "./candidate";
import { addFigures } from "./figures";
import { addPlaceFacts } from "./place-facts";
import { addPlaceWords } from "./place-words";
import { addProducts } from "./products";
import { choosesSites, AMOUNT_ROLES, type RoleRange, areasOf, homeOf, withRole } from "./roles";
import { addRouteFacts } from "./route-facts";
import { isSameStage } from "./stages";

/** What the finders of further roles work with. */
export interface Context {
  survey: Survey;
  names: Names["names"];
  options: ReadOptions;
  candidate: Candidate;
  places: Places;
  /** Those found so far. */
  roles: RoleRange[];
  notices: Notice[];
  /** The table is this problem's, or belongs to no other. */
  isFree(table: Area): boolean;
}

export function contextOf(
  survey: Survey,
  names: Names,
  all: Candidate[],
  candidate: Candidate,
  options: ReadOptions,
): Context {
  const { legs, footprint, layout } = candidate;
  const home = homeOf(layout);
  const isOurs = (area: Area): boolean =>
    [...footprint, ...layout.roles.map((range) => range.area)].some((own) => overlap(own, area));
  const rivals = all.filter(
    (other) =>
      other.standing === "whole" &&
      other.claim !== "worked out from the plan" &&
      !other.legs.some(({ whole }) => isOurs(whole)) &&
      !withRole(other.layout, ...AMOUNT_ROLES).every(({ area }) => isOurs(area)),
  );
  const away = (areas: Area[], area: Area): number => Math.min(...areas.map((own) => distance(own, area)));
  // A sheet with costs of its own for the same places is another version of the problem.
  const otherVersions = all.flatMap((other) =>
    other.legs
      .filter(
        (leg) =>
          !footprint.some(({ sheet }) => sheet === leg.whole.sheet) &&
          leg.range.role === "costs" &&
          legs.some((own) => isSameStage(own, leg)) &&
          other.claim !== "none" &&
          other.standing !== "bare",
      )
      .map(({ whole }) => whole.sheet),
  );
  const isFree = (area: Area): boolean =>
    isOurs(area) ||
    (!otherVersions.includes(area.sheet) &&
      !rivals.some((rival) => away(rival.footprint, area) < away([home, ...footprint], area)));
  const mayRelay = legs.length > 1 || !!legs[0]?.list;
  const places = placesOf(legs, mayRelay && !hasTwoSides(candidate));
  return {
    survey,
    names: names.names,
    options,
    candidate,
    places,
    roles: [...layout.roles],
    notices: [...candidate.notices],
    isFree,
  };
}

/** Plants 1 to 3 and customers 1 to 3: the names are the same, but the places are not. */
const hasTwoSides = ({ legs: [leg], legs, layout }: Candidate): boolean =>
  legs.length === 1 &&
  countShared(leg.from, leg.to) === Math.min(leg.from.size, leg.to.size) &&
  withRole(layout, "supply").length === 1 &&
  withRole(layout, "demand").length === 1;

export const isTaken = ({ roles }: Context, area: Area): boolean =>
  roles.some((range) => areasOf(range).some((own) => overlap(own, area)));

/**
 * The sheet's own formulas outrank a heading. Where they multiply the costs by a plan, a cost that none of them uses
 * is no part of the total; and one that the costs are worked out from is in it already.
 */
export function formulasAllow({ survey, names, roles }: Context, grid: Grid, area: Area): boolean {
  const costs = roles.filter(({ role }) => role === "costs");
  const gridOf = (sheet: string): Grid | undefined => survey.grids.find((each) => each.sheet === sheet);
  if (roles.some((range) => refersTo(gridOf(range.area.sheet) ?? grid, range.area, area) && range.role !== "plan"))
    return false;
  const hasObjective = costs.some((range) => partnerOf(survey, range.area));
  return !hasObjective || survey.grids.some((each) => isReferredTo(each, area, names));
}

export function completed(context: Context): Candidate {
  const { roles, options, notices } = context;
  const candidate = { ...context.candidate, notices };
  for (const find of [addRouteFacts, addPlaceFacts, addProducts, addFigures, addPlaceWords]) find(context);
  const layout = { ...candidate.layout, roles };
  // Where sites are chosen, a source may have as much as is needed.
  const lacksOnlySupply = withRole(layout, "demand").length > 0 && withRole(layout, "supply", "capacity").length === 0;
  const isNowWhole = choosesSites(layout, options) && lacksOnlySupply;
  return isNowWhole
    ? { ...candidate, layout: { roles }, standing: "whole", missing: undefined }
    : { ...candidate, layout };
}
