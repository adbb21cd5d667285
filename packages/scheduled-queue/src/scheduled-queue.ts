import { BaseQueue, type Clock, ClosedError, type PushResult, type WaitOptions } from '@keyq/async';
import { type Rule, requireOption } from '@keyq/async/internal';
import { KeyedIndex, MAX_ENTRIES, stableKey } from '@keyq/keyed-index';
import { EntryStore, type ScheduledEntry } from './entry-store.ts';
import { stringify } from './stringify.ts';

export interface ScheduledQueueOptions {
  /** The most keys that may wait. Default, and at most: 2^24. */
  capacity?: number | undefined;
  clock?: Clock | undefined;
}

const anEntry: Rule<object> = [
  'object',
  '{ key, value } or [key, value]',
  (entry) => 'key' in entry || Array.isArray(entry),
];

/** A queue of fixed depth that keeps the newest value of each key, in order of first arrival. */
export class ScheduledQueue<K, V> extends BaseQueue<ScheduledEntry<K, V>> {
  readonly #index: KeyedIndex<K, V>;
  readonly #capacity: number;
  readonly #controller = new AbortController();

  constructor(options?: ScheduledQueueOptions) {
    const index = new KeyedIndex<K, V>();
    super('create ScheduledQueue', new EntryStore(index), options, MAX_ENTRIES);
    this.#index = index;
    this.#capacity = Math.min(options?.capacity ?? Infinity, MAX_ENTRIES);
  }

  /** Aborts with a `ClosedError` at `close()` or `shutdown()`, to stop the work in hand. */
  get signal(): AbortSignal {
    return this.#controller.signal;
  }

  /** Adds a key, or replaces its waiting value in place, which works even when full. */
  push(key: K, value: V): PushResult {
    const index = this.#index;
    if (this.isClosed) return this.record('closed');
    if (this.isFull && !index.has(key)) return this.record('full');
    return this.record(index.set(key, value) ? 'added' : 'replaced');
  }

  /** Pushes each `{ key, value }` or `[key, value]` in turn, and returns the results. */
  pushAll(entries: Iterable<ScheduledEntry<K, V> | readonly [K, V]>): PushResult[] {
    const results: PushResult[] = [];
    for (const entry of entries) {
      requireOption('push', 'an entry', entry, anEntry);
      results.push('key' in entry ? this.push(entry.key, entry.value) : this.push(...entry));
    }
    return results;
  }

  /**
   * As `push`, but waits for room, first come first served. On abort or timeout it adds nothing.
   * Rejects with `ClosedError` if the queue closes first.
   */
  put(key: K, value: V, options?: WaitOptions): Promise<PushResult> {
    const kept = stableKey(key);
    // To a waiting put, `undefined` means no key. Here it is a key like any other.
    const putKey = key === undefined ? this.#index : kept;
    return this.pushWhenRoom(putKey, !this.has(key), () => this.push(kept, value), options);
  }

  /** Is the key waiting? */
  has(key: K): boolean {
    return this.#index.has(key);
  }

  /** The key's waiting value. */
  get(key: K): V | undefined {
    return this.#index.get(key);
  }

  /** Discards the key's waiting value. Returns false if there is none. */
  delete(key: K): boolean {
    const deleted = this.#index.delete(key);
    this.admit();
    return deleted;
  }

  /** JSON of `capacity`, `state` (`"open"` or `"closed"`) and the `entries` in order. O(n). */
  dump(): string {
    return stringify({
      capacity: this.#capacity,
      state: this.isClosed ? 'closed' : 'open',
      entries: this.#index.entries().map(([key, value]) => ({ key, value })),
    });
  }

  override close(): void {
    super.close();
    this.#controller.abort(new ClosedError());
  }
}
