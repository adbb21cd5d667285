import type { Clock } from '@keyq/async';

/**
 * A clock whose unit is a whole interval. On it, everything that is pushed with a delay of 1
 * within one interval falls due together, and so keeps its order and its priority.
 */
export class TickClock implements Clock {
  readonly #clock: Clock;
  readonly #interval: number;
  #origin: number;
  /** The last reading. A delay counts from there, even if an interval has ended since. */
  #tick = 0;
  /** Ends the wait of the timer that is set. A work queue has no more than one. */
  #fire: (() => void) | undefined;

  constructor(clock: Clock, interval: number) {
    this.#clock = clock;
    this.#interval = interval;
    this.#origin = clock.now();
  }

  now(): number {
    const now = this.#clock.now();
    const tick = Math.floor((now - this.#origin) / this.#interval);
    // Rounding must not make a timer that is on time seem early.
    this.#tick = this.#timeOf(tick + 1) <= now ? tick + 1 : tick;
    return this.#tick;
  }

  setTimer(callback: () => void, ticks: number): () => void {
    const cancel = (): void => {
      cancelTimer();
      this.#fire = undefined;
    };
    this.#fire = () => {
      cancel();
      callback();
    };
    const delay = Math.max(0, this.#timeOf(this.#tick + ticks) - this.#clock.now());
    const cancelTimer = this.#clock.setTimer(this.#fire, delay);
    return cancel;
  }

  /** The milliseconds since the tick that came this many ticks before the last reading. */
  since(ticks: number): number {
    return this.#clock.now() - this.#timeOf(this.#tick - ticks);
  }

  /** Moves on by one interval at once. */
  skip(): void {
    this.#origin -= this.#interval;
    this.#fire?.();
  }

  #timeOf(tick: number): number {
    return this.#origin + tick * this.#interval;
  }
}
