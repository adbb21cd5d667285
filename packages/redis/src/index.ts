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
export type {
  ConnectionOptions,
  RedisAddress,
  RedisClient,
  RedisClusterOptions,
  RedisSentinelOptions,
} from './connection/options.ts';
export { UnavailableError } from './connection/unavailable-error.ts';
export {
  RedisWorkQueue,
  type RedisWorkQueueOptions,
} from './work-queue/redis-work-queue.ts';
