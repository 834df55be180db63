/**
 * `models.ts sums|products|side SOURCES DESTINATIONS` prints the processor times of a few saved Solver models, from an
 * open workbook and a click to the answer. Reading the sheet as a table is part of that.
 */
import { FileWorkbook } from "../src/hosts/file";
import { answer } from "../src/jobs/answer";
import { findWithModel } from "../src/jobs/model";
import { answerModel } from "../src/jobs/model-answer";
import { cellAddress, rectAddress } from "../src/sheet/address";
import { emptyGrid, rect, type Rect } from "../src/sheet/cells";
import { setCell } from "../src/sheet/grids";
import { DEFAULT_SETTINGS } from "../src/sheet/options";
import { findProblem } from "../src/sheet/read/find";
import { FAMILIES, generate } from "./families";

/** Each has costs of its own, since an answer is kept. */
const SEEDS = [1, 2, 3, 4];

/** The costs, an empty plan with its totals under them, and for `"products"` each route's cost under that. */
function workbookOf(style: string, sources: number, destinations: number, seed: number): FileWorkbook {
  const { costs, supply, demand } = generate(FAMILIES.surplus, sources, destinations, seed);
  const grid = emptyGrid("Model");
  const put = (row: number, column: number, value: string | number): void => setCell(grid.values, row, column, value);
  const formula = (row: number, column: number, text: string): void => {
    put(row, column, 0);
    setCell(grid.formulas, row, column, `=${text}`);
  };
  const [table, plan, spent] = [0, 1, 2].map((at) => rect(1 + at * (sources + 4), 1, sources, destinations));
  const right = ({ top }: Rect): Rect => rect(top, destinations + 1, sources);
  const below = ({ top }: Rect): Rect => rect(top + sources, 1, 1, destinations);
  for (let to = 0; to < destinations; to++) {
    for (const { top } of [table, plan]) put(top - 1, to + 1, `Shop ${to + 1}`);
    put(below(table).top, to + 1, demand[to]);
    formula(below(plan).top, to + 1, `SUM(${rectAddress(rect(plan.top, to + 1, sources))})`);
  }
  for (let from = 0; from < sources; from++) {
    for (const { top } of [table, plan]) put(top + from, 0, `Plant ${from + 1}`);
    put(table.top + from, destinations + 1, supply[from]);
    formula(plan.top + from, destinations + 1, `SUM(${rectAddress(rect(plan.top + from, 1, 1, destinations))})`);
    for (let to = 0; to < destinations; to++) {
      put(table.top + from, to + 1, costs[from][to]!);
      put(plan.top + from, to + 1, 0);
      const factors = [table, plan].map(({ top }) => cellAddress(top + from, to + 1));
      if (style === "products") formula(spent.top + from, to + 1, factors.join("*"));
    }
  }
  put(0, destinations + 1, "Supply");
  put(below(table).top, 0, "Demand");
  const [objective, side] = [0, 1].map((at) => rect(at, destinations + 4));
  const total =
    style === "products"
      ? `SUM(${rectAddress(spent)})`
      : `SUMPRODUCT(${[table, plan].map((each) => rectAddress(each))})`;
  formula(objective.top, objective.left, total);
  formula(side.top, side.left, [1, 2].map((at) => `${at}*${cellAddress(plan.top + at, destinations + 1)}`).join("+"));

  const solver = {
    ...{ adj: plan, opt: objective, typ: 2, neg: 1, num: style === "side" ? 3 : 2 },
    ...{ lhs1: right(plan), rel1: 1, rhs1: right(table), lhs2: below(plan), rel2: 3, rhs2: below(table) },
    ...{ lhs3: side, rel3: 1, rhs3: supply[1] },
  };
  const names = Object.entries(solver).map(([name, value]) => ({
    name: `solver_${name}`,
    sheet: grid.sheet,
    formula: typeof value === "number" ? String(value) : rectAddress(value, "$"),
  }));
  return new FileWorkbook({ sheets: [{ grid, hidden: false }], activeSheet: grid.sheet, names, tables: [] });
}

async function solveAtClick(workbook: FileWorkbook): Promise<void> {
  const click = [{ sheet: "Model", ...rect(1, 1) }];
  const findTables = (): ReturnType<typeof findProblem> => findProblem(workbook, click, { blanks: "closed" });
  const [found] = await findWithModel(workbook, click, findTables, DEFAULT_SETTINGS);
  const { status } =
    found.kind === "model"
      ? await answerModel(found.backing.model, DEFAULT_SETTINGS)
      : (await answer(found, DEFAULT_SETTINGS)).solution;
  if (status !== "optimal") throw new Error(`A model's answer is ${status}.`);
  if (!found.backing) throw new Error("The model took no part in the answer.");
}

async function timesOf(style: string, sources: number, destinations: number): Promise<number[]> {
  const times: number[] = [];
  for (const seed of SEEDS) {
    const workbook = workbookOf(style, sources, destinations, seed);
    const start = process.cpuUsage();
    await solveAtClick(workbook);
    const { user, system } = process.cpuUsage(start);
    times.push((user + system) / 1000);
  }
  return times;
}

const [style, sources, destinations] = process.argv.slice(2);
void timesOf(style, Number(sources), Number(destinations)).then((times) => console.log(JSON.stringify(times)));
