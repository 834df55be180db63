import { type Rect, rect } from "../../sheet/cells";
import { BORDER_COLOURS, type Formatting, type Style } from "../../sheet/report/report";
import { CALL_BYTES, type Step, rangeOf } from "./batch";

const ALIGNMENTS = { left: "Left", center: "Center", right: "Right" } as const;
const OUTLINE = ["EdgeTop", "EdgeBottom", "EdgeLeft", "EdgeRight"] as const;

type Border = `${Excel.BorderIndex}`;

function bordersOf(border: Style["border"], { rows, columns }: Rect): Border[] {
  if (!border) return [];
  if (border === "top") return ["EdgeTop"];
  if (border === "bottom") return ["EdgeBottom"];
  const borders: Border[] = [...OUTLINE];
  if (border === "grid" && rows > 1) borders.push("InsideHorizontal");
  if (border === "grid" && columns > 1) borders.push("InsideVertical");
  return borders;
}

function paint({ font, fill }: Excel.RangeFormat | Excel.ConditionalRangeFormat, style: Style): void {
  if (style.bold !== undefined) font.bold = style.bold;
  if (style.colour) font.color = style.colour;
  if (style.fill) fill.color = style.fill;
}

function applyStyle(range: Excel.Range, style: Style, borders: Border[]): void {
  const { format } = range;
  paint(format, style);
  if (style.italic !== undefined) format.font.italic = style.italic;
  if (style.strike !== undefined) format.font.strikethrough = style.strike;
  if (style.size) format.font.size = style.size;
  if (style.align) format.horizontalAlignment = ALIGNMENTS[style.align];
  // Excel spreads a single format over the range.
  if (style.numberFormat) range.numberFormat = [[style.numberFormat]];
  for (const index of borders) {
    const border = format.borders.getItem(index);
    border.style = "Continuous";
    border.color = style.border === "grid" ? BORDER_COLOURS.grey : BORDER_COLOURS.dark;
  }
}

function applyWhenPositive(range: Excel.Range, style: Style): void {
  const { cellValue } = range.conditionalFormats.add("CellValue");
  paint(cellValue.format, style);
  cellValue.rule = { operator: "GreaterThan", formula1: "=0" };
}

/** One range at a time: an address of several areas must be written with the separator of the user's language. */
export const formatSteps = ({ rects, style, when }: Formatting): Step[] =>
  rects.map((cells) => {
    const borders = bordersOf(style.border, cells);
    return {
      bytes: (4 + Object.keys(style).length + 2 * borders.length) * CALL_BYTES,
      apply: (sheet) =>
        when ? applyWhenPositive(rangeOf(sheet, cells), style) : applyStyle(rangeOf(sheet, cells), style, borders),
    };
  });

export const POINTS_A_PIXEL = 0.75;
const WIDEST_COLUMN = 255;

/** A character of the standard font is 7 pixels wide, and a column has 5 more. */
export const widthInPoints = (characters: number): number =>
  (7 * Math.min(characters, WIDEST_COLUMN) + 5) * POINTS_A_PIXEL;

/** Sets widths from column A on, each run of equal ones at once. */
export function widthSteps(points: number[]): Step[] {
  const starts = [...points.keys()].filter((column) => points[column] !== points[column - 1]);
  return starts.map((start, index) => {
    const columns = rect(0, start, 1, (starts[index + 1] ?? points.length) - start);
    return { bytes: 3 * CALL_BYTES, apply: (sheet) => (rangeOf(sheet, columns).format.columnWidth = points[start]) };
  });
}
