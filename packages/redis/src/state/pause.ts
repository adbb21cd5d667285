import type { Clock } from '@keyq/async';
import { backoff } from '@keyq/work-queue/internal';

const RETRY = { attempts: Infinity, minDelay: 50, maxDelay: 1000, jitter: 0.2 };

/** The pause before another try, after this many have failed in a row. */
export function retryDelay(failures: number): number {
  return backoff(RETRY, failures)!;
}

/** Where one loop sleeps between its calls, so that others can cut the sleep short. */
export class Pause {
  readonly #clock: Clock;
  #resume: (() => void) | undefined;
  #isIdle = false;
  /** It outlives a `wake`, so that a loop which is woken often does not set a timer each time. */
  #timer: { readonly due: number; cancel(): void } | undefined;

  constructor(clock: Clock) {
    this.#clock = clock;
  }

  /** Is the loop waiting for work? */
  get isIdle(): boolean {
    return this.#isIdle;
  }

  /** Ends at `wake` or `end`, and no later than the time `due`. */
  idleUntil(due: number): Promise<void> {
    this.#isIdle = true;
    if (!this.#timer || this.#timer.due > due) this.#setTimer(due);
    return this.#resumption();
  }

  /** Ends at `end`, or after `delay`. */
  sleep(delay: number): Promise<void> {
    this.#setTimer(this.#clock.now() + delay);
    return this.#resumption();
  }

  wake(): void {
    if (!this.#isIdle) return;
    this.#isIdle = false;
    this.#resume?.();
  }

  end(): void {
    this.#timer?.cancel();
    this.#timer = undefined;
    this.#isIdle = false;
    this.#resume?.();
  }

  #setTimer(due: number): void {
    const clock = this.#clock;
    this.#timer?.cancel();
    this.#timer = { due, cancel: clock.setTimer(() => this.end(), Math.max(0, due - clock.now())) };
  }

  #resumption(): Promise<void> {
    return new Promise((resolve) => {
      this.#resume = resolve;
    });
  }
}
