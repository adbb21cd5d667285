import type { WaitOptions, WorkCounts } from '@keyq/work-queue';
import type { Poller } from './poller.ts';
import type { Store, Topic } from './store.ts';
import { StoreWaits } from './store-waits.ts';

/** Waits for a queue to have no work, with or without what is not yet due. */
export class IdleWaits {
  readonly #all: StoreWaits<undefined, void>;
  readonly #due: StoreWaits<undefined, void>;

  constructor(store: Store, count: () => Promise<WorkCounts>, leaseTimeout: number) {
    const waitsFor = (topic: Topic): StoreWaits<undefined, void> =>
      new StoreWaits<undefined, void>(
        async (waiters) => {
          // One that comes later may follow a push that this answer does not show.
          const asking = [...waiters];
          const { waiting, delayed, active } = await count();
          // A lease that expires on its last attempt empties the queue, and nothing announces that.
          if (active > 0) return leaseTimeout;
          if (waiting > 0 || (delayed > 0 && topic === 'idle')) return Infinity;
          for (const waiter of asking) waiter.settle(() => {});
          return 0;
        },
        (listener) => store.watch(topic, listener),
      );
    this.#all = waitsFor('idle');
    this.#due = waitsFor('drained');
  }

  get pollers(): Poller[] {
    return [this.#all.poller, this.#due.poller];
  }

  wait(includesDelayed: boolean, options: WaitOptions | undefined): Promise<void> {
    return (includesDelayed ? this.#all : this.#due).wait(undefined, options);
  }

  wake(): void {
    this.#all.poller.wake();
    this.#due.poller.wake();
  }

  rejectAll(error: () => unknown): void {
    this.#all.rejectAll(error);
    this.#due.rejectAll(error);
  }
}
