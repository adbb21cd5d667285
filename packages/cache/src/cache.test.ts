import { survivors, weakly } from '@keyq/testing/leaks';
import { ManualClock } from '@keyq/testing/manual-clock';
import { checkProperty } from '@keyq/testing/property';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { Cache } from './index.ts';

const range = (from, count) => Array.from({ length: count }, (_, i) => from + i);

it('stores any value, and tells undefined from missing', () => {
  const values = [0, '', false, null, undefined, Number.NaN];
  const cache = new Cache({ capacity: 10 });
  for (const [key, value] of values.entries()) cache.set(key, value);
  expect(values.map((_, key) => cache.get(key))).toEqual(values);
  expect([cache.has(4), cache.delete(4), cache.has(4), cache.delete(4)]).toEqual([
    true,
    true,
    false,
    false,
  ]);
});

it('compares keys as a Map does, and Dates by the time that they had', () => {
  const keys = ['__proto__', 'constructor', '', 1, '1', 0, Number.NaN, undefined, {}, {}];
  const cache = new Cache({ capacity: 10 });
  for (const [value, key] of keys.entries()) cache.set(key, value);
  expect([...keys, -0].map((key) => cache.get(key))).toEqual([...range(0, 10), 5]);

  const one = new Cache({ capacity: 1, ttl: 1e9 });
  const date = new Date(5);
  one.set(date, 'five');
  date.setTime(6);
  expect(one.get(new Date(5))).toBe('five');
  one.set(date, 'six');
  expect([one.has(new Date(5)), one.get(new Date(6)), one.size]).toEqual([false, 'six', 1]);
});

it('keeps hot keys through a scan of any length', () => {
  const cache = new Cache({ capacity: 100 });
  const hot = range(0, 75);
  for (const key of hot) cache.set(key, key).get(key);
  for (const key of range(1000, 10_000)) cache.set(key, key);
  expect(hot.map((key) => cache.get(key))).toEqual(hot);
  expect(cache.size).toBe(100);
});

it('lets a new working set replace an old one', () => {
  const cache = new Cache({ capacity: 100 });
  for (const key of range(0, 100)) cache.set(key, key).get(key);
  const fresh = range(1000, 60);
  for (const key of [...fresh, ...fresh, ...fresh]) cache.get(key) ?? cache.set(key, key);
  expect(fresh.filter((key) => !cache.has(key))).toEqual([]);
});

it('expires a value exactly ttl after it was set, however often it is read, with no timer', () => {
  const clock = new ManualClock();
  const cache = new Cache({ capacity: 2, ttl: 10, clock });
  cache.set('a', 1).set('b', 1);
  clock.advanceSync(9);
  cache.set('b', 2);
  expect([cache.get('a'), clock.timers]).toEqual([1, 0]);
  clock.advanceSync(1);
  expect([cache.size, cache.get('a'), cache.get('b')]).toEqual([1, undefined, 2]);
});

it('agrees with 2Q on three arrays', async () => {
  const kind = fc.constantFrom('get', 'get', 'set', 'set', 'set', 'set', 'has', 'delete', 'tick');
  const steps = fc.array(fc.tuple(kind, fc.nat(15)), { size: 'large', maxLength: 300 });
  const ttl = fc.constantFrom(0, 3, 30, Infinity);
  await checkProperty(
    fc.property(fc.integer({ min: 1, max: 9 }), ttl, steps, (capacity, ttl, steps) => {
      const clock = new ManualClock();
      const cache = new Cache({ capacity, ttl, clock });
      const [recent, hot, ghosts] = [[], [], []];
      const stored = new Map();
      const unlist = (key) =>
        [recent, hot, ghosts].some(
          (list) => list.includes(key) && list.splice(list.indexOf(key), 1),
        );
      const drop = (key, remember) => {
        unlist(key);
        if (remember && ghosts.push(key) > capacity / 2) ghosts.shift();
        return stored.delete(key);
      };
      for (const [value, [kind, key]] of steps.entries()) {
        if (kind === 'tick') clock.advanceSync(key % 4);
        else if (kind === 'has') expect(cache.has(key)).toBe(stored.has(key));
        else if (kind === 'delete') expect(cache.delete(key)).toBe(drop(key, false));
        else if (kind === 'get') {
          expect(cache.get(key)).toBe(stored.get(key)?.value);
          if (stored.has(key) && unlist(key)) hot.push(key);
        } else {
          cache.set(key, value);
          const known = unlist(key);
          stored.delete(key);
          const fromRecent = recent.length >= capacity / 4;
          if (stored.size === capacity) drop((fromRecent ? recent : hot)[0], fromRecent);
          (known ? hot : recent).push(key);
          stored.set(key, { value, due: clock.now() + ttl });
        }
        for (const [each, { due }] of stored) if (due <= clock.now()) drop(each, true);
        expect(cache.size).toBe(stored.size);
      }
    }),
  );
});

it('lets go of values that are replaced, deleted, expired, evicted or cleared', async () => {
  const clock = new ManualClock();
  const ways = [
    (cache) => cache.set('a', 0),
    (cache) => cache.delete('a'),
    (cache) => [clock.advanceSync(10), cache.has('other')],
    (cache) => cache.set('b', 0).set('c', 0),
    (cache) => cache.clear(),
  ];
  const caches = ways.map(() => new Cache({ capacity: 2, ttl: 10, clock }));
  const values = ways.map((remove, i) => weakly((value) => remove(caches[i].set('a', value))));
  expect(await survivors(values)).toBe(0);
  expect(caches.map((cache) => cache.get('a') ?? 0)).toEqual([0, 0, 0, 0, 0]);
});

it('remembers half as many evicted keys as its capacity, until it is cleared', async () => {
  const cache = new Cache({ capacity: 10, ttl: 1e9 });
  const keys = range(0, 100).map(() => weakly((key) => cache.set(key, 0)));
  expect(await survivors(keys)).toBe(15);
  cache.clear();
  expect([await survivors(keys), cache.size, cache.set(1, 1).size]).toEqual([0, 0, 1]);
});

it.each([
  [undefined, TypeError, 'options must be an object, got undefined'],
  [{}, TypeError, 'capacity must be an integer from 1 to 8388608, got undefined'],
  [{ capacity: 0 }, RangeError, 'capacity must be an integer from 1 to 8388608, got 0'],
  [{ capacity: 2 ** 23 + 1 }, RangeError, 'capacity must be'],
  [{ capacity: 1, ttl: -1 }, RangeError, 'ttl must be a finite non-negative number, got -1'],
  [{ capacity: 1, load: 'x' }, TypeError, 'load must be a function'],
  [{ capacity: 1, clock: {} }, TypeError, 'clock must be a Clock'],
])('refuses the options %j', (options, type, message) => {
  expect(() => new Cache(options)).toThrow(type);
  expect(() => new Cache(options)).toThrow(`Cannot create Cache: ${message}`);
});
