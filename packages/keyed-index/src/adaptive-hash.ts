// Reading characters is the main cost of hashing a string, so this reads few, and learns which.
// While collisions are frequent, each one votes for the offsets at which its two keys differ. Each
// class of lengths then samples its winner too, and the index hashes its entries again. No key is
// kept, and nothing is learned or allocated while collisions are rare.
//
// A search is O(1) amortized, whatever the keys. Each search adds to a budget for collisions. Once
// they have exceeded it by O(size), the hash changes, which costs O(size). An epoch lasts for Ω(size)
// searches and has a fixed number of changes: the last few read whole strings, and the very last
// leaves every key to a `Map`.

import { CLASSES, ENDINGS, hashKey, ROW, randomSeed, WHOLE } from './hash.ts';

/**
 * What a collision takes from the budget, to which a search adds 1. One collision in this many
 * searches costs about as much as reading one more character.
 */
export const COLLISION = 16;
/** The budget of a new index. A review is due once it has doubled, or is exceeded. */
export const BUDGET = 512;

const FIRST_WIDTH = 3;
/** Offsets are below this. Strings that differ only further from their end are read whole. */
const REACH = 256;
/** Some 130 collisions, which give votes enough to choose by. */
const MIN_EXCESS = 2048;
/** The changes in one epoch after which strings are read whole, and after which nothing is hashed. */
const SAMPLED_CHANGES = 24;
const HASHED_CHANGES = 27;
/** Up to this size an index hashes its entries again quickly, so a change may be a mere trial. */
const SMALL = 4096;
/** Past this size the table no longer fits the processor's cache. */
const LARGE = 65_536;
/** Bounds the `WeakMap` of objects to some 256 kB. */
const MAX_NUMBERED = 8192;

/** The hash function of one index, fitted to its keys. Only `review` changes it. */
export class AdaptiveHash {
  seed: number = randomSeed();
  width: number = FIRST_WIDTH;
  offsets: Uint8Array = ENDINGS;
  /** By class, how many offsets have been learned. The newest is first in its row. */
  #learned: number[] = [];
  /** By class and offset. Exists only while there is an excess. */
  #votes: Uint16Array[] | undefined;
  /** By how much collisions have exceeded the budget since the last change. */
  #excessCost = 0;
  /** Both in this epoch. */
  #changes = 0;
  #intervals = 0;
  /**
   * JavaScript cannot read an object's hash, so objects are numbered, which pays if they come back.
   * `null` once there have been too many, and objects are left to a `Map`.
   */
  #numbers: WeakMap<object, number> | null | undefined;
  #numbered = 0;

  /** An odd number, or `UNHASHED`. */
  of(key: unknown): number {
    let hashed = key;
    if (typeof key === 'object' && key !== null && this.#numbers !== null) {
      this.#numbers ??= new WeakMap();
      hashed = this.#numbers.get(key);
      if (hashed === undefined) {
        hashed = this.#numbered++;
        this.#numbers.set(key, hashed as number);
      }
    }
    return hashKey(hashed, this.seed, this.width, this.offsets);
  }

  /**
   * To call when the budget has doubled, or a search for `key` has passed `other` and exceeded it.
   * If it returns true, every key has a new hash. It is one function so as to be too big for V8 to
   * inline, which would make a search slow to compile.
   */
  review(budget: number, size: number, key: unknown, other: unknown): boolean {
    if (budget > 0) return this.#endInterval(size);
    this.#votes ??= [];
    const votes = this.#votes;
    if (typeof key === 'string' && typeof other === 'string' && key.length === other.length) {
      const row = key.length % CLASSES;
      for (let offset = 0; offset < key.length && offset < REACH; offset++) {
        const at = key.length - 1 - offset;
        if (key.charCodeAt(at) === other.charCodeAt(at)) continue;
        votes[row] ??= new Uint16Array(REACH);
        votes[row][offset]!++;
      }
    }
    this.#excessCost -= budget;
    if (this.#excessCost < MIN_EXCESS + size) return false;

    this.#excessCost = 0;
    this.#votes = undefined;
    this.seed = randomSeed();
    if (++this.#changes > SAMPLED_CHANGES || this.width === WHOLE || votes.length === 0) {
      this.#changes = Math.max(this.#changes, SAMPLED_CHANGES);
      this.width = this.#changes > HASHED_CHANGES ? 0 : WHOLE;
      return true;
    }
    // A small index swaps a first offset for the winner, and learns it again if it was needed. The
    // larger it is, the more a change costs and the less a character matters, so it adds the best few.
    const picks = size > LARGE ? 4 : size > SMALL ? 2 : 1;
    if (size > SMALL) this.width += picks;
    this.offsets = this.offsets.slice();
    // No closure: its variables would be allocated at every call.
    for (let row = 0; row < votes.length; row++) {
      const counts = votes[row];
      if (!counts) continue;
      const offsets = this.offsets.subarray(row * ROW, row * ROW + ROW);
      for (let pick = 0; pick < picks; pick++) {
        const winner = counts.indexOf(Math.max(...counts));
        counts[winner] = 0;
        offsets.copyWithin(1, 0)[0] = winner;
      }
      this.#learned[row] = (this.#learned[row] ?? 0) + picks;
      this.width = Math.min(ROW, Math.max(this.width, this.#learned[row]!));
    }
    return true;
  }

  /** An interval of at least `BUDGET` searches has kept within the budget. Returns as `review` does. */
  #endInterval(size: number): boolean {
    // Slowly, so that keys on the edge of the budget are learned, and not voted on over and over.
    this.#excessCost = Math.max(0, this.#excessCost - 1);
    if (this.#excessCost === 0) this.#votes = undefined;
    if (this.#numbered > MAX_NUMBERED) {
      this.#numbers = null;
      this.#numbered = 0;
      return true;
    }
    // A shift, since a fraction would be allocated.
    if (++this.#intervals < 1024 + (size >> 4)) return false;

    this.#intervals = this.#changes = 0;
    const isSampled = this.width > 0 && this.width < WHOLE;
    if (size > SMALL || (isSampled && this.#numbers !== null)) return false;
    this.width = FIRST_WIDTH;
    this.offsets = ENDINGS;
    this.#learned = [];
    this.#numbers ??= undefined;
    return true;
  }
}
