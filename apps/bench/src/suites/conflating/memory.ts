import { GCProfiler, getHeapStatistics } from 'node:v8';
import { ConflatingQueue } from '@keyq/conflating-queue';
import { consume } from '../../consume.ts';
import { createFeed, type KeyKind, type Update, type Workload } from '../../feeds.ts';
import { liveBytes } from '../../heap.ts';
import { percentile } from '../../statistics.ts';
import { QUEUES, type QueueClass, type QueueName } from './rows.ts';
import { SHALLOW, SKEWED, TURNOVER } from './workloads.ts';

const key = (update: Update): unknown => update.key;
const MILLION: Workload = { name: 'a million keys', updates: 1e6, every: 1e6 };

/** Bytes allocated per push and shift once warm: the heap's growth, plus what was collected. */
function allocation({ kind, workload }: { kind: KeyKind; workload: number }): number {
  const pace = [SKEWED, SHALLOW, TURNOVER][workload]!;
  const items = createFeed(kind, pace)();
  const queue = new ConflatingQueue({ key });
  let next = 0;
  const run = (count: number): void => {
    for (let i = 0; i < count; i++) {
      queue.push(items[next]!);
      next = (next + 1) % items.length;
      if (pace.steady && queue.size > pace.every) queue.shift();
      else if (!pace.steady && next % pace.every === 0) while (queue.size > 0) queue.shift();
    }
  };
  const used = (): number => {
    const statistics = getHeapStatistics();
    return statistics.used_heap_size + statistics.external_memory;
  };
  // Code that runs once in hundreds of pushes is compiled late, and compiled code counts as heap.
  for (let i = 0; i < 80; i++) run(100_000);
  const profiler = new GCProfiler();
  profiler.start();
  const before = used();
  run(5e6);
  let bytes = used() - before;
  for (const { beforeGC, afterGC } of profiler.stop().statistics) {
    bytes += beforeGC.heapStatistics.usedHeapSize - afterGC.heapStatistics.usedHeapSize;
  }
  return bytes / 5e6;
}

/** Bytes per entry with a million waiting, and the bytes still held once they have been taken. */
async function burst(kind: KeyKind): Promise<{ perEntry: number; after: number }> {
  const feed = createFeed(kind, MILLION);
  const items = feed();
  // A first burst leaves compiled code behind, which is no part of a queue.
  consume([{ queue: new ConflatingQueue({ key }), items }], MILLION, 'shift');
  const before = await liveBytes();
  // The heap's size wavers by some 300 kB, so what one queue holds is the mean of several.
  const queues = Array.from({ length: 10 }, () => new ConflatingQueue({ key }));
  let perEntry: number | undefined;
  for (const queue of queues) {
    for (const item of items) queue.push(item);
    perEntry ??= ((await liveBytes()) - before) / queue.size;
    while (queue.size > 0) queue.shift();
  }
  const after = ((await liveBytes()) - before) / queues.length;
  // Everything measured must stay reachable until here.
  if (queues.some(({ stats }) => stats.taken !== items.length) || feed().length === 0) {
    throw new Error('Items were lost');
  }
  return { perEntry: perEntry!, after };
}

/** Bytes that a queue holds once 100,000 keys have passed through it, and once a million have. */
async function turnover(name: QueueName): Promise<number[]> {
  const feed = createFeed('UUID, parsed', TURNOVER);
  const Queue: QueueClass = QUEUES[name];
  const before = await liveBytes();
  const queue = new Queue({ key });
  const pass = (): number => consume([{ queue, items: feed() }], TURNOVER, 'shift');
  const held: number[] = [];
  for (let keys = TURNOVER.updates; keys <= 1e6; keys += TURNOVER.updates) {
    pass();
    if (keys === 1e5 || keys === 1e6) held.push((await liveBytes()) - before);
  }
  // The queue must stay reachable until here.
  if (queue.size > 0) throw new Error('Items were left');
  return held;
}

async function emptyQueue(): Promise<number> {
  const before = await liveBytes();
  const queues = Array.from({ length: 10_000 }, () => new ConflatingQueue({ key }));
  return ((await liveBytes()) - before) / queues.length;
}

/** Nanoseconds per push while filling a new queue with this many keys. */
function fill({ kind, count }: { kind: KeyKind; count: number }): number {
  const items = createFeed(kind, { ...MILLION, updates: count })();
  const times = [1, 2, 3].map(() => {
    globalThis.gc!();
    const queue = new ConflatingQueue({ key });
    const start = performance.now();
    for (let i = 0; i < count; i++) queue.push(items[i]!);
    return ((performance.now() - start) * 1e6) / queue.size;
  });
  return percentile(times, 0.5);
}

export const probes = { allocation, burst, turnover, emptyQueue, fill };
