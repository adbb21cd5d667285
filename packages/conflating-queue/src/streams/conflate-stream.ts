import type { QueueStats } from '@keyq/async';
import type { ConflatingQueueOptions } from '../conflating-queue.ts';
import { Relay } from './relay.ts';

/**
 * A pair of web streams for `pipeThrough`, which accepts items at once and delivers them at the
 * reader's pace. With a `capacity`, writes wait for room. An abort, or an error from `key` or
 * `merge`, reaches the reader after the items before it. Cancelling the readable errors the
 * writable, which cancels a source that is piped to it.
 */
export class ConflateStream<T, K = unknown> {
  readonly readable: ReadableStream<T>;
  readonly writable: WritableStream<T>;
  readonly #relay: Relay<T, K>;

  constructor(options: ConflatingQueueOptions<T, K>) {
    const relay = new Relay(options);
    const { queue } = relay;
    let input: WritableStreamDefaultController;
    this.#relay = relay;
    // As in `BaseQueue`: for Vue, and not declared, so that a subclass may have its own.
    (ConflateStream.prototype as { [Symbol.toStringTag]?: string })[Symbol.toStringTag] ??=
      'ConflateStream';
    this.writable = new WritableStream<T>({
      start(controller) {
        input = controller;
      },
      async write(item) {
        try {
          await relay.write(item);
        } catch (error) {
          if (relay.isDiscarded) return;
          queue.fail(error);
          throw error;
        }
      },
      close: () => queue.close(),
      abort: (reason) => queue.fail(reason),
    });
    this.readable = new ReadableStream<T>(
      {
        async pull(controller) {
          const open = await queue.ready();
          if (relay.isDiscarded) return;
          if (open) return controller.enqueue(queue.shift());
          controller.close();
        },
        cancel(reason) {
          input.error(reason);
          relay.discard();
        },
      },
      // An item in the stream's own buffer could no longer be replaced.
      { highWaterMark: 0 },
    );
  }

  /** How many items wait. */
  get size(): number {
    return this.#relay.queue.size;
  }

  get stats(): QueueStats {
    return this.#relay.queue.stats;
  }
}
