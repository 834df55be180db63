import { SHEET_COLUMNS, SHEET_ROWS, tryParseAddress } from "../../sheet/address";
import { type CellValue, type Grid, emptyGrid, rect } from "../../sheet/cells";
import { setCell } from "../../sheet/grids";
import { UNCALCULATED } from "../../sheet/read/cells/number";
import { filledFormula, fromFileFormula } from "./formulas";
import { type Attributes, isOn, unescapeText, visitXml } from "./xml";

/** The formats that a file gives by number only (ECMA-376, part 1, 18.8.30). Dates in any script count as one. */
const BUILT_IN_FORMATS: Record<string, string> = {
  1: "0",
  2: "0.00",
  3: "#,##0",
  4: "#,##0.00",
  9: "0%",
  10: "0.00%",
  11: "0.00E+00",
  12: "# ?/?",
  13: "# ??/??",
  14: "yyyy-mm-dd",
  15: "d-mmm-yy",
  16: "d-mmm",
  17: "mmm-yy",
  18: "h:mm AM/PM",
  19: "h:mm:ss AM/PM",
  20: "h:mm",
  21: "h:mm:ss",
  22: "yyyy-mm-dd h:mm",
  37: "#,##0 ;(#,##0)",
  38: "#,##0 ;[Red](#,##0)",
  39: "#,##0.00;(#,##0.00)",
  40: "#,##0.00;[Red](#,##0.00)",
  45: "mm:ss",
  46: "[h]:mm:ss",
  49: "@",
  ...Object.fromEntries([27, 28, 29, 30, 31, 36, 50, 51, 54, 57, 58].map((id) => [id, "yyyy-mm-dd"])),
};

/** The number format of each cell style, by its position. */
export function readFormats(styles: Uint8Array | undefined): (string | undefined)[] {
  const codes = new Map(Object.entries(BUILT_IN_FORMATS));
  const formats: (string | undefined)[] = [];
  let section = "";
  visitXml(styles, {
    open(name, { numFmtId = "0", formatCode = "General" }) {
      if (["numFmts", "cellStyleXfs", "cellXfs", "dxfs"].includes(name)) section = name;
      if (name === "numFmt" && section === "numFmts") codes.set(numFmtId, formatCode);
      if (name === "xf" && section === "cellXfs") formats.push(codes.get(numFmtId));
    },
  });
  return formats.map((format) => (format?.toLowerCase() === "general" ? undefined : format));
}

export function readSharedStrings(part: Uint8Array | undefined): string[] {
  const strings: string[] = [];
  let [current, phonetic] = ["", false];
  visitXml(part, {
    open(name) {
      if (name === "si") [current, phonetic] = ["", false];
      if (name === "rPh") phonetic = true;
    },
    close(name, text) {
      if (name === "t" && !phonetic) current += text;
      if (name === "si") strings.push(unescapeText(current));
    },
  });
  return strings;
}

export function readCells(sheet: string, part: Uint8Array, strings: string[], formats: (string | undefined)[]): Grid {
  const grid: Required<Grid> = { ...emptyGrid(sheet), arrays: [], hiddenRows: [], hiddenColumns: [] };
  const shared = new Map<
    string | undefined,
    { filled: ReturnType<typeof filledFormula>; row: number; column: number }
  >();
  let [row, column] = [-1, -1];
  let cell: Attributes = {};
  let kind: Attributes = {};
  let stored: string | undefined;
  let formula: string | undefined;
  let phonetic = false;

  function resolve(saved: string): string | undefined {
    const text = kind.t === "dataTable" ? dataTable(kind) : fromFileFormula(saved);
    if (kind.t === "array" || kind.t === "dataTable") {
      const { rows = 1, columns = 1 } = tryParseAddress(kind.ref ?? "", sheet) ?? {};
      grid.arrays.push(rect(row, column, rows, columns));
    }
    if (kind.t !== "shared") return text || undefined;
    if (text && (kind.ref || !shared.has(kind.si))) shared.set(kind.si, { filled: filledFormula(text), row, column });
    const first = shared.get(kind.si);
    return text || first?.filled(row - first.row, column - first.column);
  }

  function store(): void {
    const missing = stored === undefined || (stored === "" && cell.t !== "str");
    const value = missing
      ? formula === undefined
        ? null
        : { error: UNCALCULATED }
      : toValue(stored!, cell.t, strings);
    if (value === null || (value === "" && formula === undefined)) return;
    if (!(row >= 0 && row < SHEET_ROWS && column >= 0 && column < SHEET_COLUMNS)) throw new Error("No such cell");
    setCell(grid.values, row, column, value);
    if (formula !== undefined) setCell(grid.formulas, row, column, `=${formula}`);
    if (cell.s) setCell(grid.formats, row, column, formats[Number(cell.s)]);
  }

  visitXml(part, {
    open(name, attributes) {
      if (name === "c") {
        cell = attributes;
        column = cell.r ? columnOf(cell.r) : column + 1;
        stored = formula = undefined;
        phonetic = false;
      } else if (name === "row") {
        row = attributes.r ? Number(attributes.r) - 1 : row + 1;
        column = -1;
        if (isOn(attributes.hidden) || attributes.ht === "0") grid.hiddenRows.push(row);
      } else if (name === "f") kind = attributes;
      else if (name === "rPh") phonetic = true;
      else if (name === "col" && (isOn(attributes.hidden) || attributes.width === "0")) {
        const last = Math.min(Number(attributes.max), SHEET_COLUMNS);
        for (let hidden = Number(attributes.min) - 1; hidden < last; hidden++) grid.hiddenColumns.push(hidden);
      }
    },
    close(name, text) {
      if (name === "v") stored = text;
      else if (name === "c") store();
      else if (name === "t" && !phonetic) stored = (stored ?? "") + text;
      else if (name === "f") formula = resolve(text);
    },
  });
  for (const lines of [grid.hiddenRows, grid.hiddenColumns]) lines.sort((a, b) => a - b);
  return grid;
}

/** Excel's what-if table, which shows as an array formula of its row and column input cells. */
function dataTable({ dt2D, dtr, r1 = "", r2 = "" }: Attributes): string {
  return `TABLE(${isOn(dt2D) ? `${r1},${r2}` : isOn(dtr) ? `${r1},` : `,${r1}`})`;
}

export function columnOf(address: string): number {
  let column = 0;
  for (let at = 0; address.charCodeAt(at) >= 65; at++) column = column * 26 + address.charCodeAt(at) - 64;
  return column - 1;
}

function toValue(stored: string, type: string | undefined, strings: string[]): CellValue {
  if (type === "s") return strings[Number(stored)] ?? { error: "#REF!" };
  if (type === "b") return isOn(stored);
  if (type === "e") return { error: stored };
  if (type !== undefined && type !== "n") return unescapeText(stored);
  return Number.isFinite(Number(stored)) ? Number(stored) : { error: "#NUM!" };
}
