import { counted, fault, isList, isNumber } from "../checks";
import { spoken, sum, withoutDust } from "../decimals";
import { InputError } from "../errors";
import { destinationName, routeName, sourceName } from "../problem";
import { trueAmount } from "../scales";
import type { Table } from "../starts/table";

/** Amounts of a plan that differ by no more than this are equal: enough for the dust that Solver and formulas leave. */
export function planTolerance({ model, amounts }: Table): number {
  const total = sum(amounts) / model.amountScale;
  return Math.max(model.amountTolerance, Math.min(total * 1e-11, 1e-3));
}

/** A plan has the shape of the costs. It may also hold the dummy row or column that balances them. */
export function checkPlanShape({ model, rows, columns }: Table, plan: number[][]): void {
  if (!isList(plan) || !isList(plan[0])) throw fault("The plan", plan, "Give a row of amounts for each source.");
  const fits = (height: number, width: number): boolean =>
    plan.length === height && Array.from(plan).every((row) => row?.length === width);
  if (!fits(model.sources, model.destinations) && !fits(rows, columns)) {
    throw new InputError(
      `The plan has ${counted(plan.length, "row")} and ${counted(plan[0].length, "column")}, but the costs have ` +
        `${counted(model.sources, "row")} and ${counted(model.destinations, "column")}. Give the amounts only, without labels or totals.`,
    );
  }
  plan.forEach((amounts, row) => {
    const column = Array.from(amounts).findIndex((amount) => !isNumber(amount));
    if (column >= 0) throw fault(`Row ${row + 1}, column ${column + 1} of the plan`, amounts[column], "Give a number.");
  });
}

/** Everything that makes a plan infeasible, each as a sentence. */
export function* planFaults(table: Table, plan: number[][]): Generator<string> {
  yield* lineFaults(table, plan);
  yield* routeFaults(table, plan);
}

function* lineFaults(table: Table, plan: number[][]): Generator<string> {
  const { model } = table;
  const { problem, sources, destinations, excess } = model;
  const tolerance = planTolerance(table);
  const optional = problem.shipping === "optional";
  const holdsDummy = plan.length > sources || plan[0].length > destinations;

  function* check(subject: string, amounts: number[], line: number, mayFallShort: boolean): Generator<string> {
    const [found, wanted] = [sum(amounts), trueAmount(model, table.amounts[line])];
    const off = withoutDust(found - wanted, tolerance);
    if (off === 0 || (off < 0 && mayFallShort)) return;
    const limit = `its ${table.isRow(line) ? "supply" : "demand"} is ${spoken(wanted)}`;
    const size = `${spoken(Math.abs(off))} too ${off > 0 ? "much" : "little"}`;
    yield `${subject} ${spoken(withoutDust(found, tolerance))}, but ${limit}: ${size}.`;
  }

  for (let row = 0; row < sources; row++) {
    const mayKeep = (optional || (excess > 0 && !holdsDummy)) && model.surplusCost[row] < Infinity;
    const amounts = mayKeep || model.surplusCost[row] === Infinity ? plan[row].slice(0, destinations) : plan[row];
    yield* check(`Row ${row + 1}, ${sourceName(problem, row)}, ships`, amounts, row, mayKeep);
  }
  for (let column = 0; column < destinations; column++) {
    const mayLack = (optional || (excess < 0 && !holdsDummy)) && model.shortageCost[column] < Infinity;
    const rows = mayLack || model.shortageCost[column] === Infinity ? plan.slice(0, sources) : plan;
    const amounts = rows.map((cells) => cells[column]);
    yield* check(
      `Column ${column + 1}, ${destinationName(problem, column)}, receives`,
      amounts,
      table.rows + column,
      mayLack,
    );
  }
}

function* routeFaults(table: Table, plan: number[][]): Generator<string> {
  const { problem, sources, destinations } = table.model;
  const tolerance = planTolerance(table);
  for (let row = 0; row < plan.length; row++) {
    for (let column = 0; column < plan[row].length; column++) {
      const amount = plan[row][column];
      const real = row < sources && column < destinations;
      const minimum = (real && problem.minima?.[row][column]) || 0;
      const maximum = real ? (problem.maxima?.[row][column] ?? Infinity) : Infinity;
      let wrong: string | undefined;
      if (amount < -tolerance) wrong = "no amount may be negative";
      else if (real && amount > tolerance && problem.costs[row][column] === null) wrong = "that route is closed";
      else if (amount < minimum - tolerance) wrong = `its minimum is ${spoken(minimum)}`;
      else if (amount > maximum + tolerance) wrong = `its maximum is ${spoken(maximum)}`;
      if (wrong)
        yield `${real ? routeName(problem, row, column) : "A dummy cell"} carries ${spoken(amount)}, but ${wrong}.`;
    }
  }
}
