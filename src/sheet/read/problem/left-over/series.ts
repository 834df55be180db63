/** Rows and columns about the problem's places that have no role. */
import { overlap } from "../../../cells";
import { isReferredTo } from "../../cells/formulas";
import { kindOf, nearly, roughNumber, roughSum } from "../../cells/kinds";
import { boundIn, meaningOf, mentions } from "../../cells/words";
import type { Notice } from "../../notices";
import { type Context, isTaken } from "../../roles/complete";
import { freeFigures, namesAPlace, siteCounts } from "../../roles/figures";
import { type PlaceKind, factRole, isCostPart, isRate, sideOf } from "../../roles/headings";
import { looksAtLeast } from "../../roles/looks";
import { attach, headingOfSeries, isWorking } from "../../roles/place-facts";
import { isAbout } from "../../roles/plan-and-limits";
import { PLACE_ROLES, type Role } from "../../roles/roles";
import { isSide, valuesOf } from "../../tables/lines";
import { DIRECTIONS, OTHER, SAMPLE, isTwoWay, isUsed, keyOf } from "../../tables/matrix";
import { type Series, isNumbering, numbersOf } from "../../tables/series";
import { matrixIn } from "../../tables/survey";
import type { Table } from "../../tables/table";
import { type LeftOver, isTiedByFormulas, levelOf, valuesOfArea } from "./index";

export function leftInSeries(context: Context): LeftOver[] {
  const { survey, candidate } = context;
  const isAboutRoutes = (table: Table): boolean => {
    const matrix = matrixIn(survey, table);
    return !!matrix && isTwoWay(matrix) && candidate.legs.some((leg) => isAbout(matrix, leg));
  };
  const isOurs = (table: Table): boolean => context.roles.some(({ area }) => overlap(area, table.area));
  const skipped = new Set(survey.tables.filter((table) => !isOurs(table) && isAboutRoutes(table)));

  const found = survey.series.flatMap((series): (LeftOver & { series: Series })[] => {
    if (
      skipped.has(series.table) ||
      isTaken(context, series.area) ||
      !numbersOf(series).some((value) => isUsed(value) && kindOf(value) === "number")
    )
      return [];
    const attached = attach(context, series);
    if (!attached || isWorkedOut(context, series)) return [];
    const heading = series.line.label || headingOfSeries(series);
    return [
      {
        series,
        area: attached.area,
        heading,
        level: levelOfSeries(context, series),
        roles: rolesFor(series, attached.kind),
      },
    ];
  });

  // A table of many such lines is one thing, such as the hours that each product takes at each plant.
  return [...new Set(found.map(({ series }) => series.table))].flatMap((table) => {
    const own = found.filter(({ series }) => series.table === table);
    const matrix = matrixIn(survey, table);
    const lines = own.filter(
      ({ series }) =>
        !isOurs(table) && !!matrix && overlap(matrix.area, series.area) && levelOf(series.line.label) === "warning",
    );
    if (lines.length < 2 || !matrix) return own;
    const heading = table.titles.find((title) => levelOf(title) !== "warning") ?? table.titles[0] ?? "";
    const isPlan = looksAtLeast(matrix, "likely a plan") && !mentions(heading, "cost", "max", "min");
    const whole = { area: matrix.area, heading, level: isPlan ? ("note" as const) : levelOf(heading), roles: [] };
    return [whole, ...own.filter((each) => !lines.includes(each))];
  });
}

function levelOfSeries(context: Context, series: Series): Notice["level"] {
  const { roles, options } = context;
  const { line, table, view } = series;
  if (isNumbering(series)) return "note";
  const side = sideOf(series);
  // The user, or the sheet's own model, has chosen another line for these amounts.
  const chosen = roles.find(({ role, evidence }) => role === side && (evidence === "user" || evidence === "formula"));
  if (chosen && overlap(chosen.area, table.area)) return chosen.evidence === "user" ? "note" : "warning";
  const heading = headingOfSeries(series);
  if (options.goal === "min" && mentions(heading, "selling", "price", "profit")) return "warning";
  const isNear = context.candidate.footprint.some(({ sheet }) => sheet === table.area.sheet);
  if (side || (line.holds === "bound" && isNear)) return "question";
  // A place that has costs and an amount, but was cut off from the rest of its table.
  const amounts = table[OTHER[series.direction]].lines.find(isSide);
  const isPlace =
    context.candidate.legs.some(({ matrix }) => matrix?.table === table) &&
    !line.holds &&
    line.label !== "" &&
    amounts &&
    view.kind(line.index, amounts.index) === "number" &&
    !context.places.all.has(keyOf(line));
  return isPlace ? "question" : levelOf(heading);
}

function rolesFor(series: Series, kind: PlaceKind): Role[] {
  const all: Record<PlaceKind, Role[]> = {
    source: ["supply", "limit", "unitCost", "fixedCost", "surplus"],
    hub: ["limit", "supply", "demand", "unitCost", "fixedCost"],
    destination: ["demand", "arrivalCost", "price", "shortage"],
  };
  const heading = headingOfSeries(series);
  const isMoney = (role: Role): boolean => !["supply", "demand", "limit"].includes(role);
  const wantsMoney =
    mentions(heading, "cost", "profit", "levy", "fixed", "penalty", "shortage", "surplus") || /\p{Sc}/u.test(heading);
  // No role here is a least amount.
  if (mentions(heading, "min")) return [];
  const likeliest = factRole(heading, kind);
  return all[kind]
    .filter((role) => isMoney(role) === wantsMoney)
    .sort((a, b) => Number(b === likeliest) - Number(a === likeliest));
}

/** A total, a copy in any order, what a plan adds up to, or a student's working. */
function isWorkedOut(context: Context, series: Series): boolean {
  const { survey, roles, places } = context;
  const { table, line, direction, view } = series;
  if (isTiedByFormulas(context, series.area) || isWorking(context, series)) return true;
  const numbers = numbersOf(series).map(roughNumber);
  const sorted = (values: number[]): number[] =>
    values
      .map(Math.abs)
      .filter((value) => value > 0)
      .sort((a, b) => a - b);
  const own = sorted(numbers);
  // A minimum that equals the supply says more than the supply does.
  const originals: Role[] = mentions(line.label, "min") ? ["demand", "net"] : PLACE_ROLES;
  const amounts = roles
    .filter(({ role }) => originals.includes(role))
    .map(({ area }) => sorted(valuesOfArea(context, area).map(roughNumber)));
  const isCopy = (used: number[]): boolean => {
    const known = new Set(used);
    // A copy may have a dummy added, or its total.
    return (
      own.length >= Math.min(used.length, 2) &&
      own.filter((value) => !known.has(value)).length <= Number(own.length > used.length)
    );
  };
  const [{ matrix: costs }] = context.candidate.legs;
  const isInCosts =
    !!costs &&
    own.length > 2 &&
    DIRECTIONS.some((each) =>
      costs[each]
        .slice(0, SAMPLE)
        .some(
          (of) => valuesOf(costs.table[each].view, of, costs[OTHER[each]]).map(roughNumber).join() === numbers.join(),
        ),
    );
  if (
    isInCosts ||
    [...amounts, amounts.flat()].some(isCopy) ||
    (context.candidate.layout.assignment && own.every((value) => value === 1))
  )
    return true;

  const matrix = matrixIn(survey, table);
  if (!matrix || matrix[direction].includes(line))
    return places.all.has(keyOf(line)) && !!matrix && looksAtLeast(matrix, "likely a plan");
  const isPlanRow = places.all.has(keyOf(line));
  const addsUp = matrix[OTHER[direction]].every((place) =>
    nearly(
      roughNumber(view.value(line.index, place.index)) || 0,
      roughSum(valuesOf(view.across, place, matrix[direction])),
    ),
  );
  const isPlansOwn =
    looksAtLeast(matrix, "likely a plan") &&
    isTwoWay(matrix) &&
    !isSide(line) &&
    line.holds !== "bound" &&
    line.holds !== "beside";
  return isPlanRow || addsUp || isPlansOwn || line.holds === "total";
}

/** Lone figures near the problem that are called a cost, a limit or a number of sites. */
export function leftInFigures(context: Context): LeftOver[] {
  const { places, candidate, survey, names } = context;
  const counts = siteCounts(context);
  const isSettled = context.roles.some(({ role }) => role === "open");
  return freeFigures(context).flatMap(({ area, label }): LeftOver[] => {
    if (counts.some((count) => count.area === area))
      return [{ area, heading: label, level: isSettled ? "note" : "question", roles: ["open"] }];
    const isCalledPart =
      isCostPart(label) ||
      isRate(label) ||
      /\bfees?\b/i.test(label) ||
      mentions(label, "fixed", "penalty", "shortage", "surplus", "selling");
    const isInFormulas = (): boolean => survey.grids.some((grid) => isReferredTo(grid, area, names));
    const isCharge =
      mentions(label, "cost", "levy", "penalty") &&
      (isCalledPart || (!mentions(label, "max", "min") && isInFormulas()));
    const isLimit =
      mentions(label, "max", "min", "capacity") &&
      !mentions(label, "cost", "profit") &&
      (!meaningOf(label).pure || (!!boundIn(label) && mentions(label, "from", "to", "place")));
    if (!(isCharge || isLimit) || mentions(label, "total", "result") || !isUsed(valuesOfArea(context, area)[0]))
      return [];
    if (isTiedByFormulas(context, area) || candidate.legs.some(({ whole }) => overlap(whole, area) && !isCharge))
      return [];
    const level = isCharge || namesAPlace(label, places) ? "question" : "warning";
    const charge = isRate(label) ? "rate" : (factRole(label, "destination") ?? factRole(label, "source"));
    return [
      {
        area,
        heading: label,
        level,
        roles: !isCharge ? [] : [charge === "arrivalCost" || !charge ? "costPart" : charge],
      },
    ];
  });
}
