import { OneTimeEvent } from '@keyq/async';
import {
  type Awaitable,
  ClosedError,
  type FailedEntry,
  type Lease,
  type PushOptions,
  type PushResult,
  type PutOptions,
  type WaitOptions,
  type WorkCounts,
  type WorkItem,
  type WorkQueueBackend,
  type WorkQueueStats,
} from '@keyq/work-queue';
import { counterOf } from './check.mjs';

/**
 * A user's backend and leases, with the required members of 0.1.0 and no others. It tries a value
 * twice, and has no delays, priorities or plain jobs.
 */
export class OwnBackend<V> implements WorkQueueBackend<string, V> {
  readonly #queued = new Map<string, { value: V; attempt: number }>();
  readonly #active = new Set<string>();
  readonly #failed: FailedEntry<string, V>[] = [];
  readonly #listeners = new Set<(waited: number) => void>();
  readonly #totals = { pushed: 0, added: 0, conflated: 0, rejected: 0, taken: 0, retried: 0 };
  #changed = new OneTimeEvent();
  #closed = false;

  get stats(): WorkQueueStats {
    return { ...this.#totals };
  }

  get isClosed(): boolean {
    return this.#closed;
  }

  push(key: string | undefined, value: V, _options?: PushOptions): PushResult {
    if (key === undefined) throw new TypeError('This backend needs a key');
    const result = this.#closed ? 'closed' : this.#queued.has(key) ? 'replaced' : 'added';
    if (result !== 'closed') this.#queued.set(key, { value, attempt: 1 });
    this.#totals.pushed++;
    this.#totals[counterOf(result)]++;
    this.#notify();
    return result;
  }

  pushAll(items: Iterable<WorkItem<string, V>>): Awaitable<PushResult[]> {
    return [...items].map(({ key, value, delay, priority }) =>
      this.push(key, value, { delay, priority }),
    );
  }

  async put(key: string | undefined, value: V, options?: PutOptions): Promise<PushResult> {
    if (this.#closed) throw new ClosedError();
    return this.push(key, value, options);
  }

  async take(options?: WaitOptions): Promise<Lease<string, V>> {
    return (await this.takeBatch(1, options))[0]!;
  }

  async takeBatch(max: number, options?: WaitOptions): Promise<Lease<string, V>[]> {
    options?.signal?.throwIfAborted();
    while (this.#waiting().length === 0) {
      if (this.#closed && this.#active.size === 0) throw new ClosedError();
      await this.#changed.wait(options);
    }
    const keys = this.#waiting().slice(0, max);
    return keys.map((key) => this.#lease(key));
  }

  has(key: string): boolean {
    return this.#queued.has(key) || this.#active.has(key);
  }

  delete(key: string): boolean {
    this.#notify();
    return this.#queued.delete(key);
  }

  clear(): number {
    return [...this.#queued.keys()].filter((key) => this.delete(key)).length;
  }

  async counts(): Promise<WorkCounts> {
    const waiting = this.#waiting().length;
    return { waiting, delayed: 0, active: this.#active.size, failed: this.#failed.length };
  }

  async idle(options?: WaitOptions): Promise<void> {
    while (this.#queued.size + this.#active.size > 0) await this.#changed.wait(options);
  }

  failed(max?: number): FailedEntry<string, V>[] {
    return this.#failed.slice(0, max);
  }

  retryFailed(): number {
    for (const { key, value } of this.#failed) this.#putBack(key, value, 1);
    return this.clearFailed();
  }

  clearFailed(): number {
    return this.#failed.splice(0).length;
  }

  watchWaits(listener: (waited: number) => void): () => void {
    this.#listeners.add(listener);
    return () => void this.#listeners.delete(listener);
  }

  close(): void {
    this.#closed = true;
    this.#notify();
  }

  #waiting(): string[] {
    return [...this.#queued.keys()].filter((key) => !this.#active.has(key));
  }

  #notify(): void {
    this.#changed.fire();
    this.#changed = new OneTimeEvent();
  }

  #putBack(key: string, value: V, attempt: number): void {
    if (!this.#queued.has(key)) this.#queued.set(key, { value, attempt });
    this.#notify();
  }

  #lease(key: string): Lease<string, V> {
    const { value, attempt } = this.#queued.get(key)!;
    this.#queued.delete(key);
    this.#active.add(key);
    this.#totals.taken++;
    for (const listener of this.#listeners) listener(0);

    let ended = false;
    const end = (then?: () => void): boolean => {
      if (ended) return false;
      ended = true;
      this.#active.delete(key);
      then?.();
      this.#notify();
      return true;
    };
    const retry = (reason: unknown): void => {
      if (attempt < 2) {
        this.#totals.retried++;
        this.#putBack(key, value, attempt + 1);
      } else {
        const error = reason instanceof Error ? reason : new Error(String(reason));
        this.#failed.push({ key, value, error, attempts: attempt });
      }
    };
    return {
      key,
      value,
      attempt,
      signal: new AbortController().signal,
      ack: async () => end(),
      fail: async (error?: unknown) => end(() => retry(error)),
      release: () => end(() => this.#putBack(key, value, attempt)),
    };
  }
}
