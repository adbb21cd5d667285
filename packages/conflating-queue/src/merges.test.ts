import { expect, it } from 'vitest';
import { mergeDeep, mergeFields, newestBy } from './merges.ts';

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

it('mergeDeep merges plain objects at every depth, replaces all else, and changes neither side', () => {
  const build = () => [
    { a: { b: { c: 1, d: 2 }, list: [1, 2] }, at: new Date(1), was: { x: 1 }, is: 1, kept: 1 },
    { a: { b: { c: 3 }, list: [3] }, at: new Date(2), was: null, is: { y: 1 } },
  ];
  const sides = build();
  expect(mergeDeep(...sides)).toEqual({
    a: { b: { c: 3, d: 2 }, list: [3] },
    at: new Date(2),
    was: null,
    is: { y: 1 },
    kept: 1,
  });
  expect(sides).toEqual(build());
});

it('mergeDeep treats __proto__ and constructor as fields, and refuses two cycles', () => {
  const [older, newer] = ['{"__proto__":{"a":1}}', '{"__proto__":{"b":2},"constructor":{"c":3}}'];
  expect(JSON.stringify(mergeDeep(JSON.parse(older), JSON.parse(newer)))).toBe(
    '{"__proto__":{"a":1,"b":2},"constructor":{"c":3}}',
  );
  const loop = {};
  loop.self = loop;
  expect(() => mergeDeep(loop, loop)).toThrow('Cannot merge: both sides are circular');
});

it('mergeDeep merges the fields of an instance at the top, as mergeFields does', () => {
  class Quote {
    price = 5;
    book = { bid: 1 };
  }
  const update = { size: 2, book: { ask: 2 } };
  const merged = { price: 5, size: 2, book: { bid: 1, ask: 2 } };
  expect([mergeDeep(new Quote(), update), mergeDeep(update, new Quote())]).toEqual([
    merged,
    merged,
  ]);
});
