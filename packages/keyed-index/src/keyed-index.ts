// Entries sit in a ring, in order. Each has a position, a number that only rises from front to
// back, and its slot is `position & mask`. A hash chain links positions from newest to oldest, so
// a link below `head` is the end of its chain. Taking the oldest entry therefore leaves the hash
// table alone, which is where this beats `Map.delete`. All links are in typed arrays, and an entry
// costs no allocation.
import { hashKey, randomSeed, UNHASHED } from './hash.ts';
import { DateKey, PositionMap } from './position-map.ts';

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
/** A ring this small (128 kB) is kept, so that a queue that fills and empties allocates nothing. */
const KEPT_SLOTS = 4096;
/** A search this costly means that the hash does not suit the keys, by chance or by malice. */
const MAX_COST = 14;
/** Enough of a string's end to tell most keys apart, at a third of the cost of a whole UUID. */
const SHORT_REACH = 12;
const FULL_REACH = 2 ** 29;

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
  #links!: Int32Array;
  /** The newest position in each chain. Twice as many as slots, chosen by a hash's top bits. */
  #buckets!: Int32Array;
  #mask = 0;
  #bucketShift = 0;
  /** The oldest entry's position: never a hole. Equals `#tail` when the index is empty. */
  #head = FIRST;
  #tail = FIRST;
  #size = 0;
  /** Every entry below this position is sealed. */
  #sealedBelow = 0;
  #seed = randomSeed();
  /** Goes from SHORT_REACH to FULL_REACH to 0, a step each time that a search is too costly. */
  #reach = SHORT_REACH;
  /** Exactly the entries tagged UNHASHED. */
  #unhashed: PositionMap | undefined;

  constructor() {
    this.#rebuild();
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
    return Math.max(0, this.#find(key, hashKey(key, this.#seed, this.#reach)));
  }

  /** In one search: adds a new key and returns 0, or returns the position of the key's entry. */
  claim(key: K, value: V): number {
    const hash = hashKey(key, this.#seed, this.#reach);
    const found = this.#find(key, hash);
    if (found > 0) return found;
    this.#add(key, value, hash);
    if (found < -MAX_COST) this.#rebuild(true);
    return 0;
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
    this.#add(key, value, SEALED);
  }

  /** Adds an entry at the front: sealed if asked, or if the key already has an entry. */
  unshift(key: K, value: V, sealed = false): void {
    this.#reserve();
    const hash = hashKey(key, this.#seed, this.#reach);
    const found = this.#find(key, hash);
    const tag = sealed || found > 0 ? SEALED : hash;
    const position = this.#head - 1;
    // The oldest entry belongs at the end of its chain.
    if (tag & 1) this.#relink(tag, position, position);
    this.#store(position, this.#adopt(position, key, tag), value, tag, 0);
    this.#head--;
    this.#size++;
    this.#sealedBelow = 0;
    if (found < -MAX_COST) this.#rebuild(true);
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
    this.#settle();
    return true;
  }

  /** The oldest value. */
  peek(): V | undefined {
    return this.valueAt(this.#head);
  }

  /** The oldest entry's key. */
  peekKey(): K | undefined {
    return this.#keyAt(this.#head);
  }

  /** Removes the oldest entry and returns its value. */
  shift(): V | undefined {
    if (this.#size === 0) return undefined;
    const position = this.#head++;
    if (this.#tagAt(position) === UNHASHED) this.#detach(position, HOLE);
    const value = this.#vacate(position);
    this.#settle();
    return value;
  }

  /** Removes up to `max` entries and returns their values, oldest first. */
  drain(max = Infinity): V[] {
    const count = Math.min(max, this.#size);
    const values = new Array<V>(count);
    // Dropping the whole map is much cheaper than deleting each key from it.
    if (count === this.#size) this.#unhashed = undefined;
    let at = this.#head;
    for (let taken = 0; taken < count; at++) {
      const tag = this.#tagAt(at);
      if (tag === HOLE) continue;
      if (tag === UNHASHED) this.#detach(at, HOLE);
      values[taken++] = this.#vacate(at);
    }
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
    const stored = this.#keys[position & this.#mask];
    return (stored instanceof DateKey ? stored.date : stored) as K;
  }

  /** The key's position. If it has none: zero or less, the cost of the search, negated. */
  #find(key: K, hash: number): number {
    if (hash === UNHASHED) return this.#unhashed?.get(key) ?? 0;
    const links = this.#links;
    let cost = 0;
    for (let at = this.#buckets[hash >>> this.#bucketShift]!; at >= this.#head; cost--) {
      const slot = at & this.#mask;
      if (links[slot << 1] === hash) {
        if (this.#keys[slot] === key) return at;
        cost -= 3;
      }
      at = links[(slot << 1) + 1]!;
    }
    return cost;
  }

  #add(key: K, value: V, tag: number): void {
    this.#reserve();
    const position = this.#tail++;
    this.#enter(position, tag & 1 ? key : this.#adopt(position, key, tag), value, tag);
    this.#size++;
  }

  /** Returns a key as it is to be stored, having mapped it to its position if it is unhashed. */
  #adopt(position: number, key: unknown, tag: number): unknown {
    const stored = key instanceof Date ? new DateKey(key) : key;
    if (tag === UNHASHED) {
      this.#unhashed ??= new PositionMap();
      this.#unhashed.add(stored, position);
    }
    return stored;
  }

  /** Stores an entry that is newer than any other. */
  #enter(position: number, stored: unknown, value: V, tag: number): void {
    let older = 0;
    if (tag & 1) {
      const bucket = tag >>> this.#bucketShift;
      older = this.#buckets[bucket]!;
      this.#buckets[bucket] = position;
    }
    this.#store(position, stored, value, tag, older);
  }

  #store(position: number, stored: unknown, value: V, tag: number, older: number): void {
    const slot = position & this.#mask;
    this.#keys[slot] = stored;
    this.#values[slot] = value;
    this.#links[slot << 1] = tag;
    this.#links[(slot << 1) + 1] = older;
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
    else this.#unhashed?.delete(this.#keys[slot]);
    this.#links[slot << 1] = newTag;
  }

  #vacate(position: number): V {
    const slot = position & this.#mask;
    const value = this.#values[slot] as V;
    this.#keys[slot] = this.#values[slot] = undefined;
    this.#size--;
    return value;
  }

  /** After a removal: moves the head past holes, and gives back a ring that is mostly empty. */
  #settle(): void {
    while (this.#tail - this.#head > this.#size && this.#tagAt(this.#head) === HOLE) this.#head++;
    if (this.#mask >= KEPT_SLOTS && this.#size < this.#mask >> 4) this.#rebuild();
  }

  #reserve(): void {
    if (this.#size === MAX_ENTRIES) {
      throw new RangeError(`Cannot add an entry: the limit is ${MAX_ENTRIES}`);
    }
    if (this.#tail - this.#head > this.#mask || this.#tail >= LAST) this.#rebuild();
  }

  /** Moves the entries, without holes, to a ring that they fill by a quarter to a half. */
  #rebuild(changeHash = false): void {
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
    this.#buckets = new Int32Array(slots * 2);
    this.#mask = slots - 1;
    this.#bucketShift = 31 - bits;
    if (changeHash) {
      this.#seed = randomSeed();
      this.#reach = this.#reach === SHORT_REACH ? FULL_REACH : 0;
    }
    // Where positions can stay as they are, so can the map of unhashed keys.
    const renumber = changeHash || tail - head > this.#size || tail >= LAST;
    if (renumber) {
      this.#head = FIRST;
      this.#sealedBelow = 0;
      this.#unhashed = undefined;
    }
    this.#tail = this.#head;
    for (let at = head; at < tail; at++) {
      const slot = at & mask;
      let tag = links[slot << 1]!;
      if (tag === HOLE) continue;
      if (changeHash && tag & 1) tag = hashKey(keys[slot], this.#seed, this.#reach);
      if (renumber && tag === UNHASHED) this.#adopt(this.#tail, keys[slot], tag);
      this.#enter(this.#tail++, keys[slot], values[slot] as V, tag);
    }
  }
}
