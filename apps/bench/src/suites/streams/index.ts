import type { Bench, Suite } from '../../suite.ts';
import { fanOutHeap, fanOutRows, reportFanOut, reportHeap } from './fan-out.ts';
import { samplingRows } from './sampling.ts';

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
  probes: { fanOutHeap: () => fanOutHeap((hub) => hub.subscribe()) },
  async report(bench) {
    await reportFanOut(bench, fanOutRows, 'Broadcast');
    if (bench.wants('heap'))
      await reportHeap(bench, 'fanOutHeap', "That Broadcast's peak heap, in kB:");
    await reportSampling(bench);
  },
};

export default suite;
