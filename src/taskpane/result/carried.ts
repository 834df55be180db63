import type { Found } from "../../sheet/read/model/reading";
import { studyOf } from "../../sheet/study/study";
import { sameData } from "../problem/same-reading";
import type { AnyOutcome } from "./index";

export const readingOf = (outcome: AnyOutcome): Found =>
  "model" in outcome ? outcome.reading : outcome.answer.reading;

/** The outcome for the cells as they are now read, which may have moved. Undefined if it no longer answers them. */
export function carried(outcome: AnyOutcome, now: Found): AnyOutcome | undefined {
  const solved = readingOf(outcome);
  // Filling a model's cells changes what is read, but not the problem, so its result and Restore must stay.
  if (solved === now || (solved.backing && solved.backing.print === now.backing?.print)) return outcome;
  if (!sameData(solved, now)) return undefined;
  if ("answer" in outcome && now.kind !== "model") {
    return { ...outcome, answer: { ...outcome.answer, ...studyOf(now, outcome.answer.settings) } };
  }
  // A model's warnings, and its reason for having no plan, name the cells where they were.
  if ("answer" in outcome || now.kind !== "model" || "why" in outcome.model) return undefined;
  return { ...outcome, reading: now, model: { ...outcome.model, model: now.backing.model, warnings: [] } };
}
