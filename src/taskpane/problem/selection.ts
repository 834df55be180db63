/** What the user means by selecting some cells. */
import { InputError } from "../../core/errors";
import { wholeSheet } from "../../sheet/address";
import { overlap, type Area } from "../../sheet/cells";
import { problemWithCosts, soundProblems, type Remembered, type RememberedProblem } from "../../sheet/memory";
import type { Settings } from "../../sheet/options";
import { CellFault } from "../../sheet/read/faults";
import type { Found } from "../../sheet/read/model/reading";
import { areasOf, correctionsOf, homeOf, together, type Layout } from "../../sheet/read/roles/roles";
import { isOriginOf, isSameProblem, type Origin } from "./origin";

/** What the pane has now, and how to learn more. */
interface Situation {
  found?: Found;
  origin?: Origin;
  fault?: unknown;
  recall(): Promise<Remembered>;
  search(): Promise<Found[]>;
}

type Meaning =
  /** The problem in the pane. Where that took a search, the selection lies outside its ranges. */
  | { kind: "same"; searched: boolean }
  | { kind: "remembered"; problem: RememberedProblem }
  /** With the settings that it was last solved with, if any. */
  | { kind: "found"; readings: Found[]; settings?: Settings }
  | { kind: "unreadable"; fault: InputError };

/** Past this many routes, a stray click does not start a new search. */
const LARGE = 100_000;

const isOneCellIn = (areas: Area[], ranges: Area[]): boolean =>
  areas.length === 1 && areas[0].rows * areas[0].columns === 1 && ranges.some((area) => overlap(area, areas[0]));

const cellsOf = ({ roles }: Layout): Area[] => roles.flatMap(areasOf);

/** The selection is only the user moving about in the problem already read. */
function isStray(areas: Area[], { layout, home, columns = [] }: Found): boolean {
  const anywhere = home.rows * home.columns > LARGE ? [wholeSheet(home.sheet)] : [];
  return isOneCellIn(areas, [
    ...cellsOf(layout),
    ...columns.filter(({ area }) => Math.min(area.rows, area.columns) === 1).map(({ area }) => area),
    ...anywhere,
  ]);
}

/** How far to the right of its numbers, or under them, a table's own words may stand. Its titles stand above. */
const MARGIN = 2;

/** The user has clicked in text that is no part of this problem, and could take Solve to be about that. */
export function isAside([area]: Area[], { layout, source, columns = [], backing }: Found): boolean {
  if (backing || area.rows * area.columns > 1 || typeof source.value(area) !== "string") return false;
  const reaches = ({ sheet, top, left, rows, columns }: Area): boolean =>
    sheet === area.sheet && area.top < top + rows + MARGIN && area.left < left + columns + MARGIN;
  return ![...cellsOf(layout), ...columns.map((column) => column.area)].some(reaches);
}

/** The remembered problem that the user has clicked in, or whose result sheet they are on. */
function problemAt(remembered: Remembered, areas: Area[]): RememberedProblem | undefined {
  const result = remembered.sheets.find(({ area }) => area.sheet === areas[0].sheet);
  if (result) return problemWithCosts(remembered, result.costs);
  const latestFirst = soundProblems(remembered).reverse();
  return latestFirst.find(({ layout }) => isOneCellIn(areas, cellsOf(layout)));
}

function isCorrected({ foundFrom, layout, corrections }: Origin): boolean {
  const { roles, pairs } = together(layout && correctionsOf(layout), corrections);
  return foundFrom.length === 0 || roles.length + pairs.length > 0;
}

const layoutsIn = (fault: unknown): Layout[] => (fault instanceof CellFault && fault.layout ? [fault.layout] : []);

/** It is the problem in the pane, or one that the user has corrected and that still cannot be read. */
const isInPane = (layout: Layout, { origin, fault }: Situation): boolean =>
  isOriginOf(origin, layout) || (!!origin?.corrections && layoutsIn(fault).some((each) => isSameProblem(layout, each)));

/** Searches the sheet only if neither the pane nor the workbook's memory knows these cells. */
export async function meaningOf(areas: Area[], now: Situation): Promise<Meaning> {
  if (now.found && isStray(areas, now.found)) return { kind: "same", searched: false };
  const remembered = await now.recall();
  const clicked = problemAt(remembered, areas);
  if (clicked && isOriginOf(now.origin, clicked.layout)) return { kind: "same", searched: false };
  if (clicked) return { kind: "remembered", problem: clicked };

  const found = await now.search().catch((error) => (error instanceof InputError ? error : Promise.reject(error)));
  const layouts = found instanceof InputError ? layoutsIn(found) : found.map(({ layout }) => layout);
  // What the user has said of a problem holds wherever they click in it.
  const isSame = layouts.some((layout) => isInPane(layout, now));
  if (isSame && (found instanceof InputError || isCorrected(now.origin!))) return { kind: "same", searched: true };
  const known = !isSame && layouts.length === 1 ? problemWithCosts(remembered, homeOf(layouts[0])) : undefined;
  if (known && isCorrected(known)) return { kind: "remembered", problem: known };
  if (found instanceof InputError) return { kind: "unreadable", fault: found };
  return { kind: "found", readings: found, settings: known?.settings };
}
