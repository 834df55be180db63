/** From a workbook and a selection to a problem. */
import { InputError } from "../../core/errors";
import { rectAddress } from "../address";
import { type Area, type Grid, intersection } from "../cells";
import type { Outline, Task, Workbook } from "../workbook";
import { NothingFound } from "./faults";
import { interpret } from "./interpret";
import { pickedList, pickedMatrix } from "./picked";
import type { Layout, ReadOptions, Reading, Role } from "./reading";
import { proposalsOf, readProposals, shortlist } from "./search/choose";
import { proposeNamed, proposeSelected } from "./search/pointed";
import { type Proposal, STANDING, type Survey, combine, scanSheet, surveySheet } from "./search/survey";
import { touches } from "./search/view";
import { breathe, clip, isOurs, narrowed, onKnownSheet, readAround, readSheet, usedOn } from "./sheets";
import { Source, sameArea } from "./source";
import { mentions } from "./words";

/** Other sheets that are searched for the parts of a problem, nearest first. */
const MOST_SHEETS = 30;

const inLocale = (options: ReadOptions, outline: Outline): ReadOptions => ({
  ...options,
  decimalSeparator: options.decimalSeparator ?? outline.decimalSeparator,
});

/** The problem at a selection. Several readings are a question for the user. */
export async function findProblem(
  workbook: Workbook,
  areas: Area[],
  options: ReadOptions,
  task?: Task,
): Promise<Reading[]> {
  const outline = await workbook.outline();
  const selection = areas.map((area) => onKnownSheet(outline, area));
  const { source, proposals } = await search(workbook, outline, selection, task);
  if (proposals.length === 0) {
    throw new NothingFound(
      `No table of costs was found on ${selection[0].sheet}. ` +
        "Lay one out with a row for each source, its supply on the right and demand below, or pick the ranges.",
    );
  }
  await breathe(task);
  const readings = readProposals(source, proposals, inLocale(options, outline));
  for (const { layout, notices } of readings) {
    const hidden = outline.sheets.filter(
      ({ name, hidden }) => hidden && Object.values(layout.ranges).some(({ sheet }) => sheet === name),
    );
    notices.push(
      ...hidden.map(({ name }) => ({
        kind: "other" as const,
        message: `Part of the problem is on the hidden sheet ${name}.`,
      })),
    );
  }
  return readings;
}

/** Searches the selection's sheet, then other visible sheets if it needs them, then hidden ones. */
async function search(
  workbook: Workbook,
  outline: Outline,
  selection: Area[],
  task?: Task,
): Promise<{ source: Source; proposals: Proposal[] }> {
  const [focus] = selection;
  const grids: Grid[] = [];
  const surveys: Survey[] = [];
  async function add(sheets: string[]): Promise<void> {
    for (const sheet of sheets) {
      const grid = await readSheet(workbook, outline, sheet, task);
      if (isOurs(grid)) continue;
      await breathe(task);
      grids.push(grid);
      const scan = scanSheet(grid);
      await breathe(task);
      surveys.push(surveySheet(scan, outline, focus));
    }
  }
  const propose = (): Proposal[] => {
    const found = [...proposalsOf(combine(surveys)), ...proposeNamed(new Source(grids), outline)];
    return proposeSelected(new Source(grids), outline, selection, shortlist(found, selection));
  };

  await add([focus.sheet]);
  if (grids.length === 0)
    throw new NothingFound(`${focus.sheet} is a sheet of results. Click in the table that holds your costs.`);
  await breathe(task);
  let proposals = propose();
  const others = otherSheets(outline, focus.sheet);
  for (const hidden of [false, true]) {
    const isWhole = proposals.some(({ standing }) => standing === STANDING.whole);
    const wanted = others.filter(
      (sheet) => sheet.hidden === hidden && (!isWhole || (!hidden && namesLimits(sheet.name))),
    );
    if (wanted.length === 0 || surveys[0].blocks.length + surveys[0].lists.length === 0) continue;
    await add(wanted.map(({ name }) => name));
    await breathe(task);
    proposals = propose();
  }
  return { source: new Source(grids), proposals };
}

const namesLimits = (sheet: string): boolean =>
  mentions(sheet, "max", "min", "shortage", "surplus") || /capaci/i.test(sheet);

function otherSheets({ sheets }: Outline, home: string): Outline["sheets"] {
  const at = sheets.findIndex(({ name }) => name === home);
  const away = (sheet: (typeof sheets)[number]): number => Math.abs(sheets.indexOf(sheet) - at);
  return sheets
    .filter(({ name, used }) => name !== home && used)
    .sort((a, b) => away(a) - away(b))
    .slice(0, MOST_SHEETS);
}

/** The problem that stands now where one was found before. */
export async function readLayout(
  workbook: Workbook,
  layout: Layout,
  options: ReadOptions,
  task?: Task,
): Promise<Reading> {
  const outline = await workbook.outline();
  const ranges = mapRanges(layout.ranges, (area) => onKnownSheet(outline, area));
  const source = await readAround(workbook, Object.values(ranges), task);
  await breathe(task);
  const cut = mapRanges(ranges, (area) => narrowed(source, area, usedOn(outline, area.sheet)));
  return interpret(source, { ...layout, ranges: cut }, inLocale(options, outline));
}

function mapRanges(ranges: Layout["ranges"], change: (area: Area) => Area): Layout["ranges"] {
  const given = Object.entries(ranges).filter(([, area]) => area);
  return Object.fromEntries(given.map(([role, area]) => [role, change(area)])) as Layout["ranges"];
}

/**
 * The problem in ranges that the user picked. They may include their labels, or be whole columns. Costs alone are a
 * whole tableau, or an assignment problem. Left out, `swapped` is worked out.
 */
export async function readRanges(
  workbook: Workbook,
  picked: Layout["ranges"],
  options: ReadOptions,
  swapped?: boolean,
  task?: Task,
): Promise<Reading> {
  const outline = await workbook.outline();
  const given = mapRanges(picked, (area) => onKnownSheet(outline, area));
  const grids: Grid[] = [];
  for (const sheet of new Set(Object.values(given).map((area) => area.sheet)))
    grids.push(await readSheet(workbook, outline, sheet, task));
  await breathe(task);

  const source = new Source(grids);
  const ranges = mapRanges(given, (area) => narrowed(source, area, usedOn(outline, area.sheet)));
  const layout =
    recognised(source, outline, given, ranges) ??
    (ranges.from || ranges.to ? pickedList(source, ranges) : pickedMatrix(source, ranges, swapped));
  await breathe(task);
  return interpret(source, layout, inLocale(options, outline));
}

/** Where the ranges hold more than their role, or less than a list needs, the recognisers say what is where. */
function recognised(
  source: Source,
  outline: Outline,
  given: Layout["ranges"],
  ranges: Layout["ranges"],
): Layout | undefined {
  const { costs, supply, demand, from, to } = ranges;
  const grid = source.grid(costs.sheet);
  const proposalsIn = (cells: Grid): Proposal[] =>
    shortlist(proposalsOf(surveySheet(scanSheet(cells), outline, costs)), [costs]);
  const extras = (...roles: Role[]): Partial<Layout["ranges"]> =>
    Object.fromEntries(roles.filter((role) => ranges[role]).map((role) => [role, ranges[role]]));
  const limits = extras("plan", "maxima", "minima", "shortage", "surplus");
  if (from && to) return undefined;

  const isWide = !Object.entries(ranges).every(([role, area]) => sameArea(area, given[role as Role]));
  const found = costs.columns <= 8 || isWide ? proposalsIn(grid).map(({ layout }) => layout) : [];
  const list = found.find(
    (layout) => layout.kind === "list" && intersection(layout.ranges.costs, { ...costs, left: 0, columns: 1e5 }),
  );
  if (
    list &&
    touches(costs, { ...list.ranges.costs, left: costs.columns === 1 ? costs.left : list.ranges.costs.left })
  ) {
    const column = costs.columns === 1 ? { costs: { ...list.ranges.costs, left: costs.left } } : {};
    const unlabelled = {
      ...(supply && { supplyLabels: ranges.supplyLabels }),
      ...(demand && { demandLabels: ranges.demandLabels }),
    };
    const all = mapRanges(
      { ...list.ranges, ...column, ...unlabelled, ...extras("supply", "demand"), ...limits },
      (area) => area,
    );
    if (!all.supply && !all.demand)
      throw new InputError("A list of routes needs supply and demand. Pick them too, with their names.");
    return pickedList(source, all);
  }
  if (supply || demand) {
    const lies = (layout: Layout, role: "costs" | "supply" | "demand"): boolean =>
      !!layout.ranges[role] && !!given[role] && touches(layout.ranges[role], given[role]);
    const layout = isWide
      ? found.find((each) => lies(each, "costs") && lies(each, "supply") && lies(each, "demand"))
      : undefined;
    return layout && pickedMatrix(source, { ...layout.ranges, ...limits }, layout.swapped);
  }

  const [inside] = proposalsIn(clip(grid, costs));
  if (inside?.missing) throw new InputError(inside.missing);
  if (!inside?.layout.ranges.supply || inside.standing < STANDING.whole) {
    if (costs.rows * costs.columns > 1) return undefined;
    throw new InputError(`${rectAddress(costs)} is one cell. Pick the whole table, or its costs, supply and demand.`);
  }
  return pickedMatrix(source, { ...inside.layout.ranges, ...limits }, inside.layout.swapped);
}
