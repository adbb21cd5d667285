import { BaseQueue, type Clock, type PushResult, systemClock, type WaitOptions } from '@keyq/async';
import {
  aDuration,
  aFunction,
  checkOption,
  type Rule,
  requireOption,
  warnOnce,
} from '@keyq/async/internal';
import { MAX_ENTRIES, stableKey } from '@keyq/keyed-index';
import { HoldStore } from './hold-store.ts';

export interface UniQueueOptions<T, K = unknown> {
  /** An item's key. Default: the item itself. */
  key?: ((item: T) => K) | undefined;
  /** The most items that may wait. Default, and at most: 2^24. */
  capacity?: number | undefined;
  /**
   * When a push's hold on its key ends: as its item is taken (the default), at `release(key)` or the
   * end of `process`, or `after` so many milliseconds from the taking.
   */
  release?: 'on-take' | 'manual' | { after: number } | undefined;
  clock?: Clock | undefined;
}

const CREATE = 'create UniQueue';

const aMode: Rule<string> = [
  'string',
  '"on-take", "manual" or { after }',
  (value) => value === 'on-take' || value === 'manual',
];

/** How long a hold outlives the taking of its item. */
function holdTime(release: UniQueueOptions<never>['release']): number {
  if (release && typeof release === 'object') {
    requireOption(CREATE, 'release.after', release.after, aDuration);
    return release.after;
  }
  checkOption(CREATE, 'release', release, aMode);
  return release === 'manual' ? Infinity : 0;
}

/**
 * A queue that refuses duplicates. Each push that is added puts one hold on its key, and a push
 * whose key is held changes nothing.
 */
export class UniQueue<T, K = unknown> extends BaseQueue<T> {
  readonly #store: HoldStore<K, T>;
  readonly #key: (item: T) => K;

  constructor(options?: UniQueueOptions<T, K>) {
    const store = new HoldStore<K, T>(holdTime(options?.release), options?.clock ?? systemClock);
    super(CREATE, store, options, MAX_ENTRIES);
    checkOption(CREATE, 'key', options?.key, aFunction);
    this.#store = store;
    this.#key = options?.key ?? ((item) => item as unknown as K);
  }

  /** Adds an item unless its key is held. That is `'duplicate'`, even when the queue is full. */
  push(item: T): PushResult {
    return this.#push(this.#key(item), item);
  }

  /** Pushes each item in turn, and returns the results. */
  pushAll(items: Iterable<T>): PushResult[] {
    const results: PushResult[] = [];
    for (const item of items) results.push(this.push(item));
    return results;
  }

  /**
   * As `push`, but waits for room, first come first served. A duplicate needs none. On abort or
   * timeout it adds and holds nothing. Rejects with `ClosedError` if the queue closes first.
   */
  put(item: T, options?: WaitOptions): Promise<PushResult> {
    let key: K;
    try {
      key = stableKey(this.#key(item));
    } catch (error) {
      return Promise.reject(error);
    }
    // Decided once: a hold that ran out a moment later would leave the push without room.
    const duplicate = this.#store.add(key, item, true) === 'duplicate';
    const push = (): PushResult => (duplicate ? this.record('duplicate') : this.#push(key, item));
    return this.pushWhenRoom(this.#putKey(key), !duplicate, push, options);
  }

  /** Is the key held? */
  has(key: K): boolean {
    return this.#store.has(key);
  }

  /** Puts one hold on a key, which only `release` ends, and withdraws an unused `allowOnce`. */
  block(key: K): void {
    this.#store.block(key);
    this.admit(this.#putKey(key));
  }

  /** Lets the next push of a held key through. Returns false, and does nothing, if it is not held. */
  allowOnce(key: K): boolean {
    return this.#store.allowOnce(key);
  }

  /**
   * Ends one hold: a block if there is one, or else that of the oldest push. A waiting item stays
   * where it is. Returns false if the key is not held.
   */
  release(key: K): boolean {
    if (this.#store.release(key)) return true;
    if (this.#isHeldItem(key)) {
      warnOnce(
        'KEYQ_RELEASE_ITEM',
        'UniQueue.release takes a key, not an item. Use process(item, work)',
      );
    }
    return false;
  }

  /**
   * Runs `work` on an item that was taken, with its key held, and then releases the key, also if
   * the work throws. Settles as the work does. A hold with `{ after }` still runs its own course.
   */
  async process<R>(item: T, work: (item: T) => R | PromiseLike<R>): Promise<R> {
    const key = stableKey(this.#key(item));
    this.#store.beginWork(key);
    try {
      this.admit(this.#putKey(key));
      requireOption('process', 'work', work, aFunction);
      return await work(item);
    } finally {
      this.#store.endWork(key);
    }
  }

  override close(): void {
    super.close();
    this.#store.close();
  }

  /** Where `K` is `unknown`, the compiler lets an item pass for a key. */
  #isHeldItem(value: unknown): boolean {
    try {
      return typeof value === 'object' && this.has(this.#key(value as T));
    } catch {
      return false;
    }
  }

  #push(key: K, item: T): PushResult {
    return this.record(this.isClosed ? 'closed' : this.#store.add(key, item, this.isFull));
  }

  /** To a waiting put, `undefined` means no key. Here it is a key like any other. */
  #putKey(key: K): unknown {
    return key === undefined ? this.#store : key;
  }
}
