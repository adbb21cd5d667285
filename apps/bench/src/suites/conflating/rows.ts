import { ConflatingQueue } from '@keyq/conflating-queue';
import { type Consumable, type Consumer, consume } from '../../consume.ts';
import type { KeyKind, Update, Workload } from '../../feeds.ts';
import type { Row, Trial } from '../../suite.ts';
import { MapWithDenque, MapWithIterator, type PeerOptions, Slots, SwappedMap } from './peers.ts';
import { hasRecordings, loadRecording, RECORDINGS } from './recordings.ts';
import {
  BUILT_KEYS,
  BURST,
  quoteFeed,
  SHALLOW,
  SHAPED_KINDS,
  SKEWED,
  type Source,
  sourceOf,
  TURNOVER,
} from './workloads.ts';

export interface ConflatingRow extends Row {
  readonly workload: Workload;
  readonly keys: string;
  readonly by: Consumer;
  /** Its keys are strings or integers, in one queue, and need no recording. */
  readonly isHeadline: boolean;
}

export type QueueClass = new <T>(options: PeerOptions<T>) => Consumable<T>;

export const QUEUES = {
  keyq: ConflatingQueue,
  slots: Slots,
  'swapped Map': SwappedMap,
  'Map + denque': MapWithDenque,
  'Map + iterator': MapWithIterator,
} satisfies Record<string, QueueClass>;

export type QueueName = keyof typeof QUEUES;

export const DELETING_PEERS = ['Map + denque', 'Map + iterator'] as const;

function rowsFor<T extends { seq: number }>(
  workload: Workload,
  keys: string,
  load: () => Source<T>[],
  isHeadline = keys !== 'object',
): ConflatingRow[] {
  return (['shift', 'drain'] as const).map((by) => {
    const trial = (Queue: QueueClass) => (): Trial => {
      // One queue serves every round, as it would in a long-running program.
      const queues = load().map(({ feed, key, merge }) => ({
        feed,
        queue: new Queue<T>({ key, merge }),
      }));
      const lanesOf = () => queues.map(({ feed, queue }) => ({ queue, items: feed() }));
      // One round is too short for V8 to finish compiling. The cold rows show that cost.
      if (workload !== BURST) {
        const lanes = lanesOf();
        for (let i = 0; i < 3; i++) consume(lanes, workload, by);
      }
      return {
        operations: workload.updates * queues.length,
        prepare() {
          const lanes = lanesOf();
          return () => consume(lanes, workload, by);
        },
      };
    };
    const contenders = Object.fromEntries(
      Object.entries(QUEUES)
        .filter(([, Queue]) => by === 'drain' || Queue !== SwappedMap)
        .map(([name, Queue]) => [name, trial(Queue)]),
    );
    return { name: `${by}, ${workload.name}, ${keys}`, workload, keys, by, isHeadline, contenders };
  });
}

const rowsOf = (workload: Workload, kinds: KeyKind[]): ConflatingRow[] =>
  kinds.flatMap((kind) => rowsFor(workload, kind, () => [sourceOf(kind, workload)]));

const built = Object.entries(BUILT_KEYS).flatMap(([name, key]) =>
  rowsFor(SKEWED, name, () => [{ feed: quoteFeed(SKEWED), key }]),
);

const recorded = Object.entries(hasRecordings ? RECORDINGS : {}).flatMap(([name, options]) =>
  rowsFor(
    { name: 'recorded, every 1,000', updates: 100_000, every: 1000 },
    name,
    () => [{ feed: loadRecording(name, 100_000), ...options }],
    false,
  ),
);

/** Five queues in one process, so that no call site inside a queue sees one key type or function. */
const fiveQueues = (): Source<Update>[] => [
  { ...sourceOf('symbol, parsed', SKEWED), key: (update) => update.key },
  { ...sourceOf('UUID, parsed', SKEWED), key: (update) => update.key },
  { ...sourceOf('integer', SKEWED), key: (update) => (update.key as number) + 1 },
  { ...sourceOf('constant', SKEWED), key: (update) => update.key ?? '' },
  { ...sourceOf('object', SKEWED), key: (update) => update.key },
];

export const rows = [
  ...rowsOf(SKEWED, [...SHAPED_KINDS, 'constant', 'integer', 'object']),
  ...built,
  ...rowsOf(SHALLOW, ['symbol, reused', 'path, reused', 'integer', 'object']),
  ...rowsOf(TURNOVER, ['UUID, parsed', 'integer', 'object']),
  ...rowsOf(BURST, ['symbol, reused', 'integer', 'object']),
  ...recorded,
  ...rowsFor(SKEWED, 'five queues', fiveQueues, false),
];
