import { cellAddress } from "../../sheet/address";
import { type Area, type Grid, type Rect, contains, emptyGrid, intersection, rect } from "../../sheet/cells";
import { clip, crop, eachCell, setCell, usedRect } from "../../sheet/grids";
import { type Report, isFormula } from "../../sheet/report/report";
import { HostError } from "../../core/errors";
import type { Definition, Memory, Outline, Target, Task, Workbook, WorkbookEvent } from "../../sheet/workbook";
import { type Contents, marksIn } from "./contents";
import { drawReport } from "./draw";
import { fromNames, isMemoryName, toNames } from "./memory";
import { definitionsOf, namedAreas, reportNames, sameName } from "./names";
import { newBook, saveBook } from "./save";

/**
 * A workbook in memory. Its cells are held as grids, which bear millions of values. It is saved as the reports that
 * were written to it: the user's own file is never copied.
 */
export class FileWorkbook implements Workbook {
  /** The last report on each sheet. */
  private readonly reports = new Map<string, Report>();
  private readonly listeners = new Set<(event: WorkbookEvent) => void>();
  private selected: Area[];

  constructor(readonly contents: Contents) {
    this.selected = [{ sheet: contents.activeSheet, ...rect(0, 0) }];
  }

  async outline(): Promise<Outline> {
    const { sheets, names, tables, decimalSeparator } = this.contents;
    return {
      sheets: sheets.map(({ grid, hidden }) => ({ name: grid.sheet, hidden, used: usedRect(grid.values) })),
      activeSheet: this.selected[0].sheet,
      names: namedAreas(
        names.filter((name) => !isMemoryName(name)),
        this.sheetNames(),
      ),
      tables,
      decimalSeparator,
    };
  }

  async definitions(wanted: (name: string) => boolean): Promise<Definition[]> {
    return definitionsOf(
      this.contents.names.filter((name) => !isMemoryName(name)),
      wanted,
    );
  }

  async selection(): Promise<Area[]> {
    return this.selected;
  }

  async select(area: Area): Promise<void> {
    this.selectAreas([area]);
  }

  selectAreas(areas: Area[]): void {
    this.selected = areas.map((area) => ({ ...area, sheet: this.grid(area.sheet).sheet }));
    this.report({ kind: "selected" });
  }

  async read(area: Area, task?: Task): Promise<Grid> {
    task?.signal?.throwIfAborted();
    const grid = this.grid(area.sheet);
    return { ...clip(grid, area), ...marksIn(grid, area) };
  }

  async write(report: Report, { sheet, replacing }: Target, task?: Task): Promise<void> {
    task?.signal?.throwIfAborted();
    if (!replacing) {
      if (this.find(sheet)) throw new HostError(`There is already a sheet named "${sheet}". Rename it and try again.`);
      this.contents.sheets.push({ grid: emptyGrid(sheet), hidden: false });
    }
    const grid = this.grid(sheet);
    erase(grid, replacing ?? []);
    enter(grid, report);
    const names = reportNames(report, grid.sheet);
    const others = this.contents.names.filter((old) => !names.some((name) => sameName(name, old)));
    this.contents.names = [...others, ...names];
    this.reports.set(grid.sheet, report);
    this.selectAreas([{ sheet, ...rect(0, 0) }]);
  }

  async fill(area: Area, values: (string | number | boolean | null)[][]): Promise<void> {
    const grid = this.grid(area.sheet);
    const refuse = (row: number, column: number): never => {
      throw new HostError(`${cellAddress(row, column)} holds a formula, so nothing was filled in.`);
    };
    eachCell(crop(grid.formulas, area), (_, row, column) => refuse(row, column));
    for (const { top, left } of grid.arrays?.flatMap((array) => intersection(array, area) ?? []) ?? [])
      refuse(top, left);
    eachCell(values, (value, row, column) => setCell(grid.values, area.top + row, area.left + column, value));
    this.report({ kind: "edited", area });
  }

  async remember(memory: Memory): Promise<void> {
    this.contents.names = [...this.contents.names.filter((name) => !isMemoryName(name)), ...toNames(memory)];
  }

  async recall(): Promise<Memory | null> {
    return fromNames(this.contents.names, this.sheetNames());
  }

  watch(listener: (event: WorkbookEvent) => void): () => void {
    this.listeners.add(listener);
    return () => this.listeners.delete(listener);
  }

  async toXlsx(): Promise<Uint8Array> {
    const book = await newBook();
    for (const [sheet, report] of this.reports) drawReport(book.addWorksheet(sheet), report);
    book.calcProperties.fullCalcOnLoad = true;
    const names = [...this.reports].flatMap(([sheet, report]) => reportNames(report, sheet));
    return saveBook(book, names, this.selected[0].sheet);
  }

  private sheetNames(): string[] {
    return this.contents.sheets.map(({ grid }) => grid.sheet);
  }

  private find(sheet: string): Grid | undefined {
    return this.contents.sheets.find(({ grid }) => grid.sheet.toLowerCase() === sheet.toLowerCase())?.grid;
  }

  private grid(sheet: string): Grid {
    const grid = this.find(sheet);
    if (grid) return grid;
    throw new HostError(`There is no sheet named "${sheet}". The sheets are: ${this.sheetNames().join(", ")}.`);
  }

  private report(event: WorkbookEvent): void {
    this.listeners.forEach((listener) => listener(event));
  }
}

function erase(grid: Grid, rects: Rect[]): void {
  for (const table of [grid.values, grid.formulas, grid.formats] as unknown[][][]) {
    eachCell(table, (_, row, column) => rects.some((each) => contains(each, row, column)) && delete table[row][column]);
  }
}

function enter(grid: Grid, report: Report): void {
  for (const { top, left, cells } of report.blocks) {
    eachCell(cells, (content, row, column) => {
      const value = isFormula(content) ? content.result : content === "" ? null : content;
      setCell(grid.values, top + row, left + column, value);
      setCell(grid.formulas, top + row, left + column, isFormula(content) ? content.formula : null);
    });
  }
  for (const { rects, style } of report.formats) {
    if (!style.numberFormat) continue;
    const format = style.numberFormat === "General" ? null : style.numberFormat;
    for (const { top, left, rows, columns } of rects) {
      for (let row = top; row < top + rows; row++) {
        for (let column = left; column < left + columns; column++) setCell(grid.formats, row, column, format);
      }
    }
  }
}
