import { toModel } from "../model";
import { findOptimum } from "../optimum/optimum";
import type { Residual } from "../optimum/residual";
import type { Problem, Solution } from "../problem";
import { toSolution } from "../solution";
import { Basis } from "./basis";

type CanStep = (from: number, to: number) => boolean;

/**
 * An optimal plan that differs from the one that `solve` gives, or null if that is the only one, or there is none.
 * A reduced cost of zero does not prove that there is another: it takes a whole cycle of them, with room on every arc.
 */
export function alternativePlan(problem: Problem): Solution | null {
  const model = toModel(problem);
  const found = findOptimum(model).basis;
  if (found === undefined) return null;
  const basis = new Basis(found.table, found.simplex);
  const { table, residual } = basis;

  const isFree: CanStep = (from, to) => basis.costToSend(from, to) <= 0;
  const component = strongComponents(residual, basis.order, isFree);
  // A cycle needs an arc outside the tree. Such an arc is empty or full, so the way back cannot be by the same arc.
  for (let tail = 0; tail <= table.root; tail++) {
    for (const head of residual.neighbours(tail)) {
      if (component[tail] !== component[head] || basis.isInTree(tail, head) || !isFree(tail, head)) continue;
      sendRound(residual, tail, head, isFree);
      return toSolution(model, table.shipments(residual), "optimal", "optimal");
    }
  }
  return null;
}

/** Sends all that it can from `tail` to `head`, and back by the fewest steps. */
function sendRound(residual: Residual, tail: number, head: number, canStep: CanStep): void {
  const reachedFrom = residual.search(head, canStep);
  const steps = [[tail, head]];
  for (let node = tail; node !== head; node = reachedFrom.get(node)!) steps.push([reachedFrom.get(node)!, node]);
  const amount = steps.reduce((least, [from, to]) => Math.min(least, residual.room(from, to)), Infinity);
  for (const [from, to] of steps) residual.send(from, to, amount);
}

/** Gives the same number to nodes that can reach each other (Kosaraju's method). */
function strongComponents(residual: Residual, nodes: number[], canStep: CanStep): Int32Array {
  const backwards: CanStep = (from, to) => canStep(to, from);
  const { finished } = searchDepthFirst(residual, nodes, canStep);
  return searchDepthFirst(residual, finished.reverse(), backwards).origin;
}

/** Searches from each start in turn. Returns the nodes in the order finished, and the start that reached each. */
function searchDepthFirst(
  residual: Residual,
  starts: number[],
  canStep: CanStep,
): { finished: number[]; origin: Int32Array } {
  const origin = new Int32Array(starts.length).fill(-1);
  const tried = new Int32Array(starts.length);
  const finished: number[] = [];
  for (const start of starts) {
    if (origin[start] >= 0) continue;
    origin[start] = start;
    const path = [start];
    while (path.length > 0) {
      const node = path[path.length - 1];
      const neighbours = residual.neighbours(node);
      let index = tried[node];
      while (index < neighbours.length && (origin[neighbours[index]] >= 0 || !canStep(node, neighbours[index])))
        index++;
      tried[node] = index;
      if (index === neighbours.length) {
        finished.push(path.pop()!);
      } else {
        origin[neighbours[index]] = start;
        path.push(neighbours[index]);
      }
    }
  }
  return { finished, origin };
}
