// Sleeping until another thread changes something. One word counts wake-ups, and is odd while a
// thread may be asleep, so that `signal` costs one load when nobody is.
//
//   sleeper: make the word odd; attempt; sleep if the word still has that value
//   waker:   change the state;  load the word; if it is odd, advance it and notify
//
// No wake-up is lost. All these operations are atomic, and so fall in one order on every CPU. If the
// change precedes the attempt, the attempt sees it. Otherwise the load follows the marking, so this
// waker, or an earlier one, advances the word and then notifies. `Atomics.wait` compares and falls
// asleep in one step: it either sees the advance or gets the notice.
//
// Everybody is notified, and attempts again. So a wait that is cancelled cannot swallow a wake-up
// meant for another, and a needless wake-up is harmless.
//
// A sleeper also attempts again at intervals. A waker may be terminated before it has notified, and
// some attempts depend on the time. Other threads know nothing of a test's fake timers, so all of
// this runs on real time.
import { type Clock, TimeoutError, type WaitOptions } from '@keyq/async';
import {
  aClock,
  aDuration,
  anObject,
  checkOption,
  type OnQueued,
  realNow,
  setRealTimer,
  WaitList,
} from '@keyq/async/internal';

export interface ClockOptions {
  /** Times the `timeout` of this object's promises. Blocking waits always take real time. */
  clock?: Clock | undefined;
}

/** A blocked thread runs no code that could abort a signal, so there is only a timeout. */
export interface BlockOptions {
  /** Throws `TimeoutError` after this many milliseconds. */
  timeout?: number | undefined;
}

/** Does what is waited for and returns true, or returns false. Never throws. */
type Attempt = () => boolean;

type WaitAsync = (
  words: Int32Array,
  index: number,
  value: number,
) => { value: string | Promise<string> };

/** In milliseconds, for a browser that has no `Atomics.waitAsync`. */
const POLL_INTERVAL = 4;
/** The longest sleep between two attempts, in milliseconds. */
const RECHECK_INTERVAL = 250;

export function checkClockOptions(action: string, options: ClockOptions): void {
  checkOption(action, 'options', options, anObject);
  checkOption(action, 'clock', options.clock, aClock);
}

/** One thread's view of a word on which threads sleep. */
export class Condition {
  readonly #words: Int32Array;
  readonly #index: number;
  readonly #waits: WaitList;
  /** For each wait in `#waits`, a function that attempts it, and serves it on success. */
  readonly #retries = new Set<() => void>();
  /** A `waitAsync` has yet to report. All waits share it, so that they cannot pile up. */
  #asleep = false;
  #cancelTimer: (() => void) | undefined;

  constructor(words: Int32Array, index: number, clock: Clock | undefined) {
    this.#words = words;
    this.#index = index;
    this.#waits = new WaitList(clock);
  }

  /** Wakes every thread. Call it after the atomic operation that may let an attempt succeed. */
  signal(): void {
    const seen = Atomics.load(this.#words, this.#index);
    if ((seen & 1) === 0) return;
    Atomics.compareExchange(this.#words, this.#index, seen, seen + 1);
    Atomics.notify(this.#words, this.#index);
  }

  /**
   * Resolves with `read()` in the step in which `attempt` succeeds, so a cancelled wait has had no
   * effect. `onStart` runs before the first attempt, and what it returns runs as the wait ends.
   */
  wait<T = void>(
    attempt: Attempt,
    options: WaitOptions | undefined,
    { read, onStart }: { read?: () => Promise<T>; onStart?: () => () => void } = {},
  ): Promise<T> {
    let attemptFirst: (() => void) | undefined;
    const onQueued: OnQueued = (serve) => {
      const signal = options?.signal;
      const onEnd = onStart?.();
      const retry = (): void => {
        // A signal is aborted a moment before its listeners hear of it.
        if (signal?.aborted || attempt()) serve();
      };
      attemptFirst = retry;
      this.#retries.add(retry);
      return () => {
        this.#retries.delete(retry);
        onEnd?.();
        if (this.#retries.size === 0) this.#stop();
      };
    };
    // Every wait queues, so that nothing is attempted until its options have been accepted.
    const promise = this.#waits.wait(() => read?.() as Promise<T>, options, false, onQueued);
    attemptFirst?.();
    this.#sleep();
    return promise;
  }

  /** Blocks the thread until `attempt` succeeds. */
  block(attempt: Attempt, options: BlockOptions | undefined): void {
    checkOption('wait', 'options', options, anObject);
    const { timeout = Infinity } = options ?? {};
    if (timeout !== Infinity) checkOption('wait', 'timeout', timeout, aDuration);
    if (attempt()) return;
    const deadline = realNow() + timeout;
    for (let seen = this.#mark(); !attempt(); seen = this.#mark()) {
      const left = deadline - realNow();
      if (left <= 0) throw new TimeoutError(timeout);
      Atomics.wait(this.#words, this.#index, seen, Math.min(left, RECHECK_INTERVAL));
    }
  }

  #mark(): number {
    return Atomics.or(this.#words, this.#index, 1) | 1;
  }

  #sleep(): void {
    if (this.#retries.size === 0) return;
    const { waitAsync } = Atomics as { waitAsync?: WaitAsync };
    if (!this.#asleep) {
      const seen = this.#mark();
      for (const retry of this.#retries) retry();
      if (this.#retries.size === 0) return;
      if (waitAsync) {
        this.#asleep = true;
        Promise.resolve(waitAsync(this.#words, this.#index, seen).value).then(() => {
          this.#asleep = false;
          this.#sleep();
        });
      }
    }
    // Node exits in spite of a pending `waitAsync`, but not of a timer.
    if (this.#cancelTimer) return;
    const interval = waitAsync ? RECHECK_INTERVAL : POLL_INTERVAL;
    this.#cancelTimer = setRealTimer(() => this.#recheck(), interval);
  }

  #recheck(): void {
    this.#cancelTimer = undefined;
    if (this.#asleep) {
      this.#mark();
      for (const retry of this.#retries) retry();
    }
    this.#sleep();
  }

  /** Only a notice ends a `waitAsync`, which until then would keep this object and its memory. */
  #stop(): void {
    this.#cancelTimer?.();
    this.#cancelTimer = undefined;
    if (this.#asleep) Atomics.notify(this.#words, this.#index);
  }
}
