import type { PushResult, WaitOptions } from '@keyq/async';

/** An answer that a backend gives at once if it can. Await it to work with every backend. */
export type Awaitable<T> = T | Promise<T>;

export interface PushOptions {
  /** Milliseconds until the entry may be taken. Takes the place of the queue's `debounce`. */
  delay?: number | undefined;
  /** Higher goes first. Any finite number. Default: 0. */
  priority?: number | undefined;
}

export interface PutOptions extends PushOptions, WaitOptions {}

/** The arguments of one push. */
export interface WorkItem<K, V> extends PushOptions {
  key?: K | undefined;
  value: V;
}

/**
 * The sole right to work on a key. Each of the three ways to end it returns false, and changes
 * nothing, if it has already ended. A value put back is the older side of any pushed meanwhile.
 */
export interface Lease<K, V> {
  /** `undefined` for a plain job: include that in `K` if you push any and read their keys. */
  readonly key: K;
  readonly value: V;
  /** One more than the failures since the key was last acknowledged. */
  readonly attempt: number;
  /** Aborts when the lease is lost to another holder, and not when its own holder ends it. */
  readonly signal: AbortSignal;
  /** The work is done. */
  ack(): Awaitable<boolean>;
  /** Retries after a backoff, or moves the entry to `failed()` if that was its last attempt. */
  fail(error?: unknown): Awaitable<boolean>;
  /** Puts the entry at the back of the line at once, without counting an attempt. */
  release(): Awaitable<boolean>;
}

/** Each entry is counted once: a key that was pushed during its run is only `active`. */
export interface WorkCounts {
  readonly waiting: number;
  readonly delayed: number;
  readonly active: number;
  readonly failed: number;
}

export interface FailedEntry<K, V> {
  readonly key: K;
  readonly value: V;
  /** The last failure. Every backend keeps its `name`, `message`, `stack` and `code`. */
  readonly error: Error;
  readonly attempts: number;
}

/** Totals of what one handle has done. `pushed` is `added + conflated + rejected`. */
export interface WorkQueueStats {
  readonly pushed: number;
  readonly added: number;
  /** Pushes that were `'replaced'`, `'merged'` or `'duplicate'`. */
  readonly conflated: number;
  /** Pushes that were `'full'` or `'closed'`. */
  readonly rejected: number;
  /** Leases handed out. */
  readonly taken: number;
  /** Failures after which the entry was queued for another attempt. */
  readonly retried: number;
}

/**
 * A work queue, wherever it is stored: one worker per key at a time, and a push during the run
 * causes exactly one more run. A method that is given bad arguments throws or rejects.
 */
export interface WorkQueueBackend<K, V> {
  readonly stats: WorkQueueStats;
  readonly isClosed: boolean;
  /**
   * Queues a value, or updates the queued one for its key, which keeps its place, the earlier due
   * time and the higher priority. Only a key that the queue lacks needs room. Key `undefined` never
   * conflates. The first push during a key's run is `'added'`.
   */
  push(key: K | undefined, value: V, options?: PushOptions): Awaitable<PushResult>;
  /** Pushes each item in turn. If any is malformed, none is pushed. */
  pushAll(items: Iterable<WorkItem<K, V>>): Awaitable<PushResult[]>;
  /**
   * As `push`, but waits for room. On abort or timeout it adds nothing. Rejects with `ClosedError`
   * if the queue closes first.
   */
  put(key: K | undefined, value: V, options?: PutOptions): Promise<PushResult>;
  /**
   * Waits for a lease: highest priority first, then first in. On abort or timeout it takes nothing.
   * Rejects with `ClosedError` once it is closed and will never have another.
   */
  take(options?: WaitOptions): Promise<Lease<K, V>>;
  /** As `take`, for between one and `max` leases. It does not wait to fill the batch. */
  takeBatch(max: number, options?: WaitOptions): Promise<Lease<K, V>[]>;
  /** A lease if one can be had without waiting. Only a backend that answers at once has this. */
  tryTake?(): Lease<K, V> | undefined;
  /** Is the key waiting, delayed or active? */
  has(key: K): Awaitable<boolean>;
  /** Discards the key's queued value, also one pushed during its run. False if there is none. */
  delete(key: K): Awaitable<boolean>;
  /** As `delete` for every entry, and says how many. Leases and failed entries stay. */
  clear(): Awaitable<number>;
  counts(): Awaitable<WorkCounts>;
  /** Resolves when nothing is waiting, delayed or active. Rejects on abort or timeout. */
  idle(options?: WaitOptions): Promise<void>;
  /**
   * Up to `max` entries that ran out of attempts, oldest failure first. A key may be there more
   * than once. A stored value that cannot be decoded shows as `undefined`.
   */
  failed(max?: number): Awaitable<FailedEntry<K, V | undefined>[]>;
  /**
   * Queues every failed entry afresh, as the older side of its key's queued value, and says how
   * many. Capacity does not refuse them.
   */
  retryFailed(): Awaitable<number>;
  /** Discards every failed entry, and says how many. */
  clearFailed(): Awaitable<number>;
  /**
   * Tells `listener` how many milliseconds each entry that this handle takes had been due, until
   * the returned function is called. Entries that were already waiting may go unreported.
   */
  watchWaits(listener: (waited: number) => void): () => void;
  /** From now on a push is `'closed'`. May be called more than once. */
  close(): Awaitable<void>;
}
