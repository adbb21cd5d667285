export {
  type Codec,
  DecodeError,
  type DurableLease,
  type DurableOptions,
  FormatError,
  LeaseLostError,
} from '@keyq/durable';
export {
  type Awaitable,
  ClosedError,
  compositeKey,
  type FailedEntry,
  type KeyPart,
  type Lease,
  type PushOptions,
  type PushResult,
  type PutOptions,
  type RetryOptions,
  TimeoutError,
  type WaitOptions,
  type WorkCounts,
  type WorkItem,
  type WorkPolicy,
  type WorkQueueBackend,
  type WorkQueueStats,
} from '@keyq/work-queue';
export type { SqliteDatabase, SqliteDriver, SqliteStatement } from './driver.ts';
export type { SqliteWorkQueueOptions } from './options.ts';
export { SqliteWorkQueue } from './sqlite-work-queue.ts';
