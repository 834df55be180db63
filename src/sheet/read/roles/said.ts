/** Applies what the user has said about some numbers, which outranks all that was found. */
import { InputError } from "../../../core/errors";
import { looseKey } from "../../../core/names";
import { type Area, type Grid, contains, intersection, overlap, valuesIn } from "../../cells";
import { labelOf } from "../cells/kinds";
import { sameArea } from "../cells/source";
import { columnOf } from "../tables/lists";
import { matchNames } from "../tables/series";
import { type Candidate, type Leg, listLeg, matrixLeg, placesOf, shareNames, turnedLeg } from "./candidate";
import type { Context } from "./complete";
import { best } from "./evidence";
import { attach } from "./place-facts";
import { type Corrections, ROUTE_ROLES, type Role, type RoleRange, type Said, isAtDestinations } from "./roles";
import { alignedWith } from "./route-facts";
import { isSameStage } from "./stages";

/** The grid without the numbers that the user has said are no part of the problem. */
export function withoutIgnored(grid: Grid, said: Said[]): Grid {
  const ignored = said.filter(({ role, area }) => role === "ignore" && area.sheet === grid.sheet);
  if (ignored.length === 0) return grid;
  const without = <Cell>(table: Cell[][]): Cell[][] =>
    table.map((cells, row) => {
      const areas = ignored.filter(({ area }) => row >= area.top && row < area.top + area.rows);
      if (areas.length === 0) return cells;
      const kept: Cell[] = [];
      cells.forEach((cell, column) => areas.some(({ area }) => contains(area, row, column)) || (kept[column] = cell));
      return kept;
    });
  return { ...grid, values: without(grid.values), formulas: without(grid.formulas) };
}

/** The later of two things said about the same cells holds. */
export const latest = (said: Said[]): Said[] =>
  said.filter(
    (each, at) =>
      !said
        .slice(at + 1)
        .some(
          (later) =>
            overlap(later.area, each.area) &&
            (later.role !== "ignore" || each.role !== "ignore" || sameArea(later.area, each.area)),
        ),
  );

export function withSaid(context: Context, candidate: Candidate, { roles: said = [], pairs }: Corrections): Candidate {
  let { roles } = candidate.layout;
  let { legs } = candidate;
  for (const { role, area, scale } of said) {
    const known = roles.find((range) => overlap(range.area, area) && range.role !== "ignore");
    if (role === "ignore")
      roles = [...roles.filter((range) => !sameArea(range.area, area)), { role, area, evidence: "user" }];
    else if (known?.role === role)
      roles = roles.map((range) => (range === known ? { ...range, scale, evidence: "user" } : range));
    else {
      const range = { ...rangeAt({ ...context, roles, candidate: { ...candidate, legs } }, role, area), scale };
      const leg = role === "costs" ? legAt(context, area) : undefined;
      const replaced = roles.find((other) => other.evidence !== "user" && isRival(context, other, range, legs, leg));
      const kept = roles.filter((other) => other !== known || other === replaced);
      roles = replaced ? kept.map((other) => (other === replaced ? range : other)) : [...kept, range];
      if (leg) legs = [...legs.filter((each) => !replaced || !sameArea(each.range.area, replaced.area)), leg];
    }
  }
  const first = roles.find(({ role }) => role === "costs") ?? roles.find(({ role }) => role === "latitude");
  if (!first) throw new InputError("No costs are left. Give one column or table the role Costs.");
  roles = [first, ...roles.filter((range) => range !== first)];
  const has = (...wanted: Role[]): boolean => roles.some(({ role }) => wanted.includes(role));
  const isWhole = has("net") || (has("supply", "capacity") && has("demand"));
  const layout = { ...candidate.layout, roles, pairs: pairs?.length ? pairs : undefined };
  if (said.length === 0 || !isWhole) return { ...candidate, layout, legs };
  const missing = candidate.standing === "incomplete" ? undefined : candidate.missing;
  return { ...candidate, legs, layout: { ...layout, assignment: undefined }, standing: "whole", missing };
}

/** The two say the same thing of the same places or routes, so the new one takes the place of the old. */
function isRival({ survey }: Context, old: RoleRange, range: RoleRange, legs: Leg[], leg?: Leg): boolean {
  if (old.role !== range.role || ["costPart", "surcharge", "unitCost", "arrivalCost", "fixedCost"].includes(range.role))
    return false;
  if (leg) return legs.some((each) => sameArea(each.range.area, old.area) && isSameStage(each, leg));
  if (!old.place || !range.place) return true;
  const keysIn = (area: Area): Set<string> =>
    new Set(
      valuesIn(
        survey.grids.find(({ sheet }) => sheet === area.sheet)!,
        area,
      )
        .flat()
        .map((value) => looseKey(labelOf(value))),
    );
  return shareNames(keysIn(old.place), keysIn(range.place));
}

function legAt({ survey, candidate }: Context, area: Area): Leg | undefined {
  const list = survey.lists.find((each) => overlap(each.area, area));
  const matrix = survey.matrices.find((each) => overlap(each.area, area));
  const leg = list ? listLeg(list, area.left) : matrix && matrixLeg(matrix);
  if (!leg) return undefined;
  const { source, destination } = placesOf(candidate.legs, false);
  const leadsOn = (each: Leg): boolean => shareNames(each.from, destination) || shareNames(each.to, source);
  return alignedWith(leg, candidate.legs) ?? [leg, turnedLeg(leg)].find(leadsOn) ?? leg;
}

/** The whole column, row or matrix that an area lies in, with its names. Failing that, the area as it is. */
function rangeAt(context: Context, role: Role, area: Area): RoleRange {
  const { survey, candidate, places } = context;
  const given: RoleRange = { role, area, evidence: "user" };
  if (role === "open" || survey.figures.some((figure) => sameArea(figure.area, area) && ROUTE_ROLES.includes(role)))
    return given;
  const list = survey.lists.find((each) => overlap(each.area, area));
  if (ROUTE_ROLES.includes(role)) {
    const leg = legAt(context, area);
    if (!leg || (!list && area.rows * area.columns === 1 && role !== "costs")) return given;
    const hasNames = role === "costs" || (list && !candidate.legs.some((own) => own.list === list));
    return hasNames ? { ...leg.range, role, evidence: "user" } : { ...given, area: leg.range.area };
  }
  if (list) {
    const ends = candidate.legs.find((leg) => leg.list === list) ?? listLeg(list, area.left);
    return { ...given, area: columnOf(list, area.left), place: ends.range[isAtDestinations(role) ? "to" : "from"] };
  }
  const [series] = best(
    survey.series.filter((each) => overlap(each.area, area)),
    (each) => intersection(each.area, area)!.rows * intersection(each.area, area)!.columns,
    (each) => matchNames(each, places.all)?.shared ?? 0,
  );
  const attached = series && attach({ ...context, isFree: () => true }, series);
  return attached ? { ...given, area: attached.area, place: attached.place } : given;
}
