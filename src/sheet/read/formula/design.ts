/** Reads the two headed lists of TP.DESIGN. Their headings give every role, and a heading that gives none is refused. */
import { InputError } from "../../../core/errors";
import { quoted } from "../../../core/names";
import { type Area, type CellValue, type Grid, rect } from "../../cells";
import { kindOf, labelOf } from "../cells/kinds";
import { Source, sameArea } from "../cells/source";
import { headsSingleSource, holdsStatus } from "../cells/status";
import { saysPerCent } from "../cells/units";
import { headingOf, headsNames, headsNumbering, headsProducts, isCostHeading, mentions } from "../cells/words";
import { interpret } from "../problem/interpret";
import { levelOf } from "../problem/left-over/index";
import type { NetworkReading, ReadOptions } from "../reading";
import { best } from "../roles/evidence";
import { factRole, isRate, routeRole } from "../roles/headings";
import { isMeasure } from "../roles/looks";
import { type Role, type RoleRange, areasOf } from "../roles/roles";
import { holdsNames } from "../tables/picked-labels";
import { areaOf, gridOf, isNothing, wholeOf } from "./blanks";

export function readDesignArguments(
  routes: CellValue[][],
  places: CellValue[][],
  options: ReadOptions,
): NetworkReading {
  const grids = [gridOf("routes", routes), gridOf("places", places)];
  const source = new Source(grids, true);
  const roles = [...routeRanges(source, grids[0], options), ...placeRanges(source, grids[1])];
  const columns = grids.flatMap(columnsOf);
  const unused = columns.find(
    ({ area, heading }) =>
      levelOf(heading) !== "note" &&
      !holdsNames(source, area) &&
      !source.line(area).every(isNothing) &&
      !roles.some((range) => areasOf(range).some((own) => sameArea(own, area))),
  );
  if (unused) {
    const known =
      unused.area.sheet === "routes"
        ? "From, To, Cost, Min, Max, Product or Toll"
        : "Supply, Demand, Limit, Unit cost, Price, Fixed cost, Shortage cost, Surplus cost or Product";
    throw new InputError(
      `The ${unused.area.sheet} argument has a column headed ${quoted(unused.heading)}. Head it ${known}, or leave it out.`,
    );
  }
  const share = columns.find(
    ({ area, heading }) => saysPerCent(heading) && roles.slice(1).some((range) => sameArea(range.area, area)),
  );
  if (share) throw new InputError(`The column ${quoted(share.heading)} is in per cent. Give it in money, or in units.`);
  const passing = options.passing ?? "relay";
  return interpret(source, { roles }, { ...options, passing }) as NetworkReading;
}

interface Column {
  area: Area;
  heading: string;
}

function columnsOf(grid: Grid): Column[] {
  const { rows, columns } = { ...wholeOf(grid), rows: areaOf(grid, isNothing).rows };
  if (
    rows < 2 ||
    kindOf(grid.values[0][0]) !== "text" ||
    grid.values[0].some((value) => kindOf(value) === "number" && value !== 0)
  )
    throw new InputError(`The ${grid.sheet} argument needs a row of headings, and its ${grid.sheet} under them.`);
  return Array.from({ length: columns }, (_, left) => ({
    area: { sheet: grid.sheet, ...rect(1, left, rows - 1) },
    heading: labelOf(grid.values[0][left] || null),
  }));
}

function routeRanges(source: Source, grid: Grid, options: ReadOptions): RoleRange[] {
  const columns = columnsOf(grid);
  const product = columns.find(({ heading }) => headsProducts(heading))?.area;
  const ends = columns.filter(
    ({ heading, area }) =>
      area !== product && (headsNames(heading) ? !headsNumbering(heading) : holdsNames(source, area)),
  );
  const from =
    ends.find(({ heading }) => mentions(heading, "from")) ?? ends.find(({ heading }) => !mentions(heading, "to"));
  const to = ends.find((each) => each !== from && mentions(each.heading, "to")) ?? ends.find((each) => each !== from);
  const named = columns.filter(({ heading }) => isCostHeading(heading) && !isRate(heading));
  const costs = best(
    named,
    ({ heading }) =>
      isMeasure(heading) === (options.rate !== undefined || columns.some((each) => isRate(each.heading))),
  );
  if (!from || !to || costs.length === 0)
    throw new InputError("The routes argument needs columns headed From, To and Cost.");
  if (costs.length > 1)
    throw new InputError("The routes have more than one column of costs. Give a range with only the one to use.");
  const rest = columns.flatMap(({ area, heading }): RoleRange[] => {
    const role = isRate(heading)
      ? "rate"
      : holdsStatus(source.line(area), heading)
        ? "routeStatus"
        : routeRole(heading);
    return role && role !== "plan" ? [{ role, area, evidence: "user" }] : [];
  });
  return [
    { role: "costs", area: costs[0].area, evidence: "user", shape: "list", from: from.area, to: to.area, product },
    ...rest,
  ];
}

function placeRanges(source: Source, grid: Grid): RoleRange[] {
  const columns = columnsOf(grid);
  const product = columns.find(({ heading }) => headsProducts(heading))?.area;
  const [names, ...rest] = columns.filter(({ area }) => area !== product);
  const hasSupply = rest.some(({ heading }) => headingOf(heading) === "supply" && !mentions(heading, "capacity"));
  const roleOf = ({ heading, area }: Column): Role | undefined => {
    const side = headingOf(heading);
    if (side === "supply") return !mentions(heading, "capacity") ? side : hasSupply ? "limit" : "capacity";
    if (side === "demand" || side === "net") return side;
    if (headsSingleSource(heading)) return "singleSource";
    if (holdsStatus(source.line(area), heading)) return "status";
    const isAtDestination =
      mentions(heading, "shortage", "penalty", "price", "selling", "profit") && !mentions(heading, "part", "surplus");
    const fact = factRole(heading, isAtDestination ? "destination" : "source");
    return (
      fact ??
      (mentions(heading, "max") && !mentions(heading, "cost")
        ? "limit"
        : mentions(heading, "amount")
          ? "net"
          : undefined)
    );
  };
  const ranges = rest.flatMap((column): RoleRange[] => {
    const role = roleOf(column);
    return role ? [{ role, area: column.area, evidence: "user", place: names.area, product }] : [];
  });
  if (ranges.some(({ role }) => role === "demand" || role === "net")) return ranges;
  throw new InputError("The places argument needs a column of names, then columns headed Supply and Demand.");
}
