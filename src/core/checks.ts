/** Checks on values that may come from untyped JavaScript. Each fault is an InputError that says what and where. */
import { spoken, withoutDust } from "./decimals";
import { InputError } from "./errors";
import { quoted } from "./names";

/** A value as a message shows it. */
export function shown(value: unknown): string {
  if (typeof value === "string") return `the text ${quoted(value)}`;
  if (value === undefined) return "missing";
  if (typeof value === "bigint") return "a BigInt";
  if (typeof value === "function") return "a function";
  if (typeof value === "object" && value !== null) return isList(value) ? "a list" : "an object";
  return String(value);
}

export function isList(value: unknown): value is ArrayLike<unknown> {
  if (typeof value !== "object" || value === null) return false;
  const { length } = value as ArrayLike<unknown>;
  return Number.isInteger(length) && length >= 0;
}

export const counted = (count: number, noun: string, plural = `${noun}s`): string =>
  `${count.toLocaleString("en-GB")} ${count === 1 ? noun : plural}`;

export const fault = (what: string, value: unknown, cure: string): InputError =>
  new InputError(`${what} is ${shown(value)}. ${cure}`);

export function checkObject(value: unknown, what: string, cure: string): void {
  if (typeof value !== "object" || value === null || isList(value)) throw fault(what, value, cure);
}

/** Checks for a list with one entry for each of `count` things called `noun`. */
export function checkList(value: unknown, what: string, count: number, noun: string): ArrayLike<unknown> {
  const cure = `Give a list with one entry for each ${noun}.`;
  if (!isList(value)) throw fault(what, value, cure);
  if (value.length === count) return value;
  throw new InputError(`${what} has ${counted(value.length, "entry", "entries")} for ${counted(count, noun)}. ${cure}`);
}

/** Checks a setting that may be left out. */
export function checkChoice(value: unknown, what: string, choices: readonly string[]): void {
  if (value == null || choices.includes(value as string)) return;
  throw fault(what, value, `Use one of ${choices.map((choice) => `"${choice}"`).join(", ")}.`);
}

export const isNumber = (value: unknown): value is number => Number.isFinite(value);

export const isAmount = (value: unknown): value is number => isNumber(value) && value >= 0;

export function checkLimits(minimum: number, maximum: number, route: () => string): void {
  if (minimum <= maximum || withoutDust(minimum) <= withoutDust(maximum)) return;
  throw new InputError(
    `The minimum of ${route()}, ${spoken(minimum)}, is above its maximum, ${spoken(maximum)}. Change one of them.`,
  );
}

export function checkIndex(index: unknown, what: string, count: number): void {
  if (isAmount(index) && Number.isInteger(index) && index < count) return;
  throw fault(what, index, `Give a whole number from 0 to ${count - 1}.`);
}
