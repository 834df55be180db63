/** Gives lanes and places the general form: a network. */
import { sum } from "../../../core/decimals";
import type { Network, Route } from "../../../core/network/network";
import { type Area, overlap } from "../../cells";
import { CellReader } from "../cells/cell-reader";
import { headingAt } from "../cells/source";
import { boundOnCount } from "../cells/words";
import { warning } from "../notices";
import type { NetworkReading } from "../reading";
import { AMOUNT_ROLES, type Role, homeOf, withRole } from "../roles/roles";
import { labelBefore } from "../tables/figures";
import { View } from "../tables/view";
import { costIn } from "./amounts";
import { hasParallels, inTableOrder, withoutUndefined } from "./as-table";
import { type LaneValues, joinRoutes } from "./lane-values";
import { Lanes, type Stretch } from "./lanes";
import { nodesOf } from "./nodes";
import { type Site, factsOf } from "./places";
import { hasProducts, productsOf, routesByProduct } from "./products";

export type NetworkParts = Pick<
  NetworkReading,
  "kind" | "network" | "listed" | "costParts" | "sides" | "current" | "origins"
>;

export function asNetwork(
  reader: CellReader,
  lanes: Lanes,
  all: Site[],
  values: LaneValues,
  isTable: boolean,
): NetworkParts {
  const { layout } = reader;
  const ordered = inTableOrder(lanes, all);
  const sites = isTable ? [...ordered.filter(({ start }) => start), ...ordered.filter(({ end }) => end)] : ordered;
  if (layout.assignment && hasParallels(lanes) && withRole(layout, ...AMOUNT_ROLES).length === 0)
    throw reader.fault(homeOf(layout), "lists a route twice. Keep one, or add tables of supply and demand.");
  if (lanes.stretches.some(({ rows }) => rows) && hasParallels(lanes))
    reader.remark(
      warning(
        "Some pairs of places are listed more than once. Each row is read as a route of its own.",
        homeOf(layout),
      ),
    );

  const products = hasProducts(lanes, sites) ? productsOf(reader, lanes, sites) : undefined;
  const nodes = nodesOf(reader, sites, products);
  const siteAt = { from: [] as number[], to: [] as number[] };
  sites.forEach(({ start, end }, at) => {
    if (start) siteAt.from[start.index] = at;
    if (end) siteAt.to[end.index] = at;
  });
  const endsOf = (lane: number): [number, number] => [siteAt.from[lanes.from[lane]], siteAt.to[lanes.to[lane]]];

  const { costs, parts } = withArrivalCosts(reader, sites, values, (lane) => endsOf(lane)[1]);
  // A matrix has a cell for every pair of places, whether or not that is a route.
  const isRoute = (lane: number, { rows }: Stretch): boolean =>
    !!rows || ((costs[lane] !== null || !!values.minima?.[lane]) && endsOf(lane)[0] !== endsOf(lane)[1]);
  const kept = lanes.stretches.flatMap((stretch) =>
    Array.from({ length: stretch.count }, (_, step) => stretch.first + step).filter((lane) => isRoute(lane, stretch)),
  );
  const routeOf = (lane: number): Route => {
    const [from, to] = endsOf(lane);
    return withoutUndefined({
      from: nodes[from].name,
      to: nodes[to].name,
      cost: costs[lane],
      min: values.minima?.[lane],
      max: values.maxima?.[lane],
    });
  };
  const { routes, lanesOf } = products
    ? routesByProduct(reader, lanes, kept, routeOf, products, (lane) => sites[endsOf(lane)[0]])
    : { routes: kept.map(routeOf), lanesOf: kept.map((lane) => [lane]) };

  const home = homeOf(layout);
  const listed = new Array<number | null>(home.rows * home.columns).fill(null);
  lanesOf.forEach(([lane], route) => {
    const cell = lanes.cellOf(lane);
    if (cell && overlap(cell, home)) listed[(cell.top - home.top) * home.columns + cell.left - home.left] = route;
  });
  const namesOn = (end: "start" | "end"): string[] => sites.filter((site) => site[end]).map(({ name }) => name);
  const hasPrices = nodes.some(({ price }) => price !== undefined);
  return withoutUndefined({
    kind: "network" as const,
    network: withoutUndefined({
      nodes,
      routes,
      open: openCount(reader),
      goal: hasPrices ? ("max" as const) : undefined,
    }),
    listed,
    costParts: products
      ? undefined
      : parts?.map(({ title, unitCosts }) => ({ title, unitCosts: kept.map((lane) => unitCosts[lane]) })),
    sides: isTable ? { sourceNames: namesOn("start"), destinationNames: namesOn("end") } : undefined,
    current: products ? undefined : values.current && kept.map((lane) => values.current![lane]),
    origins: {
      ofRoute: (route: number, role: Role): Area[] => {
        const [lane] = lanesOf[route];
        if (role === "plan")
          values.cells.plan ??= withRole(layout, role).map((range) => joinRoutes(reader, lanes, range));
        return (
          role === "costs" ? [lanes.cellOf(lane)] : (values.cells[role] ?? []).map((cellFor) => cellFor(lane))
        ).flatMap((cell) => cell ?? []);
      },
      ofPlace: (node: number, role: Role): Area[] => factsOf(sites[node], role).map(({ cell }) => cell),
    },
  });
}

/** A cost for each unit received is a cost of every route into that place. */
function withArrivalCosts(
  reader: CellReader,
  sites: Site[],
  { costs, parts }: LaneValues,
  siteOf: (lane: number) => number,
): Pick<LaneValues, "costs" | "parts"> {
  const ranges = withRole(reader.layout, "arrivalCost");
  if (ranges.length === 0) return { costs, parts };
  const bySite = sites.map((site) => costIn(reader, site, "arrivalCost") ?? 0);
  const title = (ranges.length === 1 && headingAt(reader.source, ranges[0].area)) || "Costs on arrival";
  const unitCosts = costs.map((_, lane) => bySite[siteOf(lane)]);
  const freight = [{ title: "Freight", unitCosts: costs.map((cost) => cost ?? 0) }];
  return {
    costs: costs.map((cost, lane) => (cost === null ? null : sum([cost, unitCosts[lane]]))),
    parts: [...(parts ?? freight), { title, unitCosts }],
  };
}

function openCount(reader: CellReader): Network["open"] {
  const open: NonNullable<Network["open"]> = {};
  for (const { area } of withRole(reader.layout, "open")) {
    const count = reader.amount(area, "number", "sites to open");
    const before = labelBefore(new View(reader.source.grid(area.sheet)), area.top, area.left);
    const bound = boundOnCount(before || headingAt(reader.source, area));
    for (const end of bound ? [bound] : (["min", "max"] as const)) {
      if ((open[end] ??= count) !== count)
        throw reader.fault(area, "is a second number of sites to open. Keep one, or label them Min and Max.");
    }
  }
  return Object.keys(open).length > 0 ? open : undefined;
}
