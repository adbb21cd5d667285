export { type Clock, ClosedError, TimeoutError, type WaitOptions } from '@keyq/async';
export type { Change, View, Watchable, WatchOptions } from '@keyq/conflating-queue';
export {
  type Awaitable,
  type EntriesOptions,
  type EntryInfo,
  type EntryPage,
  type EntryState,
  type FailedFilter,
  type IdleOptions,
  PermanentError,
  type RepeatOptions,
  type RetryOptions,
  type WorkCounts,
  type WorkPolicy,
} from '@keyq/work-queue';
export type { Concurrency, ElasticConcurrency, StopOptions } from '@keyq/workers';
export { Controller } from './controller/controller.ts';
export type { ControllerJob } from './controller/job.ts';
export type { ControllerHandler, ControllerOptions } from './controller/options.ts';
export type { KeysOf } from './controller/owner-index.ts';
export { Informer } from './informer/informer.ts';
export type { InformerOptions, Listing, WatchEvent } from './informer/options.ts';
