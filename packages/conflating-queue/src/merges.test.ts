import { expect, it } from 'vitest';
import { mergeFields, newestBy } from './merges.ts';

it('merges fields shallowly into a new object', () => {
  const older = Object.freeze({ id: 1, price: 5, book: { bid: 1 } });
  const newer = Object.freeze({ id: 1, size: 2, book: { ask: 2 } });
  expect(mergeFields(older, newer)).toEqual({ id: 1, price: 5, size: 2, book: { ask: 2 } });
});

it('changes no prototype when given a parsed __proto__', () => {
  const hostile = JSON.parse('{"__proto__": {"admin": true}}');
  for (const merged of [mergeFields({}, hostile), mergeFields(hostile, {})]) {
    expect(Object.getPrototypeOf(merged)).toBe(Object.prototype);
    expect([merged.admin, Object.keys(merged)]).toEqual([undefined, ['__proto__']]);
  }
});

it('keeps the higher version, and the later arrival of equal ones', () => {
  const merge = newestBy((item) => item.seq);
  const [low, high, again] = [{ seq: 1 }, { seq: 2 }, { seq: 2 }];
  expect(merge(low, high)).toBe(high);
  expect(merge(high, low)).toBe(high);
  expect(merge(high, again)).toBe(again);
  expect(() => newestBy('seq')).toThrow('Cannot create newestBy: version must be a function');
});
