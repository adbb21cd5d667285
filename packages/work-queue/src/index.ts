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
  EntriesOptions,
  EntryInfo,
  EntryPage,
  EntryState,
  FailedEntry,
  FailedFilter,
  IdleOptions,
  Lease,
  PushOptions,
  PutOptions,
  RepeatOptions,
  WorkCounts,
  WorkItem,
  WorkQueueBackend,
  WorkQueueStats,
} from './contract.ts';
export { CancelledError, PermanentError } from './errors.ts';
export type { SyncLease } from './memory-lease.ts';
export type { KeepFailedOptions, RetryOptions, WorkPolicy } from './settings.ts';
export { WorkQueue, type WorkQueueOptions } from './work-queue.ts';
