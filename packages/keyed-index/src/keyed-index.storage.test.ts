// When an index takes and gives back storage.
import { afterEach, expect, it, vi } from 'vitest';
import { Deque, Heap, KeyedHeap, KeyedIndex } from './index.ts';

afterEach(() => vi.unstubAllGlobals());

/** Gives the slots and buckets of each ring that an index makes from now on. */
function watchRings() {
  const [lengths, Real] = [[], Int32Array];
  vi.stubGlobal('Int32Array', function recordingArray(length) {
    if (length > 0) lengths.push(length);
    return new Real(length);
  });
  return () => lengths.splice(0).flatMap((n, i, all) => (i % 2 ? [] : [[n / 2, all[i + 1]]]));
}

function fill(index, count) {
  for (let key = 0; key < count; key++) index.set(key, key);
}

function shiftTo(index, size) {
  while (index.size > size) index.shift();
}

it('has four buckets for each slot while it is small, and then two', () => {
  const rings = watchRings();
  fill(new KeyedIndex(), 4097);
  expect(rings().slice(-2)).toEqual([
    [4096, 16_384],
    [8192, 16_384],
  ]);
});

it('keeps a small ring, gives a larger one back, and keeps that too the second time', () => {
  const index = new KeyedIndex();
  const rings = watchRings();
  const slotsAfterEmptying = (count) => {
    fill(index, count);
    rings();
    shiftTo(index, 0);
    return rings().map(([slots]) => slots);
  };
  expect([4096, 4097, 4097].map(slotsAfterEmptying)).toEqual([[], [1024], []]);
});

it('shrinks when under a sixteenth is in use, and in steps after a long burst', () => {
  const index = new KeyedIndex();
  fill(index, 32_769);
  const rings = watchRings();
  shiftTo(index, 4095);
  expect(rings()).toEqual([]);
  shiftTo(index, 0);
  expect(rings().map(([slots]) => slots)).toEqual([8192, 1024]);
});

it.each([Deque, Heap, KeyedHeap, KeyedIndex])('tags a %o, so that Vue leaves it alone', (Class) => {
  expect(String(new Class())).toBe(`[object ${Class.name}]`);
});
