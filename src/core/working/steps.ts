/**
 * The working as plain data, in the user's units. Costs are always minimised, so profits appear negated; totals do not.
 * Lists with an entry for each line hold the rows, then the columns.
 */
import type { BothEndRule, SingleMethod, TieRule } from "../methods";
import type { MValue } from "../starts/big-m";
import type { Candidate } from "../starts/picker";
import type { Allocation } from "../starts/run";
import type { Cell } from "../starts/table";

export interface Working {
  table: WorkedTable;
  /** Null for the Hungarian method. */
  start: WorkedStart | null;
  improve: Improvement | "hungarian" | "none";
  steps: Step[];
  /** Of the last plan. Its M counts what is still on closed routes. */
  total: MValue;
}

export type Improvement = "modi" | "stepping-stone";

/** The balanced table. The problem's own rows and columns come first, then any dummies that we add. */
export interface WorkedTable {
  goal: "min" | "max";
  rows: number;
  columns: number;
  costs: MValue[][];
  amounts: number[];
  dummy: boolean[];
}

export interface WorkedStart {
  method: SingleMethod;
  /** The method was chosen as the best of the four Vogels. */
  best: boolean;
  ties: TieRule;
  whenBothEnd: BothEndRule;
  /** What Goyal's method prices the dummy at. */
  dummyPrice?: number;
}

export type Step = FillStep | StartPlanStep | TestStep | MoveStep | HungarianStep;

/** A starting method fills one cell. The lists describe the table just before it does. */
export interface FillStep {
  kind: "fill";
  cell: Candidate;
  amount: number;
  earlier: Allocation[];
  remaining: number[];
  open: boolean[];
  /** Vogel's penalties, or Russell's u and v. */
  margins: (MValue | null)[];
  /** For Russell's method: c - u - v of each open cell. */
  scores?: (MValue | null)[][];
  /** Only one row or one column is left. */
  forced: boolean;
  bothEnd: boolean;
  closes: number[];
  tie?: Tie;
}

export interface Tie {
  /** The choices that lead here. Add a candidate's index to take its branch. */
  earlier: number[];
  /** Each with the starting total that it leads to, where the candidates are few. */
  candidates: (Candidate & { total?: MValue })[];
  taken: number;
  /** The tie was settled by the user's choice, not by the tie rule. */
  chosen: boolean;
}

export interface StartPlanStep {
  kind: "start-plan";
  basis: Allocation[];
  /** Zero cells added to make up the basis. */
  added: Cell[];
  total: MValue;
}

/** MODI or stepping stone prices the empty cells. */
export interface TestStep {
  kind: "test";
  basis: Allocation[];
  /** For MODI: u, then v. */
  prices?: MValue[];
  empty: PricedCell[];
  /** Null where the plan is optimal. */
  entering: PricedCell | null;
  /** How many other cells are as negative as the entering one. */
  rivals: number;
  /** A basis has come round again, so Bland's rule now chooses. */
  bland: boolean;
  total: MValue;
}

export interface PricedCell extends Cell {
  /** What one unit sent here adds to the cost. */
  reducedCost: MValue;
  /** For stepping stone. */
  loop?: Cell[];
}

export interface MoveStep {
  kind: "move";
  /** Before the move. */
  basis: Allocation[];
  /** From the entering cell. Its corners gain and lose in turn. */
  loop: Cell[];
  amount: number;
  leaving: Cell;
  /** Cells that reach zero too, and stay in the basis. */
  zeros: Cell[];
  bland: boolean;
  total: MValue;
}

export type HungarianStep = { matrix: MValue[][] } & (
  | { kind: "regret"; largest: number }
  /** The matrix is the one before `least` is taken from each row, or column. */
  | { kind: "reduce-rows" | "reduce-columns"; least: MValue[] }
  /** `smallest` is the least uncovered entry, or null once there are enough lines. */
  | { kind: "cover"; covered: boolean[]; smallest: (Cell & { entry: MValue }) | null }
  | { kind: "assign"; cells: Cell[]; total: MValue }
);
