/**
 * Repeats the experiment of Balakrishnan (1990) on many more problems than its ten, and prints the table that
 * docs/methods.md shows. The seed is fixed, so every run prints the same.
 */
import { VOGEL_METHODS } from "../src/core/methods";
import type { Problem } from "../src/core/problem";
import { solve } from "../src/core/solve";
import { reachableTotals } from "../src/core/starts/reachable";
import { type Random, seeded } from "../test/support/random";

const PROBLEMS = 20_000;
const COMPARED = [...VOGEL_METHODS, "best"] as const;
/** In the paper's ten problems, this many have `mvam` best of the four, or tied for best. */
const PAPER_WINS = 7;

/** The paper's distribution: square, unbalanced, with costs from 1 to 20 and amounts from 1 to 50. */
function draw(random: Random, size: number): Problem {
  const list = (most: number): number[] => Array.from({ length: size }, () => random.int(1, most));
  const total = (amounts: number[]): number => amounts.reduce((a, b) => a + b);
  const problem = { costs: Array.from({ length: size }, () => list(20)), supply: list(50), demand: list(50) };
  return total(problem.supply) === total(problem.demand) ? draw(random, size) : problem;
}

const random = seeded(1990);
const trials = Array.from({ length: PROBLEMS }, (_, index) => {
  const problem = draw(random, index % 10 < 5 ? 3 : 4);
  const totals = Object.fromEntries(COMPARED.map((method) => [method, solve(problem, { method }).total]));
  return { totals, optimum: solve(problem).total, tiesMatter: reachableTotals(problem, "vam").totals.length > 1 };
});
type Trial = (typeof trials)[number];

const meanPercent = (values: (number | boolean)[]): string =>
  `${((100 * values.reduce((sum: number, value) => sum + Number(value), 0)) / values.length).toFixed(1)}%`;

function printRow(title: string, measure: (total: number, trial: Trial) => number | boolean): void {
  const cells = COMPARED.map((method) => meanPercent(trials.map((trial) => measure(trial.totals[method], trial))));
  console.log(`| ${title} | ${cells.join(" | ")} |`);
}

console.log(
  `| ${PROBLEMS.toLocaleString("en-GB")} problems | ${COMPARED.map((method) => `\`${method}\``).join(" | ")} |`,
);
console.log(`|${" --- |".repeat(COMPARED.length + 1)}`);
printRow("Optimal", (total, { optimum }) => total === optimum);
printRow("Best of the four, or tied", (total, { totals }) => total === totals.best);
printRow("Mean gap to the optimum", (total, { optimum }) => total / optimum - 1);

const tens = Array.from({ length: PROBLEMS / 10 }, (_, index) => trials.slice(10 * index, 10 * index + 10));
const likeThePaper = tens.map((ten) => ten.filter(({ totals }) => totals.mvam === totals.best).length >= PAPER_WINS);
console.log(`\nSets of ten in which mvam is best or tied ${PAPER_WINS} times or more: ${meanPercent(likeThePaper)}`);
console.log(
  `Problems on which ties can change the vam total: ${meanPercent(trials.map(({ tiesMatter }) => tiesMatter))}`,
);
