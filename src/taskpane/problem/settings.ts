/** How the user's settings pass from one moment, or one problem, to the next. */
import { DEFAULT_SETTINGS, parseOptions, readOptions, type Settings } from "../../sheet/options";
import type { ReadOptions } from "../../sheet/read/reading";

/** Branches taken at ties belong to one method under one set of rules, and go when those change. */
export function withChanges(settings: Settings, changes: Partial<Settings>): Settings {
  const branching = ["method", "goal", "ties", "whenBothEnd"].some((key) => key in changes);
  return { ...settings, ...(branching && { choices: [] }), ...changes };
}

/** Only those that differ from the defaults. */
export const changesIn = (options: string): Partial<Settings> =>
  Object.fromEntries(
    Object.entries(parseOptions(options)).filter(([key, value]) => value !== DEFAULT_SETTINGS[key as keyof Settings]),
  );

/** The ways of the user's course stay. A goal or a switch that suited one table must not quietly carry over. */
export function forNextProblem(settings: Settings): Settings {
  const { method, ties, whenBothEnd, improve, start, index, first, profits } = settings;
  const course = { method, ties, whenBothEnd, start, index, first, profits };
  return { ...DEFAULT_SETTINGS, ...course, ...(improve !== "hungarian" && { improve }) };
}

export const forReading = (settings: Settings): ReadOptions => readOptions(settings, "closed");

export function readAlike(a: Settings, b: Settings): boolean {
  const key = (each: Settings): string => JSON.stringify([forReading(each), each.model, each.shipping, each.sourcing]);
  return key(a) === key(b);
}
