/** The cells of a block of shipments, route by route. */
import type { Area } from "../cells";
import { CellReader } from "./cell-reader";
import { type Locator, locate } from "./companion";
import { kindOf } from "./kinds";
import { peelMatrix } from "./picked";
import type { TableReading } from "./reading";
import { type Source, cellAlong, lengthOf, part } from "./source";

/** A dummy, sums, signs and amounts may follow the shipments. */
const SPARE_LINES = 4;

export function readerFor(source: Source, { layout }: Pick<TableReading, "layout">): CellReader {
  return new CellReader(source, layout, { blanks: "zero" });
}

export function locatePlan(reader: CellReader, area: Area, { problem, offsets }: TableReading): Locator {
  const lines = (names: string[], places?: number[]): Parameters<typeof locate>[2] => ({
    names,
    offsets: places ?? names.map((_, at) => at),
  });
  return locate(
    reader,
    area,
    lines(problem.sourceNames, offsets?.sources),
    lines(problem.destinationNames, offsets?.destinations),
    SPARE_LINES,
  );
}

/** The amounts in a block that the user picked, by source and destination. Blank is 0. */
export function amountsIn(source: Source, area: Area, reading: TableReading): number[][] {
  const reader = readerFor(source, reading);
  const { sourceNames, destinationNames } = reading.problem;
  const amount = (cell: Area, from: number, to: number): number =>
    reader.netAmount(cell, `${sourceNames[from]} to ${destinationNames[to]}`);

  if (reading.listed && area.columns === 1) {
    const column = kindOf(source.value(area)) === "text" ? part(area, 1, 0, area.rows - 1, 1) : area;
    if (lengthOf(column) !== reading.listed.length) {
      throw reader.fault(area, `should have a cell for each of the list's ${reading.listed.length} rows.`);
    }
    const plan = sourceNames.map(() => destinationNames.map(() => 0));
    reading.listed.forEach(
      (route, row) => route && (plan[route.from][route.to] = amount(cellAlong(column, row), route.from, route.to)),
    );
    return plan;
  }
  const { rows, columns } = reading.layout.ranges.costs;
  const isBare = area.rows === rows && area.columns === columns;
  const cellFor = locatePlan(reader, isBare ? area : peelMatrix(source, area).costs, reading);
  return sourceNames.map((_, from) => destinationNames.map((_, to) => amount(cellFor(from, to), from, to)));
}
