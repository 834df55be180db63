import type { Borders, Cell, Fill, Font, Worksheet } from "exceljs";
import { rectAddress } from "../../sheet/address";
import type { Rect } from "../../sheet/cells";
import {
  BORDER_COLOURS,
  isFormula,
  type Formatting,
  type Picture,
  type Report,
  type Style,
} from "../../sheet/report/report";
import { toFileFormula } from "./formulas";
import { toFileValue } from "./save";

const argb = (colour: string): { argb: string } => ({ argb: `FF${colour.slice(1).toUpperCase()}` });

const GRID_LINE = { style: "thin", color: argb(BORDER_COLOURS.grey) } as const;
const DARK_LINE = { style: "thin", color: argb(BORDER_COLOURS.dark) } as const;
/** Heavier, or the grey lines of the cells around a box would be drawn over it. */
const BOX_LINE = { ...DARK_LINE, style: "medium" } as const;
const BASE_FONT = { name: "Calibri", size: 11 };

export function drawReport(sheet: Worksheet, report: Report): void {
  for (const { top, left, cells } of report.blocks) {
    cells.forEach((line, row) =>
      line.forEach((content, column) => {
        const value = isFormula(content)
          ? { formula: toFileFormula(content.formula), result: toFileValue(content.result) }
          : toFileValue(content);
        sheet.getCell(top + row + 1, left + column + 1).value = value === "" ? null : value;
      }),
    );
  }
  for (const formatting of report.formats) {
    if (formatting.when) addConditionalFormat(sheet, formatting);
    else formatting.rects.forEach((rect) => applyStyle(sheet, rect, formatting.style));
  }
  report.columnWidths.forEach((width, column) => (sheet.getColumn(column + 1).width = width));
  report.pictures.forEach((picture) => addPicture(sheet, picture));
  sheet.views = [{ showGridLines: false }];
  drawPages(sheet, report);
}

export function drawPages(sheet: Worksheet, { pageBreaks, landscape }: Pick<Report, "pageBreaks" | "landscape">): void {
  pageBreaks.filter((row) => row > 0).forEach((row) => sheet.getRow(row).addPageBreak());
  const orientation = landscape ? "landscape" : "portrait";
  Object.assign(sheet.pageSetup, { orientation, fitToPage: true, fitToWidth: 1, fitToHeight: 0 });
}

function eachCellIn(sheet: Worksheet, rect: Rect, visit: (cell: Cell, row: number, column: number) => void): void {
  for (let row = 0; row < rect.rows; row++) {
    for (let column = 0; column < rect.columns; column++) {
      visit(sheet.getCell(rect.top + row + 1, rect.left + column + 1), row, column);
    }
  }
}

function fontOf({ bold, italic, strike, size, colour }: Style): Partial<Font> {
  const font = { bold, italic, strike, size, color: colour && argb(colour) };
  return Object.fromEntries(Object.entries(font).filter(([, value]) => value !== undefined));
}

function fillOf(colour: string): Fill {
  return { type: "pattern", pattern: "solid", fgColor: argb(colour), bgColor: argb(colour) };
}

function applyStyle(sheet: Worksheet, rect: Rect, style: Style): void {
  const font = fontOf(style);
  eachCellIn(sheet, rect, (cell, row, column) => {
    if (Object.keys(font).length > 0) cell.font = { ...BASE_FONT, ...cell.font, ...font };
    if (style.fill) cell.fill = fillOf(style.fill);
    if (style.align) cell.alignment = { horizontal: style.align };
    if (style.numberFormat) cell.numFmt = style.numberFormat;
    if (style.border) cell.border = { ...cell.border, ...bordersOf(style.border, rect, row, column) };
  });
}

function bordersOf(border: NonNullable<Style["border"]>, rect: Rect, row: number, column: number): Partial<Borders> {
  if (border === "grid") return { top: GRID_LINE, bottom: GRID_LINE, left: GRID_LINE, right: GRID_LINE };
  const onEdge = {
    top: row === 0,
    bottom: row === rect.rows - 1,
    left: column === 0,
    right: column === rect.columns - 1,
  };
  const edges = Object.entries(onEdge).filter(([edge, on]) => on && (border === "box" || border === edge));
  return Object.fromEntries(edges.map(([edge]) => [edge, border === "box" ? BOX_LINE : DARK_LINE]));
}

function addConditionalFormat(sheet: Worksheet, { rects, style }: Formatting): void {
  for (const rect of rects) {
    const highlight = { font: fontOf(style), ...(style.fill && { fill: fillOf(style.fill) }) };
    // To a spreadsheet, any text is above 0.
    const first = rectAddress({ ...rect, rows: 1, columns: 1 });
    sheet.addConditionalFormatting({
      ref: rectAddress(rect),
      rules: [{ type: "expression", formulae: [`N(${first})>0`], priority: 1, style: highlight }],
    });
  }
}

function addPicture(sheet: Worksheet, { top, left, png, width, height }: Picture): void {
  const image = sheet.workbook.addImage({ base64: png, extension: "png" });
  sheet.addImage(image, { tl: { row: top, col: left }, ext: { width, height } });
}
