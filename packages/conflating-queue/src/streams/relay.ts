import { systemClock } from '@keyq/async';
import { ConflatingQueue, type ConflatingQueueOptions } from '../conflating-queue.ts';

/** A source that is always ready runs on promises alone, and would starve timers and I/O. */
const ITEMS_PER_CHECK = 1024;
const LONGEST_RUN = 50;

/** A queue between a source and one consumer. */
export class Relay<T, K> {
  readonly queue: ConflatingQueue<T, K>;
  /** Has the consumer left? Then nobody is to hear of the source's error. */
  isDiscarded = false;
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

  /** For when the consumer leaves. */
  discard(): void {
    this.isDiscarded = true;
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
