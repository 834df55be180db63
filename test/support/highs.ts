/** HiGHS as an independent judge: each problem is written out as a plain linear programme. */
import loadHighs from "highs";
import type { Network } from "../../src/core/network/network";
import type { Problem } from "../../src/core/problem";
import { total } from "./validator";

type Term = [coefficient: number, variable: string];

let highs: Awaited<ReturnType<typeof loadHighs>>;

export async function startHighs() {
  highs ??= await loadHighs();
}

class Programme {
  private objective: Term[] = [[0, "zero"]];
  private rows: string[] = [];
  private bounds = ["zero = 0"];

  variable(name: string, cost: number, min?: number | null, max?: number | null) {
    this.objective.push([cost, name]);
    if (min || max != null) this.bounds.push(`${min ?? 0} <= ${name} <= ${max ?? "inf"}`);
    return name;
  }

  equal(terms: Term[], value: number) {
    this.rows.push(`${written([[0, "zero"], ...terms])} = ${value}`);
  }

  text(goal = "min") {
    const parts = [goal, written(this.objective), "subject to", ...this.rows, "bounds", ...this.bounds, "end"];
    return parts.join("\n");
  }
}

const written = (terms: Term[]) =>
  terms.map(([factor, name]) => `${factor < 0 ? "-" : "+"} ${Math.abs(factor)} ${name}`).join("\n");

/** The optimal total, null if there is no plan, or an infinity if there is no limit to it. */
export function runHighs(text: string): number | null {
  const { Status, ObjectiveValue } = highs.solve(text, { presolve: "off" });
  if (Status === "Optimal") return ObjectiveValue;
  if (Status === "Infeasible") return null;
  if (Status === "Unbounded") return text.startsWith("max") ? Infinity : -Infinity;
  throw new Error(`HiGHS ended with "${Status}"`);
}

/** `shipped` is the amount that must be shipped in all, where that is not the problem's own rule. */
export function programmeOf(problem: Problem, shipped?: number): string {
  const { costs, supply, demand, maxima, minima, goal } = problem;
  const lp = new Programme();
  const rows = Array.from(supply, (): Term[] => []);
  const columns = Array.from(demand, (): Term[] => []);
  costs.forEach((row, i) =>
    Array.from(row).forEach((cost, j) => {
      if (cost === null && !minima?.[i][j]) return;
      const amount = lp.variable(`x${i}_${j}`, cost ?? 0, minima?.[i][j], maxima?.[i][j]);
      if (cost === null) lp.equal([[1, amount]], 0);
      rows[i].push([1, amount]);
      columns[j].push([1, amount]);
    }),
  );
  const slack = (name: string, charge: number | null = 0): Term[] =>
    charge === null ? [] : [[1, lp.variable(name, goal === "max" ? -charge : charge)]];
  rows.forEach((terms, i) => lp.equal([...terms, ...slack(`left${i}`, problem.surplusCost?.[i])], supply[i]));
  columns.forEach((terms, j) => lp.equal([...terms, ...slack(`short${j}`, problem.shortageCost?.[j])], demand[j]));
  if (problem.shipping !== "optional") lp.equal(rows.flat(), shipped ?? Math.min(total(supply), total(demand)));
  return lp.text(goal);
}

export const highsOptimum = (problem: Problem, shipped?: number) => runHighs(programmeOf(problem, shipped));

export function highsNetworkOptimum({ nodes, routes, goal }: Network) {
  const lp = new Programme();
  const terms = new Map(nodes.map(({ name }) => [name, [] as Term[]]));
  routes.forEach(({ from, to, cost, min, max }, index) => {
    const flow = lp.variable(`x${index}`, cost ?? 0, min, max);
    if (cost === null) lp.equal([[1, flow]], 0);
    if (from === to) return;
    terms.get(from)!.push([1, flow]);
    terms.get(to)!.push([-1, flow]);
  });
  const excess = total(nodes.map(({ supply }) => supply));
  nodes.forEach(({ name, supply }, index) => {
    const isOnLargerSide = supply * excess > 1e-9;
    if (isOnLargerSide) terms.get(name)!.push([Math.sign(supply), lp.variable(`s${index}`, 0, 0, Math.abs(supply))]);
    lp.equal(terms.get(name)!, supply);
  });
  return runHighs(lp.text(goal));
}
