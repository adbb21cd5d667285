import { ClosedError, type WaitOptions } from '@keyq/async';
import {
  defineSyncDelay,
  explainSyncTimeout,
  type SyncDelay,
  WaitList,
} from '@keyq/async/internal';
import type { View, Watchable, WatchOptions } from '@keyq/conflating-queue';
import { isSameData, StateTable } from '@keyq/conflating-queue/internal';
import { toError } from '@keyq/work-queue/internal';
import { checkInformerOptions, type InformerOptions } from './options.ts';
import { Reflector } from './reflector.ts';

/**
 * Keeps the current state of a source that can be listed, and perhaps watched, from when it is
 * constructed until it is closed. States are shared with every reader: do not change them.
 */
export class Informer<T, K = unknown, C = unknown> implements Watchable<K, T> {
  readonly #table: StateTable<K, T>;
  readonly #reflector: { readonly lastError: unknown; stop(): void };
  readonly #untilSynced: WaitList;

  constructor(options: InformerOptions<T, K, C>) {
    const retry = checkInformerOptions(options);
    const { equals = isSameData, clock } = options;
    const table = new StateTable<K, T>({ owner: 'an Informer', equals, clock, synced: false });
    const reflector = new Reflector(options, retry, table);
    this.#table = table;
    this.#reflector = reflector;
    this.#untilSynced = new WaitList(clock);
    defineSyncDelay(this, () => this.#syncDelay());
    reflector.run(() => {
      table.markSynced();
      this.#untilSynced.serveAll();
    });
  }

  get [Symbol.toStringTag](): string {
    return 'Informer';
  }

  get size(): number {
    return this.#table.size;
  }

  /** Has the first list arrived? It stays true while the source is out of reach. */
  get isSynced(): boolean {
    return this.#table.isSynced;
  }

  get isClosed(): boolean {
    return this.#table.isClosed;
  }

  has(key: K): boolean {
    return this.#table.has(key);
  }

  get(key: K): T | undefined {
    return this.#table.get(key);
  }

  keys(): IterableIterator<K> {
    return this.#table.keys();
  }

  values(): IterableIterator<T> {
    return this.#table.values();
  }

  entries(): IterableIterator<[K, T]> {
    return this.#table.entries();
  }

  /** A queue of changes, which gets `synced` only after the first list. Close it to leave. */
  watch(options?: WatchOptions<K, T>): View<K, T> {
    return this.#table.watch(options);
  }

  /**
   * Waits for the first list. Rejects on abort or timeout, and with `ClosedError` if closed first.
   * A `TimeoutError` names the error of the last list that failed, and has it as `cause`.
   */
  whenSynced(options?: WaitOptions): Promise<void> {
    const read = (): void => {
      if (!this.isSynced) throw new ClosedError('The informer closed before its first list');
    };
    const wait = this.#untilSynced.wait(read, options, this.isSynced || this.isClosed);
    return explainSyncTimeout(wait, options, 'the informer', () => this.#syncDelay());
  }

  /** Aborts the list or watch in progress, and closes every view. The states stay as they are. */
  close(): void {
    this.#table.close();
    this.#reflector.stop();
    this.#untilSynced.serveAll();
  }

  [Symbol.dispose](): void {
    this.close();
  }

  #syncDelay(): SyncDelay {
    const cause = this.#reflector.lastError;
    if (cause === undefined) return { reason: 'The first list has not arrived' };
    const error = toError(cause);
    // `fetch` says only "fetch failed", and keeps the reason in its own cause.
    const detail = error.cause instanceof Error ? ` (${error.cause.message})` : '';
    return { reason: `The last list failed: ${error.message}${detail}`, cause };
  }
}
