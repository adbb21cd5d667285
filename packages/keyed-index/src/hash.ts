/** What `hashKey` returns for a key that a `Map` must hold. Every real hash is odd. */
export const UNHASHED = 2;

/** Past this length, hashing in JavaScript loses to the engine, which also caches its result. */
const SHORT_STRING = 64;
/** Past this length, V8 hashes a string by its length alone, so a `Map` of them is quadratic. */
const HUGE_STRING = 16_383;

/** 2^32 over the golden ratio: multiplying by it spreads runs of keys evenly over the top bits. */
const GOLDEN = 0x9e3779b1 | 0;

const double = /* @__PURE__ */ new Float64Array(1);
const halves = /* @__PURE__ */ (() => new Int32Array(double.buffer))();

/**
 * Hashes a number, a bigint or a string, well mixed in the top bits only. Just the last `reach`
 * characters of a string are read, and a `reach` of 0 hashes nothing at all.
 */
export function hashKey(key: unknown, seed: number, reach: number): number {
  if (reach === 0) return UNHASHED;
  if (typeof key === 'string') {
    const length = key.length;
    if (length > SHORT_STRING && length <= HUGE_STRING) return UNHASHED;
    let hash = Math.imul(seed ^ length, GOLDEN);
    for (let i = length > reach ? length - reach : 0; i < length; i++) {
      hash = Math.imul(hash ^ key.charCodeAt(i), GOLDEN);
    }
    return hash | 1;
  }
  // -0 goes this way too, and so meets 0.
  if (typeof key === 'number' && (key | 0) === key) return Math.imul(seed ^ key, GOLDEN) | 1;
  return typeof key === 'object' ? UNHASHED : hashWideNumber(key, seed);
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
