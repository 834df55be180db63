import type { Sensitivity } from "../../core/analysis/sensitivity";
import { counted } from "../../core/checks";
import { signOf, routeName, type Problem } from "../../core/problem";
import { planMatrix } from "../../core/solution";
import { costWord } from "../answer";
import type { TableReading } from "../read/reading";
import { ReportBuilder, STYLES, type Rows } from "./builder";
import { difference, formatNumber } from "./numbers";
import type { Report } from "./report";

type Named = TableReading["problem"];

/** How Solver's report writes "no limit". */
const NO_LIMIT = 1e30;
/** Past this many routes, a sheet lists the used ones and the unused ones nearest to paying. */
const LISTED_ROUTES = 20_000;
const NEAREST_ROUTES = 1_000;

const bounded = (value: number): number => Math.max(-NO_LIMIT, Math.min(NO_LIMIT, value));

export interface Price {
  name: string;
  /** Shipped, or received. */
  moved: number;
  price: number;
  /** Supply, or demand. */
  amount: number;
  increase: number;
  decrease: number;
}

export function pricesOf(problem: Named, found: Sensitivity, side: "sources" | "destinations"): Price[] {
  const { solution } = found;
  const [names, amounts, left, prices, increase, decrease] =
    side === "sources"
      ? ([
          problem.sourceNames,
          problem.supply,
          solution.unshipped,
          found.supplyPrices,
          found.supplyIncrease,
          found.supplyDecrease,
        ] as const)
      : ([
          problem.destinationNames,
          problem.demand,
          solution.unmet,
          found.demandPrices,
          found.demandIncrease,
          found.demandDecrease,
        ] as const);
  return names.map((name, index) => ({
    name,
    moved: difference(amounts[index], left[index]),
    price: prices[index],
    amount: amounts[index],
    increase: increase[index],
    decrease: decrease[index],
  }));
}

export function priceRows(problem: Named, found: Sensitivity, side: "sources" | "destinations"): Rows {
  const [name, moved, amount] =
    side === "sources" ? ["Source", "Shipped", "Supply"] : ["Destination", "Received", "Demand"];
  return [
    [name, moved, "Shadow price", amount, "Allowable increase", "Allowable decrease"],
    ...pricesOf(problem, found, side).map((each) => [
      each.name,
      each.moved,
      bounded(each.price),
      each.amount,
      bounded(each.increase),
      bounded(each.decrease),
    ]),
  ];
}

/** The open routes, in reading order, that are used or whose reduced cost is no further than `reach` from 0. */
export function routeRows(problem: Named, found: Sensitivity, reach = Infinity): Rows {
  const rows: Rows = [
    ["From", "To", "Amount", "Reduced cost", `Unit ${costWord(problem)}`, "Allowable increase", "Allowable decrease"],
  ];
  planMatrix(problem, found.solution).forEach((amounts, from) =>
    amounts.forEach((amount, to) => {
      const [cost, reduced] = [problem.costs[from][to], found.reducedCosts[from][to]];
      if (cost === null || (amount === 0 && Math.abs(reduced) > reach)) return;
      const range = [found.costIncrease[from][to], found.costDecrease[from][to]].map(bounded);
      rows.push([problem.sourceNames[from], problem.destinationNames[to], amount, bounded(reduced), cost, ...range]);
    }),
  );
  return rows;
}

function effectOf(problem: Problem, price: number): string {
  const size = formatNumber(Math.abs(price));
  if (problem.goal === "max") return price > 0 ? `earns ${size} more` : `earns ${size} less`;
  return price < 0 ? `saves ${size}` : `adds ${size} to the total`;
}

/** The place where one more unit does most good, or failing that least harm. */
function priceSentence(problem: Named, found: Sensitivity, side: "sources" | "destinations"): string | null {
  const sign = signOf(problem);
  const dummy = side === "sources" ? problem.dummySource : problem.dummyDestination;
  const places = pricesOf(problem, found, side).filter(({ increase }, index) => increase > 0 && index !== dummy);
  if (places.length === 0) return null;
  const best = places.reduce((a, b) => (sign * b.price < sign * a.price ? b : a));
  const unit = `One more unit of ${side === "sources" ? "supply" : "demand"} at ${best.name}`;
  const reach = best.increase === Infinity ? "" : `, for up to ${formatNumber(best.increase)} more`;
  return `${unit} ${best.price === 0 ? "changes nothing" : effectOf(problem, best.price)}${reach}.`;
}

/** The unused route that is nearest to paying its way. */
function routeSentence(problem: Named, found: Sensitivity): string | null {
  const sign = signOf(problem);
  const plan = planMatrix(problem, found.solution);
  let nearest: { from: number; to: number; gap: number } | undefined;
  for (let from = 0; from < plan.length; from++) {
    for (let to = 0; to < plan[from].length; to++) {
      const gap = sign * found.reducedCosts[from][to];
      const real = problem.costs[from][to] !== null && from !== problem.dummySource && to !== problem.dummyDestination;
      if (real && plan[from][to] === 0 && gap > 0 && gap < (nearest?.gap ?? Infinity)) nearest = { from, to, gap };
    }
  }
  if (!nearest) return null;
  const move = problem.goal === "max" ? "profit would have to rise" : "cost would have to fall";
  const route = routeName(problem, nearest.from, nearest.to);
  return `${route} is not used: its ${move} by at least ${formatNumber(nearest.gap)} for it to pay.`;
}

export function sensitivitySentences(problem: Named, found: Sensitivity, unique: boolean): string[] {
  return [
    `The best total ${costWord(problem)} is ${formatNumber(found.solution.total)}.`,
    priceSentence(problem, found, "sources"),
    priceSentence(problem, found, "destinations"),
    routeSentence(problem, found),
    unique ? "No other plan reaches this total." : "Another plan reaches the same total.",
    found.balanced
      ? "Supply equals demand, so changing one amount leaves a surplus or a shortage, and its price holds one way only."
      : null,
    found.degenerate
      ? "The plan is degenerate, so these prices and ranges are not the only correct ones: Solver may show others."
      : null,
  ].filter((sentence) => sentence !== null);
}

/** The route rows that a sheet has room for, and a note if that is not all of them. */
export function listedRoutes(problem: Named, found: Sensitivity): { rows: Rows; note?: string } {
  const routes = problem.supply.length * problem.demand.length;
  if (routes <= LISTED_ROUTES) return { rows: routeRows(problem, found) };
  const gaps = new Float64Array(routes);
  found.reducedCosts.forEach((row, from) =>
    row.forEach(
      (gap, to) => (gaps[from * row.length + to] = problem.costs[from][to] === null ? Infinity : Math.abs(gap)),
    ),
  );
  const reach = gaps.sort()[Math.min(routes - 1, found.solution.shipments.length + NEAREST_ROUTES)];
  // Any number of routes may tie at exactly that reach, so only the first of those are listed.
  let tied = 0;
  const rows = routeRows(problem, found, reach).filter(
    ([, , amount, gap]) => amount !== 0 || Math.abs(Number(gap)) < reach || tied++ < NEAREST_ROUTES,
  );
  const note = `Of ${counted(routes, "route")}, these are the used ones and the unused ones with the smallest reduced costs.`;
  return { rows, note };
}

export function sensitivityReport(reading: TableReading, problem: Named, found: Sensitivity, unique: boolean): Report {
  const builder = new ReportBuilder("Sensitivity", "Why this plan", reading.summary);
  for (const sentence of sensitivitySentences(problem, found, unique)) builder.note(sentence);
  builder.skip();
  builder.note(
    "A shadow price is the change in the total for one more unit. A reduced cost is the change for one more unit " +
      "forced onto a route. Each range is for one change at a time. 1E+30 means no limit, as in Solver's report.",
    STYLES.muted,
  );
  builder.skip();
  for (const side of ["sources", "destinations"] as const) {
    builder.heading(side === "sources" ? "Sources" : "Destinations");
    builder.table(priceRows(problem, found, side));
  }
  const { rows, note } = listedRoutes(problem, found);
  builder.heading("Routes");
  if (note) builder.note(note, STYLES.muted);
  const body = builder.table(rows);
  builder.style({ ...body, left: 2, columns: 1 }, STYLES.used, "positive");
  return builder.build();
}
