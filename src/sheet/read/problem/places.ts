/** Makes places of the ends of the lanes, and sees that each has both its routes and its amount. */
import { listed, quoted } from "../../../core/names";
import type { Area, CellValue } from "../../cells";
import { CellReader } from "../cells/cell-reader";
import { sameArea } from "../cells/source";
import { isDummyName } from "../cells/words";
import type { Unmatched } from "../faults";
import { note, question, warning } from "../notices";
import { choosesSites, AMOUNT_ROLES, type Role, type Side, withRole } from "../roles/roles";
import { isUsed } from "../tables/matrix";
import { entriesOf } from "./entries";
import { ENDS, type End, type Entry, Lanes } from "./lanes";
import { suggestions, unmatchedFault } from "./names";

/** A source has only a start, a destination only an end, and a hub both. */
export interface Site {
  name: string;
  start?: End;
  end?: End;
}

export const factsOf = ({ start, end }: Site, ...roles: Role[]): Entry[] => [
  ...entriesOf(start, ...roles),
  ...entriesOf(end, ...roles),
];

export const isHub = ({ start, end }: Site): boolean => !!start?.routed && !!end?.routed;

/** No source has a supply, so each sends what is needed. Where sites are chosen, hubs may still have capacities. */
export function areUnlimited({ layout, options }: CellReader, sites: Site[]): boolean {
  if (layout.assignment || withRole(layout, "supply", "net").length > 0) return false;
  if (withRole(layout, "capacity").length === 0) return true;
  return choosesSites(layout, options) && sites.every((site) => isHub(site) || factsOf(site, "capacity").length === 0);
}

export function sitesOf(reader: CellReader, lanes: Lanes): Site[] {
  const { from: starts, to: ends } = lanes.ends;
  const shared = starts.flatMap((start) =>
    lanes.find("to", start.key) ? [{ start, end: lanes.find("to", start.key)! }] : [],
  );
  const apart = new Set(keptApart(reader, lanes, shared).map(({ start }) => start));
  const joined = new Map(shared.filter(({ start }) => !apart.has(start)).map(({ start, end }) => [start, end]));
  const taken = new Set(joined.values());
  const named = (start: End): string => (start.order === undefined ? (joined.get(start) ?? start) : start).name;
  const sites: Site[] = [
    ...starts.map((start) => ({ name: named(start), start, end: joined.get(start) })),
    ...ends.filter((end) => !taken.has(end)).map((end) => ({ name: end.name, end })),
  ];
  checkNames(reader, lanes, sites);
  return sites;
}

/** The names, among those that lanes both leave and reach, that are a source and a destination and not one place. */
function keptApart(reader: CellReader, lanes: Lanes, shared: { start: End; end: End }[]): typeof shared {
  const { layout, options, source } = reader;
  const [{ sides } = { sides: undefined }, ...otherLegs] = lanes.stretches;
  const isLoneMatrix = !!sides && otherLegs.every(({ range }) => range.product);
  if (options.passing === "relay") return [];
  if (options.passing === "direct" || layout.assignment || layout.roles[0].role !== "costs") return shared;
  if (isLoneMatrix) return withRole(layout, "net").length > 0 ? [] : shared;

  const amountsOf = ({ start, end }: (typeof shared)[number], ...roles: Role[]): Entry[] => {
    const [supply, demand] = [entriesOf(start, ...roles)[0], entriesOf(end, "demand")[0]];
    return supply && demand && !sameArea(supply.range.place, demand.range.place) ? [supply, demand] : [];
  };
  const hasBoth = (entries: Entry[]): boolean =>
    entries.length > 0 && entries.every(({ cell }) => isUsed(source.value(cell)));
  const toItself = lanes.from.some((from, lane) => lanes.ends.from[from].key === lanes.ends.to[lanes.to[lane]].key);
  const amounts = shared.map((each) => amountsOf(each, "supply", "capacity"));
  const areIds =
    amounts.every(({ length }) => length > 0) && (toItself || 2 * amounts.filter(hasBoth).length > shared.length);
  const apart = areIds ? shared : shared.filter((each) => hasBoth(amountsOf(each, "supply")));
  if (apart.length > 0 && !toItself && !apart.every(({ start }) => /^\d+$/.test(start.key))) {
    const message = `Nothing passes through ${listed(apart.map(({ start }) => start.name))}, named under both supply and demand.`;
    reader.remark(warning(message, apart[0].start.cell, [{ label: "Let goods pass through", options: "relay" }]));
  }
  return apart;
}

function checkNames(reader: CellReader, lanes: Lanes, sites: Site[]): void {
  const { layout, source, options } = reader;
  const hasAmount = (site: Site): boolean => factsOf(site, ...AMOUNT_ROLES, "limit").length > 0;
  const isRouted = ({ start, end }: Site): boolean => !!(start?.routed || end?.routed);
  const unlimited = areUnlimited(reader, sites);
  const isGiven = {
    supply: unlimited ? [] : withRole(layout, "supply", "capacity", "net"),
    demand: withRole(layout, "demand", "net"),
  };
  const unrouted = sites.filter((site) => !isRouted(site));
  const sideOfSite = (site: Site): Side => (site.start ? "supply" : "demand");
  const lacking = sites.filter(
    (site) => isRouted(site) && !hasAmount(site) && (isHub(site) || isGiven[sideOfSite(site)].length > 0),
  );
  const namesOf = (some: Site[]): string[] => some.map(({ name }) => name);
  const nameCell = ({ start, end }: Site): Area => (start ?? end)!.cell;

  const [unroutedNames, soundNames] = [
    namesOf(unrouted),
    namesOf(sites.filter((site) => isRouted(site) && hasAmount(site))),
  ];
  const ends = lacking.filter((site) => !isHub(site));
  const forEnds = slipsOf(lanes, ends, unroutedNames, [...soundNames, ...namesOf(lacking.filter(isHub))]);
  const forHubs = suggestions(namesOf(lacking.filter(isHub)), unroutedNames);
  const isMatrix = lanes.stretches.every(({ sides }) => sides);
  const lackOf = (site: Site): string => {
    const [{ place } = { place: undefined }] = isGiven[sideOfSite(site)];
    if ((site.start ?? site.end)!.key.includes("\n")) return "another line has too";
    return isMatrix && place && !isHub(site)
      ? `has no ${sideOfSite(site)} in ${reader.name(place)}`
      : "is in no table of supply or demand";
  };
  // In a square matrix, a place with no amount is simply of no use on that side.
  const isSpare = (site: Site): boolean =>
    options.passing === "direct" && !!lanes.find(site.start ? "to" : "from", (site.start ?? site.end)!.key);
  const unmatched: Unmatched[] = [
    ...ends.map((site, at) => ({ site, suggestion: forEnds[at] })).filter(({ site }) => !isSpare(site)),
    ...lacking
      .filter(isHub)
      .flatMap((site, at) => (forHubs[at] === undefined ? [] : [{ site, suggestion: forHubs[at] }])),
  ].map(({ site, suggestion }) => ({ name: site.name, cell: nameCell(site), lack: lackOf(site), suggestion }));

  const claimed = new Set(unmatched.map(({ suggestion }) => suggestion));
  const matters = (site: Site): boolean =>
    !claimed.has(site.name) &&
    !isDummyName(site.name) &&
    factsOf(site, ...AMOUNT_ROLES).some(({ cell }) => isUsed(source.value(cell)));
  const idle = unrouted.filter(matters);
  const forIdle = suggestions(namesOf(idle), soundNames);
  idle.forEach((site, at) => {
    const suggestion = lanes.spellings.isKeptApart(site.name) ? undefined : forIdle[at];
    if (isMatrix || (suggestion !== undefined && !source.isArguments))
      unmatched.push({ name: site.name, cell: nameCell(site), lack: "has no costs", suggestion });
  });
  if (unmatched.length > 0) throw unmatchedFault(reader, unmatched);

  const hubs = lacking.filter(isHub);
  if (hubs.length > 0)
    reader.remark(note(`Goods only pass through ${listed(namesOf(hubs))}, for which no amount is given.`));
  if (!isMatrix && unrouted.length > 0)
    reader.remark(warning(`The list has no route to or from ${listed(unroutedNames)}.`, nameCell(unrouted[0])));
  askAboutSlips(reader, lanes);
  if (unlimited) checkUnlimited(reader, lanes, sites);
  lanes.spellings.report();
}

/** The name that each source or destination may be a slip for. It is never one at the other end of its own routes. */
function slipsOf(lanes: Lanes, some: Site[], ...lists: string[][]): (string | undefined)[] {
  const names = some.map(({ name }) => name);
  return suggestions(names, ...lists).map((meant, at) => {
    if (meant === undefined) return undefined;
    const { start, end } = some[at];
    const key = lanes.spellings.keyOf(meant);
    const [from, to] = start ? [start, lanes.find("to", key)] : [lanes.find("from", key), end];
    return from && to && lanes.joins(from, to) ? undefined : meant;
  });
}

/** Where sources need no supply, a misspelt site would be one more, with no cost and no limit. */
function checkUnlimited(reader: CellReader, lanes: Lanes, sites: Site[]): void {
  const senders = sites.filter(({ start }) => start?.routed);
  const isKnown = (site: Site): boolean => isHub(site) || site.start!.entries.length > 0;
  const [known, others] = [senders.filter(isKnown), senders.filter((site) => !isKnown(site))];
  slipsOf(
    lanes,
    others,
    known.map(({ name }) => name),
  ).forEach((meant, at) => meant !== undefined && askIfSame(reader, lanes, others[at].start!, meant));

  const sources = senders.filter((site) => !isHub(site)).map(({ name }) => name);
  if (sources.length > 0 && withRole(reader.layout, "capacity").length > 0)
    reader.remark(warning(`No supply is given for ${listed(sources)}, so it is taken to be as much as is needed.`));
}

function askIfSame(reader: CellReader, lanes: Lanes, { name, cell }: End, meant: string): void {
  if (lanes.spellings.isKeptApart(name)) return;
  reader.remark(
    question(`Is ${quoted(name)} in ${reader.name(cell)} the same place as ${quoted(meant)}?`, cell, [
      { label: "The same place", pairs: [[name, meant]] },
      { label: "Another place", pairs: [[name, name]] },
    ]),
  );
}

/** Where a list carries its own amounts, a misspelt name brings its amount along, and so makes a place of its own. */
function askAboutSlips(reader: CellReader, lanes: Lanes): void {
  for (const side of ENDS) {
    const inList = lanes.ends[side].filter((end) =>
      end.entries.some(({ range }) =>
        lanes.stretches.some((leg) => leg.rows && sameArea(leg.range[side], range.place)),
      ),
    );
    const uses = new Array<number>(lanes.ends[side].length).fill(0);
    if (inList.length > 0) lanes[side].forEach((index) => uses[index]++);
    const [once, often] = [
      inList.filter(({ index }) => uses[index] === 1),
      inList.filter(({ index }) => uses[index] > 1),
    ];
    const amountOf = ({ entries }: End): CellValue => reader.source.value(entries[0].cell);
    suggestions(
      once.map(({ name }) => name),
      often.map(({ name }) => name),
    ).forEach((meant, at) => {
      const other = often.find(({ name }) => name === meant);
      if (other && amountOf(once[at]) === amountOf(other)) askIfSame(reader, lanes, once[at], other.name);
    });
  }
}
