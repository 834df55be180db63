import { type CellValue, isError } from "../../../src/sheet/cells";
import { notSimulated } from "./faults";

/** Every value in a calculation is a rectangle, most often of one cell. */
export type Matrix = CellValue[][];

const WRONG_TYPE = { error: "#VALUE!" };

const toNumber = (value: CellValue) => (value === "" ? NaN : Number(value));
const comparable = (value: any, other: CellValue) =>
  value?.toLowerCase?.() ?? value ?? (typeof other === "string" ? "" : 0);

function arithmetic(apply: (a: number, b: number) => number) {
  return (a: CellValue, b: CellValue) => {
    if (Number.isNaN(toNumber(a) + toNumber(b))) return WRONG_TYPE;
    const result = apply(toNumber(a), toNumber(b));
    return Number.isFinite(result) ? result : { error: "#DIV/0!" };
  };
}

const comparison = (holds: (a: any, b: any) => boolean) => (a: CellValue, b: CellValue) =>
  holds(comparable(a, b), comparable(b, a));

const OPERATORS: Record<string, (a: CellValue, b: CellValue) => CellValue> = {
  "+": arithmetic((a, b) => a + b),
  "-": arithmetic((a, b) => a - b),
  "*": arithmetic((a, b) => a * b),
  "/": arithmetic((a, b) => a / b),
  "^": arithmetic((a, b) => a ** b),
  "&": (a, b) => `${a ?? ""}${b ?? ""}`,
  "=": comparison((a, b) => a === b),
  "<>": comparison((a, b) => a !== b),
  "<": comparison((a, b) => a < b),
  ">": comparison((a, b) => a > b),
  "<=": comparison((a, b) => a <= b),
  ">=": comparison((a, b) => a >= b),
};

/** Cell by cell, repeating a single row or column to fit the other side. */
function cellByCell(left: Matrix, right: Matrix, apply: (a: CellValue, b: CellValue) => CellValue): Matrix {
  const at = (matrix: Matrix, row: number, column: number) => {
    const value = matrix[matrix.length === 1 ? 0 : row]?.[matrix[0].length === 1 ? 0 : column];
    return value === undefined ? { error: "#N/A" } : value;
  };
  return Array.from({ length: Math.max(left.length, right.length) }, (_, row) =>
    Array.from({ length: Math.max(left[0].length, right[0].length) }, (_, column) => {
      const [a, b] = [at(left, row, column), at(right, row, column)];
      return [a, b].find(isError) ?? apply(a, b);
    }),
  );
}

export const operate = (operator: string, left: Matrix, right: Matrix) => cellByCell(left, right, OPERATORS[operator]);

const textOf = (value: CellValue) => (typeof value === "boolean" ? String(value).toUpperCase() : String(value ?? ""));

const sum = (numbers: number[]) => numbers.reduce((total, number) => total + number, 0);

function overNumbers(apply: (numbers: number[]) => number) {
  return (...args: Matrix[]) => {
    const values = args.flat(2);
    return [[values.find(isError) ?? apply(values.filter((value) => typeof value === "number"))]];
  };
}

function sumProduct(...args: Matrix[]): Matrix {
  if (args.some((matrix) => matrix.length !== args[0].length || matrix[0].length !== args[0][0].length)) {
    return [[WRONG_TYPE]];
  }
  const factors = args.map((matrix) =>
    matrix.map((row) => row.map((value) => (typeof value === "number" || isError(value) ? value : 0))),
  );
  return overNumbers(sum)(factors.reduce((product: Matrix, factor) => operate("*", product, factor), [[1]]));
}

/** The criterion must be a plain value, with no operator or wildcard. */
function sumIf(tested: Matrix, [[criterion]]: Matrix, summed = tested): Matrix {
  if (/^[<>=]|[*?]/.test(String(criterion))) notSimulated(`the criterion ${criterion}`);
  const met = (row: number, column: number) => OPERATORS["="](tested[row]?.[column], criterion);
  return overNumbers(sum)(summed.map((values, row) => values.filter((_, column) => met(row, column))));
}

export const NATIVE_FUNCTIONS: Record<string, (...args: Matrix[]) => Matrix> = {
  SUM: overNumbers(sum),
  SUMIF: sumIf,
  SUMPRODUCT: sumProduct,
  MIN: overNumbers((numbers) => (numbers.length ? Math.min(...numbers) : 0)),
  MAX: overNumbers((numbers) => (numbers.length ? Math.max(...numbers) : 0)),
  COUNT: (values) => [[values.flat().filter((value) => typeof value === "number").length]],
  ISTEXT: (values) => values.map((line) => line.map((value) => typeof value === "string")),
  LEN: (values) => values.map((line) => line.map((value) => (isError(value) ? value : String(value ?? "").length))),
  MID: (texts, starts, [[length]]) =>
    cellByCell(texts, starts, (text, start) => textOf(text).substr(Number(start) - 1, Number(length))),
  UNICODE: (texts) => cellByCell(texts, [[null]], (text) => textOf(text).codePointAt(0) ?? WRONG_TYPE),
  ABS: overNumbers(([number]) => Math.abs(number)),
  ROUND: overNumbers(
    ([number, places]) => (Math.sign(number) * Math.round(Math.abs(number) * 10 ** places)) / 10 ** places,
  ),
  IF: ([[test]], yes, no = [[false]]) => (isError(test) ? [[test]] : test ? yes : no),
  IFERROR: (value, otherwise) => (isError(value[0][0]) ? otherwise : value),
  NA: () => [[{ error: "#N/A" }]],
};
