import { setImmediate } from 'node:timers/promises';
import { Broadcast, mergeFields } from '@keyq/conflating-queue';
import type { Update } from '../../feeds.ts';
import { liveBytes } from '../../heap.ts';
import type { Row, Trial } from '../../suite.ts';
import { createUpdates, KEYS, key, type Spread } from './updates.ts';

const SUBSCRIBERS = 1000;
const UPDATES = 3000;
/** Readers take turns in this many groups, so that they are not all at one point in the feed. */
const GROUPS = 10;

interface Subscriber {
  drain(): Update[];
}

interface Hub {
  push(update: Update): unknown;
  subscribe(): Subscriber;
}

/** What people write by hand. With merging, it merges once, and copies for each reader as keyq does. */
function mapPerSubscriber(merges: boolean): Hub {
  const states = new Map<unknown, Update>();
  const maps: Map<unknown, Update>[] = [];
  return {
    push(update) {
      const id = update.key;
      const state = merges ? { ...states.get(id), ...update } : update;
      states.set(id, state);
      for (let i = 0; i < maps.length; i++) maps[i]!.set(id, state);
    },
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

const broadcast = (merges: boolean): Hub =>
  new Broadcast({ key, merge: merges ? mergeFields : undefined });

interface Load {
  readonly spread: Spread;
  /** Each reader drains once per this many updates. */
  readonly every: number;
  readonly merges?: boolean;
}

/** The order among keys is free, so the checksum ignores it. */
function readGroup(readers: Subscriber[], group: number): number {
  let sum = 0;
  for (let i = group; i < readers.length; i += GROUPS) {
    const items = readers[i]!.drain();
    for (let j = 0; j < items.length; j++) sum += items[j]!.seq;
  }
  return sum;
}

function trial(create: (merges: boolean) => Hub, { spread, every, merges = false }: Load): Trial {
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
          sum += readGroup(readers, (start / step) % GROUPS);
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

export const fanOutRows: (Row & Load)[] = LOADS.map((load) => ({
  ...load,
  name: `fan-out, ${load.spread}, read every ${load.every}${load.merges ? ', merged' : ''}`,
  contenders: {
    keyq: () => trial(broadcast, load),
    'Map each': () => trial(mapPerSubscriber, load),
  },
}));

/**
 * The most live bytes around 200,000 and around two million updates, a tenth of them to keys that
 * come and go. Those are swept in batches, so the heap is a sawtooth, sampled here over a whole tooth.
 */
export async function fanOutHeap(): Promise<[early: number, late: number]> {
  const before = await liveBytes();
  const hub = new Broadcast({ key });
  for (let id = 0; id < KEYS; id++) hub.push({ key: id, seq: 0 });
  const subscribers = Array.from({ length: SUBSCRIBERS }, () => hub.subscribe());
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
