import { setImmediate } from 'node:timers/promises';
import { Broadcast, mergeFields, type Queue } from '@keyq/conflating-queue';
import type { Update } from '../../feeds.ts';
import { liveBytes } from '../../heap.ts';
import type { Bench, Row, Trial } from '../../suite.ts';
import { createUpdates, KEYS, key, type Spread } from './updates.ts';

const SUBSCRIBERS = 1000;
const UPDATES = 3000;
/** Readers take turns in this many groups, so that they are not all at one point in the feed. */
const GROUPS = 10;

/** One way to give many readers every key. `sum` drains a reader, and adds up what it got. */
export interface Hub<R> {
  push(update: Update): unknown;
  subscribe(): R;
  sum(reader: R): number;
}

interface Subscriber {
  drain(): Update[];
}

/** The order among keys is free, so the checksum ignores it. */
function sumUpdates(reader: Subscriber): number {
  const items = reader.drain();
  let sum = 0;
  for (let i = 0; i < items.length; i++) sum += items[i]!.seq;
  return sum;
}

/** What people write by hand. With merging, it merges once, and copies for each reader as keyq does. */
function mapPerSubscriber(merges: boolean): Hub<Subscriber> {
  const states = new Map<unknown, Update>();
  const maps: Map<unknown, Update>[] = [];
  return {
    push(update) {
      const id = update.key;
      const state = merges ? { ...states.get(id), ...update } : update;
      states.set(id, state);
      for (let i = 0; i < maps.length; i++) maps[i]!.set(id, state);
    },
    sum: sumUpdates,
    subscribe() {
      const map = new Map(states);
      maps.push(map);
      return {
        drain() {
          const items = [...map.values()];
          map.clear();
          return merges ? items.map((state) => ({ ...state })) : items;
        },
      };
    },
  };
}

function subscriptions(merges: boolean): Hub<Subscriber> {
  const hub = new Broadcast({ key, merge: merges ? mergeFields : undefined });
  return { push: (update) => hub.push(update), subscribe: () => hub.subscribe(), sum: sumUpdates };
}

interface Load {
  readonly spread: Spread;
  /** Each reader drains once per this many updates. */
  readonly every: number;
  readonly merges?: boolean;
}

function trial<R>(
  create: (merges: boolean) => Hub<R>,
  { spread, every, merges = false }: Load,
): Trial {
  const updates = createUpdates(UPDATES, spread);
  const step = every / GROUPS;
  return {
    operations: UPDATES,
    prepare() {
      const hub = create(merges);
      const subscribers = Array.from({ length: SUBSCRIBERS }, () => hub.subscribe());
      const readers = subscribers.filter((_, i) => i % 10 !== 0);
      return () => {
        let sum = 0;
        for (let start = 0; start < UPDATES; start += step) {
          for (let i = start; i < start + step; i++) hub.push(updates[i]!);
          for (let i = (start / step) % GROUPS; i < readers.length; i += GROUPS)
            sum += hub.sum(readers[i]!);
        }
        return sum;
      };
    },
  };
}

const LOADS: Load[] = [
  { spread: 'skewed', every: 1000 },
  { spread: 'skewed', every: 100 },
  { spread: 'even', every: 1000 },
  { spread: 'skewed', every: 1000, merges: true },
];

/** Each load, for a hub of keyq's against a Map per subscriber. */
export function fanOutRowsOf<R>(title: string, create: (merges: boolean) => Hub<R>): Row[] {
  return LOADS.map((load) => ({
    name: `${title}, ${load.spread}, read every ${load.every}${load.merges ? ', merged' : ''}`,
    contenders: {
      keyq: () => trial(create, load),
      'Map each': () => trial(mapPerSubscriber, load),
    },
  }));
}

export const fanOutRows: Row[] = fanOutRowsOf('fan-out', subscriptions);

/** Reports rows from `fanOutRowsOf`, and their targets. `subject` names keyq's side. */
export async function reportFanOut(bench: Bench, rows: Row[], subject: string): Promise<void> {
  const table: [string, number, number, number][] = [];
  for (const row of rows.filter(({ name }) => bench.wants(name))) {
    const times = await bench.compare(row);
    table.push([row.name, times.keyq!, times['Map each']!, times['Map each']! / times.keyq!]);
  }
  const title = '1,000 subscribers over 5,000 keys, a tenth of them stalled, in ns per update:';
  bench.table(title, ['load', subject, 'a Map each', 'ratio'], table);
  for (const merges of [false, true]) {
    const ratios = table
      .filter(([name]) => name.endsWith('merged') === merges)
      .map((row) => row[3]);
    const name = `${subject}${merges ? ' with merge' : ''} against a Map per subscriber, worst row`;
    bench.target({ name, measured: Math.min(...ratios), unit: '×', atLeast: 3 });
  }
}

/**
 * The most live bytes around 200,000 and around two million updates, a tenth of them to keys that
 * come and go. Those are swept in batches, so the heap is a sawtooth, sampled here over a whole tooth.
 */
export async function fanOutHeap(
  join: (hub: Broadcast<Update>, client: number) => Queue<unknown>,
): Promise<[early: number, late: number]> {
  const before = await liveBytes();
  const hub = new Broadcast({ key });
  for (let id = 0; id < KEYS; id++) hub.push({ key: id, seq: 0 });
  const subscribers = Array.from({ length: SUBSCRIBERS }, (_, i) => join(hub, i));
  for (const subscriber of subscribers.slice(SUBSCRIBERS / 10)) {
    // A loop over `batches` may keep its last batch in its own frame, which would be counted.
    const discard = (): void => void subscriber.drain();
    (async () => {
      while (await subscriber.ready()) discard();
    })();
  }
  let seq = 0;
  const runTo = async (end: number): Promise<void> => {
    for (; seq < end; seq++) {
      if (seq % 10 === 0) hub.retire({ key: `order ${seq}`, seq });
      else hub.push({ key: seq % KEYS, seq });
      if (seq % 100_000 === 0) await setImmediate();
    }
  };
  const peakFrom = async (start: number): Promise<number> => {
    let peak = 0;
    for (let end = start; end <= start + 100_000; end += 10_000) {
      await runTo(end);
      peak = Math.max(peak, (await liveBytes()) - before);
    }
    return peak;
  };
  const sizes: [number, number] = [await peakFrom(2e5), await peakFrom(2e6)];
  if (hub.subscribers !== SUBSCRIBERS) throw new Error('Subscribers were lost');
  return sizes;
}

/** Reports a probe that runs `fanOutHeap`. */
export async function reportHeap(bench: Bench, probe: string, title: string): Promise<void> {
  const [early, late] = await bench.probe<[number, number]>(probe);
  bench.table(title, ['after 200,000 updates', 'after two million'], [[early / 1000, late / 1000]]);
  bench.target({
    name: 'Heap, late against early',
    measured: late / early,
    unit: '×',
    atMost: 1.1,
  });
}
