/** The parts of the benchmark. Each gives a Markdown table, and throws if two solvers disagree on an optimum. */
import { METHODS, VOGEL_METHODS } from "../src/core/methods";
import type { Network } from "../src/core/network/network";
import type { Options, Problem } from "../src/core/problem";
import { FAMILIES, generate, type FamilyName } from "./families";
import { timeLemon, timeLemonOnNetwork } from "./lemon";
import { builtSolve, timeSolves, type Solves } from "./library";
import { NETWORKS } from "./networks";
import { orLibraryTable, sitesTable } from "./sites";
import { checkAgreement, figure, geometricMean, markdown, ratio, size } from "./tables";
import { inNewProcess, RUNS, time, type Timing } from "./timing";

type Case = [family: FamilyName, sources: number, destinations: number];

const MAIN: FamilyName[] = ["uniform", "euclidean", "ties", "assignment", "surplus", "clustered", "zones"];

/** In this process, which has solved other problems before. */
function timeOurs(problem: Problem, options?: Options): Timing {
  const solve = builtSolve();
  return time(RUNS, () => solve(problem, options).total);
}

/** In turn, so that all meet the same load on the machine: ours in a new process, ours in this one, and LEMON. */
function race(title: string, input: Problem | Network): number[] {
  const fresh: Solves = JSON.parse(inNewProcess("solves.ts", [], JSON.stringify(input)));
  const warm = timeSolves(input);
  const lemon = "routes" in input ? timeLemonOnNetwork(input) : timeLemon(input);
  for (const ours of [fresh, warm]) checkAgreement(ours, lemon, title);
  return [fresh.first, fresh.milliseconds, warm.milliseconds, lemon.milliseconds];
}

function raceTable(heading: string, entries: [title: string, make: () => Problem | Network][]): string {
  const races = entries.map(([title, make]) => race(title, make()));
  const means = races[0].map((_, column) => geometricMean(races.map((times) => times[column])));
  const cells = (times: number[]): string[] => [...times.map(figure), ratio(times[3] / times[2])];
  return markdown(
    [heading, "First, ms", "Next, ms", "Warm, ms", "LEMON, ms", "Times as fast, warm"],
    [...entries.map(([title], index) => [title, ...cells(races[index])]), ["Geometric mean", ...cells(means)]],
  );
}

const familyTable = (families: FamilyName[]): string =>
  raceTable(
    "1,000 × 1,000",
    families.map((name) => [FAMILIES[name].title, () => generate(FAMILIES[name], 1000, 1000)]),
  );

const dense = (): string => familyTable(MAIN);

const others = (): string =>
  familyTable((Object.keys(FAMILIES) as FamilyName[]).filter((name) => !MAIN.includes(name)));

const networks = (): string =>
  raceTable(
    "Network",
    // Copied as a worker is sent them, since V8 leaves a name that was just joined together in pieces.
    Object.entries(NETWORKS).map(([title, make]) => [title, () => structuredClone(make())]),
  );

function shapes(): string {
  const sizes = [
    [2000, 2000],
    [50, 20_000],
    [20_000, 50],
  ];
  const cases = sizes.flatMap(([rows, columns]) =>
    (["uniform", "euclidean"] as const).map((family): Case => [family, rows, columns]),
  );
  return raceTable(
    "Costs and size",
    cases.map(([name, rows, columns]) => [
      `${FAMILIES[name].title}, ${size(rows, columns)}`,
      () => generate(FAMILIES[name], rows, columns),
    ]),
  );
}

/** Each size has ten times the routes of the one before. */
function scaling(): string {
  const sides = [79, 250, 791, 2500];
  const rows = (["uniform", "euclidean", "clustered"] as const).map((family) => {
    const times = sides.map((side) => timeOurs(generate(FAMILIES[family], side, side)).milliseconds);
    const growth = (index: number): string => (index === 0 ? "" : ` (× ${figure(times[index] / times[index - 1])})`);
    return [FAMILIES[family].title, ...times.map((value, index) => figure(value) + growth(index))];
  });
  return markdown(["Milliseconds", ...sides.map((side) => size(side, side))], rows);
}

function starts(): string {
  const problem = generate(FAMILIES.uniform, 1000, 1000);
  const unbalanced = generate(FAMILIES.surplus, 1000, 1000);
  const cells = (timer: (problem: Problem) => Timing): string[] =>
    [problem, unbalanced].map((entry) => figure(timer(entry).milliseconds));
  const rows = ([...VOGEL_METHODS, "russell"] as const).map((method) => [
    METHODS[method].title,
    ...cells((entry) => timeOurs(entry, { method })),
  ]);
  const lemon = ["LEMON's exact solve", ...cells(timeLemon)];
  return markdown(["1,000 × 1,000, ms", FAMILIES.uniform.title, FAMILIES.surplus.title], [...rows, lemon]);
}

/** Loading HiGHS detaches a buffer, after which V8 checks every typed array access in the process. So it runs late. */
async function highs(): Promise<string> {
  const { programmeOf, runHighs, startHighs } = await import("../test/support/highs");
  await startHighs();
  const rows = [100, 300].map((side) => {
    const problem = generate(FAMILIES.uniform, side, side);
    const programme = programmeOf(problem);
    const [ours, theirs] = [timeOurs(problem), time(2, () => runHighs(programme) ?? NaN)];
    checkAgreement(ours, theirs, size(side, side));
    return [
      size(side, side),
      figure(ours.milliseconds),
      figure(theirs.milliseconds),
      ratio(theirs.milliseconds / ours.milliseconds),
    ];
  });
  return markdown([FAMILIES.uniform.title, "Ours, ms", "HiGHS, ms", "Times as fast"], rows);
}

function memory(): string {
  const cases: Case[] = [
    ["uniform", 1000, 1000],
    ["euclidean", 1000, 1000],
    ["capped", 1000, 1000],
    ["uniform", 2000, 2000],
    ["uniform", 50, 20_000],
  ];
  const rows = cases.map((entry) => {
    const bytes = Number(inNewProcess("memory.ts", entry.map(String)));
    return [
      FAMILIES[entry[0]].title,
      size(entry[1], entry[2]),
      figure((bytes * entry[1] * entry[2]) / 1e6),
      figure(bytes),
    ];
  });
  return markdown(["Costs", "Size", "Peak beyond the input, MB", "Bytes a route"], rows);
}

/** JavaScript engines slow down once a loop has met many kinds of array. This shows by how much. */
function mixed(): string {
  const small = generate(FAMILIES.closed, 300, 300);
  const numbers = generate(FAMILIES.uniform, 300, 300);
  const kinds = [Float64Array, Int32Array, Float32Array].map((Kind) =>
    numbers.costs.map((row) => Kind.from(row as number[])),
  );
  const families = [FAMILIES.uniform, FAMILIES.euclidean, FAMILIES.ties];
  const times = (): string[] => families.map((family) => figure(timeOurs(generate(family, 1000, 1000)).milliseconds));
  const before = times();
  for (const costs of [small.costs, ...kinds]) timeOurs({ ...numbers, costs });
  return markdown(
    ["1,000 × 1,000, ms", ...families.map(({ title }) => title)],
    [
      ["Before", ...before],
      ["After", ...times()],
    ],
  );
}

function models(): string {
  const styles = { sums: "Sums and one SUMPRODUCT", products: "A formula for each route", side: "A side constraint" };
  const sizes = [
    [80, 125],
    [250, 400],
  ];
  const rows = Object.entries(styles).flatMap(([style, title]) =>
    sizes.map(([sources, destinations]) => {
      const [first, ...next]: number[] = JSON.parse(
        inNewProcess("models.ts", [style, `${sources}`, `${destinations}`]),
      );
      return [`${title}, ${size(sources, destinations)}`, figure(first), figure(Math.min(...next))];
    }),
  );
  return markdown(["Model", "First, ms", "Next, ms"], rows);
}

export const SECTIONS: Record<string, { title: string; table(): string | Promise<string> }> = {
  dense: { title: "Dense tables", table: dense },
  networks: { title: "Sparse networks", table: networks },
  others: { title: "Other costs", table: others },
  shapes: { title: "Other shapes", table: shapes },
  scaling: { title: "Growth", table: scaling },
  starts: { title: "Starting methods", table: starts },
  memory: { title: "Memory", table: memory },
  mixed: { title: "After typed arrays and nulls", table: mixed },
  highs: { title: "Beside HiGHS", table: highs },
  sites: { title: "Choosing sites", table: sitesTable },
  "or-library": { title: "OR-Library's warehouse problems", table: orLibraryTable },
  models: { title: "Solver models", table: models },
  browser: { title: "From selection to result", table: async () => (await import("./browser")).browserTable() },
};
