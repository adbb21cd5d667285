import { onAbort } from './abort.ts';
import { type Clock, systemClock } from './clock.ts';
import { TimeoutError } from './errors.ts';
import { aDuration, anObject, aSignal, checkOption } from './options.ts';
import type { WaitOptions } from './queue.ts';

/** Called if a wait has to queue, with a function that serves it out of turn. Returns its undoing. */
export type OnQueued = (serve: () => void) => () => void;

interface Waiter {
  previous: Waiter | undefined;
  next: Waiter | undefined;
  readonly serve: () => void;
}

/**
 * Promises that wait in line, each with its own signal and timeout. This is the one place where a
 * wait is cancelled. A wait's effect, `read`, runs in the step that settles its promise, so a wait
 * either has its effect and its result, or neither.
 */
export class WaitList {
  readonly #clock: Clock;
  #first: Waiter | undefined;
  #last: Waiter | undefined;

  constructor(clock: Clock = systemClock) {
    this.#clock = clock;
  }

  get isEmpty(): boolean {
    return this.#first === undefined;
  }

  /**
   * Settles with what `read` returns or throws: at once if `now`, or else when it is served. On
   * abort or timeout it rejects, and `read` never runs. Bad options throw.
   */
  wait<R>(
    read: () => R | PromiseLike<R>,
    options: WaitOptions | undefined,
    now: boolean,
    onQueued?: OnQueued,
  ): Promise<R> {
    if (options !== undefined) {
      checkOption('wait', 'options', options, anObject);
      checkOption('wait', 'signal', options.signal, aSignal);
      if (options.timeout !== Infinity) checkOption('wait', 'timeout', options.timeout, aDuration);
      if (options.signal?.aborted) return Promise.reject(options.signal.reason);
    }
    if (!now) return this.#enqueue(read, options, onQueued);
    try {
      return Promise.resolve(read());
    } catch (error) {
      return Promise.reject(error);
    }
  }

  /** Serves the wait that has waited longest, if there is one. */
  serveFirst(): void {
    this.#first?.serve();
  }

  /** Serves every wait, in order. */
  serveAll(): void {
    while (this.#first) this.#first.serve();
  }

  #enqueue<R>(
    read: () => R | PromiseLike<R>,
    { signal, timeout = Infinity }: WaitOptions = {},
    onQueued?: OnQueued,
  ): Promise<R> {
    return new Promise((resolve, reject) => {
      let waiting = true;
      const end = (timedOut: boolean): void => {
        if (!waiting) return;
        waiting = false;
        const { previous, next } = waiter;
        if (previous) previous.next = next;
        else this.#first = next;
        if (next) next.previous = previous;
        else this.#last = previous;
        unwatch?.();
        cancelTimer?.();
        undo?.();
        try {
          if (signal?.aborted) reject(signal.reason);
          else if (timedOut) reject(new TimeoutError(timeout));
          else resolve(read());
        } catch (error) {
          reject(error);
        }
      };
      const serve = (): void => end(false);
      const waiter: Waiter = { previous: this.#last, next: undefined, serve };
      if (this.#last) this.#last.next = waiter;
      else this.#first = waiter;
      this.#last = waiter;
      const unwatch = signal && onAbort(signal, serve);
      const cancelTimer =
        timeout < Infinity ? this.#clock.setTimer(() => end(true), timeout) : undefined;
      const undo = onQueued?.(serve);
    });
  }
}
