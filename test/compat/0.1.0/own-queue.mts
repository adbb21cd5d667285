import assert from 'node:assert/strict';
import {
  type BatchOptions,
  ClosedError,
  OneTimeEvent,
  type Queue,
  type QueueStats,
  type WaitOptions,
} from '@keyq/async';

/** A user's `Queue`, with the members of 0.1.0 and no others. It does not pause between batches. */
export function ownQueue<T>(): { queue: Queue<T>; push(item: T): void } {
  const items: T[] = [];
  const closed = new OneTimeEvent();
  let changed = new OneTimeEvent();
  let added = 0;
  let taken = 0;
  let peakSize = 0;

  const queue: Queue<T> = {
    get size() {
      return items.length;
    },
    get isEmpty() {
      return items.length === 0;
    },
    isFull: false,
    get isClosed() {
      return closed.hasFired;
    },
    get stats(): QueueStats {
      return { pushed: added, added, conflated: 0, rejected: 0, dropped: 0, taken, peakSize };
    },
    done: closed.wait(),
    peek: () => items[0],
    shift: () => queue.drain(1)[0],
    drain(max = Infinity) {
      const drained = items.splice(0, max);
      taken += drained.length;
      return drained;
    },
    clear() {
      items.length = 0;
    },
    async take(options?: WaitOptions) {
      while (await queue.ready(options)) if (!queue.isEmpty) return queue.shift() as T;
      throw new ClosedError();
    },
    async ready(options?: WaitOptions) {
      while (queue.isEmpty && !queue.isClosed) await changed.wait(options);
      return !queue.isEmpty;
    },
    async *batches({ max, signal }: BatchOptions = {}) {
      while (await queue.ready({ signal })) if (!queue.isEmpty) yield queue.drain(max);
    },
    async *[Symbol.asyncIterator]() {
      for await (const batch of queue.batches({ max: 1 })) yield* batch;
    },
    close() {
      closed.fire();
      changed.fire();
    },
    shutdown() {
      queue.close();
      return queue.drain();
    },
    [Symbol.dispose]: () => queue.close(),
  };

  function push(item: T): void {
    assert.ok(!queue.isClosed);
    added++;
    peakSize = Math.max(peakSize, items.push(item));
    changed.fire();
    changed = new OneTimeEvent();
  }

  return { queue, push };
}
