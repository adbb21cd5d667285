export {
  type Clock,
  ClosedError,
  type PushResult,
  TimeoutError,
  type WaitOptions,
} from '@keyq/async';
export { compositeKey, type KeyPart } from '@keyq/keyed-index';
export type {
  Awaitable,
  FailedEntry,
  Lease,
  PushOptions,
  PutOptions,
  WorkCounts,
  WorkItem,
  WorkQueueBackend,
  WorkQueueStats,
} from './contract.ts';
export type { SyncLease } from './memory-lease.ts';
export type { RetryOptions, WorkPolicy } from './settings.ts';
export { WorkQueue, type WorkQueueOptions } from './work-queue.ts';
