import { type AsyncContext, captureContext, runInContext } from '@keyq/async/internal';
import type { Lease, RepeatOptions } from '@keyq/work-queue';
import { checkRepeat } from '@keyq/work-queue/internal';

/**
 * One run of one key. Declared as a class, since only so does the compiler know that `{ ...job }`
 * lacks `signal`, which is a getter. What a pool gives its handler is a `PoolJob`, with `repeat`.
 */
export declare class Job<K, V> {
  readonly key: K;
  readonly value: V;
  /** Starts at 1. */
  readonly attempt: number;
  /** Aborts at the pool's `timeout`, at the deadline of `stop`, on `cancel`, and on a lost lease. */
  get signal(): AbortSignal;
}

/** A job as a pool gives it to its handler. */
export declare class PoolJob<K, V> extends Job<K, V> {
  /**
   * If the handler returns, the key runs again `delay` after that, at attempt 1. A push may bring
   * that forward. The last call counts. It may be taken off the job, as in `({ repeat }) => …`.
   */
  get repeat(): (options?: RepeatOptions) => void;
}

/** What a job needs of its lease. */
type Source<K, V> = Pick<Lease<K, V>, 'key' | 'value' | 'attempt' | 'signal' | 'repeat'>;

/** A job whose signal is made on first use, since an `AbortController` costs more than a job. */
export class RunningJob<K, V> implements PoolJob<K, V> {
  readonly key: K;
  readonly value: V;
  readonly attempt: number;
  readonly #lease: Source<K, V>;
  #controller: AbortController | undefined;
  /** Set when the signal is first read. Its listeners run in that context, whoever aborts it. */
  #reader: { readonly context: AsyncContext | undefined } | undefined;
  /** The delay that `repeat` asked for, if any, or `null` once the handler has ended. */
  #repeatDelay: number | undefined | null;

  constructor(lease: Source<K, V>) {
    this.key = lease.key;
    this.value = lease.value;
    this.attempt = lease.attempt;
    this.#lease = lease;
  }

  /** Keeps Vue from wrapping it. A `Symbol.toStringTag` would make it unequal to a plain object. */
  get __v_skip(): boolean {
    return true;
  }

  get repeat(): (options?: RepeatOptions) => void {
    return (options) => {
      const delay = checkRepeat(options);
      if (typeof this.#lease.repeat !== 'function') {
        throw new TypeError("Cannot repeat: the leases of this pool's queue have no repeat method");
      }
      if (this.#repeatDelay === null) throw new Error('Cannot repeat: the handler has ended');
      this.#repeatDelay = delay;
    };
  }

  get signal(): AbortSignal {
    if (!this.#reader) {
      this.#reader = { context: captureContext() };
      const lost = this.#lease.signal;
      // A lease's signal is its own, so this listener goes when the lease does.
      if (lost.aborted) this.abort(lost.reason);
      else lost.addEventListener('abort', () => this.abort(lost.reason));
    }
    this.#controller ??= new AbortController();
    return this.#controller.signal;
  }

  /** A handler that never read the signal cannot have returned early because of it. */
  get hasReadSignal(): boolean {
    return this.#reader !== undefined;
  }

  /** For a handler whose work is over however it ended, and must not be put back. */
  forgetSignalRead(): void {
    this.#reader = undefined;
  }

  abort(reason: unknown): void {
    this.#controller ??= new AbortController();
    runInContext(this.#reader?.context, () => this.#controller!.abort(reason));
  }

  /** As `end`, unless the handler asked for a repeat: then it returns false, and does nothing. */
  tryEnd(): boolean {
    if (this.#repeatDelay !== undefined) return false;
    this.#repeatDelay = null;
    return true;
  }

  /** To call when the handler has ended. Returns the delay of the repeat that it asked for. */
  end(): number | undefined {
    const delay = this.#repeatDelay ?? undefined;
    this.#repeatDelay = null;
    return delay;
  }
}
