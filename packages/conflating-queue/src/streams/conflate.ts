import type { BatchOptions, QueueStats } from '@keyq/async';
import { failureOf, requireOption } from '@keyq/async/internal';
import type { ConflatingQueueOptions } from '../conflating-queue.ts';
import { Relay } from './relay.ts';

/** The items of a source, conflated. Leaving a loop over it, or over its batches, stops the source. */
export interface Conflated<T> extends AsyncIterable<T> {
  /** How many items wait. */
  readonly size: number;
  readonly stats: QueueStats;
  /** As a queue's `batches`. */
  batches(options?: BatchOptions): AsyncIterable<T[]>;
  /** Stops the source and discards what waits. Loops end. */
  cancel(): void;
}

interface Input<T> {
  next(): Promise<{ done?: boolean | undefined; value?: T | undefined }>;
  stop(): unknown;
}

/** An iterator's `return` waits its turn behind a pending `next`, so streams are stopped directly. */
function open<T>(source: AsyncIterable<T> | ReadableStream<T>): Input<T> {
  if ('getReader' in source) {
    const reader = source.getReader();
    return { next: () => reader.read(), stop: () => reader.cancel() };
  }
  const iterator = source[Symbol.asyncIterator]();
  return {
    next: () => iterator.next(),
    stop() {
      if ('pipe' in source) (source as { destroy?(): void }).destroy?.();
      return iterator.return?.();
    },
  };
}

/**
 * Reads a source from now on, as fast as it gives, and delivers at the consumer's pace. With a
 * `capacity`, reading waits for room. An error from the source, `key` or `merge` is thrown to the
 * consumer after the items before it.
 */
export function conflate<T, K = unknown>(
  source: AsyncIterable<T> | ReadableStream<T>,
  options: ConflatingQueueOptions<T, K>,
): Conflated<T> {
  requireOption('conflate', 'source', source, [
    'object',
    'an async iterable or a ReadableStream',
    (value: object) => Symbol.asyncIterator in value || 'getReader' in value,
  ]);
  const relay = new Relay(options);
  const { queue } = relay;
  /** Unset once the source has ended, failed or been stopped. */
  let input: Input<T> | undefined = open(source);

  // Nobody waits for this, since a generator that is stuck in an `await` may never return.
  const stop = async (): Promise<unknown> => {
    const stopping = input;
    input = undefined;
    return stopping?.stop();
  };
  const cancel = (): void => {
    relay.discard();
    stop().catch(() => {});
  };

  const pump = async (from: Input<T>): Promise<void> => {
    let reading = false;
    try {
      while (input) {
        reading = true;
        const result = await from.next();
        if (result.done || !input) break;
        reading = false;
        const wait = relay.write(result.value as T);
        if (wait) await wait;
      }
    } catch (error) {
      queue.fail(error);
      if (!reading) stop().catch(() => {});
    }
    input = undefined;
    queue.close();
  };
  pump(input);

  const follow = <R>(items: AsyncIterable<R>): AsyncIterableIterator<R> => {
    const iterator = items[Symbol.asyncIterator]();
    // A loop whose `next` rejects, as on abort, ends without calling `return`.
    const leave = (error: unknown): IteratorResult<R> => {
      if (relay.isDiscarded && failureOf(queue)) return { value: undefined, done: true };
      cancel();
      throw error;
    };
    return {
      next: () => iterator.next().catch(leave),
      return() {
        cancel();
        return iterator.return!();
      },
      [Symbol.asyncIterator]() {
        return this;
      },
    };
  };

  return {
    get size() {
      return queue.size;
    },
    get stats() {
      return queue.stats;
    },
    batches(batchOptions) {
      const batches = queue.batches(batchOptions);
      return { [Symbol.asyncIterator]: () => follow(batches) };
    },
    cancel,
    [Symbol.asyncIterator]: () => follow(queue),
  };
}
