import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { PassThrough } from 'node:stream';
import { describe, expect, it, onTestFinished } from 'vitest';
import { parseArguments } from '../arguments.ts';
import { Conflation } from '../conflation.ts';
import { ProgramOutput } from './program-output.ts';

/** Logs its record, and runs until the test makes the file `go`. */
const PROGRAM = 'cat >> "$0/log"; while [ -d "$0" ] && [ ! -e "$0/go" ]; do sleep 0.02; done';
const patiently = { timeout: 60_000, interval: 10 };

function start(args, limits) {
  const folder = mkdtempSync(join(tmpdir(), 'conflate-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  writeFileSync(join(folder, 'log'), '');
  const settings = parseArguments([...args.split(' '), '--exec', 'sh', '-c', PROGRAM, folder]);
  const stream = new PassThrough();
  const events = { onFailedRun: expect.unreachable, onHalt: expect.unreachable };
  let output: ProgramOutput;
  const conflation = new Conflation(settings, {
    input: { name: 'in', stream, isFile: false },
    createOutput(backlog) {
      output = new ProgramOutput(backlog, settings.program, events);
      return output;
    },
    warn() {},
    limits,
  });
  const done = conflation.run();
  const log = () => readFileSync(join(folder, 'log'), 'utf8').split('\n').slice(0, -1);
  let sent = 0;
  return {
    conflation,
    stream,
    output,
    log,
    async send(...lines) {
      stream.write(lines.map((line) => `${line}\n`).join(''));
      sent += lines.length;
      await expect.poll(() => conflation.recordsIn, patiently).toBe(sent);
    },
    async finish() {
      writeFileSync(join(folder, 'go'), '');
      stream.end();
      await done;
      expect(conflation.unwritten).toBe(0);
      return log();
    },
  };
}

const quote = (k, v) => JSON.stringify({ k, v });

describe.skipIf(process.platform === 'win32')('a program for each record', () => {
  it('runs one at a time for a key, and then once with the newest record', async () => {
    const run = start('-k k --jobs 4');
    for (let v = 1; v <= 4; v++) await run.send(quote('a', v));
    await run.send(quote('b', 1));
    await expect.poll(() => run.log().sort(), patiently).toEqual([quote('a', 1), quote('b', 1)]);
    expect(run.output.inFlight).toBe(2);
    expect((await run.finish()).slice(2)).toEqual([quote('a', 4)]);
  });

  it('runs no more than --jobs, and a record takes updates until its run starts', async () => {
    const run = start('-k k --jobs 2');
    await run.send(quote('a', 1), quote('b', 1), quote('c', 1));
    await run.send(quote('c', 2));
    expect(run.output.inFlight).toBe(2);
    expect((await run.finish()).sort()).toEqual([quote('a', 1), quote('b', 1), quote('c', 2)]);
  });

  it('merges what comes during a run, and runs each record without a key', async () => {
    const run = start('-k k --deep');
    await run.send('{"k":1,"d":{"a":1}}');
    await run.send('{}', '{}', '{"k":1,"d":{"b":1}}');
    await run.send('{"k":1,"d":{"c":1}}', '{"k":1,"d":{"e":1}}');
    expect((await run.finish()).slice(1)).toEqual(['{}', '{}', '{"k":1,"d":{"b":1,"c":1,"e":1}}']);
  });

  it.each([
    ['past the limit', '-k k', { all: 500, keyless: 500 }, 6],
    ['for each window', '-k k --window 2', undefined, 2],
  ])('makes reading wait %s, and loses nothing', async (_, args, limits, most) => {
    const run = start(args, limits);
    const lines = Array.from({ length: 12 }, (_, k) => quote(k, 0));
    run.stream.write(`${lines.join('\n')}\n`);
    await expect.poll(run.log, patiently).toHaveLength(1);
    expect(run.conflation.recordsIn).toBeLessThanOrEqual(most);
    expect(await run.finish()).toEqual(lines);
  });
});
