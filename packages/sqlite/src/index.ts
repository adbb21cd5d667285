export {
  type Codec,
  DecodeError,
  type DurableLease,
  type DurableOptions,
  FormatError,
  LeaseLostError,
  type TransactionOptions,
} from '@keyq/durable';
export {
  type Awaitable,
  CancelledError,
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
  TimeoutError,
  type WaitOptions,
  type WorkCounts,
  type WorkItem,
  type WorkPolicy,
  type WorkQueueBackend,
  type WorkQueueStats,
} from '@keyq/work-queue';
export type { SqliteDatabase, SqliteStatement } from './database.ts';
export type { SqliteDriver } from './driver.ts';
export { FileLostError } from './errors.ts';
export type { SqliteWorkQueueOptions } from './options.ts';
export { SqliteWorkQueue } from './sqlite-work-queue.ts';
