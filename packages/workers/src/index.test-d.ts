// Checked by `tsc`, and never run.
import {
  type FailedEntry,
  type Job,
  type SyncLease,
  WorkerPool,
  type WorkItem,
  type WorkQueue,
} from './index.ts';

declare const queue: WorkQueue<string, number>;
declare const job: Job<string, number>;
declare function save(jobs: unknown): Promise<void>;

queue.take() satisfies Promise<SyncLease<string, number>>;
queue.failed() satisfies FailedEntry<string, number>[];
queue.shutdown() satisfies WorkItem<string, number>[];

WorkerPool.batched(queue, async (jobs) => (jobs.length > 1 ? save(jobs) : jobs));

const copy = { ...job };
false satisfies 'signal' extends keyof typeof copy ? true : false;
({ ...copy, signal: job.signal }) satisfies Job<string, number>;
