/** Finds the series that are the supply and demand of one matrix of costs. */
import { closestAmong } from "../../../core/names";
import { SHEET_ROWS } from "../../address";
import { type Area, distance } from "../../cells";
import { refersTo } from "../cells/formulas";
import { areKin } from "../cells/words";
import { type Line, isSide, spanOfLines } from "../tables/lines";
import { type Direction, type Matrix, OTHER, SAMPLE, isTwoWay, keyOf, keysOf } from "../tables/matrix";
import { type Series, filledEntries, matchNames } from "../tables/series";
import { type Survey, matrixIn } from "../tables/survey";
import { spanOf } from "../tables/view";
import { best, ranking } from "./evidence";
import { hintOf, mayBeAmounts, sideOf } from "./headings";
import { isTableau, looksAtLeast } from "./looks";
import { SIDES, type Side } from "./roles";

/** How a series can be tied to the rows or columns of a matrix, weakest first. */
const TIES = ["same count", "in line", "same names", "beside the plan", "own table"] as const;
export const tieRank = ranking(TIES);

export interface Link {
  series: Series;
  area: Area;
  /** Left out, the amounts are taken in order. */
  place?: Area;
  tie: (typeof TIES)[number];
  /** It has all of the names, and no others. */
  exact?: boolean;
  /** It is the supply or demand of another table that has costs of its own. */
  borrowed?: boolean;
  /** It has names, and they are not those of the costs. */
  otherNames?: boolean;
}

/** How far from a matrix a line may stand and still be in line with it. */
const IN_LINE_WITHIN = 4;

export const isWorded = ({ series }: Link): boolean => sideOf(series) === "supply" || sideOf(series) === "demand";

export const isTied = ({ tie }: Link): boolean => tie !== "same count";

/** A word or a sign marks it as an amount, and more than its length ties it to the matrix. */
export const isFirm = (link: Link): boolean =>
  isTied(link) && (sideOf(link.series) !== undefined || link.series.line.holds === "bound");

/** 1 if its sign or caption suggests this side, -1 if the other, and otherwise 0. */
export function agreement({ series }: Link, side: Side): number {
  const hint = sideOf(series) ? undefined : hintOf(series);
  return hint === undefined ? 0 : hint === side ? 1 : -1;
}

/** The best series for one side, whose places are the matrix's rows or columns. Several are equally good. */
export function linksFor(survey: Survey, matrix: Matrix, direction: Direction, side: Side, plan?: Matrix): Link[] {
  const keys = keysOf(matrix[direction]);
  const crossing = keysOf(matrix[OTHER[direction]]);
  const links = survey.series.flatMap((series) => {
    const said = sideOf(series);
    if (said ? said === SIDES[side].other : !mayBeAmounts(series)) return [];
    // A line of a matrix of limits has the name of a place.
    if (!series.line.holds && crossing.has(keyOf(series.line))) return [];
    if (summarises(series, matrix)) return [];
    const link = tie(survey, matrix, direction, series, keys, plan);
    return link && (said === side || tieRank(link.tie) >= tieRank("same names")) ? [link] : [];
  });
  const away = ({ area }: Link): number => Math.min(distance(area, matrix.area), SHEET_ROWS);
  return best(
    links,
    (link) => isFirm(link) || (link.tie === "own table" && link.series.line.holds === "total"),
    (link) => tieRank(link.tie),
    isWorded,
    ({ borrowed }) => !borrowed,
    (link) => agreement(link, side),
    ({ exact }) => !!exact,
    ({ area }) => area.sheet === matrix.area.sheet,
    ({ area }) => areKin(area.sheet, matrix.area.sheet),
  ).sort((a, b) => away(a) - away(b));
}

/** A total that is worked out from the costs themselves, by formulas or by a PivotTable, is no amount. */
const summarises = ({ line, view, area, table }: Series, matrix: Matrix): boolean =>
  line.holds === "total" &&
  (refersTo(view.grid, area, matrix.area) || (table === matrix.table && /^grand total$/i.test(line.label)));

export const areaOver = ({ view, line }: Series, entries: Line[]): Area =>
  view.area(spanOf(line.index), spanOfLines(entries));

function tie(
  survey: Survey,
  matrix: Matrix,
  direction: Direction,
  series: Series,
  keys: Set<string>,
  plan?: Matrix,
): Link | undefined {
  const lines = matrix[direction];
  const crosses = series.direction === OTHER[direction];
  const isOwn = series.table === matrix.table;
  if (isOwn && matrix[series.direction].includes(series.line)) return undefined;
  if (isOwn && crosses && !isOtherList(series, lines))
    return { series, tie: "own table", area: areaOver(series, lines) };

  const other = matrixIn(survey, series.table);
  const isPlan = plan?.table === series.table;
  const borrowed = !isPlan && !isOwn && isTableau(survey, series.table);
  const isOthersPlan = !isPlan && !!other && isTwoWay(other) && looksAtLeast(other, "likely a plan");
  if ((borrowed || isOthersPlan) && series.area.sheet !== matrix.area.sheet) return undefined;

  const match = isOwn ? undefined : matchNames(series, keys);
  const inStep =
    series.entries.length >= lines.length && lines.every((line, at) => keyOf(line) === keyOf(series.entries[at]));
  if (isPlan && crosses && plan[direction].length >= lines.length) {
    const byName = match?.shared === keys.size && !inStep;
    if (!byName && !movesNames(series, lines, plan[direction]))
      return {
        series,
        tie: "beside the plan",
        exact: true,
        area: areaOver(series, plan[direction].slice(0, lines.length)),
      };
  }
  if (
    match &&
    2 * match.shared >= keys.size + Number(!sideOf(series)) &&
    (sideOf(series) || 3 * match.shared > match.names.keys.size)
  ) {
    const repeatsNames = keys.size < lines.length && inStep && series.entries.length === lines.length;
    const place = repeatsNames ? undefined : match.names.area;
    return {
      series,
      tie: isPlan && crosses ? "beside the plan" : "same names",
      exact: match.exact,
      borrowed,
      area: series.area,
      place,
    };
  }

  const entries = filledEntries(series);
  if (borrowed || isOthersPlan || entries.length === 0) return undefined;
  const [own, theirs] = [spanOfLines(lines), spanOfLines(series.entries)];
  const inLine = crosses && theirs.first === own.first && theirs.last >= own.last && theirs.last <= own.last + 1;
  if (inLine && !isOwn && distance(series.area, matrix.table.area) <= IN_LINE_WITHIN)
    return { series, tie: "in line", area: areaOver(series, lines) };
  if (entries.length !== lines.length || (match && !inStep && movesNames(series, lines, series.entries)))
    return match && { series, tie: "same count", area: series.area, place: match.names.area };
  // Order alone ties nothing to a sheet that has routes of its own.
  const { sheet } = series.area;
  const hasRoutes =
    survey.lists.some(({ area }) => area.sheet === sheet) ||
    survey.matrices.some((each) => each.area.sheet === sheet && isTwoWay(each));
  if (sheet !== matrix.area.sheet && hasRoutes) return undefined;
  const otherNames = !isOwn && keys.size > 0 && entries[0].label !== "";
  if (otherNames && resemblesInOtherOrder(lines, entries))
    return { series, tie: "same count", area: series.area, place: series.names[0].area };
  return { series, tie: "same count", area: areaOver(series, entries), otherNames };
}

/** Supply typed as a row under demand's row, say, belongs to the other direction although it lies in the table. */
function isOtherList(series: Series, lines: Line[]): boolean {
  const own = series.table[OTHER[series.direction]].lines;
  const sides = new Set(series.table[series.direction].lines.map(({ holds }) => holds));
  const bothHere = sides.has("supply") && sides.has("demand") && !own.some(isSide);
  return bothHere && filledEntries(series).length !== lines.length;
}

/** Some of the names are the same but stand elsewhere, so the order cannot be trusted. */
const movesNames = ({ names }: Series, lines: Line[], theirs: Line[]): boolean =>
  lines.some((line, at) => names[0]?.keys.has(keyOf(line)) && keyOf(line) !== keyOf(theirs[at] ?? line));

/** As "To York" and "To Leeds" do "Leeds" and "York". */
function resemblesInOtherOrder(lines: Line[], entries: Line[]): boolean {
  const closest = closestAmong(entries.slice(0, SAMPLE).map(({ label }) => label));
  return lines.slice(0, SAMPLE).some(({ label }, at) => (closest(label) ?? entries[at].label) !== entries[at].label);
}
