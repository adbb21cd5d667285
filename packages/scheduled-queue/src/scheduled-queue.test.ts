import { survivors, weakly } from '@keyq/testing/leaks';
import { describe, expect, it } from 'vitest';
import { ClosedError, ScheduledQueue } from './index.ts';

const pairs = (entries) => entries.map(({ key, value }) => [key, value]);

it('updates a key in place, even when full, for a loop on ready', async () => {
  const queue = new ScheduledQueue({ capacity: 2 });
  const results = queue.pushAll([['A', 1], { key: 'B', value: 1 }, ['C', 1], ['A', 2]]);
  expect(results).toEqual(['added', 'added', 'full', 'replaced']);
  queue.close();
  const seen = [];
  while (await queue.ready()) seen.push(queue.shift());
  expect(seen).toEqual([
    { key: 'A', value: 2 },
    { key: 'B', value: 1 },
  ]);
});

it('keeps look-alike keys apart', () => {
  const keys = ['__proto__', 'constructor', '', 1, '1', null, undefined, new Date(1)];
  const entries = keys.map((key, i) => [key, i]);
  const queue = new ScheduledQueue();
  queue.pushAll([...entries, ...new Map(entries)]);
  expect(pairs(queue.drain())).toEqual(entries);
});

it('delivers the time that a Date key had when it was pushed or put', async () => {
  const queue = new ScheduledQueue({ capacity: 1 });
  const date = new Date(1);
  queue.push(date, 'a');
  date.setTime(2);
  const put = queue.put(date, 'b');
  date.setTime(3);
  expect([+queue.shift().key, await put, +queue.shift().key]).toEqual([1, 'added', 2]);
});

it('has, gets and deletes by key, and gives the room to a put', async () => {
  const queue = new ScheduledQueue({ capacity: 1 });
  queue.push('A', 1);
  const put = queue.put('B', 2);
  expect([queue.has('A'), queue.get('A'), queue.delete('A')]).toEqual([true, 1, true]);
  expect([queue.has('A'), queue.get('A'), queue.delete('A')]).toEqual([false, undefined, false]);
  expect([await put, queue.get('B')]).toEqual(['added', 2]);
});

it('lets go of replaced values and deleted keys', async () => {
  const queue = new ScheduledQueue();
  const references = [
    weakly((value) => [queue.push('A', value), queue.push('A', 0)]),
    weakly((key) => [queue.push(key, 0), queue.delete(key)]),
  ];
  expect([await survivors(references), queue.size]).toEqual([0, 1]);
});

it.each(['close', 'shutdown', Symbol.dispose])('aborts its signal at %s', async (method) => {
  const queue = new ScheduledQueue();
  const seen = [];
  queue.signal.addEventListener('abort', () => seen.push(queue.push('A', 1)));
  expect(queue.signal.aborted).toBe(false);
  queue[method]();
  queue[method]();
  expect([seen, queue.signal.reason]).toEqual([['closed'], new ClosedError()]);
  await queue.done;
});

it('refuses bad input', () => {
  expect(() => new ScheduledQueue({ capacity: 0 })).toThrow(
    new RangeError('Cannot create ScheduledQueue: capacity must be a positive integer, got 0'),
  );
  for (const entry of ['A', null, { name: 'A' }]) {
    expect(() => new ScheduledQueue().pushAll([entry])).toThrow(
      'Cannot push: an entry must be { key, value } or [key, value]',
    );
  }
});

describe('dump', () => {
  const dumped = (value) => {
    const queue = new ScheduledQueue();
    queue.push('A', value);
    return JSON.parse(queue.dump()).entries[0].value;
  };

  it('shows capacity, state and entries in order, and takes nothing', () => {
    const queue = new ScheduledQueue({ capacity: 3 });
    expect(queue.dump()).toBe('{"capacity":3,"state":"open","entries":[]}');
    queue.pushAll(Object.entries({ B: 1, A: 2 }));
    queue.close();
    expect(JSON.parse(queue.dump())).toEqual({
      capacity: 3,
      state: 'closed',
      entries: queue.drain(),
    });
  });

  it('marks a cycle, also through a Map or Set, but not an object that occurs twice', () => {
    const shared = { n: 1 };
    const value = { twice: [shared, shared], map: new Map(), set: new Set() };
    value.self = value;
    value.map.set('map', value.map);
    value.set.add(value);
    expect(dumped(value)).toEqual({
      twice: [shared, shared],
      map: [['map', '[Circular]']],
      set: ['[Circular]'],
      self: '[Circular]',
    });
  });

  it('marks a cycle through toJSON', () => {
    const node = { toJSON: () => ({ parent: node }) };
    expect(dumped(node)).toEqual({ parent: '[Circular]' });
  });

  it('writes bigints and dates as text', () => {
    expect(dumped([2n ** 64n, new Date(0)])).toEqual([
      '18446744073709551616',
      '1970-01-01T00:00:00.000Z',
    ]);
  });
});

it('refuses a pushAll of a lone item, a promise or an async iterable', () => {
  for (const items of [{ key: 'a', value: 1 }, Promise.resolve([]), new ScheduledQueue()]) {
    expect(() => new ScheduledQueue().pushAll(items)).toThrow('is not iterable');
  }
});
