import { type Clock, systemClock } from './clock.ts';
import { aClock, aCount, aDuration, anObject, checkOption, requireOption } from './options.ts';
import type { WaitOptions } from './queue.ts';
import { SlidingWindow } from './sliding-window.ts';
import { WaitList } from './wait-list.ts';

export interface RateLimiterOptions {
  /** The most permits in any one interval. */
  limit: number;
  /** In milliseconds. */
  interval: number;
  clock?: Clock | undefined;
}

const CREATE = 'create RateLimiter';

/**
 * Grants never more than `limit` permits in any `interval`. The window slides, so there is no
 * boundary at which a double burst gets through. Memory is O(limit).
 */
export class RateLimiter {
  readonly #clock: Clock;
  readonly #window: SlidingWindow;
  readonly #waits: WaitList;
  /** Set exactly while an `acquire` waits. */
  #cancelTimer: (() => void) | undefined;

  constructor(options: RateLimiterOptions) {
    requireOption(CREATE, 'options', options, anObject);
    const { limit, interval, clock = systemClock } = options;
    requireOption(CREATE, 'limit', limit, aCount);
    requireOption(CREATE, 'interval', interval, aDuration);
    checkOption(CREATE, 'clock', clock, aClock);
    this.#window = new SlidingWindow(limit, interval, clock);
    this.#clock = clock;
    this.#waits = new WaitList(clock);
  }

  get [Symbol.toStringTag](): string {
    return 'RateLimiter';
  }

  /**
   * The milliseconds until the next permit is free: 0 exactly when `tryAcquire` would succeed. It
   * takes no permit and sets no timer. A waiting `acquire` gets that permit first.
   */
  timeUntilNext(): number {
    for (;;) {
      const delay = this.#window.timeUntilNext();
      if (delay > 0 || this.#waits.isEmpty) return delay;
      // Timers fire late, and a newcomer must not take what a waiting caller is due.
      this.#waits.serveFirst();
    }
  }

  /** Takes a permit if one is free now. */
  tryAcquire(): boolean {
    const free = this.timeUntilNext() === 0;
    if (free) this.#window.grant();
    return free;
  }

  /** Waits for a permit, first come first served. On abort or timeout it takes none. */
  acquire(options?: WaitOptions): Promise<void> {
    const delay = this.timeUntilNext();
    const onQueued = (): (() => void) => {
      if (!this.#cancelTimer) this.#serveAfter(delay);
      return () => {
        if (!this.#waits.isEmpty) return;
        this.#cancelTimer?.();
        this.#cancelTimer = undefined;
      };
    };
    return this.#waits.wait(() => this.#window.grant(), options, delay === 0, onQueued);
  }

  #serveAfter(delay: number): void {
    this.#cancelTimer = this.#clock.setTimer(() => {
      const next = this.timeUntilNext();
      if (!this.#waits.isEmpty) this.#serveAfter(next);
    }, delay);
  }
}
