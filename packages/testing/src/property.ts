import fc from 'fast-check';

const env = typeof process === 'undefined' ? {} : process.env;

/** The seed of every property test. Set `KEYQ_SEED` to try another, or to replay a failure. */
export const seed = Number(env.KEYQ_SEED ?? 1);

/** `KEYQ_CASES` multiplies the number of cases in every property test. */
export const caseFactor = Number(env.KEYQ_CASES ?? 1);

/** Checks a property on seeded cases. A failure prints the seed and the shrunk case. */
export async function checkProperty<T>(property: fc.IRawProperty<T>, cases = 200): Promise<void> {
  await fc.assert(property, { seed, numRuns: cases * caseFactor });
}
