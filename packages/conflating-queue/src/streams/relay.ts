import { systemClock } from '@keyq/async';
import { ConflatingQueue, type ConflatingQueueOptions } from '../conflating-queue.ts';

/** A source that is always ready runs on promises alone, and would starve timers and I/O. */
const ITEMS_PER_CHECK = 1024;
const LONGEST_RUN = 50;

/** A queue between a source and one consumer, which holds the source's error until its turn. */
export class Relay<T, K> {
  readonly queue: ConflatingQueue<T, K>;
  #failure: { error: unknown } | undefined;
  #written = 0;
  #pausedAt = systemClock.now();

  constructor(options: ConflatingQueueOptions<T, K>) {
    this.queue = new ConflatingQueue(options);
  }

  /** Returns a promise only if the source has to wait. */
  write(item: T): Promise<unknown> | undefined {
    const { queue } = this;
    // A `put` is no pause: an update, or an item that drops the oldest, gets in at once.
    let room: Promise<unknown> | undefined;
    if (queue.isFull) room = queue.put(item);
    else queue.push(item);
    if (++this.#written % ITEMS_PER_CHECK !== 0) return room;
    if (systemClock.now() - this.#pausedAt < LONGEST_RUN) return room;
    return room ? room.then(() => this.#pause()) : this.#pause();
  }

  /** Ends the input with an error, unless it has ended or the consumer has left. */
  fail(error: unknown): void {
    if (!this.queue.isClosed) this.#failure = { error };
    this.queue.close();
  }

  /** For when the items are used up: throws the source's error, if there is one, once. */
  finish(): void {
    const failure = this.#failure;
    this.#failure = undefined;
    if (failure) throw failure.error;
  }

  /** For when the consumer leaves. */
  discard(): void {
    this.#failure = undefined;
    this.queue.close();
    this.queue.clear();
  }

  #pause(): Promise<void> {
    return new Promise((resume) => {
      systemClock.setTimer(() => {
        this.#pausedAt = systemClock.now();
        resume();
      }, 0);
    });
  }
}
