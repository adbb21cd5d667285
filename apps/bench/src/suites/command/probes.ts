import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createInterface } from 'node:readline';
import { text } from 'node:stream/consumers';
import { pipeline } from 'node:stream/promises';
import { setTimeout } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';
import { percentile } from '../../statistics.ts';
import { KEYS, quotes, type Shape } from './inputs.ts';

export const CLI = fileURLToPath(new URL('../../../../conflate/dist/cli.js', import.meta.url));

const RECORD_BYTES = 500;
const REPORT_PEAK = `data:text/javascript,process.on('exit', () => console.error(process.resourceUsage().maxRSS))`;

/** The command's peak resident memory in MB, for at least so many bytes through a pipe. */
export async function peakMemory({ shape, bytes }: { shape: Shape; bytes: number }) {
  const child = spawn(process.execPath, ['--import', REPORT_PEAK, CLI, '-qk', 'symbol', '--final']);
  const [out, peak] = await Promise.all([
    text(child.stdout),
    text(child.stderr),
    pipeline(quotes(shape, bytes / RECORD_BYTES, RECORD_BYTES), child.stdin),
  ]);
  const records = out.split('\n').length - (shape === 'csv' ? 2 : 1);
  if (records !== KEYS) throw new Error(`Expected ${KEYS} records, got ${records}: ${peak}`);
  return (Number(peak) * 1024) / 1e6;
}

export interface Staleness {
  readonly handled: number;
  readonly median: number;
  readonly worst: number;
}

const FEED_MS = 3000;
const FEED_KEYS = 5;

/**
 * The age in ms of each record when a program that takes 100 ms has echoed it. Without `jobs`, the
 * program is a loop at the end of a pipe.
 */
export async function staleness({ jobs }: { jobs?: number }): Promise<Staleness> {
  const handle = 'echo "$record" || exit; sleep 0.1';
  const command = jobs
    ? `"$0" "$1" -qk key -j ${jobs} --exec sh -c 'read -r record; ${handle}'`
    : `"$0" "$1" -qk key | while read -r record; do ${handle}; done`;
  const child = spawn('sh', ['-c', command, process.execPath, CLI]);
  const ages: number[] = [];
  const lines = createInterface(child.stdout);
  // Start-up is not staleness, so the feed begins once a first record has come through.
  child.stdin.write('{"key":"first"}\n');
  await once(lines, 'line');
  lines.on('line', (line) => ages.push(performance.now() - JSON.parse(line).sent));
  for (const end = performance.now() + FEED_MS; performance.now() < end; await setTimeout(1)) {
    const sent = performance.now();
    const records = Array.from({ length: FEED_KEYS }, (_, key) => JSON.stringify({ key, sent }));
    child.stdin.write(`${records.join('\n')}\n`);
  }
  // Once the feed has stopped, even the newest record grows old.
  const result = {
    handled: ages.length,
    median: percentile(ages, 0.5),
    worst: percentile(ages, 1),
  };
  child.stdout.destroy();
  child.stdin.end();
  await once(child, 'exit');
  return result;
}
