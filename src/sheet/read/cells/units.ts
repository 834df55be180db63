/** The units that a heading gives its numbers: "Supply (tons)", "$ per kg", "Demand, thousands". */
import type { CellValue } from "../../cells";

export interface Unit {
  /** As the sheet spells it. */
  name: string;
  /** Units of one family can be converted. */
  family: string;
  /** In the family's first unit. */
  size: number;
}

export interface Units {
  /** What is counted, or what a cost is for. */
  goods?: Unit;
  /** 1,000 for "thousands". */
  times: number;
  currency?: string;
  /** How often: a week, a year. */
  period?: Unit;
}

/** A ton is taken to be metric, and is only ever converted when the user agrees. */
const SIZES: Record<string, Record<string, number>> = {
  mass: {
    "kg kgs kilo kilos kilogram kilograms кг": 1,
    "t ton tons tonne tonnes mt tonelada toneladas tonnen т тонн тонну": 1000,
    "lb lbs": 0.45359237,
    "gram grams": 0.001,
  },
  volume: { "litre litres liter liters litro litros": 1, "m3 cbm": 1000, hl: 100, "gal gallon gallons": 3.785411784 },
  pallets: { "pallet pallets": 1 },
  cases: { "case cases box boxes carton cartons crate crates": 1 },
  loads: { "truck trucks truckload truckloads lorry lorries load loads": 1 },
  containers: { "container containers teu": 1 },
  barrels: { "barrel barrels bbl": 1 },
  period: { "year annum annual yearly yr": 1, "month monthly": 1 / 12, "week weekly wk": 1 / 52, "day daily": 1 / 365 },
};

const UNITS = new Map(
  Object.entries(SIZES).flatMap(([family, sizes]) =>
    Object.entries(sizes).flatMap(([names, size]) => names.split(" ").map((name) => [name, { name, family, size }])),
  ),
);

const TIMES: [RegExp, number][] = [
  [/\bmillions?\b|\bmn\b|\bmio\b|млн|\p{Sc} ?m\b|\bm(?:\p{Sc}|(?:usd|eur|gbp)\b)/iu, 1e6],
  [
    /\bthousands?\b|(?<![\d,.])(?:1[,. ]?|['’])?000(?:['’]?s)?(?![\d,])|тыс|\bribu\b|\(k\)|\bk (?=units)|\p{Sc} ?k\b/iu,
    1e3,
  ],
  [/\bk ?(?:\p{Sc}|(?:usd|eur|gbp)\b)|\b(?:usd|eur|gbp) k\b|\bteur\b|\btsd\b/iu, 1e3],
  [/\bhundreds?\b|\bper 100(?![\d,])/i, 100],
];
const CURRENCIES: Record<string, string> = { usd: "$", eur: "€", gbp: "£", inr: "₹", jpy: "¥", rub: "₽", zł: "PLN" };
/** These count only in capitals, since some are also words. */
const OTHER_CURRENCIES =
  /\b(?:AED|AUD|BRL|CAD|CHF|CNY|CZK|DKK|HKD|HUF|IDR|KRW|MXN|MYR|NOK|NZD|PHP|PLN|RON|SAR|SEK|SGD|THB|TRY|VND|ZAR)\b/;

function currencyIn(text: string): string | undefined {
  const known = /\p{Sc}|(?<=\b[kmt]?)(?:usd|eur|gbp|inr|jpy)\b|\brub\b|\bzł/iu.exec(text)?.[0].toLowerCase();
  return known ? (CURRENCIES[known] ?? known) : OTHER_CURRENCIES.exec(text)?.[0];
}

/** "Fuel (%)" does, and "Cost with 20% VAT" does not. */
export const saysPerCent = (text: string): boolean => /(?<!\d ?)%|\b(?<!\d ?)(?:per ?cent(?:age)?|pct)\b/i.test(text);

/** "Bolts (pallets)" is a heading for bolts. */
export const withoutUnits = (heading: string): string =>
  heading.replace(/\s*[([]([^\d)\]]+)[)\]]/g, (aside, words: string) => (isUnitText(words) ? "" : aside));

export function unitsOf(text: string): Units {
  const found = (
    text
      .toLowerCase()
      .replace("³", "3")
      .match(/\p{L}+3?/gu) ?? []
  ).flatMap((word) => UNITS.get(word) ?? []);
  return {
    goods: found.filter(({ family }) => family !== "period").at(-1),
    period: found.find(({ family }) => family === "period"),
    times: TIMES.find(([pattern]) => pattern.test(text))?.[1] ?? 1,
    currency: currencyIn(text),
  };
}

/** The text gives a unit and nothing else, as a row under a header may. */
export function isUnitText(value: CellValue): boolean {
  if (typeof value !== "string" || value.length > 24) return false;
  if (/^[([].*[)\]]$/.test(value.trim())) return true;
  const words = value.toLowerCase().match(/\p{L}+3?/gu) ?? [];
  const isUnit = (word: string): boolean =>
    UNITS.has(word) || word in CURRENCIES || /^(?:per|in|units?|pcs|km|miles?|thousands?|days|hours)$/.test(word);
  return words.length > 0 ? words.every(isUnit) : /^[\p{Sc}%]$/u.test(value.trim());
}
