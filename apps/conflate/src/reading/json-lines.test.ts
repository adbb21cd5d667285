import { checkProperty } from '@keyq/testing/property';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { asUtf8 } from './encoding.ts';
import { readJsonLines } from './json-lines.ts';
import { MAX_RECORD_BYTES, ReadBuffer } from './read-buffer.ts';

const encoders = {
  'UTF-8': (text) => Buffer.from(text),
  'UTF-16LE': (text) => Buffer.from(text, 'utf16le'),
  'UTF-16BE': (text) => Buffer.from(text, 'utf16le').swap16(),
};

function* chunked(bytes, size) {
  for (let at = 0; at < bytes.length; at += size) yield bytes.subarray(at, at + size);
}

async function read(chunks) {
  const lines = [];
  try {
    const buffer = new ReadBuffer(asUtf8(chunks));
    const parse = (bytes, start, end) => ({ text: bytes.toString('utf8', start, end) });
    for (const record of readJsonLines(buffer, parse)) {
      if (record) lines.push(record.text);
      else await buffer.fill();
    }
    return { lines };
  } catch (error) {
    return { lines, error: error.message };
  }
}

it('gives the same lines for every encoding, mark, line ending and chunk size', async () => {
  // U+0A0A and U+0D0D hold the bytes of LF and CR in UTF-16.
  const text = fc.string({ unit: fc.constantFrom(...'a é€😀\u0a0a\u0d0d\u2028\ufeff\ufffd') });
  const property = fc.asyncProperty(
    fc.array(text.map((k) => JSON.stringify({ k }))),
    fc.constantFrom(...Object.values(encoders)),
    fc.constantFrom('', '\ufeff'),
    fc.constantFrom('\n', '\r\n'),
    fc.boolean(),
    fc.integer({ min: 1, max: 40 }),
    async (lines, encode, mark, ending, ended, size) => {
      const bytes = encode(mark + lines.join(ending) + (ended ? ending : ''));
      const result = await read(chunked(bytes, size));
      expect(result.error).toBeUndefined();
      expect(lines.length ? result.lines : result.lines.filter(Boolean)).toEqual(lines);
    },
  );
  await checkProperty(property, 500);
});

it('drops the mark of each of several joined files', async () => {
  expect(await read([Buffer.from('\ufeff{}\n\ufeff[]\n')])).toEqual({ lines: ['{}', '[]'] });
});

it.each([
  ['a lone high surrogate', encoders['UTF-16LE']('{}\n"\ud83d"\n'), /not valid UTF-16/],
  ['a lone low surrogate', encoders['UTF-16BE']('{}\n"\ude00"\n'), /not valid UTF-16/],
  ['half a UTF-16 unit', encoders['UTF-16LE']('{}\n{}').subarray(0, -1), /inside a character/],
])('refuses %s after the lines before it', async (_, bytes, message) => {
  for (const size of [1, 3, 100]) {
    const result = await read(chunked(bytes, size));
    expect(result).toEqual({ lines: ['{}'], error: expect.stringMatching(message) });
  }
});

it.each([
  ['fffe00007b000000', /UTF-32/],
  ['0000007b', /UTF-32/],
])('names the format that begins %s', async (hex, message) => {
  expect((await read(chunked(Buffer.from(hex, 'hex'), 1))).error).toMatch(message);
});

it.each(['UTF-8', 'UTF-16LE'])('takes exactly 16 MiB in a line of %s', async (encoding) => {
  const attempt = (length) =>
    read(chunked(encoders[encoding](`\ufeff${'x'.repeat(length)}\r\n`), 65_536));
  expect((await attempt(MAX_RECORD_BYTES)).lines.map((line) => line.length)).toEqual([2 ** 24]);
  expect((await attempt(MAX_RECORD_BYTES + 1)).error).toBe('longer than the limit of 16 MiB');
});

it('refuses an endless line as soon as it passes the limit', async () => {
  let mebibytes = 0;
  function* endless() {
    yield Buffer.from('{}\n');
    while (++mebibytes) yield Buffer.alloc(2 ** 20, 'x');
  }
  expect(await read(endless())).toEqual({ lines: ['{}'], error: expect.stringMatching(/16 MiB/) });
  expect(mebibytes).toBe(17);
});
