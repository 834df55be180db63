import { InputError } from "../errors";
import type { BothEndRule, SingleMethod, TieRule } from "../methods";
import type { Model } from "../model";
import type { Options } from "../problem";
import { LinePicker } from "./line-picker";
import { columnMinimum, leastCost, rowMinimum } from "./minimum";
import { northWest } from "./north-west";
import type { Candidate, Picker } from "./picker";
import { Remainder } from "./remainder";
import { RussellPicker } from "./russell";
import { type Cell, Table } from "./table";
import { vogel, VOGEL_RULES, vogelTable } from "./vogel";

/** A cell of the balanced table with its amount, which may be 0. */
export interface Allocation extends Cell {
  amount: number;
}

export type Rules = Pick<Options, "ties" | "whenBothEnd" | "choices">;

function pickerFor(method: SingleMethod, remainder: Remainder, ties: TieRule): Picker {
  const { table } = remainder;
  switch (method) {
    case "nwc":
      return northWest(remainder);
    case "lcm":
      return new LinePicker(remainder, ties, leastCost(table));
    case "rowmin":
      return new LinePicker(remainder, ties, rowMinimum(table));
    case "colmin":
      return new LinePicker(remainder, ties, columnMinimum(table));
    case "russell":
      return new RussellPicker(remainder, ties);
    default:
      return new LinePicker(remainder, ties, vogel(remainder, VOGEL_RULES[method]));
  }
}

/** A starting method, one step at a time. Answers, worked steps and the search of ties all come from here. */
export class Run {
  readonly remainder: Remainder;
  readonly picker: Picker;
  readonly allocations: Allocation[] = [];
  readonly ties: TieRule;
  readonly whenBothEnd: BothEndRule;
  private readonly choices: number[];
  private choicesUsed = 0;

  constructor(model: Model, method: SingleMethod, { ties, whenBothEnd, choices }: Rules) {
    this.ties = ties ?? "first";
    this.whenBothEnd = whenBothEnd ?? "both";
    this.choices = choices ?? [];
    const rule = VOGEL_RULES[method as keyof typeof VOGEL_RULES];
    this.remainder = new Remainder(rule ? vogelTable(model, rule) : new Table(model));
    this.picker = pickerFor(method, this.remainder, this.ties);
  }

  get hasChoicesLeft(): boolean {
    return this.choicesUsed < this.choices.length;
  }

  /** The different cells that the method could fill next. Two or more are a tie. */
  candidates(): Candidate[] {
    if (this.remainder.forced) return [this.picker.preferred()];
    const { columns } = this.remainder.table;
    const byCell = new Map<number, Candidate>();
    for (const candidate of this.picker.candidates()) {
      const cell = candidate.row * columns + candidate.column;
      if (!byCell.has(cell)) byCell.set(cell, candidate);
    }
    return [...byCell.values()];
  }

  /** The cell to fill next: by the next of the choices at a tie, and by the tie rule once they are spent. */
  choose(): Candidate {
    if (!this.hasChoicesLeft) return this.picker.preferred();
    const candidates = this.candidates();
    if (candidates.length === 1) return candidates[0];
    const choice = this.choices[this.choicesUsed++];
    if (candidates[choice]) return candidates[choice];
    throw new InputError(
      `Tie ${this.choicesUsed} is between ${candidates.length} cells, so the choice made there no longer fits. Clear the choices at ties.`,
    );
  }

  /** Fills a cell, and gives the lines that this closes. */
  fill(cell: Cell): number[] {
    this.allocations.push({ row: cell.row, column: cell.column, amount: this.remainder.room(cell) });
    const closed = this.remainder.ship(cell, this.whenBothEnd);
    if (!this.remainder.finished) this.picker.shipped(cell, closed);
    return closed;
  }

  finish(): Allocation[] {
    while (!this.remainder.finished) this.fill(this.choose());
    return this.allocations;
  }
}
