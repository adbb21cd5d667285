import type { Clock } from '@keyq/async';
import { nextTurn } from '@keyq/async/internal';

/** How long a pool may go on starting handlers before timers and I/O get their turn. */
const SLICE = 5;
/** Ends a slice even if the clock stands still, as a test's may. */
const MAX_STARTS = 16_384;
/** Reading the clock costs a good part of an empty job, so quick jobs share one reading. */
const MAX_STRIDE = 16;
const QUICK_STRIDE = 0.05;

/** Holds a pool back once it has kept the event loop from turning for a slice. */
export class TimeSlicer {
  /** The last reading of the clock: from this turn, and at most one stride of starts old. */
  now = 0;
  /** From when a start is refused until `resume` is called. */
  isBlocked = false;
  readonly #clock: Clock;
  readonly #resume: () => void;
  /** `undefined` unless a callback is on its way that marks the next turn. */
  #sliceEnd: number | undefined;
  #starts = 0;
  #stride = 1;
  /** Starts left before the clock is read again. */
  #startsLeft = 0;

  constructor(clock: Clock, resume: () => void) {
    this.#clock = clock;
    this.#resume = resume;
  }

  /** May another handler start in this turn? */
  allows(): boolean {
    return this.#startsLeft-- > 0 || this.#renew();
  }

  #renew(): boolean {
    const now = this.#clock.now();
    if (this.#sliceEnd === undefined) {
      this.#sliceEnd = now + SLICE;
      this.#starts = 0;
      this.#stride = 1;
      nextTurn(() => this.#turn());
    } else if (now >= this.#sliceEnd || this.#starts >= MAX_STARTS) {
      this.isBlocked = true;
      return false;
    } else {
      this.#stride = now - this.now < QUICK_STRIDE ? Math.min(this.#stride * 2, MAX_STRIDE) : 1;
    }
    this.now = now;
    this.#starts += this.#stride;
    this.#startsLeft = this.#stride - 1;
    return true;
  }

  #turn(): void {
    this.#sliceEnd = undefined;
    this.#startsLeft = 0;
    if (!this.isBlocked) return;
    this.isBlocked = false;
    this.#resume();
  }
}
