/**
 * Numbers behave as typed. Short decimals are scaled to whole numbers, on which arithmetic is exact, so that 0.1 + 0.2
 * balances 0.3. The rest (thirds, square roots) stay as they are, and are compared within a tolerance.
 */

const LARGEST_SCALE = 1e9;

/** A formula's result, such as 0.30000000000000004, counts as the decimal that it is this close to, relatively. */
export const FORMULA_DUST = 1e-15;

/** Above this, too many fractions would pass for dust. */
export const LARGEST_DUSTY = 1e11;

/** Like Math.round, which is several times slower on a table of decimals. From 2^52 up, every double is whole. */
export const nearestWhole = (value: number): number => (Math.abs(value) < 2 ** 52 ? Math.floor(value + 0.5) : value);

function becomesWhole(value: number, scale: number): boolean {
  const scaled = value * scale;
  const whole = nearestWhole(scaled);
  const size = Math.abs(scaled);
  if (size < LARGEST_DUSTY) return Math.abs(scaled - whole) <= size * FORMULA_DUST;
  return whole / scale === value || Number.isInteger(value);
}

/** The least power of ten, from `scale` up, that makes a value whole, if it is a short decimal. */
export function scaleFor(value: number, scale: number): number | undefined {
  for (; scale <= LARGEST_SCALE; scale *= 10) if (becomesWhole(value, scale)) return scale;
  return undefined;
}

/** Most lists are whole already, and this passes over them quickly. */
function firstFraction(values: Float64Array): number {
  let index = 0;
  while (index < values.length && Math.floor(values[index]) === values[index]) index++;
  return index;
}

/** The least power of ten that makes every value whole, if they are all short decimals. Infinity is passed over. */
export function decimalScale(lists: Float64Array[]): number | undefined {
  let scale: number | undefined = 1;
  for (const values of lists) {
    for (let index = firstFraction(values); index < values.length && scale !== undefined; index++) {
      scale = scaleFor(values[index], scale);
    }
  }
  return scale;
}

export function scaleToWhole(values: Float64Array, scale: number): void {
  for (let index = scale === 1 ? firstFraction(values) : 0; index < values.length; index++) {
    values[index] = nearestWhole(values[index] * scale);
  }
}

/** The whole part of `value` times `scale`, by its decimal digits: 1e32 gives 10^32, which no double holds. */
export function asTyped(value: number, scale: number): bigint {
  const [mantissa, exponent] = value.toExponential().split("e");
  const [first, decimals = ""] = mantissa.split(".");
  const shift = Number(exponent) + Math.round(Math.log10(scale)) - decimals.length;
  const digits = BigInt(first + decimals);
  return shift >= 0 ? digits * 10n ** BigInt(shift) : digits / 10n ** BigInt(-shift);
}

/** `value`, or the short decimal that lies within `tolerance` of it. */
export function withoutDust(value: number, tolerance = Math.abs(value) * FORMULA_DUST): number {
  if (Math.abs(value) <= tolerance) return 0;
  if (tolerance === 0 || !Number.isFinite(value)) return value;
  // Three digits to spare, so that a true fraction is seldom mistaken for a decimal.
  const digits = Math.floor(Math.log10(Math.abs(value) / tolerance)) - 3;
  const short = Number(value.toPrecision(Math.min(Math.max(digits, 1), 15)));
  return Math.abs(short - value) <= tolerance ? short : value;
}

/** A sum that keeps what rounding would lose (Neumaier, 1974). */
export function sum(values: ArrayLike<number>): number {
  let total = 0;
  let lost = 0;
  for (let index = 0; index < values.length; index++) {
    const value = values[index];
    const next = total + value;
    lost += Math.abs(total) >= Math.abs(value) ? total - next + value : value - next + total;
    total = next;
  }
  return Number.isFinite(total) ? total + lost : total;
}

/** A number for a sentence: 1,250.5. */
export const spoken = (value: number): string => value.toLocaleString("en-GB", { maximumSignificantDigits: 15 });
