/**
 * Lets a simplex that knows only small whole costs find the true optimum for any costs: thirds, or 1e32 beside 0.001.
 *
 * Costs are rounded up to a whole number of units. The unit is a power of two, just large enough that no sum in the
 * simplex passes 2^53; for short decimals of ordinary size it is 1, and nothing is rounded. Otherwise, rounding moves a
 * cycle's cost by less than a unit for each of its arcs. So at the rounded optimum, an arc whose reduced cost is more
 * than that lies on no cycle that truly pays, and keeps its flow for good (Tardos, 1985). The undecided arcs have small
 * reduced costs, which leaves room to bring in the next binary digits of their true costs and optimise again. That ends
 * when no arc is undecided or no digit is left. Every step is exact.
 */
import { LARGEST_SCALED } from "../scales";
import { ARTIFICIAL, idOf } from "./arcs";
import type { FlowProblem } from "./flow";
import type { Simplex } from "./simplex";

/** The exponents of the finest unit that a double can hold, and of one whose inverse it can hold too. */
const FINEST = -1074;
const FINEST_INVERTIBLE = -1000;

/** The largest cost, in units, at which potentials and reduced costs stay exact, artificial arcs included. */
export const costCeiling = (longestCycle: number): number => 2 ** Math.floor(50 - Math.log2(longestCycle + 1));

export class Rounding {
  /** What a cost is multiplied by to count it in the first unit. */
  readonly unitsPerCost: number;
  /** More than any path costs, in the first unit. */
  readonly artificialCost: number;
  /** An arc whose reduced cost is at least this is decided. */
  readonly decidedAt: number;
  /** True once the simplex's costs are the true ones. */
  isExact: boolean;

  private exponent: number;
  private readonly digitsPerStep: number;

  constructor(private readonly problem: FlowProblem) {
    const { longestCycle, largestCost, costsAreWhole } = problem;
    const ceiling = costCeiling(longestCycle);
    const needed = Math.ceil(Math.log2(largestCost) - Math.log2(ceiling));
    this.exponent = Math.max(needed, costsAreWhole ? 0 : FINEST_INVERTIBLE);
    this.isExact = costsAreWhole && this.exponent === 0;
    this.unitsPerCost = 2 ** -this.exponent;
    this.artificialCost = (Math.ceil(largestCost * this.unitsPerCost) + 1) * longestCycle;
    this.decidedAt = 2 * longestCycle;
    this.digitsPerStep = Math.floor(Math.log2(ceiling / (this.decidedAt + 1)));
  }

  /** The cost of an arc in the first unit. */
  firstCost(id: number, cost: number): number {
    if (Math.abs(cost) < LARGEST_SCALED) return Math.ceil(cost * this.unitsPerCost);
    return Number(roundedUp(this.problem.typedCost(id), this.exponent));
  }

  /** Takes an optimal simplex, which lists every undecided arc, on to the next finer unit. */
  refine(simplex: Simplex): void {
    const { arcs, tree } = simplex;
    const finer = Math.max(this.exponent - this.digitsPerStep, FINEST);
    const step = new Step(this.problem, this.exponent, finer);
    let undecided = 0;
    for (let slot = 0; slot < arcs.count; slot++) {
      const reduced = simplex.reducedCost(slot);
      if (reduced >= this.decidedAt) {
        arcs.cost[slot] = Infinity;
      } else {
        arcs.cost[slot] = reduced * step.ratio + step.digits(arcs.label[slot]);
        undecided++;
      }
    }
    arcs.filter((slot) => arcs.cost[slot] < Infinity || arcs.label[slot] < 0);
    for (let node = 0; node < tree.root; node++) tree.cost[node] = step.digits(tree.label[node]);
    this.exponent = finer;
    this.isExact = undecided === 0 || !step.digitsRemain;
  }
}

/** `value` / 2^`exponent`, rounded up. */
const roundedUp = (value: bigint, exponent: number): bigint => -(-value >> BigInt(exponent));

/** The change from one unit to a finer one. */
class Step {
  readonly ratio: number;
  /** Whether some cost seen so far is not whole even in the finer unit. */
  digitsRemain = false;

  private readonly coarseUnit: number;
  private readonly fineUnit: number;

  constructor(
    private readonly problem: FlowProblem,
    private readonly coarse: number,
    private readonly fine: number,
  ) {
    this.ratio = 2 ** (coarse - fine);
    this.coarseUnit = 2 ** coarse;
    this.fineUnit = this.coarseUnit / this.ratio;
  }

  /** The arc's cost in the finer unit, less its cost in the coarser one. */
  digits(label: number): number {
    const id = idOf(label);
    if (id === ARTIFICIAL) return 0;
    const cost = this.problem.cost(id);
    const digits =
      Math.abs(cost) < LARGEST_SCALED ? this.digitsOfDouble(cost) : this.digitsOfTyped(this.problem.typedCost(id));
    return label < 0 ? -digits : digits;
  }

  private digitsOfDouble(cost: number): number {
    const rest = cost % this.coarseUnit;
    const fineUnits = Math.ceil(rest / this.fineUnit);
    if (fineUnits * this.fineUnit !== rest) this.digitsRemain = true;
    return fineUnits - Math.ceil(rest / this.coarseUnit) * this.ratio;
  }

  private digitsOfTyped(cost: bigint): number {
    if (this.fine > 0) this.digitsRemain = true;
    return Number(roundedUp(cost, this.fine) - roundedUp(cost, this.coarse) * BigInt(this.ratio));
  }
}
