import type { RepeatOptions } from '@keyq/work-queue';
import type { PoolJob } from '@keyq/workers';
import type { KeyRecord } from './key-record.ts';

/**
 * One run of one key. Declared as a class, since only so does the compiler know that `{ ...job }`
 * lacks the getters.
 */
export declare class ControllerJob<K, T> {
  readonly key: K;
  /** The newest state when the run starts, or `undefined` if the source has no such key. */
  readonly value: T | undefined;
  /** Only if the key is gone: the last state that the controller saw, if it saw any. */
  readonly last: T | undefined;
  /** One more than the failures since the key last succeeded. */
  readonly attempt: number;
  /** Aborts at the controller's `timeout`, and at the deadline of `stop`. */
  get signal(): AbortSignal;
  /** If the handler returns, the key runs again `delay` after that, or sooner if it changes. */
  get repeat(): (options?: RepeatOptions) => void;
}

export class RunningJob<K, T> implements ControllerJob<K, T> {
  readonly key: K;
  readonly value: T | undefined;
  readonly last: T | undefined;
  readonly attempt: number;
  readonly #job: PoolJob<K, KeyRecord<K, T>>;
  #repeats = false;

  constructor(job: PoolJob<K, KeyRecord<K, T>>) {
    const { state, isGone } = job.value;
    this.key = job.key;
    this.value = isGone ? undefined : state;
    this.last = isGone ? state : undefined;
    this.attempt = job.attempt;
    this.#job = job;
  }

  /** Keeps Vue from wrapping it. A `Symbol.toStringTag` would make it unequal to a plain object. */
  get __v_skip(): boolean {
    return true;
  }

  get signal(): AbortSignal {
    return this.#job.signal;
  }

  get repeat(): (options?: RepeatOptions) => void {
    return (options) => {
      this.#job.repeat(options);
      this.#repeats = true;
    };
  }

  /** Has the handler called `repeat`? */
  get repeats(): boolean {
    return this.#repeats;
  }
}
