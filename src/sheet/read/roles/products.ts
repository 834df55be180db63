/** Finds the products of a problem that has several: as a column of names, or as a line of numbers for each. */
import { type Area, overlap, valuesIn } from "../../cells";
import { labelOf } from "../cells/kinds";
import { sameArea } from "../cells/source";
import { withoutUnits } from "../cells/units";
import { headsProducts, mentions, productKey } from "../cells/words";
import { isSide } from "../tables/lines";
import { columnOf } from "../tables/lists";
import { type Direction, keyOf } from "../tables/matrix";
import { type Series, isNumbering } from "../tables/series";
import type { Survey } from "../tables/survey";
import type { Table } from "../tables/table";
import { spanOf } from "../tables/view";
import { matrixLeg } from "./candidate";
import { type Context, isTaken } from "./complete";
import { isCapacity, isUnknownLine } from "./headings";
import { numberColumns } from "./list-costs";
import { looksAtLeast } from "./looks";
import { isAbout } from "./plan-and-limits";
import { PLACE_ROLES, ROUTE_ROLES, type RoleRange } from "./roles";
import { alignedWith } from "./route-facts";

/** One line of a table that has a line for each product. */
interface ProductLine {
  series: Series;
  key: string;
  /** The cell that names the product. */
  label: Area;
}

/** The lines beside a series that are headed each by a word of its own, such as Bolts and Nuts. */
function productLines({ series: all }: Survey, table: Table, direction: Direction): ProductLine[] {
  const at = table[direction].labelsAt;
  const lines = all
    .filter((series) => series.table === table && series.direction === direction && !isNumbering(series))
    .filter(
      ({ line }) =>
        (!line.holds || isSide(line)) &&
        !mentions(line.label, "period", "total") &&
        !/^(?:q\d|(?:19|20)\d\d)$/i.test(productKey(line.label)),
    )
    .map((series) => ({
      series,
      key: productKey(withoutUnits(series.line.label)),
      label: series.view.area(spanOf(series.line.index), spanOf(at ?? 0)),
    }));
  // Milk in cases and milk in pallets must not be added up.
  const counts = new Map<string, number>();
  for (const { key } of lines) counts.set(key, (counts.get(key) ?? 0) + 1);
  return at === undefined ? [] : lines.filter(({ key }) => key !== "" && counts.get(key) === 1);
}

export function addProducts(context: Context): void {
  const { survey, roles } = context;
  const seriesOf = (range: RoleRange): Series | undefined =>
    survey.series.find(
      ({ area, view }) =>
        overlap(area, range.area) &&
        (range.area.rows * range.area.columns === 1 || view.turned === (range.area.columns === 1)),
    );
  for (const range of roles.filter(({ role, place }) => PLACE_ROLES.includes(role) && place)) {
    const names = seriesOf(range)?.names.find(
      ({ heading, area }) => headsProducts(heading) && !sameArea(area, range.place),
    );
    const list = survey.lists.find(({ area }) => overlap(area, range.area));
    const product = list ? roles.find(({ area }) => overlap(area, list.area))?.product : names?.area;
    if (product) roles[roles.indexOf(range)] = { ...range, product };
  }

  const linesBeside = (range: RoleRange | undefined): ProductLine[] => {
    const series = range && !range.product && seriesOf(range);
    return series
      ? productLines(survey, series.table, series.direction).filter(
          (line) =>
            !context.places.all.has(keyOf(line.series.line)) &&
            !roles.some(({ role, area }) => ROUTE_ROLES.includes(role) && overlap(area, line.series.area)),
        )
      : [];
  };
  const demand = roles.find(({ role }) => role === "demand");
  const demands = linesBeside(demand);
  if (demands.length < 2) return;
  const products = new Map(demands.map(({ key, label }) => [key, label]));
  const namesMost = (keys: string[]): boolean => keys.filter((key) => products.has(key)).length > 1;
  const supply = roles.find(({ role }) => role === "supply" || role === "capacity");
  const supplies = linesBeside(supply).filter(({ key }) => products.has(key));
  const costs = costsByProduct(context, products);
  const [first] = roles;
  const listed = first.product
    ? survey.grids
        .filter(({ sheet }) => sheet === first.area.sheet)
        .flatMap((grid) => valuesIn(grid, first.product!).flat())
    : [];
  const named = new Set([
    ...supplies.map(({ key }) => key),
    ...costs.map(({ key }) => key),
    ...listed.map((value) => productKey(labelOf(value))),
  ]);
  if (!namesMost([...named])) return;

  const spread = (range: RoleRange, lines: ProductLine[]): void => {
    const inLine = ({ area, view }: Series): Area =>
      view.turned ? { ...range.area, left: area.left } : { ...range.area, top: area.top };
    const isOneOfThem = lines.some(({ series }) => overlap(series.area, range.area));
    const parts = lines.map(({ series, label }) => ({ ...range, area: inLine(series), product: label }));
    roles.splice(
      roles.indexOf(range),
      1,
      ...parts,
      ...(isOneOfThem || range === demand ? [] : [{ ...range, role: "limit" as const }]),
    );
    if (!isOneOfThem || range === demand) return;
    const total = survey.series.find(
      (series) =>
        series.table === lines[0].series.table &&
        series.direction === lines[0].series.direction &&
        isCapacity(series) &&
        !isTaken(context, series.area),
    );
    if (total) roles.push({ ...range, role: "limit", area: inLine(total) });
  };
  spread(
    demand!,
    demands.filter(({ key }) => named.has(key) || demands.every(({ series }) => isUnknownLine(series))),
  );
  if (supplies.length > 1) spread(supply!, supplies);
  if (costs.length > 1) roles.splice(0, 1, ...costs.map(({ range }) => range));
}

/** A column or a matrix of costs for each product, with the product in its heading. */
function costsByProduct(
  { survey, candidate, isFree }: Context,
  products: Map<string, Area>,
): { key: string; range: RoleRange }[] {
  const [leg] = candidate.legs;
  if (candidate.legs.length > 1 || leg.range.role !== "costs") return [];
  const { list, range: own } = leg;
  const offers = list
    ? numberColumns(list).map(({ index, label }) => ({
        headings: [label],
        range: { ...own, area: columnOf(list, index) },
      }))
    : survey.matrices
        .filter((matrix) => isFree(matrix.table.area) && isAbout(matrix, leg) && !looksAtLeast(matrix, "likely a plan"))
        .map((matrix) => ({ headings: matrix.table.titles, range: alignedWith(matrixLeg(matrix), [leg])?.range }));
  return [...products].flatMap(([key, product]) => {
    const range = offers.find(({ headings }) => headings.some((text) => productKey(withoutUnits(text)) === key))?.range;
    return range ? [{ key, range: { ...range, product } }] : [];
  });
}
