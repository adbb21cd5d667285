import { GCProfiler, getHeapStatistics } from 'node:v8';
import { ConflatingQueue } from '@keyq/conflating-queue';
import { consume } from '../../consume.ts';
import { createFeed, type KeyKind, type Update, WORKLOADS } from '../../feeds.ts';
import { liveBytes } from '../../heap.ts';
import { percentile } from '../../statistics.ts';

const key = (update: Update): unknown => update.key;
const MILLION = WORKLOADS.at(-1)!;

/** Bytes allocated per push and shift once warm: the heap's growth, plus what was collected. */
function allocation({ kind, workload }: { kind: KeyKind; workload: number }): number {
  const pace = WORKLOADS[workload]!;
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
  for (let i = 0; i < 20; i++) run(100_000);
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

export const probes = { allocation, burst, emptyQueue, fill };
