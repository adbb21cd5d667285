import { BaseQueue, type Clock, type PushResult, type WaitOptions } from '@keyq/async';
import { aFunction, checkOption, type Rule, requireOption } from '@keyq/async/internal';
import { KeyedIndex, MAX_ENTRIES, stableKey } from '@keyq/keyed-index';
import type { Merge } from './merges.ts';

export interface ConflatingQueueOptions<T, K = unknown> {
  /** An item's key. An item whose key is `undefined` never conflates. */
  key: (item: T) => K | undefined;
  /** Default: the newer item replaces the older. It may read the queue, but not change it. */
  merge?: Merge<T> | undefined;
  /** The most items that may wait. Default, and at most: 2^24. */
  capacity?: number | undefined;
  /** What a new key does to a full queue. Default: `'reject'`. */
  overflow?: 'reject' | 'drop-oldest' | undefined;
  /** Receives each item that `'drop-oldest'` discards, once the push is complete. */
  onDrop?: ((item: T) => void) | undefined;
  /** Receives each item that conflation makes redundant, and dropped ones if there is no `onDrop`. */
  pool?: { release(item: T): unknown } | undefined;
  clock?: Clock | undefined;
}

const CREATE = 'create ConflatingQueue';

const anOverflow: Rule<string> = [
  'string',
  '"reject" or "drop-oldest"',
  (value) => value === 'reject' || value === 'drop-oldest',
];

const aPool: Rule<{ release?: unknown }> = [
  'object',
  'an object with release()',
  (value) => typeof value.release === 'function',
];

/** Appended or sealed: `requeue` must not conflate it. */
const SEALED = 1;
/** A consumer has had it: the pool must not. */
const REQUEUED = 2;

/**
 * A queue in which an update replaces, or merges into, the waiting item with the same key, and
 * keeps its place. Push A1, B1, A2 gives A2, B1.
 */
export class ConflatingQueue<T, K = unknown> extends BaseQueue<T> {
  /** Items without a key are sealed entries. */
  readonly #index: KeyedIndex<K | undefined, T>;
  readonly #key: (item: T) => K | undefined;
  readonly #merge: Merge<T> | undefined;
  readonly #dropsOldest: boolean;
  readonly #onDrop: ((item: T) => void) | undefined;
  readonly #pool: { release(item: T): unknown } | undefined;
  /** Flags that must outlive an item's stay, held weakly. Pushing the item again clears them. */
  #marks: WeakMap<object, number> | undefined;
  /** False only if no sealed entry with a key waits, which spares `requeue` a search. */
  #mayHaveSealed = false;

  constructor(options: ConflatingQueueOptions<T, K>) {
    const index = new KeyedIndex<K | undefined, T>();
    super(CREATE, index, options, MAX_ENTRIES);
    requireOption(CREATE, 'key', options?.key, aFunction);
    const { key, merge, overflow, onDrop, pool } = options;
    checkOption(CREATE, 'merge', merge, aFunction);
    checkOption(CREATE, 'overflow', overflow, anOverflow);
    checkOption(CREATE, 'onDrop', onDrop, aFunction);
    checkOption(CREATE, 'pool', pool, aPool);
    this.#index = index;
    this.#key = key;
    this.#merge = merge;
    this.#dropsOldest = overflow === 'drop-oldest';
    this.#onDrop = onDrop;
    this.#pool = pool;
  }

  /** Adds an item, or updates the waiting one with its key, which works even when full. */
  push(item: T): PushResult {
    return this.#push(this.#key(item), item);
  }

  /** Pushes each item in turn, and returns the results. */
  pushAll(items: Iterable<T>): PushResult[] {
    // Not `Array.from`, which takes a non-iterable for an empty list.
    const results: PushResult[] = [];
    for (const item of items) results.push(this.push(item));
    return results;
  }

  /**
   * As `push`, but waits for room, first come first served. On abort or timeout it adds nothing.
   * Rejects with `ClosedError` if the queue closes first.
   */
  put(item: T, options?: WaitOptions): Promise<PushResult> {
    let key: K | undefined;
    try {
      key = stableKey(this.#key(item));
    } catch (error) {
      return Promise.reject(error);
    }
    const needsRoom = !this.#dropsOldest && !this.#index.has(key);
    return this.pushWhenRoom(key, needsRoom, () => this.#push(key, item), options);
  }

  /** Queues an item that never conflates, and seals its key: later updates queue behind it. */
  append(item: T): PushResult {
    return this.#addLast(this.#key(item), item, true);
  }

  /** Stops the waiting item for a key, or for every key, from taking more updates. */
  seal(key?: K): void {
    this.checkChangeable();
    if (key === undefined) {
      for (const item of this.#index.sealAll()) this.#mark(item, SEALED);
    } else {
      this.#mark(this.#index.get(key), SEALED);
      this.#index.seal(key);
    }
    this.#mayHaveSealed = true;
  }

  /**
   * Puts taken items back at the front, in order, each as the older side of any update that has
   * come since. Capacity and closing do not refuse them. If `key` or `merge` throws, none goes back.
   */
  requeue(items: Iterable<T>): void {
    const index = this.#index;
    const batch = [...items].map((item) => [this.#key(item), item] as const).reverse();
    this.checkChangeable();
    if (index.size + batch.length > MAX_ENTRIES) {
      throw new RangeError(`Cannot requeue: the limit is ${MAX_ENTRIES} items`);
    }

    // Plan first, newest to oldest, so that a merge that throws finds the queue unchanged.
    const planned = new KeyedIndex<K | undefined, T>();
    /** Keys with a sealed entry further back, which an older item must not merge across. */
    const barred = new KeyedIndex<K | undefined, true>();
    barred.set(undefined, true);
    if (this.#mayHaveSealed) for (const [key] of index.entries(true)) barred.set(key, true);
    const steps = batch.map(([key, item]) => {
      // A primitive carries no mark, but only sealing lets its key come twice in one batch.
      if (isObject(item) ? this.#isMarked(item, SEALED) : planned.has(key)) barred.set(key, true);
      const sealed = barred.has(key);
      const source = planned.has(key) ? planned : index;
      const meets = !sealed && source.has(key);
      const newer = meets ? (source.get(key) as T) : item;
      const result = meets ? this.#combine(item, newer) : item;
      planned.set(key, result);
      return [key, result, sealed, item, newer] as const;
    });

    for (const [key, result, sealed, item] of steps) {
      if (this.#pool) this.#mark(item, REQUEUED);
      if (!sealed) index.delete(key);
      index.unshift(key, result, sealed);
    }
    this.#mayHaveSealed = barred.size > 1;
    this.wake();
    for (const [key, , sealed] of steps) if (!sealed && index.has(key)) this.admit(key);
    for (const [, result, , item, newer] of steps) this.#recycle(item, newer, result);
  }

  /** Does an item wait that a push of this key would update? A sealed one does not count. */
  has(key: K): boolean {
    return this.#index.has(key);
  }

  /** The item that a push of this key would update. */
  get(key: K): T | undefined {
    return this.#index.get(key);
  }

  /** Discards the item that a push of this key would update. Returns false if there is none. */
  delete(key: K): boolean {
    this.checkChangeable();
    const deleted = this.#index.delete(key);
    this.admit();
    return deleted;
  }

  #push(key: K | undefined, item: T): PushResult {
    this.checkChangeable();
    if (key === undefined || this.isClosed === true) return this.#addLast(key, item, true);
    const index = this.#index;
    const full = this.isFull;
    const position = full ? index.locate(key) : index.claim(key, item);
    if (position === 0 && full) return this.#addLast(key, item, false);
    if (this.#marks !== undefined) this.#marks.delete(item as object);
    if (position === 0) return this.record('added');

    const older = index.valueAt(position);
    const value = this.#combine(older, item);
    index.setAt(position, value);
    const result = this.record(this.#merge === undefined ? 'replaced' : 'merged');
    this.#recycle(older, item, value);
    return result;
  }

  /** Every way to add but the common one: a sealed item, or into a full or closed queue. */
  #addLast(key: K | undefined, item: T, sealed: boolean): PushResult {
    this.checkChangeable();
    if (this.isClosed) return this.record('closed');
    const full = this.isFull;
    if (full && !this.#dropsOldest) return this.record('full');
    const dropped = (full && this.drop()) as T;
    this.#marks?.delete(item as object);
    if (!sealed) {
      this.#index.set(key, item);
    } else {
      if (key !== undefined) {
        this.seal(key);
        this.#mark(item, SEALED);
      }
      this.#index.append(key, item);
    }
    this.record('added');
    if (full && this.#onDrop) this.#onDrop(dropped);
    else if (full && dropped !== item) this.#release(dropped);
    return 'added';
  }

  #combine(older: T, newer: T): T {
    if (this.#merge === undefined) return newer;
    this.merging = true;
    try {
      return this.#merge(older, newer);
    } finally {
      this.merging = false;
    }
  }

  #recycle(older: T, newer: T, result: T): void {
    if (this.#pool === undefined) return;
    if (older !== result) this.#release(older);
    if (newer !== result && newer !== older) this.#release(newer);
  }

  #release(item: T): void {
    if (!this.#isMarked(item, REQUEUED)) this.#pool?.release(item);
  }

  #mark(item: T | undefined, flag: number): void {
    if (!isObject(item)) return;
    this.#marks ??= new WeakMap();
    this.#marks.set(item, (this.#marks.get(item) ?? 0) | flag);
  }

  #isMarked(item: T, flag: number): boolean {
    return ((this.#marks?.get(item as object) ?? 0) & flag) > 0;
  }
}

function isObject(value: unknown): value is object {
  return Object(value) === value;
}
