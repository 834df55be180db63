/** The last stage of reading: the problem that a list of roles describes. The pane, the functions and the command all come here. */
import { InputError } from "../../../core/errors";
import { listed } from "../../../core/names";
import type { Area } from "../../cells";
import { CellReader } from "../cells/cell-reader";
import { Source, capital, cellOf } from "../cells/source";
import type { ReadOptions, Reading } from "../reading";
import { placing } from "../roles/ranges";
import { AMOUNT_ROLES, type Layout, type Role, homeOf, withRole } from "../roles/roles";
import { asNetwork } from "./as-network";
import { asTable, isDense, isPlain } from "./as-table";
import { addDistances, coordinatesOf } from "./distances";
import { joinPlaces } from "./entries";
import { readLaneValues } from "./lane-values";
import { readLanes } from "./lanes";
import { sitesOf } from "./places";

export function interpret(source: Source, layout: Layout, options: ReadOptions): Reading {
  const reader = new CellReader(source, layout, options);
  checkSides(layout, options);
  const lanes = readLanes(reader);
  joinPlaces(reader, lanes);
  if (lanes.stretches.length === 0) addDistances(reader, lanes);
  const sites = sitesOf(reader, lanes);
  const values = readLaneValues(reader, lanes);
  const isTable = isPlain(reader, lanes, sites, values);
  const found =
    isTable && isDense(reader, lanes)
      ? asTable(reader, lanes, sites, values)
      : asNetwork(reader, lanes, sites, values, isTable);

  const [amounts] = withRole(layout, ...AMOUNT_ROLES);
  const hasCosts = layout.roles[0].role === "costs";
  const located =
    withRole(layout, "latitude").length > 0
      ? sites.map((site) => ({ name: site.name, at: coordinatesOf(reader, site) }))
      : undefined;
  return {
    ...found,
    ...placing(layout),
    source,
    summary: summaryOf(source, layout),
    notices: reader.notices(),
    formats: {
      cost: hasCosts && options.rate === undefined ? formatOf(source, homeOf(layout)) : undefined,
      amount: amounts && formatOf(source, amounts.area),
    },
    ...(located && { coordinates: new Map(located.flatMap(({ name, at }) => (at ? [[name, at]] : []))) }),
  };
}

function checkSides(layout: Layout, { choosesSites }: ReadOptions): void {
  const has = (...roles: Role[]): boolean => withRole(layout, "net", ...roles).length > 0;
  const lacking = !has("demand")
    ? "demand"
    : has("supply", "capacity", "fixedCost", "open") || choosesSites
      ? undefined
      : "supply";
  if (lacking && !layout.assignment) throw new InputError(`The ${lacking} is missing. Give both supply and demand.`);
}

/** What a summary calls each role that it names. */
const SUMMARISED: Partial<Record<Role, string>> = {
  costs: "costs",
  latitude: "coordinates",
  supply: "supply",
  capacity: "capacity",
  net: "supply and demand",
  demand: "demand",
  minima: "minima",
  maxima: "maxima",
  shortage: "shortage",
  surplus: "surplus",
  costPart: "added costs",
  surcharge: "surcharge",
  rate: "rate",
  limit: "throughput",
  unitCost: "unit costs",
  arrivalCost: "costs on arrival",
  price: "prices",
  fixedCost: "fixed costs",
  status: "site statuses",
  routeStatus: "route statuses",
  open: "sites to open",
};

function summaryOf(source: Source, layout: Layout): string {
  const [first] = layout.roles;
  const named = Object.entries(SUMMARISED).flatMap(([role, title]) => {
    const ranges = role === "latitude" && first.role !== role ? [] : withRole(layout, role as Role);
    const addresses = ranges.map((range) => source.name(range.area, range === first ? "" : first.area.sheet));
    return ranges.length > 0 ? `${title} ${listed(addresses)}` : [];
  });
  const remark = layout.assignment
    ? ", as an assignment problem"
    : first.shape === "turned"
      ? ", destinations as rows"
      : "";
  return capital(named.join(", ")) + remark;
}

/** The format of the first number in an area's first rows and columns. */
function formatOf(source: Source, area: Area): string | undefined {
  for (let row = 0; row < Math.min(area.rows, 3); row++) {
    for (let column = 0; column < Math.min(area.columns, 3); column++) {
      const cell = cellOf(area, row, column);
      if (typeof source.value(cell) === "number") return source.format(cell) === "@" ? undefined : source.format(cell);
    }
  }
  return undefined;
}
