export {
  type Awaitable,
  CancelledError,
  type Clock,
  ClosedError,
  compositeKey,
  type EntriesOptions,
  type EntryInfo,
  type EntryPage,
  type EntryState,
  type FailedEntry,
  type FailedFilter,
  type IdleOptions,
  type KeepFailedOptions,
  type KeyPart,
  type Lease,
  PermanentError,
  type PushOptions,
  type PushResult,
  type PutOptions,
  type RepeatOptions,
  type RetryOptions,
  type SyncLease,
  TimeoutError,
  type WaitOptions,
  type WorkCounts,
  type WorkItem,
  type WorkPolicy,
  WorkQueue,
  type WorkQueueBackend,
  type WorkQueueOptions,
  type WorkQueueStats,
} from '@keyq/work-queue';
export type { Member } from './monitoring/member.ts';
export { type MemberSnapshot, Registry } from './monitoring/registry.ts';
export type { TaskFunction } from './task-pool/task.ts';
export {
  type SubmitOptions,
  TaskPool,
  type TaskPoolOptions,
  type TaskPoolStopOptions,
} from './task-pool/task-pool.ts';
export { type InlineQueue, inline } from './worker-pool/inline.ts';
export type { Job, PoolJob } from './worker-pool/job.ts';
export { WorkerPool } from './worker-pool/worker-pool.ts';
export type {
  BatchedPoolOptions,
  BatchHandler,
  Handler,
  PoolBatchHandler,
  PoolHandler,
  StopOptions,
  WorkerPoolOptions,
} from './worker-pool/worker-pool-options.ts';
export type { Concurrency, ElasticConcurrency } from './worker-pool/worker-scaler.ts';
