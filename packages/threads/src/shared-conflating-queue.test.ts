import { checkProperty } from '@keyq/testing/property';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { SharedConflatingQueue } from './index.ts';
import { HEAD, TAIL } from './shared-conflating-queue.ts';

const create = () => new SharedConflatingQueue({ keys: 4, fields: 2 });

function drained(queue, max?) {
  const seen = [];
  const count = queue.drain((key, record) => seen.push([key, ...record]), max);
  expect(count).toBe(seen.length);
  return seen;
}

it("keeps a key's place when its record is replaced", () => {
  const queue = create();
  expect(queue.push(3, [1, 1])).toBe('added');
  expect(queue.push(0, [2, 2])).toBe('added');
  expect(queue.push(3, Float64Array.of(3, 4))).toBe('replaced');
  expect(queue.size).toBe(2);
  expect(drained(queue)).toEqual([
    [3, 3, 4],
    [0, 2, 2],
  ]);
  expect(queue.push(3, [5, 5])).toBe('added');
});

it('carries NaN, -0 and infinities, and takes -0 as key 0', () => {
  const queue = create();
  queue.push(-0, [Number.NaN, -0]);
  queue.push(1, [Infinity, Number.MIN_VALUE]);
  expect(drained(queue)).toEqual([
    [0, Number.NaN, -0],
    [1, Infinity, Number.MIN_VALUE],
  ]);
});

it('agrees with a Map, through two objects, from any starting index', async () => {
  const step = fc.record({ kind: fc.nat(40), key: fc.nat(99), value: fc.double(), by: fc.nat(1) });
  const start = fc.constantFrom(0, 2 ** 31 - 6, -6);
  const steps = fc.array(step, { size: 'medium' });
  await checkProperty(
    fc.property(fc.integer({ min: 1, max: 9 }), start, steps, (keys, start, steps) => {
      const first = new SharedConflatingQueue({ keys, fields: 2 });
      const words = new Int32Array(first.handle.buffer);
      words[HEAD] = words[TAIL] = start;
      const views = [first, SharedConflatingQueue.attach(structuredClone(first.handle))];
      const model = new Map();
      let closed = false;
      for (const { kind, key: raw, value, by } of steps) {
        const queue = views[by];
        const key = raw % keys;
        if (kind === 23) {
          queue.close();
          closed = true;
        } else if (kind % 4 === 0) {
          const expected = [...model.values()].slice(0, key);
          for (const [taken] of expected) model.delete(taken);
          expect(drained(queue, key)).toEqual(expected);
        } else {
          const result = closed ? 'closed' : model.has(key) ? 'replaced' : 'added';
          expect(queue.push(key, [value, raw])).toBe(result);
          if (!closed) model.set(key, [key, value, raw]);
        }
        expect([queue.size, queue.isClosed]).toEqual([model.size, closed]);
      }
      expect(drained(first)).toEqual([...model.values()]);
    }),
  );
});

it('lets timers run in a loop of ready on a queue that is never empty', async () => {
  const queue = create();
  queue.push(0, [0, 0]);
  let fired = false;
  setTimeout(() => (fired = true));
  for (let turns = 0; !fired && turns < 100_000; turns++) await queue.ready();
  expect(fired).toBe(true);
});

describe('drain', () => {
  it('keeps the rest when the callback throws', () => {
    const queue = create();
    queue.push(0, [0, 0]);
    queue.push(1, [1, 1]);
    expect(() => queue.drain(() => JSON.parse('{'))).toThrow(SyntaxError);
    expect(drained(queue)).toEqual([[1, 1, 1]]);
  });

  it('leaves what the callback pushes for the next drain, and its record alone', () => {
    const queue = create();
    queue.push(0, [1, 1]);
    queue.push(1, [1, 1]);
    const seen = [];
    queue.drain((key, record) => {
      const size = queue.size;
      seen.push([size, queue.push(key, [2, 2]), ...record]);
    });
    expect(seen).toEqual([
      [1, 'added', 1, 1],
      [1, 'added', 1, 1],
    ]);
    expect(queue.size).toBe(2);
  });

  it('refuses a drain from its callback, through any object', () => {
    const queue = create();
    const other = SharedConflatingQueue.attach(queue.handle);
    queue.push(0, [0, 0]);
    queue.push(1, [1, 1]);
    expect(() => queue.drain(() => other.drain(() => {}))).toThrow('already being drained');
    expect(drained(other)).toEqual([[1, 1, 1]]);
  });
});

describe('close', () => {
  it('refuses pushes, even of a waiting key, and delivers the rest', async () => {
    const queue = create();
    queue.push(2, [1, 2]);
    queue[Symbol.dispose]();
    queue.close();
    expect([queue.push(2, [9, 9]), queue.push(1, [9, 9])]).toEqual(['closed', 'closed']);
    expect([await queue.ready(), queue.readySync()]).toEqual([true, true]);
    expect(drained(queue)).toEqual([[2, 1, 2]]);
    expect([await queue.ready(), queue.readySync()]).toEqual([false, false]);
  });

  it('ends every wait', async () => {
    const queue = create();
    const waits = [queue.ready(), SharedConflatingQueue.attach(queue.handle).ready()];
    queue.close();
    expect(await Promise.all(waits)).toEqual([false, false]);
  });
});

describe('bad input', () => {
  it.each([
    [4, [1, 2], RangeError, 'key must be an integer from 0 to 3, got 4'],
    [-1, [1, 2], RangeError, 'got -1'],
    [0.5, [1, 2], RangeError, 'got 0.5'],
    [2 ** 32, [1, 2], RangeError, 'got 4294967296'],
    [Number.NaN, [1, 2], RangeError, 'got NaN'],
    ['0', [1, 2], TypeError, 'got "0"'],
    [0n, [1, 2], TypeError, 'key must be'],
    [0, [1], RangeError, 'record.length must be 2, got 1'],
    [0, [1, 2, 3], RangeError, 'record.length must be 2, got 3'],
    [0, null, TypeError, 'record must be an array of numbers, got null'],
    [0, '12', TypeError, 'record must be an array of numbers'],
    [0, [1, '2'], TypeError, 'record[1] must be a number, got "2"'],
    [0, [1, undefined], TypeError, 'record[1] must be a number'],
  ])('refuses key %s with record %s, and changes nothing', (key, record, type, message) => {
    const queue = create();
    queue.push(0, [7, 8]);
    expect(() => queue.push(key, record)).toThrow(type);
    expect(() => queue.push(key, record)).toThrow(message);
    expect(drained(queue)).toEqual([[0, 7, 8]]);
  });

  it('refuses a push from a getter of the record being pushed', () => {
    const queue = create();
    const record = Object.defineProperty([1, 2], 1, { get: () => queue.push(1, [3, 4]) });
    expect(() => queue.push(0, record)).toThrow('another push is reading its record');
    expect(queue.push(1, [5, 6])).toBe('added');
  });

  it.each([
    [undefined, 'options must be an object'],
    [{ keys: 0, fields: 1 }, 'keys must be an integer from 1 to 16777216, got 0'],
    [{ keys: 1 }, 'fields must be'],
    [{ keys: 2 ** 24, fields: 9 }, 'keys * fields must be at most 134217728'],
    [{ keys: 1, fields: 1, clock: {} }, 'clock must be a Clock'],
  ])('refuses the options %j', (options, message) => {
    expect(() => new SharedConflatingQueue(options)).toThrow(message);
  });

  it('refuses a bad callback or max before it takes anything', () => {
    const queue = create();
    queue.push(0, [0, 0]);
    expect(() => queue.drain()).toThrow('visit must be a function');
    expect(() => queue.drain(() => {}, -1)).toThrow(RangeError);
    expect(queue.size).toBe(1);
  });
});
