import { checkProperty } from '@keyq/testing/property';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { compositeKey } from './composite-key.ts';

it('differs for parts that join to the same text', () => {
  expect(compositeKey('a:b', 'c')).not.toBe(compositeKey('a', 'b:c'));
});

it('differs for every short list of look-alike parts', () => {
  const parts = ['', '1', '1,', '"', '0"', '1"1', 'null', 1, 11, 1n, true, null, undefined];
  parts.push(new Date(1), '@1', Number.NaN);
  const longer = (lists) => lists.flatMap((list) => parts.map((part) => [...list, part]));
  const lists = [[], ...longer([[]]), ...longer(longer([[]])), ...longer(longer(longer([[]])))];
  expect(new Set(lists.map((list) => compositeKey(...list))).size).toBe(lists.length);
});

it('differs wherever a string is split', () =>
  checkProperty(
    fc.property(fc.string({ unit: fc.constantFrom('1', '"', ','), minLength: 1 }), (text) => {
      const splits = [...text].map((_, at) => compositeKey(text.slice(0, at), text.slice(at)));
      expect(new Set(splits).size).toBe(text.length);
    }),
  ));

it('is equal for parts that are equal as keys', () => {
  expect(compositeKey(0, Number.NaN, new Date(7))).toBe(compositeKey(-0, Number.NaN, new Date(7)));
});

it.each([{}, Symbol('s'), () => {}])('refuses a part that has only identity (case %#)', (part) => {
  expect(() => compositeKey('a', part)).toThrow(/^Cannot make a composite key: part 2 must be/);
});

it('writes each part once, and nothing else', () => {
  expect([compositeKey(), compositeKey('ab', 1, null)]).toEqual(['', '2"ab1,null,']);
});
