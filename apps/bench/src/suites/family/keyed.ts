import { ScheduledQueue } from '@keyq/scheduled-queue';
import { UniQueue } from '@keyq/uniqueue';
import { createFeed, type Update, type Workload } from '../../feeds.ts';
import { fold } from '../../statistics.ts';
import type { Row, Trial } from '../../suite.ts';
import {
  type Entry,
  LatestMapWithDenque,
  LatestMapWithIterator,
  UniqueMapWithIterator,
  UniqueSetWithDenque,
} from './keyed-peers.ts';

const UPDATES = 100_000;
const KINDS = ['symbol, reused', 'UUID, parsed', 'integer'] as const;

const WORKLOADS: Workload[] = [
  { name: 'skewed, every 1,000', updates: UPDATES, keys: 5000, every: 1000 },
  { name: 'all new, depth 10,000', updates: UPDATES, every: 10_000, steady: true },
  { name: 'a burst of 100,000 keys', updates: UPDATES, every: UPDATES },
];

/** How to feed one kind of queue, and how to read the number of the update that it gives back. */
interface Driver<Q> {
  push(queue: Q, update: Update): unknown;
  shift(queue: Q): number;
}

const byItem: Driver<{ size: number; push(item: Update): unknown; shift(): Update | undefined }> = {
  push: (queue, update) => queue.push(update),
  shift: (queue) => queue.shift()!.seq,
};

const byKey: Driver<{
  size: number;
  push(key: unknown, value: number): unknown;
  shift(): Entry | undefined;
}> = {
  push: (queue, update) => queue.push(update.key, update.seq),
  shift: (queue) => queue.shift()!.value,
};

function rowsFor<Q extends { size: number }>(
  family: string,
  { push, shift }: Driver<Q>,
  creators: Record<string, () => NoInfer<Q>>,
): Row[] {
  const fill = (queue: Q, updates: Update[], start: number, end: number): void => {
    for (let i = start; i < end; i++) push(queue, updates[i]!);
  };
  const exchange = (queue: Q, updates: Update[], start: number, end: number): number => {
    let sum = 0;
    for (let i = start; i < end; i++) {
      push(queue, updates[i]!);
      sum = fold(sum, shift(queue));
    }
    return sum;
  };
  const empty = (queue: Q): number => {
    let sum = 0;
    while (queue.size > 0) sum = fold(sum, shift(queue));
    return sum;
  };
  const run = (queue: Q, updates: Update[], { every, steady }: Workload): number => {
    let sum = 0;
    for (let start = 0; start < UPDATES; start += every) {
      if (steady && start > 0) sum = fold(sum, exchange(queue, updates, start, start + every));
      else fill(queue, updates, start, start + every);
      if (!steady || start + every === UPDATES) sum = fold(sum, empty(queue));
    }
    return sum;
  };
  return WORKLOADS.flatMap((workload) =>
    KINDS.map((kind) => {
      const trial = (create: () => Q) => (): Trial => {
        const feed = createFeed(kind, workload);
        return {
          operations: UPDATES,
          prepare() {
            const [queue, updates] = [create(), feed()];
            return () => run(queue, updates, workload);
          },
        };
      };
      const contenders = Object.entries(creators).map(([name, create]) => [name, trial(create)]);
      return {
        name: `${family}: ${workload.name}, ${kind}`,
        contenders: Object.fromEntries(contenders),
      };
    }),
  );
}

const key = (update: Update): unknown => update.key;

export const uniqueRows = rowsFor('UniQueue', byItem, {
  keyq: () => new UniQueue({ key }),
  'Set + denque': () => new UniqueSetWithDenque(),
  'Map + iterator': () => new UniqueMapWithIterator(),
});

/** Each key is released as soon as it is taken, which is the same work for a hand-written queue. */
class ManualUniQueue extends UniQueue<Update> {
  constructor() {
    super({ key, release: 'manual' });
  }

  override shift(): Update | undefined {
    const update = super.shift();
    this.release(update?.key);
    return update;
  }
}

export const manualRows = rowsFor('Manual UniQueue', byItem, {
  keyq: () => new ManualUniQueue(),
  'Set + denque': () => new UniqueSetWithDenque(),
}).slice(0, KINDS.length);

export const scheduledRows = rowsFor('ScheduledQueue', byKey, {
  keyq: () => new ScheduledQueue<unknown, number>({ capacity: UPDATES }),
  'Map + denque': () => new LatestMapWithDenque(),
  'Map + iterator': () => new LatestMapWithIterator(),
});
