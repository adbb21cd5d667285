import { geometricMean } from '../../statistics.ts';
import type { Bench } from '../../suite.ts';
import { reportCold } from './cold.ts';
import { hasRecordings } from './recordings.ts';
import { type ConflatingRow, DELETING_PEERS, QUEUES, type QueueName, rows } from './rows.ts';
import { SKEWED, TURNOVER } from './workloads.ts';

interface Result extends ConflatingRow {
  readonly times: Partial<Record<QueueName, number>>;
  /** The best peer's time over ours. */
  readonly ratio: number;
}

/** Where keys come back, the slots do a part of a deleting peer's work, so a brief run spares those. */
function shorten(row: ConflatingRow): ConflatingRow {
  if (row.workload === TURNOVER) return row;
  const kept = Object.entries(row.contenders).filter(
    ([name]) => !DELETING_PEERS.some((peer) => peer === name),
  );
  return { ...row, contenders: Object.fromEntries(kept) };
}

async function race(bench: Bench, row: ConflatingRow): Promise<Result> {
  const times = await bench.compare(bench.brief ? shorten(row) : row);
  const { keyq, ...peers } = times;
  return { ...row, times, ratio: Math.min(...Object.values(peers)) / keyq! };
}

const labelOf = ({ workload, keys }: Result): string =>
  workload === SKEWED ? keys : `${keys}: ${workload.name}`;

const meanOf = (results: Result[]): number => geometricMean(results.map(({ ratio }) => ratio));

/** The few figures that the manual shows. */
function summarize(bench: Bench, headline: Result[], coldLeads: number[]): void {
  const skewed = (pattern: RegExp): Result[] =>
    headline.filter(({ workload, keys }) => workload === SKEWED && pattern.test(keys));
  const groups: [string, Result[]][] = [
    ['**all string and integer rows**', headline],
    ['freshly parsed strings', skewed(/parsed/)],
    ['of those, URLs and paths', skewed(/(URL|path), parsed/)],
    ['strings built for each push', skewed(/template|compositeKey/)],
    ['reused strings and integers', skewed(/reused|constant|integer/)],
    ['keys that never come back', headline.filter(({ workload }) => workload === TURNOVER)],
    ['the worst row', [headline.toSorted((a, b) => a.ratio - b.ratio)[0]!]],
  ];
  const table = groups.map(([name, results]) => [name, meanOf(results)]);
  table.push(['a new process, against the deleting peers', geometricMean(coldLeads)]);
  bench.summary([`Node ${process.versions.node}`, '× best peer'], table);

  const mean = 'Against the best peer of each string and integer row';
  bench.target({ name: mean, measured: meanOf(headline), unit: '×', atLeast: 1.5 });
  const worst = (results: Result[]): number => Math.min(...results.map(({ ratio }) => ratio));
  bench.target({ name: 'The worst such row', measured: worst(headline), unit: '×', atLeast: 0.8 });
  bench.target({
    name: 'Parsed keys of more than 64 characters, worst row',
    measured: worst(skewed(/(URL|path), parsed/)),
    unit: '×',
    atLeast: 3,
  });
  bench.target({
    name: 'The first million pushes, against the deleting peers',
    measured: geometricMean(coldLeads),
    unit: '×',
    atLeast: 2.5,
  });
}

export async function reportSpeed(bench: Bench): Promise<void> {
  const results: Result[] = [];
  for (const row of rows) {
    if (bench.wants(row.name) && (row.isHeadline || !bench.brief)) {
      results.push(await race(bench, row));
    }
  }
  const panels = (['shift', 'drain'] as const).map((by) => {
    const own = results.filter((result) => result.by === by);
    const names = (Object.keys(QUEUES) as QueueName[]).filter((name) =>
      own.some(({ times }) => name in times),
    );
    bench.table(
      `Consumed by \`${by}\`, in ns per push:`,
      ['workload', 'keys', ...names, '× best peer'],
      own.map(({ workload, keys, times, ratio }) => [
        ...[workload.name, keys],
        ...names.map((name) => times[name] ?? ''),
        ratio,
      ]),
    );
    const shown = own.filter(({ isHeadline }) => isHeadline);
    return { title: `taken by ${by}`, shown, ratios: shown.map(({ ratio }) => ratio) };
  });
  const coldLeads = bench.wants('cold') ? await reportCold(bench) : [];
  if (!hasRecordings && !bench.brief) {
    bench.note('Skipped the recorded feeds: set KEYQ_RECORDINGS to their folder.');
  }
  if (!rows.every(({ name }) => bench.wants(name))) return;
  summarize(
    bench,
    panels.flatMap(({ shown }) => shown),
    coldLeads,
  );
  const title = `ConflatingQueue's speed against each row's best peer, on Node ${process.versions.node}`;
  bench.chart({ title, labels: panels[0]!.shown.map(labelOf), panels });
}
