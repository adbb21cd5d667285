import type { KeyKind } from '../../feeds.ts';
import type { Bench, Suite } from '../../suite.ts';
import { firstMillion } from './cold.ts';
import { probes } from './memory.ts';
import { rows } from './rows.ts';
import { reportSpeed } from './speed.ts';
import { SHAPED_KINDS } from './workloads.ts';

/** Objects come last. */
const MEMORY_KINDS: KeyKind[] = ['symbol, reused', 'UUID, parsed', 'integer', 'object'];

/** What never deleting costs. */
async function reportTurnover(bench: Bench): Promise<void> {
  const table: (string | number)[][] = [];
  for (const name of ['keyq', 'Map + denque', 'slots']) {
    const held = await bench.probe<number[]>('turnover', name);
    table.push([name, ...held.map((bytes) => bytes / 1e6)]);
  }
  const title = 'Keys that come and go, 10,000 waiting at a time, in MB held:';
  bench.table(title, ['queue', 'after 100,000 keys', 'after a million'], table);
}

async function reportMemory(bench: Bench): Promise<void> {
  const table: [string, number, number, number][] = [];
  for (const kind of MEMORY_KINDS) {
    const allocated: number[] = [];
    for (const workload of [0, 1, 2])
      allocated.push(await bench.probe('allocation', { kind, workload }));
    const { perEntry, after } = await bench.probe<{ perEntry: number; after: number }>(
      'burst',
      kind,
    );
    table.push([kind, Math.round(Math.max(...allocated) * 100) / 100, perEntry, after / 1000]);
  }
  const header = ['keys', 'bytes allocated per push and shift', 'bytes per entry at a million'];
  bench.table('Memory:', [...header, 'kB held after that burst'], table);
  const worst = (column: 1 | 2 | 3, from = table): number =>
    Math.max(...from.map((row) => row[column]));
  const [hashed, objects] = [table.slice(0, -1), table.slice(-1)];
  const name = 'Allocation per push and shift';
  bench.target({
    name: `${name}, strings and numbers`,
    measured: worst(1, hashed),
    unit: 'B',
    atMost: 0,
  });
  bench.target({ name: `${name}, object keys`, measured: worst(1, objects), unit: 'B', atMost: 0 });
  const learned: number[] = [];
  for (const kind of SHAPED_KINDS.filter((each) => each.endsWith('reused'))) {
    learned.push(await bench.probe('allocation', { kind, workload: 0 }));
  }
  const measured = Math.round(Math.max(...learned) * 100) / 100;
  bench.target({ name: `${name}, the worst key shape`, measured, unit: 'B', atMost: 0 });
  bench.target({
    name: 'Overhead per entry at a million',
    measured: worst(2),
    unit: 'B',
    atMost: 64,
  });
  bench.target({
    name: 'Held after a burst of a million',
    measured: worst(3),
    unit: 'kB',
    atMost: 320,
  });
  const empty = await bench.probe('emptyQueue');
  bench.target({ name: 'An empty queue', measured: empty, unit: 'B', atMost: 2000 });
}

async function reportScale(bench: Bench): Promise<void> {
  const table: [string, number, number, number][] = [];
  for (const kind of ['symbol, reused', 'integer']) {
    const small = await bench.probe('fill', { kind, count: 1e6 });
    const large = await bench.probe('fill', { kind, count: 1e7 });
    table.push([kind, small, large, large / small]);
  }
  const header = ['keys', 'a million', 'ten million', 'ratio'];
  bench.table('Filling a queue, in ns per push:', header, table);
  const measured = Math.max(...table.map((row) => row[3]));
  bench.target({
    name: 'A push at ten million keys, against a million',
    measured,
    unit: '×',
    atMost: 3,
  });
}

const suite: Suite = {
  rows,
  probes: { ...probes, firstMillion },
  async report(bench) {
    await reportSpeed(bench);
    if (bench.brief) return;
    if (bench.wants('turnover')) await reportTurnover(bench);
    if (bench.wants('memory')) await reportMemory(bench);
    if (bench.wants('scale')) await reportScale(bench);
  },
};

export default suite;
