import { execFileSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { gzipSync } from 'node:zlib';
import type { Bench, Row, Suite, Trial } from '../../suite.ts';
import { KEYS, quotes, type Shape } from './inputs.ts';
import { CLI, peakMemory, type Staleness, staleness } from './probes.ts';

const RECORDS = 300_000;
const SCRIPT = fileURLToPath(new URL('./script.js', import.meta.url));
/** The built `cli.js` of another release, to compare with. */
const BASELINE = process.env.KEYQ_BASELINE_CLI;

const trial =
  (program: string, args: string[]) =>
  (file: string): Trial => ({
    operations: RECORDS,
    prepare: () => () => {
      const out = execFileSync(process.execPath, [program, file, ...args, '-q'], {
        maxBuffer: 1e8,
      });
      return createHash('sha1').update(out).digest('hex');
    },
  });

interface Load {
  readonly name: string;
  readonly shape: Shape;
  readonly args: string[];
  readonly gzip?: boolean;
}

const LOADS: Load[] = [
  { name: 'JSON Lines, text key', shape: 'lines', args: ['--key', 'symbol'] },
  { name: 'JSON Lines, number key', shape: 'lines', args: ['--key', 'id'] },
  { name: 'JSON Lines, merged', shape: 'lines', args: ['--key', 'symbol', '--merge'] },
  { name: 'JSON Lines, gzipped', shape: 'lines', args: ['--key', 'symbol'], gzip: true },
  { name: 'one array', shape: 'array', args: ['--key', 'symbol'] },
  { name: 'CSV with quotes', shape: 'csv', args: ['--key', 'symbol'] },
];

const rows: Row[] = LOADS.map(({ name, shape, args, gzip }) => {
  const contenders: Row['contenders'] = { conflate: trial(CLI, args) };
  if (shape === 'lines' && !gzip) {
    if (BASELINE) contenders.baseline = trial(BASELINE, args);
    if (!args.includes('--merge')) contenders.script = trial(SCRIPT, args);
  }
  return { name, contenders };
});

async function reportSpeed(bench: Bench, file: string): Promise<void> {
  const table: (string | number)[][] = [];
  for (const [i, { name, shape, gzip }] of LOADS.entries()) {
    if (!bench.wants(name)) continue;
    const text = [...quotes(shape, RECORDS)].join('');
    writeFileSync(file, gzip ? gzipSync(text) : text);
    const { conflate, baseline, script } = await bench.compare(rows[i]!, file);
    const ratios = [baseline, script].map((time) => (time ? time / conflate! : ''));
    table.push([name, conflate!, ...ratios]);
    if (!baseline) continue;
    const measured = baseline / conflate!;
    bench.target({
      name: `Against the baseline release: ${name}`,
      measured,
      unit: '×',
      atLeast: 1,
    });
  }
  bench.table(
    `A file of ${RECORDS.toLocaleString('en-US')} records, in ns per record with start-up:`,
    ['input', 'conflate', '× baseline', '× a script with a `Map`'],
    table,
  );
  if (!BASELINE) bench.note('Set `KEYQ_BASELINE_CLI` to compare with the `cli.js` of a release.');
}

async function reportMemory(bench: Bench): Promise<void> {
  const table: (string | number)[][] = [];
  for (const shape of ['array', 'csv'] as const) {
    if (!bench.wants(`memory: ${shape}`)) continue;
    const small = await bench.probe('peakMemory', { shape, bytes: 2.5e8 });
    const large = await bench.probe('peakMemory', { shape, bytes: 1e9 });
    table.push([shape, small, large]);
    const name = `Peak memory for 1 GB against 250 MB: ${shape}`;
    bench.target({ name, measured: large / small, unit: '×', atMost: 1.25 });
  }
  bench.table(
    `Peak resident memory in MB, for ${KEYS.toLocaleString('en-US')} keys through a pipe:`,
    ['input', '250 MB', '1 GB'],
    table,
  );
}

async function reportStaleness(bench: Bench): Promise<void> {
  const table: (string | number)[][] = [];
  for (const jobs of [1, 4, undefined]) {
    const name = jobs ? `\`--exec\` with \`--jobs ${jobs}\`` : 'a loop behind a pipe';
    if (!bench.wants(`staleness: ${name}`)) continue;
    const { handled, median, worst } = await bench.probe<Staleness>('staleness', { jobs });
    table.push([name, handled, median, worst]);
    if (jobs)
      bench.target({ name: `Stalest record: ${name}`, measured: worst, unit: 'ms', atMost: 200 });
  }
  bench.table(
    'The age in ms of records that reach a program of 100 ms, from 5 keys updated each ms for 3 s:',
    ['program', 'records', 'median', 'worst'],
    table,
  );
}

const suite: Suite = {
  rows,
  probes: { peakMemory, staleness },
  async report(bench) {
    const folder = mkdtempSync(join(tmpdir(), 'keyq-bench-'));
    try {
      await reportSpeed(bench, join(folder, 'quotes'));
    } finally {
      rmSync(folder, { recursive: true });
    }
    await reportMemory(bench);
    await reportStaleness(bench);
  },
};

export default suite;
