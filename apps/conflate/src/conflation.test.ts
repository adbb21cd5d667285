import { PassThrough } from 'node:stream';
import { setImmediate } from 'node:timers/promises';
import { mergeDeep } from '@keyq/conflating-queue';
import { ManualClock } from '@keyq/testing/manual-clock';
import { checkProperty } from '@keyq/testing/property';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { parseArguments } from './arguments.ts';
import { Conflation } from './conflation.ts';
import { StreamOutput } from './output/stream-output.ts';

/** A run over a live input, with a reader that can be stalled. */
function start(args, { limits, isFile = false } = {}) {
  const stream = new PassThrough();
  const clock = new ManualClock();
  const out = [];
  let gate = Promise.resolve();
  let open = () => {};
  const write = async (text) => {
    out.push(...text.split('\n').slice(0, -1));
    await gate;
  };
  const settings = parseArguments(args.split(' '));
  const warnings = [];
  const conflation = new Conflation(settings, {
    input: { name: 'in', stream, isFile },
    createOutput: (backlog) => new StreamOutput(backlog, write),
    warn: (warning) => warnings.push(warning),
    clock,
    limits,
  });
  const done = conflation.run().catch((error) => error.message);
  return {
    conflation,
    stream,
    clock,
    out,
    warnings,
    done,
    stall() {
      gate = new Promise((resolve) => {
        open = resolve;
      });
    },
    resume: () => open(),
    async send(...lines) {
      stream.write(lines.map((line) => `${line}\n`).join(''));
      await setImmediate();
    },
    end() {
      stream.end();
      return done;
    },
  };
}

async function conflate(args, ...lines) {
  const run = start(args, { isFile: true });
  await run.send(...lines);
  const error = await run.end();
  const { out, warnings, conflation } = run;
  return { out, error, warnings, warning: conflation.missingFields.takeWarning(true) };
}

const quote = (k, v) => JSON.stringify({ k, v });

describe('keys', () => {
  it("keeps the newest line as it was written, in the first one's place", async () => {
    const newest = ' { "v" : 1.10, "k":"\\u0061" }';
    const { out } = await conflate('-k k', quote('a', 1), quote('b', 1), newest);
    expect(out).toEqual([newest, quote('b', 1)]);
  });

  it.each(['-k k', '-k k,c'])('tells all of these apart with %s', async (args) => {
    const keys = `1 "1" 1.0 1.1 1.10 1e400 2e400 9007199254740992 9007199254740993 null "null" true
      "" "__proto__" "constructor" "\\u00001" "\\u0000\\"1" [1] "[1]" {"n":1e400} {"n":2e400}`;
    const round = (v) => keys.split(/\s+/).map((key) => `{"c":0,"k":${key},"v":${v}}`);
    expect((await conflate(args, ...round(1), ...round(2))).out).toEqual(round(2));
  });

  it('does not confuse the parts of a key', async () => {
    const lines = [quote('a,b', 'c'), quote('a', 'b,c')];
    expect((await conflate('-k k,v', ...lines)).out).toEqual(lines);
  });

  it.each([
    ['a.b', '{"a":{"b":1}}', 1],
    ['a.b', '{"a.b":1}', 1],
    ['a.b\\.c', '{"a":{"b.c":1}}', 1],
    ['a\\,b', '{"a,b":1}', 1],
    ['a.1', '{"a":[0,5]}', 1],
    ['0', '[7,8]', 1],
    ['__proto__.k', '{"__proto__":{"k":1}}', 1],
    ['constructor', '{"constructor":1}', 1],
    ['__proto__', '{}', 2],
    ['constructor.name', '{}', 2],
    ['a.length', '{"a":[1]}', 2],
    ['a.length', '{"a":"text"}', 2],
    ['a.b', '{"a":null}', 2],
    ['a,b', '{"a":1}', 2],
    ['k', 'null', 2],
    ['0', '"text"', 2],
  ])('with --key %s, two of %s leave %i', async (key, line, count) => {
    expect((await conflate(`-k ${key}`, line, line)).out).toEqual(Array(count).fill(line));
  });

  it('names the fields seen when no record has a key field', async () => {
    const { warning } = await conflate('-k k,sym', '{"k":1,"d":{"id":2}}', '{"a.b":1}');
    expect(warning).toBe(
      'no record has the field "sym", so nothing was conflated. Fields seen: k, d.id, a\\.b',
    );
    expect((await conflate('-k k', '{}', '{"k":1}')).warning).toBeUndefined();
    expect((await conflate('-k k')).warning).toBeUndefined();
  });

  it.each([
    ['{"data":[{"k":1}]}', '.data[]'],
    ['{"links":[{"a":1}],"r":{"the rows":[{"k":1}]}}', '.r."the rows"[]'],
    [`{"it's":[{"K":1}]}`, `."it'\\''s"[]`],
  ])('tells how to unwrap %s', async (line, filter) => {
    const { warning } = await conflate('-k k', line);
    expect(warning.split('unwrap them first: ')[1]).toBe(`jq -c '${filter}'`);
  });

  it('names a limited number of fields', async () => {
    const lines = Array.from({ length: 500 }, (_, i) => `{"f${i}":1}`);
    expect((await conflate('-k k', ...lines)).warning).toMatch(/f38, f39, and more$/);
  });
});

describe('--or-key', () => {
  const changes = [
    '{"op":"c","before":null,"after":{"id":1,"plan":"free"}}',
    '{"op":"c","before":null,"after":{"id":2,"plan":"free"}}',
    '{"op":"d","before":{"id":1,"plan":"free"},"after":null}',
    '{"op":"c","before":null,"after":{"id":1,"plan":"trial"}}',
    '{"op":"d","before":{"id":2,"plan":"free"},"after":null}',
  ];

  it('finds the key of a delete', async () => {
    expect(await conflate('-k after.id --or-key before.id', ...changes)).toEqual({
      out: [changes[3], changes[4]],
      warnings: [],
    });
  });

  it('is named, once, when an update overtakes a record without the key', async () => {
    const { out, warnings } = await conflate('-k after.id', ...changes, changes[3]);
    expect(out).toEqual([3, 1, 2, 4].map((i) => changes[i]));
    expect(warnings).toEqual([expect.stringMatching(/can be overtaken.*--or-key/)]);
    const inOrder = await conflate('-k k', '{}', quote(1, 1), quote(1, 2), '{}');
    expect(inOrder.warnings).toEqual([]);
  });

  it('tries each in turn, looks past null, and keeps null if there is nothing else', async () => {
    const lines = ['{"a":1,"b":2}', '{"a":null}', '{"a":null,"c":1}', '{"b":null,"v":1}'];
    expect((await conflate('-k a --or-key b --or-key c', ...lines)).out).toEqual(lines.slice(2));
  });

  it.each([
    ['-k after.id --or-key befor.id', 'befor.id', 'before.id'],
    ['-k aftr.id --or-key before.id', 'aftr.id', 'after.id'],
    ['-k after.id --or-key befor.id --or-key x', 'befor.id" or "x', 'before.id'],
  ])('names the mistyped field in %s', async (args, typed, seen) => {
    const { warning, warnings } = await conflate(args, ...changes);
    expect(warning).toContain(`no record has the field "${typed}", so some records have no key`);
    expect(warning.split('Fields seen')[1]).toContain(seen);
    expect(warnings.join()).not.toContain('name those with --or-key');
  });

  it('names a mistyped field that leaves records with a null key', async () => {
    const { warning } = await conflate('-k a --or-key bb', '{"a":null,"b":1}');
    expect(warning).toMatch(/no record has the field "bb".*Fields seen: a, b$/);
  });

  it('does not warn of a missing field while records have the other', async () => {
    expect((await conflate('-k a --or-key b', '{"b":1}')).warning).toBeUndefined();
    expect((await conflate('-k a --or-key b', '{"a":1}')).warning).toBeUndefined();
  });
});

describe('--deep', () => {
  it('merges objects, replaces all else, and alters no value', async () => {
    const { out } = await conflate(
      '-k k --merge --deep',
      '{"k":1,"d":{"bid":1,"ask":2.10,"__proto__":{"a":1e400}},"l":[1,2],"o":{"a":1},"n":0}',
      '{"k":1,"d":{"bid":1.5,"__proto__":{"b":1}},"l":[3],"o":null,"n":{}}',
      '{"k":1,"d":{},"o":{"b":2}}',
    );
    expect(out).toEqual([
      '{"k":1,"d":{"bid":1.5,"ask":2.10,"__proto__":{"a":1e400,"b":1}},"l":[3],"o":{"b":2},"n":{}}',
    ]);
  });

  it('agrees with mergeDeep', async () => {
    const { object } = fc.letrec((tie) => ({
      object: fc.dictionary(fc.constantFrom('a', 'b', '"'), tie('value'), { maxKeys: 3 }),
      value: fc.oneof({ maxDepth: 3 }, fc.constantFrom(null, 1, '}', [{}]), tie('object')),
    }));
    const updates = fc.array(object, { minLength: 1, maxLength: 40, size: 'max' });
    const property = fc.asyncProperty(updates, async (values) => {
      const { out } = await conflate('-k k --deep', ...values.map((v) => quote(1, v)));
      expect(JSON.parse(out[0]).v).toEqual(values.reduce((a, b) => mergeDeep(a, b)));
    });
    await checkProperty(property, 100);
  });

  it('merges 100 levels, and below them the newer object wins', async () => {
    const nested = (levels, inner) =>
      `{"k":1,"a":${'{"a":'.repeat(levels - 2)}{${inner}${'}'.repeat(levels)}`;
    for (const [levels, result] of [
      [100, '"x":1,"y":1'],
      [101, '"y":1'],
      [3000, '"y":1'],
    ]) {
      const { out } = await conflate(
        '-k k --deep',
        nested(levels, '"x":1'),
        nested(levels, '"y":1'),
      );
      expect(out).toEqual([nested(levels, result)]);
    }
  });
});

describe('--merge', () => {
  it('merges top-level fields, and alters no value, name or order', async () => {
    const { out } = await conflate(
      '-k k --merge',
      '{"k":1,"big":12345678901234567890,"__proto__":{"x":1},"o":{"a":1},"n":5}',
      '{"k":1,"2":1e400,"o":{"b":-0.10},"\\u006e":null}',
    );
    expect(out).toEqual([
      '{"k":1,"big":12345678901234567890,"__proto__":{"x":1},"o":{"b":-0.10},"\\u006e":null,"2":1e400}',
    ]);
  });

  it('merges many fields in any order', async () => {
    const fields = (from, v) => Array.from({ length: 40 }, (_, i) => [`f${from + i}`, v]);
    const records = [fields(0, 1), fields(20, 2).reverse(), fields(30, 3)].map((entries) => ({
      ...Object.fromEntries(entries),
      k: 1,
    }));
    const { out } = await conflate('-k k -m', ...records.map((record) => JSON.stringify(record)));
    expect(out).toEqual([JSON.stringify(Object.assign({}, ...records))]);
  });

  it('lets the newer of two arrays win', async () => {
    expect((await conflate('-k 0 --merge', '[1,2,3]', '[1,4]')).out).toEqual(['[1,4]']);
  });

  it('holds a bounded amount for a key, however many updates it takes', async () => {
    const run = start('-k k --merge', { isFile: true, limits: { all: 5000, keyless: 5000 } });
    await run.send('{"k":1,"first":1.0}', ...Array.from({ length: 2000 }, (_, v) => quote(1, v)));
    await run.end();
    expect(run.out).toEqual(['{"k":1,"first":1.0,"v":1999}']);
  });
});

describe('pace', () => {
  it('writes at once for a ready reader, and conflates while it is busy', async () => {
    const run = start('-k k');
    run.stall();
    await run.send(quote('a', 0));
    for (let v = 1; v <= 100; v++) await run.send(quote('a', v), quote('b', v));
    expect(run.out).toEqual([quote('a', 0)]);
    expect([run.conflation.recordsIn, run.conflation.backlog.size]).toEqual([201, 2]);
    run.resume();
    await setImmediate();
    expect(run.out).toEqual([quote('a', 0), quote('a', 100), quote('b', 100)]);
  });

  it('takes a file as one burst, however it is read', async () => {
    const run = start('-k k', { isFile: true });
    for (let v = 1; v <= 3; v++) await run.send(quote('a', v));
    await run.end();
    expect(run.out).toEqual([quote('a', 3)]);
  });

  it('holds a live input to its end with --final', async () => {
    const run = start('-k k --final', { limits: { all: 1e9, keyless: 1 } });
    await run.send('{}');
    for (let v = 1; v <= 3; v++) await run.send(quote('a', v));
    expect(run.out).toEqual([]);
    await run.end();
    expect(run.out).toEqual(['{}', quote('a', 3)]);
  });

  it('says so when --final has to write early', async () => {
    const run = start('-k k --final', { limits: { all: 1000, keyless: 1000 } });
    const lines = Array.from({ length: 50 }, (_, k) => quote(k, 0));
    await run.send(...lines);
    await run.end();
    expect(run.out).toEqual(lines);
    expect(run.warnings).toEqual([expect.stringContaining('may come out twice')]);
  });

  it('counts records for --window, with or without a key, but not blank lines', async () => {
    const run = start('-k k --window 3');
    await run.send(quote('a', 1), '', ' \t', '{}');
    expect(run.out).toEqual([]);
    await run.send(quote('a', 2), quote('a', 3));
    expect(run.out).toEqual([quote('a', 2), '{}']);
    await run.end();
    expect(run.out).toEqual([quote('a', 2), '{}', quote('a', 3)]);
  });

  it('writes on the ticks of --every, and does not wait for the last', async () => {
    const run = start('-k k --every 100');
    await run.send(quote('a', 1));
    await run.clock.advance(99);
    await run.send(quote('a', 2));
    expect(run.out).toEqual([]);
    await run.clock.advance(1);
    expect(run.out).toEqual([quote('a', 2)]);
    await run.clock.advance(250);
    await run.send(quote('a', 3));
    await run.clock.advance(50);
    await run.send(quote('a', 4));
    expect(run.out).toHaveLength(2);
    await run.end();
    expect(run.out).toEqual([quote('a', 2), quote('a', 3), quote('a', 4)]);
    expect(run.clock.timers).toBe(0);
  });

  it.each([
    ['records without a key', '-k other', { all: 1e9, keyless: 2000 }],
    ['records without a key on a timer', '-k other --every 100', { all: 1e9, keyless: 2000 }],
    ['ever new keys', '-k k', { all: 2000, keyless: 2000 }],
    ['a small window', '-k k --window 10', undefined],
    ['a huge window', '-k k --window 1e9', { all: 2000, keyless: 2000 }],
  ])('stops reading %s for a stalled reader, and loses none', async (_, args, limits) => {
    const run = start(args, { limits });
    const lines = Array.from({ length: 500 }, (_, k) => quote(k, 0));
    run.stall();
    for (const line of lines) await run.send(line);
    expect(run.conflation.recordsIn).toBeLessThan(40);
    run.resume();
    await run.end();
    expect(run.out).toEqual(lines);
  });
});

describe('ending', () => {
  it.each(['-k k', '-k k -w 50', '-k k -e 50'])(
    'with %s, writes what came before a malformed line, though the input stays open',
    async (args) => {
      const run = start(args);
      await run.send(quote('a', 1), '', '{"k":', quote('b', 1));
      expect(await run.done).toMatch(/^in, line 3: not valid JSON \(.+\): \{"k":$/);
      expect(run.out).toEqual([quote('a', 1)]);
    },
  );

  it('numbers a line that cannot be decoded', async () => {
    const run = start('-k k');
    run.stream.write(Buffer.from('{}\n\n"é"\n', 'latin1'));
    expect(await run.done).toMatch(/^in, line 3: not valid UTF-8/);
  });

  it('with --skip-invalid, warns of the first hundred bad lines and counts them all', async () => {
    const run = start('-k k --skip-invalid --final');
    await run.send(quote('a', 1), ...Array(150).fill('WARN reconnecting'), quote('a', 2));
    expect(await run.end()).toBeUndefined();
    expect([run.out, run.conflation.skipped]).toEqual([[quote('a', 2)], 150]);
    expect(run.warnings[0]).toMatch(/^skipped in, line 2: not valid JSON .*WARN reconnecting$/);
    expect(run.warnings.slice(100)).toEqual([expect.stringMatching(/^further invalid records/)]);
  });

  it('when stopped, writes what waits and ignores half a line', async () => {
    const run = start('-k k --window 50');
    await run.send(quote('a', 1));
    run.stream.write('{"k":');
    await setImmediate();
    run.conflation.stop();
    expect(await run.done).toBeUndefined();
    expect(run.out).toEqual([quote('a', 1)]);
  });

  it('writes what waits when a read fails', async () => {
    const run = start('-k k --window 50');
    await run.send(quote('a', 1));
    run.stream.destroy(new Error('disk gone'));
    expect(await run.done).toBe('cannot read in: disk gone');
    expect(run.out).toEqual([quote('a', 1)]);
  });
});
