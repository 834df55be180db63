import { formatNumber, toShown } from "../../sheet/report/numbers";

/** A currency in brackets, text in quotes, an escaped character; then colours, conditions and padding. */
const LITERAL = /\[\$([^\]-]*)[^\]]*\]|"([^"]*)"|\\(.)|\[[^\]]*\]|[_*]./g;
/** Text, the digits with their decimals, text. Dates, shares, fractions and scaled numbers do not match. */
const TEXT = String.raw`(?:${LITERAL.source.replace(/\((?!\?)/g, "(?:")}|[\p{Sc} ()+-]|[A-Zkrzł])*?`;
const PLAIN = new RegExp(String.raw`^(${TEXT})[#,0]*[#0](?:\.([0#]+))?(${TEXT})(?:;|$)`, "u");

const shown = (text: string): string =>
  text.replace(LITERAL, (_, currency, quoted, escaped) => currency ?? quoted ?? escaped ?? "");

/** A total with the currency and the decimals of a cell's number format. Thousands are always separated. */
export function formatAs(value: number, numberFormat = ""): string {
  const [, before, decimals = "", after] = PLAIN.exec(numberFormat) ?? [];
  if (before === undefined || Math.abs(value) >= 1e15) return formatNumber(value);
  const digits = Math.abs(value).toLocaleString("en-US", {
    minimumFractionDigits: Math.min(decimals.replaceAll("#", "").length, 20),
    maximumFractionDigits: Math.min(decimals.length, 20),
  });
  return `${value < 0 ? "-" : ""}${`${shown(before)}${digits}${shown(after)}`.trim()}`;
}

/** What writes the money in a column of figures. */
export const moneyAs =
  (numberFormat?: string) =>
  (value: number): string =>
    formatAs(toShown(value), numberFormat);

/** The same writing, for a change: a rise has a plus. */
export const signed =
  (format: (value: number) => string) =>
  (value: number): string =>
    (value > 0 ? "+" : "") + format(value);
