import { TaskPool, WorkerPool, WorkQueue } from '@keyq/workers';
import fastq from 'fastq';
import PQueue from 'p-queue';
import type { Row, Trial } from '../../suite.ts';

const JOBS = 100_000;
const concurrency = 8;

/** Adds one job for each key from `from` up to `to`, and waits until all have run. */
type Burst = (keys: Key[], from: number, to: number) => Promise<unknown>;
type Key = string | number;

/** Each gets the handler's only work: counting, so that the runner can check that every job ran. */
const CONTENDERS: Record<string, (tally: { count: number }) => Burst> = {
  WorkerPool(tally) {
    const queue = new WorkQueue<Key, number>();
    const pool = new WorkerPool(queue, async () => void tally.count++, { concurrency });
    return (keys, from, to) => {
      for (let i = from; i < to; i++) queue.push(keys[i], i);
      return pool.flush();
    };
  },
  TaskPool(tally) {
    const pool = new TaskPool({ concurrency });
    const task = async (): Promise<void> => void tally.count++;
    return (_, from, to) => {
      for (let i = from; i < to; i++) pool.submit(task);
      return pool.idle();
    };
  },
  fastq(tally) {
    const queue = fastq.promise(async (_: number) => void tally.count++, concurrency);
    return (_, from, to) => {
      for (let i = from; i < to; i++) queue.push(i);
      return queue.drained();
    };
  },
  'p-queue'(tally) {
    const queue = new PQueue({ concurrency });
    const task = async (): Promise<void> => void tally.count++;
    return (_, from, to) => {
      for (let i = from; i < to; i++) queue.add(task);
      return queue.onIdle();
    };
  },
};

export const NAMES = Object.keys(CONTENDERS);

/** Strings are fresh from `JSON.parse` in each round, so no hash that the engine cached helps. */
function createKeys(kind: string): Key[] {
  const keys = Array.from({ length: JOBS }, (_, i) => (kind === 'string' ? `user:${1e6 + i}` : i));
  return JSON.parse(JSON.stringify(keys));
}

function row(kind: string, depth: number): Row {
  const trial = (name: string) => (): Trial => {
    const tally = { count: 0 };
    // One pool serves every round, as it would in a long-running program.
    const burst = CONTENDERS[name]!(tally);
    return {
      operations: JOBS,
      prepare() {
        const keys = createKeys(kind);
        tally.count = 0;
        return async () => {
          for (let from = 0; from < JOBS; from += depth) await burst(keys, from, from + depth);
          return tally.count;
        };
      },
    };
  };
  return {
    name: `${kind} keys, bursts of ${depth.toLocaleString('en-US')}`,
    contenders: Object.fromEntries(NAMES.map((name) => [name, trial(name)])),
  };
}

export const rows = ['string', 'integer'].flatMap((kind) =>
  [1000, JOBS].map((depth) => row(kind, depth)),
);
