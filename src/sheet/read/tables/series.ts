/** A series is one row or column of a table, with a number for each name: a supply, say, or a fixed cost. */
import { looseKey } from "../../../core/names";
import type { Area, CellValue } from "../../cells";
import { countsUp, roughNumber } from "../cells/kinds";
import { isBlank } from "../cells/source";
import { headsNames, headsNumbering, headsProducts, isDummyName, meaningOf, mentions } from "../cells/words";
import { remembered, rememberedPairs } from "../remembered";
import { type Line, mayBeData, spanOfLines, valuesOf } from "./lines";
import { DIRECTIONS, type Direction, OTHER } from "./matrix";
import type { Table } from "./table";
import { View, spanOf } from "./view";

export interface Series {
  table: Table;
  /** Whether it is one of the table's rows or one of its columns. */
  direction: Direction;
  view: View;
  line: Line;
  /** The lines that cross it, one for each number. */
  entries: Line[];
  area: Area;
  /** The table has no other line of data, so its titles speak of this one. */
  isOnly: boolean;
  /** The lines beside it that may hold its names, nearest first. */
  names: NameLine[];
}

export interface NameLine {
  area: Area;
  heading: string;
  keys: Set<string>;
}

/** How many lines before a table may hold names: a code, a town, a region. */
const NAME_LINES = 4;
/** Past this many, a table's lines are places and not facts about places, unless a heading says otherwise. */
const MOST_FACTS = 40;

export function seriesOf(table: Table): Series[] {
  return DIRECTIONS.flatMap((direction) => {
    const { view, lines } = table[direction];
    const entries = entriesOf(table[OTHER[direction]].lines);
    const data = lines.filter(({ holds }) => holds !== "sum" && holds !== "sign" && holds !== "result");
    const kept = data.length > MOST_FACTS ? data.filter(({ holds }) => holds).slice(-MOST_FACTS) : data;
    if (entries.length === 0 || kept.length === 0) return [];
    const names = namesOf(table, direction, entries);
    const quantities = data.filter(({ label }) => !headsNumbering(label));
    return kept.map((line) => {
      const area = view.area(spanOf(line.index), spanOfLines(entries));
      return {
        table,
        direction,
        view,
        line,
        entries,
        area,
        names,
        isOnly: quantities.length === 1 && quantities[0] === line,
      };
    });
  });
}

/** From the first line of data to the last one before supply, demand or a sign. */
function entriesOf(lines: Line[]): Line[] {
  const first = lines.findIndex(mayBeData);
  const end = lines.findIndex((line, at) => at > first && !mayBeData(line) && !mentions(line.label, "total"));
  const entries = first < 0 ? [] : lines.slice(first, end < 0 ? undefined : end).filter(mayBeData);
  while (entries.length > 1 && entries.at(-1)!.label === "" && entries[0].label !== "") entries.pop();
  return entries;
}

function namesOf(table: Table, direction: Direction, entries: Line[]): NameLine[] {
  const { view, lines, labelsAt: header } = table[direction];
  const nameLine = (index: number): NameLine => ({
    area: view.area(spanOf(index), spanOfLines(entries)),
    heading: header === undefined ? "" : view.label(index, header),
    keys: new Set(entries.map((entry) => looseKey(view.label(index, entry.index))).filter(Boolean)),
  });
  const nearest = table[OTHER[direction]].labelsAt;
  const before = nearest === undefined ? [] : Array.from({ length: NAME_LINES }, (_, step) => nearest - step);
  const names = (before.length > 0 || entries.length < 2 ? before : [lines.at(-1)!.index + 1]).map(nameLine);
  const gap = names.findIndex(({ keys }) => keys.size === 0);
  const numbered = view.turned ? lines.slice(0, NAME_LINES).filter(({ label }) => headsNames(label)) : [];
  // Products may also stand between the names and the numbers, or after the numbers.
  const others = nearest === undefined || header === undefined ? [] : [nearest + 1, lines.at(-1)!.index + 1];
  const products = others.filter((index) => headsProducts(view.label(index, header!))).map(nameLine);
  return [...(gap < 0 ? names : names.slice(0, gap)), ...numbered.map(({ index }) => nameLine(index)), ...products];
}

export interface NameMatch {
  names: NameLine;
  /** How many of the names asked for it has. */
  shared: number;
  /** It has them all, and no other but a dummy. */
  exact: boolean;
}

const matchLines = rememberedPairs((keys: ReadonlySet<string>, lines: NameLine[]): NameMatch | undefined => {
  const all = lines.map((names) => {
    const others = [...names.keys].filter((key) => !keys.has(key));
    const shared = names.keys.size - others.length;
    return { names, shared, exact: shared === keys.size && others.every(isDummyName) };
  });
  // A column that numbers the rows may match by chance, so it gives way to any other that does as well.
  const isRowNumbers = ({ names }: NameMatch): number =>
    Number(headsNumbering(names.heading) && !headsNames(names.heading));
  return all
    .filter(({ shared }) => shared > 0)
    .sort((a, b) => b.shared - a.shared || isRowNumbers(a) - isRowNumbers(b))[0];
});

/** The line of a series' names that has the most of these, if any has one. */
export const matchNames = ({ names }: Series, keys: ReadonlySet<string>): NameMatch | undefined =>
  matchLines(keys, names);

export const numbersOf = remembered(({ view, line, entries }: Series): CellValue[] => valuesOf(view, line, entries));

/** The entries that hold anything. */
export const filledEntries = remembered((series: Series): Line[] => {
  const values = numbersOf(series);
  return series.entries.filter((_, at) => !isBlank(values[at]));
});

/** It only counts its rows: 1, 2, 3. */
export const isNumbering = remembered((series: Series): boolean => {
  const values = numbersOf(series);
  const { label, holds } = series.line;
  const counts = values.length > 2 && roughNumber(values[0]) === 1 && countsUp(values);
  return headsNumbering(label) || (counts && !holds && !meaningOf(label).topics.size);
});

/** The names that have a number. */
export function filledKeys(series: Series, { area }: NameLine): string[] {
  const at = series.view.turned ? area.left : area.top;
  return filledEntries(series).map(({ index }) => looseKey(series.view.label(at, index)));
}
