import { describeQueueContract } from '@keyq/testing/contracts/queue/contract';
import { checkQueueModel } from '@keyq/testing/contracts/queue/model';
import { expect, it } from 'vitest';
import { ClosedError, PriorityBuffer } from './index.ts';

describeQueueContract(
  'PriorityBuffer',
  ({ clock }) => {
    const queue = new PriorityBuffer({ clock });
    return { queue, push: (item) => queue.push(item) };
  },
  { bounded: false },
);

it('orders, waits and closes as the model does', () =>
  checkQueueModel({
    create({ clock }) {
      const queue = new PriorityBuffer({ clock });
      return { queue, push: (entry) => queue.push(entry, entry.key - 2) };
    },
    push(entries, entry) {
      entries.splice(entries.findLastIndex((other) => other.key >= entry.key) + 1, 0, entry);
      return 'added';
    },
  }));

it('gives a waiting consumer the highest of a burst, and equals in order', async () => {
  const buffer = new PriorityBuffer();
  const first = buffer.take();
  buffer.push('last', -Infinity);
  buffer.pushAll(['c', 'd']);
  buffer.push('e', -0);
  buffer.pushAll(['a', 'b'], 0.5);
  buffer.put('first', Infinity);
  expect([await first, ...buffer.drain()]).toEqual(['first', 'a', 'b', 'c', 'd', 'e', 'last']);
});

it('takes a million items in one pushAll, and gives them back in order', () => {
  const buffer = new PriorityBuffer();
  buffer.pushAll(Array.from({ length: 1e6 }, (_, i) => i));
  expect([buffer.size, buffer.drain().every((item, i) => item === i)]).toEqual([1e6, true]);
});

it('refuses a priority that is not a number, and a put once closed', async () => {
  const buffer = new PriorityBuffer();
  expect(() => buffer.push(1, Number.NaN)).toThrow(
    new RangeError('Cannot push: priority must be a number, got NaN'),
  );
  expect(() => buffer.push(1, '2')).toThrow(TypeError);
  expect(() => buffer.put(1, { timeout: 5 })).toThrow('priority must be a number');
  buffer.close();
  await expect(buffer.put(1)).rejects.toBeInstanceOf(ClosedError);
  expect(buffer.size).toBe(0);
});

it('refuses a pushAll of a lone item, a promise or an async iterable', () => {
  for (const items of [{ key: 'a', value: 1 }, Promise.resolve([]), new PriorityBuffer()]) {
    expect(() => new PriorityBuffer().pushAll(items)).toThrow('is not iterable');
  }
});
