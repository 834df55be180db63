import type { sweep } from "../core/analysis/sweep";
import { InputError } from "../core/errors";
import { didYouMean, nameKey } from "../core/names";
import { routeName } from "../core/problem";
import { costWord } from "./answer";
import type { TableReading } from "./read/reading";
import { ReportBuilder, type Rows } from "./report/builder";
import { tidy } from "./report/numbers";
import type { Picture, Report } from "./report/report";
import { capitalised } from "./report/tables";

type Named = TableReading["problem"];
export type Target = Parameters<typeof sweep>[1];
export type Point = ReturnType<typeof sweep>[number];

export const MOST_VALUES = 200;

function indexOfName(name: string, names: string[]): number {
  const matches = names.flatMap((each, index) => (nameKey(each) === nameKey(name) ? [index] : []));
  if (matches.length > 1)
    throw new InputError(`More than one place is called "${name.trim()}". Give each its own name.`);
  return matches[0] ?? -1;
}

/** `Plant A` is a supply, `York` a demand, and `Plant A > York` a cost. `Plant A >` and `> York` say which side. */
export function parseTarget(problem: Named, text: string): Target {
  const { sourceNames, destinationNames } = problem;
  const [source, destination] = [indexOfName(text, sourceNames), indexOfName(text, destinationNames)];
  if (source >= 0 && destination >= 0) {
    throw new InputError(
      `"${text}" is both a source and a destination. Write "${text} >" for its supply, or "> ${text}" for its demand.`,
    );
  }
  if (source >= 0) return { kind: "supply", index: source };
  if (destination >= 0) return { kind: "demand", index: destination };
  for (const arrow of text.matchAll(/-?>|→| to /g)) {
    const [before, after] = [text.slice(0, arrow.index), text.slice(arrow.index + arrow[0].length)];
    const [from, to] = [indexOfName(before, sourceNames), indexOfName(after, destinationNames)];
    if (from >= 0 && to >= 0) return { kind: "cost", from, to };
    if (from >= 0 && !after.trim()) return { kind: "supply", index: from };
    if (to >= 0 && !before.trim()) return { kind: "demand", index: to };
  }
  const hint = didYouMean(text, [...sourceNames, ...destinationNames]);
  const route = `${sourceNames[0]} > ${destinationNames[0]}`;
  throw new InputError(`"${text}" is not a source, a destination or a route such as "${route}".${hint}`);
}

function targetTitle(problem: Named, target: Target): string {
  if (target.kind === "cost") return `Unit ${costWord(problem)}, ${routeName(problem, target.from, target.to)}`;
  const names = target.kind === "supply" ? problem.sourceNames : problem.destinationNames;
  return `${capitalised(target.kind)} at ${names[target.index]}`;
}

export const currentValue = (problem: Named, target: Target): number | null =>
  target.kind === "cost" ? problem.costs[target.from][target.to] : problem[target.kind][target.index];

export function checkValueCount(count: number): void {
  if (count > MOST_VALUES)
    throw new InputError(`That is more than ${MOST_VALUES} values. Try fewer, or take a larger step.`);
}

export function steppedValues(first: number, last: number, step: number): number[] {
  if (![first, last, step].every(Number.isFinite) || step <= 0 || last < first) {
    throw new InputError("Give a first value, a last value that is no smaller, and a step above 0.");
  }
  const count = Math.floor((last - first) / step + 1e-9) + 1;
  checkValueCount(count);
  return Array.from({ length: count }, (_, index) => Number(tidy(first + index * step).toFixed(12)));
}

export const sweepRows = (problem: Named, target: Target, points: Point[]): Rows => [
  [targetTitle(problem, target), `Total ${costWord(problem)}`],
  ...points.map(({ value, total }) => [value, total ?? "No plan"]),
];

export function sweepReport(reading: TableReading, rows: Rows, chart?: Omit<Picture, "top" | "left">): Report {
  const builder = new ReportBuilder("What if", `What if: ${rows[0][0]}`, reading.summary);
  builder.table(rows, [undefined, reading.formats.cost]);
  if (chart) builder.picture(chart);
  return builder.build();
}
