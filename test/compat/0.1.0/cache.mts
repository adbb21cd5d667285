import assert from 'node:assert/strict';
import { Cache, type CacheOptions } from '@keyq/cache';
import { check, is, patient } from './check.mjs';
import { OwnClock } from './own-clock.mjs';

await check('Cache keeps hot keys', () => {
  const cache = new Cache<number, string>({ capacity: 8 });
  is(cache.set(0, 'hot').get(0), 'hot');
  for (let key = 1; key <= 100; key++) cache.set(key, 'scanned');
  is(cache.size, 8);
  is([cache.has(0), cache.delete(0), cache.delete(0)], [true, true, false]);
  cache.clear();
  is([cache.size, cache.get(100)], [0, undefined]);
});

await check('Cache loads once, until the value expires', async () => {
  const clock = new OwnClock();
  let loads = 0;
  const options: CacheOptions<string, string> = {
    capacity: 8,
    ttl: 100,
    load: (key) => (key === 'stuck' ? new Promise(() => {}) : `${key}${++loads}`),
    clock,
  };
  const cache = new Cache(options);
  is(await Promise.all([cache.fetch('a'), cache.fetch('a', patient)]), ['a1', 'a1']);
  await clock.advance(99);
  is(cache.has('a'), true);
  await clock.advance(2);
  is(await cache.fetch('a'), 'a2');
  await clock.timesOut((wait) => cache.fetch('stuck', wait));
});

await check('Cache keeps no error', async () => {
  const cache = new Cache({ capacity: 1, load: (key: string) => Promise.reject(new Error(key)) });
  await assert.rejects(cache.fetch('Down'), /Down/);
  is(cache.size, 0);
});
