/** Rechecks the solver's answers from the problem alone. It shares no code with the solver. */
import assert from "node:assert/strict";
import type { Network, NetworkSolution } from "../../src/core/network/network";
import type { Problem, Solution } from "../../src/core/problem";

const SLACK = 1e-7;

export const total = (amounts: ArrayLike<number>) => Array.from(amounts).reduce((a, b) => a + b, 0);

export const isClose = (a: number, b: number) => Math.abs(a - b) <= SLACK * Math.max(1, Math.abs(a), Math.abs(b));

export function assertClose(actual: number | null, expected: number | null, what = "value") {
  const same = actual === expected || (actual !== null && expected !== null && isClose(actual, expected));
  assert(same, `${what} is ${actual}, not ${expected}`);
}

/** Runs a check on each seed, and says which seed failed. */
export function forSeeds(count: number, check: (seed: number) => void) {
  for (let seed = 0; seed < count; seed++) {
    try {
      check(seed);
    } catch (cause) {
      throw new Error(`Seed ${seed}: ${(cause as Error).message}`, { cause });
    }
  }
}

/** The total of a plan at the problem's costs and charges. */
export function priceOf(problem: Problem, { shipments, unmet, unshipped }: Solution) {
  const charges =
    total(unmet.map((amount, j) => amount * (problem.shortageCost?.[j] ?? 0))) +
    total(unshipped.map((amount, i) => amount * (problem.surplusCost?.[i] ?? 0)));
  const freight = total(shipments.map(({ from, to, amount }) => amount * problem.costs[from][to]!));
  return freight + (problem.goal === "max" ? -charges : charges);
}

/** The plan uses open routes within their maxima, and its sums and total are right. */
export function assertAddsUp(problem: Problem, solution: Solution) {
  const left = Array.from(problem.supply);
  const short = Array.from(problem.demand);
  let previous = -1;
  for (const { from, to, amount } of solution.shipments) {
    assert(from * short.length + to > previous, "shipments are out of order");
    previous = from * short.length + to;
    assert(amount > 1e-9 && problem.costs[from][to] !== null, `route ${from}, ${to} is empty or closed`);
    assert(amount <= (problem.maxima?.[from][to] ?? Infinity) + SLACK, `route ${from}, ${to} is over its maximum`);
    left[from] -= amount;
    short[to] -= amount;
  }
  left.forEach((amount, i) => assertClose(solution.unshipped[i], amount, `unshipped ${i}`));
  short.forEach((amount, j) => assertClose(solution.unmet[j], amount, `unmet ${j}`));
  assert([...solution.unshipped, ...solution.unmet].every((amount) => amount >= 0));
  assertClose(solution.total, priceOf(problem, solution), "total");
}

export function assertValidPlan(problem: Problem, solution: Solution) {
  assertAddsUp(problem, solution);
  const amounts = new Map(solution.shipments.map(({ from, to, amount }) => [`${from},${to}`, amount]));
  problem.minima?.forEach((row, i) =>
    row.forEach((min, j) => assert(!min || amounts.get(`${i},${j}`)! >= min - SLACK, "a minimum is not kept")),
  );
  problem.shortageCost?.forEach((charge, j) => assert(charge !== null || solution.unmet[j] === 0, "a must is unmet"));
  problem.surplusCost?.forEach((charge, i) => assert(charge !== null || solution.unshipped[i] === 0, "a must is left"));
  if (problem.shipping === "optional") return;
  assert.equal(Math.min(total(solution.unshipped), total(solution.unmet)), 0, "more could be shipped");
}

const transposed = <T>(table?: ArrayLike<T>[]) => table && Array.from(table[0], (_, j) => table.map((row) => row[j]));

/** The stated cause is true of the problem, and rules out every plan. */
export function assertCauseHolds(problem: Problem, { cause }: Solution) {
  assert(cause && cause.needed > cause.available, "the cause proves nothing");
  const { kind, sources, destinations } = cause;
  if (kind === "supply" || (kind === "minima" && sources.length > 0)) {
    const { costs, supply, demand, maxima, minima, surplusCost, shipping } = problem;
    const tables = { costs: transposed(costs)!, maxima: transposed(maxima), minima: transposed(minima) };
    const turned = { ...tables, supply: demand, demand: supply, shortageCost: surplusCost, shipping };
    const mirrored = {
      ...cause,
      kind: kind === "supply" ? "demand" : kind,
      sources: destinations,
      destinations: sources,
    };
    return assertCauseHolds(turned, { cause: mirrored } as Solution);
  }

  const minimum = (i: number, j: number) => problem.minima?.[i][j] ?? 0;
  if (kind === "closed") {
    assert.equal(problem.costs[sources[0]][destinations[0]], null);
    return assertClose(cause.needed, minimum(sources[0], destinations[0]));
  }
  const demanded = total(destinations.map((j) => problem.demand[j]));
  if (kind === "minima") {
    assertClose(cause.needed, total(problem.costs.map((_, i) => minimum(i, destinations[0]))));
    return assertClose(cause.available, demanded);
  }

  const allMustBeMet = problem.shipping !== "optional" && total(problem.supply) >= total(problem.demand) - SLACK;
  assert(allMustBeMet || destinations.every((j) => problem.shortageCost?.[j] === null), "some need not be met");
  const offers = problem.costs.map((row, i) => {
    const room = total(destinations.map((j) => (row[j] === null ? 0 : (problem.maxima?.[i][j] ?? Infinity))));
    assert.equal(sources.includes(i), room > 0, `source ${i} is wrongly listed or left out`);
    const elsewhere = total(Array.from(row, (_, j) => (destinations.includes(j) ? 0 : minimum(i, j))));
    return Math.min(room, problem.supply[i] - elsewhere);
  });
  assertClose(cause.needed, demanded, "needed");
  assertClose(cause.available, total(offers), "available");
}

export function assertValidFlows({ nodes, routes }: Network, solution: NetworkSolution) {
  const left = new Map(nodes.map(({ name, supply }) => [name, supply]));
  routes.forEach(({ from, to, cost, min, max }, index) => {
    const flow = solution.flows[index];
    assert(flow >= (min ?? 0) - SLACK && flow <= (cost === null ? 0 : (max ?? Infinity)) + SLACK, "outside its limits");
    left.set(from, left.get(from)! - flow);
    left.set(to, left.get(to)! + flow);
  });
  nodes.forEach(({ name, supply }, index) => {
    const [unshipped, unmet] = [solution.unshipped[index], solution.unmet[index]];
    assertClose(unshipped - unmet, left.get(name)!, `what is left at ${name}`);
    assert(unshipped >= 0 && unshipped <= Math.max(supply, 0) + SLACK, `${name} keeps too much`);
    assert(unmet >= 0 && unmet <= Math.max(-supply, 0) + SLACK, `${name} gives too much`);
  });
  assert.equal(Math.min(total(solution.unshipped), total(solution.unmet)), 0, "more could be shipped");
  assertClose(solution.total, total(routes.map(({ cost }, index) => (cost ?? 0) * solution.flows[index])), "total");
}

export function assertNetworkCauseHolds({ nodes, routes }: Network, { cause }: NetworkSolution) {
  assert(cause && cause.needed > cause.available, "the cause proves nothing");
  const names = cause.nodes.map((node) => nodes[node].name);
  if (cause.kind === "closed") {
    const closed = routes.filter(({ from, to, cost }) => from === names[0] && to === names[1] && cost === null);
    return assert(closed.some(({ min }) => isClose(min ?? 0, cause.needed)));
  }
  const sign = cause.kind === "supply" ? 1 : -1;
  const amounts = cause.nodes.map((node) => sign * nodes[node].supply);
  const isOptional = sign * total(nodes.map(({ supply }) => supply)) > SLACK;
  const outwards = ({ from, to }: Network["routes"][0]) => sign * (+names.includes(from) - +names.includes(to));
  const open = routes.filter(({ cost }) => cost !== null);
  const own = isOptional ? 0 : total(amounts.filter((amount) => amount > 0));
  const minima = total(open.filter((route) => outwards(route) < 0).map(({ min }) => min ?? 0));
  const maxima = total(open.filter((route) => outwards(route) > 0).map(({ max }) => max ?? Infinity));
  assertClose(cause.needed, own + minima, "needed");
  assertClose(cause.available, maxima - total(amounts.filter((amount) => amount < 0)), "available");
}
