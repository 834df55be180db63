/**
 * The line on a result sheet that says when its data has changed. It is a native formula, so it works for a reader
 * without the add-in: it compares a checksum of each input range with the checksum that the range had, and counts the
 * numbers just past each table's edges.
 */
import { areaAddress, SHEET_COLUMNS, SHEET_ROWS } from "./address";
import {
  cellCount,
  distance,
  intersection,
  isError,
  overlap,
  rect,
  valuesIn,
  type Area,
  type CellValue,
} from "./cells";
import { hasChanged, hasGrown, type Detail } from "./checksum";
import { cellAlong, part } from "./read/cells/source";
import type { LinearModel } from "./read/model/model";
import type { Found } from "./read/model/reading";
import { areasOf, withRole, type RoleRange } from "./read/roles/roles";
import { SIGNATURE, STYLES } from "./report/builder";
import { blockRect, isFormula, type Content, type Report, type Style } from "./report/report";
import { spareColumns } from "./study/other-columns";

export const OUT_OF_DATE = "Out of date: the data has changed since this sheet was written.";

/** The largest are checked, and this many fit one formula. */
const MOST_RANGES = 48;
/** Excel takes 8,192 characters. */
const FORMULA_LENGTH = 8000;

/** No decision reaches these cells, so filling the model's plan leaves them as they are. */
function isData({ tracer }: LinearModel, { sheet, top, left, rows, columns }: Area): boolean {
  for (let row = top; row < top + rows; row++) {
    for (let column = left; column < left + columns; column++) if (tracer.isReached(sheet, row, column)) return false;
  }
  return true;
}

const isModel = ({ backing, layout }: Found): boolean => backing !== undefined && layout.roles.length === 1;

/** The user's own shipments are no input, since the pane fills them. */
const isLeftOut = ({ layout }: Found, area: Area): boolean =>
  withRole(layout, "plan", "ignore").some((other) => overlap(area, other.area));

const rangesOf = ({ layout }: Found): RoleRange[] =>
  layout.roles.filter(({ role }) => role !== "plan" && role !== "ignore");

/** The cells that the answer depends on. */
function inputsOf(found: Found): Area[] {
  if (!isModel(found))
    return rangesOf(found)
      .flatMap(areasOf)
      .filter((area) => !isLeftOut(found, area));
  const { model } = found.backing!;
  const read = [...model.tracer.read, ...model.constraints.flatMap(({ right }) => right ?? [])];
  return read.filter((area) => isData(model, area));
}

/**
 * The area with a line more at both ends of one way, so that a line typed or inserted there falls inside it. It reaches
 * past amounts that border it, as a tableau's demand does.
 */
function lengthened(found: Found, area: Area, way: "rows" | "columns"): Area {
  const lines = (from: number, count: number): Area =>
    way === "rows" ? part(area, from, 0, count, area.columns) : part(area, 0, from, area.rows, count);
  const isFree = (line: Area): boolean =>
    Math.min(line.top, line.left, SHEET_ROWS - line.top - 1, SHEET_COLUMNS - line.left - 1) >= 0 &&
    !isLeftOut(found, line) &&
    (!found.backing || isData(found.backing.model, line));
  const isBorder = (line: Area): boolean =>
    rangesOf(found).some((range) => range.area[way] === 1 && overlap(range.area, line));
  const first = isFree(lines(-1, 1)) ? -1 : 0;
  let end = area[way];
  while (isFree(lines(end, 1)) && isBorder(lines(end++, 1)));
  return lines(first, end - first);
}

/** Where a new source, destination or lane would go. A matrix grows both ways, and its borders with it. */
function edgesOf(found: Found): Area[] {
  if (isModel(found)) return [];
  const ranges = rangesOf(found).filter(({ area }) => !isLeftOut(found, area));
  const isMatrix = ({ shape }: RoleRange): boolean => shape === "matrix" || shape === "turned";
  return ranges.flatMap((range) => {
    const { area, from, place } = range;
    if (isMatrix(range)) return [lengthened(found, area, "rows"), lengthened(found, area, "columns")];
    const names = from ?? place;
    if (!names || ranges.some((other) => isMatrix(other) && distance(other.area, area) <= 1)) return [];
    const isDown = cellCount(area) > 1 ? area.rows > 1 : names.top === area.top;
    return lengthened(found, area, isDown ? "rows" : "columns");
  });
}

/** The columns that a list of routes repeats, such as the carrier. A formula there may change by itself, as TODAY does. */
function repeatedOf(found: Found): Area[] {
  if (found.kind === "model") return [];
  const isTyped = (column: Area): boolean =>
    found.source.line(column).every((_, at) => found.source.formula(cellAlong(column, at)) === undefined);
  return spareColumns(found).filter(
    (column) => isTyped(column) && (!found.backing || isData(found.backing.model, column)),
  );
}

interface Watched {
  area: Area;
  values: CellValue[][];
}

/** The largest of these areas that hold no error, each once, with their values. */
const watched = ({ source }: Found, areas: Area[]): Watched[] =>
  [...new Map(areas.map((area) => [areaAddress(area), area])).values()]
    .sort((a, b) => cellCount(b) - cellCount(a))
    .slice(0, MOST_RANGES)
    .map((area) => ({ area, values: valuesIn(source.grid(area.sheet), area) }))
    .filter(({ values }) => !values.some((line) => line.some(isError)));

/** The most detailed that Excel takes. A live network follows its numbers, but no name, status or M. */
function formulaFor(found: Found, isLive: boolean): string | undefined {
  const words = withRole(found.layout, "status", "singleSource");
  const areFollowed = (area: Area): boolean =>
    isLive && rangesOf(found).some((range) => range.area === area && !words.includes(range));
  const inputs = watched(found, inputsOf(found));
  if (inputs.length === 0) return undefined;
  const edges = watched(found, edgesOf(found)).map(({ area, values }) => hasGrown(area, values));
  const attempts: [Watched[], Detail][] = [
    [[...inputs, ...watched(found, isLive ? [] : repeatedOf(found))], "letters"],
    [inputs, "letters"],
    [inputs, "lengths"],
    [inputs, "sum"],
  ];
  for (const [ranges, detail] of attempts) {
    const tests = [...ranges.map(({ area, values }) => hasChanged(area, values, detail, areFollowed(area))), ...edges];
    // A range that was deleted gives an error.
    const formula = `=IF(IFERROR(0+${tests.join("+")},1)>0,"${OUT_OF_DATE}","")`;
    if (formula.length <= FORMULA_LENGTH) return formula;
  }
  return undefined;
}

/** A report without our signature holds a problem of its own. */
function withLine(report: Report, style: Style, contentOf: () => Content): Report {
  const { blocks, formats } = report;
  const source = blocks.find(({ top, cells }) => top === 1 && String(cells[0][0]).startsWith(SIGNATURE));
  if (!source) return report;
  // Every report leaves a row empty under its source.
  const cell = rect(source.top + source.cells.length, 0);
  const content = blocks.some((block) => intersection(blockRect(block), cell)) ? null : contentOf();
  if (content === null) return report;
  return {
    ...report,
    blocks: [...blocks, { top: cell.top, left: 0, cells: [[content]], live: isFormula(content) }],
    formats: [...formats, { rects: [cell], style }],
  };
}

export function withOutOfDateLine(report: Report, found: Found): Report {
  const isLive = report.blocks.some(({ live }) => live);
  // A live table's formulas read the user's own ranges, and so never fall behind.
  if (isLive && found.kind !== "network") return report;
  return withLine(report, STYLES.alert, () => {
    const formula = formulaFor(found, isLive);
    return formula ? { formula, result: "" } : null;
  });
}

/** For a sheet that is not in the workbook of its data: fixed words in the formula's place. */
export const withStamp = (report: Report, stamp: string): Report => withLine(report, STYLES.muted, () => stamp);
