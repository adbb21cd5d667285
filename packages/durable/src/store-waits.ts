import { TimeoutError, type WaitOptions } from '@keyq/async';
import { WaitList } from '@keyq/async/internal';
import { Poller, type PollTask } from './poller.ts';

export interface Waiter<Request, Result> {
  readonly request: Request;
  /** Ends the wait with what `read` returns or throws. If it has ended, `read` does not run. */
  settle(read: () => Result): void;
}

/** Serves whom it can, and returns the time until the next poll. `waiters` is live, and in order of arrival. */
export type Poll<Request, Result> = (
  waiters: ReadonlySet<Waiter<Request, Result>>,
) => Promise<number>;

function reject(waiters: Iterable<Waiter<unknown, never>>, error: () => unknown): void {
  for (const waiter of waiters) {
    waiter.settle(() => {
      throw error();
    });
  }
}

/** Waits that only an answer from the store can serve. If asking fails, they reject with the cause. */
export class StoreWaits<Request, Result> {
  readonly poller: Poller;
  readonly #list = new WaitList();
  readonly #waiters = new Set<Waiter<Request, Result>>();
  /** Those with a timeout of 0, which no answer could beat. They get one poll instead. */
  readonly #nonBlocking = new Set<Waiter<Request, Result>>();

  constructor(poll: Poll<Request, Result>, watch: PollTask['watch']) {
    this.poller = new Poller({
      hasWaiters: () => this.#waiters.size > 0,
      watch,
      poll: async () => {
        const nonBlocking = [...this.#nonBlocking];
        try {
          const nextPollIn = await poll(this.#waiters);
          if (nextPollIn > 0) reject(nonBlocking, () => new TimeoutError(0));
          return nextPollIn;
        } catch (error) {
          this.rejectAll(() => error);
          return 0;
        }
      },
    });
  }

  wait(request: Request, options: WaitOptions | undefined): Promise<Result> {
    const nonBlocking = options?.timeout === 0;
    const limits = nonBlocking ? { ...options, timeout: Infinity } : options;
    let outcome: () => Result;
    return this.#list.wait(
      () => outcome(),
      limits,
      false,
      (serve) => {
        const settle = (read: () => Result): void => {
          outcome = read;
          serve();
        };
        const waiter = { request, settle };
        this.#waiters.add(waiter);
        if (nonBlocking) this.#nonBlocking.add(waiter);
        this.poller.wake();
        return () => {
          this.#waiters.delete(waiter);
          this.#nonBlocking.delete(waiter);
          this.poller.stopIfIdle();
        };
      },
    );
  }

  rejectAll(error: () => unknown): void {
    reject(this.#waiters, error);
  }
}
