import { rect, type Rect } from "../cells";
import { formatNumber } from "./numbers";
import {
  blockRect,
  isFormula,
  type Block,
  type Content,
  type Formatting,
  type Picture,
  type Report,
  type Style,
} from "./report";

/** A2 of every sheet that we write starts with this, so that the reader can tell it from the user's own. */
export const SIGNATURE = "Transport Planner";

export const COLOURS = {
  accent: "#0F6C45",
  header: "#E8EEF2",
  used: "#D5F0E0",
  warning: "#FFF1C9",
  full: "#DCE9F9",
  alert: "#A4262C",
  muted: "#6B6B6B",
  ink: "#000000",
};

/** Each fill has one meaning on every sheet of results. */
export const STYLES = {
  title: { bold: true, size: 16, colour: COLOURS.accent },
  heading: { bold: true, size: 12, colour: COLOURS.accent },
  header: { bold: true, fill: COLOURS.header },
  muted: { colour: COLOURS.muted },
  alert: { bold: true, colour: COLOURS.alert },
  used: { bold: true, colour: COLOURS.ink, fill: COLOURS.used },
  unmet: { bold: true, colour: COLOURS.ink, fill: COLOURS.warning },
  spare: { bold: true },
  full: { bold: true, colour: COLOURS.ink, fill: COLOURS.full },
} satisfies Record<string, Style>;

const LINE_LENGTH = 90;
const ROW_PIXELS = 20;
const WIDTH = { least: 10, most: 40, padding: 3 };
/** Wider than this many characters, a sheet prints on its side. */
const PORTRAIT_WIDTH = 125;

/** A header row, then the rows under it. */
export type Rows = (string | number)[][];

/** Lays a report out from the top down. */
export class ReportBuilder {
  /** The next free row. */
  row = 0;
  private readonly blocks: Block[] = [];
  private readonly formats: Formatting[] = [];
  private readonly widths: number[] = [];
  private readonly pictures: Picture[] = [];

  constructor(
    private readonly name: string,
    title: string,
    /** Left out for a sheet that holds a problem, which the reader must take as the user's own. */
    source?: string,
  ) {
    this.note(title, STYLES.title);
    if (source !== undefined) this.note(`${SIGNATURE}: ${source}`, STYLES.muted);
    this.skip();
  }

  skip(rows = 1): void {
    this.row += rows;
  }

  heading(text: string): void {
    this.note(text, STYLES.heading);
  }

  /** A sentence or more, broken over as many rows as it needs. It widens no column. */
  note(text: string, style?: Style): void {
    const lines = text.match(new RegExp(`\\S.{0,${LINE_LENGTH}}(?=\\s|$)|\\S+`, "g")) ?? [""];
    const placed = this.place({ top: this.row, left: 0, cells: lines.map((line) => [line]) }, { widen: false });
    if (style) this.style(placed, style);
    this.skip(lines.length);
  }

  /** Puts cells anywhere and widens their columns to fit. It does not move `row`. */
  place(block: Block, { widen = true } = {}): Rect {
    this.blocks.push(block);
    for (const cells of widen ? block.cells : []) {
      cells.forEach((content, column) => this.widen(block.left + column, shownLength(content) + WIDTH.padding));
    }
    return blockRect(block);
  }

  /** A header row and a body, with a number format for each column that has one. Gives the body's place. */
  table(rows: Content[][], numberFormats: (string | undefined)[] = []): Rect {
    const whole = this.place({ top: this.row, left: 0, cells: rows });
    this.style(whole, { border: "grid" });
    this.style({ ...whole, rows: 1 }, STYLES.header);
    const body = { ...whole, top: whole.top + 1, rows: whole.rows - 1 };
    rows[0].forEach((_, column) => {
      const numeric = rows.some((cells) => typeof cells[column] === "number" || isFormula(cells[column]));
      if (numeric) this.style(rect(whole.top, column, whole.rows), { align: "right" });
      const numberFormat = numberFormats[column];
      if (numberFormat) this.style(rect(body.top, column, body.rows), { numberFormat });
    });
    this.skip(whole.rows + 1);
    return body;
  }

  style(where: Rect | Rect[], style: Style, when?: Formatting["when"]): void {
    const rects = [where].flat().filter(({ rows, columns }) => rows > 0 && columns > 0);
    if (rects.length > 0) this.formats.push(when ? { rects, style, when } : { rects, style });
  }

  widen(column: number, characters: number): void {
    this.widths[column] = Math.min(WIDTH.most, Math.max(this.widths[column] ?? WIDTH.least, characters));
  }

  picture(picture: Omit<Picture, "top" | "left">): void {
    this.pictures.push({ ...picture, top: this.row, left: 0 });
    this.skip(Math.ceil(picture.height / ROW_PIXELS) + 1);
  }

  build(): Report {
    const { name, blocks, formats, pictures } = this;
    const columnWidths = Array.from(this.widths, (width) => width ?? WIDTH.least);
    const landscape = columnWidths.reduce((total, width) => total + width, 0) > PORTRAIT_WIDTH;
    return { name, blocks, formats, columnWidths, pictures, pageBreaks: [], landscape };
  }
}

function shownLength(content: Content): number {
  const value = isFormula(content) ? content.result : content;
  if (typeof value !== "number") return value?.length ?? 0;
  // The user's format may add a currency sign and two decimals, and a number that does not fit shows as ####.
  return Number.isInteger(value) && Math.abs(value) < 100 ? 2 : formatNumber(value).length + 5;
}
