import { createHash } from 'node:crypto';

/** Numbers in [0, 1) that depend only on the seed, which may be any text. */
export function seededRandom(seed) {
  let count = 0;
  return () => createHash('sha1').update(`${seed} ${count++}`).digest().readUInt32LE() / 2 ** 32;
}
