/**
 * MODI and stepping stone are one method with two ways of pricing an empty cell. The most negative cell enters, the
 * first on a tie; of the cells that reach zero together, the dearest leaves. These rules could go round in a circle on
 * a degenerate plan, so if a basis repeats, Bland's rule takes over: the first negative cell enters, and the first to
 * reach zero leaves. That rule always ends.
 */
import { trueAmount } from "../scales";
import { compare, compareM, ZERO } from "../starts/big-m";
import type { Allocation } from "../starts/run";
import { type Cell, sameCell, type Table } from "../starts/table";
import { BasisTree, cellsOf, gains, loopCost, readingOrder } from "./basis";
import type { Improvement, MoveStep, PricedCell, TestStep } from "./steps";
import { planTotal, sumTolerance, trueAllocations, trueCost } from "./units";

/** Tests and moves in turn, from a basis in scaled amounts to the test that finds it optimal. */
export function* improvementSteps(
  table: Table,
  start: Allocation[],
  method: Improvement,
  bland = false,
): Generator<TestStep | MoveStep> {
  const { model } = table;
  const seen = new Set<string>();
  const inUserUnits = (cell: PricedCell): PricedCell => ({ ...cell, reducedCost: trueCost(model, cell.reducedCost) });
  for (let basis = [...start].sort(readingOrder); ;) {
    const key = basis.map(({ row, column }) => `${row},${column}`).join(" ");
    bland ||= seen.has(key);
    seen.add(key);

    const tree = new BasisTree(table, basis);
    const empty = priceEmptyCells(table, basis, tree, method);
    const [entering, ...rivals] = enteringCells(empty, bland, sumTolerance(model));
    const shown = { basis: trueAllocations(model, basis), bland };
    yield {
      kind: "test",
      ...shown,
      ...(method === "modi" && { prices: tree.prices.map((price) => trueCost(model, price)) }),
      empty: empty.map(inUserUnits),
      entering: entering ? inUserUnits(entering) : null,
      rivals: rivals.length,
      total: planTotal(table, basis),
    };
    if (!entering) return;

    const loop = tree.loop(entering);
    const { next, amount, leaving, zeros } = move(table, basis, loop, bland);
    basis = next;
    const total = planTotal(table, basis);
    yield { kind: "move", ...shown, loop, amount: trueAmount(model, amount), leaving, zeros, total };
  }
}

function priceEmptyCells(table: Table, basis: Cell[], tree: BasisTree, method: Improvement): PricedCell[] {
  const basic = new Set(basis.map(({ row, column }) => row * table.columns + column));
  return cellsOf(table)
    .filter((_, at) => !basic.has(at))
    .map((cell) => {
      if (method === "modi") return { ...cell, reducedCost: tree.reducedCost(cell) };
      const loop = tree.loop(cell);
      return { ...cell, reducedCost: loopCost(table, loop), loop };
    });
}

/** The cell that enters, then those that tie with it. None where the plan is optimal. */
function enteringCells(empty: PricedCell[], bland: boolean, tolerance: number): PricedCell[] {
  const negative = empty.filter(({ reducedCost }) => compareM(reducedCost, ZERO, tolerance) < 0);
  if (bland) return negative.slice(0, 1);
  const order = (a: PricedCell, b: PricedCell): number => compareM(a.reducedCost, b.reducedCost, tolerance);
  return negative.sort(order).filter((cell) => order(cell, negative[0]) === 0);
}

interface Move extends Pick<MoveStep, "amount" | "leaving" | "zeros"> {
  next: Allocation[];
}

function move(table: Table, basis: Allocation[], loop: Cell[], bland: boolean): Move {
  const { amountTolerance, costTolerance } = table.model;
  const cornerOf = (cell: Cell): number => loop.findIndex((corner) => sameCell(corner, cell));
  const losing = basis.filter((cell) => cornerOf(cell) > 0 && !gains(cornerOf(cell)));
  const amount = Math.min(...losing.map((cell) => cell.amount));
  const emptied = losing.filter((cell) => cell.amount <= amount + amountTolerance);
  const cost = ({ row, column }: Cell): number => table.cost(row, column);
  if (!bland) emptied.sort((a, b) => compare(cost(b), cost(a), costTolerance));

  const moved = (cell: Allocation): number => {
    if (emptied.includes(cell)) return 0;
    if (losing.includes(cell)) return cell.amount - amount;
    return cornerOf(cell) < 0 ? cell.amount : cell.amount + amount;
  };
  const next = basis.filter((cell) => cell !== emptied[0]).map((cell) => ({ ...cell, amount: moved(cell) }));
  const [leaving, ...zeros] = emptied.map(({ row, column }) => ({ row, column }));
  return { next: [...next, { ...loop[0], amount }].sort(readingOrder), amount, leaving, zeros };
}
