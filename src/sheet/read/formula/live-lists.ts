/** A network as the two lists of TP.DESIGN, whose numbers are formulas that follow the user's cells. */
import { sum } from "../../../core/decimals";
import { areaAddress } from "../../address";
import { type Area, overlap } from "../../cells";
import type { Content } from "../../report/report";
import { nearly, roughNumber } from "../cells/kinds";
import { isBlank } from "../cells/source";
import type { NetworkReading } from "../reading";
import { type Role, withRole } from "../roles/roles";

const PLACE_COLUMNS: [heading: string, role: Role][] = [
  ["Unit cost", "unitCost"],
  ["Price", "price"],
  ["Fixed cost", "fixedCost"],
  ["Shortage cost", "shortage"],
  ["Surplus cost", "surplus"],
];

export function liveLists(reading: NetworkReading): { routes: Content[][]; places: Content[][] } | { refusal: string } {
  const { network, origins, layout, source } = reading;
  const isBeyond =
    layout.roles[0].role !== "costs" ||
    withRole(layout, "routeStatus", "open").length > 0 ||
    network.nodes.some(({ sizes, supplyByProduct }) => sizes || supplyByProduct);
  if (!origins || isBeyond)
    return {
      refusal:
        "Live formulas cannot follow coordinates, sizes, products or a Solver model. Lay the network out as the two lists of the DESIGN function.",
    };

  let isFollowed = true;
  const termOf = (cell: Area): Term => {
    const scale = layout.roles.find(({ area }) => overlap(area, cell))?.scale ?? 1;
    const value = source.value(cell);
    if (typeof value !== "number" && !isBlank(value)) isFollowed = false;
    return {
      text: areaAddress(cell, "$") + (scale === 1 ? "" : `*${scale}`),
      value: (roughNumber(value) || 0) * scale,
    };
  };
  const added = (cells: Area[]): Term => {
    const terms = cells.map(termOf);
    return { text: terms.map(({ text }) => text).join("+"), value: sum(terms.map(({ value }) => value)) };
  };
  /** A word such as M or "must" stays as it is. */
  const following = (cells: Area[], value: number | null | undefined, word: string | null, sign = ""): Content => {
    if (value == null || !Number.isFinite(value)) return value === undefined && word !== "M" ? null : word;
    const numbers = cells.filter((cell) => !isBlank(source.value(cell)));
    if (numbers.length === 0) return value;
    const term = added(numbers);
    // A price that is repeated on each order counts once, which no sum of its cells gives.
    if (!nearly(Math.abs(term.value), Math.abs(value))) isFollowed = false;
    return { formula: `=${sign}(${term.text})`, result: value };
  };

  const indexOf = new Map(network.nodes.map(({ name }, at) => [name, at]));
  const routes = network.routes.map(({ from, to, cost, min, max }, route): Content[] => {
    const of = (role: Role): Area[] => origins.ofRoute(route, role);
    const limits = [following(of("minima").slice(0, 1), min ?? 0, null), following(of("maxima").slice(0, 1), max, "M")];
    if (of("minima").length > 1 || of("maxima").length > 1) isFollowed = false;
    if (cost === null) return [from, to, "M", ...limits];
    const [base, rate] = [added(of("costs")), of("rate").length > 0 ? added(of("rate")) : undefined];
    const parts = added([...of("costPart"), ...origins.ofPlace(indexOf.get(to)!, "arrivalCost")]);
    const shares = added(of("surcharge"));
    const freight = product([
      base,
      rate,
      shares.text ? { text: `(1+${shares.text})`, value: 1 + shares.value } : undefined,
    ]);
    // A rate or a fee given as an option is in no cell.
    if (!nearly(freight.value + parts.value, cost)) isFollowed = false;
    return [from, to, { formula: `=${[freight.text, parts.text].filter(Boolean).join("+")}`, result: cost }, ...limits];
  });

  const kept = PLACE_COLUMNS.filter(([, role]) => withRole(layout, role).length > 0);
  const hasWords = network.nodes.some(({ status, singleSource }) => status || singleSource);
  const places = network.nodes.map((node, at): Content[] => {
    const of = (...roles: Role[]): Area[] => roles.flatMap((role) => origins.ofPlace(at, role));
    const own = (cells: Area[]): number => sum(cells.map((cell) => roughNumber(source.value(cell)) || 0));
    const isLimit = node.limit !== undefined && of("limit").length === 0;
    const [has, needs, net] = [of("supply", ...(isLimit ? [] : (["capacity"] as const))), of("demand"), of("net")];
    const side = (cells: Area[]): Content =>
      following(cells, Number.isFinite(node.supply) ? added(cells).value : undefined, null);
    const amounts =
      net.length > 0
        ? [Math.max(node.supply, 0), Math.max(-node.supply, 0)].map((amount) =>
            amount === 0 ? 0 : following(net, amount, null, own(net) < 0 ? "-" : ""),
          )
        : node.supply === Infinity
          ? ["unlimited", 0]
          : [side(has), side(needs)];
    const values = {
      unitCost: node.unitCost,
      price: node.price,
      fixedCost: node.fixedCost,
      shortage: node.shortageCost,
      surplus: node.surplusCost,
    };
    const facts = kept.map(([, role]) => following(of(role), values[role as keyof typeof values], "must"));
    const words = hasWords ? [node.status ?? null, node.singleSource ? "yes" : null] : [];
    const limits = of(isLimit ? "capacity" : "limit");
    const isClosed = node.limit === 0 && of("status").length > 0 && own(limits) !== 0;
    const limit = isClosed ? 0 : following(limits, node.limit, "M");
    return [node.name, ...amounts, limit, ...facts, ...words];
  });
  if (!isFollowed)
    return {
      refusal: "Live formulas need every number to be in a cell of its own, as a number and not as text or an option.",
    };
  return {
    routes: [["From", "To", "Cost", "Min", "Max"], ...routes],
    places: [
      [
        "Place",
        "Supply",
        "Demand",
        "Limit",
        ...kept.map(([heading]) => heading),
        ...(hasWords ? ["Status", "Single source"] : []),
      ],
      ...places,
    ],
  };
}

interface Term {
  text: string;
  value: number;
}

const product = (factors: (Term | undefined)[]): Term =>
  factors
    .filter((factor) => factor !== undefined)
    .reduce((a, b) => ({ text: `${a.text}*${b.text}`, value: a.value * b.value }));
