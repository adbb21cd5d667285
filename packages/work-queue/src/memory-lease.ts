import type { Lease } from './contract.ts';
import { type Entry, ownKey } from './entry.ts';

export type Ending = 'ack' | 'fail' | 'release';

/** How a lease reaches its queue. */
export interface LeaseOwner<K, V> {
  /** Throws if the queue may not change now. */
  check(): void;
  end(entry: Entry<K, V>, ending: Ending, error?: unknown): void;
}

/** A lease of the in-memory queue. It answers at once, and is never lost. */
export interface SyncLease<K, V> extends Lease<K, V> {
  ack(): boolean;
  fail(error?: unknown): boolean;
  release(): boolean;
}

export class MemoryLease<K, V> implements SyncLease<K, V> {
  readonly key: K;
  readonly value: V;
  readonly attempt: number;
  readonly #owner: LeaseOwner<K, V>;
  /** `undefined` once the lease has ended. */
  #entry: Entry<K, V> | undefined;
  #signal: AbortSignal | undefined;

  constructor(entry: Entry<K, V>, owner: LeaseOwner<K, V>) {
    this.key = ownKey(entry.key);
    this.value = entry.value;
    this.attempt = entry.failures + 1;
    this.#entry = entry;
    this.#owner = owner;
  }

  /** Made on first use, since it costs more than a job. A shared one would collect listeners. */
  get signal(): AbortSignal {
    this.#signal ??= new AbortController().signal;
    return this.#signal;
  }

  ack(): boolean {
    return this.#end('ack', undefined);
  }

  fail(error?: unknown): boolean {
    return this.#end('fail', error);
  }

  release(): boolean {
    return this.#end('release', undefined);
  }

  #end(ending: Ending, error: unknown): boolean {
    const entry = this.#entry;
    if (entry === undefined) return false;
    this.#owner.check();
    this.#entry = undefined;
    this.#owner.end(entry, ending, error);
    return true;
  }
}
