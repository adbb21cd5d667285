/** What a push did. With `'duplicate'`, `'full'` and `'closed'`, the queue is unchanged. */
export type PushResult = 'added' | 'replaced' | 'merged' | 'duplicate' | 'full' | 'closed';

/** Ways to end a wait early. A wait that ends early changes nothing. */
export interface WaitOptions {
  /** Rejects the wait with `signal.reason`, also if it was aborted before the call. */
  signal?: AbortSignal | undefined;
  /** Rejects the wait with `TimeoutError` after this many milliseconds. */
  timeout?: number | undefined;
}

export interface BatchOptions {
  /** The most items in one batch. Default: no limit. */
  max?: number | undefined;
  /** The least time between batches, in milliseconds. Not applied once the queue is closed. */
  interval?: number | undefined;
  /** Ends the loop by throwing `signal.reason`. */
  signal?: AbortSignal | undefined;
}

/** Totals since the queue was created. `pushed` is `added + conflated + rejected`. */
export interface QueueStats {
  readonly pushed: number;
  readonly added: number;
  /** Pushes that met their key: `'replaced'`, `'merged'` or `'duplicate'`. */
  readonly conflated: number;
  /** Pushes that were refused as `'full'` or `'closed'`. */
  readonly rejected: number;
  /** Items discarded to make room. */
  readonly dropped: number;
  /** Items that reached a consumer, or were handed back by `shutdown`. */
  readonly taken: number;
  readonly peakSize: number;
}

/**
 * The consuming side of every in-memory queue. Any number of consumers may wait, and are served
 * in order, never during a push. Leaving a `for await` ends that consumer only.
 */
export interface Queue<T> extends AsyncIterable<T> {
  readonly size: number;
  readonly isEmpty: boolean;
  readonly isFull: boolean;
  readonly isClosed: boolean;
  /** A snapshot of the counters. */
  readonly stats: QueueStats;
  /** Resolves at `close()`, `fail()` or `shutdown()`, even if items remain. Never rejects. */
  readonly done: Promise<void>;
  /** The oldest item, which stays queued. */
  peek(): T | undefined;
  /** Takes the oldest item, without waiting. */
  shift(): T | undefined;
  /** Takes up to `max` items, oldest first, without waiting. */
  drain(max?: number): T[];
  /** Discards every waiting item. */
  clear(): void;
  /**
   * Waits for the oldest item. On abort or timeout it takes nothing. Rejects with `ClosedError`
   * once the queue is closed and empty, or with the error given to `fail`.
   */
  take(options?: WaitOptions): Promise<T>;
  /**
   * Waits until an item waits (true) or the queue is closed and empty (false), and takes nothing.
   * Another consumer may still get to the item first. Rejects on abort or timeout, and in place
   * of false with the error given to `fail`.
   */
  ready(options?: WaitOptions): Promise<boolean>;
  /**
   * Yields non-empty arrays, each drawn when it is delivered, until the queue is closed and empty.
   * On abort it throws and takes nothing.
   */
  batches(options?: BatchOptions): AsyncIterable<T[]>;
  /** Refuses pushes and rejects waiting puts. Consumers get the rest, then their loops end. */
  close(): void;
  /**
   * Closes with an error. Consumers get the rest, and then `take`, `ready`, `select` and every loop
   * throw it. Does nothing to a closed queue. Every queue of keyq has this method.
   */
  fail?(error: unknown): void;
  /** Closes, and hands back what was waiting. */
  shutdown(): T[];
  /** Closes. Present where the runtime has `Symbol.dispose`. */
  [Symbol.dispose](): void;
}
