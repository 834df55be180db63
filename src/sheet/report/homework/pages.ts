import { counted } from "../../../core/checks";
import { sum } from "../../../core/decimals";
import { METHODS } from "../../../core/methods";
import { listed } from "../../../core/names";
import type { Problem } from "../../../core/problem";
import { minus, ZERO } from "../../../core/starts/big-m";
import type { Working } from "../../../core/working/steps";
import { tidy } from "../numbers";
import { hungarianPage, matrixTableau } from "./hungarian-pages";
import { movePage, testPage } from "./improve-pages";
import { fillPage, methodSentence, startPlanPage } from "./start-pages";
import { type Page, planTableau } from "./tableau";
import { figureText, Wording } from "./wording";

const IMPROVEMENT_TITLES = { modi: "MODI", "stepping-stone": "stepping stone", hungarian: "Hungarian method" };

export function workingTitle({ start, improve }: Working): string {
  if (!start) return IMPROVEMENT_TITLES.hungarian;
  return METHODS[start.method].title + (improve === "none" ? "" : `, then ${IMPROVEMENT_TITLES[improve]}`);
}

/** The table as it is set up, then a page for each step. The sheet, the pane and the formula all show these. */
export function workingPages(problem: Problem, working: Working): Page[] {
  const words = new Wording(problem, working.table);
  let round = 0;
  const steps = working.steps.map((step) => {
    if (step.kind === "test" || step.kind === "cover") round++;
    switch (step.kind) {
      case "fill":
        return fillPage(words, working.start!, step);
      case "start-plan":
        return startPlanPage(words, step);
      case "test":
        return testPage(words, step, round);
      case "move":
        return movePage(words, step, round);
      default:
        return hungarianPage(words, step, round);
    }
  });
  return [setUpPage(words, working), ...steps];
}

function setUpPage(words: Wording, { table, start }: Working): Page {
  const maximising = table.goal === "max";
  const sentences = [start ? balanceSentence(words) : squareSentence(words)];
  const ownDummies = words.names.filter((_, line) => table.dummy[line] && !words.added.includes(line));
  if (ownDummies.length > 0) sentences.push(`Your own dummy is ${listed(ownDummies)}.`);
  if (table.costs.flat().some(({ m }) => m !== 0))
    sentences.push("M marks a closed route: it is dearer than any number.");
  if (!start) {
    const asTyped = table.costs.map((costs) =>
      costs.map((cost) => (maximising && cost.m === 0 ? minus(ZERO, cost) : cost)),
    );
    return { title: "The table", sentences, tableau: matrixTableau(words, asTyped) };
  }
  if (maximising)
    sentences.push("To maximise, each profit is written as a negative cost, so the cheapest cell earns most.");
  if (table.amounts.includes(0)) sentences.push("A line with nothing to ship is closed from the start.");
  return { title: "The table", sentences: [...sentences, methodSentence(start)], tableau: planTableau(words, []) };
}

function balanceSentence(words: Wording): string {
  const { amounts, rows } = words.table;
  const own = amounts.map((amount, line) => (words.added.includes(line) ? 0 : amount));
  const [supply, demand] = [own.slice(0, rows), own.slice(rows)].map((side) => figureText(tidy(sum(side))));
  const [dummy] = words.added;
  if (dummy === undefined) return `Supply and demand both total ${supply}, so the table is balanced.`;
  const [role, charge] = dummy < rows ? ["row supplies", "shortage"] : ["column takes", "surplus"];
  const cells = dummy < rows ? words.table.costs[dummy] : words.table.costs.map((costs) => costs[dummy - rows]);
  const price = cells.every(({ m, value }) => m === 0 && value === 0) ? "no cost" : `the ${charge} costs`;
  return `Supply is ${supply} and demand is ${demand}, so a dummy ${role} the other ${figureText(amounts[dummy])}, at ${price}.`;
}

function squareSentence(words: Wording): string {
  const rule = "Each row is to be paired with one column.";
  if (words.added.length === 0) return rule;
  return `${rule} The table is made square with ${counted(words.added.length, `dummy ${words.side(words.added[0])}`)}.`;
}
