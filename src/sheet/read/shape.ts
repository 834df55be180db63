/** From an answer back to the shape of the user's cells. */
import { InputError } from "../../core/errors";
import type { NetworkSolution } from "../../core/network/network";
import type { Solution } from "../../core/problem";
import { planMatrix } from "../../core/solution";
import { type Area, type CellValue, valuesIn } from "../cells";
import type { Workbook } from "../workbook";
import { ARGUMENT_ROLES, type RangeArguments, readArguments } from "./arguments";
import { CellFault } from "./faults";
import { amountsIn, locatePlan, readerFor } from "./plan";
import type { Reading, TableReading } from "./reading";
import { same } from "./search/choose";
import { narrowed, readAround } from "./sheets";
import { cellOf, isBlank } from "./source";

type Cells = (number | null)[][];

const emptyCells = ({ rows, columns }: Area): Cells =>
  Array.from({ length: rows }, () => new Array<number | null>(columns).fill(null));

/** A table's plan by source and destination, or a network's flows, laid out like the costs. Spacers are null. */
export function inCostShape(reading: Reading, amounts: number[][] | number[]): Cells {
  if (reading.kind === "network")
    return reading.listed.map((route) => [route === null ? null : (amounts as number[])[route]]);
  const plan = amounts as number[][];
  if (reading.listed) return reading.listed.map((route) => [route && plan[route.from][route.to]]);

  const cells = emptyCells(reading.layout.ranges.costs);
  const { sources, destinations } = reading.offsets!;
  sources.forEach((from, source) =>
    destinations.forEach((to, destination) => {
      if (reading.layout.swapped) cells[to][from] = plan[source][destination];
      else cells[from][to] = plan[source][destination];
    }),
  );
  return cells;
}

/** What to put in the user's own shipments block, or null if there is none that can be filled. */
export function planFill(reading: Reading, solution: Solution | NetworkSolution): { area: Area; values: Cells } | null {
  const area = reading.layout.ranges.plan;
  if (!area) return null;
  if ("flows" in solution || reading.kind === "network" || reading.listed) {
    const values = inCostShape(
      reading,
      "flows" in solution ? solution.flows : planMatrix((reading as TableReading).problem, solution),
    );
    return values.length === area.rows && area.columns === 1 ? { area, values } : null;
  }
  try {
    return { area, values: fillMatrix(reading, solution, area) };
  } catch (error) {
    if (error instanceof CellFault) return null;
    throw error;
  }
}

function fillMatrix(reading: TableReading, solution: Solution, area: Area): Cells {
  const reader = readerFor(reading.source, reading);
  const cellFor = locatePlan(reader, area, reading);
  const values = emptyCells(area);
  const put = ({ top, left }: Pick<Area, "top" | "left">, amount: number): void =>
    void (values[top - area.top][left - area.left] = amount);
  planMatrix(reading.problem, solution).forEach((row, from) =>
    row.forEach((amount, to) => put(cellFor(from, to), amount)),
  );

  // A line that no route has is a spacer, or the user's dummy, which takes what is left over.
  const [sources, destinations] = [
    solution.unshipped.map((_, from) => cellFor(from, 0)),
    solution.unmet.map((_, to) => cellFor(0, to)),
  ];
  const sourcesAreRows =
    sources.length > 1
      ? sources[0].top !== sources[1].top
      : destinations.length > 1
        ? destinations[0].top === destinations[1].top
        : !reading.layout.swapped;
  const isDummy = (line: Area, label: Area, isLast: boolean): boolean =>
    isLast || !isBlank(reading.source.value(label)) || !reading.source.line(line).every(isBlank);
  const spareRows = values.flatMap((row, at) => (row.every((value) => value === null) ? [at] : []));
  const spareColumns = values[0].flatMap((_, at) => (values.every((row) => row[at] === null) ? [at] : []));
  const rows = spareRows.filter((at) =>
    isDummy({ ...area, top: area.top + at, rows: 1 }, cellOf(area, at, -1), at === area.rows - 1),
  );
  const columns = spareColumns.filter((at) =>
    isDummy({ ...area, left: area.left + at, columns: 1 }, cellOf(area, -1, at), at === area.columns - 1),
  );
  if (rows.length + columns.length > 1) throw reader.fault(area, "has lines that are not routes.");

  const [down, across] = sourcesAreRows ? [sources, destinations] : [destinations, sources];
  const [besideRows, underColumns] = sourcesAreRows
    ? [solution.unshipped, solution.unmet]
    : [solution.unmet, solution.unshipped];
  for (const row of rows) across.forEach(({ left }, at) => put({ top: area.top + row, left }, underColumns[at]));
  for (const column of columns) down.forEach(({ top }, at) => put({ top, left: area.left + column }, besideRows[at]));
  return values;
}

/** The plan that the user has typed in `area`, by source and destination. */
export async function readPlan(workbook: Workbook, reading: TableReading, area: Area): Promise<number[][]> {
  const source = await readAround(workbook, [area]);
  return amountsIn(source, narrowed(source, area, null), reading);
}

export interface LiveArguments {
  areas: Partial<Record<keyof RangeArguments, Area>> & { costs: Area };
  swapped: boolean;
  assignment: boolean;
}

/** The ranges for formulas that give this same problem, whether Excel sends their blanks as blanks or as 0. */
export function liveArguments(reading: Reading): LiveArguments | { refusal: string } {
  if (reading.kind === "network")
    return { refusal: "Live formulas are for tables. For a network, use the NETWORK function." };
  if (reading.notices.some(({ kind }) => kind === "blank-costs")) {
    return {
      refusal: "Some costs are blank, and a formula cannot always tell a blank from 0. Type M or 0 in them first.",
    };
  }
  const { ranges, swapped } = reading.layout;
  const bare = Object.fromEntries(
    ARGUMENT_ROLES.filter((role) => ranges[role]).map((role) => [role, ranges[role]!]),
  ) as LiveArguments["areas"];
  const labelled = {
    ...bare,
    costs: around(ranges.costs, ranges.rowLabels, ranges.columnLabels, ranges.from, ranges.to),
  };
  if (ranges.supply) labelled.supply = around(ranges.supply, ranges.supplyLabels);
  if (ranges.demand) labelled.demand = around(ranges.demand, ranges.demandLabels);
  const limits = Object.fromEntries(
    (["maxima", "minima"] as const).flatMap((role) => (ranges[role] ? [[role, withMargins(ranges[role])]] : [])),
  );

  const headed = {
    ...labelled,
    costs: withHeader(around(labelled.costs, ranges.maxima, ranges.minima)),
    maxima: undefined,
    minima: undefined,
  };
  const choices = reading.listed
    ? [labelled, headed]
    : [labelled, { ...labelled, ...limits }, { ...bare, costs: labelled.costs }, bare];
  const live = choices
    .map((areas) => ({ areas, swapped, assignment: !ranges.supply }))
    .find((each) => givesSameProblem(reading, each));
  return (
    live ?? {
      refusal:
        "Formulas over these ranges would not give the same problem. " +
        "Type M for every blank limit, and put each name directly beside its numbers.",
    }
  );
}

/** The smallest area around `area` and those of the others that are on its sheet. */
function around(area: Area, ...others: (Area | undefined)[]): Area {
  const all = [area, ...others.filter((other): other is Area => other?.sheet === area.sheet)];
  const [top, left] = [Math.min(...all.map((each) => each.top)), Math.min(...all.map((each) => each.left))];
  const [bottom, right] = [
    Math.max(...all.map((each) => each.top + each.rows)),
    Math.max(...all.map((each) => each.left + each.columns)),
  ];
  return { sheet: area.sheet, top, left, rows: bottom - top, columns: right - left };
}

const withHeader = (area: Area): Area => around(area, { ...area, top: Math.max(area.top - 1, 0) });

const withMargins = (area: Area): Area =>
  around(area, { ...area, top: Math.max(area.top - 1, 0), left: Math.max(area.left - 1, 0) });

function givesSameProblem({ source, problem }: TableReading, { areas, swapped, assignment }: LiveArguments): boolean {
  const numbers = ({
    costs,
    supply,
    demand,
    maxima,
    minima,
    shortageCost,
    surplusCost,
    dummySource,
    dummyDestination,
  }: typeof problem): unknown[] => {
    const floors = minima?.map((row) => row.map((minimum) => minimum ?? 0));
    return [costs, supply, demand, maxima, floors, shortageCost, surplusCost, dummySource, dummyDestination];
  };
  return [null, 0].every((blank) => {
    const cellsOf = (area: Area): CellValue[][] =>
      valuesIn(source.grid(area.sheet), area).map((row) => row.map((value) => value ?? blank));
    const args = Object.fromEntries(
      Object.entries(areas).map(([role, area]) => [role, area && cellsOf(area)]),
    ) as RangeArguments;
    try {
      const read = readArguments(args, { blanks: "refuse", swapped: swapped || undefined, assignment });
      return read.kind === "table" && same(numbers(read.problem), numbers(problem));
    } catch (error) {
      if (error instanceof InputError) return false;
      throw error;
    }
  });
}
