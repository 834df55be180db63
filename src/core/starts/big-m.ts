/** `m` times M, plus `value`. M is the cost of a closed route: dearer than any number, with M - 3 above M - 5. */
export interface MValue {
  m: number;
  value: number;
}

export const ZERO: MValue = { m: 0, value: 0 };

/** A cost of the table, where a closed route is Infinity. */
export const withM = (cost: number): MValue => (cost === Infinity ? { m: 1, value: 0 } : { m: 0, value: cost });

export const plus = (a: MValue, b: MValue): MValue => ({ m: a.m + b.m, value: a.value + b.value });

export const minus = (a: MValue, b: MValue): MValue => ({ m: a.m - b.m, value: a.value - b.value });

/** Negative, 0 or positive, as for sorting. Two closed routes are equal. */
export const compare = (a: number, b: number, tolerance: number): number =>
  a < b - tolerance ? -1 : a > b + tolerance ? 1 : 0;

export const compareM = (a: MValue, b: MValue, tolerance: number): number =>
  a.m - b.m || compare(a.value, b.value, tolerance);
