import type { Bench, Suite } from '../../suite.ts';
import { fanOutHeap, fanOutRows } from './fan-out.ts';
import { samplingRows } from './sampling.ts';

async function reportFanOut(bench: Bench): Promise<void> {
  const table: [string, number, number, number][] = [];
  for (const row of fanOutRows.filter(({ name }) => bench.wants(name))) {
    const times = await bench.compare(row);
    table.push([row.name, times.keyq!, times['Map each']!, times['Map each']! / times.keyq!]);
  }
  const title = '1,000 subscribers over 5,000 keys, a tenth of them stalled, in ns per update:';
  bench.table(title, ['load', 'Broadcast', 'a Map each', 'ratio'], table);
  for (const [label, merges] of [
    ['Broadcast', false],
    ['Broadcast with merge', true],
  ] as const) {
    const rows = table.filter(([name]) => name.endsWith('merged') === merges);
    const name = `${label} against a Map per subscriber, worst row`;
    bench.target({ name, measured: Math.min(...rows.map((row) => row[3])), unit: '×', atLeast: 3 });
  }
}

async function reportHeap(bench: Bench): Promise<void> {
  const [early, late] = await bench.probe<[number, number]>('fanOutHeap');
  const header = ['after 200,000 updates', 'after two million'];
  bench.table("That Broadcast's peak heap, in kB:", header, [[early / 1000, late / 1000]]);
  bench.target({
    name: 'Heap, late against early',
    measured: late / early,
    unit: '×',
    atMost: 1.1,
  });
}

async function reportSampling(bench: Bench): Promise<void> {
  const table: [string, number, number, number, number, number, number][] = [];
  for (const row of samplingRows.filter(({ name }) => bench.wants(name))) {
    const times = await bench.compare(row);
    const pair = (ours: string, theirs: string) =>
      [times[ours]!, times[theirs]!, times[theirs]! / times[ours]!] as const;
    table.push([
      row.name,
      ...pair('conflate', 'RxJS from'),
      ...pair('ConflatingQueue', 'RxJS Subject'),
    ]);
  }
  const header = ['load', 'conflate', 'RxJS from', 'ratio', 'ConflatingQueue', 'RxJS Subject'];
  const title = 'The newest value of each of 5,000 keys every 16 ms, in ns per update:';
  bench.table(title, [...header, 'ratio'], table);
  const name = '`conflate` against `groupBy` with `auditTime`, worst row';
  bench.target({ name, measured: Math.min(...table.map((row) => row[3])), unit: '×', atLeast: 5 });
}

const suite: Suite = {
  rows: [...fanOutRows, ...samplingRows],
  probes: { fanOutHeap },
  async report(bench) {
    await reportFanOut(bench);
    if (bench.wants('heap')) await reportHeap(bench);
    await reportSampling(bench);
  },
};

export default suite;
