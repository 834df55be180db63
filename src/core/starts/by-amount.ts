import { compare } from "./big-m";
import type { Remainder } from "./remainder";

/** The open rows, and the open columns, from the largest remaining amount down, with the first of equal amounts first. */
export class LinesByAmount {
  private readonly rows: number[] = [];
  private readonly columns: number[] = [];

  constructor(private readonly remainder: Remainder) {
    remainder.open.forEach((open, line) => open && this.sideOf(line).push(line));
    for (const side of [this.rows, this.columns]) side.sort((a, b) => this.order(a, b));
  }

  crossing(line: number): readonly number[] {
    return this.remainder.table.isRow(line) ? this.columns : this.rows;
  }

  /** Call when a line's amount has changed. */
  move(line: number): void {
    const side = this.sideOf(line);
    side.splice(side.indexOf(line), 1);
    if (this.remainder.open[line] === 0) return;
    let low = 0;
    for (let high = side.length; low < high;) {
      const middle = (low + high) >> 1;
      if (this.order(side[middle], line) < 0) low = middle + 1;
      else high = middle;
    }
    side.splice(low, 0, line);
  }

  private sideOf(line: number): number[] {
    return this.remainder.table.isRow(line) ? this.rows : this.columns;
  }

  private order(a: number, b: number): number {
    const { amounts, table } = this.remainder;
    return compare(amounts[b], amounts[a], table.model.amountTolerance) || a - b;
  }
}
