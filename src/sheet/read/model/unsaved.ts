/** Where no model is saved, the formulas over the user's plan still show what they are trying to make least. */
import { listed } from "../../../core/names";
import { type Area, overlap } from "../../cells";
import { eachCell } from "../../grids";
import { question } from "../notices";
import type { Notice, Reading } from "../reading";
import { withRole } from "../roles/roles";
import { withNewNumbers } from "./against-table";
import { type Book, cellAt } from "./formulas/book";
import { Form, expand } from "./formulas/form";
import { Tracer } from "./formulas/tracer";
import { sizeOf } from "./formulas/values";
import { Labels, cellIn } from "./labels";
import { areClose } from "./verdicts";

/** Past this many formulas or plan cells, the search would delay every click. */
const MOST_CELLS = 20_000;

/** A tracer whose decisions are the cells of these areas. */
async function tracerOver(areas: Area[], book: Book): Promise<Tracer> {
  const tracer = new Tracer(book);
  let count = 0;
  for (const area of areas) {
    await book.patiently(() => book.grid(area.sheet));
    for (let at = 0; at < sizeOf(area); at++) {
      const { sheet, top, left } = cellIn(area, at);
      tracer.decide(sheet, top, left, count++);
    }
  }
  return tracer;
}

/** The form takes each of its decisions once, or not at all. */
function takesEachOnce(form: Form): boolean {
  const factors: number[] = [];
  expand(form, { term: (_, factor) => factors.push(Math.abs(factor)) });
  return factors.every((factor) => areClose(factor, 0) || areClose(factor, 1));
}

const isPlainSum = (form: Form | undefined): boolean =>
  !!form && takesEachOnce(form) && areClose(expand(form, { term() {} }).constant, 0);

/** What a formula counts that the reading lacks, in words. A sum of the reading's own fixed costs is not lacking. */
async function lackingIn(cell: Area, plan: Area, reading: Reading, labels: Labels, book: Book): Promise<string[]> {
  // What the reading's own cells are worked out from is met first, and so is not counted against it.
  const tracer = await tracerOver([plan], book);
  for (const { area } of reading.layout.roles) await tracer.cellsIn(area);
  const before = tracer.read.length;
  await tracer.cellsIn(cell);
  const terms = tracer.read.slice(before);

  // Taken for decisions, the fixed costs show the factor that each formula gives them.
  const fixedCosts = withRole(reading.layout, "fixedCost").map(({ area }) => area);
  const byFixedCosts = await tracerOver(fixedCosts, book);
  if (fixedCosts.length > 0) await byFixedCosts.cellsIn(cell);
  const lacking = withNewNumbers(reading, tracer, terms, (...at) => isPlainSum(byFixedCosts.formAt(...at)));
  if (lacking.length > 0) return [...new Set(lacking.map((area) => labels.range(area)))];
  const whole = byFixedCosts.formAt(cell.sheet, cell.top, cell.left);
  return whole && !takesEachOnce(whole) ? ["a factor on the fixed costs"] : [];
}

/** It holds the whole of costs times plan, and is not just a share of that, such as a tax, or what is left of a budget. */
function extendsFreight(form: Form, { home }: Reading, book: Book): boolean {
  const [costs, factors] = [new Map<number, number>(), new Map<number, number>()];
  const { constant } = expand(form, {
    term: (decision, factor) => factors.set(decision, factor),
    factorCell: (decision, id) => overlap(book.cellOf(id), home) && costs.set(decision, Number(book.valueIn(id)) || 0),
  });
  const priced = [...costs].filter(([, cost]) => cost !== 0);
  const lines = Math.min(home.rows, home.columns);
  if (
    priced.length === 0 ||
    costs.size < (lines > 1 ? sizeOf(home) - Math.max(home.rows, home.columns) + 1 : sizeOf(home) / 2)
  )
    return false;
  const ratios = priced.map(([decision, cost]) => factors.get(decision)! / cost);
  if (ratios.some((ratio) => !areClose(ratio, ratios[0]))) return true;
  return areClose(ratios[0], 1) && constant >= 0;
}

/** A question, if a formula adds to the reading's own total something that the reading lacks. */
export async function objectiveQuestion(reading: Reading, book: Book): Promise<Notice | undefined> {
  const { plan } = reading.ranges;
  if (!plan || sizeOf(plan) > MOST_CELLS) return undefined;
  const { sheet } = plan;
  const cells: Area[] = [];
  eachCell((await book.patiently(() => book.grid(sheet))).formulas, (_, row, column) =>
    cells.push(cellAt({ sheet, row, column })),
  );
  if (cells.length > MOST_CELLS) return undefined;

  const all = await tracerOver([plan], book);
  const labels = new Labels(book, reading.home.sheet);
  for (const cell of cells) {
    const form = (await all.cellsIn(cell)).at(0);
    if (!(form instanceof Form) || !extendsFreight(form, reading, book)) continue;
    const lacking = await lackingIn(cell, plan, reading, labels, book);
    if (lacking.length === 0) continue;
    return question(
      `Your formula in ${labels.range(cell)} also counts ${listed(lacking)}, which this reading lacks. To solve with it, set the model up in Data > Solver.`,
      cell,
      [{ label: "Solve without it", options: "model=table" }],
    );
  }
  return undefined;
}
