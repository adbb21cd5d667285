import type { PushResult, WaitOptions } from '@keyq/async';

/** An answer that a backend gives at once if it can. Await it to work with every backend. */
export type Awaitable<T> = T | Promise<T>;

export interface PushOptions {
  /**
   * Milliseconds until the entry may be taken: at once if negative. Takes the place of the queue's
   * `debounce`.
   */
  delay?: number | undefined;
  /** Higher goes first. Any finite number. Default: 0. */
  priority?: number | undefined;
}

export interface PutOptions extends PushOptions, WaitOptions {}

export interface IdleOptions extends WaitOptions {
  /** With `false`, entries that are not yet due are ignored. Default: `true`. */
  delayed?: boolean | undefined;
}

export interface RepeatOptions {
  /** Milliseconds from the end of this run until the next: at once if negative. Default: 0. */
  delay?: number | undefined;
}

/** The arguments of one push. */
export interface WorkItem<K, V> extends PushOptions {
  key?: K | undefined;
  value: V;
}

/**
 * The sole right to work on a key. Each of the ways to end it returns false, and changes
 * nothing, if it has already ended. A value put back is the older side of any pushed meanwhile.
 */
export interface Lease<K, V> {
  /** `undefined` for a plain job: include that in `K` if you push any and read their keys. */
  readonly key: K;
  readonly value: V;
  /** One more than the failures since the key was last acknowledged. */
  readonly attempt: number;
  /** Aborts when the run is cancelled or the lease is lost, and not when its own holder ends it. */
  readonly signal: AbortSignal;
  /** Has the holder heard of a `cancel`? However a cancelled run ends, that only frees its key. */
  readonly isCancelled?: boolean;
  /** The work is done. */
  ack(): Awaitable<boolean>;
  /**
   * Retries after a backoff. Moves the entry to `failed()` instead if that was its last attempt, or
   * if `error` is a `PermanentError`.
   */
  fail(error?: unknown): Awaitable<boolean>;
  /** Puts the entry at the back of the line at once, without counting an attempt. */
  release(): Awaitable<boolean>;
  /** The work is done, and the key runs again after `delay`, at attempt 1. A push may be sooner. */
  repeat?(options?: RepeatOptions): Awaitable<boolean>;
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

/** Picks the failed entries of one key. */
export interface FailedFilter<K> {
  key: K;
}

export type EntryState = keyof WorkCounts;

export interface EntriesOptions {
  state: EntryState;
  /** The most entries in the page. Default: 100. */
  limit?: number | undefined;
  /** The `next` of the page before. */
  after?: string | undefined;
}

export interface EntryInfo<K, V> {
  readonly key: K;
  /** Of an active entry, the value that is running. */
  readonly value: V;
  /** The number of the run in progress, or of the next. Of a failed entry, that of its last. */
  readonly attempt: number;
  readonly priority: number;
  /** Milliseconds until a delayed entry is due. 0 in every other state. */
  readonly dueIn: number;
  /** The last failure, unless the key has succeeded since. */
  readonly error: Error | undefined;
}

export interface EntryPage<K, V> {
  readonly entries: EntryInfo<K, V>[];
  /** Pass it as `after` for the next page. Only `undefined` means the end: a short page does not. */
  readonly next: string | undefined;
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
  /**
   * As `delete`, and also aborts the key's run, which is then neither retried nor repeated. The key
   * stays held until that lease ends. False if the key is not waiting, delayed or active.
   */
  cancel?(key: K): Awaitable<boolean>;
  /** As `delete` for every entry, and says how many. Leases and failed entries stay. */
  clear(): Awaitable<number>;
  counts(): Awaitable<WorkCounts>;
  /**
   * One page of the entries in a state. An entry that does not change between the first page and
   * the last is listed exactly once. Failed entries come oldest first. A backend that has this
   * method also heeds `delayed` in `idle`, and `key` in `retryFailed` and `clearFailed`.
   */
  entries?(options: EntriesOptions): Awaitable<EntryPage<K, V | undefined>>;
  /** Resolves when nothing is waiting, delayed or active. Rejects on abort or timeout. */
  idle(options?: IdleOptions): Promise<void>;
  /**
   * Up to `max` entries that ran out of attempts, oldest failure first. A key may be there more
   * than once. A stored value that cannot be decoded shows as `undefined`.
   */
  failed(max?: number): Awaitable<FailedEntry<K, V | undefined>[]>;
  /**
   * Queues every failed entry afresh, or those of one key, as the older side of the key's queued
   * value, and says how many. Capacity does not refuse them.
   */
  retryFailed(filter?: FailedFilter<K>): Awaitable<number>;
  /** Discards every failed entry, or those of one key, and says how many. */
  clearFailed(filter?: FailedFilter<K>): Awaitable<number>;
  /**
   * Tells `listener` how many milliseconds each entry that this handle takes had been due, until
   * the returned function is called. Entries that were already waiting may go unreported.
   */
  watchWaits(listener: (waited: number) => void): () => void;
  /** From now on a push is `'closed'`. May be called more than once. */
  close(): Awaitable<void>;
}
