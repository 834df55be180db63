/** Cells that say whether a site or a route is open, or a customer has one source. */
import type { Area, CellValue } from "../../cells";
import { labelOf } from "./kinds";
import { type Source, cellOf } from "./source";
import { mentions } from "./words";

/** A site that is `"free"` may be opened or not. A route that is free is open. */
export type Status = "open" | "closed" | "free";

const INSISTING = /^(?:(?:must|keep|stay|forced?|always|be)\s+)+/i;
const OPEN = /^(?:open|active|existing|abiert[oa]|ouverte?|offen)$/i;
const CLOSED =
  /^(?:closed?|shut(?: ?down)?|inactive|blocked|disabled|unavailable|cancell?ed|cerrad[oa]|fermée?|geschlossen)$/i;
const FREE =
  /^(?:|[-–—?]|n\/a|allowed|available|candidate|optional|possible|potential|proposed|new|free|either|maybe)$/i;

/** What a label says once "must", "keep" and a question mark are taken off. */
const coreOf = (label: string): string => label.replace(INSISTING, "").replace(/(?<=\p{L})\s*\?$/u, "");

const YES = /^(?:yes|y|true|[✓✔])$/i;
const NO = /^(?:no|n|false)$/i;

/** It picks its row out, as yes, x or 1 does. */
export const isTicked = (value: CellValue): boolean => YES.test(labelOf(value)) || /^[x1]$/i.test(labelOf(value));

function statusInWords(label: string): Status | undefined {
  const core = coreOf(label);
  return OPEN.test(core) ? "open" : CLOSED.test(core) ? "closed" : FREE.test(core) ? "free" : undefined;
}

/** Yes and no answer the heading: yes under "Must close" closes, and no under "Must open" settles nothing. */
export function statusOf(value: CellValue, heading: string): Status | undefined {
  const label = labelOf(value);
  const asked = (heading !== "" && statusInWords(heading)) || "open";
  if (YES.test(label) || (asked === "closed" && isTicked(value))) return asked;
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
export const holdsStatus = (values: CellValue[], heading: string): boolean =>
  headsStatus(heading) &&
  values.some((value) => typeof value !== "number" && (statusOf(value, heading) ?? "free") !== "free");

export const headsSingleSource = (heading: string): boolean =>
  /^(?:single|one|sole)[\s-]*(?:sourc|supplier)/i.test(heading);
