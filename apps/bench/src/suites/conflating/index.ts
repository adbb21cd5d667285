import { KEY_KINDS } from '../../feeds.ts';
import { geometricMean } from '../../statistics.ts';
import type { Bench, Suite } from '../../suite.ts';
import { probes } from './memory.ts';
import { hasRecordings } from './recordings.ts';
import { PEERS, rows } from './rows.ts';

const HEADLINE_KEYS = ['string', 'uuid', 'integer'];

async function reportSpeed(bench: Bench): Promise<void> {
  const panels: { title: string; ratios: number[] }[] = [];
  for (const [by, atLeast] of [
    ['shift', 2.5],
    ['drain', 2],
  ] as const) {
    const table: (string | number)[][] = [];
    const headline: number[] = [];
    const ratios: number[] = [];
    panels.push({ title: `consumed by ${by}`, ratios });
    const peers = PEERS.slice(0, by === 'drain' ? 3 : 2);
    for (const row of rows.filter((each) => each.by === by && bench.wants(each.name))) {
      const times = await bench.compare(row);
      const peerTimes = peers.map((peer) => times[peer]!);
      const ratio = Math.min(...peerTimes) / times.keyq!;
      table.push([row.workload, row.keys, times.keyq!, ...peerTimes, times.floor!, ratio]);
      ratios.push(ratio);
      if (HEADLINE_KEYS.includes(row.keys)) headline.push(ratio);
    }
    const header = ['workload', 'keys', 'keyq', ...peers, 'floor', '× best peer'];
    bench.table(`Consumed by \`${by}\`, in ns per push:`, header, table);
    const name = `By \`${by}\`, against the best peer (string, UUID and integer rows)`;
    bench.target({ name, measured: geometricMean(headline), unit: '×', atLeast });
  }
  const worst = Math.min(...panels.flatMap(({ ratios }) => ratios));
  bench.target({ name: 'The worst row', measured: worst, unit: '×', atLeast: 0.9 });
  const labels = rows
    .filter(({ by }) => by === 'shift')
    .map((row) => `${row.workload}, ${row.keys}`);
  bench.chart({ title: "ConflatingQueue's speed, against each row's best peer", labels, panels });
  if (!hasRecordings)
    bench.note('Skipped the recorded feeds: set KEYQ_RECORDINGS to their folder.');
}

async function reportMemory(bench: Bench): Promise<void> {
  const table: [string, number, number, number][] = [];
  for (const kind of KEY_KINDS) {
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
  for (const kind of ['string', 'integer']) {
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
  probes,
  async report(bench) {
    await reportSpeed(bench);
    if (bench.wants('memory')) await reportMemory(bench);
    if (bench.wants('scale')) await reportScale(bench);
  },
};

export default suite;
