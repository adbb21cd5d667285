export {
  type Awaitable,
  type Clock,
  ClosedError,
  compositeKey,
  type FailedEntry,
  type KeyPart,
  type Lease,
  type PushOptions,
  type PushResult,
  type PutOptions,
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
export { type InlineQueue, inline } from './inline.ts';
export type { Job } from './job.ts';
export type { Member } from './member.ts';
export { type MemberSnapshot, Registry } from './registry.ts';
export type { Concurrency, ElasticConcurrency } from './staffing.ts';
export type { TaskFunction } from './task.ts';
export {
  type SubmitOptions,
  TaskPool,
  type TaskPoolOptions,
  type TaskPoolStopOptions,
} from './task-pool.ts';
export { WorkerPool } from './worker-pool.ts';
export type {
  BatchedPoolOptions,
  BatchHandler,
  Handler,
  StopOptions,
  WorkerPoolOptions,
} from './worker-pool-options.ts';
