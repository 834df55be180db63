/**
 * Follows formulas back to the decisions, giving each cell on the way its linear form. A cell that no decision reaches
 * is just its value. Cells wait on a stack of our own, so a chain of any length is safe.
 */
import { InputError } from "../../../../core/errors";
import { LIMITS } from "../../../../core/limits";
import { isError, rect, type Area } from "../../../cells";
import { formatNumber } from "../../../report/numbers";
import { UNCALCULATED } from "../../cells/number";
import { cellAt, type Book, type Site } from "./book";
import { DEEPEST_NAME, evaluate, oneOf, type Scope } from "./evaluate";
import { Form, nowOf } from "./form";
import type { Formula } from "./formula";
import { BEGUN, LOOPED, Range, SAVED, type Sheet } from "./range";
import {
  arrayOf,
  attempt,
  sizeOf,
  excelError,
  Failure,
  isMatrix,
  type Matrix,
  type Scalar,
  type Value,
} from "./values";

/** Thrown by a formula that turns out to read cells not yet worked out. They are on the stack by then. */
const WAIT = Symbol();
const MILLISECONDS_AT_A_TIME = 50;
const AGREEMENT = 1e-6;

/** A failure counts, so that the formulas after it are not taken at their values. */
const dependsOnDecisions = (value: unknown): boolean => value instanceof Form || value instanceof Failure;

export class Tracer {
  /** Every range that was met, and those among them that a formula combines with decisions. */
  readonly read: Area[] = [];
  readonly inputs: Area[] = [];
  private readonly sheets = new Map<string, Sheet>();
  private readonly ranges = new Map<string, Range>();
  private readonly stack: Site[] = [];
  private steps = 0;

  constructor(readonly book: Book) {}

  /** Makes a cell the decision at `position`, unless it is one already. Call it before anything is followed. */
  decide(name: string, row: number, column: number, position: number): Form | undefined {
    const { grid, known } = this.sheet(name);
    if (known[row]?.[column] !== undefined) return undefined;
    const form = new Form(position);
    const value = grid.values[row]?.[column];
    form.now = typeof value === "number" ? value : 0;
    return ((known[row] ??= [])[column] = form);
  }

  /** The value of a formula that stands in no cell, such as a name's. */
  valueOf(text: string, sheet: string): Promise<Value> {
    const scope = this.scope({ sheet, row: 0, column: 0 }, this.book.formula(text));
    return this.follow(() => evaluate(scope, false));
  }

  /** The areas that such a formula stands for. Unless they must be worked out, no sheet is read. */
  async areasOf(text: string, sheet: string): Promise<Area[]> {
    const site = { sheet, row: 0, column: 0 };
    const { areas, roams } = await this.book.patiently(() => this.named(this.book.formula(text), site, 0));
    if (!roams) return areas;
    const value = await new Tracer(this.book).valueOf(text, sheet);
    return [value].flat().flatMap((each) => (isMatrix(each) && each.area) || []);
  }

  /** Of a cell that was given to `decide`. */
  decisionAt(sheet: string, row: number, column: number): number {
    return this.formAt(sheet, row, column)!.decision;
  }

  /** The form of a cell that was followed, if the decisions reach it. */
  formAt(sheet: string, row: number, column: number): Form | undefined {
    const value = this.sheets.get(sheet)?.known[row]?.[column];
    return value instanceof Form ? value : undefined;
  }

  isReached(sheet: string, row: number, column: number): boolean {
    return dependsOnDecisions(this.sheets.get(sheet)?.known[row]?.[column]);
  }

  /** The cells of an area, each a form or a plain value. */
  cellsIn(area: Area): Promise<Matrix> {
    return this.follow(() => this.range(area));
  }

  /** Counts work against the limit. */
  spend(steps: number): void {
    this.steps += steps;
    if (this.steps <= LIMITS.modelSteps) return;
    throw new InputError(
      `This model's formulas read more than ${formatNumber(LIMITS.modelSteps)} cells in all, which is the limit. ` +
        "Use SUM or SUMIF over just the cells that are needed.",
    );
  }

  private async follow<Result>(work: () => Result): Promise<Result> {
    for (;;) {
      try {
        return await this.book.patiently(work);
      } catch (thrown) {
        if (thrown !== WAIT) throw thrown;
      }
      while (!(await this.book.patiently(() => this.workAWhile()))) {
        await new Promise((resolve) => setTimeout(resolve));
        this.book.task.signal?.throwIfAborted();
      }
    }
  }

  /** Gives true once the stack is empty. */
  private workAWhile(): boolean {
    const end = Date.now() + MILLISECONDS_AT_A_TIME;
    while (this.stack.length > 0) {
      try {
        this.workOut(this.stack[this.stack.length - 1]);
        this.stack.pop();
      } catch (thrown) {
        if (thrown !== WAIT) throw thrown;
      }
      if (Date.now() > end) return false;
    }
    return true;
  }

  private workOut(site: Site): void {
    const { row, column } = site;
    const { grid, known, arrays } = this.sheet(site.sheet);
    const state = (known[row] ??= [])[column];
    if (state === undefined) known[row][column] = BEGUN;
    else if (state !== BEGUN && state !== LOOPED) return;

    const formula = this.book.formula(grid.formulas[row]?.[column] ?? "", row, column);
    const { areas, roams } = this.named(formula, site, 0);
    const ranges = areas.map((area) => this.settled(area));
    if (!ranges.every((range) => range !== undefined)) throw WAIT;

    const reached = ranges.some((range) => range.reached);
    const saved = grid.values[row]?.[column] ?? null;
    const array = arrays[row]?.[column];
    let result: Value | undefined;
    if (reached || roams || (isError(saved) && saved.error === UNCALCULATED)) {
      const scope = this.scope(site, formula);
      result = array ? evaluate(scope, false) : oneOf(evaluate(scope, true), scope);
      if (!array && !roams && result instanceof Failure) result = this.byCases(scope, ranges) ?? result;
    }
    for (const range of reached ? ranges : []) {
      if (!range.isInput) this.inputs.push(range.area);
      range.isInput = true;
    }
    const looped = known[row][column] === LOOPED;
    const { rows, columns } = array ?? rect(row, column);
    for (let down = 0; down < rows; down++) {
      for (let across = 0; across < columns; across++) {
        const cell = { sheet: site.sheet, row: row + down, column: column + across };
        const value = result === undefined ? SAVED : this.checked(pick(result, down, across), cell);
        const isCircular = looped && dependsOnDecisions(value);
        (known[cell.row] ??= [])[cell.column] = isCircular
          ? new Failure("unknown", "depends on itself, in a circular reference", cellAt(cell))
          : value;
      }
    }
  }

  /** Any formula of one binary decision, such as `IF(B2=1,500,0)`, is the line through its two values. */
  private byCases(scope: Scope, ranges: Range[]): Form | undefined {
    const reached = ranges.filter((range) => range.reached);
    const decision = reached[0]?.at(0);
    if (!(decision instanceof Form) || !decision.binary) return undefined;
    if (reached.some((range) => sizeOf(range) > 1 || range.at(0) !== decision)) return undefined;
    const [no, yes] = [0, 1].map((value) => {
      const range = (area: Area): Matrix => (this.range(area).reached ? arrayOf(1, 1, [value]) : this.range(area));
      return pick(oneOf(evaluate({ ...scope, range }, true), scope), 0, 0);
    });
    return typeof no === "number" && typeof yes === "number" ? new Form().add(no).add(decision, yes - no) : undefined;
  }

  /** With the decisions as they stand, a form must give what its cell shows. That checks our reading of the formula. */
  private checked(value: Scalar, cell: Site): Scalar {
    const shown = this.sheet(cell.sheet).grid.values[cell.row]?.[cell.column];
    if (value instanceof Failure) {
      const isOurs = value.kind === "error" && typeof shown === "number";
      if (isOurs) return new Failure("unknown", `shows a number, but was read as if it ${value.what}`, cellAt(cell));
      return value.cell ? value : new Failure(value.kind, value.what, cellAt(cell));
    }
    if (typeof shown !== "number" || !(value instanceof Form || typeof value === "number")) return value ?? 0;
    const now = nowOf(value);
    if (Math.abs(now - shown) <= AGREEMENT * (1 + Math.abs(shown))) return value;
    const what = `shows ${formatNumber(shown)}, but its formula was read as giving ${formatNumber(now)}`;
    return new Failure("stale", what, cellAt(cell));
  }

  /** The areas that a formula names, directly or through names. */
  private named(formula: Formula, site: Site, depth: number, seen?: Set<Formula>): { areas: Area[]; roams: boolean } {
    const found = { areas: [] as Area[], roams: formula.roams };
    for (const reference of formula.references.values()) {
      const target = attempt(() => this.book.resolve(reference, formula, site));
      if (Array.isArray(target)) found.areas.push(...target);
      else if (!(target instanceof Failure) && depth < DEEPEST_NAME && !seen?.has(target)) {
        const inner = this.named(target, site, depth + 1, (seen ??= new Set()).add(target));
        found.areas.push(...inner.areas);
        found.roams ||= inner.roams;
      }
    }
    return found;
  }

  private scope(site: Site, formula: Formula): Scope {
    return { book: this.book, range: this.range, site, formula, depth: 0 };
  }

  private readonly range = (area: Area): Range => {
    const range = this.settled(area);
    if (!range) throw WAIT;
    return range;
  };

  /** The range, if all its formulas are worked out. Otherwise those that are not go on the stack, the first on top. */
  private settled(area: Area): Range | undefined {
    const { sheet, top, left, rows, columns } = area;
    const key = rows * columns > 1 ? `${top},${left},${rows},${columns},${sheet}` : "";
    const kept = this.ranges.get(key);
    if (kept) return kept;
    const { grid, known, arrays } = this.sheet(sheet);
    const waiting = this.stack.length;
    let reached = false;
    this.spend(rows * columns);
    for (let row = top + rows - 1; row >= top; row--) {
      const [states, formulas, covering] = [known[row], grid.formulas[row], arrays[row]];
      if (!states && !formulas && !covering) continue;
      for (let column = left + columns - 1; column >= left; column--) {
        const array = covering?.[column];
        const [firstRow, firstColumn] = array ? [array.top, array.left] : [row, column];
        const state = states?.[column] ?? (array && known[firstRow]?.[firstColumn]);
        if (state === BEGUN) known[firstRow][firstColumn] = LOOPED;
        else if (state !== undefined) reached ||= dependsOnDecisions(state);
        else if (array || formulas?.[column] !== undefined)
          this.stack.push({ sheet, row: firstRow, column: firstColumn });
      }
    }
    if (this.stack.length > waiting) return undefined;
    const range = new Range(this, this.sheet(sheet), area, reached);
    if (key) this.ranges.set(key, range);
    this.read.push(area);
    return range;
  }

  private sheet(name: string): Sheet {
    let sheet = this.sheets.get(name);
    if (sheet) return sheet;
    const grid = this.book.grid(name);
    sheet = { grid, firstId: this.book.cellId(name, 0, 0), known: [], arrays: [] };
    for (const array of grid.arrays ?? []) {
      this.spend(array.rows * array.columns);
      for (let row = array.top; row < array.top + array.rows; row++) {
        for (let column = array.left; column < array.left + array.columns; column++)
          (sheet.arrays[row] ??= [])[column] = array;
      }
    }
    this.sheets.set(name, sheet);
    return sheet;
  }
}

/** One cell's share of an array formula's result. */
function pick(result: Value, down: number, across: number): Scalar {
  if (Array.isArray(result)) return excelError("#VALUE!");
  if (!isMatrix(result)) return result;
  const [row, column] = [result.rows === 1 ? 0 : down, result.columns === 1 ? 0 : across];
  return row < result.rows && column < result.columns ? result.at(row * result.columns + column) : excelError("#N/A");
}
