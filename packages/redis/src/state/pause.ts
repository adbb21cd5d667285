import type { Clock } from '@keyq/async';

/** The pause before another try, after this many have failed in a row. */
export function retryDelay(failures: number): number {
  return Math.min(25 * 2 ** failures, 1000);
}

/** Where one loop sleeps between its calls, so that others can cut the sleep short. */
export class Pause {
  readonly #clock: Clock;
  #end: (() => void) | undefined;
  #isWakeable = false;

  constructor(clock: Clock) {
    this.#clock = clock;
  }

  /** Is the loop waiting for work? */
  get isIdle(): boolean {
    return this.#isWakeable;
  }

  /** Ends at `wake` or `end`, or after `delay`. */
  idle(delay: number): Promise<void> {
    this.#isWakeable = true;
    return this.sleep(delay);
  }

  /** Ends at `end`, or after `delay`. */
  sleep(delay: number): Promise<void> {
    return new Promise((resolve) => {
      const cancel = this.#clock.setTimer(() => this.end(), delay);
      this.#end = () => {
        cancel();
        resolve();
      };
    });
  }

  wake(): void {
    if (this.#isWakeable) this.end();
  }

  end(): void {
    this.#end?.();
    this.#end = undefined;
    this.#isWakeable = false;
  }
}
