import { runInNewContext } from 'node:vm';
import { expect, it } from 'vitest';
import { isPlainArray, isPlainObject, setField } from './plain-objects.ts';

it.each([
  ['an object of another realm', runInNewContext('({})'), true],
  ['an heir of a bare object', Object.create(Object.create(null)), false],
  ['an heir of a lookalike', Object.create({ isPrototypeOf() {} }), false],
])('says whether %s is plain', (_, value, isPlain) => {
  expect(isPlainObject(value)).toBe(isPlain);
});

it('takes only a bare array for a plain one', () => {
  const values = [runInNewContext('[]'), new (class extends Array {})(), Object.create([])];
  expect(values.map(isPlainArray)).toEqual([true, false, false]);
});

it('sets __proto__ as an ordinary field', () => {
  const fields = {};
  setField(fields, '__proto__', 1);
  expect(Object.getOwnPropertyDescriptor(fields, '__proto__')).toEqual({
    value: 1,
    writable: true,
    enumerable: true,
    configurable: true,
  });
});
