// Entries sit in a ring, in order. Each has a position, a number that only rises from front to
// back, and its slot is `position & mask`. A hash chain links positions from newest to oldest, so
// a link below `head` is the end of its chain. Taking the oldest entry therefore leaves the hash
// table alone, which is where this beats `Map.delete`. All links are in typed arrays, and an entry
// costs no allocation.

import { AdaptiveHash, BUDGET, COLLISION } from './adaptive-hash.ts';
import { hashKey, UNHASHED } from './hash.ts';
import { originalKey, stableKey } from './stable-key.ts';

/** The most entries that one index holds: 2^24. Adding another throws a `RangeError`. */
export const MAX_ENTRIES = 16_777_216;

// A slot's tag is its key's hash (odd: the entry is in a chain), UNHASHED, or one of these.
const SEALED = 0;
const HOLE = 4;

// Positions restart at FIRST on reaching LAST, so that they stay small integers. FIRST exceeds the
// largest ring, so that adding at the front never reaches 0, which means "no entry".
const FIRST = 2 ** 26;
const LAST = 2 ** 27;

const MIN_SLOTS = 8;
/** A ring this small (160 kB) is kept, so that a queue that fills and empties allocates nothing. */
const KEPT_SLOTS = 4096;
/** A second burst suggests a rhythm, so once an index has shrunk it keeps up to 1 MB. */
const KEPT_SLOTS_AGAIN = 32_768;
/** Chance makes few chains this long, so each link of one counts as a collision. */
const LONG_CHAIN = 7;
/** V8 refuses to grow a `Map` past 2^24 slots, and deleted entries can use up half of those. */
const SAFE_MAP_SIZE = 2 ** 23;

/**
 * An ordered map with the operations of a queue, each O(1) amortized. Keys compare as in a `Map`,
 * except that `Date`s compare by their time.
 *
 * A *sealed* entry keeps its place and its value, but its key no longer finds it.
 */
export class KeyedIndex<K, V> implements Iterable<[K, V]> {
  /** Unused slots hold `undefined`, here and in `#values`, so that nothing is retained. */
  #keys: unknown[] = [];
  #values: (V | undefined)[] = [];
  /** Two per slot: its tag, and the position of the next older entry in its chain. */
  #links = new Int32Array(0);
  /** The newest position in each chain. Two or four for each slot, chosen by a hash's top bits. */
  #buckets = this.#links;
  #mask = 0;
  #bucketShift = 0;
  /** The oldest entry's position: never a hole. Equals `#tail` when the index is empty. */
  #head = FIRST;
  #tail = FIRST;
  #size = 0;
  /** Every entry below this position is sealed. */
  #sealedBelow = 0;
  readonly #hasher = new AdaptiveHash();
  /** Searches add to it and collisions take from it. From 0 to twice `BUDGET` between searches. */
  #collisionBudget = BUDGET;
  #keptSlots = KEPT_SLOTS;
  /** The positions of exactly the entries tagged UNHASHED, with `#spill` once this is full. */
  #map: Map<unknown, number> | undefined;
  #spill: Map<unknown, number> | undefined;

  constructor() {
    this.#rebuild();
  }

  get [Symbol.toStringTag](): string {
    return 'KeyedIndex';
  }

  /** The number of entries, sealed ones included. */
  get size(): number {
    return this.#size;
  }

  has(key: K): boolean {
    return this.locate(key) > 0;
  }

  get(key: K): V | undefined {
    const position = this.locate(key);
    return position > 0 ? this.valueAt(position) : undefined;
  }

  /** Adds a new key at the back and returns true, or updates a key in place and returns false. */
  set(key: K, value: V): boolean {
    const position = this.claim(key, value);
    if (position > 0) this.setAt(position, value);
    return position === 0;
  }

  /** The position of a key's entry, or 0. Positions hold until an entry is added or removed. */
  locate(key: K): number {
    return this.#search(key, false);
  }

  /** In one search: adds a new key and returns 0, or returns the position of the key's entry. */
  claim(key: K, value: V): number {
    return this.#search(key, true, value);
  }

  /** The value at a position from `locate` or `claim`. */
  valueAt(position: number): V {
    return this.#values[position & this.#mask] as V;
  }

  /** Replaces the value at a position from `locate` or `claim`. */
  setAt(position: number, value: V): void {
    this.#values[position & this.#mask] = value;
  }

  /** Adds a sealed entry at the back. Any other entry for the key is left as it is. */
  append(key: K, value: V): void {
    this.#reserve();
    this.#enter(this.#tail++, stableKey(key), value, SEALED);
    this.#size++;
  }

  /** Adds an entry at the front: sealed if asked, or if the key already has an entry. */
  unshift(key: K, value: V, sealed = false): void {
    const stored = stableKey(key);
    const found = this.locate(key);
    this.#reserve();
    const position = --this.#head;
    this.#enter(position, stored, value, SEALED);
    this.#size++;
    if (sealed || found > 0) return;
    const hash = this.#hasher.of(stored);
    // The oldest entry belongs at the end of its chain.
    if (hash === UNHASHED) this.#mapKey(stored, position);
    else this.#relink(hash, position, position);
    this.#links[(position & this.#mask) << 1] = hash;
    this.#sealedBelow = 0;
  }

  /** Seals a key's entry, so that a later `set` adds another. Returns false if there is none. */
  seal(key: K): boolean {
    const position = this.locate(key);
    if (position > 0) this.#detach(position, SEALED);
    return position > 0;
  }

  /** Seals every entry, and returns the values of those that were not sealed before. */
  sealAll(): V[] {
    const values: V[] = [];
    for (let at = Math.max(this.#head, this.#sealedBelow); at < this.#tail; at++) {
      const tag = this.#tagAt(at);
      if (tag === SEALED || tag === HOLE) continue;
      this.#detach(at, SEALED);
      values.push(this.valueAt(at));
    }
    this.#sealedBelow = this.#tail;
    return values;
  }

  delete(key: K): boolean {
    const position = this.locate(key);
    if (position === 0) return false;
    this.#detach(position, HOLE);
    this.#vacate(position);
    return true;
  }

  /** The oldest value. */
  peek(): V | undefined {
    return this.valueAt(this.#head);
  }

  /** The oldest entry's key. Here and in `entries`, a `Date` key comes back as a copy. */
  peekKey(): K | undefined {
    return this.#keyAt(this.#head);
  }

  /** Removes the oldest entry and returns its value. */
  shift(): V | undefined {
    if (this.#size === 0) return undefined;
    const position = this.#head++;
    if (this.#map !== undefined && this.#tagAt(position) === UNHASHED) this.#unmap(position);
    return this.#vacate(position);
  }

  /** Removes up to `max` entries and returns their values, oldest first. */
  drain(max = Infinity): V[] {
    const count = Math.min(max, this.#size);
    const values = new Array<V>(count);
    // Dropping the whole map is much cheaper than deleting each key from it.
    if (count === this.#size) this.#map = this.#spill = undefined;
    const keys = this.#keys;
    const stored = this.#values;
    const mask = this.#mask;
    const isPlain = this.#map === undefined && this.#tail - this.#head === this.#size;
    let at = this.#head;
    for (let taken = 0; taken < count; at++) {
      if (!isPlain) {
        const tag = this.#tagAt(at);
        if (tag === HOLE) continue;
        if (tag === UNHASHED && this.#map) this.#unmap(at);
      }
      const slot = at & mask;
      values[taken++] = stored[slot] as V;
      keys[slot] = stored[slot] = undefined;
    }
    this.#size -= count;
    this.#head = at;
    this.#settle();
    return values;
  }

  clear(): void {
    this.drain();
  }

  /** A copy of the entries, or of just the sealed ones, oldest first. O(n). */
  entries(onlySealed = false): [K, V][] {
    const entries: [K, V][] = [];
    for (let at = this.#head; at < this.#tail; at++) {
      const tag = this.#tagAt(at);
      if (onlySealed ? tag === SEALED : tag !== HOLE) {
        entries.push([this.#keyAt(at), this.valueAt(at)]);
      }
    }
    return entries;
  }

  /** Iterates over a copy, so the index may change meanwhile. */
  [Symbol.iterator](): Iterator<[K, V]> {
    return this.entries().values();
  }

  #tagAt(position: number): number {
    return this.#links[(position & this.#mask) << 1]!;
  }

  #keyAt(position: number): K {
    return originalKey(this.#keys[position & this.#mask]) as K;
  }

  /**
   * The key's position, or 0 if it has none, in which case `add` makes an entry. This is the whole
   * hot path, with adding written out, in a function too big for V8 to inline: left to inline pieces,
   * it runs out of budget halfway.
   */
  #search(key: K, add: boolean, value?: V): number {
    const hasher = this.#hasher;
    let stored = key;
    let hash = hashKey(key, hasher.seed, hasher.width, hasher.offsets);
    if (hash === UNHASHED) {
      stored = stableKey(key);
      hash = hasher.of(stored);
    }
    const links = this.#links;
    const mask = this.#mask;
    const head = this.#head;
    const bucket = hash >>> this.#bucketShift;
    let found = 0;
    let newest = 0;
    let passed = 0;
    /** The position of another key with the same hash. */
    let collided = 0;
    if (hash === UNHASHED) {
      found = this.#map?.get(stored) ?? this.#spill?.get(stored) ?? 0;
    } else {
      newest = this.#buckets[bucket]!;
      for (let at = newest; at >= head; passed++) {
        const slot = at & mask;
        if (links[slot << 1] === hash) {
          if (this.#keys[slot] === stored) {
            found = at;
            break;
          }
          collided = at;
        }
        at = links[(slot << 1) + 1]!;
      }
    }
    if (++this.#collisionBudget < 2 * BUDGET && collided === 0 && passed < LONG_CHAIN) {
      if (found > 0 || add === false) return found;
      const position = this.#tail;
      if (position - head <= mask && position < LAST && this.#size < MAX_ENTRIES) {
        if (hash === UNHASHED) this.#mapKey(stored, position);
        else this.#buckets[bucket] = position;
        const slot = position & mask;
        this.#keys[slot] = stored;
        this.#values[slot] = value;
        links[slot << 1] = hash;
        links[(slot << 1) + 1] = newest;
        this.#tail = position + 1;
        this.#size++;
        return 0;
      }
    }
    // All that is rare shares one call: V8 discards compiled code at a call that it has not seen run.
    return this.#finishSearch(stored, add, value as V, found, passed, collided);
  }

  /** The end of a search that has collided, is due for a review, or needs room. */
  #finishSearch(
    key: K,
    add: boolean,
    value: V,
    found: number,
    passed: number,
    collided: number,
  ): number {
    if (collided > 0 || passed >= LONG_CHAIN) this.#collisionBudget -= passed * COLLISION;
    const budget = this.#collisionBudget;
    if (budget < 0 || budget >= 2 * BUDGET) {
      this.#collisionBudget = budget < 0 ? 0 : BUDGET;
      const other = this.#keys[collided & this.#mask];
      if (this.#hasher.review(budget, this.#size, key, other)) this.#rehash();
    }
    if (found === 0 && add) {
      this.append(key, value);
      this.#link(this.#tail - 1);
    }
    return found;
  }

  /** Positions stay as they are, so any search may do this. */
  #rehash(): void {
    this.#map = this.#spill = undefined;
    this.#buckets.fill(0);
    for (let at = this.#head; at < this.#tail; at++) {
      const tag = this.#tagAt(at);
      if (tag !== SEALED && tag !== HOLE) this.#link(at);
    }
  }

  /** Lets an entry's key find it. No later entry may be linked yet. */
  #link(position: number): void {
    const slot = position & this.#mask;
    const hash = this.#hasher.of(this.#keys[slot]);
    const bucket = hash >>> this.#bucketShift;
    this.#links[slot << 1] = hash;
    this.#links[(slot << 1) + 1] = this.#buckets[bucket]!;
    if (hash === UNHASHED) this.#mapKey(this.#keys[slot], position);
    else this.#buckets[bucket] = position;
  }

  #mapKey(stored: unknown, position: number): void {
    this.#map ??= new Map();
    if (this.#map.size < SAFE_MAP_SIZE) this.#map.set(stored, position);
    else this.#spill = (this.#spill ?? new Map()).set(stored, position);
  }

  #unmap(position: number): void {
    const stored = this.#keys[position & this.#mask];
    if (!this.#map!.delete(stored)) this.#spill!.delete(stored);
  }

  /** Fills a slot, and leaves it out of every chain. */
  #enter(position: number, stored: unknown, value: V, tag: number): void {
    const slot = position & this.#mask;
    this.#keys[slot] = stored;
    this.#values[slot] = value;
    this.#links[slot << 1] = tag;
    this.#links[(slot << 1) + 1] = 0;
  }

  /** In the chain of `hash`, points the first link that reaches `position` or below to `target`. */
  #relink(hash: number, position: number, target: number): void {
    let table = this.#buckets;
    let index = hash >>> this.#bucketShift;
    // `unshift` reuses positions, so a spent link may lead into another chain: that is the end too.
    for (let at = table[index]!; at > position; at = table[index]!) {
      const tag = this.#tagAt(at);
      if (!(tag & 1) || (tag ^ hash) >>> this.#bucketShift) break;
      table = this.#links;
      index = ((at & this.#mask) << 1) + 1;
    }
    table[index] = target;
  }

  /** Stops the entry's key from finding it. */
  #detach(position: number, newTag: number): void {
    const slot = position & this.#mask;
    const tag = this.#links[slot << 1]!;
    if (tag & 1) this.#relink(tag, position, this.#links[(slot << 1) + 1]!);
    else this.#unmap(position);
    this.#links[slot << 1] = newTag;
  }

  #vacate(position: number): V {
    const slot = position & this.#mask;
    const value = this.#values[slot] as V;
    this.#keys[slot] = this.#values[slot] = undefined;
    this.#size--;
    if (this.#tail - this.#head > this.#size || this.#mask >= this.#keptSlots) this.#settle();
    return value;
  }

  /** After a removal: moves the head past holes, and gives back a ring that is mostly empty. */
  #settle(): void {
    while (this.#tail - this.#head > this.#size && this.#tagAt(this.#head) === HOLE) this.#head++;
    if (this.#mask >= this.#keptSlots && this.#size < this.#mask >> 4) {
      this.#rebuild();
      if (this.#mask < KEPT_SLOTS) this.#keptSlots = KEPT_SLOTS_AGAIN;
    }
  }

  #reserve(): void {
    if (this.#size === MAX_ENTRIES) {
      throw new RangeError(`Cannot add an entry: the limit is ${MAX_ENTRIES}`);
    }
    if (this.#tail - this.#head > this.#mask || this.#tail >= LAST) this.#rebuild();
  }

  /** Moves the entries, without holes, to a ring that they fill by a quarter to a half. */
  #rebuild(): void {
    const keys = this.#keys;
    const values = this.#values;
    const links = this.#links;
    const mask = this.#mask;
    const head = this.#head;
    const tail = this.#tail;
    const bits = 32 - Math.clz32(Math.max(MIN_SLOTS, this.#size * 2) - 1);
    const slots = 1 << bits;
    this.#keys = new Array(slots).fill(undefined);
    this.#values = new Array(slots).fill(undefined);
    this.#links = new Int32Array(slots * 2);
    // Spare buckets make a search's branches easier to predict, which pays while they fit the cache.
    const bucketBits = bits + (slots > KEPT_SLOTS ? 1 : 2);
    this.#buckets = new Int32Array(1 << bucketBits);
    this.#mask = slots - 1;
    this.#bucketShift = 32 - bucketBits;
    // Where positions can stay as they are, so can the map of unhashed keys.
    const renumber = tail - head > this.#size || tail >= LAST;
    if (renumber) {
      this.#head = FIRST;
      this.#sealedBelow = 0;
      this.#map = this.#spill = undefined;
    }
    this.#tail = this.#head;
    for (let at = head; at < tail; at++) {
      const slot = at & mask;
      const tag = links[slot << 1]!;
      if (tag === HOLE) continue;
      if (renumber && tag === UNHASHED) this.#mapKey(keys[slot], this.#tail);
      this.#enter(this.#tail++, keys[slot], values[slot] as V, tag);
    }
    this.#chainAll();
  }

  /** A loop of its own, since in one this short the processor overlaps the cache misses. */
  #chainAll(): void {
    const links = this.#links;
    const buckets = this.#buckets;
    for (let at = this.#head; at < this.#tail; at++) {
      const index = (at & this.#mask) << 1;
      const tag = links[index]!;
      if (tag & 1) {
        const bucket = tag >>> this.#bucketShift;
        links[index + 1] = buckets[bucket]!;
        buckets[bucket] = at;
      }
    }
  }
}
