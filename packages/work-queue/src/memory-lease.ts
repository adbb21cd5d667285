import { type AsyncContext, captureContext, runInContext } from '@keyq/async/internal';
import { checkRepeat } from './arguments.ts';
import type { Lease, RepeatOptions } from './contract.ts';
import { type Entry, ownKey, type Run } from './entry.ts';
import { CancelledError } from './errors.ts';

export type Ending = 'ack' | 'fail' | 'release' | 'repeat';

/** How a lease reaches its queue. */
export interface LeaseOwner<K, V> {
  /** Throws if the queue may not change now. */
  check(): void;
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

export class MemoryLease<K, V> implements SyncLease<K, V>, Run {
  readonly key: K;
  readonly value: V;
  readonly attempt: number;
  readonly #owner: LeaseOwner<K, V>;
  /** `undefined` once the lease has ended. */
  #entry: Entry<K, V> | undefined;
  #controller: AbortController | undefined;
  /** Where the signal was first read. Its listeners run there, and not in the canceller's context. */
  #context: AsyncContext | undefined;

  constructor(entry: Entry<K, V>, owner: LeaseOwner<K, V>) {
    this.key = ownKey(entry.key);
    this.value = entry.value;
    this.attempt = entry.failures + 1;
    this.#entry = entry;
    this.#owner = owner;
    entry.run = this;
  }

  /** Keeps Vue from wrapping it. A `Symbol.toStringTag` would make it unequal to a plain object. */
  get __v_skip(): boolean {
    return true;
  }

  get isCancelled(): boolean {
    return this.#controller?.signal.aborted === true;
  }

  /** Made on first use, since it costs more than a job. A shared one would collect listeners. */
  get signal(): AbortSignal {
    this.#context ??= captureContext();
    this.#controller ??= new AbortController();
    return this.#controller.signal;
  }

  markCancelled(): void {
    this.#controller ??= new AbortController();
    runInContext(this.#context, () => this.#controller!.abort(new CancelledError()));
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

  repeat(options?: RepeatOptions): boolean {
    return this.#end('repeat', checkRepeat(options));
  }

  #end(ending: Ending, detail: unknown): boolean {
    const entry = this.#entry;
    if (entry === undefined) return false;
    this.#owner.check();
    this.#entry = undefined;
    this.#owner.end(entry, ending, detail);
    return true;
  }
}
