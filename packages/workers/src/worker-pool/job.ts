import type { Lease } from '@keyq/work-queue';

/**
 * One run of one key. Declared as a class, since only so does the compiler know that `{ ...job }`
 * lacks `signal`, which is a getter.
 */
export declare class Job<K, V> {
  readonly key: K;
  readonly value: V;
  /** Starts at 1. */
  readonly attempt: number;
  /** Aborts at the pool's `timeout`, at the deadline of `stop`, and if the lease is lost. */
  get signal(): AbortSignal;
}

/** A job whose signal is made on first use, since an `AbortController` costs more than a job. */
export class RunningJob<K, V> implements Job<K, V> {
  readonly key: K;
  readonly value: V;
  readonly attempt: number;
  readonly #lease: Pick<Lease<K, V>, 'signal'>;
  #controller: AbortController | undefined;
  #hasReadSignal = false;

  constructor(lease: Job<K, V>) {
    this.key = lease.key;
    this.value = lease.value;
    this.attempt = lease.attempt;
    this.#lease = lease;
  }

  get signal(): AbortSignal {
    if (!this.#hasReadSignal) {
      this.#hasReadSignal = true;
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
    return this.#hasReadSignal;
  }

  /** For a handler whose work is over however it ended, and must not be put back. */
  forgetSignalRead(): void {
    this.#hasReadSignal = false;
  }

  abort(reason: unknown): void {
    this.#controller ??= new AbortController();
    this.#controller.abort(reason);
  }
}
