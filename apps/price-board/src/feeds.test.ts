import { appendFileSync, mkdtempSync, rmSync, truncateSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect, it } from 'vitest';
import { keyOf } from './feed.ts';
import { recording } from './recording.ts';
import { simulation } from './simulation.ts';

const folder = mkdtempSync(join(tmpdir(), 'keyq-board-'));
afterAll(() => rmSync(folder, { recursive: true }));

async function play(file, keyFields) {
  const [rows, warnings] = [[], []];
  const feed = await recording({ file, keyFields, warn: (w) => warnings.push(w) });
  await feed.play((row) => rows.push(row), new AbortController().signal);
  return { rows, warnings };
}

it('simulates 500 distinct symbols until it is stopped', async () => {
  const keys = new Set();
  const playing = simulation(1).play((row) => keys.add(row.key), AbortSignal.abort());
  await expect(playing).rejects.toThrow('aborted');
  expect(keys.size).toBe(500);
});

it('delists a simulated symbol, and lists another', async () => {
  const stop = new AbortController();
  const listed = new Set();
  const playing = simulation(1).play(({ key, isDelisted }) => {
    if (isDelisted) stop.abort(listed.delete(key));
    else listed.add(key);
  }, stop.signal);
  await expect(playing).rejects.toThrow('aborted');
  expect([stop.signal.reason, listed.size]).toEqual([true, 500]);
});

it('makes keys that can be typed, and keeps different values apart', () => {
  const pairs = [
    ['BTC-USD', 1.5],
    ['a,b', 'c'],
    ['a', 'b,c'],
    ['1', null],
    [1, 'null'],
  ];
  expect(pairs.map(([a, b]) => keyOf({ a, b }, ['a', 'b']))).toEqual([
    'BTC-USD,1.5',
    '"a,b",c',
    'a,"b,c"',
    '"1",null',
    '1,"null"',
  ]);
});

it('plays the records of a file, and names the lines that it skips', async () => {
  const file = join(folder, 'feed.jsonl');
  const lines = ['\ufeff{"a":"x:y","b":"z","at":9}\r', '', '{"a":"x","b":"y:z","c":[1],"at":3}'];
  writeFileSync(file, [...lines, '{"a":1}', '7', `"${'x'.repeat(20_000)}"`].join('\n'));
  const { rows, warnings } = await play(file, ['a', 'b']);
  expect(rows.map((row) => row.fields)).toEqual([
    { a: 'x:y', b: 'z', at: 9 },
    { a: 'x', b: 'y:z', c: '[1]', at: 3 },
  ]);
  expect(rows[0].key).not.toBe(rows[1].key);
  expect(warnings).toEqual([
    'Skipped line 4: it has no field "b"',
    'Skipped line 5: it is not a JSON object',
    'Skipped line 6: it is longer than 16384 bytes',
  ]);
});

it('skips a line that is longer than any string, and plays the next', async () => {
  const file = join(folder, 'sparse.jsonl');
  writeFileSync(file, '');
  truncateSync(file, 2 ** 29 + 1);
  appendFileSync(file, '\n{"a":"é"}\n');
  const { rows, warnings } = await play(file, ['a']);
  expect(rows.map((row) => row.fields)).toEqual([{ a: 'é' }]);
  expect(warnings).toEqual(['Skipped line 1: it is longer than 16384 bytes']);
}, 60_000);

it.each(['latin1', 'utf16le'])('says that a file in %s is not UTF-8', async (encoding) => {
  const file = join(folder, `${encoding}.jsonl`);
  writeFileSync(file, '{"a":"Müller"}\n{"a":"Möller"}', encoding);
  const notUtf8 = expect.stringContaining('it is not UTF-8');
  expect(await play(file, ['a'])).toEqual({ rows: [], warnings: [notUtf8, notUtf8] });
});

it.each(['\n', '\r\n', '\r'])('ends a line at %j', async (ending) => {
  const file = join(folder, 'endings.jsonl');
  writeFileSync(file, ['{"a":1}', '7', '{"a":2}', ''].join(ending));
  const { rows, warnings } = await play(file, ['a']);
  expect(rows.map((row) => row.fields.a)).toEqual([1, 2]);
  expect(warnings).toEqual(['Skipped line 2: it is not a JSON object']);
});

it('skips a key that parsing would round', async () => {
  const file = join(folder, 'ids.jsonl');
  writeFileSync(file, '{"id":9007199254740991}\n{"id":9007199254740993}');
  const { rows, warnings } = await play(file, ['id']);
  expect(rows.map((row) => row.fields)).toEqual([{ id: Number.MAX_SAFE_INTEGER }]);
  expect(warnings).toEqual([
    'Skipped line 2: its "id" is too large to be exact; write it as a string',
  ]);
});

it('refuses a missing file and a folder', async () => {
  await expect(recording({ file: join(folder, 'none') })).rejects.toThrow('no such file');
  await expect(recording({ file: folder })).rejects.toThrow('it is a folder');
});
