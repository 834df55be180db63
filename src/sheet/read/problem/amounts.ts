/** Reads how much each place has or needs, and its other numbers. */
import { sum } from "../../../core/decimals";
import { listed, quoted } from "../../../core/names";
import type { Area } from "../../cells";
import { CellReader, saysUnlimited, scaled } from "../cells/cell-reader";
import { capital, cellAlong, headingAt, isBlank, sameArea } from "../cells/source";
import { headingOf, isDummyName } from "../cells/words";
import { warning } from "../notices";
import { AMOUNT_ROLES, type Layout, ROLE_TITLES, type Role, type RoleRange, type Side, withRole } from "../roles/roles";
import type { Entry } from "./lanes";
import { type Site, factsOf, isHub } from "./places";

/** The amounts in some entries, added up. Several orders from one customer do; a supply listed twice is a slip. */
export function amountIn(reader: CellReader, site: Site, entries: Entry[], side: Side): number {
  const { source, layout } = reader;
  const amounts = entries.map(({ range, cell }) => {
    if (layout.roles.some(({ from, to }) => sameArea(range.area, from) || sameArea(range.area, to)))
      return reader.amountInName(cell, site.name);
    if (side === "supply" && saysUnlimited(source.value(cell))) return Infinity;
    const mayBeBlank =
      isHub(site) ||
      !!range.product ||
      range.role === "capacity" ||
      reader.options.passing !== undefined ||
      (sharesNames(layout, range) && !isLoneMatrix(layout)) ||
      (sharesNames(layout, range) && !!site[side === "supply" ? "end" : "start"]);
    return mayBeBlank && reader.netAmount(cell, site.name) === 0
      ? 0
      : scaled(reader.amount(cell, side, site.name), range.scale);
  });
  const [first, second] = entries.filter((_, at) => amounts[at] !== 0);
  if (second && first.product === second.product) {
    const nameCell = ({ range, cell }: Entry): Area =>
      range.place ? cellAlong(range.place, cell.top - range.area.top + cell.left - range.area.left) : cell;
    if (side === "supply")
      throw reader.fault(
        nameCell(second),
        `repeats ${quoted(reader.label(nameCell(second)))} from ${reader.name(nameCell(first))}. List each source once.`,
      );
    reader.remark(
      warning(
        `Some names stand more than once beside ${reader.name(first.range.area)}. Their demands are added up.`,
        first.range.area,
      ),
    );
  }
  return amounts.includes(Infinity) ? Infinity : sum(amounts);
}

const isLoneMatrix = (layout: Layout): boolean =>
  withRole(layout, "costs").length === 1 && layout.roles[0].shape !== "list";

/** Supply and demand stand beside one column of names, so that most places leave one of them blank. */
export const sharesNames = (layout: Layout, { role, place }: RoleRange): boolean =>
  withRole(layout, ...AMOUNT_ROLES).some(
    (other) => (other.role === "demand") !== (role === "demand") && sameArea(other.place, place),
  );

/**
 * One column for both sides, as supply less demand. Books differ on which side is negative, and some show neither so,
 * but the routes tell: a place that they only leave supplies, and one that they only reach demands.
 */
export function netAmounts(reader: CellReader, sites: Site[]): Map<Entry, number> {
  const entries = sites.flatMap((site) =>
    factsOf(site, "net").map((entry) => ({
      entry,
      name: site.name,
      amount: scaled(reader.netAmount(entry.cell, site.name), entry.range.scale),
      end: Number(!!site.start?.routed) - Number(!!site.end?.routed),
    })),
  );
  if (entries.length === 0) return new Map();
  const { area } = entries[0].entry.range;
  const signed = entries.some(({ amount }) => amount < 0);
  const agreement = entries.reduce((total, { amount, end }) => total + Math.sign(amount) * end, 0);
  const flipped =
    signed && (agreement < 0 || (agreement === 0 && headingOf(headingAt(reader.source, area)) === "demand"));
  if (flipped) reader.remark(warning(`In ${reader.name(area)}, negative amounts are read as supply.`, area));
  return new Map(
    entries.map(({ entry, name, amount, end }) => {
      if (signed) return [entry, flipped ? 0 - amount : amount];
      if (amount === 0 || end !== 0) return [entry, amount * end + 0];
      throw reader.fault(
        entry.cell,
        `could be the supply or the demand of ${name}. Type every demand as a negative number.`,
      );
    }),
  );
}

/** The one value that a place has in a role. Where it is given several times, as on each order, they must agree. */
export function oneValue<Value>(
  reader: CellReader,
  site: Site,
  role: Role,
  read: (cell: Area) => Value,
  entries = factsOf(site, role),
): Value | undefined {
  const filled = entries.filter(({ cell }) => !isBlank(reader.source.value(cell)));
  const values = (filled.length > 0 ? filled : entries).map(({ cell, range }) => {
    const value = read(cell);
    return typeof value === "number" ? (scaled(value, range.scale) as Value) : value;
  });
  const other = values.findIndex((value) => value !== values[0]);
  if (other < 0) return values[0];
  const title = ROLE_TITLES[role].toLowerCase();
  throw reader.fault(
    filled[other].cell,
    `gives ${site.name} another ${title} than ${reader.name(filled[0].cell)} does. A place can have only one, over all products.`,
  );
}

/** Costs in several columns, such as rent and wages, add up. Each column must give the place one cost. */
export function costIn(reader: CellReader, site: Site, role: Role, entries = factsOf(site, role)): number | undefined {
  if (entries.length === 0) return undefined;
  const filled = entries.filter(({ cell }) => !reader.source.mayBeBlank(reader.source.value(cell)));
  const costs = [...new Set(filled.map(({ range }) => range.area))].map((column) => {
    const own = filled.filter(({ range }) => range.area === column);
    return oneValue(reader, site, role, (cell) => reader.netAmount(cell, site.name), own)!;
  });
  return sum(costs);
}

/** A place that a range of charges leaves out has none, which the user should know. */
export function chargesOf(
  reader: CellReader,
  sites: Site[],
  role: "shortage" | "surplus",
): (number | null)[] | undefined {
  const [range] = withRole(reader.layout, role);
  if (!range) return undefined;
  const charges = sites.map((site) => oneValue(reader, site, role, (cell) => reader.charge(cell, site.name)));
  const lacking = sites.filter((site, at) => charges[at] === undefined && !isDummyName(site.name));
  if (lacking.length > 0) {
    const names = listed(lacking.map(({ name }) => name));
    if (reader.source.isArguments)
      throw reader.fault(range.area, `does not name ${names}. Give every place a charge, if only 0.`);
    reader.remark(
      warning(`${capital(reader.name(range.area))} has no ${role} cost for ${names}, so it is 0 there.`, range.area),
    );
  }
  return charges.map((charge) => (charge === undefined ? 0 : charge));
}
