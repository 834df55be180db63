import type { BothEndRule } from "../methods";
import type { Cell, Table } from "./table";

/** What is left of a table part of the way through a starting method. A line with nothing to ship starts closed. */
export class Remainder {
  readonly amounts: Float64Array;
  readonly open: Uint8Array;
  openRows = 0;
  openColumns = 0;

  constructor(readonly table: Table) {
    this.amounts = table.amounts.slice();
    this.open = new Uint8Array(table.lines);
    for (let line = 0; line < table.lines; line++) {
      if (this.amounts[line] <= table.model.amountTolerance) continue;
      this.open[line] = 1;
      this.count(line, 1);
    }
  }

  get finished(): boolean {
    return this.openRows === 0 || this.openColumns === 0;
  }

  /** With one row or one column left, every order of filling it gives the same plan. */
  get forced(): boolean {
    return this.openRows === 1 || this.openColumns === 1;
  }

  /** All that a cell can take. */
  room({ row, column }: Cell): number {
    return Math.min(this.amounts[row], this.amounts[this.table.rows + column]);
  }

  /** Ships all that the cell can take, and gives the lines that this closes. */
  ship(cell: Cell, whenBothEnd: BothEndRule): number[] {
    const amount = this.room(cell);
    const lines = [cell.row, this.table.rows + cell.column];
    for (const line of lines) {
      const left = this.amounts[line] - amount;
      this.amounts[line] = left > this.table.model.amountTolerance ? left : 0;
    }
    const ended = lines.filter((line) => this.amounts[line] === 0);
    const closed = ended.length === 2 ? this.closeWhenBothEnd(ended, whenBothEnd) : ended;
    for (const line of closed) {
      this.open[line] = 0;
      this.count(line, -1);
    }
    return closed;
  }

  private closeWhenBothEnd([row, column]: number[], rule: BothEndRule): number[] {
    if (rule === "both" || this.openRows + this.openColumns === 2) return [row, column];
    // The last row, or column, stays open until the lines left with 0 have each had their zero cell.
    if (this.forced) return this.openRows === 1 ? [column] : [row];
    return rule === "row" ? [row] : [column];
  }

  private count(line: number, change: number): void {
    if (this.table.isRow(line)) this.openRows += change;
    else this.openColumns += change;
  }
}
