import type { CellValue } from "../../../src/sheet/cells";

export interface Entry {
  value?: CellValue;
  formula?: string;
  /** The number format that Excel gives a General cell on seeing this entry. */
  format?: string;
}

export const ERROR_VALUE = /#(?:N\/A|VALUE!|REF!|DIV\/0!|NAME\?|NUM!|NULL!)/;
const NUMBER = /^(\()?([+-])?(\$)?((?:\d{1,3}(?:,\d{3})+|\d+)?(?:\.\d*)?(?:e[+-]?\d+)?)(%)?(\))?$/i;
const MONTHS = ["jan", "feb", "mar", "apr", "may", "jun", "jul", "aug", "sep", "oct", "nov", "dec"];
const THIS_YEAR = 2026;

function asNumber(text: string): Entry | undefined {
  const [, open, sign, currency, digits, percent, close] = NUMBER.exec(text) ?? [];
  const size = digits ? Number(digits.replaceAll(",", "")) : NaN;
  if (!Number.isFinite(size) || !open !== !close) return;
  const value = (open || sign === "-" ? -size : size) / (percent ? 100 : 1);
  return { value, format: percent ? "0%" : currency ? "$#,##0" : undefined };
}

function date(year: number, month: number, day: number): Entry | undefined {
  if (month < 1 || month > 12 || day < 1 || day > 31) return;
  return { value: (Date.UTC(year, month - 1, day) - Date.UTC(1899, 11, 30)) / 86_400_000, format: "m/d/yyyy" };
}

function asDateOrTime(text: string): Entry | undefined {
  let parts;
  if ((parts = /^(\d{4})-(\d\d?)-(\d\d?)$/.exec(text))) return date(+parts[1], +parts[2], +parts[3]);
  if ((parts = /^(\d\d?)[-/](\d\d?)(?:[-/](\d{4}))?$/.exec(text))) {
    return date(Number(parts[3] ?? THIS_YEAR), +parts[1], +parts[2]);
  }
  if ((parts = /^([a-z]{3})[- ]?(\d\d?)$/i.exec(text))) {
    return date(THIS_YEAR, MONTHS.indexOf(parts[1].toLowerCase()) + 1, +parts[2]);
  }
  if ((parts = /^(\d\d?):([0-5]\d)$/.exec(text))) return { value: (+parts[1] * 60 + +parts[2]) / 1440, format: "h:mm" };
}

/** What an American Excel makes of text typed into a cell. It treats text from an add-in in the same way. */
export function parseTyped(text: string, numberFormat = "General"): Entry {
  if (text === "") return { value: null };
  if (text.startsWith("'")) return { value: text.slice(1) };
  if (numberFormat === "@") return { value: text };
  const trimmed = text.trim();
  const number = asNumber(trimmed) ?? asDateOrTime(trimmed);
  if (number) return number;
  if (/^[=+\-@]./.test(text)) return { formula: text.startsWith("=") ? text : `=${text}` };
  if (/^(true|false)$/i.test(trimmed)) return { value: trimmed.toLowerCase() === "true" };
  return { value: ERROR_VALUE.exec(text)?.[0] === text ? { error: text } : text };
}
