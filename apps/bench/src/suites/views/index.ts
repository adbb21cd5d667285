import { Broadcast, mergeFields, type View } from '@keyq/conflating-queue';
import type { Update } from '../../feeds.ts';
import type { Bench, Suite } from '../../suite.ts';
import {
  fanOutHeap,
  fanOutRowsOf,
  type Hub,
  reportFanOut,
  reportHeap,
} from '../streams/fan-out.ts';
import { key } from '../streams/updates.ts';
import { type MillionResult, millionKeys } from './million.ts';
import { scaleRows, watchlistRows } from './watchlists.ts';

function viewsOfEverything(merges: boolean): Hub<View<unknown, Update>> {
  const hub = new Broadcast({ key, merge: merges ? mergeFields : undefined });
  return {
    push: (update) => hub.push(update),
    subscribe: () => hub.watch(),
    sum(view) {
      const changes = view.drain();
      let sum = 0;
      for (let i = 0; i < changes.length; i++) {
        const change = changes[i]!;
        if (change.type === 'set') sum += change.value.seq;
      }
      return sum;
    },
  };
}

const everythingRows = fanOutRowsOf('everything', viewsOfEverything);

/** One in twenty follows everything, one in twenty patches it, and the rest have watchlists. */
const viewsHeap = (): Promise<unknown> =>
  fanOutHeap((hub, client) => {
    const keys = Array.from({ length: 20 }, (_, i) => client + i * 200);
    const view = hub.watch([{}, { patches: true }][client % 20] ?? { keys });
    view.drain();
    return view;
  });

async function reportWatchlists(bench: Bench): Promise<void> {
  const table: (string | number)[][] = [];
  const ratios = { waiting: [] as number[], timer: [] as number[] };
  for (const row of watchlistRows.filter(({ name }) => bench.wants(name))) {
    const times = await bench.compare(row);
    const [ours, queues, maps] = [times.keyq!, times['queue each']!, times['Map each']!];
    table.push([row.name, ours, queues, queues / ours, maps, maps / ours, times.patches!]);
    ratios[row.mode].push(queues / ours);
  }
  bench.table(
    'Clients of 20 of 5,000 keys, against a Map from key to one ConflatingQueue per client, and to a bare Map and promise per client, in ns per update:',
    ['load', 'views', 'a queue each', 'ratio', 'a Map each', 'ratio', 'views with patches'],
    table,
  );
  for (const [mode, words, atLeast] of [
    ['waiting', 'all waiting', 1],
    ['timer', 'on a timer', 2],
  ] as const) {
    const name = `Watchlists against a queue per client, ${words}, worst row`;
    bench.target({ name, measured: Math.min(...ratios[mode]), unit: '×', atLeast });
  }
}

async function reportScale(bench: Bench): Promise<void> {
  const table: [string, number, number, number][] = [];
  for (const row of scaleRows.filter(({ name }) => bench.wants(name))) {
    const { few, many } = await bench.compare(row);
    table.push([row.name, few!, many!, many! / few!]);
  }
  bench.table('In ns per delivery:', ['load', '2,000 clients', '20,000 clients', 'ratio'], table);
  const name = 'Cost of a delivery, 20,000 clients against 2,000, worst row';
  bench.target({ name, measured: Math.max(...table.map((row) => row[3])), unit: '×', atMost: 2 });
}

async function reportMillion(bench: Bench): Promise<void> {
  const result = await bench.probe<MillionResult>('millionKeys');
  bench.table(
    'A view of a million keys, read 1,000 at a time while they change:',
    ['Broadcast, bytes per key', 'the view, bytes per key', 'longest call, ms'],
    [[result.broadcastBytesPerKey, result.viewBytesPerKey, result.longestCall]],
  );
  const name = 'Longest call on a view of a million keys';
  bench.target({ name, measured: result.longestCall, unit: 'ms', atMost: 100 });
}

const suite: Suite = {
  rows: [...watchlistRows, ...scaleRows, ...everythingRows],
  probes: { viewsHeap, millionKeys },
  async report(bench) {
    await reportWatchlists(bench);
    await reportScale(bench);
    await reportFanOut(bench, everythingRows, 'Views of everything');
    if (bench.wants('heap')) {
      const title = 'Peak heap with 1,000 views, a tenth stalled, as keys come and go, in kB:';
      await reportHeap(bench, 'viewsHeap', title);
    }
    if (bench.wants('million')) await reportMillion(bench);
  },
};

export default suite;
