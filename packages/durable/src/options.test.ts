import { expect, it } from 'vitest';
import { resolveDurableSettings } from './options.ts';

const resolve = (options) => resolveDurableSettings('open', { name: 'q', ...options });

it.each([
  ['name', ['x', 'x'.repeat(256)], ['', 'x'.repeat(257)], 'a string of 1 to 256 characters'],
  ['leaseTimeout', [10, 2 ** 40], [9, 2 ** 40 + 1], 'from 10 to 2 ** 40'],
  ['maxValueSize', [1, 2 ** 26], [0, 2 ** 26 + 1], 'from 1 to 67108864'],
  [
    'codec',
    [{ encode: String, decode: String }],
    [{ encode: String }, { decode: String }],
    'an object with encode and decode functions',
  ],
])('holds %s to its limits', (name, good, bad, rule) => {
  for (const value of good) expect(() => resolve({ [name]: value })).not.toThrow();
  for (const value of bad) {
    expect(() => resolve({ [name]: value })).toThrow(`Cannot open: ${name} must be ${rule}, got`);
  }
});

it('needs options', () => {
  expect(() => resolveDurableSettings('open')).toThrow('options must be an object');
});

it('has a lease timeout in whole milliseconds, 30 s by default', () => {
  expect([resolve().leaseTimeout, resolve({ leaseTimeout: 10.1 }).leaseTimeout]).toEqual([
    30_000, 11,
  ]);
});

it('combines stored values as `keep` says', () => {
  const combined = [{}, { keep: 'first' }].map((each) => resolve(each).values.combine('1', '2'));
  expect(combined).toEqual(['2', '1']);
});
