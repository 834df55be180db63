import { counted } from "../../../core/checks";
import { listed } from "../../../core/names";
import type { Cell } from "../../../core/starts/table";
import type { MoveStep, PricedCell, TestStep } from "../../../core/working/steps";
import { addMargins, drawLoop, mark, type Page, planTableau, signAt } from "./tableau";
import { figure, figureText, termText, valueText, type Wording } from "./wording";

const MODI_RULE =
  "Set u = 0 for the first row, and find the other u and v from u + v = c on the used cells. Each empty cell shows its reduced cost, c − u − v, in brackets.";
const STEPPING_STONE_RULE =
  "Each empty cell makes one loop with the used cells. Adding and subtracting the costs round it gives the change for each unit sent there, shown in brackets.";

/** "(+) Plant A to York, (−) Plant A to Hull, …". */
export const loopText = (words: Wording, loop: Cell[]): string =>
  loop.map((cell, corner) => `(${signAt(corner)}) ${words.route(cell)}`).join(", ");

export function testPage(words: Wording, step: TestStep, round: number): Page {
  const { basis, prices, empty, entering, total } = step;
  const tableau = planTableau(words, basis);
  if (prices) addMargins(tableau, "u", "v", prices.map(figure));
  for (const cell of empty) mark(tableau, cell, { score: figure(cell.reducedCost) });
  if (entering) mark(tableau, entering, { tone: "chosen" });
  const rule = round === 1 ? [prices ? MODI_RULE : STEPPING_STONE_RULE] : [];
  const scores = empty.map((cell) => `${words.route(cell)} ${valueText(cell.reducedCost)}`).join(", ");
  const loops = prices ? [] : empty.map((cell) => loopSum(words, cell));
  return {
    title: `${prices ? "MODI" : "Stepping stone"} test ${round}`,
    sentences: [...rule, ...(entering ? [whyItEnters(words, step, entering)] : verdict(words, step))],
    tableau,
    sums: entering ? loops : [...loops, words.totalSum(basis, total)],
    figures: prices && `u and v: ${words.byLine(prices)}. Reduced costs: ${scores || "none"}`,
    cell: entering ?? undefined,
    total,
  };
}

/** "Plant A to York, loop (1,2) (1,3) (2,3) (2,2): 10 − 14 + 21 − 19 = −2". */
function loopSum(words: Wording, { loop = [], reducedCost }: PricedCell): string {
  const terms = loop.map(({ row, column }, corner) => `${signAt(corner)} ${termText(words.table.costs[row][column])}`);
  const corners = loop.map(({ row, column }) => `(${row + 1},${column + 1})`).join(" ");
  return `${words.route(loop[0])}, loop ${corners}: ${terms.join(" ").slice(2)} = ${valueText(reducedCost)}`;
}

function whyItEnters(words: Wording, { bland, rivals }: TestStep, entering: PricedCell): string {
  const where = `${valueText(entering.reducedCost)}, at ${words.route(entering)}, so that cell enters`;
  if (bland)
    return `A basis has repeated, so Bland's rule now keeps the working from circling: the first negative is ${where}.`;
  return `The most negative is ${where}${rivals > 0 ? `; it ties with ${counted(rivals, "other")}, and comes first` : ""}.`;
}

function verdict(words: Wording, { empty, total }: TestStep): string[] {
  if (total.m !== 0) return ["None is negative, yet a closed route is still used. So the problem has no plan."];
  const level = empty.filter(({ row, column, reducedCost: { m, value } }) => {
    return m === 0 && value === 0 && words.table.costs[row][column].m === 0;
  });
  const optimal = `None is negative, so the plan is optimal. The ${words.total(total)}.`;
  if (level.length === 0) return [optimal];
  return [
    optimal,
    `The 0 at ${listed(level.map((cell) => words.route(cell)))} means that another plan may be as good.`,
  ];
}

export function movePage(words: Wording, step: MoveStep, round: number): Page {
  const { basis, loop, amount, leaving, zeros, total } = step;
  const tableau = planTableau(words, basis);
  drawLoop(tableau, loop);
  const sentences = [
    `The loop is ${loopText(words, loop)}.`,
    `The least amount at a (−) corner is ${figureText(amount)}, so ${figureText(amount)} moves round the loop and ${words.route(leaving)} leaves.`,
  ];
  if (zeros.length > 0) {
    const [which, staying] = [step.bland ? "first" : "dearest", listed(zeros.map((cell) => words.route(cell)))];
    sentences.push(`Of the cells that reach zero together only the ${which} leaves, so a zero stays in ${staying}.`);
  }
  sentences.push(
    amount === 0
      ? `The plan is degenerate, so only a zero changes place, and the ${words.total(total)} as before.`
      : `The new ${words.total(total)}.`,
  );
  return { title: `Move ${round}`, sentences, tableau, cell: loop[0], amount, total };
}
