import { heapGrowth, survivors, weakly } from '@keyq/testing/leaks';
import { afterEach, describe, expect, it, vi } from 'vitest';
import { hashKey } from './hash.ts';
import { KeyedIndex } from './keyed-index.ts';

const range = (length) => Array.from({ length }, (_, i) => i);

afterEach(() => vi.restoreAllMocks());

describe('keys', () => {
  it('keeps look-alike keys apart', () => {
    const keys = ['__proto__', 'constructor', '', 1, '1', 1n, new Date(1), '@1', {}, {}, null];
    const index = new KeyedIndex();
    expect(keys.map((key, i) => index.set(key, i))).toEqual(keys.map(() => true));
    expect(keys.map((key) => index.get(key))).toEqual(range(keys.length));
  });

  it.each([
    [Number.NaN, Number.NaN],
    [0, -0],
    [2n ** 80n, 2n ** 80n],
    [new Date(5), new Date(5)],
    ['x'.repeat(20_000), 'x'.repeat(20_000)],
  ])('takes equal keys for one (case %#)', (first, second) => {
    const index = new KeyedIndex();
    expect([index.set(first, 1), index.set(second, 2), index.drain()]).toEqual([true, false, [2]]);
  });

  it('goes by the time that a Date had when it was added', () => {
    const index = new KeyedIndex();
    const date = new Date(1);
    index.set(date, 'first');
    date.setTime(2);
    expect([index.set(date, 'second'), index.get(new Date(1))]).toEqual([true, 'first']);
    expect([index.peekKey(), index.shift(), index.has(new Date(1))]).toEqual([
      new Date(1),
      'first',
      false,
    ]);
  });
});

describe('storage', () => {
  it.each([
    ['integers', (i) => i],
    ['strings', (i) => `key ${i}`],
    ['objects', () => ({})],
  ])('finds %s through growing, deleting, putting back and shrinking', (_, makeKey) => {
    const keys = range(20_000).map(makeKey);
    const index = new KeyedIndex();
    for (const [i, key] of keys.entries()) index.set(key, i);
    // Put back in another order, so that spent links lead into other chains.
    for (const i of index.drain(10_000)) index.unshift(keys[i], i);
    expect(keys.map((key) => index.get(key))).toEqual(range(20_000));
    for (const [i, key] of keys.entries()) if (i % 100) index.delete(key);
    const left = range(200).map((i) => i * 100);
    expect(keys.map((key) => index.get(key)).filter((i) => i !== undefined)).toEqual(left);
    expect(index.drain()).toEqual([...left.slice(0, 100).reverse(), ...left.slice(100)]);
  });

  it('stays small when entries behind a stuck head come and go', async () => {
    const index = new KeyedIndex();
    index.set('stuck', 0);
    const growth = await heapGrowth(() => {
      for (let i = 0; i < 500_000; i++) index.set(i, i) && index.delete(i);
    });
    expect([...index]).toEqual([['stuck', 0]]);
    expect(growth).toBeLessThan(300_000);
  });

  it('stops allocating for a burst that recurs', () => {
    const index = new KeyedIndex();
    const burst = () => {
      for (const i of range(10_000)) index.set(i, i);
      return index.drain().length;
    };
    const fill = vi.spyOn(Array.prototype, 'fill');
    expect(burst() + burst()).toBe(20_000);
    const allocations = fill.mock.calls.length;
    expect([allocations > 0, burst(), fill.mock.calls.length]).toEqual([true, 10_000, allocations]);
  });

  it('keeps its entries when positions restart', () => {
    const index = new KeyedIndex();
    const object = {};
    for (let i = 0; i < 2 ** 26 - 1; i++) {
      index.append(0, 0);
      index.shift();
    }
    index.set(object, 1);
    const before = index.locate(object);
    index.set('a', 2);
    expect(index.locate(object)).toBeLessThan(before);
    expect([index.get(object), index.get('a'), index.drain()]).toEqual([1, 2, [1, 2]]);
  });

  it('lets go of keys and values that were replaced, deleted, shifted or cleared', async () => {
    const index = new KeyedIndex();
    index.set('stays', 0);
    const references = [
      weakly((value) => index.set('replaced', value) && index.set('replaced', 0)),
      weakly((key) => index.set(key, key) && index.delete(key)),
      weakly((key) => index.unshift(key, key) ?? index.shift()),
      weakly((key) => index.unshift(key, key) ?? index.drain(1)),
    ];
    expect(await survivors(references)).toBe(0);
    const cleared = weakly((key) => index.set(key, key));
    index.clear();
    expect(await survivors([cleared])).toBe(0);
  });

  it('iterates over a copy', () => {
    const index = new KeyedIndex();
    for (const i of range(3)) index.set(i, i);
    for (const [key] of index) index.delete(key) && index.set(key + 10, 0);
    expect(index.entries().map(([key]) => key)).toEqual([10, 11, 12]);
  });
});

describe('keys chosen to collide', () => {
  /** Reads of the index's hash table, per key, to add every key and then find it. */
  function stepsPerKey(keys, add = (index, key) => index.set(key, 0)) {
    let steps = 0;
    vi.stubGlobal('Int32Array', function countingArray(length) {
      return new Proxy(new Array(length).fill(0), {
        get(array, at) {
          steps++;
          return array[at];
        },
      });
    });
    try {
      const index = new KeyedIndex();
      for (const key of keys) add(index, key);
      expect([index.size, keys.every((key) => index.has(key))]).toEqual([keys.length, true]);
    } finally {
      vi.unstubAllGlobals();
    }
    return steps / keys.length;
  }

  /** Keys for one bucket, as an attacker would find them who knew that the seed is 0. */
  function colliding(makeKey) {
    const keys = [];
    for (let i = 0; keys.length < 1000; i++) {
      if (hashKey(makeKey(i), 0, 3) >>> 21 === 0) keys.push(makeKey(i));
    }
    return keys;
  }

  it.each([
    ['integers', () => colliding((i) => i)],
    ['strings', () => colliding((i) => String.fromCharCode(i >> 16, (i >> 8) & 255, i & 255))],
    ['strings with one ending', () => range(1000).map((i) => `${1000 + i}@mail.example.com`)],
    ['huge strings', () => range(200).map((i) => `${1000 + i}`.padEnd(17_000))],
    ['bigints', () => range(1000).map((i) => BigInt(i) << 64n)],
  ])('cost a small multiple of ordinary keys: %s', (_, makeKeys) => {
    const ordinary = stepsPerKey(range(1000).map((i) => `k${i}`));
    vi.spyOn(Math, 'random').mockReturnValue(0);
    const keys = makeKeys();
    expect(ordinary).toBeGreaterThan(3);
    expect(stepsPerKey(keys)).toBeLessThan(3 * ordinary);
    expect(stepsPerKey(keys, (index, key) => index.unshift(key, 0))).toBeLessThan(3 * ordinary);
  });

  it('hashes the keys itself for which the hash of a Map is weak', () => {
    const set = vi.spyOn(Map.prototype, 'set');
    const index = new KeyedIndex();
    for (const i of range(100)) {
      for (const key of [i, BigInt(i) << 64n, `${100 + i}`.padEnd(17_000)]) index.set(key, 0);
    }
    expect([set.mock.calls.length, index.size]).toEqual([0, 300]);
  });
});
