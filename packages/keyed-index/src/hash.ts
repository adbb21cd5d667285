/** What `hashKey` returns for a key that a `Map` must hold. Every real hash is odd. */
export const UNHASHED = 2;

/** Strings are sorted into classes by length, and each class has a row of offsets to sample. */
export const CLASSES = 64;
export const ROW = 16;
/** A width that reads every character of a string. */
export const WHOLE = ROW + 1;

/** Offsets count back from a string's last character. At first, each row is 0, 1, 2 and so on. */
export const ENDINGS: Uint8Array = /* @__PURE__ */ Uint8Array.from(
  { length: 1024 },
  (_, i) => i % ROW,
);

/** Past this length, hashing all of a string loses to the engine, which also caches its result. */
const SHORT_STRING = 64;
/** Past this length, V8 hashes a string by its length alone, so a `Map` of them is quadratic. */
const HUGE_STRING = 16_383;

/** 2^32 over the golden ratio: multiplying by it spreads runs of keys evenly over the top bits. */
const GOLDEN = 0x9e3779b1 | 0;

const double = /* @__PURE__ */ new Float64Array(1);
const halves = /* @__PURE__ */ (() => new Int32Array(double.buffer))();

/**
 * Hashes a number, a bigint or a string, well mixed in the top bits only. Of a string it reads the
 * length and `width` characters, the same number for every class, so that the processor predicts
 * the end of the loop. With `ENDINGS` it reads three. A `width` of 0 hashes nothing at all.
 */
export function hashKey(key: unknown, seed: number, width: number, offsets = ENDINGS): number {
  if (width === 0) return UNHASHED;
  if (typeof key === 'string') {
    const length = key.length;
    if (width === WHOLE || length === 0) return hashWhole(key, seed);
    let hash = Math.imul(seed ^ length, GOLDEN);
    // Most keys never need learning, and are spared the table and the loop.
    if (offsets === ENDINGS && length > 2) {
      hash ^= (key.charCodeAt(length - 3) << 16) ^ (key.charCodeAt(length - 2) << 8);
      return Math.imul(hash ^ key.charCodeAt(length - 1), GOLDEN) | 1;
    }
    const row = (length & (CLASSES - 1)) * ROW;
    for (let i = row; i < row + width; i++) {
      const at = length - 1 - offsets[i]!;
      // An offset before the start reads the first character, without a branch.
      hash = Math.imul(hash ^ key.charCodeAt(at & ~(at >> 31)), GOLDEN);
    }
    return hash | 1;
  }
  // -0 goes this way too, and so meets 0.
  if (typeof key === 'number' && (key | 0) === key) return Math.imul(seed ^ key, GOLDEN) | 1;
  return typeof key === 'object' ? UNHASHED : hashWideNumber(key, seed);
}

function hashWhole(key: string, seed: number): number {
  if (key.length > SHORT_STRING && key.length <= HUGE_STRING) return UNHASHED;
  let hash = seed;
  for (let i = 0; i < key.length; i++) hash = Math.imul(hash ^ key.charCodeAt(i), GOLDEN);
  return hash | 1;
}

function hashWideNumber(key: unknown, seed: number): number {
  // V8 hashes only the low 64 bits of a bigint. A remainder depends on all of them.
  const number = typeof key === 'bigint' ? Number(key % BigInt(seed | 1)) : key;
  // The table compares with ===, which would never find NaN.
  if (typeof number !== 'number' || Number.isNaN(number)) return UNHASHED;
  double[0] = number;
  const high = Math.imul(seed ^ halves[1]!, GOLDEN);
  return Math.imul(high ^ (high >>> 15) ^ halves[0]!, GOLDEN) | 1;
}

/** A seed that whoever chooses the keys cannot know. */
export function randomSeed(): number {
  return (Math.random() * 2 ** 32) | 0;
}
