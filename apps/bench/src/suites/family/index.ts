import { geometricMean } from '../../statistics.ts';
import type { Bench, Row, Suite } from '../../suite.ts';
import { fifoRows } from './fifo.ts';
import { iterationRows } from './iteration.ts';
import { manualRows, scheduledRows, uniqueRows } from './keyed.ts';
import { poolRows } from './pooling.ts';

/** How many times faster `ours` must be than the best of `peers`, as a geometric mean of rows. */
interface Claim {
  readonly name: string;
  readonly ours: string;
  readonly peers: string[];
  /** Without it, the ratio is shown and is no target. */
  readonly atLeast?: number;
}

interface Section {
  readonly title: string;
  readonly rows: Row[];
  readonly claims: Claim[];
}

const SECTIONS: Section[] = [
  {
    title: '`UniQueue`, in ns per push with its share of `shift`:',
    rows: uniqueRows,
    claims: [
      { name: '`UniQueue`', ours: 'keyq', peers: ['Set + denque', 'Map + iterator'], atLeast: 2 },
    ],
  },
  {
    title:
      "`UniQueue` with `release: 'manual'`, in ns per push with its share of `shift` and `release`:",
    rows: manualRows,
    claims: [{ name: '`UniQueue`', ours: 'keyq', peers: ['Set + denque'] }],
  },
  {
    title: '`ScheduledQueue`, in ns per push with its share of `shift`:',
    rows: scheduledRows,
    claims: [
      {
        name: '`ScheduledQueue`',
        ours: 'keyq',
        peers: ['Map + denque', 'Map + iterator'],
        atLeast: 2,
      },
    ],
  },
  {
    title: '`UnboundedBuffer`, in ns per push and shift:',
    rows: fifoRows,
    claims: [
      {
        name: '`UnboundedBuffer`',
        ours: 'keyq',
        peers: ['denque', 'fast-fifo', 'yocto-queue'],
        atLeast: 1,
      },
    ],
  },
  {
    title: '`UnboundedBuffer` read by an async consumer, in ns per item:',
    rows: iterationRows,
    claims: [
      { name: '`for await`', ours: 'keyq for await', peers: ['it-pushable'], atLeast: 1.3 },
      { name: '`for await`', ours: 'keyq for await', peers: ['Readable'], atLeast: 2 },
      { name: '`batches`', ours: 'keyq batches', peers: ['it-pushable'], atLeast: 4 },
    ],
  },
  {
    title: '`Pool`, in ns per object used:',
    rows: poolRows,
    claims: [{ name: '`Pool`', ours: 'keyq', peers: ['reusify'], atLeast: 1 }],
  },
];

async function reportSection(bench: Bench, { title, rows, claims }: Section): Promise<void> {
  const contenders = Object.keys(rows[0]!.contenders);
  const table: (string | number)[][] = [];
  const ratios: number[][] = [];
  for (const row of rows.filter(({ name }) => bench.wants(name))) {
    const times = await bench.compare(row);
    const ratio = claims.map(
      ({ ours, peers }) => Math.min(...peers.map((peer) => times[peer]!)) / times[ours]!,
    );
    ratios.push(ratio);
    const shown = claims.length === 1 ? ratio : [];
    table.push([row.name.split(': ')[1]!, ...contenders.map((who) => times[who]!), ...shown]);
  }
  const ratioHeader = claims.length === 1 ? ['× best peer'] : [];
  bench.table(title, ['workload', ...contenders, ...ratioHeader], table);
  claims.forEach(({ name, peers, atLeast }, i) => {
    if (atLeast === undefined) return;
    const against = peers.length > 1 ? `the best of ${peers.join(', ')}` : peers[0];
    const measured = geometricMean(ratios.map((ratio) => ratio[i]!));
    bench.target({ name: `${name}, against ${against}`, measured, unit: '×', atLeast });
  });
}

const suite: Suite = {
  rows: SECTIONS.flatMap(({ rows }) => rows),
  async report(bench) {
    for (const section of SECTIONS) await reportSection(bench, section);
  },
};

export default suite;
