import { ConflatingQueue } from '@keyq/conflating-queue';
import { type Consumable, type Consumer, consume } from '../../consume.ts';
import { createFeed, KEY_KINDS, type KeyKind, type Update, WORKLOADS } from '../../feeds.ts';
import type { Row, Trial } from '../../suite.ts';
import { MapWithDenque, MapWithIterator, type PeerOptions, SwappedMap } from './peers.ts';
import { hasRecordings, loadRecording, RECORDINGS } from './recordings.ts';

export interface ConflatingRow extends Row {
  readonly workload: string;
  readonly keys: KeyKind | 'recorded' | 'mixed';
  readonly by: Consumer;
}

interface Source<T> extends PeerOptions<T> {
  feed: () => T[];
}

export const PEERS = ['Map + iterator', 'Map + denque', 'swapped Map'];

/** One `Map.get` per push, in a map of the keys that are waiting together at the end. */
function floor<T>(sources: Source<T>[], operations: number, every: number): Trial {
  return {
    operations,
    unchecked: true,
    prepare() {
      const lanes = sources.map(({ feed, key }) => {
        const map = new Map(
          feed()
            .slice(-every)
            .map((item) => [key(item), item]),
        );
        return { items: feed(), key, map };
      });
      return () => {
        let found = 0;
        for (const { items, key, map } of lanes) {
          for (let i = 0; i < items.length; i++) if (map.get(key(items[i]!))) found++;
        }
        return found;
      };
    },
  };
}

function rowsFor<T extends { seq: number }>(
  workload: { name: string; updates: number; every: number; steady?: boolean },
  keys: ConflatingRow['keys'],
  load: () => Source<T>[],
): ConflatingRow[] {
  return (['shift', 'drain'] as const).map((by) => {
    const trial = (Queue: new (options: PeerOptions<T>) => Consumable<T>) => (): Trial => {
      // One queue serves every round, as it would in a long-running program.
      const queues = load().map(({ feed, key, merge }) => ({
        feed,
        queue: new Queue({ key, merge }),
      }));
      return {
        operations: workload.updates * queues.length,
        prepare() {
          const lanes = queues.map(({ feed, queue }) => ({ queue, items: feed() }));
          return () => consume(lanes, workload, by);
        },
      };
    };
    const contenders = {
      keyq: trial(ConflatingQueue),
      'Map + iterator': trial(MapWithIterator),
      'Map + denque': trial(MapWithDenque),
      ...(by === 'drain' && { 'swapped Map': trial(SwappedMap) }),
      floor() {
        const sources = load();
        return floor(sources, workload.updates * sources.length, workload.every);
      },
    };
    return {
      name: `${by}, ${workload.name}, ${keys}`,
      workload: workload.name,
      keys,
      by,
      contenders,
    };
  });
}

const synthetic = WORKLOADS.flatMap((workload) =>
  KEY_KINDS.flatMap((kind) =>
    rowsFor<Update>(workload, kind, () => [
      { feed: createFeed(kind, workload), key: (update) => update.key },
    ]),
  ),
);

const recorded = Object.entries(hasRecordings ? RECORDINGS : {}).flatMap(([name, options]) =>
  rowsFor({ name: `${name}, every 1,000`, updates: 100_000, every: 1000 }, 'recorded', () => [
    { feed: loadRecording(name, 100_000), ...options },
  ]),
);

/** Five queues in one process, so that no call site inside a queue sees one key type or function. */
const several = { name: 'five queues, every 1,000', updates: 100_000, keys: 5000, every: 1000 };
const mixed = rowsFor<Update>(several, 'mixed', () => [
  { feed: createFeed('string', several), key: (update) => update.key },
  { feed: createFeed('uuid', several), key: (update) => update.key },
  { feed: createFeed('integer', several), key: (update) => (update.key as number) + 1 },
  { feed: createFeed('constant', several), key: (update) => update.key ?? '' },
  { feed: createFeed('object', several), key: (update) => update.key },
]);

export const rows = [...synthetic, ...recorded, ...mixed];
