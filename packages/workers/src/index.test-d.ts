// Checked by `tsc`, and never run.
import { expectTypeOf } from 'vitest';
import {
  type FailedEntry,
  type Job,
  type SyncLease,
  WorkerPool,
  type WorkItem,
  WorkQueue,
} from './index.ts';

const queue = new WorkQueue<string, number>();
declare function save(jobs: unknown): Promise<void>;

expectTypeOf(queue.take()).toEqualTypeOf<Promise<SyncLease<string, number>>>();
expectTypeOf(queue.failed()).toEqualTypeOf<FailedEntry<string, number>[]>();
expectTypeOf(queue.shutdown()).toEqualTypeOf<WorkItem<string, number>[]>();

expectTypeOf(
  WorkerPool.batched(queue, async (jobs) => (jobs.length > 1 ? save(jobs) : jobs)),
).toEqualTypeOf<WorkerPool<string, number>>();

declare const job: Job<string, number>;
expectTypeOf({ ...job }).not.toHaveProperty('signal');
expectTypeOf({ ...job, signal: job.signal }).toExtend<Job<string, number>>();
