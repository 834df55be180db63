import type { TieRule } from "../methods";
import { compare, compareM, minus, type MValue, plus, withM } from "./big-m";
import { type Candidate, type Offer, offerOrder, type Picker } from "./picker";
import type { Remainder } from "./remainder";
import { NONE, Shortlists } from "./shortlists";
import type { Cell } from "./table";
import { Tournament } from "./tournament";

/**
 * Russell (1969): the most negative c - u - v, where u and v are the largest open costs of the cell's row and column.
 * As lines close, u and v only fall, so a line's best offer only gets worse. Old offers therefore stay in the
 * tournament, and only its winner is worked out afresh, until one stands.
 */
export class RussellPicker implements Picker {
  private readonly dearestCells: Shortlists;
  /** For each line, the line that crosses at its dearest open cell, and the cost there: its u or v. */
  private readonly dearestAt: Int32Array;
  private readonly dearest: Float64Array;
  private readonly order: (a: Offer, b: Offer) => number;
  private readonly offers: Tournament<Offer>;

  constructor(
    private readonly remainder: Remainder,
    private readonly ties: TieRule,
  ) {
    const { table, open } = remainder;
    this.dearestCells = new Shortlists(remainder, -1);
    this.dearestAt = new Int32Array(table.lines);
    this.dearest = new Float64Array(table.lines);
    this.order = offerOrder(table.model, ties);
    this.offers = new Tournament(table.lines, this.order);
    if (remainder.finished) return;
    const lines = [...open.keys()].filter((line) => open[line] === 1);
    for (const line of lines) this.findDearest(line);
    // Every cell is in one row and one column, so only one side need make offers: the one with the shorter lines.
    const rowsOffer = table.rows >= table.columns;
    for (const line of lines) if (table.isRow(line) === rowsOffer) this.offers.set(line, this.bestOffer(line));
  }

  preferred(): Candidate {
    for (;;) {
      const old = this.offers.winner;
      const fresh = this.bestOffer(old.line);
      if (this.order(fresh, old) > 0) {
        this.offers.set(old.line, fresh);
        continue;
      }
      const { columns } = this.remainder.table;
      const row = Math.floor(fresh.order / columns);
      return { row, column: fresh.order % columns, line: row };
    }
  }

  candidates(): Candidate[] {
    const { table, open } = this.remainder;
    const { line, column: bestColumn } = this.preferred();
    const best = this.rank(line, table.rows + bestColumn);
    const found: Candidate[] = [];
    for (let row = 0; row < table.rows; row++) {
      for (let column = 0; open[row] === 1 && column < table.columns; column++) {
        if (open[table.rows + column] === 0) continue;
        const ties = compareM(this.rank(row, table.rows + column), best, table.model.costTolerance) === 0;
        if (ties) found.push({ row, column, line: row });
      }
    }
    return found;
  }

  margin(line: number): MValue {
    return withM(this.dearest[line]);
  }

  shipped(_cell: Cell, closed: number[]): void {
    const { table, open } = this.remainder;
    for (const line of closed) {
      this.offers.set(line, null);
      const end = table.endOfCrossing(line);
      for (let crossing = table.firstCrossing(line); crossing < end; crossing++) {
        if (this.dearestAt[crossing] === line && open[crossing] === 1) this.findDearest(crossing);
      }
    }
  }

  private findDearest(line: number): void {
    this.dearestAt[line] = this.dearestCells.nth(line, 0);
    this.dearest[line] = this.remainder.table.costAt(line, this.dearestAt[line]);
  }

  /** u + v - c. */
  private rank(line: number, crossing: number): MValue {
    return minus(plus(this.margin(line), this.margin(crossing)), withM(this.remainder.table.costAt(line, crossing)));
  }

  private bestOffer(line: number): Offer {
    const { table, open } = this.remainder;
    const { dearest } = this;
    const tolerance = table.model.costTolerance;
    const end = table.endOfCrossing(line);
    // Only the crossing line's u or v, less c, varies along the line. This loop is the method's whole cost, so it
    // keeps that part as two plain numbers.
    let best = NONE;
    let bestM = -1;
    let bestValue = 0;
    for (let crossing = table.firstCrossing(line); crossing < end; crossing++) {
      if (open[crossing] === 0) continue;
      const cost = table.costAt(line, crossing);
      const m = dearest[crossing] === Infinity && cost < Infinity ? 1 : 0;
      const value = cost === Infinity ? 0 : m === 1 ? -cost : dearest[crossing] - cost;
      const lead = m - bestM || compare(value, bestValue, tolerance);
      if (lead < 0 || (lead === 0 && !this.winsTie(line, crossing, best))) continue;
      best = crossing;
      bestM = m;
      bestValue = value;
    }
    return this.offer(line, best);
  }

  private winsTie(line: number, later: number, earlier: number): boolean {
    return this.ties !== "first" && this.order(this.offer(line, later), this.offer(line, earlier)) < 0;
  }

  private offer(line: number, crossing: number): Offer {
    const { table } = this.remainder;
    const cell = table.cellAt(line, crossing);
    return {
      line,
      rank: this.rank(line, crossing),
      cost: table.costAt(line, crossing),
      amount: this.remainder.room(cell),
      order: cell.row * table.columns + cell.column,
    };
  }
}
