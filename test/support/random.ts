/** A seeded generator (Lehmer's, modulus 2^31 - 1), so that a failing property test fails again. */
export function seeded(seed: number) {
  let state = ((Math.imul(seed + 1, 0x9e3779b1) >>> 1) % 2147483646) + 1;
  const next = () => (state = (state * 48271) % 2147483647) / 2147483647;
  const int = (low: number, high: number) => low + Math.floor(next() * (high - low + 1));
  const pick = <T>(items: readonly T[]) => items[int(0, items.length - 1)];
  const chance = (probability: number) => next() < probability;
  const shuffle = <T>(items: readonly T[]) =>
    items
      .map((item) => ({ item, key: next() }))
      .sort((a, b) => a.key - b.key)
      .map(({ item }) => item);
  return { next, int, pick, chance, shuffle };
}

export type Random = ReturnType<typeof seeded>;
