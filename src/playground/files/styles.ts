import {
  BorderStyleTypes,
  ColorKit,
  WrapStrategy,
  type IBorderData,
  type IColorStyle,
  type IStyleData,
  type Nullable,
} from "@univerjs/presets";
import type { Alignment, Color, Style } from "exceljs";
import { ALIGNMENTS, toStyle } from "../../hosts/playground/styles";

const EDGES = [
  ["top", "t"],
  ["bottom", "b"],
  ["left", "l"],
  ["right", "r"],
] as const;
const ALIGNMENT_NAMES = Object.keys(ALIGNMENTS) as (keyof typeof ALIGNMENTS)[];

/** Office's default theme, which stands in for a workbook's own. */
const THEME = [
  "#FFFFFF",
  "#000000",
  "#E7E6E6",
  "#44546A",
  "#4472C4",
  "#ED7D31",
  "#A5A5A5",
  "#FFC000",
  "#5B9BD5",
  "#70AD47",
];

function fromFileColour({ argb, theme = -1, tint = 0 }: Partial<Color & { tint: number }> = {}): string | undefined {
  const base = argb ? `#${argb.slice(-6)}` : THEME[theme];
  return base && ColorKit.mix(base, tint > 0 ? "#FFFFFF" : "#000000", Math.abs(tint)).toHexString();
}

function toFileColour(colour: Nullable<IColorStyle>): Partial<Color> | undefined {
  return colour?.rgb ? { argb: `FF${new ColorKit(colour.rgb).toHexString().slice(1, 7).toUpperCase()}` } : undefined;
}

/** A cell's look in a file, apart from its number format. */
export function fromFileStyle({ font, fill, alignment, border }: Partial<Style>): IStyleData {
  const lines: IBorderData = {};
  for (const [edge, key] of EDGES) {
    const { style, color } = border?.[edge] ?? {};
    const weight = style === "medium" || style === "thick" ? BorderStyleTypes.MEDIUM : BorderStyleTypes.THIN;
    if (style) lines[key] = { s: weight, cl: { rgb: fromFileColour(color) ?? "#000000" } };
  }
  const filled = fill?.type === "pattern" && fill.pattern !== "none";
  return {
    ...toStyle({
      bold: font?.bold,
      italic: font?.italic,
      strike: font?.strike,
      size: font?.size,
      colour: fromFileColour(font?.color),
      fill: filled ? fromFileColour(fill.fgColor ?? fill.bgColor) : undefined,
      align: ALIGNMENT_NAMES.find((name) => name === alignment?.horizontal),
    }),
    ...(alignment?.wrapText && { tb: WrapStrategy.WRAP }),
    ...(Object.keys(lines).length > 0 && { bd: lines }),
  };
}

export function toFileStyle({ bl, it, st, fs, cl, bg, ht, tb, bd, n }: IStyleData): Partial<Style> {
  const fill = toFileColour(bg);
  const horizontal: Alignment["horizontal"] | undefined = ALIGNMENT_NAMES.find((name) => ALIGNMENTS[name] === ht);
  const lines = EDGES.flatMap(([edge, key]) => {
    const line = bd?.[key];
    return line?.s
      ? [[edge, { style: line.s >= BorderStyleTypes.MEDIUM ? "medium" : "thin", color: toFileColour(line.cl) }]]
      : [];
  });
  return {
    font: { bold: Boolean(bl), italic: Boolean(it), strike: Boolean(st?.s), size: fs, color: toFileColour(cl) },
    alignment: { horizontal, wrapText: tb === WrapStrategy.WRAP },
    border: Object.fromEntries(lines),
    ...(fill && { fill: { type: "pattern", pattern: "solid", fgColor: fill, bgColor: fill } }),
    ...(n?.pattern && { numFmt: n.pattern }),
  };
}
