import { expect, it } from 'vitest';
import { isSameData } from './diff.ts';

class Bag extends Array {}
const point = new (class Point {})();
const bytes = () => new DataView(new ArrayBuffer(1));

it.each([
  ['null and an object', null, {}],
  ['a number and a boxed one', 1, Object(1)],
  ['a Set and a typed array', new Set([1]), Uint8Array.of(1)],
  ['two kinds of typed array', Int8Array.of(1), Uint8Array.of(1)],
  ['a Date and a number', new Date(1), 1],
  ['an instance and itself', point, point],
  ['a Map that was not copied', ...Array(2).fill(new Map())],
  ['two instances that are lists', Bag.of(1), Bag.of(1)],
  ['two DataViews', bytes(), bytes()],
])('tells apart %s, either way round', (_, a, b) => {
  expect([isSameData(a, b), isSameData(b, a)]).toEqual([false, false]);
});

it('takes a field that is undefined for an absent one', () => {
  expect([isSameData({ a: undefined }, {}), isSameData({}, { a: undefined })]).toEqual([
    true,
    true,
  ]);
});

it('ends on lists that hold themselves', () => {
  const [a, b] = [[], []];
  a.push(a);
  b.push(b);
  expect(isSameData(a, b)).toBe(false);
});
