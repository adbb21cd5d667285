import { expect, it } from 'vitest';
import { KeyedIndex, MAX_ENTRIES } from './keyed-index.ts';

it('holds 2^24 unhashed keys through churn that a Map refuses', () => {
  const index = new KeyedIndex();
  const last = [];
  for (let i = 0; i < MAX_ENTRIES + 1000; i++) {
    if (i >= MAX_ENTRIES) index.shift();
    const key = Symbol();
    index.set(key, i);
    if (i >= MAX_ENTRIES - 2) last.push(key);
  }
  expect(() => index.set({}, 0)).toThrow('Cannot add an entry: the limit is 16777216');
  expect([index.size, index.get(last[0])]).toEqual([MAX_ENTRIES, MAX_ENTRIES - 2]);
  expect(last.every((key) => index.delete(key) && !index.has(key))).toBe(true);
});
