/** Finds what else is said of the places: costs, prices, charges, sizes and coordinates. */
import { quoted } from "../../../core/names";
import { addressFrom } from "../../address";
import { type Area, formulaAt, overlap, valuesIn } from "../../cells";
import { inputsOf } from "../cells/formulas";
import { nearly, roughNumber } from "../cells/kinds";
import { lengthOf } from "../cells/source";
import { unitsOf } from "../cells/units";
import { headingOf, mentions, termsOf } from "../cells/words";
import { ignoring, using, warning } from "../notices";
import { valuesOf } from "../tables/lines";
import { DIRECTIONS, OTHER, SAMPLE, isTwoWay } from "../tables/matrix";
import { type Series, filledKeys, matchNames, numbersOf } from "../tables/series";
import { type Survey, matrixIn } from "../tables/survey";
import { areaOver } from "./amounts-of-matrix";
import { countShared, shareNames } from "./candidate";
import { type Context, formulasAllow, isTaken } from "./complete";
import { best } from "./evidence";
import { rateFigures } from "./figures";
import { type PlaceKind, factRole, isCostPart, sideOf, wordsFor } from "./headings";
import { looksAtLeast } from "./looks";
import { AMOUNT_ROLES, type Role, type RoleRange, type Side } from "./roles";
import { addsToMoney } from "./route-facts";

/** A series, as it bears on this problem's places. */
export interface Attached {
  area: Area;
  /** Left out, its numbers are in the order of the costs. */
  place?: Area;
  kind: PlaceKind;
  /** The places that it names. */
  keys: Set<string>;
}

const KINDS = ["source", "hub", "destination"] as const;

/** By lying beside the costs or the amounts, or else by its names. */
export function attach({ candidate, places, roles, isFree }: Context, series: Series): Attached | undefined {
  for (const { matrix, range, from, to } of candidate.legs) {
    if (matrix?.table !== series.table) continue;
    const direction = OTHER[series.direction];
    const isFrom = (direction === "rows") === (range.shape === "matrix");
    const keys = isFrom ? from : to;
    const kind = shareNames(keys, places.hub) ? "hub" : isFrom ? "source" : "destination";
    const place = candidate.legs.length > 1 ? range[isFrom ? "from" : "to"] : undefined;
    return { area: areaOver(series, matrix[direction]), place, kind, keys };
  }
  if (!isFree(series.table.area)) return undefined;

  const isBeside = ({ area }: RoleRange): boolean =>
    overlap(area, series.table.area) && (series.view.turned ? area.columns === 1 : area.rows === 1);
  const amounts = roles.filter((range) => AMOUNT_ROLES.includes(range.role) && isBeside(range));
  const besideKind =
    amounts.length !== 1 ? undefined : ({ supply: "source", demand: "destination" } as const)[amounts[0].role as Side];
  const match = matchNames(series, places.all);
  const isNear = candidate.footprint.some(({ sheet }) => sheet === series.area.sheet);
  if (!match || 2 * match.shared < match.names.keys.size + Number(!isNear)) {
    if (!besideKind || amounts[0].place) return undefined;
    const { top, left, rows, columns } = amounts[0].area;
    const area = series.view.turned ? { ...series.area, top, rows } : { ...series.area, left, columns };
    return { area, kind: besideKind, keys: places[besideKind] };
  }
  const filled = new Set(filledKeys(series, match.names));
  const [kind] = best(
    [...KINDS],
    (each) => countShared(filled, places[each]),
    (each) => each !== "destination" || !mentions(headingOfSeries(series), "fixed"),
    (each) => each === besideKind,
    (each) => places[each].size === match.names.keys.size,
    (each) =>
      each ===
      (mentions(match.names.heading, "to") || mentions(headingOfSeries(series), "shortage", "selling")
        ? "destination"
        : "source"),
  );
  return { area: series.area, place: match.names.area, kind, keys: filled };
}

/** The first of a series' words that gives it a role, or that shows it to have none. */
export const headingOfSeries = (series: Series): string =>
  wordsFor(series).find((text) => headingOf(text) || mentions(text, "cost", "profit", "measure")) ?? series.line.label;

export function addPlaceFacts(context: Context): void {
  const { survey, roles } = context;
  const found: (Attached & { role: Role; heading: string })[] = [];
  for (const series of survey.series) {
    const heading = headingOfSeries(series);
    if (!KINDS.some((kind) => factRole(heading, kind)) || isTaken(context, series.area)) continue;
    const attached = attach(context, series);
    const said = attached && factRole(heading, attached.kind);
    const role = attached && said === "unitCost" && isFixedBySize(context, series, attached) ? "fixedCost" : said;
    if (!attached || !role || isWorking(context, series, role) || !isPlausible(context, series, attached, role))
      continue;
    const rivals = found.filter(
      (other) =>
        other.role === role &&
        other.kind === attached.kind &&
        (shareNames(other.keys, attached.keys) || !attached.place),
    );
    const addsOn = (other: (typeof found)[number]): boolean =>
      other.heading !== heading &&
      (role === "fixedCost" || (["unitCost", "arrivalCost"].includes(role) && areOtherParts(heading, other.heading)));
    if (!rivals.every(addsOn) || isOneOfSeveral(context, series, role)) continue;
    found.push({ ...attached, role, heading });
    if (role !== said) {
      const message = `${addressFrom(roles[0].area, attached.area)}, headed ${quoted(heading)}, is so large that it is read as a fixed cost for each site that opens.`;
      context.notices.push(
        warning(message, attached.area, [using(attached.area, "unitCost"), ignoring(attached.area)]),
      );
    }
    roles.push({ role, area: attached.area, place: attached.place, evidence: "heading" });
  }
  addSizes(context);
}

/** "Labour cost" and "Packing cost" add up. "Labour rate" and "Labour cost" speak of one thing. */
function areOtherParts(...headings: [string, string]): boolean {
  const [own, theirs] = headings.map((heading) =>
    termsOf(heading)
      .filter(({ topics }) => !topics?.some((topic) => topic === "cost" || topic === "filler"))
      .map(({ term }) => term)
      .join(),
  );
  return headings.every(isCostPart) && own !== theirs;
}

/** "Cost P", "Cost Q" and "Cost R" side by side are a matrix, or alternatives. None of them is the cost of a place. */
const isOneOfSeveral = ({ survey }: Context, series: Series, role: Role): boolean =>
  role !== "fixedCost" &&
  !series.line.holds &&
  survey.series.some(
    (other) =>
      other !== series &&
      other.table === series.table &&
      other.direction === series.direction &&
      !other.line.holds &&
      mentions(other.line.label, "cost", "profit"),
  );

/** Sums from a plan, and the penalties of Vogel's method. */
export function isWorking({ survey, roles }: Context, series: Series, role?: Role): boolean {
  const { table, view, line, area } = series;
  const plans = [
    ...roles.filter((range) => range.role === "plan"),
    ...survey.matrices.filter((each) => isTwoWay(each) && looksAtLeast(each, "a plan")),
  ];
  const withSums = plans.map((plan) => survey.tables.find((each) => overlap(each.area, plan.area))?.area ?? plan.area);
  const inputs = inputsOf(view.grid, area);
  const isWorkedOut = (input: Area): boolean =>
    plans.some((plan) => overlap(plan.area, input)) ||
    (withSums.some((each) => overlap(each, input)) && formulaAt(view.grid, input.top, input.left) !== undefined);
  if (inputs.some(isWorkedOut)) return true;
  const isBesidePlan = plans.some((plan) => overlap(plan.area, table.area));
  const isStated =
    mentions(line.label, "fixed", "part", "selling", "penalty") ||
    (mentions(line.label, "shortage", "surplus") && mentions(line.label, "cost"));
  if (isBesidePlan && role && (!isStated || (line.holds === "total" && inputs.length > 0))) return true;
  const matrix = matrixIn(survey, table);
  if (
    !mentions(line.label, "penalty") ||
    mentions(line.label, "cost", "shortage", "surplus") ||
    !matrix ||
    !isTwoWay(matrix)
  )
    return false;
  const penalties = DIRECTIONS.flatMap((direction) =>
    table[direction].lines.filter(({ label }) => mentions(label, "penalty")),
  );
  const isVogels = matrix[OTHER[series.direction]].every((place) => {
    const costs = valuesOf(view.across, place, matrix[series.direction])
      .map(roughNumber)
      .filter((cost) => cost >= 0);
    const [lowest, second] = costs.sort((a, b) => a - b);
    const penalty = roughNumber(view.value(line.index, place.index));
    return nearly(penalty, second - lowest) || nearly(penalty, lowest) || Number.isNaN(penalty);
  });
  return isVogels || (penalties.length > 1 && !penalties.some(({ label }) => mentions(label, "cost")));
}

/** A cost for each unit may be this many times the dearest route before it looks like a fixed cost. */
const TIMES_FREIGHT = 10;

/** "Operating cost" may be for each unit or for the year. Far above every route's cost, it can only be for the year. */
function isFixedBySize({ candidate, survey }: Context, series: Series, { area }: Attached): boolean {
  const least = Math.min(
    ...numbersOf(series)
      .map(roughNumber)
      .filter((cost) => cost > 0),
  );
  const dearest = Math.max(...candidate.legs.map(({ range }) => largestIn(survey, range.area)));
  return (
    !isPerUnit(headingOfSeries(series)) &&
    lengthOf(area) > 1 &&
    least > TIMES_FREIGHT ** 2 * dearest &&
    least < Infinity
  );
}

const isPerUnit = (heading: string): boolean => !!unitsOf(heading).goods || /\bunit|\/\s*u\b|\bvar/i.test(heading);

/** A cost at a place is taken without asking only where nothing speaks against it. */
function isPlausible(context: Context, series: Series, { area }: Attached, role: Role): boolean {
  if (!["unitCost", "arrivalCost", "price", "fixedCost"].includes(role)) return true;
  const { candidate, options, roles, survey } = context;
  const heading = headingOfSeries(series);
  const isInMoney = candidate.legs.every((leg) => leg.range.role === "costs" && addsToMoney(leg));
  const hasRate =
    options.rate !== undefined || roles.some((range) => range.role === "rate") || rateFigures(context).length > 0;
  if (
    !(isInMoney || hasRate || role === "fixedCost") ||
    !formulasAllow(context, series.view.grid, area) ||
    candidate.layout.assignment
  )
    return false;
  if (role === "price") return options.goal !== "min";
  if (role === "fixedCost" || isPerUnit(heading)) return isPerUnit(heading) !== (role === "fixedCost");
  const dearest = Math.max(...candidate.legs.map(({ range }) => largestIn(survey, range.area)));
  const times = isCostPart(heading) ? TIMES_FREIGHT ** 2 : TIMES_FREIGHT;
  return !unitsOf(heading).period && largestIn(survey, area) <= times * dearest;
}

function largestIn({ grids }: Survey, area: Area): number {
  const sample = { ...area, rows: Math.min(area.rows, SAMPLE), columns: Math.min(area.columns, SAMPLE) };
  const values = valuesIn(
    grids.find(({ sheet }) => sheet === area.sheet)!,
    sample,
  ).flat();
  return Math.max(0, ...values.map((value) => roughNumber(value) || 0));
}

/** As many capacities as fixed costs, side by side, are the sizes that a site may have. */
function addSizes(context: Context): void {
  const { survey, roles } = context;
  for (const table of survey.tables) {
    const fixed = roles.filter(({ role, area }) => role === "fixedCost" && overlap(area, table.area));
    const at = roles.findIndex(
      ({ role, area }) => (role === "supply" || role === "capacity") && overlap(area, table.area),
    );
    if (fixed.length < 2 || at < 0) continue;
    const sizes = survey.series.filter((series) => series.table === table && sideOf(series) === "supply");
    if (sizes.length !== fixed.length) continue;
    const supply = roles[at];
    const inLine = ({ area, view }: Series): Area =>
      view.turned ? { ...supply.area, left: area.left } : { ...supply.area, top: area.top };
    roles.splice(at, 1, ...sizes.map((series) => ({ ...supply, area: inLine(series) })));
  }
}
