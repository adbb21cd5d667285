import { Deque } from '@keyq/keyed-index';
import { type Clock, systemClock } from './clock.ts';
import { aClock, aCount, aDuration, anObject, checkOption, requireOption } from './options.ts';
import type { WaitOptions } from './queue.ts';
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
  readonly #limit: number;
  readonly #interval: number;
  readonly #clock: Clock;
  /** When each granted permit stops counting, in order. Never more than `#limit`. */
  readonly #expiries = new Deque<number>();
  readonly #waits: WaitList;
  /** Set exactly while an `acquire` waits. */
  #cancelTimer: (() => void) | undefined;

  constructor(options: RateLimiterOptions) {
    requireOption(CREATE, 'options', options, anObject);
    const { limit, interval, clock = systemClock } = options;
    requireOption(CREATE, 'limit', limit, aCount);
    requireOption(CREATE, 'interval', interval, aDuration);
    checkOption(CREATE, 'clock', clock, aClock);
    this.#limit = limit;
    this.#interval = interval;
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
      const now = this.#clock.now();
      const expiries = this.#expiries;
      while (expiries.size > 0 && expiries.peek()! <= now) expiries.shift();
      if (expiries.size === this.#limit) return expiries.peek()! - now;
      if (this.#waits.isEmpty) return 0;
      // Timers fire late, and a newcomer must not take what a waiting caller is due.
      this.#waits.serveFirst();
    }
  }

  /** Takes a permit if one is free now. */
  tryAcquire(): boolean {
    const free = this.timeUntilNext() === 0;
    if (free) this.#grant();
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
    return this.#waits.wait(() => this.#grant(), options, delay === 0, onQueued);
  }

  #grant(): void {
    this.#expiries.push(this.#clock.now() + this.#interval);
  }

  #serveAfter(delay: number): void {
    this.#cancelTimer = this.#clock.setTimer(() => {
      const next = this.timeUntilNext();
      if (!this.#waits.isEmpty) this.#serveAfter(next);
    }, delay);
  }
}
