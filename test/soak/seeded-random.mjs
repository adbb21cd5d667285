import { createHash } from 'node:crypto';

/** Numbers in [0, 1) that depend only on the seed, which may be any text. `pick` draws from a list. */
export function seededRandom(seed) {
  let count = 0;
  const random = () =>
    createHash('sha1').update(`${seed} ${count++}`).digest().readUInt32LE() / 2 ** 32;
  return Object.assign(random, { pick: (list) => list[Math.floor(list.length * random())] });
}
