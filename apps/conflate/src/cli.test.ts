import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import {
  closeSync,
  existsSync,
  mkdtempSync,
  openSync,
  readFileSync,
  rmSync,
  writeFileSync,
  writeSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { gzipSync } from 'node:zlib';
import { afterAll, describe, expect, it, onTestFinished } from 'vitest';

const cli = join(import.meta.dirname, '../dist/cli.js');
const scratch = mkdtempSync(join(tmpdir(), 'conflate-'));
afterAll(() => rmSync(scratch, { recursive: true }));

function start(args, { stdout = 'pipe', node = [], detached = false } = {}) {
  const child = spawn(process.execPath, [...node, cli, ...args], {
    cwd: scratch,
    detached,
    stdio: ['pipe', stdout, 'pipe'],
  });
  onTestFinished(() => child.kill('SIGKILL'));
  child.stdin.on('error', () => {});
  const text = { stdout: '', stderr: '' };
  for (const name of ['stdout', 'stderr']) {
    child[name]?.setEncoding('utf8').on('data', (data) => {
      text[name] += data;
    });
  }
  return { child, text, done: once(child, 'close').then(([status]) => ({ status, ...text })) };
}

function run(args, input = '', options = {}) {
  const { child, done } = start(args, options);
  child.stdin.end(input);
  return done;
}

const posix = process.platform !== 'win32';

it('conflates standard input, and sums up on standard error', async () => {
  const input = '{"k":1,"v":1}\n{"k":1,"v":2}\n{}';
  expect(await run(['--key', 'k', '--window', '9'], input)).toEqual({
    status: 0,
    stdout: '{"k":1,"v":2}\n{}\n',
    stderr: expect.stringMatching(
      /^conflate: 3 records in, 2 out, 1 key, 1 without a key, [\d,.]+ records\/s\n$/,
    ),
  });
});

it('runs the demo with no arguments, whatever standard input is', async () => {
  const { status, stdout } = await start([]).done;
  expect(status).toBe(0);
  expect(stdout).toMatch(/plain FIFO.*ConflatingQueue/);
  expect(stdout).not.toContain('\x1b');
});

it('prints help and the version', async () => {
  expect(await run(['--help'])).toMatchObject({
    status: 0,
    stdout: expect.stringContaining('Examples:'),
  });
  expect((await run(['--version'])).stdout).toMatch(/^\d+\.\d+\.\d+\n$/);
});

it.each([
  [['absent.jsonl', '-k', 'k'], 1, 'cannot read absent.jsonl: no such file or directory\n'],
  [['.', '-k', 'k'], 1, 'cannot read .: it is a directory\n'],
  [['--kye', 'k'], 2, 'unknown option --kye\nUsage: conflate'],
])('fails for %j with status %i', async (args, status, message) => {
  expect(await run(args)).toEqual({ status, stdout: '', stderr: expect.stringContaining(message) });
});

it('echoes no control character, in an error or a warning', async () => {
  const { status, stdout, stderr } = await run(
    ['-qk', 'k'],
    '{"\\u001b[2J\u202e":1}\n\x1b[2J\x9b\n',
  );
  expect([status, stdout]).toEqual([1, '{"\\u001b[2J\u202e":1}\n']);
  expect(stderr).toMatch(/^[ -~\n]*$/);
  expect(stderr).toContain('Fields seen: \\u001b[2J\\u202e\n');
  expect(stderr).toMatch(/standard input, line 2: not valid JSON .*\\u001b\[2J\\u009b\n$/);
});

it('warns of a missing key field while a live input is still open', async () => {
  const { child } = start(['-k', 'sym']);
  child.stdin.write('{"symbol":1}\n');
  const [warning] = await once(child.stderr, 'data');
  expect(warning).toMatch(/no record so far has the field "sym".*Fields seen: symbol/);
});

it.each([[[]], [['-w', '1']], [['-e', '1']]])(
  'ends quietly at a closed pipe with %j',
  async (mode) => {
    const { child, done } = start(['-k', 'k', ...mode]);
    child.stdout.destroy();
    child.stdin.write('{"k":1}\n');
    expect(await done).toMatchObject({ status: 0, stderr: '' });
  },
);

it.runIf(existsSync('/dev/full'))('reports a full disk', async () => {
  const stdout = openSync('/dev/full', 'w');
  onTestFinished(() => closeSync(stdout));
  expect(await run(['-k', 'k'], '{"k":1}\n', { stdout })).toMatchObject({
    status: 1,
    stderr: 'conflate: cannot write the output: no space left on device\n',
  });
});

it.runIf(posix).each([
  ['SIGINT', 130],
  ['SIGTERM', 143],
])('at %s, writes what waits from a named pipe that stays open', async (signal, status) => {
  execFileSync('mkfifo', [join(scratch, signal)]);
  const pipe = openSync(join(scratch, signal), 'r+');
  onTestFinished(() => closeSync(pipe));
  const { child, done } = start([signal, '-k', 'k', '-w', '2']);
  writeSync(pipe, '{"k":1}\n{"k":1}\n{"k":2}\n');
  await once(child.stdout, 'data');
  child.kill(signal);
  expect(await done).toEqual({
    status,
    stdout: '{"k":1}\n{"k":2}\n',
    stderr: expect.stringContaining('3 records in, 2 out'),
  });
});

it.runIf(posix)('gives up on a stalled reader after a signal, and says so', async () => {
  writeFileSync(join(scratch, 'big.jsonl'), `{"k":"${'x'.repeat(4e6)}"}\n`);
  const { child, done } = start(['big.jsonl', '-k', 'k']);
  await once(child.stdout, 'data');
  child.stdout.pause();
  child.kill('SIGTERM');
  await once(child, 'exit');
  child.stdout.resume();
  expect(await done).toMatchObject({
    status: 143,
    stderr: expect.stringContaining('up to 1 record not written'),
  });
});

it('reads far more than its heap holds while the reader is stalled', async () => {
  const { child, done } = start(['-k', 'k', '-m'], { node: ['--max-old-space-size=32'] });
  child.stdout.pause();
  // Each long line is soon superseded, so no key or field may keep it alive.
  const long = 'x'.repeat(50_000);
  for (let i = 0; i < 1500; i++) {
    const k = `1000000000000000000${i}`;
    const lines = `{"k":${k},"v":"${long}"}\n${`{"k":${k},"v":0}\n`.repeat(2)}`;
    if (!child.stdin.write(lines)) await once(child.stdin, 'drain');
  }
  child.stdin.end();
  child.stdout.resume();
  expect(await done).toMatchObject({ status: 0, stderr: expect.stringContaining('1,500 keys') });
});

it.each([
  ['an array on one line', '[', (k, v) => `{"k":"${k}","v":"${v}"},`, '{"k":"end"}]'],
  ['CSV', 'k,v\n', (k, v) => `${k},"${v}"\n`, 'end,0'],
])('reads %s that is far larger than its heap', async (_, head, record, tail) => {
  const { child, done } = start(['-k', 'k', '--final'], { node: ['--max-old-space-size=32'] });
  const long = 'x'.repeat(50_000);
  child.stdin.write(head);
  for (let i = 0; i < 1200; i++) {
    const k = `a key of some length ${i}`;
    if (!child.stdin.write(record(k, long) + record(k, 0))) await once(child.stdin, 'drain');
  }
  child.stdin.end(tail);
  expect(await done).toMatchObject({
    status: 0,
    stderr: expect.stringContaining('2,401 records in, 1,201 out'),
  });
});

describe.runIf(posix)('lines of a live input that are held back', () => {
  it('get one warning if no header names the key', async () => {
    const { child, text, done } = start(['-qk', 'ids']);
    child.stdin.write('id,v\n1,a\n');
    await expect.poll(() => text.stderr, { timeout: 60_000 }).toContain('Columns seen: id, v');
    child.kill('SIGTERM');
    expect((await done).stderr.match(/warning/g)).toHaveLength(1);
  });

  it('are not dropped in silence at a signal', async () => {
    const { child, text, done } = start(['-qk', 'id']);
    child.stdin.write('id,v\n0,a\n1,"a\n2,b\n');
    await expect.poll(() => text.stdout, { timeout: 60_000 }).toBe('id,v\n0,a\n');
    child.kill('SIGTERM');
    expect((await done).stderr).toContain('line 3 opens a quoted cell that has not closed');
  });
});

describe.runIf(posix)('--exec', () => {
  it('gives each record to the program as text, and passes its output on', async () => {
    const record = '{"k":"$(touch made); `touch made`"}';
    const args = ['-qk', 'k', '--final', '--exec', 'sh', '-c', 'echo "$0"; cat', '$HOME *'];
    expect(await run(args, `${record}\n${record}\n`)).toEqual({
      status: 0,
      stdout: `$HOME *\n${record}\n`,
      stderr: '',
    });
    expect(existsSync(join(scratch, 'made'))).toBe(false);
  });

  it('gives a row of CSV with its header', async () => {
    const { stdout } = await run(['-k', 'k', '--final', '--exec', 'cat'], 'k,v\na,1\né,2\na,3\n');
    expect(stdout).toBe('k,v\na,3\nk,v\né,2\n');
  });

  it('reports a failed run, goes on, and ends with status 1', async () => {
    const input = '{"k":"bad"}\n{"k":"good"}\n';
    expect(await run(['-k', 'k', '--exec', 'grep', 'good'], input)).toEqual({
      status: 1,
      stdout: '{"k":"good"}\n',
      stderr: expect.stringMatching(/grep exited with status 1 for \{"k":"bad"\}\n.*, 1 failed/),
    });
  });

  it('accepts a program that does not read its record', async () => {
    const input = `{"k":"${'x'.repeat(1e6)}"}\n`;
    expect(await run(['-qk', 'k', '--exec', 'true'], input)).toMatchObject({
      status: 0,
      stderr: '',
    });
  });

  it.each([
    ['cannot start', ['./absent'], '{"k":1}\n', 'cannot run ./absent: no such file or directory'],
    ['has lost its reader', ['sh', '-c', 'kill -PIPE $$'], '', 'reader of the output has gone'],
  ])('stops if the program %s, and says what was not run', async (_, program, first, cause) => {
    const { child, done } = start(['-qk', 'k', '--exec', ...program]);
    child.stdin.write('{"k":1}\n{"k":2}\n');
    const { status, stderr } = await done;
    expect(status).toBe(1);
    expect(stderr.match(/(?<=not run: ).*\n/g).join('')).toBe(`${first}{"k":2}\n`);
    expect(stderr).toContain(cause);
  });

  it('goes on after SIGPIPE if its own output is no pipe', async () => {
    const stdout = openSync(join(scratch, 'no-pipe'), 'w');
    onTestFinished(() => closeSync(stdout));
    const args = ['-k', 'k', '--exec', 'sh', '-c', 'kill -PIPE $$'];
    const { status, stderr } = await run(args, '{"k":1}\n{"k":2}\n', { stdout });
    expect([status, stderr]).toEqual([1, expect.stringContaining('2 out, 2 keys, 2 failed')]);
  });

  it('tells of what came through a pipe and was left unread', async () => {
    const script = 'echo start; exec sleep 99';
    const { child, text, done } = start(['-k', 'k', '-w', '1', '--exec', 'sh', '-c', script], {
      detached: true,
    });
    child.stdin.write('{"k":1}\n{"k":2}\n');
    await expect.poll(() => text.stdout, patiently).toBe('start\n');
    process.kill(-child.pid, 'SIGTERM');
    expect((await done).stderr).toContain('the rest was not read or run');
  });

  const patiently = { timeout: 60_000, interval: 10 };
  const four = '{"k":1}\n{"k":2}\n{"k":3}\n{"k":4}\n';

  /** Starts a script in a process group of its own, as a shell does, and waits for `runs` of it. */
  async function startScript(flags, script, runs) {
    writeFileSync(join(scratch, 'four.jsonl'), four);
    const args = ['four.jsonl', '-k', 'k', ...flags, '--exec', 'sh', '-c', script];
    const started = start(args, { detached: true });
    await expect.poll(() => started.text.stdout, patiently).toBe('start\n'.repeat(runs));
    return { ...started, signalGroup: (signal) => process.kill(-started.child.pid, signal) };
  }

  it.each([
    ['SIGINT', 130],
    ['SIGTERM', 143],
  ])('starts nothing after %s to its group, and accounts for each record', async (signal, code) => {
    const { done, signalGroup } = await startScript(['-j', '2'], 'echo start; exec sleep 99', 2);
    signalGroup(signal);
    const { status, stdout, stderr } = await done;
    expect([status, stdout]).toEqual([code, 'start\nstart\n']);
    for (const k of [1, 2]) expect(stderr).toContain(`sh was ended by ${signal} for {"k":${k}}`);
    expect(stderr).toContain('not run: {"k":3}\nconflate: not run: {"k":4}\n');
    expect(stderr).toContain('2 failed, 2 not run');
  });

  it('lets a program that ignores Ctrl-C finish, and tells of input left unread', async () => {
    const script =
      'trap "" INT; echo start; until [ -e go ] || [ ! -e four.jsonl ]; do sleep 0.02; done; cat';
    const { done, text, signalGroup } = await startScript(['-w', '2'], script, 1);
    signalGroup('SIGINT');
    await expect.poll(() => text.stderr, patiently).toContain('waiting for 1 running program');
    writeFileSync(join(scratch, 'go'), '');
    expect(await done).toEqual({
      status: 130,
      stdout: 'start\n{"k":1}\n',
      stderr: expect.stringMatching(/not run: \{"k":2\}\n.*1 not run.*\n.*before the end of four/),
    });
  });

  it.each([
    ['INT', 'SIGTERM'],
    ['INT TERM', 'SIGKILL'],
  ])('at a second Ctrl-C, ends a script that ignores %s, and its child', async (traps, ending) => {
    const script = `trap "" ${traps}; (echo start; exec sleep 999); echo late`;
    const { child, done, signalGroup } = await startScript(['-q'], script, 1);
    signalGroup('SIGINT');
    const again = setInterval(() => child.kill('SIGINT'), 100);
    onTestFinished(() => clearInterval(again));
    // The pipes close only once `sleep` has ended too.
    const { stdout, stderr } = await done;
    expect(stdout).toBe('start\n');
    expect(stderr).toContain(`sh was ended by ${ending} for {"k":1}\nconflate: not run: {"k":2}`);
  });

  it('points out a file after --exec, if no record comes', async () => {
    for (const name of ['q.jsonl', 'job.sh']) writeFileSync(join(scratch, name), '');
    const args = ['-qk', 'k', '--exec', 'cat', 'q.jsonl'];
    const hint = /q\.jsonl comes after --exec.*put it before --exec\n$/;
    expect((await run(args)).stderr).toMatch(hint);
    const silent = start(args);
    await expect.poll(() => silent.text.stderr, patiently).toMatch(hint);
    expect((await run(args, '{"k":1}')).stderr).toBe('');
    expect((await run(['-', ...args])).stderr).toBe('');
    expect((await run(['-qk', 'k', '--exec', 'sh', 'job.sh'])).stderr).toBe('');
  });

  it.each([
    ['./crlf', '#!/bin/sh\r\ncat\r\n', 0o755, 'cannot run ./crlf: its #! line ends in CRLF'],
    ['./env', '#!/usr/bin/env sh\r\ncat\r\n', 0o755, '(its #! line ends in CRLF'],
    ['./lost', '#! /absent/sh -e\n', 0o755, 'its #! line names /absent/sh, which does not exist'],
    [
      'my-job',
      '#!/bin/sh\n',
      0o755,
      'not on the PATH; for the file in this directory, write ./my-job',
    ],
    ['./plain', '#!/bin/sh\n', 0o644, 'it is not executable; try chmod +x ./plain'],
  ])('says why %s cannot run', async (file, script, mode, cause) => {
    writeFileSync(join(scratch, file), script, { mode });
    expect(await run(['-k', 'k', '--exec', file], '{"k":1}\n')).toMatchObject({
      status: 1,
      stderr: expect.stringContaining(cause),
    });
  });
});

const folder =
  process.env.KEYQ_RECORDINGS ?? join(import.meta.dirname, '../../../../shared/recordings');
const absent = !existsSync(folder);
if (absent) console.warn(`Skipped the recordings: ${folder} is absent. Set KEYQ_RECORDINGS.`);

describe.skipIf(absent).each([
  ['quotes', 'symbol', [], '2,240', [208, 30, 10]],
  ['levels', 'product,side,price', [], '9,719', [7187, 4178, 2016]],
  ['patches', 'symbol,id', ['--merge'], '2,587', [1747, 1186, 883]],
])('the recording of %s', (name, key, flags, records, [per100, per1000, keys]) => {
  const file = resolve(folder, `${name}.jsonl`);

  function finalState(text) {
    const state = new Map();
    for (const line of text.trimEnd().split('\n')) {
      const record = JSON.parse(line);
      const id = JSON.stringify(key.split(',').map((field) => record[field]));
      state.set(id, flags.length > 0 ? { ...state.get(id), ...record } : line);
    }
    return [...state];
  }

  it.each([
    [['--window', '100'], per100],
    [['--window', '1000'], per1000],
    [[], keys],
  ])('with %j leaves %i records, and the same final state', async (mode, left) => {
    const { status, stdout, stderr } = await run([file, '--key', key, ...flags, ...mode]);
    expect(status).toBe(0);
    expect(stdout.split('\n')).toHaveLength(left + 1);
    const [out, distinct] = [left, keys].map((count) => count.toLocaleString('en-US'));
    expect(stderr).toContain(`${records} records in, ${out} out, ${distinct} keys`);
    expect(finalState(stdout)).toEqual(finalState(readFileSync(file, 'utf8')));
  });

  it('gives the same lines gzipped, and through a pipe with --final', async () => {
    const bytes = readFileSync(file);
    writeFileSync(join(scratch, `${name}.gz`), gzipSync(bytes));
    const expected = (await run([file, '--key', key, ...flags])).stdout;
    expect((await run([`${name}.gz`, '--key', key, ...flags])).stdout).toBe(expected);
    expect((await run(['--final', '--key', key, ...flags], bytes)).stdout).toBe(expected);
  });

  it('gives the same final state from a pipe, as Windows would save it', async () => {
    const text = readFileSync(file, 'utf8');
    const input = Buffer.from(`\ufeff${text.trimEnd().replaceAll('\n', '\r\n\r\n')}`, 'utf16le');
    const { stdout } = await run(['--key', key, ...flags], input);
    expect(finalState(stdout)).toEqual(finalState(text));
  });
});
