import { counted } from "../../../core/checks";
import { METHODS, type SingleMethod, type TieRule } from "../../../core/methods";
import { listed } from "../../../core/names";
import type { FillStep, StartPlanStep, Tie, WorkedStart } from "../../../core/working/steps";
import { capitalised } from "../tables";
import { addMargins, headingsOf, mark, type Page, planTableau, type Tableau } from "./tableau";
import { figure, figureText, valueText, type Wording } from "./wording";

const VOGEL_RULE =
  "A line's penalty is its second-lowest open cost less its lowest. Each step fills the cheapest cell of the line with the largest penalty.";

const RULES: Record<SingleMethod, string> = {
  nwc: "Each step fills the top-left open cell, whatever it costs.",
  lcm: "Each step fills the cheapest open cell.",
  rowmin: "Each step fills the cheapest cell of the first open row.",
  colmin: "Each step fills the cheapest cell of the first open column.",
  russell:
    "u and v are the largest open costs of a cell's row and column. Each step fills the cell with the lowest (most negative) c − u − v, shown in brackets.",
  vam: VOGEL_RULE,
  svam: `${VOGEL_RULE} A line that holds a dummy cell has no penalty.`,
  gvam: `${VOGEL_RULE} Dummy cells are priced at the highest real cost, which the total leaves out.`,
  mvam: `${VOGEL_RULE} Dummy cells are left out of the penalties, but may still be filled.`,
};

const TIE_REASONS: Record<TieRule, string> = {
  first: "the first is taken",
  cheapest: "the cheapest is taken, then the one that takes most, then the first",
  largest: "the one that takes most is taken, then the cheapest, then the first",
};

export const methodSentence = ({ method, best }: WorkedStart): string =>
  `The starting method is ${METHODS[method].title}${best ? ", the best of the four Vogels here" : ""}. ${RULES[method]}`;

export function fillPage(words: Wording, start: WorkedStart, step: FillStep): Page {
  const { cell, amount, tie } = step;
  const tableau = fillTableau(words, start, step);
  const reason = whyHere(words, start, step, figureText(tableau.cells[cell.row][cell.column].cost!));
  const margins = words.byLine(step.margins);
  return {
    title: `Shipment ${step.earlier.length + 1}`,
    sentences: [reason, ...(tie ? [tieSentence(words, start, tie)] : []), whatCloses(words, step)],
    tableau,
    figures: margins && `${step.scores ? "u and v" : "Penalties"}: ${margins}`,
    cell,
    amount,
    tie,
  };
}

const byPenalty = ({ margins, cell, scores }: FillStep): boolean => !scores && margins[cell.line] !== null;

function fillTableau(words: Wording, { method, dummyPrice }: WorkedStart, step: FillStep): Tableau {
  const { table } = words;
  const tableau: Tableau = { ...planTableau(words, step.earlier), right: [], below: [] };
  const headings = headingsOf(tableau);
  headings.forEach((heading, line) => (heading.state = step.open[line] ? undefined : "closed"));
  if (byPenalty(step) || method === "rowmin" || method === "colmin") headings[step.cell.line].state = "chosen";

  addMargins(tableau, "Supply left", "Demand left", step.remaining);
  const [right, below] = step.scores ? ["u", "v"] : ["Penalty", "Penalty"];
  addMargins(
    tableau,
    right,
    below,
    step.margins.map((margin) => margin && figure(margin)),
  );

  tableau.cells.forEach((cells, row) =>
    cells.forEach((cell, column) => {
      const repriced = (table.dummy[row] || table.dummy[table.rows + column]) && table.costs[row][column].m === 0;
      if (repriced) cell.cost = dummyPrice ?? cell.cost;
      const score = step.scores?.[row][column];
      if (score) cell.score = figure(score);
    }),
  );
  for (const candidate of step.tie?.candidates ?? []) mark(tableau, candidate, { tone: "tied" });
  mark(tableau, step.cell, { value: step.amount, score: undefined, tone: "chosen" });
  return tableau;
}

function whyHere(words: Wording, { method }: WorkedStart, step: FillStep, cost: string): string {
  const { cell, margins, scores, forced, open } = step;
  const route = words.route(cell);
  if (method === "nwc") return `The top-left open cell is ${route}.`;
  if (open.filter(Boolean).length === 2) return `The only cell left is ${route}.`;
  if (method === "rowmin" || method === "colmin") {
    return `The first open ${words.side(cell.line)} is ${words.names[cell.line]}, and its cheapest cell is ${route}, at ${cost}.`;
  }
  if (method === "lcm") return `The cheapest open cell is ${route}, at ${cost}.`;
  if (forced) {
    const lastRow = open.slice(0, words.table.rows).filter(Boolean).length === 1;
    const last = words.line(lastRow ? cell.row : words.table.rows + cell.column);
    return `Only ${last} is left, so it is filled ${scores ? "cell by cell" : "from its cheapest cell up"}: next is ${route}.`;
  }
  if (scores) return `The lowest c − u − v is ${valueText(scores[cell.row][cell.column]!)}, at ${route}.`;
  if (!byPenalty(step)) return `No line has a penalty, so the cheapest open cell is taken: ${route}, at ${cost}.`;
  const penalty = valueText(margins[cell.line]!);
  return `${capitalised(words.line(cell.line))} has the largest penalty, ${penalty}, and its cheapest cell is ${route}, at ${cost}.`;
}

function tieSentence(words: Wording, { ties }: WorkedStart, { candidates, taken, chosen }: Tie): string {
  const others = candidates.filter((_, index) => index !== taken).map((cell) => words.route(cell));
  return `It ties with ${listed(others)}; ${chosen ? "this branch was chosen" : TIE_REASONS[ties]}.`;
}

function whatCloses(words: Wording, { amount, closes, bothEnd, open }: FillStep): string {
  const closed = closes.map((line) => words.line(line)).join(" and ");
  if (amount === 0)
    return `It gets a zero, which keeps the plan basic, and ${closed} ${closes.length > 1 ? "close" : "closes"}.`;
  const ship = `Ship ${figureText(amount)}`;
  if (open.filter(Boolean).length === 2) return `${ship}, which completes the plan.`;
  if (!bothEnd) return `${ship}, which uses up ${closed}.`;
  if (closes.length === 2) return `${ship}, which uses up ${closed} together, so both close.`;
  return `${ship}, which uses up its row and column together; only ${closed} closes, and the other stays open with 0.`;
}

export function startPlanPage(words: Wording, { basis, added, total }: StartPlanStep): Page {
  const { table } = words;
  const tableau = planTableau(words, basis);
  for (const cell of added) mark(tableau, cell, { tone: "chosen" });
  const used = basis.filter(({ amount }) => amount > 0);
  const needed = `${table.rows} + ${table.columns} − 1 = ${basis.length}`;
  const zeros = listed(basis.filter(({ amount }) => amount === 0).map((cell) => words.route(cell)));
  const sentences = [
    `The ${words.total(total)}.`,
    used.length === basis.length
      ? `The plan uses ${needed} cells, so it is basic and not degenerate.`
      : `The plan uses ${counted(used.length, "cell")} and a basis needs ${needed}, so it is degenerate. ` +
        `A zero (some books write ε) stands in ${zeros}${added.length > 0 ? ", as cheaply as can be without closing a loop" : ""}.`,
  ];
  if (total.m !== 0)
    sentences.push("The total holds M because a closed route is used, so this is not yet a real plan.");
  return { title: "Starting plan", sentences, tableau, sums: [words.totalSum(basis, total)], total };
}
