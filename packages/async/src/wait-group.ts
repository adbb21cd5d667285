import type { Clock } from './clock.ts';
import { aClock, aCount, anObject, checkOption, requireOption } from './options.ts';
import type { WaitOptions } from './queue.ts';
import { WaitList } from './wait-list.ts';

/** Counts work in progress, and waits for the count to reach zero. It can be used again after. */
export class WaitGroup {
  /** Empty whenever the count is zero. */
  readonly #waits: WaitList;
  #count = 0;

  constructor(options: { clock?: Clock | undefined } = {}) {
    checkOption('create WaitGroup', 'options', options, anObject);
    checkOption('create WaitGroup', 'clock', options.clock, aClock);
    this.#waits = new WaitList(options.clock);
  }

  get [Symbol.toStringTag](): string {
    return 'WaitGroup';
  }

  /** The work that was added and is not yet done. */
  get count(): number {
    return this.#count;
  }

  /** Adds pieces of work. Zero is allowed, so that `add(items.length)` always works. */
  add(count = 1): void {
    if (count !== 0) requireOption('add to WaitGroup', 'count', count, aCount);
    this.#count += count;
  }

  /** Ends one piece of work. Throws a `RangeError` if there is none. */
  done(): void {
    if (this.#count === 0) throw new RangeError('Cannot call done: the WaitGroup has no work left');
    if (--this.#count === 0) this.#waits.serveAll();
  }

  /** Resolves when the count is zero, even if it rises again. Rejects only on abort or timeout. */
  wait(options?: WaitOptions): Promise<void> {
    return this.#waits.wait(() => {}, options, this.#count === 0);
  }
}
