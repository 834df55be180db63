import { destinationName, type Problem, sourceName } from "../../../core/problem";
import { minus, type MValue, ZERO } from "../../../core/starts/big-m";
import type { Allocation } from "../../../core/starts/run";
import type { Cell } from "../../../core/starts/table";
import { readingOrder } from "../../../core/working/basis";
import type { WorkedTable } from "../../../core/working/steps";
import { costWord } from "../../answer";
import { formatNumber } from "../numbers";
import { CLOSED } from "../tables";

/** A number stays a number, so that a cell can hold it. Anything with M in it is text. */
export type Figure = number | string;

export const MINUS = "−";

export const figureText = (figure: Figure): string =>
  typeof figure === "number" ? formatNumber(figure).replace("-", MINUS) : figure;

/** 7, M, M − 3 or −2M + 5. */
export function figure({ m, value }: MValue): Figure {
  if (m === 0) return value;
  const multiple = `${m < 0 ? MINUS : ""}${Math.abs(m) === 1 ? "" : formatNumber(Math.abs(m))}${CLOSED}`;
  return value === 0 ? multiple : `${multiple} ${value < 0 ? MINUS : "+"} ${formatNumber(Math.abs(value))}`;
}

export const valueText = (value: MValue): string => figureText(figure(value));

/** As a term of a sum or product: in brackets if it is negative. */
export const termText = (value: MValue): string => valueText(value).replace(new RegExp(`^${MINUS}.*`), "($&)");

/** Names the rows, columns and cells of a balanced table. */
export class Wording {
  /** The rows' names, then the columns'. */
  readonly names: string[];
  /** The lines that we added to balance the problem. */
  readonly added: number[] = [];
  readonly costWord: string;

  constructor(
    problem: Problem,
    readonly table: WorkedTable,
  ) {
    const { rows, columns } = table;
    const [sources, destinations] = [problem.supply.length, problem.demand.length];
    const own = Array.from({ length: rows + columns }, (_, line) => {
      if (line < sources) return sourceName(problem, line);
      if (line >= rows && line < rows + destinations) return destinationName(problem, line - rows);
      this.added.push(line);
      return null;
    });
    const dummy = own.some((name, line) => name !== null && table.dummy[line]) ? "Added dummy" : "Dummy";
    const addedName = (line: number): string =>
      this.added.length > 1 ? `${dummy} ${this.added.indexOf(line) + 1}` : dummy;
    this.names = own.map((name, line) => name ?? addedName(line));
    this.costWord = costWord(table);
  }

  side(line: number): "row" | "column" {
    return line < this.table.rows ? "row" : "column";
  }

  /** "row Plant A". */
  line(line: number): string {
    return `${this.side(line)} ${this.names[line]}`;
  }

  ends({ row, column }: Cell): [from: string, to: string] {
    return [this.names[row], this.names[this.table.rows + column]];
  }

  /** "Plant A to York". */
  route(cell: Cell): string {
    return this.ends(cell).join(" to ");
  }

  /** "Plant A 4, Plant B 7", for the lines that have a figure. */
  byLine(figures: (MValue | null)[]): string {
    return figures.flatMap((each, line) => (each ? `${this.names[line]} ${valueText(each)}` : [])).join(", ");
  }

  /** "total cost is 1,650". */
  total(total: MValue): string {
    return `total ${this.costWord} is ${valueText(total)}`;
  }

  /** "5 × 6 + 40 × 10 = 430". */
  totalSum(plan: Allocation[], total: MValue): string {
    const { costs, goal } = this.table;
    const used = plan.filter(({ amount }) => amount > 0).sort(readingOrder);
    const terms = used.map(({ row, column, amount }) => {
      const cost = costs[row][column];
      return `${figureText(amount)} × ${termText(goal === "max" ? minus(ZERO, cost) : cost)}`;
    });
    return `Total: ${terms.join(" + ") || 0} = ${valueText(total)}`;
  }
}
