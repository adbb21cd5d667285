import { PassThrough, Readable } from 'node:stream';
import { createGzip, gzipSync } from 'node:zlib';
import { checkProperty } from '@keyq/testing/property';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { parseArguments } from '../arguments.ts';
import { Conflation } from '../conflation.ts';
import { StreamOutput } from '../output/stream-output.ts';

function start(args, stream, isFile) {
  const written = [];
  const warnings = [];
  const write = async (text, encoding) => void written.push(Buffer.from(text, encoding));
  const conflation = new Conflation(parseArguments(args.split(' ')), {
    input: { name: 'in', stream, isFile },
    createOutput: (backlog) => new StreamOutput(backlog, write),
    warn: (warning) => warnings.push(warning),
  });
  const done = conflation.run().catch((error) => error.message);
  return { conflation, warnings, done, bytes: () => Buffer.concat(written) };
}

async function readOnce(args, input, size) {
  const bytes = Buffer.from(input);
  function* chunks() {
    for (let at = 0; at < bytes.length; at += size) yield bytes.subarray(at, at + size);
  }
  const run = start(args, Readable.from(chunks()), true);
  const error = await run.done;
  const missing = run.conflation.missingFields.takeWarning(true) ?? [];
  const out = run.bytes().toString(typeof input === 'string' ? 'utf8' : 'latin1');
  return { out, error, warnings: run.warnings.concat(missing) };
}

/** Reads a file whole and byte by byte, which must make no difference. */
async function read(args, input) {
  const result = await readOnce(args, input, Infinity);
  expect(await readOnce(args, input, 1)).toEqual(result);
  return result;
}

const ok = (out) => ({ out, warnings: [] });
const skippedLines = ({ warnings }) => warnings.map((text) => Number(/line (\d+)/.exec(text)[1]));
const MiB = 2 ** 20;

describe('JSON', () => {
  const [a1, b, a2] = ['{"k":"a","v":1}', '{"k":"b","v":7}', '{"k":"a","v":1.50}'];
  const indented = (json) => json.replace(/[{,]/g, '$&\n  ').replace('}', '\n}');

  it.each([
    ['an indented array', `[\n${[a1, b, a2].map(indented).join(',\n')}\n]\n`],
    ['an array with an element on each line', `[${a1},\n${b}\n,${a2}]`],
    ['pages of arrays', `[${a1}][]\n[${b},${a2}]`],
    ['indented objects', [a1, b, a2].map(indented).join('\n')],
    ['objects with nothing between them', a1 + b + a2],
    ['lines that end in CR', `${a1}\r${b}\r${a2}\r`],
    ['a JSON text sequence', `\x1e${a1}\n\x1e${b}\n\x1e${a2}\n`],
    ['joined files with marks', `\ufeff\r\n [\r\n${a1}]\ufeff${indented(b)}\ufeff${a2}`],
  ])('reads %s', async (_, input) => {
    expect(await read('-k k', input)).toEqual(ok(`${a2}\n${b}\n`));
  });

  it('gives each value as it was written, less the spaces of one that spans lines', async () => {
    const input =
      '[\n{"k": 1e400,\n "s": " \\u00e9\\" \\\\", "n": [ -0.10 ]}, {"k": 2}, [ 1 ], 1.0]';
    const out = '{"k":1e400,"s":" \\u00e9\\" \\\\","n":[-0.10]}\n{"k": 2}\n[ 1 ]\n1.0\n';
    expect(await read('-k k', input)).toEqual(ok(out));
  });

  it('finds any values, at any indentation and chunk size', async () => {
    const text = fc.string({ unit: fc.constantFrom(...'a"\\{}[],: \né😀') });
    const property = fc.asyncProperty(
      fc.array(fc.oneof(fc.jsonValue(), text)),
      fc.constantFrom(' ', '\t', '    '),
      fc.boolean(),
      fc.integer({ min: 1, max: 50 }),
      async (values, space, asArray, size) => {
        const records = values.map((v, k) => ({ k, v }));
        const print = (value) => JSON.stringify(value, null, space);
        const input = asArray && values.length ? print(records) : records.map(print).join('\n');
        const lines = records.map((record) => `${JSON.stringify(record)}\n`);
        expect(await readOnce('-k k', input, size)).toEqual(ok(lines.join('')));
      },
    );
    await checkProperty(property, 200);
  });

  it('keeps an array on one line as one record, and names the flag that splits it', async () => {
    const line = `[${a1},${b},${a2}]\n`;
    expect(await read('-k k', line)).toEqual({
      out: line,
      warnings: [expect.stringContaining('--format json')],
    });
    expect(await read('-k k --format json', line)).toEqual(ok(`${a2}\n${b}\n`));
    expect(await read('-k 0', '[1,2]\n[1,3]\n')).toEqual(ok('[1,3]\n'));
  });

  it.each([
    [`${a1}\n${indented(b)}`, /^in, line 2: .*use --format json/],
    [`${a1}\n${b}${b}`, /^in, line 2: .*use --format json/],
    [`[\n${a1},\n`, /^in, line 3: the input ends inside the array that begins on line 1$/],
    [`[\n${a1}`, /^in, line 2: the input ends inside the array/],
    [`[\n${a1},\n{"k":\n"b`, /^in, line 3: not valid JSON .*as far as line 4\), in the array/],
    [`[\n${a1}\n${b}]`, /^in, line 3: not valid JSON \(expected , or \]/],
    [`[\n${a1},\n]`, /^in, line 2: .*a comma after the last element/],
    [`[\n${a1},,\n${b}]`, /^in, line 2: not valid JSON/],
    [`[\n${a1},{"k":1\n2}]`, /^in, line 2: not valid JSON/],
    [`[\n${a1},\n{"k":NaN}]`, /^in, line 3: not valid JSON/],
    [`${indented(a1)}\n{\n"k":"b"\n`, /^in, line 5: not valid JSON/],
    [Buffer.from(`[\n${a1},\n"é"]`, 'latin1'), /^in, line 3: not valid UTF-8/],
    [Buffer.from(`${a1}\n"€`).subarray(0, -1), /^in, line 2: not valid UTF-8/],
  ])('stops at the fault in %j, after the record before it', async (input, message) => {
    expect(await read('-k k', input)).toMatchObject({
      out: `${a1}\n`,
      error: expect.stringMatching(message),
    });
  });

  it.each([
    ['log lines', `[INFO] up\n[1/5] a, b\n${a1}\nWARN k\n${b}\n${a2}`, [1, 2, 4]],
    ['a first line that was cut', `{"k":\n${a1}\n${b}\n{"k":"x\n${a2}`, [1, 4]],
    ['logs among indented objects', `hi\n${indented(a1)}\n[12:00] x\n${b}${a2}`, [1, 6]],
    ['a cut object, with its parts', `{\n "x": [\n  {"k":"c"},\n "y\n}\n${a1}${b}${a2}`, [1]],
    ['a bad element', `[\n${a1},\n{"k":NaN},\n${b},${a2},\n]`, [3, 4]],
    ['a code fence', `\`\`\`json\n[\n${a1},${b},${a2}]\n\`\`\`\n`, [1, 4]],
  ])('skips %s with --skip-invalid', async (_, input, lines) => {
    const result = await read('-k k --skip-invalid', input);
    expect([result.out, result.error]).toEqual([`${a2}\n${b}\n`, undefined]);
    expect(skippedLines(result)).toEqual(lines);
  });
});

describe('CSV', () => {
  const rows = ['k,bid,venue', 'A,1.50,"North, main"', 'B,7.00,South', 'A,1.75,"North, main"'];
  const table = (lines, ending = '\n') => lines.map((line) => line + ending).join('');
  const conflated = ([header, , b, a]) => table([header, a, b]);

  it.each([
    ['commas', rows],
    ['semicolons and decimal commas', ['bid;k', '1,50;A', '7,00;B', '1,75;A']],
    ['tabs', ['k\tv', 'A\ta,b', 'B\t"Big" Al', 'A\t"a\tb"']],
    ['bars', ['v|k', '1|A', '2|B', '3|A']],
    ['quotes on some cells', ['"v","k"', '"1",A', '"""",B', '"3" ,"A" ']],
    ['spaces', ['v, k ', '"a, ""b", A', '2, " A"', ' "c, d", "A"']],
    ['line breaks in cells', ['"a\nb",k', '"1\r\n\n""x""\n",A', '"\n","B\n"', '"3\r",A']],
    ['a header in capitals', ['K,V', 'A,1', 'B,2', 'A,3']],
    ['empty cells left out or added', ['k,v,w', 'A,1,2', 'B,2', 'A,3,4,,']],
    ['a quote within a bare cell', ['v,k', '5" nail,A', '2,B', '6" nail,A']],
    ['an accent stored in two ways', ['k,v', 'e\u0301,1', 'e,2', '\u00e9,3']],
    ['keys that only look alike', ['k', '1', '1.0', '1']],
    ['UTF-8 that ends in the byte of a space', ['k,v', 'à,1', 'Å,2', 'à,3']],
  ])('keeps rows as written, with %s', async (_, lines) => {
    for (const ending of ['\n', '\r\n', '\r']) {
      expect(await read('-k k', table(lines, ending))).toEqual(ok(conflated(lines)));
    }
  });

  it.each([
    ['a mark and no last newline', `\ufeff${rows.join('\r\n')}`],
    ['empty rows', `\n,,\n${rows.join('\n  \r\n')}\n,,\n"","",""\n`],
    ['joined files', `${table(rows.slice(0, 2))}\ufeff${table([rows[0], ...rows.slice(2)])}`],
    ['UTF-16', Buffer.from(`\ufeff${table(rows, '\r\n')}`, 'utf16le')],
    ['gzip', gzipSync(table(rows))],
  ])('gives the same with %s', async (_, input) => {
    expect(await read('-k k', input)).toEqual(ok(conflated(rows)));
  });

  it('leaves the bytes of a code page alone', async () => {
    const input = Buffer.from('clé;v\né;1\nè;\x80\né;3\n', 'latin1');
    expect(await read('-k clé', input)).toEqual(ok('clé;v\né;3\nè;\x80\n'));
  });

  it('finds the header below titles, and says so', async () => {
    expect(await read('-k k', `Prices\r\nk\r\nAs of,today\r\n\r\n${table(rows)}x\n`)).toEqual({
      out: conflated(rows),
      warnings: ['the header is on line 5; what is above it is left out'],
      error: expect.stringMatching(/^in, line 9: /),
    });
  });

  it('takes the separator from a sep= line or from --delimiter', async () => {
    expect(await read('-k k', 'sep=:\r\nk:v\na:1\na:2')).toEqual(ok('sep=:\nk:v\na:2\n'));
    expect(await read('-k k --delimiter ^', 'k^v\na^1\na^2')).toEqual(ok('k^v\na^2\n'));
  });

  it('leaves out the sep= line and header of a second file, however that is quoted', async () => {
    const input = 'sep=;\nk;v\na;1\nsep=;\n"k";"v"\na;2\n';
    expect(await read('-k k', input)).toEqual(ok('sep=;\nk;v\na;2\n'));
  });

  it.each([
    ['a title that holds the name of the key', 'Sorted by:,K,\n\nk,bid,ask\nA,1,2\n', 3],
    ['a second file with another order', 'k,bid,ask\n1,10,11\nask, k,bid\nk,ask,bid\n', 3],
  ])('warns once of another header, after %s', async (_, input, line) => {
    const { warnings } = await read('-k k', input);
    expect(warnings).toEqual([expect.stringMatching(`^line ${line} looks like another header`)]);
  });

  it('warns once if a quote in TSV takes in whole rows', async () => {
    const rows = '1\t"open\n2\tfoo\n3\t12"\n';
    const { warnings } = await read('-k k', `k\tv\n0\t"a\nb"\n${rows}${rows}`);
    expect(warnings).toEqual([expect.stringMatching(/^lines 4 to 6 look like whole rows/)]);
  });

  it.each([
    ['a code page', Buffer.from('\xc8\xec\xff;v\na;1\n', 'latin1'), true],
    ['UTF-16 without a mark', Buffer.from('Имя\tv\na\t1\n', 'utf16le'), true],
    ['UTF-8', 'Имена;v\na;1\n', false],
  ])('names the encoding if it hides the key, with %s', async (_, input, isCause) => {
    const { error } = await read('-k Имя --format csv', input);
    expect(error).toContain('no header has the column "Имя"');
    expect(error.includes('The header is not UTF-8')).toBe(isCause);
  });

  it('takes an empty cell as a missing field', async () => {
    const input = 'a.x,b,c\n1,,x\n,1,x\n,,x\n,,x\n';
    expect(await read('-k a.x,c --or-key b,c', input)).toEqual(ok('a.x,b,c\n,1,x\n,,x\n,,x\n'));
  });

  it('fills empty cells from the waiting row with --merge', async () => {
    const input = 'k,a,b,c,d\nA,"x,""y",1.0,"1\n2",d\nA,,2.0,""\n"A",,\n';
    expect(await read('-k k -m', input)).toEqual(ok('k,a,b,c,d\n"A","x,""y",2.0,"1\n2",d\n'));
  });

  it('finds any cells, at any chunk size', async () => {
    const cell = fc.string({ unit: fc.constantFrom(...'a", ;\t\r\né'), maxLength: 6 });
    const property = fc.asyncProperty(
      fc.array(fc.tuple(cell, fc.constantFrom('x', 'y"', '\nz,'), cell)),
      fc.constantFrom(',', ';', '\t'),
      fc.constantFrom('\n', '\r\n', '\r'),
      fc.integer({ min: 1, max: 30 }),
      async (records, delimiter, ending, size) => {
        const quoted = (text) =>
          /[",;\t\r\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
        const lines = [['a', 'k', 'b'], ...records].map((cells) => [
          cells[1],
          cells.map(quoted).join(delimiter),
        ]);
        const input = table(
          lines.map(([, line]) => line),
          ending,
        );
        const { warnings, ...result } = await readOnce('-k k', input, size);
        expect(result).toEqual({ out: table([...new Map(lines).values()]) });
        expect(warnings.filter((it) => !it.includes('look like whole rows'))).toEqual([]);
      },
    );
    await checkProperty(property, 300);
  });

  it.each([
    ['t.CSV -k sym', 'Title\na;b.c\n', 'no header has the column "sym". Columns seen: a, b\\.c.'],
    ['-k k --format tsv', 'k,v\n', 'use --delimiter'],
    ['-k sym', 'a,b\n1,2\n', '--format csv'],
    ['-k k', '\nk,v,k\n', 'line 2: columns 1 and 3 are both "k"'],
    ['-k k', 'k,v;k\n', 'could be "," or ";"; choose with --delimiter'],
    [
      '-k k',
      'k,v\r\n"a\r\nb",1\r\nb,1,5\r\n',
      'line 4: not valid CSV (3 cells, but the header has 2',
    ],
    ['-k k', 'k,v\na,"1\nb,2\n', 'line 2: not valid CSV (a quoted cell does not close): a,"1'],
    ['-k k', 'k,v\na,"1"2\n', 'line 2: not valid CSV (a quote inside'],
    ['-k k', 'PK\x03\x04', 'save the sheet as CSV'],
  ])('with %s refuses %j', async (args, input, message) => {
    expect((await readOnce(args, input, 99)).error).toContain(message);
  });

  it('skips only the line of a bad row with --skip-invalid', async () => {
    const result = await read('-k k --skip-invalid', 'k,v\na,"1\nb,2\nWARN\nc,"3"\nd,"4\ne,5');
    expect([result.out, result.error]).toEqual(['k,v\nb,2\nc,"3"\ne,5\n', undefined]);
    expect(skippedLines(result)).toEqual([2, 4, 6]);
  });

  it('still reads JSON Lines from a file that is named as CSV', async () => {
    expect(await read('t.csv -k k', '{"k":1}\n{"k":1}')).toEqual(ok('{"k":1}\n'));
  });
});

describe('a banner that looks like a header', () => {
  const [a1, a3] = ['{"k":"A","v":1}', '{"k":"A","v":3}'];
  const banner = 'connected, fields: time, k, bid';

  it.each([
    ['-k k', `${banner}\n${a1}\n${a3}\n`, [1]],
    ['-k k', `hello\r\n${banner}\r\n\r\nready\r\n${a1}\r\n${a3}`, [1, 2, 4]],
    ['-k k', `k\n${a1}\n${a3}`, [1]],
    ['-k k', `${banner}\n{\n "k": "A"\n}\n${a3}`, [1]],
    ['-k k', `${banner}\n[\n${a1},\n${a3}]`, [1]],
    ['f.jsonl -k k', `${banner}\nwait, please\n${a1}\n${a3}`, [1, 2]],
    ['f.ndjson.gz -k k', `k,k\n${a1}\n${a3}`, [1]],
  ])('is skipped with %s in %j', async (args, input, lines) => {
    const result = await read(`${args} --skip-invalid`, input);
    expect([result.out, result.error]).toEqual([`${a3}\n`, undefined]);
    expect(skippedLines(result)).toEqual(lines);
  });

  it('is the line at fault without --skip-invalid', async () => {
    expect(await read('-k k', `${banner}\n${a1}\n`)).toMatchObject({
      out: '',
      error: expect.stringMatching(/^in, line 1: not valid JSON .*bid$/),
    });
  });

  it('leads to --format where the lines below do not settle it', async () => {
    const { warnings } = await read('-k k --skip-invalid', `${banner}\nwait, please\n${a1}`);
    expect(warnings).toEqual([expect.stringMatching(/line 3: .*use --format jsonl/)]);
    expect((await read('-k k', `k,k\n${a1}`)).error).toContain('use --format jsonl');
    const none = await read('-k k --skip-invalid', 'k,v\none\ntwo\n');
    expect(none.warnings.at(-1)).toMatch(/^every record was skipped.*--format/);
  });

  it.each(['v\tk\n{"a":1}\tA\n', 'k\tv\n{"a":1}\t{"b":2}\n', 'v,k\n{x,A\n', 'k,v\n', 'k,v'])(
    'is not seen in the table %j',
    async (input) => {
      expect(await read('-k k', input)).toEqual(ok(`${input.trimEnd()}\n`));
    },
  );
});

describe('gzip', () => {
  it('reads members one after another', async () => {
    const input = Buffer.concat(['{"k":1}\n{"k"', ':1,"v":2}\n'].map((text) => gzipSync(text)));
    expect(await read('-k k', input)).toEqual(ok('{"k":1,"v":2}\n'));
  });

  it('writes all that a cut file holds, and then fails', async () => {
    const text = Array.from({ length: 20_000 }, (_, k) => `{"k":${k}}\n`).join('');
    expect(await readOnce('-k k', gzipSync(text).subarray(0, -4), MiB)).toMatchObject({
      out: text,
      error: 'in, line 20001: the gzip data is damaged or cut short (unexpected end of file)',
    });
  });
});

describe('a live input', () => {
  it.each([
    ['an element', '[{"k":1},\n', '{"k":1}\n'],
    ['an indented object', '{\n"k":1\n}', '{"k":1}\n'],
    ['objects with no newline', '{"k":1}{"k":2}', '{"k":1}\n{"k":2}\n'],
    ['a row', 'k,v\r\na,"1"\r', 'k,v\na,"1"\n'],
    ['a short line', '1\n', '1\n'],
  ])('gives %s without waiting for more, gzipped or not', async (_, input, out) => {
    for (const stream of [new PassThrough(), createGzip({ flush: 2 })]) {
      const run = start('-k k', stream, false);
      stream.write(input);
      await expect.poll(() => String(run.bytes()), { timeout: 60_000, interval: 5 }).toBe(out);
      run.conflation.stop();
      expect(await run.done).toBeUndefined();
    }
  });
});

describe('limits', () => {
  it.each([
    ['an element', '[\n"', 'x', /line 2: longer than the limit of 16 MiB/],
    ['an indented object', '{\n', ' ', /line 1: longer than the limit of 16 MiB/],
    ['a row', 'k,v\n', 'x', /line 2: longer than the limit of 16 MiB/],
    ['a quoted cell', 'k,v\na,"', `${'x'.repeat(1023)}\n`, /line 2: .*does not close/],
  ])('refuses %s that never ends', async (_, head, filler, message) => {
    let mebibytes = 0;
    function* endless() {
      yield Buffer.from(head);
      while (++mebibytes) yield Buffer.alloc(MiB, filler);
    }
    const stream = Readable.from(endless(), { highWaterMark: 1 });
    expect(await start('-k k', stream, true).done).toMatch(message);
    expect(mebibytes).toBeLessThan(21);
  });

  it.each([
    ['JSON', '', `{"k":[${' '.repeat(999)}\n`],
    ['CSV', 'k,v\n', `${'x'.repeat(999)}","\n`],
  ])('gives up skipping %s in which every line opens a record', async (_, head, line) => {
    const { error } = await readOnce('-k k --skip-invalid', head + line.repeat(2000), MiB);
    expect(error).toContain('too many records that never close');
  });
});
