/** Reads a problem's products, and gives each route its cost for each. */
import { sum } from "../../../core/decimals";
import { didYouMean, quoted } from "../../../core/names";
import type { Route } from "../../../core/network/network";
import { CellReader, scaled } from "../cells/cell-reader";
import { productKey, productName } from "../cells/words";
import { type Role, withRole } from "../roles/roles";
import { Lanes } from "./lanes";
import { type Site, factsOf } from "./places";

/** The name of each product, by its key. */
export type Products = Map<string, string>;

const keysIn = (labels: readonly (string | undefined)[]): Set<string> =>
  new Set([...new Set(labels)].flatMap((label) => (label ? productKey(label) : [])));

const productsIn = (sites: Site[], ...roles: Role[]): (string | undefined)[] =>
  sites.flatMap((site) => factsOf(site, ...roles).map(({ product }) => product));

/** Orders for several products are one demand, unless the supply or the costs tell the products apart too. */
export function hasProducts(lanes: Lanes, sites: Site[]): boolean {
  const carried = keysIn(Object.values(lanes.products));
  const wanted = keysIn(productsIn(sites, "demand", "net"));
  const offered = keysIn(productsIn(sites, "supply", "capacity", "net", "unitCost"));
  if (carried.size > 1 || (wanted.size > 1 && offered.size > 0)) return true;
  // Costs for bolts are not for nuts as well, and a stock of nuts meets no demand for bolts.
  const isSeveral = wanted.size > 1 || offered.size > 1;
  return isSeveral && [...wanted].some((key) => carried.has(key) || offered.has(key));
}

export function productsOf(reader: CellReader, lanes: Lanes, sites: Site[]): Products {
  const unsaid = sites.flatMap((site) => factsOf(site, "demand", "net")).find(({ product }) => !product);
  if (unsaid)
    throw reader.fault(
      unsaid.range.area,
      'does not say which product each amount is for, as the costs do. Add a column headed "Product".',
    );
  const products: Products = new Map();
  for (const label of productsIn(sites, "demand", "net")) {
    const key = productKey(label!);
    if (!products.has(key)) products.set(key, productName(label!));
  }
  for (const [what, labels] of [
    ["supply", productsIn(sites, "supply", "capacity", "net")],
    ["costs", [...lanes.products]],
  ] as const) {
    const known = keysIn(labels);
    const lacking = labels.length > 0 && [...labels].every(Boolean) && [...products].find(([key]) => !known.has(key));
    if (!lacking) continue;
    const hint = didYouMean(lacking[1], new Set(labels as string[]));
    throw reader.fault(
      withRole(reader.layout, "demand", "net")[0].area,
      `has a demand for ${quoted(lacking[1])}, which has no ${what}.${hint}`,
    );
  }
  return products;
}

/** Lanes between the same places, one for each product, are one route and share its limits. */
export function routesByProduct(
  reader: CellReader,
  lanes: Lanes,
  kept: number[],
  routeOf: (lane: number) => Route,
  products: Products,
  startOf: (lane: number) => Site,
): { routes: Route[]; lanesOf: number[][] } {
  const [routes, lanesOf]: [Route[], number[][]] = [[], []];
  const latest = new Map<string, number>();
  for (const lane of kept) {
    const route = routeOf(lane);
    const own = lanes.products[lane] && productKey(lanes.products[lane]);
    const making = factsOf(startOf(lane), "unitCost").filter(({ product }) => product);
    const costs = [...products]
      .filter(([key]) => !own || key === own)
      .map(([key, name]): [string, number | null] => {
        const extra = making
          .filter(({ product }) => productKey(product!) === key)
          .map(({ cell, range }) => scaled(reader.netAmount(cell, route.from), range.scale));
        return [name, route.cost === null ? null : sum([route.cost, ...extra])];
      });
    const pair = `${route.from}\n${route.to}`;
    const earlier = own ? routes[latest.get(pair) ?? -1] : undefined;
    if (earlier?.costByProduct && !costs.some(([name]) => Object.hasOwn(earlier.costByProduct!, name))) {
      if (earlier.min !== route.min || earlier.max !== route.max)
        throw reader.fault(
          lanes.cellOf(lane)!,
          `is on a route whose limits differ from product to product. A route's limits are over all products: put such a rule in a Solver model.`,
        );
      earlier.costByProduct = { ...earlier.costByProduct, ...Object.fromEntries(costs) };
      lanesOf[latest.get(pair)!].push(lane);
      continue;
    }
    latest.set(pair, routes.length);
    routes.push(own || making.length > 0 ? { ...route, costByProduct: Object.fromEntries(costs) } : route);
    lanesOf.push([lane]);
  }
  return { routes, lanesOf };
}
