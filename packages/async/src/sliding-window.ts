import type { Clock } from './clock.ts';

/** Counts the permits of the last `interval`. It waits for nothing, and checks no argument. */
export class SlidingWindow {
  readonly #limit: number;
  readonly #interval: number;
  readonly #clock: Clock;
  /** When each permit stops counting, in order. Not a `Deque`, which a work queue would then bundle. */
  readonly #expiries: number[] = [];
  /** How many of those have passed. They are cut off once they are the greater part. */
  #expired = 0;

  constructor(limit: number, interval: number, clock: Clock) {
    this.#limit = limit;
    this.#interval = interval;
    this.#clock = clock;
  }

  /** The milliseconds until a permit is free. */
  timeUntilNext(): number {
    const now = this.#clock.now();
    const expiries = this.#expiries;
    while (expiries[this.#expired]! <= now) this.#expired++;
    if (this.#expired * 2 > expiries.length) {
      expiries.splice(0, this.#expired);
      this.#expired = 0;
    }
    return expiries.length - this.#expired < this.#limit ? 0 : expiries[this.#expired]! - now;
  }

  /** Takes a permit, which `timeUntilNext` has just found free. */
  grant(): void {
    this.#expiries.push(this.#clock.now() + this.#interval);
  }
}
