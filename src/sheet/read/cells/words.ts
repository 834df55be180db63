/** What the words in a cell are about. */
import { fold } from "../../../core/names";
import type { CellValue } from "../../cells";
import { type Topic, VOCABULARY } from "./vocabulary";

export interface Meaning {
  topics: ReadonlySet<Topic>;
  /** Every word is a known one: "Plant capacity" is a heading, while "Acme Supply" and "Demand 2" may be names. */
  pure: boolean;
}

const LONGEST_HEADING = 120;
const LONGEST_PHRASE = 3;
const REMEMBERED = 50_000;
const NO_MEANING: Meaning = { topics: new Set(), pure: false };

/** Each Chinese character counts as a word, and the Arabic article is dropped. */
export const wordsOf = (text: string): string[] =>
  (fold(text.replace(/(\p{Ll})(\p{Lu})/gu, "$1 $2")).match(/\p{sc=Han}|[^\P{L}\p{sc=Han}]+|\d+/gu) ?? []).map((word) =>
    word.replace(/^ال(?=...)/, ""),
  );

const TOPICS_OF = new Map<string, Topic[]>();
for (const [topic, entries] of Object.entries(VOCABULARY)) {
  for (const entry of entries.split(/\s+/)) {
    const key = wordsOf(entry).join(" ") + (entry.endsWith("*") ? "*" : "");
    TOPICS_OF.set(key, [...(TOPICS_OF.get(key) ?? []), topic as Topic]);
  }
}

function topicsOfWord(word: string): Topic[] | undefined {
  let topics = TOPICS_OF.get(word);
  for (let length = word.length; !topics && length >= 4; length--) topics = TOPICS_OF.get(`${word.slice(0, length)}*`);
  return topics;
}

/** Each word or known phrase of a text, with its topics if it has any. */
export function termsOf(text: string): { term: string; topics?: Topic[] }[] {
  const words = wordsOf(text);
  const terms: ReturnType<typeof termsOf> = [];
  for (let at = 0, length = 0; at < words.length; at += length) {
    const phrase = (): string => words.slice(at, at + length).join(" ");
    length = Math.min(LONGEST_PHRASE, words.length - at);
    while (length > 1 && !TOPICS_OF.has(phrase())) length--;
    terms.push({ term: phrase(), topics: topicsOfWord(phrase()) });
  }
  return terms;
}

const known = new Map<string, Meaning>();

export function meaningOf(value: CellValue | undefined): Meaning {
  if (typeof value !== "string" || value.length > LONGEST_HEADING) return NO_MEANING;
  let meaning = known.get(value);
  if (!meaning) {
    // What stands in brackets is a unit or a remark, unless it is all that says anything.
    const outside = termsOf(value.replace(/[(（][^)）]*[)）]|\[[^\]]*\]/g, " "));
    const found = outside.some(({ topics }) => topics) ? outside : termsOf(value);
    meaning = {
      topics: new Set(found.flatMap(({ topics }) => topics ?? [])),
      pure: found.length > 0 && found.every(({ topics }) => topics),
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

type Bound = "min" | "max";

export const withoutBrackets = (text: string): string => text.replace(/[()（）[\]]/g, " ");

/** The bound that a heading sets: "Minimum", or "Volume (min)". In "Shipping (min)" the brackets hold a unit. */
export function boundIn(text: string): Bound | undefined {
  const isAmount =
    mentions(text, "amount", "plan", "capacity") && !mentions(text, "cost", "measure") && !/ing\s*[([]min/i.test(text);
  const words = isAmount ? withoutBrackets(text) : text;
  return (["min", "max"] as const).find((bound) => mentions(words, bound));
}

/** The limit that a heading puts on routes. A capacity is a maximum. */
export function routeLimitIn(text: string): "minima" | "maxima" | undefined {
  const bound = boundIn(text);
  return bound === "min" ? "minima" : bound || mentions(text, "capacity") ? "maxima" : undefined;
}

/** The bound on a number of things, which has no unit: "Depots (min)", "Depots, up to" or "Depots <=". */
export function boundOnCount(text: string): Bound | undefined {
  if (/\bup to\b|<=|≤/i.test(text)) return "max";
  return />=|≥/.test(text) ? "min" : boundIn(withoutBrackets(text));
}

/**
 * What a row or column holds, going by its heading. `"net"` is supply and demand in one. `"beside"` is any other fact
 * about each place, such as a fixed cost, which is no line of the costs.
 */
export type Heading = "supply" | "demand" | "net" | "shortage" | "surplus" | "total" | "result" | "beside";

export function headingOf(value: CellValue | undefined): Heading | undefined {
  const { topics, pure } = meaningOf(value);
  if (topics.size === 0) return undefined;
  const has = (...wanted: Topic[]): boolean => wanted.some((topic) => topics.has(topic));
  if (has("dummy")) return undefined;
  for (const charge of ["shortage", "surplus"] as const) {
    if (has(charge)) return has("cost", "penalty") || !has("supply", "demand", "amount", "total") ? charge : "result";
  }
  if (has("penalty")) return "beside";
  if (has("result")) return "result";
  if (has("cost", "profit")) {
    if (has("fixed") || (has("part", "levy", "selling", "supply", "aside") && !has("total"))) return "beside";
    return has("total") ? "result" : undefined;
  }
  if (has("supply", "demand")) return !has("demand") ? "supply" : has("supply") ? "net" : "demand";
  if (has("total")) return "total";
  const isFact = pure && has("max", "min", "fixed", "throughput");
  return has("aside") || isFact ? "beside" : undefined;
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

/** "No.", "#" or "Lane ID": the numbers under it are no quantity. */
export const headsNumbering = (label: string): boolean =>
  /^(?:#|№|n[°º]|s\/n)\.?$/i.test(label) ||
  (meaningOf(label).pure && mentions(label, "numbering") && !headingOf(label) && !mentions(label, "cost", "amount"));

export const isCostHeading = (label: string): boolean =>
  (mentions(label, "cost", "profit", "measure") || /^\p{Sc}/u.test(label)) && !headingOf(label);

export const isDummyName = (name: string): boolean => mentions(name, "dummy");

/** The sheets share a word of their own, as "Feb routes" and "Feb demand" do. */
export function areKin(sheet: string, other: string): boolean {
  const theirs = wordsOf(other);
  return termsOf(sheet).some(({ term, topics }) => (!topics || topics.includes("period")) && theirs.includes(term));
}

/** What is left of "Demand for bolts" or "Bolts (supply)" without the words that any heading may have. */
export function productKey(label: string): string {
  const general: Topic[] = ["supply", "demand", "cost", "part", "amount", "filler", "product"];
  const own = termsOf(label).filter(({ topics }) => !topics?.some((topic) => general.includes(topic)));
  return own.map(({ term }) => term).join("");
}

/** The same, as the user wrote it. */
export function productName(label: string): string {
  const own = label.split(/[\s()]+/).filter((word) => productKey(word) !== "");
  return headingOf(label) && own.length > 0 ? own.join(" ") : label;
}

export const headsProducts = (label: string): boolean =>
  meaningOf(label).pure && mentions(label, "product") && !headingOf(label) && !mentions(label, "cost", "amount");

/** "Plant A Total", as Excel's Subtotal command writes it. */
export const endsInTotal = (name: string): boolean =>
  mentions(name, "total") && !!termsOf(name).at(-1)?.topics?.includes("total");
