/** Reads the costs, from matrices and lists alike, as lanes between named ends. */
import { counted } from "../../../core/checks";
import { spoken } from "../../../core/decimals";
import { InputError } from "../../../core/errors";
import { LIMITS } from "../../../core/limits";
import { quoted } from "../../../core/names";
import type { Area } from "../../cells";
import { CellReader, scaled } from "../cells/cell-reader";
import { endsOfRoute, isDateFormat } from "../cells/kinds";
import { capital, cellAlong, cellOf, isBlank, lengthOf, part, sameArea } from "../cells/source";
import { withoutUnits } from "../cells/units";
import { endsInTotal, isDummyName, mentions, sureHeadingOf } from "../cells/words";
import { warning } from "../notices";
import { BOTH_SIDES, type RoleRange, SIDES, type Side, isAtDestinations, withRole } from "../roles/roles";
import { Spellings } from "./names";
import { realLines } from "./real-lines";

/** A name at the start of some lanes, or at their end. One of each may turn out to be the same place. */
export interface End {
  name: string;
  key: string;
  /** Its place among the starts, or among the ends. */
  index: number;
  /** Where it is first named. */
  cell: Area;
  /** Some lane has it. Otherwise it is only named beside an amount. */
  routed: boolean;
  /** Its rank among the names beside amounts. */
  order?: number;
  entries: Entry[];
}

/** One cell that says something of a place. */
export interface Entry {
  range: RoleRange;
  cell: Area;
  product?: string;
}

/** The places along one side of a matrix. */
export interface MatrixSide {
  ends: End[];
  /** Where each stands in the range of costs. */
  offsets: number[];
  /** How many lines that range has. */
  count: number;
}

/** The lanes that one range of costs gave. */
export interface Stretch {
  range: RoleRange;
  first: number;
  count: number;
  sides?: Record<"from" | "to", MatrixSide>;
  /** For a list: the row of each. */
  rows?: number[];
}

export const ENDS = ["from", "to"] as const;

export class Lanes {
  readonly ends = { from: [] as End[], to: [] as End[] };
  readonly from: number[] = [];
  readonly to: number[] = [];
  readonly costs: (number | null)[] = [];
  /** Sparse: a lane with no product is for all. */
  readonly products: string[] = [];
  readonly stretches: Stretch[] = [];
  private readonly byKey = { from: new Map<string, End>(), to: new Map<string, End>() };

  constructor(readonly spellings: Spellings) {}

  find(side: "from" | "to", key: string): End | undefined {
    return this.byKey[side].get(key);
  }

  endFor(side: "from" | "to", name: string, cell: Area, key = this.spellings.keyOf(name), routed = true): End {
    let end = this.find(side, key);
    if (!end) {
      this.byKey[side].set(key, (end = { name, key, cell, routed, index: this.ends[side].length, entries: [] }));
      this.ends[side].push(end);
    }
    return end;
  }

  add(from: End, to: End, cost: number | null, product?: string): void {
    if (product) this.products[this.costs.length] = product;
    this.from.push(from.index);
    this.to.push(to.index);
    this.costs.push(cost);
  }

  joins(from: End, to: End): boolean {
    return this.from.some((start, lane) => start === from.index && this.to[lane] === to.index);
  }

  title(lane: number): string {
    return `${this.ends.from[this.from[lane]].name} to ${this.ends.to[this.to[lane]].name}`;
  }

  /** The cell of a lane's cost, where it has one. */
  cellOf(lane: number): Area | undefined {
    const { range, first, sides, rows } = this.stretches.find((each) => lane < each.first + each.count)!;
    if (rows) return cellAlong(range.area, rows[lane - first]);
    if (!sides) return undefined;
    const width = sides.to.offsets.length;
    const [from, to] = [
      sides.from.offsets[Math.floor((lane - first) / width)],
      sides.to.offsets[(lane - first) % width],
    ];
    return range.shape === "turned" ? cellOf(range.area, to, from) : cellOf(range.area, from, to);
  }
}

export function readLanes(reader: CellReader): Lanes {
  const lanes = new Lanes(new Spellings(reader));
  const legs = withRole(reader.layout, "costs");
  for (const range of legs) {
    const first = lanes.costs.length;
    const found = range.shape === "list" ? readList(reader, lanes, range) : readMatrix(reader, lanes, range);
    lanes.stretches.push({ range, first, count: lanes.costs.length - first, ...found });
  }
  return lanes;
}

export function checkRouteCount(routes: number): void {
  if (routes <= LIMITS.routes) return;
  throw new InputError(
    `The table has ${spoken(routes)} routes, and the limit is ${spoken(LIMITS.routes)}. ` +
      "List only the routes that can be used, as From, To and Cost.",
  );
}

/** The product for each line of a range. A blank repeats the product above it. */
export function productsAlong(reader: CellReader, { product, area }: RoleRange): (line: number) => string | undefined {
  if (!product) return () => undefined;
  const isHeading = product.rows * product.columns === 1 && area.rows * area.columns > 1;
  const labels = reader.labels(product).map((label) => (isHeading ? withoutUnits(label) : label));
  labels.forEach((label, at) => (labels[at] = label || (labels[at - 1] ?? "")));
  return (line) => labels[labels.length === 1 ? 0 : line] || undefined;
}

function readMatrix(reader: CellReader, lanes: Lanes, range: RoleRange): Pick<Stretch, "sides"> {
  const [from, to] = BOTH_SIDES.map((side) => readSide(reader, lanes, range, side));
  checkRouteCount(lanes.costs.length + from.ends.length * to.ends.length);
  const { area, shape, scale = 1 } = range;
  const { values, formats } = reader.source.grid(area.sheet);
  const isTurned = shape === "turned";
  const productAt = productsAlong(reader, range);
  const isDummy = to.ends.map(({ name }) => isDummyName(name));
  from.ends.forEach((source, i) => {
    const isDummySource = isDummyName(source.name);
    to.ends.forEach((destination, j) => {
      const [row, column] = isTurned ? [to.offsets[j], from.offsets[i]] : [from.offsets[i], to.offsets[j]];
      const value = values[area.top + row]?.[area.left + column];
      let cost: number | null;
      if (
        typeof value === "number" &&
        Number.isFinite(value) &&
        !isDateFormat(formats[area.top + row]?.[area.left + column])
      )
        cost = value;
      else if ((isDummySource || isDummy[j]) && isBlank(value)) cost = 0;
      else if (value === "M") cost = null;
      else if (reader.hasBlankCosts && isBlank(value)) cost = reader.anotherBlankCost();
      else cost = reader.cost(cellOf(area, row, column), `${source.name} to ${destination.name}`);
      lanes.add(source, destination, cost === null || scale === 1 ? cost : scaled(cost, scale), productAt(row));
    });
  });
  return { sides: { from, to } };
}

function readSide(reader: CellReader, lanes: Lanes, range: RoleRange, side: Side): MatrixSide {
  const { area, shape } = range;
  const { end, place } = SIDES[side];
  const isRows = (side === "supply") === (shape !== "turned");
  const count = isRows ? area.rows : area.columns;
  const labels = range[end] && lengthOf(range[end]) === count ? range[end] : undefined;
  const [own] = withRole(reader.layout, side).filter((each) => !(labels && each.place) || sameArea(each.place, labels));
  const amounts = own && lengthOf(own.area) === count ? own.area : undefined;
  const cellsAt = (at: number): Area => (isRows ? part(area, at, 0, 1, area.columns) : part(area, 0, at, area.rows, 1));
  const offsets = realLines(reader, { count, cellsAt, labels, amounts });
  if (offsets.length === 0) throw reader.fault(area, "holds no costs. Pick the cells that hold the cost per unit.");

  const borrowed =
    !labels && own?.place
      ? positionsInOrder(reader, own, offsets, count, isRows).map((at) => cellAlong(own.place!, at))
      : undefined;
  const seen = new Set<string>();
  const ends = offsets.map((offset, line) => {
    const cell = labels ? cellAlong(labels, offset) : (borrowed?.[line] ?? cellsAt(offset));
    const name = ((labels || borrowed) && reader.label(cell)) || `${capital(place)} ${line + 1}`;
    const key = lanes.spellings.keyOf(name);
    const repeats = seen.has(key) && !(range.product && isRows);
    if (repeats)
      reader.remark(warning(`${quoted(name)} names more than one line. Each is read as a place of its own.`, cell));
    seen.add(key);
    return lanes.endFor(end, name, cell, repeats ? `${key}\n${line}` : key);
  });
  return { ends, offsets, count };
}

/** Where the amount of each of a matrix's places stands, in a range that has no names to go by. */
export function positionsInOrder(
  reader: CellReader,
  { area, role }: RoleRange,
  offsets: number[],
  count: number,
  isRows: boolean,
): number[] {
  if (lengthOf(area) === count) return offsets;
  if (lengthOf(area) === offsets.length) return offsets.map((_, line) => line);
  const filled = reader.source.line(area).flatMap((value, at) => (isBlank(value) ? [] : [at]));
  if (filled.length === offsets.length) return filled;
  const lines = counted(offsets.length, isRows ? "row" : "column");
  const place = isAtDestinations(role) ? "destination" : "source";
  const cure =
    role === "supply" || role === "demand"
      ? `Give one ${role} for each ${place}.`
      : `Give one, or one for each ${place}.`;
  throw reader.fault(area, `has ${counted(lengthOf(area), "amount")}, but the costs have ${lines}. ${cure}`);
}

/** One row of a list that names a route. */
export interface ListedRoute {
  row: number;
  from: string;
  to: string;
}

/** The rows of a list that are routes, and not gaps or subtotals. */
export function listedRoutes(reader: CellReader, range: RoleRange): ListedRoute[] {
  const { source } = reader;
  const { area, from: starts, to: ends } = range;
  if (!starts || !ends) throw reader.fault(area, "needs From and To columns beside it. Pick them too.");
  const length = lengthOf(area);
  for (const column of [starts, ends]) {
    if (column.rows * column.columns !== length)
      throw reader.fault(column, `should be one column with a cell for each of the list's ${length} rows.`);
  }
  const [first, second] = [reader.labels(starts), reader.labels(ends)];
  const inOneCell = sameArea(starts, ends);
  const routes: ListedRoute[] = [];
  for (let row = 0; row < length; row++) {
    const [typed, to] = inOneCell ? (endsOfRoute(first[row]) ?? [first[row], ""]) : [first[row], second[row]];
    if (typed === "" || to === "" || source.isArguments) {
      const cells = [starts, ends, area].map((line) => source.value(cellAlong(line, row)));
      if (cells.every((cell) => source.mayBeBlank(cell))) continue;
      if (
        to === "" &&
        (mentions(typed, "total") ||
          isBlank(cells[2]) ||
          /^=SUBTOTAL/i.test(source.formula(cellAlong(area, row)) ?? ""))
      )
        continue;
      if (to === "") throw reader.fault(cellAlong(ends, row), "is blank. Type where this route goes to.");
    }
    if (sureHeadingOf(to) === "total" || (typed === "" && endsInTotal(to))) continue;
    const from = typed || routes.at(-1)?.from;
    if (!from) throw reader.fault(cellAlong(starts, row), "is blank. Type where this route starts.");
    if (!typed) reader.remark(warning(`A blank in ${reader.name(starts)} is read as the name above it.`, starts));
    routes.push({ row, from, to });
  }
  return routes;
}

function readList(reader: CellReader, lanes: Lanes, range: RoleRange): Pick<Stretch, "rows"> {
  const routes = listedRoutes(reader, range);
  if (routes.length === 0) throw reader.fault(range.area, "holds no routes. List them as From, To and Cost.");
  const productAt = productsAlong(reader, range);
  for (const { row, from, to } of routes) {
    const cost = reader.cost(cellAlong(range.area, row), `${from} to ${to}`);
    const [start, end] = [
      lanes.endFor("from", from, cellAlong(range.from!, row)),
      lanes.endFor("to", to, cellAlong(range.to!, row)),
    ];
    lanes.add(start, end, cost === null ? null : scaled(cost, range.scale), productAt(row));
  }
  return { rows: routes.map(({ row }) => row) };
}
