import { ownKey } from '@keyq/async/internal';
import { checkRepeat } from './arguments.ts';
import { Cancellation } from './cancellation.ts';
import type { Lease, RepeatOptions } from './contract.ts';
import { type Entry, failuresOf, rareFieldsOf } from './entry.ts';

export type Ending = 'ack' | 'fail' | 'release' | 'repeat';

/** How a lease reaches its queue. */
export interface LeaseOwner<K, V> {
  /** Throws if the queue may not change now. */
  check(): void;
  /** Ends a run that needs nothing but to be forgotten, as most do. It calls no user code. */
  tryAck(entry: Entry<K, V>): boolean;
  /** `detail` is the reason for a failure, or the delay of a repeat. */
  end(entry: Entry<K, V>, ending: Ending, detail: unknown): void;
}

/** A lease of the in-memory queue. It answers at once, and is never lost. */
export interface SyncLease<K, V> extends Lease<K, V> {
  readonly isCancelled: boolean;
  ack(): boolean;
  fail(error?: unknown): boolean;
  release(): boolean;
  /** On a closed queue it is the same as `ack`, so that the queue drains. */
  repeat(options?: RepeatOptions): boolean;
}

export class MemoryLease<K, V> implements SyncLease<K, V> {
  readonly key: K;
  readonly value: V;
  readonly attempt: number;
  readonly #owner: LeaseOwner<K, V>;
  /** `undefined` once the lease has ended. */
  #entry: Entry<K, V> | undefined;
  /** The run's, from when its signal is read or it ends. */
  #cancellation: Cancellation | undefined;

  constructor(entry: Entry<K, V>, owner: LeaseOwner<K, V>) {
    this.key = ownKey(entry.key);
    this.value = entry.value;
    this.attempt = failuresOf(entry) + 1;
    this.#entry = entry;
    this.#owner = owner;
  }

  /** Keeps Vue from wrapping it. A `Symbol.toStringTag` would make it unequal to a plain object. */
  get __v_skip(): boolean {
    return true;
  }

  get isCancelled(): boolean {
    return (this.#cancellation ?? this.#entry?.rare?.cancellation)?.isCancelled === true;
  }

  get signal(): AbortSignal {
    const rare = this.#entry && rareFieldsOf(this.#entry);
    this.#cancellation ??= rare?.cancellation ?? new Cancellation();
    if (rare) rare.cancellation = this.#cancellation;
    return this.#cancellation.signal;
  }

  ack(): boolean {
    const entry = this.#entry;
    if (entry === undefined || this.#owner.tryAck(entry) === false)
      return this.#end('ack', undefined);
    this.#entry = undefined;
    return true;
  }

  fail(error?: unknown): boolean {
    return this.#end('fail', error);
  }

  release(): boolean {
    return this.#end('release', undefined);
  }

  repeat(options?: RepeatOptions): boolean {
    return this.#end('repeat', checkRepeat(options));
  }

  #end(ending: Ending, detail: unknown): boolean {
    const entry = this.#entry;
    if (entry === undefined) return false;
    this.#owner.check();
    this.#entry = undefined;
    if (entry.rare !== undefined) this.#cancellation = entry.rare.cancellation;
    this.#owner.end(entry, ending, detail);
    return true;
  }
}
