import type { CellValue } from "../cells";
import { type Topic, VOCABULARY } from "./vocabulary";

export interface Meaning {
  topics: ReadonlySet<Topic>;
  /** Every word is a known one: "Plant capacity" is a heading, while "Acme Supply" and "Demand 2" may be names. */
  pure: boolean;
}

const LONGEST_HEADING = 120;
const REMEMBERED = 50_000;
const NO_MEANING: Meaning = { topics: new Set(), pure: false };

const fold = (text: string): string => text.normalize("NFKD").replace(/\p{M}/gu, "").toLowerCase();

const TOPIC_OF = new Map<string, Topic>(
  Object.entries(VOCABULARY).flatMap(([topic, words]) =>
    words.split(/\s+/).map((word) => [fold(word), topic as Topic] as const),
  ),
);

function topicOf(word: string): Topic | undefined {
  let topic = TOPIC_OF.get(word);
  for (let length = word.length; !topic && length >= 4; length--) topic = TOPIC_OF.get(`${word.slice(0, length)}*`);
  return topic;
}

const wordsOf = (text: string): string[] =>
  fold(text.replace(/(\p{Ll})(\p{Lu})/gu, "$1 $2")).match(/\p{L}+|\d+/gu) ?? [];

const known = new Map<string, Meaning>();

export function meaningOf(value: CellValue | undefined): Meaning {
  if (typeof value !== "string" || value.length > LONGEST_HEADING) return NO_MEANING;
  let meaning = known.get(value);
  if (!meaning) {
    // What stands in brackets is a unit or a remark, unless it is all that says anything.
    const outside = wordsOf(value.replace(/\([^)]*\)|\[[^\]]*\]/g, " ")).map(topicOf);
    const found = outside.some(Boolean) ? outside : wordsOf(value).map(topicOf);
    meaning = {
      topics: new Set(found.filter((topic) => topic !== undefined)),
      pure: found.length > 0 && found.every(Boolean),
    };
    if (known.size >= REMEMBERED) known.clear();
    known.set(value, meaning);
  }
  return meaning;
}

export function mentions(value: CellValue | undefined, ...topics: Topic[]): boolean {
  const meaning = meaningOf(value);
  return topics.some((topic) => meaning.topics.has(topic));
}

/** What a row or column holds, going by its heading. `"net"` is supply and demand in one. */
export type Heading = "supply" | "demand" | "net" | "shortage" | "surplus" | "total" | "result" | "aside";

export function headingOf(value: CellValue | undefined): Heading | undefined {
  const { topics, pure } = meaningOf(value);
  if (topics.size === 0) return undefined;
  const has = (...wanted: Topic[]): boolean => wanted.some((topic) => topics.has(topic));
  if (has("dummy")) return undefined;
  for (const charge of ["shortage", "surplus"] as const) {
    if (has(charge)) return has("cost", "aside") || !has("supply", "demand", "amount", "total") ? charge : "result";
  }
  if (has("result")) return "result";
  if (has("cost", "profit")) return has("total") ? "result" : has("aside", "supply") ? "aside" : undefined;
  if (has("supply", "demand")) return !has("demand") ? "supply" : has("supply") ? "net" : "demand";
  if (has("total")) return "total";
  return has("aside") || (pure && has("max", "min")) ? "aside" : undefined;
}

/** The heading, where the text can be nothing else. */
export const sureHeadingOf = (value: CellValue | undefined): Heading | undefined =>
  meaningOf(value).pure ? headingOf(value) : undefined;

/** The text can only mean supply, or only demand. */
export const headsAmounts = (value: CellValue | undefined): boolean =>
  ["supply", "demand"].includes(sureHeadingOf(value) ?? "");

/** "Plant", "Customer" or "ID": what stands under it are names, even if they are numbers. */
export const headsNames = (value: CellValue | undefined): boolean =>
  meaningOf(value).pure && mentions(value, "from", "to", "place", "worker", "task") && !headingOf(value);

/** A capacity is a supply beside a table, but a maximum over a matrix or beside a route. */
export const saysMaximum = (text: string): boolean => mentions(text, "max") || /capaci|kapa[sz]i|пропуск/i.test(text);

export const isDummyName = (name: string): boolean => mentions(name, "dummy");

/** 1 for the same sheet, a half for sheets such as "Feb routes" and "Feb demand", and otherwise 0. */
export function kinship(sheet: string, other: string): number {
  if (sheet === other) return 1;
  const [own, theirs] = [sheet, other].map((name) => fold(name).match(/[\p{L}\d]+/gu) ?? ([] as string[]));
  return own.some((word) => !topicOf(word) && theirs.includes(word)) ? 0.5 : 0;
}
