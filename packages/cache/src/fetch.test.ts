import { CountingController, heapGrowth } from '@keyq/testing/leaks';
import { ManualClock } from '@keyq/testing/manual-clock';
import { observe, settle } from '@keyq/testing/promises';
import { expect, it } from 'vitest';
import { Cache, TimeoutError } from './index.ts';

/** A cache whose loads end when the test says so. */
function setUp(options = {}) {
  const clock = new ManualClock();
  const loads = [];
  const load = (key) => new Promise((resolve, reject) => loads.push({ key, resolve, reject }));
  return { cache: new Cache({ capacity: 4, load, clock, ...options }), loads, clock };
}

it.each(['value', undefined])('loads %s once, however many callers wait', async (value) => {
  const { cache, loads } = setUp();
  const callers = [cache.fetch('a'), cache.fetch('a'), cache.fetch('a')];
  expect(cache.has('a')).toBe(false);
  loads[0].resolve(value);
  expect(await Promise.all(callers)).toEqual([value, value, value]);
  expect([await cache.fetch('a'), cache.has('a')]).toEqual([value, true]);
  expect(loads.map(({ key }) => key)).toEqual(['a']);
});

it('loads an expired key again, and counts ttl from the end of the load', async () => {
  const { cache, loads, clock } = setUp({ ttl: 10 });
  cache.fetch('a');
  await clock.advance(50);
  loads[0].resolve(1);
  await clock.advance(9);
  expect(await cache.fetch('a')).toBe(1);
  await clock.advance(1);
  const callers = [cache.fetch('a'), cache.fetch('a')];
  loads[1].resolve(2);
  expect([await Promise.all(callers), loads.length]).toEqual([[2, 2], 2]);
});

it('with a ttl of 0, shares a load and keeps nothing', async () => {
  let loads = 0;
  const cache = new Cache({ capacity: 1, ttl: 0, load: () => ++loads });
  expect(await Promise.all([cache.fetch('a'), cache.fetch('a')])).toEqual([1, 1]);
  expect(await cache.fetch('a')).toBe(2);
});

it('gives every caller the error of a failed load, and does not cache it', async () => {
  const { cache, loads } = setUp();
  const callers = [cache.fetch('a'), cache.fetch('a')].map(observe);
  loads[0].reject('down');
  await settle();
  expect([...callers.map(({ reason }) => reason), cache.size]).toEqual(['down', 'down', 0]);
  cache.fetch('a');
  expect(loads).toHaveLength(2);
});

it('rejects when load throws at once', async () => {
  const cache = new Cache({ capacity: 1, load: JSON.parse });
  await expect(cache.fetch('{')).rejects.toThrow(SyntaxError);
  expect(await cache.fetch('1')).toBe(1);
});

it.each([
  ['set', 'newer'],
  ['delete', undefined],
  ['clear', undefined],
])('does not store a load that %s has overtaken', async (method, kept) => {
  const { cache, loads } = setUp();
  const caller = cache.fetch('a');
  cache[method]('a', 'newer');
  loads[0].resolve('older');
  expect([await caller, cache.get('a')]).toEqual(['older', kept]);
});

it.each(['resolve', 'reject'])('does not let an overtaken load %s the next one', async (end) => {
  const { cache, loads } = setUp();
  observe(cache.fetch('a'));
  cache.delete('a');
  const second = cache.fetch('a');
  loads[0][end]('older');
  await settle();
  const third = cache.fetch('a');
  loads[1].resolve('newer');
  expect([await second, await third, cache.get('a')]).toEqual(['newer', 'newer', 'newer']);
  expect(loads).toHaveLength(2);
});

it('cancels one caller alone, and caches a load that all have left', async () => {
  const { cache, loads, clock } = setUp();
  const controller = new CountingController();
  const aborted = observe(cache.fetch('a', controller));
  const late = observe(cache.fetch('a', { timeout: 5 }));
  controller.abort('no');
  await settle();
  expect([aborted.reason, late.state, controller.listeners]).toEqual(['no', 'pending', 0]);
  await clock.advance(5);
  expect(late.reason).toBeInstanceOf(TimeoutError);
  loads[0].resolve(1);
  await settle();
  expect(cache.get('a')).toBe(1);
});

it('keeps the heap flat while 100,000 callers give up on one load', async () => {
  const { cache, loads, clock } = setUp();
  const growth = await heapGrowth(async () => {
    for (let i = 0; i < 100_000; i++) {
      const caller = cache.fetch('a', { timeout: 1 }).catch(() => {});
      clock.advanceSync(1);
      await caller;
    }
  });
  expect(growth).toBeLessThan(1_000_000);
  expect([loads.length, cache.size]).toEqual([1, 0]);
});

it.each(['cached', 'missing'])('starts nothing for a refused fetch of a %s key', async (key) => {
  const { cache, loads } = setUp();
  cache.set('cached', 1);
  await expect(cache.fetch(key, { signal: AbortSignal.abort('no') })).rejects.toBe('no');
  expect(() => cache.fetch(key, { timeout: -1 })).toThrow(RangeError);
  expect(loads).toEqual([]);
  expect(() => new Cache({ capacity: 1 }).fetch(key)).toThrow('the cache has no load option');
});

it('lets load fetch other keys and set its own, but not fetch its own', async () => {
  const cache = new Cache({
    capacity: 100,
    async load(key) {
      if (key === 'self') return cache.fetch(key);
      if (key === 'set') return cache.set(key, 'set').size;
      return key < 2 ? key : (await cache.fetch(key - 1)) + (await cache.fetch(key - 2));
    },
  });
  expect([await cache.fetch('set'), cache.get('set')]).toEqual([1, 'set']);
  expect(await cache.fetch(50)).toBe(12_586_269_025);
  await expect(cache.fetch('self')).rejects.toThrow('the key that it is loading');
});

it('stores a load under the time that its Date had', async () => {
  const { cache, loads } = setUp();
  const date = new Date(5);
  const caller = cache.fetch(date);
  date.setTime(6);
  loads[0].resolve('five');
  await caller;
  expect([cache.get(new Date(5)), cache.has(date)]).toEqual(['five', false]);
});
