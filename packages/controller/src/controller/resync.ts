import type { Clock } from '@keyq/async';

/** Goes through the values of a Map once in every period, at an even pace. */
export class Resync<V> {
  readonly #values: ReadonlyMap<unknown, V>;
  readonly #period: number;
  readonly #clock: Clock;
  readonly #onDue: () => void;
  /** Live, so it passes over what is deleted. What is added comes last, beyond `#count`. */
  #rest: Iterator<V> | undefined;
  #startedAt: number;
  #count = 0;
  #given = 0;
  #cancelTimer: (() => void) | undefined;

  /** `onDue` is called when `next` may give a value again, after it has given none. */
  constructor(values: ReadonlyMap<unknown, V>, period: number, clock: Clock, onDue: () => void) {
    this.#values = values;
    this.#period = period;
    this.#clock = clock;
    this.#onDue = onDue;
    this.#startedAt = clock.now();
    this.#startPass();
  }

  /** The next value, if its time has come. */
  next(): V | undefined {
    while (this.#cancelTimer === undefined) {
      const share = this.#given < this.#count ? (this.#given + 1) / this.#count : 1;
      const now = this.#clock.now();
      const wait = this.#startedAt + this.#period * share - now;
      if (wait > 0) {
        this.#cancelTimer = this.#clock.setTimer(() => this.#fire(), wait);
      } else if (this.#given < this.#count) {
        const step = this.#rest!.next();
        this.#given = step.done ? this.#count : this.#given + 1;
        if (!step.done) return step.value;
      } else {
        // A pass that ran late is not made up for.
        this.#startedAt = now;
        this.#startPass();
      }
    }
    return undefined;
  }

  stop(): void {
    this.#cancelTimer?.();
    this.#cancelTimer = () => {};
  }

  #startPass(): void {
    this.#rest = this.#values.values();
    this.#count = this.#values.size;
    this.#given = 0;
  }

  #fire(): void {
    this.#cancelTimer = undefined;
    this.#onDue();
  }
}
