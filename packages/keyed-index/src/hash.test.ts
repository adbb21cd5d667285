import { expect, it } from 'vitest';
import { ENDINGS, hashKey, ROW, UNHASHED, WHOLE } from './hash.ts';

it('leaves to a Map the whole strings that it hashes better', () => {
  const left = [64, 65, 16_383, 16_384].map((n) => hashKey('x'.repeat(n), 1, WHOLE) === UNHASHED);
  expect(left).toEqual([false, true, true, false]);
});

it('reads the length and the last three characters at first', () => {
  const agree = (other) => hashKey('a-end', 1, 3) === hashKey(other, 1, 3);
  const others = ['b+end', 'a-And', 'a-eAd', 'a-enA', 'aa-end'];
  expect(others.map(agree)).toEqual([true, false, false, false, false]);
});

it("reads the offsets in the row of a string's length", () => {
  const offsets = ENDINGS.slice();
  offsets[5 * ROW] = 4;
  const agree = (a, b) => hashKey(a, 1, 3, offsets) === hashKey(b, 1, 3, offsets);
  expect([agree('a-end', 'b-end'), agree('xa-end', 'xb-end')]).toEqual([false, true]);
});

it('hashes strings that are shorter than its offsets', () => {
  const hashes = ['', 'a', 'b', 'ab', 'bb'].map((key) => hashKey(key, 1, ROW, ENDINGS.slice()));
  expect([new Set(hashes).size, hashes.every((hash) => hash & 1)]).toEqual([5, true]);
});

it('reads no character beyond its width', () => {
  const offsets = ENDINGS.slice();
  expect(hashKey('a--', 1, 2, offsets)).toBe(hashKey('b--', 1, 2, offsets));
});

it('hashes a bigint by its remainder, so that a long one is no infinity', () => {
  const hashes = [0n, 1n].map((n) => hashKey(10n ** 400n + n, 12_345, 3));
  expect(hashes[0]).not.toBe(hashes[1]);
});
