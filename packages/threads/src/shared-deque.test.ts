import { checkProperty } from '@keyq/testing/property';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { SharedDeque } from './index.ts';
import { HEAD, RING, STARTS, TAIL } from './shared-deque.ts';

it('agrees with an array, at any size and from any starting index', async () => {
  const run = fc.tuple(fc.constantFrom('push', 'push', 'popHead', 'popTail'), fc.nat(20));
  const start = fc.constantFrom(0, 2 ** 31 - 20, -20);
  const runs = fc.array(run, { size: 'medium' });
  await checkProperty(
    fc.property(fc.nat(5), fc.nat(60), start, runs, (spare, growth, start, runs) => {
      const maxCapacity = spare + 1 + growth;
      const first = new SharedDeque({ capacity: spare + 1, maxCapacity });
      const words = new Int32Array(first.handle.buffer);
      words[HEAD] = words[TAIL] = start;
      const views = [first, SharedDeque.attach(structuredClone(first.handle))];
      const model = [];
      const [got, expected] = [[], []];
      for (const [kind, count] of runs) {
        for (let i = 0; i < count; i++) {
          const deque = views[i & 1];
          const value = got.length + 0.5;
          got.push(kind === 'push' ? deque.pushHead(value) : deque[kind](), deque.size);
          if (kind === 'push') expected.push(model.length < maxCapacity && model.push(value) > 0);
          else expected.push(kind === 'popHead' ? model.pop() : model.shift());
          expected.push(model.length);
        }
      }
      expect(got).toEqual(expected);
    }),
    500,
  );
});

it('holds exactly its capacity, though that is no power of two', () => {
  const deque = new SharedDeque({ capacity: 3 });
  expect([1, 2, 3, 4].map((value) => deque.pushHead(value))).toEqual([true, true, true, false]);
});

it('carries NaN, 0, -0 and infinities', () => {
  const values = [Number.NaN, 0, -0, -Infinity];
  const deque = new SharedDeque({ capacity: 1, maxCapacity: 4 });
  for (const value of values) deque.pushHead(value);
  expect(values.map(() => deque.popTail())).toEqual(values);
});

it('returns to exhausted rings, and grows into them again', () => {
  const deque = new SharedDeque({ capacity: 2, maxCapacity: 64 });
  const words = new Int32Array(deque.handle.buffer);
  for (const pop of ['popTail', 'popHead', 'popTail']) {
    const rings = Array.from({ length: 7 }, (_, i) => deque.pushHead(i) && words[RING]);
    expect(rings).toEqual([0, 0, 1, 1, 1, 1, 2]);
    for (let i = 0; i < 7; i++) deque[pop]();
  }
});

it("keeps a ring's start near the tail while the deque is never empty", () => {
  const deque = new SharedDeque({ capacity: 1, maxCapacity: 8 });
  const words = new Int32Array(deque.handle.buffer);
  for (let i = 0; i < 1000; i++) {
    deque.pushHead(i);
    if (i >= 3) expect(deque.popTail()).toBe(i - 3);
  }
  expect(words[RING]).toBe(2);
  expect(words[TAIL] - words[STARTS + 2]).toBe(1);
});

it('refuses bad options and values', () => {
  expect(() => new SharedDeque()).toThrow('options must be an object');
  expect(() => new SharedDeque({ capacity: 1.5 })).toThrow('capacity must be an integer from 1');
  expect(() => new SharedDeque({ capacity: 1, maxCapacity: Infinity })).toThrow(RangeError);
  expect(() => new SharedDeque({ capacity: 4, maxCapacity: 3 })).toThrow(
    'Cannot create SharedDeque: maxCapacity must be at least capacity (4), got 3',
  );
  const deque = new SharedDeque({ capacity: 1 });
  expect(() => deque.pushHead('1')).toThrow('value must be a number, got "1"');
  expect(deque.size).toBe(0);
});
