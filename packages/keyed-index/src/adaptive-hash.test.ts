import { createHash } from 'node:crypto';
import { heapGrowth } from '@keyq/testing/leaks';
import { checkProperty, seed } from '@keyq/testing/property';
import fc from 'fast-check';
import { afterEach, beforeEach, describe, expect, it, vi } from 'vitest';
import { KeyedIndex } from './keyed-index.ts';

const range = (length) => Array.from({ length }, (_, i) => i);
const digits = (i, width = 4) => String(i).padStart(width, '0');

/** Keys of one length that differ only in a number, which starts at `at`. */
const numberAt = (at, length) => (i) => ('-'.repeat(at) + digits(i, 5)).padEnd(length, '-');
/** Each differs from the rest in one place, so no few offsets tell them apart. */
const oneHot = (length) => (i) => `${'0'.repeat(i % length)}1`.padEnd(length, '0');

const steps = { table: 0, characters: 0, mapWrites: 0 };

/** What `run` adds to `steps`. An index counts table reads only if it is made inside `counted`. */
function counted(run) {
  const { charCodeAt } = String.prototype;
  const { set } = Map.prototype;
  vi.stubGlobal('Int32Array', function countingArray(length) {
    return new Proxy(new Array(length).fill(0), {
      get(array, at) {
        steps.table++;
        return array[at];
      },
    });
  });
  Object.assign(steps, { table: 0, characters: 0, mapWrites: 0 });
  // Not spies, which would keep every call.
  String.prototype.charCodeAt = function (at) {
    steps.characters++;
    return charCodeAt.call(this, at);
  };
  Map.prototype.set = function (key, value) {
    steps.mapWrites++;
    return set.call(this, key, value);
  };
  try {
    const result = run();
    return { ...steps, result };
  } finally {
    String.prototype.charCodeAt = charCodeAt;
    Map.prototype.set = set;
    vi.unstubAllGlobals();
  }
}

function countingIndex() {
  return counted(() => new KeyedIndex()).result;
}

/** Steps per key, to pass keys through an index that holds `depth` of them. */
function pass(index, keys, depth) {
  const total = counted(() => {
    for (const key of keys) {
      index.set(key, 0);
      if (index.size > depth) index.shift();
    }
  });
  return Object.fromEntries(Object.keys(steps).map((name) => [name, total[name] / keys.length]));
}

const cycle = (makeKey, distinct, count) => {
  const keys = range(distinct).map(makeKey);
  return range(count).map((i) => keys[i % distinct]);
};

// The bounds below hold for nearly every seed of the hash, so its seeds follow from `KEYQ_SEED`.
beforeEach(() => {
  let count = 0;
  vi.spyOn(Math, 'random').mockImplementation(
    () => createHash('sha1').update(`${seed} ${count++}`).digest().readUInt32LE() / 2 ** 32,
  );
});
afterEach(() => vi.restoreAllMocks());

describe('learning', () => {
  const topic = (i) => `site/${i % 7}/sensor-${digits(i % 143)}/${['heat', 'humidity'][i % 2]}`;
  const shapes = [
    ['at the start', numberAt(0, 40)],
    ['in the middle of a long key', numberAt(100, 300)],
    ['in several fields, with several lengths', topic],
    ['at one place for each of several shapes', (i) => numberAt((i % 4) * 9, 50 + (i % 4))(i)],
  ];

  describe.each([500, 8])('with %i keys waiting', (depth) => {
    it.each(shapes)('reads a few characters, and uses no Map: differences %s', (_, shape) => {
      const index = countingIndex();
      const keys = cycle(shape, 2000, 8000);
      pass(index, keys, depth);
      const { table, characters, mapWrites } = pass(index, keys, depth);
      expect(characters).toBeLessThanOrEqual(8);
      expect(table).toBeLessThan(3);
      expect(mapWrites).toBe(0);
    });
  });

  it('learns nothing from keys that its first hash suits', () => {
    const keys = cycle((i) => `order-${i}`, 900, 10_000);
    expect(pass(countingIndex(), keys, 100).characters).toBeCloseTo(3, 1);
  });

  it('hashes its entries again only a few times as a counter grows', () => {
    const index = new KeyedIndex();
    for (const i of range(5000)) index.set(`user:${i}:profile`, 0);
    // Each change draws a seed.
    const random = vi.mocked(Math.random).mockClear();
    for (const i of range(150_000)) index.set(`user:${i}:profile`, 0);
    expect(random.mock.calls.length).toBeGreaterThan(0);
    expect(random.mock.calls.length).toBeLessThanOrEqual(5);
  });

  it('learns from lookups alone, and moves no entry', () => {
    const index = countingIndex();
    const keys = range(12).map(numberAt(0, 40));
    counted(() => keys.map((key) => index.set(key, key)));
    const position = index.locate(keys[5]);
    const lookUp = () => counted(() => keys.map((key) => index.has(key))).table;
    const before = lookUp();
    for (let i = 0; i < 100; i++) lookUp();
    expect(lookUp()).toBeLessThan(before / 2);
    expect(index.valueAt(position)).toBe(keys[5]);
  });

  it('samples again after keys that defeated it have gone', () => {
    const index = new KeyedIndex();
    const keys = cycle(numberAt(10, 60), 1000, 1000);
    pass(index, cycle(oneHot(60), 60, 5000), 59);
    expect(pass(index, keys, 100).characters).toBeGreaterThanOrEqual(60);
    for (let round = 0; round < 600; round++) {
      for (const key of keys) if (index.set(key, 0)) index.shift();
    }
    expect(pass(index, keys, 100).characters).toBeLessThanOrEqual(8);
  });
});

describe('keys chosen to defeat learning', () => {
  const LENGTH = 60;
  const cases = {
    'that differ in one place each': (count) =>
      range(count).map((i) => oneHot(LENGTH / 2)(i) + oneHot(LENGTH / 2)(Math.floor(i / 30))),
    'that change shape every 50': (count) =>
      range(count).map((i) => numberAt((Math.floor(i / 50) * 7) % 55, LENGTH)(i)),
    'that change shape every 1,000': (count) =>
      range(count).map((i) => numberAt((Math.floor(i / 1000) * 7) % 55, LENGTH)(i)),
    'that collide rarely, in a chain that keeps growing': (count) =>
      range(count).map((i) =>
        i % 40 ? numberAt(55, LENGTH)(i) : numberAt((i / 40) % 50, LENGTH)(i),
      ),
  };

  // A chain or a rehash whose cost grew with the index would break the bounds in the larger one.
  describe.each([
    [100, 10_000],
    [20_000, 30_000],
  ])('cost O(1) each, with %i waiting', (depth, count) => {
    it.each(Object.keys(cases))('keys %s', (name) => {
      const { table, characters } = pass(countingIndex(), cases[name](count), depth);
      expect(table).toBeLessThan(40);
      expect(characters).toBeLessThan(5 * LENGTH);
    });
  });

  it('are not kept for learning', async () => {
    const index = new KeyedIndex();
    const growth = await heapGrowth(() => {
      for (const i of range(400)) index.set(`${digits(i).padEnd(10_000, String(i))}end`, 0);
      index.clear();
    });
    expect([index.size, growth < 500_000]).toEqual([0, true]);
  });
});

describe('object keys', () => {
  it('need no Map while they come back', () => {
    const index = countingIndex();
    const keys = cycle(() => ({}), 2000, 20_000);
    expect(pass(index, keys, 100).mapWrites).toBe(0);
  });

  it('leave no numbers behind when there are many', async () => {
    const index = new KeyedIndex();
    const keys = range(200_000).map(() => ({}));
    const growth = await heapGrowth(() => {
      for (const key of keys) if (index.set(key, 0) && index.size > 100) index.shift();
    });
    expect([index.has(keys.at(-1)), index.has(keys[0])]).toEqual([true, false]);
    expect(growth).toBeLessThan(500_000);
  });
});

it('finds every key through each change of the hash', () => {
  const objects = range(12_000).map(() => ({}));
  const shapes = [numberAt(0, 20), numberAt(30, 84), oneHot(50), oneHot(90), (i) => objects[i]];
  shapes.push(
    (i) => i,
    (i) => i / 8,
  );
  const phase = fc.record({
    shape: fc.constantFrom(...shapes),
    stride: fc.integer({ min: 1, max: 99 }),
  });
  return checkProperty(
    fc.property(fc.array(phase, { minLength: 2, maxLength: 4 }), fc.boolean(), (phases, many) => {
      const index = new KeyedIndex();
      const model = new Map();
      let wrong = 0;
      // Lookups alone use up the numbers for objects.
      if (many) for (const key of objects.slice(4000)) wrong += index.has(key) ? 1 : 0;
      for (const { shape, stride } of phases) {
        for (let i = 0; i < 800; i++) {
          const key = shape((i * stride) % 601);
          if (index.get(key) !== model.get(key)) wrong++;
          if (i % 7 === 0) wrong += index.delete(key) === model.delete(key) ? 0 : 1;
          else if (i % 11 === 0) wrong += index.seal(key) === model.delete(key) ? 0 : 1;
          else if (i % 5 === 0 && !model.has(key)) index.unshift(key, model.set(key, i).get(key));
          else index.set(key, model.set(key, i).get(key));
        }
      }
      for (const [key, value] of model) if (index.get(key) !== value) wrong++;
      expect([wrong, index.size - index.entries(true).length]).toEqual([0, model.size]);
    }),
  );
});
