export {
  ClosedError,
  compositeKey,
  type FailedEntry,
  type PushOptions,
  type PushResult,
  type PutOptions,
  type RetryOptions,
  TimeoutError,
  type WaitOptions,
  type WorkCounts,
  type WorkItem,
  type WorkQueueBackend,
  type WorkQueueStats,
} from '@keyq/work-queue';
export {
  type Codec,
  type DurableLease,
  FormatError,
  LeaseLostError,
} from '@keyq/work-queue/backend';
export {
  type RedisClient,
  RedisWorkQueue,
  type RedisWorkQueueOptions,
} from './redis-work-queue.ts';
export { UnavailableError } from './unavailable-error.ts';
