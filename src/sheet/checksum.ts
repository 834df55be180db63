/**
 * Native formulas that are true once some cells are no longer as they were. They use only functions that Excel, Univer
 * and LibreOffice all work out over a range inside SUMPRODUCT, and that give the same in every locale.
 */
import { areaAddress } from "./address";
import { cellCount, type Area, type CellValue } from "./cells";

/** How closely a range is compared: its text letter by letter, its text by length, or only its numbers' sum and count. */
export type Detail = "letters" | "lengths" | "sum";

/** Past this many cells a range is only summed and counted, so that editing it stays quick. */
const WEIGHED_CELLS = 20_000;
/** For the same reason, only so many letters of a range are read, and of each cell only the first. */
const LETTERS = { range: 100_000, inLine: 40, inMatrix: 8 };
const SPACE = 32;
/** Rows weigh 1, 2, 3… and columns this, and 1 more each, so that values that change places are noticed. */
const FIRST_COLUMN = 1.37;
/** Above what the order of adding, and writing 15 digits, can lose. */
const NOISE = 1e-13;
/** Spreadsheets disagree on whether an emoji, or a Windows line break, is one letter or two. */
const WIDE_LETTER = /[\r\ud800-\udfff]/;

/** A formula, and what one cell adds to its value. */
interface Term {
  formula: string;
  of(value: CellValue, row: number, column: number): number;
}

const addressOf = (area: Area): string => areaAddress(area, "$");

const written = (value: number, digits: number): string => String(Number(value.toPrecision(digits))).toUpperCase();

function differs(area: Area, values: CellValue[][], terms: Term[]): string {
  let [checksum, size] = [0, 1];
  values.forEach((line, row) =>
    line.forEach((value, column) => {
      for (const { of } of terms) {
        const added = of(value, row, column);
        checksum += added;
        size += Math.abs(added);
      }
    }),
  );
  const tolerance = size * NOISE * Math.max(1, Math.sqrt(cellCount(area) / WEIGHED_CELLS));
  const total = terms.map(({ formula }) => formula).join("+");
  return `(ABS(${total}-(${written(checksum, 15)}))>${written(tolerance, 1)})`;
}

const countTerm = (area: Area): Term => ({
  formula: `COUNT(${addressOf(area)})`,
  of: (value) => (typeof value === "number" ? 1 : 0),
});

/** Each cell's place in the area, from 1, down or across. It stays the same when the whole area moves. */
const places = (area: Area, way: "ROW" | "COLUMN", first = 1): string =>
  `(${way}(${addressOf(area)})-${way}(${addressOf({ ...area, rows: 1, columns: 1 })})+${first})`;

const weightTerm = (area: Area): Term => ({
  formula: `${places(area, "ROW")}*${places(area, "COLUMN", FIRST_COLUMN)}`,
  of: (_, row, column) => (row + 1) * (column + FIRST_COLUMN),
});

function numberTerm(area: Area, weighed: boolean): Term {
  const weight = weightTerm(area);
  return {
    formula: weighed ? `SUMPRODUCT(${addressOf(area)},${weight.formula})` : `SUM(${addressOf(area)})`,
    of: (value, row, column) => (typeof value === "number" ? value * (weighed ? weight.of(value, row, column) : 1) : 0),
  };
}

const lengthTerm = (area: Area): Term => ({
  formula: `SUMPRODUCT(ISTEXT(${addressOf(area)})*LEN(${addressOf(area)}))`,
  of: (value) => (typeof value === "string" ? value.length : 0),
});

const codeAt = (text: string, at: number): number => (at < text.length ? text.charCodeAt(at) : SPACE) - SPACE;

/**
 * Each letter is weighed by its place in its text and by its cell's place. Past its end a text gives a space, which
 * counts 0. MID spreads one row or column across the other way, a letter to a cell; a matrix needs a MID for each letter.
 */
function letterTerm(area: Area, longest: number): Term {
  const [all, isColumn, isLine] = [addressOf(area), area.columns === 1, area.columns === 1 || area.rows === 1];
  const count = Math.min(
    longest,
    isLine ? LETTERS.inLine : LETTERS.inMatrix,
    Math.floor(LETTERS.range / cellCount(area)),
  );
  // Scattered, so that changes to two letters hardly ever cancel.
  const weights = Array.from({ length: count }, (_, at) => ((at + 7) ** 3 % 251) + 1);
  const across = (numbers: number[]): string => `{${numbers.join(isColumn ? "," : ";")}}`;
  const codes = (start: string | number): string => `(UNICODE(MID(${all},${start},1)&" ")-${SPACE})`;
  const letters = isLine
    ? `${codes(across(weights.map((_, at) => at + 1)))}*${across(weights)}`
    : `(${weights.map((weight, at) => `${codes(at + 1)}*${weight}`).join("+")})`;
  const cell: Term = isLine
    ? { formula: places(area, isColumn ? "ROW" : "COLUMN"), of: (_, row, column) => row + column + 1 }
    : weightTerm(area);
  return {
    formula: `SUMPRODUCT(${letters}*ISTEXT(${all})*${cell.formula})`,
    of: (value, row, column) =>
      typeof value === "string"
        ? cell.of(value, row, column) * weights.reduce((total, weight, at) => total + weight * codeAt(value, at), 0)
        : 0,
  };
}

/** True once the cells differ from `values`. Where they `areFollowed`, one number may be replaced by another. */
export function hasChanged(area: Area, values: CellValue[][], detail: Detail, areFollowed = false): string {
  const plain = [countTerm(area), ...(areFollowed ? [] : [numberTerm(area, false)])];
  if (detail === "sum" || cellCount(area) > WEIGHED_CELLS) return differs(area, values, plain);
  const cells = values.flat();
  const texts = cells.filter((value) => typeof value === "string");
  const hasNumbers = cells.some((value) => typeof value === "number");
  const longest = texts.reduce((most, { length }) => Math.max(most, length), 0);
  const isCountable = !texts.some((text) => WIDE_LETTER.test(text));
  const tests = [
    differs(area, values, [
      countTerm(area),
      ...(hasNumbers && !areFollowed ? [numberTerm(area, cells.length > 1)] : []),
      ...(isCountable && (cells.length > 1 || !hasNumbers) ? [lengthTerm(area)] : []),
    ]),
  ];
  // Apart, so that its large sum does not drown a small change to a number.
  if (detail === "letters" && isCountable && longest > 0) {
    tests.push(differs(area, values, [letterTerm(area, longest)]));
  }
  return tests.join("+");
}

/** True once the area holds another count of numbers. Where it has none, as when they are stored as text, of filled cells. */
export function hasGrown(area: Area, values: CellValue[][]): string {
  const count = (holds: (value: CellValue) => boolean): number =>
    values.reduce((total, line) => total + line.filter(holds).length, 0);
  const numbers = count((value) => typeof value === "number");
  return numbers > 0 || cellCount(area) > WEIGHED_CELLS
    ? `(COUNT(${addressOf(area)})<>${numbers})`
    : `(SUMPRODUCT((LEN(${addressOf(area)})>0)*1)<>${count((value) => value !== null && value !== "")})`;
}
