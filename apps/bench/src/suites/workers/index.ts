import { geometricMean } from '../../statistics.ts';
import type { Bench, Suite } from '../../suite.ts';
import { delayed } from './delayed.ts';
import { NAMES, rows } from './rows.ts';
import { type Stall, stalls } from './stalls.ts';

async function reportSpeed(bench: Bench): Promise<void> {
  const wanted = rows.filter((row) => bench.wants(row.name));
  const results: Record<string, number>[] = [];
  for (const row of wanted) results.push(await bench.compare(row));
  bench.table(
    'An empty async handler at concurrency 8, in ns per job:',
    ['workload', ...NAMES],
    results.map((times, i) => [wanted[i]!.name, ...NAMES.map((name) => times[name]!)]),
  );
  const ratio = (a: string, b: string): { measured: number; unit: string } => ({
    measured: geometricMean(results.map((times) => times[a]! / times[b]!)),
    unit: '×',
  });
  bench.target({
    name: 'WorkerPool against p-queue',
    ...ratio('p-queue', 'WorkerPool'),
    atLeast: 4,
  });
  bench.target({
    name: "WorkerPool's time over fastq's",
    ...ratio('WorkerPool', 'fastq'),
    atMost: 1.5,
  });
  bench.target({ name: 'TaskPool against p-queue', ...ratio('p-queue', 'TaskPool'), atLeast: 3 });
}

async function reportDelayed(bench: Bench): Promise<void> {
  const table: [number, number, number][] = [];
  for (const count of [1e4, 1e5, 1e6]) {
    const time = await bench.probe('delayed', count);
    table.push([count, time, time / Math.log2(count)]);
  }
  const header = ['keys', 'ns per key', 'ns per key, over log₂ n'];
  bench.table('Delayed keys, scheduled and run:', header, table);
  // O(n log n) gives 1.2, and O(n²) gives 10. Outgrowing the processor's caches adds the rest.
  bench.target({
    name: 'A delayed key among a million, against one among 100,000',
    measured: table[2]![1] / table[1]![1],
    unit: '×',
    atMost: 3,
  });
}

async function reportStalls(bench: Bench): Promise<void> {
  const calls: Stall[] = [];
  for (const state of ['waiting', 'delayed', 'due', 'failed']) {
    calls.push(...(await bench.probe<Stall[]>('stalls', state)));
  }
  bench.table(
    'The longest call to a WorkQueue of a million entries:',
    ['entries', 'call', 'ms', 'works on every entry'],
    calls.map(({ state, call, ms, isWhole }) => [state, call, ms, isWhole ? 'yes' : 'no']),
  );
  const longest = (whole: boolean): { measured: number; unit: string; atMost: number } => ({
    measured: Math.max(...calls.filter(({ isWhole }) => isWhole === whole).map(({ ms }) => ms)),
    unit: 'ms',
    atMost: 100,
  });
  bench.target({ name: 'WorkQueue of a million: the longest call on a part', ...longest(false) });
  bench.target({ name: 'WorkQueue of a million: the longest call on them all', ...longest(true) });
}

const suite: Suite = {
  rows,
  probes: { delayed, stalls },
  async report(bench) {
    await reportSpeed(bench);
    if (bench.wants('delayed')) await reportDelayed(bench);
    if (bench.wants('stalls')) await reportStalls(bench);
  },
};

export default suite;
