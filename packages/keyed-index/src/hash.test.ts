import { expect, it } from 'vitest';
import { hashKey, UNHASHED } from './hash.ts';

it('leaves to a Map the strings that it hashes better', () => {
  const left = [64, 65, 16_383, 16_384].map((n) => hashKey('x'.repeat(n), 1, 4) === UNHASHED);
  expect(left).toEqual([false, true, true, false]);
});

it('reads the end of a string, as far as its reach', () => {
  const agree = (reach) => hashKey('a-end', 1, reach) === hashKey('b-end', 1, reach);
  expect([agree(4), agree(5), agree(8)]).toEqual([true, false, false]);
});
