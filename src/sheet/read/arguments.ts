/** Reads a formula's arguments. Only values arrive, and desktop Excel may send every blank as 0. */
import { InputError } from "../../core/errors";
import { type Area, type CellValue, type Grid, emptyGrid } from "../cells";
import { swappedLayout } from "../swap";
import { interpret } from "./interpret";
import { countsUp, kindOf } from "./kinds";
import { holdsNames, pickedList, pickedMatrix } from "./picked";
import { amountsIn } from "./plan";
import type { Layout, NetworkReading, ReadOptions, Reading, TableReading } from "./reading";
import { proposalsOf, readProposals, shortlist } from "./search/choose";
import { headedLists } from "./search/lists";
import { listColumns } from "./search/route-lists";
import { scanSheet, surveySheet } from "./search/survey";
import { View } from "./search/view";
import { Source, isBlank, lengthOf, part } from "./source";
import { headingOf, sureHeadingOf } from "./words";

export const ARGUMENT_ROLES = ["costs", "supply", "demand", "maxima", "minima", "shortage", "surplus"] as const;

export type RangeArguments = Partial<Record<(typeof ARGUMENT_ROLES)[number], CellValue[][]>> & { costs: CellValue[][] };

export interface ArgumentOptions extends ReadOptions {
  /** The rows of the costs are destinations. Left out, sizes and names decide. */
  swapped?: boolean;
  /** Costs alone are an assignment problem, and not a whole tableau. */
  assignment?: boolean;
}

const NO_NAMES = { names: [], tables: [] };

const isNothing = (value: CellValue | undefined): boolean => value === 0 || isBlank(value);

/** An argument as a sheet of its own, so that the one reader serves formulas too. */
export const gridOf = (name: string, values: CellValue[][]): Grid => ({ ...emptyGrid(name), values });

/** The area of an argument, less the rows and columns at its end that `isEmpty` throughout. */
export function areaOf({ sheet, values }: Grid, isEmpty = isBlank): Area {
  let [rows, columns] = [values.length, values.reduce((widest, row) => Math.max(widest, row.length), 0)];
  while (rows > 1 && values[rows - 1].every(isEmpty)) rows--;
  while (columns > 1 && values.every((row, at) => at >= rows || isEmpty(row[columns - 1]))) columns--;
  return { sheet, top: 0, left: 0, rows: Math.max(rows, 1), columns: Math.max(columns, 1) };
}

export function readArguments(args: RangeArguments, options: ArgumentOptions): Reading {
  const given = ARGUMENT_ROLES.filter((role) => args[role]);
  const isAlone = !args.supply && !args.demand;
  const grids = given.map((role) =>
    gridOf(role, role === "costs" && isAlone && !options.assignment ? restoreBlanks(args.costs) : args[role]!),
  );
  const source = new Source(grids, true);
  const ranges = Object.fromEntries(grids.map((grid) => [grid.sheet, wholeOf(grid)])) as Layout["ranges"];
  if (args.costs.every((row) => row.every(isBlank)))
    throw new InputError("The costs argument is empty. Give the range that holds the costs.");

  const list = listIn(source, grids[0], !isAlone);
  if (list && isAlone && !list.supply && !options.assignment) {
    throw new InputError("The costs argument is a list of routes. Give supply and demand too, each with its names.");
  }
  if (list) return interpret(source, pickedList(source, { ...list, ...ranges, costs: list.costs }), options);
  if (isAlone) {
    const tableau = wholeTableau(source, grids[0], options);
    const layout = tableau && options.swapped === !tableau.swapped ? swappedLayout(tableau) : tableau;
    if (layout)
      return interpret(source, pickedMatrix(source, { ...ranges, ...layout.ranges }, layout.swapped), options);
  }
  return interpret(source, fitted(source, ranges, options.swapped), options);
}

const wholeOf = (grid: Grid): Area => areaOf(grid, () => false);

/** Ranges often run on past the data. They are cut to it, where that leaves costs and amounts of one size. */
function fitted(source: Source, ranges: Layout["ranges"], swapped?: boolean): Layout {
  const cutTo = (isEmpty: typeof isBlank): Layout["ranges"] => {
    const cut = { ...ranges };
    for (const role of ["costs", "supply", "demand"] as const)
      if (ranges[role]) cut[role] = areaOf(source.grid(role), isEmpty);
    return cut;
  };
  const fits = ({
    ranges: { costs, supply, demand, supplyLabels, demandLabels },
    swapped: turned,
  }: Layout): boolean => {
    const [sources, destinations] = turned ? [costs.columns, costs.rows] : [costs.rows, costs.columns];
    const hasLength = (amounts: Area | undefined, length: number): boolean => !amounts || lengthOf(amounts) === length;
    return (!!supplyLabels || hasLength(supply, sources)) && (!!demandLabels || hasLength(demand, destinations));
  };
  for (const each of [() => cutTo(isBlank), () => ranges, () => cutTo(isNothing)]) {
    const layout = pickedMatrix(source, each(), swapped);
    if (fits(layout)) return layout;
  }
  return pickedMatrix(source, ranges, swapped);
}

/** The columns of a route list, where the costs argument is one. */
function listIn(source: Source, grid: Grid, hasAmounts: boolean): Layout["ranges"] | undefined {
  const area = areaOf(grid, isNothing);
  if (area.columns < 3 || area.columns > 20) return undefined;
  const [list] = headedLists(new View(grid));
  if (list) return listColumns(list);
  const column = (at: number): Area => part(area, 0, at, area.rows, 1);
  const isBare =
    hasAmounts &&
    area.columns <= 5 &&
    holdsNames(source, column(0)) &&
    holdsNames(source, column(1)) &&
    !holdsNames(source, column(2));
  return isBare && (area.rows > 1 || area.columns === 3) ? bareList(area) : undefined;
}

/** From, To and Cost, then Max alone or Min and Max. */
function bareList(area: Area): Layout["ranges"] {
  const column = (at: number): Area => part(area, 0, at, area.rows, 1);
  if (area.columns === 4) {
    throw new InputError(
      "The routes have a fourth column with no header. Head it Min or Max, or give both columns: Min, then Max.",
    );
  }
  return {
    from: column(0),
    to: column(1),
    costs: column(2),
    ...(area.columns >= 5 && { minima: column(3), maxima: column(4) }),
  };
}

function wholeTableau(source: Source, grid: Grid, { assignment, ...options }: ArgumentOptions): Layout | undefined {
  const area = wholeOf(grid);
  const proposals = shortlist(proposalsOf(surveySheet(scanSheet(grid), NO_NAMES, area)), [area]);
  const tableaux = proposals.filter(({ layout, missing }) => missing || (layout.ranges.supply && layout.ranges.demand));
  if (assignment) {
    const isHeaded = grid.values.some((row) => headingOf(row[0]) === "demand" || headingOf(row[0]) === "supply");
    return isHeaded && !tableaux[0]?.missing ? tableaux[0]?.layout : undefined;
  }
  if (tableaux.length === 1 && !tableaux[0].missing) return tableaux[0].layout;
  const readings = readProposals(source, tableaux, options);
  if (readings.length === 1) return readings[0].layout;
  throw new InputError(
    readings.length > 1
      ? "The costs argument can be read in more than one way. Give costs, supply and demand as three ranges."
      : 'The costs argument has no supply or demand. Select them with the costs, give them as ranges of their own, or add the option "assignment".',
  );
}

/** Turns back into blanks the zeros that cannot be data: among labels, in empty lines and in the corners. */
function restoreBlanks(cells: CellValue[][]): CellValue[][] {
  if (!cells.some((row) => row.includes(0))) return cells;
  const view = new View(gridOf("", cells));
  const { rows, columns } = wholeOf(view.grid);
  const [blankRows, blankColumns] = [outsideData(view, rows, columns), outsideData(view.across, columns, rows)];
  const restored = cells.map((row, at) =>
    row.map((value, column) => (value === 0 && (blankRows[at] || blankColumns[column]) ? null : value)),
  );

  const { rows: height, columns: width } = areaOf(gridOf("", restored));
  const [top, bottom] = [restored[0], restored[height - 1]];
  const isNumbered = (labels: CellValue[]): boolean =>
    countsUp(labels.slice(1, -1)) && kindOf(labels.at(-1) || null) !== "number";
  const margin = restored.slice(0, height).map((row) => row[0]);
  if (top[0] === 0 && isNumbered(top.slice(0, width)) && isNumbered(margin))
    [top[0], top[width - 1], bottom[0]] = [null, top[width - 1] || null, bottom[0] || null];
  if (bottom[width - 1] === 0 && !hasEarlyAmounts(restored, height, width)) bottom[width - 1] = null;
  return restored;
}

/** Supply on the left or demand on top, which leaves a real number in the last corner. */
function hasEarlyAmounts(cells: CellValue[][], height: number, width: number): boolean {
  const isAmounts = (value: CellValue): boolean => ["supply", "demand"].includes(sureHeadingOf(value) ?? "");
  return cells.slice(0, height - 1).some((row, at) => row.slice(0, at < 4 ? width - 1 : 4).some(isAmounts));
}

/** For each line: it holds only zeros, or is a line of labels, or comes before the first number. */
function outsideData(view: View, count: number, length: number): boolean[] {
  let started = false;
  return Array.from({ length: count }, (_, line) => {
    let [numbers, texts] = [0, 0];
    for (let at = 0; at < length && numbers <= 8; at++) {
      const value = view.value(line, at);
      if (value === 0 || value === null) continue;
      if (kindOf(value) === "text") texts++;
      else numbers++;
    }
    started ||= numbers > 0;
    return !started || numbers + texts === 0 || (texts >= 2 && texts > numbers);
  });
}

/** From, To, Cost and perhaps Min and Max; and Name with Amount, or with Supply and Demand. Headers are optional. */
export function readNetworkArguments(
  routes: CellValue[][],
  nodes: CellValue[][],
  options: ReadOptions,
): NetworkReading {
  const grids = [gridOf("routes", routes), gridOf("nodes", nodes)];
  const source = new Source(grids, true);
  const [list, table] = grids.map((grid) => ({ ...wholeOf(grid), rows: areaOf(grid, isNothing).rows }));
  if (list.columns < 3) throw new InputError("The routes argument needs three columns: From, To and Cost.");
  if (table.columns < 2)
    throw new InputError("The nodes argument needs two columns: a name, and an amount that is negative for demand.");

  const [headed] = headedLists(new View(grids[0]));
  const columns =
    (headed && listColumns(headed)) ?? bareList({ ...list, columns: Math.max(areaOf(grids[0]).columns, 3) });
  const skip = Number(table.rows > 1 && nodes[0].slice(1).some((value) => kindOf(value) === "text"));
  const column = (at: number): Area => part(table, skip, at, table.rows - skip, 1);
  const [supply, demand] = ["supply", "demand"].map((side) =>
    skip ? nodes[0].findIndex((heading, at) => at > 0 && headingOf(heading) === side) : -1,
  );
  const amounts =
    supply > 0 && demand > 0
      ? { supply: column(supply), demand: column(demand) }
      : demand > 0
        ? { demand: column(demand) }
        : table.columns === 3 && supply < 0 && !holdsNames(source, column(1))
          ? { supply: column(1), demand: column(2) }
          : { supply: column(supply > 0 ? supply : table.columns === 3 ? 2 : 1) };
  const { ranges } = pickedList(source, columns);
  const layout: Layout = {
    kind: "list",
    swapped: false,
    ranges: { ...ranges, ...amounts, supplyLabels: column(0), demandLabels: column(0) },
  };
  return interpret(source, layout, options) as NetworkReading;
}

/** A plan to check, by source and destination. It may come with labels, sums or a dummy line. */
export function readPlanArgument(plan: CellValue[][], reading: TableReading): number[][] {
  const grid = gridOf("plan", plan);
  return amountsIn(
    new Source([grid], true),
    areaOf(grid, () => false),
    reading,
  );
}
