/** The ranges over which formulas would solve a table that was read from a sheet. */
import { InputError } from "../../../core/errors";
import { areaAddress, rectAddress } from "../../address";
import { type Area, type CellValue, cellCount, valuesIn } from "../../cells";
import { ARGUMENT_ROLES, type RangeArguments, readArguments } from "../arguments";
import { same } from "../problem/copies";
import type { Reading, TableReading } from "../reading";
import { BOTH_SIDES, SIDES } from "../roles/roles";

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
  const { ranges, swapped } = reading;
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
  return live ?? { refusal: `Formulas over these ranges would not give the same problem. ${cureFor(reading)}` };
}

function cureFor({ ranges }: TableReading): string {
  for (const side of BOTH_SIDES) {
    const [numbers, names] = [ranges[side], ranges[SIDES[side].labels]];
    if (!numbers || !names || names.sheet !== numbers.sheet) continue;
    if (cellCount(around(numbers, names)) > cellCount(numbers) + cellCount(names))
      return `Move the ${side} in ${areaAddress(numbers)} directly beside its names, in ${rectAddress(names)}.`;
  }
  return "Type M for every blank limit, and put each name directly beside its numbers.";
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
