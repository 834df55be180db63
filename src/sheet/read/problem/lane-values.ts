/** Joins the other numbers about routes to the lanes: limits, parts of the cost, shipments and today's amounts. */
import { sum } from "../../../core/decimals";
import { closestName } from "../../../core/names";
import { type Area, distance } from "../../cells";
import { CellReader, scaled } from "../cells/cell-reader";
import { cellAlong, headingAt, isBlank, lengthOf, sameArea } from "../cells/source";
import { productKey } from "../cells/words";
import type { Unmatched } from "../faults";
import { best } from "../roles/evidence";
import { type Role, type RoleRange, withRole } from "../roles/roles";
import { isUsed } from "../tables/matrix";
import { ENDS, Lanes, type Stretch, listedRoutes, productsAlong } from "./lanes";
import { type Lineup, locate } from "./line-up";
import { unmatchedFault } from "./names";

/** The cell of a range that belongs to a lane, if any does. */
export type CellFor = (lane: number) => Area | undefined;

export interface LaneValues {
  /** With the rate, and every part added. */
  costs: (number | null)[];
  /** Where there is more than one. */
  parts?: { title: string; unitCosts: number[] }[];
  minima?: (number | null)[];
  maxima?: (number | null)[];
  current?: number[];
  /** The cells that each role's numbers come from. */
  cells: Partial<Record<Role, CellFor[]>>;
}

export function readLaneValues(reader: CellReader, lanes: Lanes): LaneValues {
  const { layout, options } = reader;
  const cells: LaneValues["cells"] = {};
  const all = <Value>(role: Role, valueOf: (cell: Area, about: string) => Value): (Value | undefined)[][] =>
    withRole(layout, role).map((range) => {
      const cellFor = joinRoutes(reader, lanes, range);
      (cells[role] ??= []).push(cellFor);
      return lanes.costs.map((_, lane) => {
        const cell = cellFor(lane);
        const value = cell && valueOf(cell, lanes.title(lane));
        return typeof value === "number" ? (scaled(value, range.scale) as Value) : value;
      });
    });
  const tightest = (role: Role, pick: typeof Math.min): (number | null)[] | undefined => {
    const [first, ...rest] = all(role, (cell, about) => reader.limit(cell, about));
    const tighter = (a: number | null, b?: number | null): number | null =>
      a === null || b == null ? (a ?? b ?? null) : pick(a, b);
    return first?.map((limit, lane) =>
      rest.reduce<number | null>((so, limits) => tighter(so, limits[lane]), limit ?? null),
    );
  };

  const rates = all("rate", (cell, about) => reader.figure(cell, about));
  const rateOf = (lane: number): number => options.rate ?? rates.find((each) => each[lane] !== undefined)?.[lane] ?? 1;
  const closed = all("routeStatus", (cell) => reader.status(cell, "route") === "closed");
  const isPlain = options.rate === undefined && rates.length + closed.length === 0;
  const freight = isPlain
    ? lanes.costs
    : lanes.costs.map((cost, lane) =>
        cost === null || closed.some((each) => each[lane]) ? null : scaled(cost, rateOf(lane)),
      );

  const partIn = (cell: Area, about: string): number | null => reader.costPart(cell, about);
  const added = [
    ...all("costPart", partIn),
    ...all("surcharge", partIn).map((shares) =>
      shares.map((share, lane) => share && scaled(freight[lane] ?? 0, share)),
    ),
  ];
  const parts = [...withRole(layout, "costPart"), ...withRole(layout, "surcharge")].map(({ area }, at) => ({
    title: headingAt(reader.source, area) || "Other costs",
    unitCosts: added[at].map((cost) => cost ?? 0),
  }));
  if (options.fee) parts.push({ title: "Fee", unitCosts: freight.map(() => options.fee!) });
  const current = all("current", (cell, about) => reader.netAmount(cell, about));
  return {
    costs:
      parts.length === 0
        ? freight
        : freight.map((cost, lane) =>
            cost === null || added.some((each) => each[lane] === null)
              ? null
              : sum([cost, ...parts.map(({ unitCosts }) => unitCosts[lane])]),
          ),
    parts:
      parts.length === 0 ? undefined : [{ title: "Freight", unitCosts: freight.map((cost) => cost ?? 0) }, ...parts],
    minima: tightest("minima", Math.max),
    maxima: tightest("maxima", Math.min),
    current: current[0]?.map((_, lane) => sum(current.map((amounts) => amounts[lane] ?? 0))),
    cells,
  };
}

export function joinRoutes(reader: CellReader, lanes: Lanes, range: RoleRange): CellFor {
  const { area } = range;
  if (range.from && range.to) return byListedNames(reader, lanes, range);
  const lists = lanes.stretches.filter(({ rows }) => rows);
  const isInLine = ({ range: { area: costs } }: Stretch): boolean =>
    costs.sheet === area.sheet && costs.top === area.top && costs.rows === area.rows;
  const beside = area.columns === 1 ? best(lists.filter(isInLine), (list) => -distance(list.range.area, area)) : [];
  if (beside.length === 0 && area.rows * area.columns === 1) return () => area;
  const list = beside[0] ?? (Math.min(area.rows, area.columns) === 1 ? lists[0] : undefined);
  if (list) {
    const length = lengthOf(list.range.area);
    if (lengthOf(area) !== length)
      throw reader.fault(area, `should be one column with a cell for each of the list's ${length} rows.`);
    // A list with a column of costs for each product has several stretches over the same rows.
    const over = lists.filter((each) => sameArea(each.range.from, list.range.from));
    return (lane) => {
      const stretch = over.find(({ first, count }) => lane >= first && lane < first + count);
      return stretch && cellAlong(area, stretch.rows![lane - stretch.first]);
    };
  }
  const [stretch, ...others] = lanes.stretches;
  const [sources, destinations] = ENDS.map((end): Lineup => {
    const side = others.length === 0 && !stretch.range.product ? stretch.sides?.[end] : undefined;
    return { names: (side?.ends ?? lanes.ends[end]).map(({ name }) => name), inCosts: side };
  });
  const cellFor = locate(
    reader,
    area,
    sources,
    destinations,
    stretch.range.shape === "turned",
    range.role === "plan" || range.role === "current" ? SPARE_LINES : 0,
  );
  return (lane) => cellFor(lanes.from[lane], lanes.to[lane]);
}

/** A dummy, sums, signs and amounts may follow shipments. */
export const SPARE_LINES = 4;

/** From a list of its own, which may name only some of the routes. */
function byListedNames(reader: CellReader, lanes: Lanes, range: RoleRange): CellFor {
  const productAt = productsAlong(reader, range);
  const keyOf = (from: number, to: number, product?: string): string =>
    `${from} ${to} ${range.product ? productKey(product ?? "") : ""}`;
  const rows = new Map<string, number>();
  const unmatched: Unmatched[] = [];
  for (const route of listedRoutes(reader, range)) {
    const cell = cellAlong(range.area, route.row);
    const [from, to] = ENDS.map((end) => lanes.find(end, lanes.spellings.keyOf(route[end])));
    if (isBlank(reader.source.value(cell))) continue;
    for (const end of ENDS.filter((_, at) => ![from, to][at])) {
      const suggestion = closestName(
        route[end],
        lanes.ends[end].map(({ name }) => name),
      );
      unmatched.push({ name: route[end], cell: cellAlong(range[end]!, route.row), lack: "has no costs", suggestion });
    }
    if (!from || !to) continue;
    const key = keyOf(from.index, to.index, productAt(route.row));
    if (rows.has(key))
      throw reader.fault(cell, `is the second for ${route.from} to ${route.to}. List each route once.`);
    rows.set(key, route.row);
  }
  if (unmatched.length > 0) throw unmatchedFault(reader, unmatched);

  const keys = lanes.from.map((from, lane) => keyOf(from, lanes.to[lane], lanes.products[lane]));
  const known = new Set(keys);
  const needsRoute = range.role === "minima" || range.role === "current";
  const [, orphan] =
    [...rows].find(
      ([key, row]) => needsRoute && !known.has(key) && isUsed(reader.source.value(cellAlong(range.area, row))),
    ) ?? [];
  if (orphan !== undefined)
    throw reader.fault(
      cellAlong(range.area, orphan),
      "is for a route that has no cost. List that route, or take this line out.",
    );
  return (lane) => (rows.has(keys[lane]) ? cellAlong(range.area, rows.get(keys[lane])!) : undefined);
}
