import { describeQueueContract } from '@keyq/testing/contracts/queue/contract';
import { checkQueueModel } from '@keyq/testing/contracts/queue/model';
import { expect, it } from 'vitest';
import { ClosedError, UnboundedBuffer } from './index.ts';

function create({ clock }) {
  const queue = new UnboundedBuffer({ clock });
  return { queue, push: queue.push.bind(queue) };
}

describeQueueContract('UnboundedBuffer', create, { bounded: false });

it('waits and closes as the model does', () =>
  checkQueueModel({ create, push: (entries, entry) => entries.push(entry) && 'added' }));

it('takes a million items in one pushAll, and gives them back in order', () => {
  const buffer = new UnboundedBuffer();
  const results = buffer.pushAll(Array.from({ length: 1e6 }, (_, i) => i));
  expect([results.length, new Set(results), buffer.isFull]).toEqual([
    1e6,
    new Set(['added']),
    false,
  ]);
  expect([buffer.size, buffer.drain().every((item, i) => item === i)]).toEqual([1e6, true]);
});

it('reports each time that the size comes up to the mark, and refuses nothing', () => {
  const calls = [];
  const onHighWater = (size) => calls.push([size, buffer.size, buffer.stats.added]);
  const buffer = new UnboundedBuffer({ highWaterMark: 2, onHighWater });
  buffer.pushAll([1, 2, 3, 4]);
  buffer.drain(2);
  buffer.push(5);
  expect(calls).toEqual([[2, 2, 2]]);
  buffer.drain();
  buffer.pushAll([6, 7]);
  expect(calls.slice(1)).toEqual([[2, 2, 7]]);
});

it('lets onHighWater drain the buffer, or throw, and loses nothing', async () => {
  const spilled = [];
  const onHighWater = () => spilled.push(spilling.drain());
  const spilling = new UnboundedBuffer({ highWaterMark: 2, onHighWater });
  spilling.pushAll('abcde');
  expect([...spilled, spilling.drain()].map((batch) => batch.join(''))).toEqual(['ab', 'cd', 'e']);

  const throwing = new UnboundedBuffer({ highWaterMark: 1, onHighWater: () => JSON.parse('') });
  const taken = throwing.take();
  expect(() => throwing.push('a')).toThrow(SyntaxError);
  expect(await taken).toBe('a');
});

it('puts at once, unless aborted or closed', async () => {
  const buffer = new UnboundedBuffer();
  expect(await buffer.put(1)).toBe('added');
  await expect(buffer.put(2, { signal: AbortSignal.abort('why') })).rejects.toBe('why');
  buffer.close();
  await expect(buffer.put(3)).rejects.toBeInstanceOf(ClosedError);
  expect(buffer.drain()).toEqual([1]);
});

it.each([
  [null, 'options must be an object, got null'],
  [{ highWaterMark: 0 }, 'highWaterMark must be a positive integer, got 0'],
  [{ onHighWater() {} }, 'highWaterMark must be a positive integer, got undefined'],
  [{ highWaterMark: 1, onHighWater: 1 }, 'onHighWater must be a function, got 1'],
])('refuses the options %j', (options, message) => {
  expect(() => new UnboundedBuffer(options)).toThrow(`Cannot create UnboundedBuffer: ${message}`);
});

it('refuses a pushAll of a lone item, a promise or an async iterable', () => {
  for (const items of [{ key: 'a', value: 1 }, Promise.resolve([]), new UnboundedBuffer()]) {
    expect(() => new UnboundedBuffer().pushAll(items)).toThrow('is not iterable');
  }
});
