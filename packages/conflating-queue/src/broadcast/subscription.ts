import { BaseQueue, type Clock, type QueueStats } from '@keyq/async';
import type { SubscriberStore } from './subscriber-store.ts';

/** A subscriber's queue. It is in `open` until it is closed. */
export class Subscription<T> extends BaseQueue<T> {
  readonly #store: SubscriberStore<T>;
  readonly #open: Set<Subscription<T>>;

  constructor(store: SubscriberStore<T>, open: Set<Subscription<T>>, clock: Clock | undefined) {
    super('subscribe', store, { clock });
    this.#store = store;
    this.#open = open.add(this);
    store.onWake = () => this.wake();
  }

  override get stats(): QueueStats {
    return this.#store.stats;
  }

  override close(): void {
    this.#open.delete(this);
    this.#store.leave();
    super.close();
  }
}
