import { expect, it } from 'vitest';
import { copyData } from './copy-data.ts';

it.each([null, undefined, 0, 'text', () => {}])('gives back %s, alone or inside', (value) => {
  expect([copyData(value), copyData([value]), copyData({ value })]).toEqual([
    value,
    [value],
    { value },
  ]);
});

it('copies an object without a prototype as one', () => {
  const bare = Object.assign(Object.create(null), { inner: {} });
  const copy = copyData(bare);
  expect([Object.getPrototypeOf(copy), copy.inner === bare.inner]).toEqual([null, false]);
});

it('shares instances of other classes', () => {
  const sized = new (class {
    length = 1;
  })();
  for (const value of [sized, new URL('a:b'), new DataView(new ArrayBuffer(1))]) {
    expect(copyData(value)).toBe(value);
  }
});
