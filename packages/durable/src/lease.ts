import { CancelledError, type Lease, type RepeatOptions } from '@keyq/work-queue';
import { LeaseLostError } from './errors.ts';
import { keyOf } from './ids.ts';
import type { Claim, TakenEntry } from './store.ts';
import type { TransactionOptions } from './store-router.ts';

/** A lease of a durable queue. If ending it rejects, it is renewed no more, but you may try again. */
export interface DurableLease<V> extends Lease<string, V> {
  readonly isCancelled: boolean;
  ack(options?: TransactionOptions): Promise<boolean>;
  fail(error?: unknown, options?: TransactionOptions): Promise<boolean>;
  release(options?: TransactionOptions): Promise<boolean>;
  repeat(options?: RepeatOptions & TransactionOptions): Promise<boolean>;
}

export type EndLease<V> = (
  lease: HeldLease<V>,
  kind: 'ack' | 'fail' | 'release' | 'repeat',
  options: (RepeatOptions & TransactionOptions) | undefined,
  reason?: unknown,
) => Promise<boolean>;

export class HeldLease<V> implements DurableLease<V>, Claim {
  readonly key: string;
  readonly value: V;
  readonly attempt: number;
  readonly id: string;
  readonly token: string;
  /** On this process's clock. The store's own expiry is no earlier. */
  safeUntil: number;
  /** Has a renewal been asked for and not granted? */
  renewalPending = false;
  /** Is an ending on its way to the store? */
  isEnding = false;
  isCancelled = false;
  /** Is the outcome of the last try at ending it unknown, as after an error? */
  mayEndAgain = false;
  /** Has it been ended in a caller's transaction, which may have been committed? */
  mayHaveEnded = false;
  readonly #end: EndLease<V>;
  #controller: AbortController | undefined;

  constructor(entry: TakenEntry, value: V, token: string, safeUntil: number, end: EndLease<V>) {
    this.key = keyOf(entry.id)!;
    this.value = value;
    this.attempt = entry.attempt;
    this.id = entry.id;
    this.token = token;
    this.safeUntil = safeUntil;
    this.#end = end;
  }

  /** Made on first use, since it costs more than a job. */
  get signal(): AbortSignal {
    this.#controller ??= new AbortController();
    return this.#controller.signal;
  }

  /** Keeps Vue from wrapping it. A `Symbol.toStringTag` would also change what it is equal to in tests. */
  get __v_skip(): boolean {
    return true;
  }

  ack(options?: TransactionOptions): Promise<boolean> {
    return this.#end(this, 'ack', options);
  }

  fail(error?: unknown, options?: TransactionOptions): Promise<boolean> {
    return this.#end(this, 'fail', options, error);
  }

  release(options?: TransactionOptions): Promise<boolean> {
    return this.#end(this, 'release', options);
  }

  repeat(options?: RepeatOptions & TransactionOptions): Promise<boolean> {
    return this.#end(this, 'repeat', options);
  }

  cancel(): void {
    if (this.isCancelled) return;
    this.isCancelled = true;
    this.#controller ??= new AbortController();
    this.#controller.abort(new CancelledError());
  }

  lose(why: string, cause?: unknown): void {
    this.#controller ??= new AbortController();
    const options = cause === undefined ? undefined : { cause };
    this.#controller.abort(new LeaseLostError(`The lease was lost: ${why}`, options));
  }
}
