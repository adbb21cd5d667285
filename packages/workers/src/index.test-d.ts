// Checked by `tsc`, and never run.
import {
  type FailedEntry,
  type Handler,
  inline,
  type Job,
  Registry,
  type SyncLease,
  TaskPool,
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

const handler: Handler<string, number> = ({ value }) => value;
const literal: Job<string, number> = { key: 'a', value: 1, attempt: 1, signal: job.signal };
handler(literal);
new WorkerPool(queue, handler);
new WorkerPool(queue, ({ repeat, value }) => repeat({ delay: value }));
WorkerPool.batched(queue, (jobs) => jobs.filter((each) => each.repeat()));
inline<string, number>((each) => each.repeat());
queue.tryTake()?.repeat({ delay: 1 }) satisfies boolean | undefined;
queue.entries({ state: 'failed' }).entries[0]?.value satisfies number | undefined;

for (const [, member] of new Registry()) {
  if ('stop' in member) member.active + member.workers;
  if ('flush' in member) member.queue.counts();
  if (!(member instanceof TaskPool || member instanceof WorkerPool)) member.close();
}
