/** Reads each place of a network: its amounts, limits, costs and sizes. */
import { sum } from "../../../core/decimals";
import { listed, nameKey } from "../../../core/names";
import type { Place } from "../../../core/network/network";
import { CellReader, scaled } from "../cells/cell-reader";
import { capital, isBlank, sameArea } from "../cells/source";
import { isTicked } from "../cells/status";
import { isDummyName, productKey } from "../cells/words";
import { question, using, warning } from "../notices";
import { withRole } from "../roles/roles";
import { isUsed } from "../tables/matrix";
import { amountIn, chargesOf, costIn, netAmounts, oneValue } from "./amounts";
import { withoutUndefined } from "./as-table";
import type { Entry } from "./lanes";
import { type Site, areUnlimited, factsOf, isHub } from "./places";
import type { Products } from "./products";

export function nodesOf(reader: CellReader, sites: Site[], products?: Products): Place[] {
  const { layout } = reader;
  const nets = netAmounts(reader, sites);
  const names = distinctNames(sites);
  const unlimited = areUnlimited(reader, sites);
  const nodes = sites.map((site, at) => ({
    name: names[at],
    ...amountsOf(reader, site, nets, unlimited, products),
    ...costsOf(reader, site, products),
  }));

  for (const [role, field, side] of [
    ["shortage", "shortageCost", "end"],
    ["surplus", "surplusCost", "start"],
  ] as const) {
    const charged = sites.flatMap((site, at) =>
      site[side] && (!isHub(site) || factsOf(site, role).length > 0) ? [at] : [],
    );
    chargesOf(
      reader,
      charged.map((at) => sites[at]),
      role,
    )?.forEach((charge, line) => (nodes[charged[line]][field] = charge));
  }
  for (const role of ["price", "unitCost"] as const) {
    const priced = sites.filter((site) => factsOf(site, role).length > 0);
    const lacking = sites.filter(
      (site) =>
        !priced.includes(site) &&
        !isDummyName(site.name) &&
        priced.some((other) => !site.start === !other.start && !site.end === !other.end),
    );
    const [{ area } = { area: undefined }] = withRole(layout, role);
    if (area && lacking.length > 0 && priced.length < sites.length)
      reader.remark(
        warning(
          `${capital(reader.name(area))} has nothing for ${listed(lacking.map(({ name }) => name))}, so it is 0 there.`,
          area,
        ),
      );
  }
  askAboutHubSupply(reader, sites);
  return nodes.map(withoutUndefined);
}

/** A network knows its places by name alone, so plant 1 and customer 1 must be told apart. */
function distinctNames(sites: Site[]): string[] {
  const taken = new Set<string>();
  return sites.map(({ name, start }) => {
    let free = name;
    for (let copy = 1; taken.has(nameKey(free)); copy++)
      free = `${name} (${copy === 1 && !start ? "destination" : copy + 1})`;
    taken.add(nameKey(free));
    return free;
  });
}

type Amounts = Pick<Place, "supply" | "supplyByProduct" | "limit" | "sizes" | "fixedCost">;

function amountsOf(
  reader: CellReader,
  site: Site,
  nets: Map<Entry, number>,
  unlimited: boolean,
  products?: Products,
): Amounts {
  const { layout, source } = reader;
  const isThroughput = ({ range }: Entry): boolean =>
    range.role === "limit" ||
    (range.role === "capacity" &&
      (isHub(site) || factsOf(site, "supply").some(({ cell }) => !isBlank(source.value(cell)))));
  const offered = factsOf(site, "supply", "capacity", "limit").filter(
    ({ cell, range }) => !(isThroughput({ cell, range }) && isBlank(source.value(cell))),
  );
  const fixed = factsOf(site, "fixedCost").filter(({ cell }) => !isBlank(source.value(cell)));
  const moneyIn = ({ cell, range }: Entry): number => scaled(reader.netAmount(cell, site.name), range.scale);
  const limitIn = ({ cell, range }: Entry): number => scaled(reader.limit(cell, site.name) ?? Infinity, range.scale);

  const sized = offered.filter(({ cell }) => !isBlank(source.value(cell)));
  // A supply and a throughput, beside rent and wages, are not two sizes.
  const hasSizes =
    fixed.length > 1 &&
    sized.length === fixed.length &&
    sized.every(({ range, product }) => !product && range.role === sized[0].range.role);
  const sizes = hasSizes
    ? sized.map((entry, at) => ({ limit: limitIn(entry), fixedCost: moneyIn(fixed[at]) }))
    : undefined;
  const [limits, supplies] = hasSizes
    ? [[], []]
    : [offered.filter(isThroughput), offered.filter((entry) => !isThroughput(entry))];
  const byProduct = limits.find(({ product }) => product && products);
  if (byProduct)
    throw reader.fault(
      byProduct.cell,
      `limits what ${site.name} may pass of one product. A limit must be over all products: put such a rule in a Solver model.`,
    );

  const isSource = !!site.start?.routed && !isHub(site);
  const isUnlimited = isSource && (hasSizes || unlimited || (supplies.length === 0 && limits.length > 0));
  const netOf = (mine: (entry: Entry) => boolean): number => {
    const [has, needs] = [supplies.filter(mine), factsOf(site, "demand").filter(mine)];
    if (layout.assignment && has.length + needs.length === 0) return site.start ? 1 : -1;
    const supply = isUnlimited ? Infinity : amountIn(reader, site, has, "supply");
    const rest = [
      -amountIn(reader, site, needs, "demand"),
      ...factsOf(site, "net")
        .filter(mine)
        .map((entry) => nets.get(entry)!),
    ];
    return supply === Infinity ? supply : sum([supply, ...rest]) + 0;
  };
  // A supply with no product is for all of them together.
  const shared = products ? supplies.filter(({ product }) => !product) : [];
  const limit = Math.min(...[...limits, ...shared].map(limitIn));
  const isOf = (key: string) => (entry: Entry) => entry.product === undefined || productKey(entry.product) === key;
  return {
    supply: products ? 0 : netOf(() => true),
    supplyByProduct: products && Object.fromEntries([...products].map(([key, name]) => [name, netOf(isOf(key))])),
    limit: limit === Infinity ? undefined : limit,
    sizes,
    fixedCost: hasSizes ? undefined : costIn(reader, site, "fixedCost", fixed),
  };
}

function costsOf(reader: CellReader, site: Site, products?: Products): Partial<Place> {
  const { source, layout, options } = reader;
  const status = oneValue(reader, site, "status", (cell) => reader.status(cell, "site"));
  const isCandidate =
    withRole(layout, "fixedCost").length > 0
      ? factsOf(site, "fixedCost").some(({ cell }) => !isBlank(source.value(cell)))
      : !isHub(site) && (!!options.choosesSites || withRole(layout, "open").length > 0);
  // Where there are products, the cost of making one goes on its routes instead.
  const making = factsOf(site, "unitCost").filter(({ product }) => !product || !products);
  return withoutUndefined({
    unitCost: costIn(reader, site, "unitCost", making),
    price: oneValue(reader, site, "price", (cell) => reader.netAmount(cell, site.name)),
    status: isCandidate && status !== "free" ? status : undefined,
    limit: status === "closed" && !isCandidate ? 0 : undefined,
    singleSource: oneValue(reader, site, "singleSource", (cell) => isTicked(source.value(cell))) || undefined,
  });
}

/** Sheets often write "Supply" for what a depot can pass on. Read as a supply, it would make goods from nowhere. */
function askAboutHubSupply(reader: CellReader, sites: Site[]): void {
  for (const range of withRole(reader.layout, "supply")) {
    const stocked = sites.filter((site) =>
      factsOf(site, "supply").some(
        (entry) => sameArea(entry.range.area, range.area) && isUsed(reader.source.value(entry.cell)),
      ),
    );
    const hasOtherSources = sites.some((site) => site.start?.routed && !isHub(site));
    const isEveryHub = stocked.length > 0 && stocked.every(isHub) && hasOtherSources;
    if (!isEveryHub || range.evidence === "user") continue;
    const message = `Goods pass through ${listed(stocked.map(({ name }) => name))}. Is ${reader.name(range.area)} the most that may pass, or a supply of their own?`;
    reader.remark(question(message, range.area, [using(range.area, "limit"), using(range.area, "supply")]));
  }
}
