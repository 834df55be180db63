import type { Problem } from "./problem";

/** A checked problem in the form that the methods work on: always minimising, with short decimals scaled to whole numbers. */
export interface Model {
  problem: Problem;
  sources: number;
  destinations: number;
  /** Row by row, times `costScale`, negated when maximising. A closed route is Infinity. */
  costs: Float64Array;
  /** Times `amountScale`. */
  supply: Float64Array;
  demand: Float64Array;
  /** Times `costScale`, never negated. 0 where unpriced, Infinity where it must be met, or shipped. */
  shortageCost: Float64Array;
  surplusCost: Float64Array;
  costScale: number;
  amountScale: number;
  /** Scaled costs, or amounts, that differ by no more than this are equal. 0 when scaling made them all whole. */
  costTolerance: number;
  amountTolerance: number;
  /** Total supply less total demand, scaled; exactly 0 when they balance. */
  excess: number;
}
