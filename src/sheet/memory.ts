import { InputError } from "../core/errors";
import type { Area, Rect } from "./cells";
import { optionsText, parseMethod, parseOptions, type Settings } from "./options";
import { ROLES, type Layout } from "./read/reading";
import type { Memory, Workbook } from "./workbook";

/** Raise this, and migrate in `decode`, whenever what is stored changes. docs/architecture.md describes the format. */
const VERSION = 1;

/** The problem last solved. */
export interface RememberedProblem {
  layout: Layout;
  /**
   * The selection that it was found from; empty if the user picked the ranges. Finding it again from there takes in
   * a source or destination added at its edge, which fixed ranges would silently leave out.
   */
  foundFrom: Area[];
  settings: Settings;
}

/** A sheet that we wrote, and may write again. */
export interface WrittenSheet {
  /** The report's name, whatever the sheet is now called. */
  report: string;
  /** Our cells on it, as one rectangle. */
  area: Area;
  /** The costs that it answers. */
  costs: Area;
  blocks: (Rect & { live?: boolean })[];
  fingerprint: string;
}

export interface Remembered {
  problem?: RememberedProblem;
  sheets: WrittenSheet[];
  /** Why a stored problem could not be brought back. */
  lost?: string;
  /** A later release stored this, so we neither read it nor write over it. */
  newer?: boolean;
}

export function encode({ problem, sheets }: Remembered): Memory {
  const ranges: Record<string, Area> = { ...problem?.layout.ranges };
  problem?.foundFrom.forEach((area, index) => (ranges[`selection${index}`] = area));
  sheets.forEach(({ area, costs }, index) =>
    Object.assign(ranges, { [`sheet${index}`]: area, [`owner${index}`]: costs }),
  );
  const stored = {
    version: VERSION,
    problem: problem && {
      kind: problem.layout.kind,
      swapped: problem.layout.swapped,
      roles: ROLES.filter((role) => problem.layout.ranges[role]),
      selections: problem.foundFrom.length,
      method: problem.settings.method,
      options: optionsText(problem.settings),
    },
    sheets: sheets.map(({ report, blocks, fingerprint }) => ({
      report,
      fingerprint,
      blocks: blocks.map(({ top, left, rows, columns, live }) => [top, left, rows, columns, live ? 1 : 0]),
    })),
  };
  return { text: JSON.stringify(stored), ranges };
}

type Fields = Record<string, unknown>;
const fieldsOf = (value: unknown): Fields => (typeof value === "object" && value !== null ? (value as Fields) : {});
const itemsOf = (value: unknown): unknown[] => (Array.isArray(value) ? value : []);
const DAMAGED = "What this workbook remembered is damaged. Click in your table to read it again.";

function decodeProblem(stored: Fields, ranges: Memory["ranges"]): RememberedProblem {
  const { kind, swapped, method, options } = stored;
  const roles = ROLES.filter((role) => itemsOf(stored.roles).includes(role));
  const sound = typeof swapped === "boolean" && typeof method === "string" && typeof options === "string";
  if (!sound || (kind !== "matrix" && kind !== "list") || !roles.includes("costs")) throw new InputError(DAMAGED);
  const deleted = roles.find((role) => !ranges[role] && role !== "plan");
  if (deleted) {
    const what = deleted.replace("Labels", " labels");
    throw new InputError(`The cells last used as ${what} have been deleted. Click in your table to read it again.`);
  }
  const selections = Object.keys(ranges).filter((key) => key.startsWith("selection"));
  const present = Object.fromEntries(roles.filter((role) => ranges[role]).map((role) => [role, ranges[role]]));
  return {
    layout: { kind, swapped, ranges: { ...present, costs: ranges.costs } },
    foundFrom: selections.length === stored.selections ? selections.sort().map((key) => ranges[key]) : [],
    settings: parseOptions(options, parseMethod(method)),
  };
}

function decodeSheet(stored: Fields, area?: Area, costs?: Area): WrittenSheet[] {
  const { report, fingerprint } = stored;
  const blocks = itemsOf(stored.blocks).map(itemsOf);
  const isBlock = (block: unknown[]): block is number[] =>
    block.length === 5 && block.every((item) => Number.isInteger(item) && Number(item) >= 0);
  if (!area || !costs || typeof report !== "string" || typeof fingerprint !== "string" || !blocks.every(isBlock))
    return [];
  const rects = blocks.map(([top, left, rows, columns, live]) => ({ top, left, rows, columns, live: live === 1 }));
  return [{ report, area, costs, fingerprint, blocks: rects }];
}

/** Never throws: what cannot be brought back is left out, and `lost` says why. */
export function decode(memory: Memory | null): Remembered {
  if (!memory) return { sheets: [] };
  const { text, ranges } = memory;
  let stored: Fields;
  try {
    stored = fieldsOf(JSON.parse(text));
  } catch {
    stored = {};
  }
  if (typeof stored.version === "number" && stored.version > VERSION) {
    const lost =
      "A later version of Transport Planner stored this workbook's ranges. They are kept, but not used here.";
    return { sheets: [], newer: true, lost };
  }
  if (stored.version !== VERSION) return { sheets: [], lost: DAMAGED };
  const sheets = itemsOf(stored.sheets).flatMap((sheet, index) =>
    decodeSheet(fieldsOf(sheet), ranges[`sheet${index}`], ranges[`owner${index}`]),
  );
  try {
    return stored.problem ? { sheets, problem: decodeProblem(fieldsOf(stored.problem), ranges) } : { sheets };
  } catch (error) {
    if (error instanceof InputError) return { sheets, lost: error.message };
    throw error;
  }
}

export const recall = async (workbook: Workbook): Promise<Remembered> => decode(await workbook.recall());

export async function remember(workbook: Workbook, remembered: Remembered): Promise<void> {
  if (!remembered.newer) await workbook.remember(encode(remembered));
}
