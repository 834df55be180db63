import { asNetwork } from "../../../src/core/network/as-network";
import { asTable } from "../../../src/core/network/as-table";
import { solveNetwork } from "../../../src/core/network/solve";
import { addRow, addVariable, emptyProgramme } from "../../../src/core/programme/programme";
import { solve } from "../../../src/core/solve";
import { formulate } from "../../../src/core/working/formulate";
import { showWorking } from "../../../src/core/working/working";
import { loadEngine } from "../../../src/engine/solve";
import { workingPages } from "../../../src/sheet/report/homework/pages";
import { seeded } from "../../support/random";
import { awkwardProblem } from "../starts/problems";
import { courseNetwork, solvableQuestions, withMinima } from "./questions";

test("a committed shipment is taken off first and added back, from a method's plan or the user's", () => {
  const random = seeded(60);
  let worked = 0;
  for (let round = 0; round < 300; round++) {
    const problem = withMinima(random, awkwardProblem(random, 4));
    const optimum = solve(problem);
    if (optimum.status !== "optimal") continue;
    const plan = problem.costs.map((row) => row.map(() => 0));
    for (const { from, to, amount } of solve({ ...problem, goal: "max" }).shipments) plan[from][to] = amount;
    const { total, steps, twists } = showWorking(problem, { plan: round % 2 ? plan : undefined });
    expect(total).toEqual({ m: 0, value: optimum.total });
    for (const { row, column, amount } of twists.committed ?? []) {
      worked++;
      const shipped = (steps.at(-1) as any).plan.find((cell) => cell.row === row && cell.column === column);
      expect(shipped.amount).toBeGreaterThanOrEqual(amount);
    }
  }
  expect(worked).toBeGreaterThan(80);
});

test("a network with hubs, prices and costs at places is worked as a table, to its own optimum", () => {
  const random = seeded(61);
  let buffered = 0;
  for (let round = 0; round < 200; round++) {
    const network = courseNetwork(random);
    const optimum = solveNetwork(network);
    if (optimum.status !== "optimal") continue;
    const { total, steps, twists, problem } = showWorking(network);
    expect(total).toEqual({ m: 0, value: optimum.total });
    const direct = asTable(network);
    if ("problem" in direct && !twists.committed) {
      const start = solve(direct.problem, { method: "vam" });
      expect(steps.find(({ kind }) => kind === "start-plan")).toMatchObject({ total: { value: start.total } });
    }
    if (!twists.buffer) continue;
    buffered++;
    const real = (steps.at(-1) as any).plan.filter(
      ({ row, column }) =>
        problem.costs[row]?.[column] !== undefined &&
        !`${problem.sourceNames![row]}${problem.destinationNames![column]}`.includes("(own"),
    );
    const through = (name, names, side) =>
      real.reduce((sum, cell) => sum + (names[cell[side]] === name ? cell.amount : 0), 0);
    for (const { name, supply, limit = Infinity } of network.nodes) {
      const sent = through(name, problem.sourceNames, "row");
      const net = sent - through(name, problem.destinationNames, "column");
      expect([sent <= limit, net >= Math.min(supply, 0), net <= Math.max(supply, 0)]).toEqual([true, true, true]);
    }
  }
  expect(buffered).toBeGreaterThan(80);
});

test("price less costs shows how each profit is made, before any step", () => {
  const nodes = [
    { name: "Kiln", supply: 10, unitCost: 4 },
    { name: "Ayr", supply: -6, price: 25 },
    { name: "Bath", supply: -6, price: 20 },
  ];
  const routes = [
    { from: "Kiln", to: "Ayr", cost: 6 },
    { from: "Kiln", to: "Bath", cost: 2 },
  ];
  const pages = workingPages(showWorking({ nodes, routes }));
  expect(pages[0].sums![0].lines).toEqual(["Kiln to Ayr: 25 − 4 − 6 = 15", "Kiln to Bath: 20 − 4 − 2 = 14"]);
  expect(pages[0].tableau.cells[0].map(({ cost }) => cost)).toEqual([15, 14]);
  expect(pages.at(-1)!.total!.value).toBe(6 * 15 + 4 * 14);
});

test("a network that no table stands for is refused", () => {
  const nodes = [
    { name: "A", supply: 1 },
    { name: "B", supply: -1 },
  ];
  const there = { from: "A", to: "B", cost: 1 };
  const paying = [there, { from: "B", to: "A", cost: -5, max: 100 }];
  expect(() => showWorking({ nodes, routes: paying })).toThrow("cannot be written as one table");
  expect(() => showWorking({ nodes, routes: [there, { ...there, max: 1 }] })).toThrow("two routes with limits");
  const shops = Array.from({ length: 16 }, (_, at) => ({ name: `Shop ${at}`, supply: -1, price: 9 }));
  const routes = shops.map(({ name }) => ({ ...there, to: name }));
  expect(() => showWorking({ nodes: [nodes[0], ...shops], routes })).toThrow("has 1 source and 16 destinations");
});

test("the linear programme of any table or network has the same optimum", async () => {
  const engine = await loadEngine();
  for (const { question, optimum } of solvableQuestions(seeded(62), 120)) {
    const { goal, variables, constraints } = formulate(question);
    const programme = emptyProgramme(goal);
    for (const { value } of variables) addVariable(programme, { cost: value });
    for (const { terms, relation, limit } of constraints) {
      addRow(programme, terms, {
        min: relation === "<=" ? undefined : limit,
        max: relation === ">=" ? undefined : limit,
      });
    }
    expect(await engine(programme, {})).toMatchObject({ status: "optimal", total: expect.closeTo(optimum.total, 6) });
  }
});

test("no linear programme is written without the minimum of a closed route", () => {
  const table = { costs: [[null], [1]], supply: [2, 2], demand: [2], minima: [[1], [0]] };
  const network = asNetwork({ ...table, sourceNames: ["Source 1", "Source 2"], destinationNames: ["Destination 1"] });
  for (const question of [table, network]) {
    expect(() => formulate(question)).toThrow(
      "Source 1 to Destination 1 must carry at least 1, but that route is closed",
    );
  }
});
