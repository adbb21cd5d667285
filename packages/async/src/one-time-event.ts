import type { Clock } from './clock.ts';
import { aClock, anObject, checkOption } from './options.ts';
import type { WaitOptions } from './queue.ts';
import { WaitList } from './wait-list.ts';

/** Something that happens at most once, and that any number of callers can wait for. */
export class OneTimeEvent {
  /** Empty once the event has fired. */
  readonly #waits: WaitList;
  #fired = false;

  constructor(options: { clock?: Clock | undefined } = {}) {
    checkOption('create OneTimeEvent', 'options', options, anObject);
    checkOption('create OneTimeEvent', 'clock', options.clock, aClock);
    this.#waits = new WaitList(options.clock);
  }

  get [Symbol.toStringTag](): string {
    return 'OneTimeEvent';
  }

  get hasFired(): boolean {
    return this.#fired;
  }

  /** Ends every wait. True the first time, and false after that. */
  fire(): boolean {
    if (this.#fired) return false;
    this.#fired = true;
    this.#waits.serveAll();
    return true;
  }

  /** Resolves once the event has fired. Rejects only on abort or timeout. */
  wait(options?: WaitOptions): Promise<void> {
    return this.#waits.wait(() => {}, options, this.#fired);
  }
}
