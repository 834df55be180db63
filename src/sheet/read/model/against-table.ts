/** Holds a model against what the table reader made of the same cells. */
import { digest } from "../../../core/digest";
import { listed } from "../../../core/names";
import { termsOf } from "../../../core/programme/programme";
import { contains, overlap, type Area } from "../../cells";
import { formatNumber, tidy } from "../../report/numbers";
import { part, sameArea } from "../cells/source";
import type { Reading, TableReading } from "../reading";
import { touches } from "./about";
import type { Finding } from "./audit";
import type { Disguise, Routes } from "./disguise";
import type { Tracer } from "./formulas/tracer";
import { sizeOf } from "./formulas/values";
import { cellIn } from "./labels";
import type { LinearModel, Traced } from "./model";
import type { Backing } from "./reading";
import { areClose, rowText } from "./verdicts";

const goalOf = (table: Reading): "min" | "max" =>
  (table.kind === "table" ? table.problem : table.network).goal ?? "min";

function numbersOf(data: unknown, numbers: Set<number>): Set<number> {
  if (typeof data === "number") numbers.add(tidy(Math.abs(data)));
  else if (typeof data === "object" && data !== null) for (const each of Object.values(data)) numbersOf(each, numbers);
  return numbers;
}

/** Those of `areas` that hold a fixed number which the table has not, in its ranges or anywhere in its problem. */
export function withNewNumbers(
  table: Reading,
  tracer: Tracer,
  areas: Area[],
  isExplained?: (sheet: string, row: number, column: number) => boolean,
): Area[] {
  const known = numbersOf(table.kind === "table" ? table.problem : [table.network, table.costParts], new Set([0, 1]));
  const ranges = Object.values(table.ranges);
  const isNew = (area: Area): boolean => {
    const { sheet, top, left, rows, columns } = area;
    const { values } = tracer.book.grid(sheet);
    const near = ranges.filter((range) => overlap(range, area));
    return values.slice(top, top + rows).some((line, down) =>
      line.slice(left, left + columns).some((value, across) => {
        if (typeof value !== "number" || known.has(tidy(Math.abs(value)))) return false;
        const [row, column] = [top + down, left + across];
        if (tracer.isReached(sheet, row, column) || isExplained?.(sheet, row, column)) return false;
        return !near.some((range) => contains(range, row, column));
      }),
    );
  };
  return areas.filter(isNew);
}

/** The model has the table's goal, a decision for each of its routes, few others, and no number that the table lacks. */
export function isCovered(model: Traced, table: Reading, asked?: "min" | "max"): boolean {
  const { areas, tracer } = model;
  const decisions = areas.reduce((sum, area) => sum + sizeOf(area), 0);
  const [least, most] = decisionsFor(table);
  const hasSameGoal = asked !== undefined || model.programme.goal === goalOf(table);
  const fits =
    hasSameGoal && decisions >= least && decisions <= most && !areas.some((area) => overlap(area, table.home));
  return (fits || areas.length === 0) && withNewNumbers(table, tracer, tracer.inputs).length === 0;
}

/** A model of just this problem may leave out a line or the closed routes, and add a dummy or cells for sites. */
function decisionsFor(table: Reading): [least: number, most: number] {
  if (table.kind === "network") {
    const { nodes, routes } = table.network;
    return [routes.filter(({ cost }) => cost !== null).length, nodes.length ** 2];
  }
  const { costs, supply, demand } = table.problem;
  const open = supply.length * demand.length - closedIn(costs);
  const line = table.assignment ? 0 : Math.max(supply.length, demand.length);
  return [Math.max(open - line, open / 2), (supply.length + 1) * (demand.length + 1) - 1];
}

const closedIn = (costs: ArrayLike<number | null>[]): number =>
  costs.reduce((count, row) => count + Array.from(row).filter((cost) => cost === null).length, 0);

const turned = <Cell>(rows?: ArrayLike<Cell>[]): Cell[][] | undefined =>
  rows && Array.from(rows[0], (_, column) => rows.map((row) => row[column]));

/** The decisions as routes of the table, if the model is that very table, whichever way round and whatever the goal. */
export function routesIn({ problem }: TableReading, disguise: Disguise): Routes | undefined {
  if (!("problem" in disguise) || problem.shortageCost || problem.surplusCost) return undefined;
  const { costs, supply, demand, maxima, minima } = disguise.problem;
  const print = digest([problem.costs, problem.supply, problem.demand, problem.maxima, problem.minima]);
  if (print === digest([costs, supply, demand, maxima, minima])) return disguise.routes;
  const isTurned = print === digest([turned(costs), demand, supply, turned(maxima), turned(minima)]);
  return isTurned ? { from: disguise.routes.to, to: disguise.routes.from } : undefined;
}

interface Places {
  names: string[];
  /** Demand is negative. */
  amounts: number[];
  /** The places at the ends of the route whose cost is at a position of the table's costs. */
  endsAt(position: number): number[] | undefined;
}

function placesOf(table: Reading): Places {
  if (table.kind === "network") {
    const { nodes, routes } = table.network;
    const index = new Map(nodes.map(({ name }, at) => [name, at]));
    const endsAt = (position: number): number[] | undefined => {
      const route = routes[table.listed[position] ?? -1];
      return route && [index.get(route.from)!, index.get(route.to)!];
    };
    return { names: [...index.keys()], amounts: nodes.map(({ supply }) => supply), endsAt };
  }
  const { problem, offsets, listed, swapped, home } = table;
  const lineAt = (lines: number[] = []): Map<number, number> => new Map(lines.map((offset, line) => [offset, line]));
  const [sources, destinations] = [lineAt(offsets?.sources), lineAt(offsets?.destinations)];
  return {
    names: [...problem.sourceNames, ...problem.destinationNames],
    amounts: [...Array.from(problem.supply), ...Array.from(problem.demand, (amount) => -amount)],
    endsAt(position) {
      const [row, column] = [Math.floor(position / home.columns), position % home.columns];
      const { from, to } = listed?.[position] ?? {
        from: sources.get(swapped ? column : row),
        to: destinations.get(swapped ? row : column),
      };
      return from === undefined || to === undefined ? undefined : [from, problem.supply.length + to];
    },
  };
}

/** The decisions are one block in the shape of the table's costs, and are multiplied by them. */
export function hasSameDecisions({ areas, costCells, tracer }: LinearModel, { home }: Reading): boolean {
  const first = costCells.findIndex((id) => id !== undefined);
  if (areas.length > 1 || areas[0].rows !== home.rows || areas[0].columns !== home.columns || first < 0) return false;
  return sameArea(tracer.book.cellOf(costCells[first]!), cellIn(home, first));
}

/** For a model that has the same decisions: the table's route for each. */
export function routesByCell(table: Reading): Backing["routes"] {
  if (table.kind === "network") return table.listed.map((route) => route ?? -1);
  const { endsAt } = placesOf(table);
  const ends = Array.from({ length: sizeOf(table.home) }, (_, position) => endsAt(position));
  const sources = table.problem.supply.length;
  return {
    from: Int32Array.from(ends, (route) => route?.[0] ?? -1),
    to: Int32Array.from(ends, (route) => (route ? route[1] - sources : -1)),
  };
}

/** How a plan for the table's own decisions fails the table: goods from nowhere, or demand unmet with supply to spare. */
export function slipIn(model: LinearModel, table: Reading, plan: number[]): Finding | undefined {
  const { programme, rows } = model;
  const { names, amounts, endsAt } = placesOf(table);
  const ends = plan.map((_, decision) => endsAt(decision));
  // Any other factor is a yield or a rate, of which the table knows nothing.
  if (
    programme.terms.factor.some((factor) => Math.abs(factor) !== 1) ||
    plan.some((amount, at) => amount !== 0 && !ends[at])
  )
    return undefined;
  const sent = amounts.map(() => 0);
  ends.forEach((route, decision) =>
    route?.forEach((place, end) => (sent[place] += (end === 0 ? 1 : -1) * plan[decision])),
  );
  const differs = (place: number): boolean => !areClose(sent[place], amounts[place]);
  const blame = (place: number, what: string): Finding => {
    const own = ends.filter((route) => route?.includes(place)).length;
    const row = rows.find((_, at) => {
      const terms = termsOf(programme, at);
      return 2 * terms.length > own && terms.every(([decision]) => ends[decision]?.includes(place));
    });
    const cause = row
      ? `Look at its constraint, ${rowText(model, row, true)}.`
      : `No constraint covers ${names[place]}.`;
    const area = row?.constraint.left && cellIn(row.constraint.left, row.position);
    return { message: `The Solver model's best plan ${what}. ${cause}`, area };
  };

  const maker = amounts.findIndex(
    (amount, at) => sent[at] > Math.max(amount, 0) && differs(at) && !areClose(sent[at], 0),
  );
  if (maker >= 0)
    return blame(
      maker,
      `makes goods from nowhere: ${names[maker]} sends ${formatNumber(tidy(sent[maker] - Math.max(amounts[maker], 0)))} more than it has`,
    );
  const short = amounts.flatMap((amount, at) => (amount < 0 && sent[at] > amount && differs(at) ? at : []));
  const hasSpare = amounts.some((amount, at) => amount > 0 && sent[at] < amount && differs(at));
  if (programme.goal === "max" || short.length === 0 || !hasSpare) return undefined;
  return blame(short[0], `leaves demand unmet at ${listed(short.map((at) => names[at]))}, with supply to spare`);
}

/** A first or last line of the table's costs that the model never reads, as when a source was added since. */
export function costsLeftOut(model: LinearModel, { home }: Reading): Finding | undefined {
  const { rows, columns } = home;
  const edges = [
    part(home, 0, 0, 1, columns),
    part(home, rows - 1, 0, 1, columns),
    part(home, 0, 0, rows, 1),
    part(home, 0, columns - 1, rows, 1),
  ];
  const area = edges.find((edge) => !touches(model, edge));
  return area && { message: `The Solver model leaves out the table's costs in ${model.labels.range(area)}.`, area };
}

/** What the model has and the table has not, each as the rest of a sentence that starts with "It". */
export function additions(model: LinearModel, table: Reading, disguise?: Disguise): string[] {
  const { programme, labels, areas, tracer } = model;
  const numbers = [
    ...new Set(
      withNewNumbers(table, tracer, tracer.inputs)
        .slice(0, 100)
        .map((area) => labels.range(area)),
    ),
  ];
  const closes =
    disguise &&
    "problem" in disguise &&
    table.kind === "table" &&
    closedIn(disguise.problem.costs) > closedIn(table.problem.costs);
  return [
    programme.goal !== goalOf(table) && `${programme.goal}imises`,
    closes && "closes routes",
    !hasSameDecisions(model, table) && `decides ${listed(areas.map((area) => labels.range(area)))}`,
    numbers.length > 0 && `also uses ${listed(numbers)}`,
  ].filter((text) => typeof text === "string");
}
