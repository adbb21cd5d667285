import { TimeoutError, type WaitOptions } from '@keyq/async';
import { WaitList } from '@keyq/async/internal';
import { type Errand, Lookout } from './poller.ts';

export interface Waiter<Request, Result> {
  readonly request: Request;
  /** Ends the wait with what `read` returns or throws. If it has ended, `read` does not run. */
  settle(read: () => Result): void;
}

/** Serves whom it can, and returns how long to rest. `waiters` is live, and in order of arrival. */
export type Look<Request, Result> = (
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
  readonly lookout: Lookout;
  readonly #list = new WaitList();
  readonly #waiters = new Set<Waiter<Request, Result>>();
  /** Those with a timeout of 0, which no answer could beat. They get one look instead. */
  readonly #impatient = new Set<Waiter<Request, Result>>();

  constructor(look: Look<Request, Result>, watch: Errand['watch']) {
    this.lookout = new Lookout({
      isWanted: () => this.#waiters.size > 0,
      watch,
      look: async () => {
        const impatient = [...this.#impatient];
        try {
          const rest = await look(this.#waiters);
          if (rest > 0) reject(impatient, () => new TimeoutError(0));
          return rest;
        } catch (error) {
          this.rejectAll(() => error);
          return 0;
        }
      },
    });
  }

  wait(request: Request, options: WaitOptions | undefined): Promise<Result> {
    const impatient = options?.timeout === 0;
    const limits = impatient ? { ...options, timeout: Infinity } : options;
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
        if (impatient) this.#impatient.add(waiter);
        this.lookout.wake();
        return () => {
          this.#waiters.delete(waiter);
          this.#impatient.delete(waiter);
          this.lookout.relax();
        };
      },
    );
  }

  rejectAll(error: () => unknown): void {
    reject(this.#waiters, error);
  }
}
