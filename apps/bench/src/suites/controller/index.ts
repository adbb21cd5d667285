import type { Bench, Suite } from '../../suite.ts';
import { NAMES, rows } from './events.ts';
import { type FirstPass, firstPass, freshChanges, type Waits } from './scale.ts';

async function reportEvents(bench: Bench): Promise<void> {
  const wanted = rows.filter(({ name }) => bench.wants(name));
  const results: Record<string, number>[] = [];
  for (const row of wanted) results.push(await bench.compare(row));
  bench.table(
    "Parsed updates of 10,000 pods, one chunk in each turn of the event loop, to an empty handler at concurrency 8. keyq takes a chunk as one array, as its Kubernetes adapter does, or singly. The others are `@kubernetes/client-node`'s informer with a queue, and have no retries. In ns per event:",
    ['load', ...NAMES],
    results.map((times, i) => [wanted[i]!.name, ...NAMES.map((name) => times[name]!)]),
  );
  for (const [i, times] of results.entries()) {
    const name = `Against client-node's informer with p-queue, ${wanted[i]!.name}`;
    bench.target({ name, measured: times['p-queue']! / times.keyq!, unit: '×', atLeast: 3 });
  }
}

async function reportFirstPass(bench: Bench): Promise<void> {
  const few = await bench.probe<FirstPass>('firstPass', 100_000);
  const many = await bench.probe<FirstPass>('firstPass', 1_000_000);
  const cells = (each: FirstPass): number[] => [
    each.nanosecondsPerKey,
    each.bytesPerKey,
    each.listTime,
  ];
  bench.table(
    'A list is taken in, and each key runs once:',
    ['keys', 'ns per key', 'bytes per key', 'event loop held by the list, ms'],
    [
      [100_000, ...cells(few)],
      [1_000_000, ...cells(many)],
    ],
  );
  for (const [what, field] of [
    ['Time', 'nanosecondsPerKey'],
    ['Memory', 'bytesPerKey'],
  ] as const) {
    const name = `${what} per key, a million keys against 100,000`;
    bench.target({ name, measured: many[field] / few[field], unit: '×', atMost: 2 });
  }
}

async function reportFreshChanges(bench: Bench): Promise<void> {
  const phases = Object.entries(await bench.probe<Record<string, Waits>>('freshChanges'));
  bench.table(
    'From a change until its run starts, while a million keys are gone through at full speed:',
    ['during', 'changes', 'median, ms', 'longest, ms'],
    phases.map(([phase, { changes, median, longest }]) => [phase, changes, median, longest]),
  );
  for (const [phase, { longest }] of phases) {
    const name = `Longest wait of a change during a ${phase} of a million keys`;
    bench.target({ name, measured: longest, unit: 'ms', atMost: 50 });
  }
}

const suite: Suite = {
  rows,
  probes: { firstPass, freshChanges },
  async report(bench) {
    await reportEvents(bench);
    if (bench.wants('first pass')) await reportFirstPass(bench);
    if (bench.wants('fresh changes')) await reportFreshChanges(bench);
  },
};

export default suite;
