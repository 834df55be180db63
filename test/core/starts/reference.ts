/** The starting methods as a textbook states them, with no thought for speed. For whole numbers only. */

const M = 1e9;

function balanced({ costs, supply, demand, goal, shortageCost, surplusCost, dummySource, dummyDestination }) {
  const total = (amounts) => amounts.reduce((a, b) => a + b, 0);
  const excess = total(supply) - total(demand);
  const charge = (charges, index) => (charges ? (charges[index] ?? M) : 0);
  const table = {
    costs: costs.map((row) => row.map((cost) => (cost === null ? M : goal === "max" ? -cost : cost))),
    supply: [...supply],
    demand: [...demand],
    dummyRows: dummySource === undefined ? [] : [dummySource],
    dummyColumns: dummyDestination === undefined ? [] : [dummyDestination],
  };
  if (excess > 0) {
    table.costs.forEach((row, i) => row.push(charge(surplusCost, i)));
    table.dummyColumns.push(table.demand.push(excess) - 1);
  } else if (excess < 0) {
    table.costs.push(demand.map((_, j) => charge(shortageCost, j)));
    table.dummyRows.push(table.supply.push(-excess) - 1);
  } else if (dummySource === undefined && dummyDestination === undefined) {
    if (supply.length > 1 && costs.at(-1).every((cost) => cost === 0)) table.dummyRows.push(supply.length - 1);
    if (demand.length > 1 && costs.every((row) => row.at(-1) === 0)) table.dummyColumns.push(demand.length - 1);
  }
  return table;
}

function lowest(items, score) {
  const scores = items.map(score);
  const least = scores.reduce((a, b) => Math.min(a, b), Infinity);
  return items.filter((_, index) => scores[index] === least);
}

const cheapest = (cells) => lowest(cells, (cell) => cell.cost);

function candidates(method, rows, columns) {
  const all = rows.flat();
  if (method === "nwc") return [all[0]];
  if (method === "lcm") return cheapest(all);
  if (method === "rowmin") return cheapest(rows[0]);
  if (method === "colmin") return cheapest(columns[0]);
  if (method === "russell") {
    const dearest = (line) => Math.max(...line.map((cell) => cell.cost));
    const u = new Map(rows.map((line) => [line[0].i, dearest(line)]));
    const v = new Map(columns.map((line) => [line[0].j, dearest(line)]));
    return lowest(all, (cell) => cell.cost - u.get(cell.i)! - v.get(cell.j)!);
  }
  const penalty = (line) => {
    if (method === "svam" && line.some((cell) => cell.dummy)) return null;
    const counted = method === "mvam" ? line.filter((cell) => !cell.dummy) : line;
    const [first, second] = counted.map((cell) => cell.cost).sort((a, b) => a - b);
    return second === undefined ? null : second - first;
  };
  const penalised = [...rows, ...columns].filter((line) => penalty(line) !== null);
  if (rows.length === 1 || columns.length === 1 || penalised.length === 0) return cheapest(all);
  return lowest(penalised, (line) => -penalty(line)!).flatMap(cheapest);
}

/** The plan on the problem's own routes. `choose` overrides the tie rule. */
export function referencePlan(problem, { method, ties = "first", whenBothEnd = "both" }, choose?) {
  const { costs, supply, demand, dummyRows, dummyColumns } = balanced(problem);
  const cells = costs.map((row, i) =>
    row.map((cost, j) => ({ i, j, cost, dummy: dummyRows.includes(i) || dummyColumns.includes(j) })),
  );
  const open = cells.flat().filter((cell) => cell.cost < M);
  const real = open.filter((cell) => !cell.dummy);
  if (method === "gvam" && real.length > 0) {
    const highest = lowest(real, (cell) => -cell.cost)[0].cost;
    for (const cell of open) if (cell.dummy) cell.cost = highest;
  }

  const plan = costs.map((row) => row.map(() => 0));
  let rows = [...supply.keys()].filter((i) => supply[i] > 0);
  let columns = [...demand.keys()].filter((j) => demand[j] > 0);
  const roomiest = (tied) => lowest(tied, ({ i, j }) => -Math.min(supply[i], demand[j]));
  const byRule = {
    first: (tied) => tied[0],
    cheapest: (tied) => roomiest(cheapest(tied))[0],
    largest: (tied) => cheapest(roomiest(tied))[0],
  };
  while (rows.length > 0 && columns.length > 0) {
    const tied = candidates(
      method,
      rows.map((i) => columns.map((j) => cells[i][j])),
      columns.map((j) => rows.map((i) => cells[i][j])),
    );
    const { i, j } = (choose ?? byRule[ties])([...new Set(tied)]);
    plan[i][j] = Math.min(supply[i], demand[j]);
    supply[i] -= plan[i][j];
    demand[j] -= plan[i][j];
    const bothEnd = supply[i] === 0 && demand[j] === 0;
    if (supply[i] === 0 && !(bothEnd && whenBothEnd === "column")) rows = rows.filter((row) => row !== i);
    if (demand[j] === 0 && !(bothEnd && whenBothEnd === "row")) columns = columns.filter((column) => column !== j);
  }
  return plan.slice(0, problem.supply.length).map((row) => row.slice(0, problem.demand.length));
}
