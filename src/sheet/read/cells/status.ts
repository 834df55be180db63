/** Cells that say whether a site or a route is open, or a customer has one source. */
import type { Area, CellValue } from "../../cells";
import { labelOf } from "./kinds";
import { type Source, cellOf } from "./source";
import { mentions } from "./words";

/** A site that is `"free"` may be opened or not. A route that is free is open. */
export type Status = "open" | "closed" | "free";

const INSISTING = /^(?:(?:must|keep|stay|forced?|always|be)\s+)+/i;
const OPEN = /^(?:open|active|existing|keep|retain|abiert[oa]|ouverte?|offen)$/i;
const CLOSED =
  /^(?:closed?|shut(?: ?down)?|inactive|blocked|disabled|unavailable|cancell?ed|cerrad[oa]|fermée?|geschlossen)$/i;
const FREE =
  /^(?:|[-–—?]|n\/a|allowed|available|candidate|optional|possible|potential|proposed|new|free|either|maybe)$/i;

/** "Closed (flood)", "Open - lease to 2030". */
const REMARK = /(?<=\p{L})(?:\s*[(,;:?]|\s[-–—]\s).*/u;

/** What a label says once "must", "keep" and any remark are taken off. */
const coreOf = (label: string): string => label.replace(INSISTING, "").replace(REMARK, "");

const YES = /^(?:yes|y|true|[✓✔])$/i;
const NO = /^(?:no|n|false)$/i;

/** It picks its row out, as yes, x or 1 does. */
export const isTicked = (value: CellValue): boolean => YES.test(labelOf(value)) || /^[x1]$/i.test(labelOf(value));

function statusInWords(label: string): Status | undefined {
  const core = coreOf(label);
  return OPEN.test(core) ? "open" : CLOSED.test(core) ? "closed" : FREE.test(core) ? "free" : undefined;
}

/** "Force open" or "Must close": what stands under it is an order, even if it is a 1. */
const isOrder = (heading: string): boolean => INSISTING.test(heading) && settles(statusInWords(heading));

/** Yes and no answer the heading: yes under "Must close" closes, and no under "Must open" settles nothing. */
export function statusOf(value: CellValue, heading: string): Status | undefined {
  const label = labelOf(value);
  const asked = (heading !== "" && statusInWords(heading)) || "open";
  const takesTicks = asked === "closed" || isOrder(heading);
  if (YES.test(label) || (takesTicks && isTicked(value))) return asked;
  if (takesTicks && value === 0) return "free";
  if (!NO.test(label)) return statusInWords(label);
  return asked === "closed" || /\b(?:must|forced?)\b/i.test(heading) ? "free" : "closed";
}

/** The label next to the start of a line of statuses. It may be "Closed", which elsewhere is no heading. */
export const statusHeading = (source: Source, line: Area): string =>
  labelOf(source.value(line.columns === 1 ? cellOf(line, -1, 0) : cellOf(line, 0, -1)));

/** "Open?" or "Current status" may head how things stand, and not how they must be. */
export const mayOnlyReport = (heading: string): boolean =>
  !INSISTING.test(heading) && mentions(heading, "open", "current");

export const headsStatus = (heading: string): boolean =>
  mentions(heading, "status") ||
  /^(?:allowed|available)\??$|\b(?:must|keep|forced?)\b/i.test(heading) ||
  [OPEN, CLOSED].some((words) => words.test(coreOf(heading)));

/** A column of words that settles which are open. A column of ones and zeros headed Open is an old answer instead. */
export function holdsStatus(values: CellValue[], heading: string): boolean {
  const said = isOrder(heading) ? values : values.filter((value) => typeof value !== "number");
  return headsStatus(heading) && said.some((value) => settles(statusOf(value, heading)) || hintsAtStatus(value));
}

const settles = (status?: Status): boolean => status === "open" || status === "closed";

/** Words that say to close or to keep, in any phrase: "Closed in June", "Must stay open until 2030". */
export const hintsAtStatus = (value: CellValue): boolean =>
  typeof value === "string" &&
  /\b(?:closed|closing|closure|shut)\b|^close\b(?! (?:to|by)\b)|\b(?:must|keep|stays?)\b.*\bopen\b/i.test(value);

export const headsSingleSource = (heading: string): boolean =>
  /^(?:single|one|sole)[\s-]*(?:sourc|supplier)/i.test(heading);
