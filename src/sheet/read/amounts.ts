import { nameKey } from "../../core/names";
import type { Area } from "../cells";
import { type CellReader, quoted } from "./cell-reader";
import type { Layout } from "./reading";
import { cellAlong, isBlank, lengthOf, sameArea } from "./source";
import { sureHeadingOf } from "./words";

export type Side = "supply" | "demand";

/** The roles and words that differ between the two sides of a problem. */
export const SIDES = {
  supply: { place: "source", labels: "supplyLabels", charge: "surplus", list: "from", other: "demand" },
  demand: { place: "destination", labels: "demandLabels", charge: "shortage", list: "to", other: "supply" },
} as const;

/** One line of a table of names and amounts. */
export interface Entry {
  name: string;
  nameCell: Area;
  cell: Area;
  /** Its place along the table. */
  at: number;
}

/** Supply and demand stand beside one column of names. */
export const sharesLabels = ({ ranges }: Layout): boolean => sameArea(ranges.supplyLabels, ranges.demandLabels);

/** The entries of a side's own table, by name key. Spacers and totals are left out. */
export function entriesOf(reader: CellReader, side: Side): Map<string, Entry> {
  const { source, layout } = reader;
  const amounts = layout.ranges[side]!;
  const labels = layout.ranges[SIDES[side].labels];
  if (!labels || lengthOf(labels) !== lengthOf(amounts)) {
    throw reader.fault(amounts, `needs a name beside each ${side}. Include the names in the range.`);
  }
  // A route list may repeat a place's amount on each of its routes, or give it on one.
  const repeats = sameArea(labels, layout.ranges[SIDES[side].list]);
  const entries = new Map<string, Entry>();
  for (let at = 0; at < lengthOf(amounts); at++) {
    const [nameCell, cell] = [cellAlong(labels, at), cellAlong(amounts, at)];
    const [name, value] = [reader.label(nameCell), source.value(cell)];
    if (sureHeadingOf(name) === "total" || (repeats && isBlank(value))) continue;
    if (source.mayBeBlank(source.value(nameCell)) && source.mayBeBlank(value)) continue;
    if (name === "") throw reader.fault(nameCell, `is blank. Type the name that the ${side} beside it belongs to.`);

    const earlier = entries.get(nameKey(name));
    if (!earlier) entries.set(nameKey(name), { name, nameCell, cell, at });
    else if (!repeats) {
      throw reader.fault(
        nameCell,
        `repeats ${quoted(name)} from ${reader.name(earlier.nameCell)}. List each place once.`,
      );
    } else if (value !== source.value(earlier.cell)) {
      throw reader.fault(
        cell,
        `gives ${name} another ${side} than ${reader.name(earlier.cell)} does. Make them agree.`,
      );
    }
  }
  return entries;
}

/** A side's charges, which stand in the order of its amounts. `places` says where each amount stood. */
export function chargesOf(
  reader: CellReader,
  side: Side,
  names: string[],
  places: number[],
): (number | null)[] | undefined {
  const area = reader.layout.ranges[SIDES[side].charge];
  if (!area) return undefined;
  if (area.rows * area.columns === 1) return names.map(() => reader.charge(area, ""));
  const size = lengthOf(area);
  if (
    Math.min(area.rows, area.columns) > 1 ||
    (size !== names.length && size <= places.reduce((a, b) => Math.max(a, b)))
  ) {
    throw reader.fault(
      area,
      `should hold one ${SIDES[side].charge} cost, or one for each of the ${names.length} ${SIDES[side].place}s.`,
    );
  }
  const fits = places.every((at) => at < size);
  const labels = reader.source.isArguments ? labelsBeside(reader, area, names) : undefined;
  return names.map((name, line) =>
    reader.charge(cellAlong(area, labels?.[line] ?? (fits ? places[line] : line)), name),
  );
}

/** Where each name stands along a line, if the cells just before it name them all. */
function labelsBeside(reader: CellReader, line: Area, names: string[]): number[] | undefined {
  const beside = line.columns === 1 ? { ...line, left: line.left - 1 } : { ...line, top: line.top - 1 };
  const places = placesOf(reader, beside, names);
  return places.includes(-1) ? undefined : places;
}

/** Where each name stands among a line of labels, or -1. A repeated name takes the next of its kind. */
export function placesOf(reader: Pick<CellReader, "label">, labels: Area, names: string[]): number[] {
  const places = new Map<string, number[]>();
  for (let at = 0; at < lengthOf(labels); at++) {
    const key = nameKey(reader.label(cellAlong(labels, at)));
    if (places.has(key)) places.get(key)!.push(at);
    else places.set(key, [at]);
  }
  return names.map((name) => places.get(nameKey(name))?.shift() ?? -1);
}
