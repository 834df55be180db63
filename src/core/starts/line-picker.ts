import type { TieRule } from "../methods";
import { compare, compareM, type MValue } from "./big-m";
import { LinesByAmount } from "./by-amount";
import { type Candidate, type Offer, offerOrder, type Picker } from "./picker";
import type { Remainder } from "./remainder";
import { NONE, Shortlists } from "./shortlists";
import type { Cell } from "./table";
import { Tournament } from "./tournament";

/** The open cell at a place in a line's order of cost, known by the line that crosses there, or `NONE`. */
export type Nth = (line: number, place: number) => number;

/** A method that ranks the lines and fills the cheapest cell of the highest. */
export interface LineRule {
  /** Null for a line that takes no part. It may depend only on the cells read through `nth`, and on which dummies are open. */
  rank(line: number, nth: Nth): MValue | null;
  margin?(line: number, nth: Nth): MValue | null;
}

/**
 * Runs a `LineRule` in about the time of one pass over the table. A line is ranked again only when a cell that its rank
 * was read from closes. An offer's amount may be out of date, but is never too low, so only the winner's is checked.
 */
export class LinePicker implements Picker {
  private readonly shortlists: Shortlists;
  private readonly offers: Tournament<Offer>;
  private readonly byAmount: LinesByAmount | null;
  /** For each line, the lines whose rank was read from a cell in it. */
  private readonly readers: number[][];
  /** For each line, the cells that its rank was last read from. */
  private readonly read: number[][];

  constructor(
    private readonly remainder: Remainder,
    ties: TieRule,
    private readonly rule: LineRule,
  ) {
    const { table, open } = remainder;
    this.shortlists = new Shortlists(remainder);
    this.offers = new Tournament(table.lines, offerOrder(table.model, ties));
    this.byAmount = ties === "first" ? null : new LinesByAmount(remainder);
    this.readers = Array.from({ length: table.lines }, () => []);
    this.read = Array.from({ length: table.lines }, () => []);
    if (remainder.finished) return;
    for (let line = 0; line < table.lines; line++) if (open[line] === 1) this.rankAgain(line);
  }

  preferred(): Candidate {
    for (;;) {
      const offer = this.offers.winner;
      if (!this.byAmount) return this.candidate(offer.line, this.shortlists.nth(offer.line, 0));
      const candidate = this.candidate(offer.line, this.roomiest(offer, this.byAmount));
      const amount = this.remainder.room(candidate);
      if (amount >= offer.amount) return candidate;
      this.offers.set(offer.line, { ...offer, amount });
    }
  }

  candidates(): Candidate[] {
    const { table, open } = this.remainder;
    const found: Candidate[] = [];
    for (let line = 0; line < table.lines; line++) {
      const offer = this.offers.get(line);
      if (!offer || compareM(offer.rank, this.offers.winner.rank, table.model.costTolerance) !== 0) continue;
      for (let crossing = table.firstCrossing(line); crossing < table.endOfCrossing(line); crossing++) {
        if (open[crossing] === 1 && this.isCheapest(offer, crossing)) found.push(this.candidate(line, crossing));
      }
    }
    return found;
  }

  margin(line: number): MValue | null {
    return this.rule.margin?.(line, (of, place) => this.shortlists.nth(of, place)) ?? null;
  }

  shipped({ row, column }: Cell, closed: number[]): void {
    const { table, open } = this.remainder;
    this.byAmount?.move(row);
    this.byAmount?.move(table.rows + column);
    for (const line of closed) {
      this.offers.set(line, null);
      const affected = table.dummy[line] === 1 ? open.keys() : this.readers[line];
      for (const other of affected) if (open[other] === 1) this.rankAgain(other);
      this.readers[line] = [];
    }
  }

  private readonly nthAndWatch: Nth = (line, place) => {
    const crossing = this.shortlists.nth(line, place);
    if (crossing !== NONE && !this.read[line].includes(crossing)) this.readers[crossing].push(line);
    this.read[line][place] = crossing;
    return crossing;
  };

  private rankAgain(line: number): void {
    const { table, amounts } = this.remainder;
    const rank = this.rule.rank(line, this.nthAndWatch);
    const before = this.offers.get(line);
    if (!rank) return this.offers.set(line, null);
    const cost = table.costAt(line, this.nthAndWatch(line, 0));
    if (before && before.cost === cost && compareM(before.rank, rank, 0) === 0) return;
    this.offers.set(line, { line, rank, cost, amount: amounts[line], order: line });
  }

  /** Of a line's cheapest cells, the first that can take the most. */
  private roomiest(offer: Offer, byAmount: LinesByAmount): number {
    const { table, amounts, open } = this.remainder;
    const { line } = offer;
    const tolerance = table.model.amountTolerance;
    const fewTies = Math.sqrt(byAmount.crossing(line).length);
    for (let count = 1; count <= 2 * fewTies; count *= 2) {
      const beyond = this.shortlists.nth(line, count);
      if (beyond !== NONE && this.isCheapest(offer, beyond)) continue;
      return this.shortlists.first(line, count).reduce((best, next) => {
        const roomier = Math.min(amounts[line], amounts[next]) > amounts[best] + tolerance;
        return roomier && this.isCheapest(offer, next) ? next : best;
      });
    }
    // With so many ties, it is quicker to look for one among the largest crossing lines.
    const largest = byAmount.crossing(line).find((crossing) => this.isCheapest(offer, crossing))!;
    if (amounts[largest] <= amounts[line]) return largest;
    for (let crossing = table.firstCrossing(line); ; crossing++) {
      const takesAll = open[crossing] === 1 && amounts[crossing] >= amounts[line] - tolerance;
      if (takesAll && this.isCheapest(offer, crossing)) return crossing;
    }
  }

  private isCheapest({ line, cost }: Offer, crossing: number): boolean {
    const { table } = this.remainder;
    return compare(table.costAt(line, crossing), cost, table.model.costTolerance) <= 0;
  }

  private candidate(line: number, crossing: number): Candidate {
    const { row, column } = this.remainder.table.cellAt(line, crossing);
    return { row, column, line };
  }
}
