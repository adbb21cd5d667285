export type { Change, View, Watchable, WatchOptions } from '@keyq/conflating-queue';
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
  TimeoutError,
  type WaitOptions,
  type WorkCounts,
  type WorkItem,
  type WorkPolicy,
  type WorkQueueBackend,
  type WorkQueueStats,
} from '@keyq/work-queue';
export type {
  RedisAddress,
  RedisClient,
  RedisClusterOptions,
  RedisConnectionOptions,
  RedisSentinelOptions,
} from './connection/options.ts';
export { UnavailableError } from './connection/unavailable-error.ts';
export {
  RedisFollower,
  type RedisFollowerOptions,
  type SourceStatus,
} from './state/follower/redis-follower.ts';
export type { RedisStateOptions } from './state/options.ts';
export { RedisPublisher, type RedisPublisherOptions } from './state/publisher/redis-publisher.ts';
export { ReplacedError } from './state/publisher/replaced-error.ts';
export {
  RedisWorkQueue,
  type RedisWorkQueueOptions,
} from './work-queue/redis-work-queue.ts';
