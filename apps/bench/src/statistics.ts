/** The value below which this fraction of the values lie. */
export function percentile(values: readonly number[], fraction: number): number {
  const sorted = values.toSorted((a, b) => a - b);
  return sorted[Math.min(sorted.length - 1, Math.floor(sorted.length * fraction))] ?? Number.NaN;
}

export function geometricMean(values: readonly number[]): number {
  return Math.exp(values.reduce((sum, value) => sum + Math.log(value), 0) / values.length);
}

/** Seeded numbers in [0, 1), from a 32-bit linear congruential generator. */
export function seededRandom(seed: number): () => number {
  let state = seed;
  return () => {
    state = (Math.imul(state, 1_664_525) + 1_013_904_223) >>> 0;
    return state / 2 ** 32;
  };
}

/** Seeded ranks below `count`, where a rank's share is close to 1 / (rank + 1). */
export function skewedRanks(count: number, seed: number): () => number {
  const random = seededRandom(seed);
  return () => Math.floor((count + 1) ** random()) - 1;
}

/** Folds a number into a checksum that depends on order. */
export function fold(checksum: number, value: number): number {
  return (Math.imul(checksum, 31) + value) & 0x3fff_ffff;
}
