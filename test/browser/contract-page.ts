import { Broadcast, ConflatingQueue, frames } from '@keyq/conflating-queue';
import { ScheduledQueue } from '@keyq/scheduled-queue';
import { describeQueueContract } from '@keyq/testing/contracts/queue/contract';
import { PriorityBuffer, UnboundedBuffer } from '@keyq/unbounded-buffer';
import { UniQueue } from '@keyq/uniqueue';
import { describe, expect, it, tests } from './vitest-in-page.ts';

let next = 0;
const key = () => next++;
const subject = (queue) => ({
  queue,
  push: (item) => queue.push(item),
  put: (item, options) => queue.put(item, options),
});

const bounded = {
  ConflatingQueue: (options) => subject(new ConflatingQueue({ ...options, key })),
  UniQueue: (options) => subject(new UniQueue({ ...options, key })),
  ScheduledQueue(options) {
    const queue = new ScheduledQueue(options);
    return {
      queue,
      push: (value) => queue.push(key(), value),
      put: (value, wait) => queue.put(key(), value, wait),
      unwrap: (entry) => entry.value,
    };
  },
};
const unbounded = {
  UnboundedBuffer: (options) => subject(new UnboundedBuffer(options)),
  PriorityBuffer: (options) => subject(new PriorityBuffer(options)),
  Broadcast({ clock }) {
    const broadcast = new Broadcast({ key: () => undefined, maxRetired: Infinity, clock });
    const queue = broadcast.subscribe();
    return { queue, push: (item) => (queue.isClosed ? 'closed' : broadcast.push(item)) };
  },
};
for (const [name, create] of Object.entries({ ...bounded, ...unbounded })) {
  describeQueueContract(name, create, { bounded: name in bounded });
}

describe('frames', () => {
  it('delivers once in each real frame', async () => {
    const queue = new UnboundedBuffer();
    queue.pushAll([1, 2, 3]);
    queue.close();
    const neverFires = { now: () => 0, setTimer: () => () => {} };
    const frameTimes = new Set();
    for await (const _ of frames(queue, { max: 1, clock: neverFires })) {
      frameTimes.add(document.timeline.currentTime);
    }
    expect(frameTimes.size).toBe(3);
  });
});

describe('failing', () => {
  it('by a matcher', () => expect([1]).toEqual([2]));
  it('by a promise', () => expect(Promise.resolve()).rejects.toThrow());
});

globalThis.runSuite = async (name) => {
  const result = { passed: 0, failures: [] };
  for (const { path, body } of tests.filter((test) => test.path[0].startsWith(name))) {
    try {
      await body();
      result.passed++;
    } catch (error) {
      result.failures.push(`${path.join(' > ')}: ${error?.message}`);
    }
  }
  return result;
};
