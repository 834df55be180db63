/** Reads the candidates that were chosen, and says all that the user should know of each. */
import { quoted } from "../../../core/names";
import { addressFrom, rectAddress } from "../../address";
import { type CellValue, overlap } from "../../cells";
import type { Outline } from "../../workbook";
import { closesRoute, roughNumber } from "../cells/kinds";
import { Source, sameArea } from "../cells/source";
import { CellFault } from "../faults";
import { asWarning, using, warning } from "../notices";
import type { ReadOptions, Reading } from "../reading";
import { type Candidate, turnedLeg } from "../roles/candidate";
import { distinct } from "../roles/candidates";
import { type Context, completed, contextOf } from "../roles/complete";
import {
  AMOUNT_ROLES,
  BOTH_SIDES,
  type RoleRange,
  type Side,
  homeOf,
  isPicked,
  swappedLayout,
  withRole,
} from "../roles/roles";
import { withSaid } from "../roles/said";
import { isSameStage } from "../roles/stages";
import { isUsed, keyOf, sampleOf } from "../tables/matrix";
import type { Survey } from "../tables/survey";
import { repeatsNames, withoutCopies } from "./copies";
import { goalOf } from "./goal";
import { interpret } from "./interpret";
import { assignmentNotice } from "./left-over/assignment";
import { type LeftOver, leftOver, leftOverNotices } from "./left-over/index";
import { perCentDoubts } from "./per-cent";
import { hiddenNotices, periodDoubts, unitDoubts, wordsAbout } from "./unit-doubts";

/** What has been read of a workbook. */
export interface Sheets {
  source: Source;
  survey: Survey;
  outline: Outline;
  /** Every candidate on them, chosen or not. */
  all: Candidate[];
}

/** More than this are no help to choose from. */
const MOST_OFFERED = 12;

/** The candidate with the rest of its roles, and with what the user has said. */
export function settled(
  { survey, outline, all }: Sheets,
  found: Candidate,
  options: ReadOptions,
  isFixed = false,
): Candidate {
  const context = contextOf(survey, outline, all, found, options);
  const candidate = withSaid(context, isFixed ? found : completed(context), options.corrections ?? {});
  const isTurned = candidate.layout.roles[0].shape === "turned";
  if (isFixed || options.swapped === undefined || options.swapped === isTurned) return candidate;
  return { ...candidate, layout: swappedLayout(candidate.layout), legs: candidate.legs.map(turnedLeg) };
}

export async function readCandidate(sheets: Sheets, candidate: Candidate, options: ReadOptions): Promise<Reading> {
  const { source, survey, outline, all } = sheets;
  const { layout, missing } = candidate;
  const context = contextOf(survey, outline, all, candidate, options);
  if (missing) throw incomplete(context, missing);

  const read = (passing = options.passing): Reading => interpret(source, layout, { ...options, passing });
  const reading = mayRelay(context, source) ? (await import("./relay")).readBothWays(read) : read();
  const left = leftOver(context);
  const { goal, notice } = options.goal ? { goal: undefined, notice: undefined } : goalOf(context);
  const isDoubtful = layout.assignment ? [assignmentNotice(context, reading, left)] : [];
  const notices = [
    ...isDoubtful,
    ...reading.notices,
    ...candidate.notices,
    ...(notice ? [notice] : []),
    ...unitDoubts(survey, source, layout),
    ...perCentDoubts(survey, source, layout),
    ...periodDoubts(survey, source, layout),
    ...leftOverNotices(left, reading.home),
    ...hiddenNotices(source, layout, outline.sheets),
  ];
  const columns = [
    ...layout.roles.map((range) => ({
      area: range.area,
      heading: wordsAbout(survey, source, range)[0] ?? "",
      role: range.role,
      evidence: range.evidence,
    })),
    ...left.map(({ area, heading }) => ({ area, heading })),
  ];
  const told = { notices: isPicked(layout) ? notices.map(asWarning) : notices, columns };
  if (!goal) return { ...reading, ...told };
  return reading.kind === "table"
    ? { ...reading, ...told, problem: { ...reading.problem, goal } }
    : { ...reading, ...told, network: { ...reading.network, goal } };
}

/** One matrix, with names on both axes that are the same places: going from one to itself is free, or closed. */
function mayRelay({ candidate: { legs, layout }, options }: Context, source: Source): boolean {
  const [{ matrix } = { matrix: undefined }] = legs;
  if (
    !matrix ||
    legs.length > 1 ||
    options.passing ||
    options.choosesSites ||
    layout.assignment ||
    withRole(layout, "fixedCost", "open", "net").length > 0
  )
    return false;
  const columns = new Map(matrix.columns.map((line) => [keyOf(line), line.index]));
  const dearest = Math.max(...sampleOf(matrix).map((value) => roughNumber(value) || 0));
  const diagonal = matrix.rows.flatMap((line) =>
    line.label !== "" && columns.has(keyOf(line))
      ? [source.value({ ...matrix.area, top: line.index, left: columns.get(keyOf(line))! })]
      : [],
  );
  const isOpen = (value: CellValue): boolean =>
    isUsed(value) && !closesRoute(value) && !(roughNumber(value) === dearest && dearest >= 99);
  return diagonal.length > 0 && !diagonal.some(isOpen);
}

/** Says what is missing, and lists the lines of unknown meaning that could be it. */
function incomplete(context: Context, missing: string): CellFault {
  const { layout, legs } = context.candidate;
  const home = homeOf(layout);
  const lacking = layout.assignment
    ? []
    : BOTH_SIDES.filter(
        (side) => withRole(layout, side, "net", ...(side === "supply" ? (["capacity"] as const) : [])).length === 0,
      );
  const spare = lacking.length > 0 ? leftOver(context).filter(({ level }) => level !== "note") : [];
  const named = spare.map(({ area, heading }) => `${addressFrom(home, area)}${heading ? ` (${quoted(heading)})` : ""}`);
  const products = legs.some(({ range }) => range.product) ? " The costs are for several products." : "";
  const rest = named.length > 0 ? ` Nothing says what these are: ${named.slice(0, MOST_OFFERED).join(", ")}.` : "";
  const fault = new CellFault(missing + products + rest, home);
  const lines = spare.filter(({ area }) => Math.min(area.rows, area.columns) === 1).slice(0, MOST_OFFERED / 2);
  const mayHold = ({ roles }: LeftOver, side: Side): boolean => roles.includes(side) || roles.includes("current");
  fault.layout = layout;
  fault.replies = lines.flatMap((line) =>
    lacking
      .filter((side) => mayHold(line, side))
      .map((side) => ({
        ...using(line.area, side),
        label: `${line.heading || addressFrom(home, line.area)} is the ${side}`,
      })),
  );
  if (lacking.length > 0 && legs.length === 1 && legs[0].range.role === "costs")
    fault.replies.push({ label: `Every missing amount is 1`, options: "assignment" });
  if (lacking.join() === "supply") fault.replies.push({ label: "Choose one site, with no limit", options: "open=1" });
  return fault;
}

/**
 * Several readings are a question. A fault is the answer, since passing on to another reading would hide it, unless it
 * is in a table of its own that the user has not pointed at: a later copy with working in it, or another problem.
 */
export async function readCandidates(sheets: Sheets, chosen: Candidate[], options: ReadOptions): Promise<Reading[]> {
  const candidates = distinct(
    chosen.slice(0, 2 * MOST_OFFERED).map((candidate) => settled(sheets, candidate, options)),
  );
  const readings: Reading[] = [];
  const faults: { fault: CellFault; candidate: Candidate }[] = [];
  for (const candidate of candidates) {
    try {
      readings.push(await readCandidate(sheets, candidate, options));
    } catch (fault) {
      if (!(fault instanceof CellFault)) throw fault;
      faults.push({ fault, candidate });
    }
  }
  for (const { fault, candidate } of faults) {
    const home = homeOf(candidate.layout);
    const original = readings.find((reading) => repeatsNames(sheets.source, candidate.layout, reading));
    const isApart = (reading: Reading): boolean => {
      const other = candidates.find(({ layout }) => layout === reading.layout)!;
      const sharesCells = other.footprint.some((area) => candidate.footprint.some((own) => overlap(own, area)));
      return !sharesCells && !other.legs.some((leg) => candidate.legs.some((own) => isSameStage(own, leg)));
    };
    if (original) original.notices.push(warning(`${rectAddress(home)} is taken for working, and is not used.`, home));
    else if (readings.length === 0 || !readings.every(isApart)) throw fault;
    else
      for (const { notices } of readings)
        notices.push(warning(`Another table could not be read. ${fault.message}`, fault.area));
  }
  return asChoices(withoutCopies(readings).slice(0, MOST_OFFERED));
}

/** To choose one reading of the same costs is to say what the ranges are in which it differs from the others. */
function asChoices(readings: Reading[]): Reading[] {
  if (readings.length < 2) return readings;
  return readings.map((reading) => {
    const isShared = ({ role, area }: RoleRange): boolean =>
      readings.every(({ layout }) => withRole(layout, role).some((range) => sameArea(range.area, area)));
    const own = withRole(reading.layout, "costs", ...AMOUNT_ROLES).filter((range) => !isShared(range));
    const headings = own.flatMap(
      ({ area }) => reading.columns?.find((column) => sameArea(column.area, area))?.heading || [],
    );
    const isTelling = own.length === 1 && headings.length === 1;
    return {
      ...reading,
      choice: {
        label: reading.summary + (isTelling ? ` (${quoted(headings[0])})` : ""),
        roles: own.map(({ role, area }) => ({ role, area })),
      },
    };
  });
}
