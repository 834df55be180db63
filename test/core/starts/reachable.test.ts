import { SINGLE_METHODS, TIE_RULES, VOGEL_METHODS } from "../../../src/core/methods";
import { solve } from "../../../src/core/solve";
import { findTotal, reachableTotals } from "../../../src/core/starts/reachable";
import { PAPER } from "../../support/paper";
import { seeded } from "../../support/random";
import { awkwardProblem, PUBLISHED } from "./problems";
import { referencePlan } from "./reference";

const printed = PUBLISHED.flatMap(({ id, problem, published = {}, reachable }) =>
  Object.entries(published).map(([method, totals]) => ({
    id,
    problem,
    method: method as any,
    totals: [totals].flat() as number[],
    reachable: reachable[method],
  })),
);

test.each(printed)("$id by $method reaches what is published", ({ problem, method, totals, reachable }) => {
  const found = reachableTotals(problem, method);
  expect(found).toEqual({ totals: expect.arrayContaining(totals), complete: true });
  expect(reachable).toEqual(expect.arrayContaining(found.totals));
});

test("the tie rules match the shares of published totals that the docs give", () => {
  const matched = (cases, ties) =>
    cases.filter(({ problem, method, totals }) => totals.includes(solve(problem, { method, ties }).total)).length;
  const vogel = printed.filter(({ method }) => method === "vam");
  expect([vogel.length, ...TIE_RULES.map((ties) => matched(vogel, ties))]).toEqual([40, 38, 35, 35]);
  expect([printed.length, ...TIE_RULES.map((ties) => matched(printed, ties))]).toEqual([101, 97, 91, 91]);
});

/** Runs the plain reference down every branch, with no short cuts. */
function everyTotal({ costs, supply, demand }, method) {
  const totals = new Set<number>();
  const waiting: number[][] = [[]];
  for (const start of waiting) {
    const taken: number[] = [];
    const plan = referencePlan({ costs, supply, demand }, { method }, (tied) => {
      if (taken.length >= start.length)
        for (let other = 1; other < tied.length; other++) waiting.push([...taken, other]);
      taken.push(start[taken.length] ?? 0);
      return tied[taken.at(-1)!];
    });
    const parts = plan.flatMap((row, i) => row.map((amount, j) => amount && amount * (costs[i][j] ?? NaN)));
    totals.add(parts.reduce((a, b) => a + b, 0));
  }
  return [...totals].filter((total) => !Number.isNaN(total)).sort((a, b) => a - b);
}

test.each(SINGLE_METHODS)("%s reaches exactly the totals of an exhaustive search", (method) => {
  const random = seeded(3);
  for (let round = 0; round < 60; round++) {
    const { costs, supply, demand } = awkwardProblem(random, 3);
    const problem = { costs, supply, demand };
    expect(reachableTotals(problem, method)).toEqual({ totals: everyTotal(problem, method), complete: true });
  }
});

test("best reaches the least of each way that the four can go", () => {
  const random = seeded(4);
  for (let round = 0; round < 60; round++) {
    const costs = Array.from({ length: 3 }, () => Array.from({ length: 3 }, () => random.int(1, 4)));
    const problem = { costs, supply: [5, 7, 9], demand: [random.int(1, 9), 4, 6] };
    const bests = VOGEL_METHODS.map((method) => reachableTotals(problem, method).totals).reduce((so, next) =>
      so.flatMap((a) => next.map((b) => Math.min(a, b))),
    );
    expect(reachableTotals(problem, "best").totals).toEqual([...new Set(bests)].sort((a, b) => a - b));
  }
  expect(reachableTotals(PAPER, "optimal")).toEqual({ totals: [1650], complete: true });
});

test("a search of too many ties ends, and says that it is incomplete", () => {
  const random = seeded(5);
  const ones = Array(40).fill(1);
  const problem = { costs: ones.map(() => ones.map(() => random.int(1, 3))), supply: ones, demand: ones };
  const { totals, complete } = reachableTotals(problem, "lcm");
  expect(complete).toBe(false);
  expect(totals).toContain(solve(problem, { method: "lcm" }).total);
});

describe("my book says", () => {
  test("every total that a published problem can reach is found, by options that give it", () => {
    for (const { problem, method, reachable } of printed.filter((each) => each.reachable.length > 1)) {
      for (const total of reachable) {
        const { recipes } = findTotal(problem, total);
        expect(recipes.map((recipe) => recipe.method)).toContain(method);
        for (const recipe of recipes) expect(solve(problem, recipe).total).toBe(total);
      }
    }
  });

  test("the optimum comes first", () => {
    expect(
      findTotal(PAPER, 1650)
        .recipes.map(({ method }) => method)
        .slice(0, 2),
    ).toEqual(["optimal", "mvam"]);
  });

  test("a total that no method gives is ruled out", () => {
    expect(findTotal(PAPER, 1651)).toEqual({ recipes: [], complete: true });
  });

  test("a rounded total is recognised", () => {
    expect(findTotal({ costs: [[1 / 3]], supply: [2], demand: [2] }, 0.67, 2).recipes).not.toEqual([]);
  });

  test("a total is not taken for a near one, unless it was rounded that far", () => {
    const problem = { costs: [[12.53], [12.5]], supply: [1, 1], demand: [1] };
    const totalsFor = (decimals?: number) =>
      new Set(findTotal(problem, 12.5, decimals).recipes.map((recipe) => solve(problem, recipe).total));
    expect([totalsFor(), totalsFor(2), totalsFor(1)]).toEqual([
      new Set([12.5]),
      new Set([12.5]),
      new Set([12.5, 12.53]),
    ]);
  });
});
