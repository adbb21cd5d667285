import { onAbort } from './abort.ts';
import { type Clock, systemClock } from './clock.ts';
import { TimeoutError } from './errors.ts';
import { aDuration, anObject, aSignal, checkOption } from './options.ts';
import type { WaitOptions } from './queue.ts';

/** Called if a wait has to queue, with a function that serves it out of turn. Returns its undoing. */
export type OnQueued = (serve: () => void) => () => void;

/** Fields and not closures: a wait often outlives the young generation, so each object in it is dear. */
interface Waiter {
  previous: Waiter | undefined;
  next: Waiter | undefined;
  /** `undefined` once the wait has ended. */
  read: (() => unknown) | undefined;
  readonly resolve: (result: never) => void;
  readonly reject: (reason: unknown) => void;
  readonly signal: AbortSignal | undefined;
  undo: (() => void) | undefined;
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
    if (this.#first) this.#end(this.#first);
  }

  /** Serves every wait, in order. */
  serveAll(): void {
    while (this.#first) this.#end(this.#first);
  }

  /** Serves the waits that were given this `read`, which must end no other wait. O(waits). */
  serveEach(read: () => unknown): void {
    for (let waiter = this.#first; waiter; waiter = waiter.next) {
      if (waiter.read === read) this.#end(waiter);
    }
  }

  #enqueue<R>(
    read: () => R | PromiseLike<R>,
    options: WaitOptions | undefined,
    onQueued: OnQueued | undefined,
  ): Promise<R> {
    return new Promise((resolve, reject) => {
      const previous = this.#last;
      const signal = options?.signal;
      const waiter = { previous, next: undefined, read, resolve, reject, signal, undo: undefined };
      if (previous) previous.next = waiter;
      else this.#first = waiter;
      this.#last = waiter;
      if (options || onQueued) this.#watch(waiter, options?.timeout, onQueued);
    });
  }

  #watch(waiter: Waiter, timeout = Infinity, onQueued?: OnQueued): void {
    const serve = (): void => this.#end(waiter);
    const unwatch = waiter.signal && onAbort(waiter.signal, serve);
    const cancelTimer =
      timeout < Infinity
        ? this.#clock.setTimer(() => this.#end(waiter, timeout), timeout)
        : undefined;
    const undo = onQueued?.(serve);
    waiter.undo = () => {
      unwatch?.();
      cancelTimer?.();
      undo?.();
    };
  }

  /** `timeout` is given if it has passed. */
  #end(waiter: Waiter, timeout?: number): void {
    const { previous, next, read, resolve, reject, signal } = waiter;
    if (!read) return;
    waiter.read = undefined;
    if (previous) previous.next = next;
    else this.#first = next;
    if (next) next.previous = previous;
    else this.#last = previous;
    waiter.undo?.();
    try {
      if (signal?.aborted) reject(signal.reason);
      else if (timeout === undefined) resolve(read() as never);
      else reject(new TimeoutError(timeout));
    } catch (error) {
      reject(error);
    }
  }
}
