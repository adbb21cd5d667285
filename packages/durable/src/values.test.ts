import { expect, it } from 'vitest';
import { Values } from './values.ts';

const same = (value) => value;
const raw = new Values({ codec: { encode: same, decode: same } }, 100_000, false);
const json = new Values({}, 9, false);

it.each([
  ['plain', 'plain'],
  ['a~', 'a~'],
  ['😀', '😀'],
  ['~', '~s"~"'],
  ['a\0', '~s"a\\u0000"'],
  ['\ud800', '~s"\\ud800"'],
  [new Uint8Array([9, 1, 255]).subarray(1), '~bAf8='],
])('stores %j in the form of format 1', (value, text) => {
  expect([raw.encode(value), raw.decode(text)]).toEqual([text, value]);
});

it('stores more bytes than one call takes', () => {
  const bytes = Uint8Array.from({ length: 8193 }, (_, i) => i % 251);
  expect(raw.encode(bytes)).toBe(`~b${Buffer.from(bytes).toString('base64')}`);
});

it('stores undefined as no text', () => {
  expect([json.encode(undefined), json.decode('')]).toEqual(['', undefined]);
});

it.each([
  [raw, 1, 'codec.encode must return a string or a Uint8Array, got number'],
  [json, Infinity, 'JSON cannot hold Infinity'],
  [json, same, 'JSON cannot hold this function'],
])('says why it cannot encode (case %#)', (values, value, message) => {
  const expected = { message: `Cannot encode a value: ${message}`, cause: new TypeError(message) };
  expect(() => values.encode(value)).toThrow(expect.objectContaining(expected));
});

it('limits the size in bytes', () => {
  expect(json.encode('€€a')).toBe('"€€a"');
  expect(() => json.encode('€€€')).toThrow('at most maxValueSize (9 bytes), got 11');
});
