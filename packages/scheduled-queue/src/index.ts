export {
  type BatchOptions,
  type Clock,
  ClosedError,
  type PushResult,
  type Queue,
  type QueueStats,
  type SelectOptions,
  select,
  TimeoutError,
  type WaitOptions,
} from '@keyq/async';
export { compositeKey, type KeyPart } from '@keyq/keyed-index';
export type { ScheduledEntry } from './entry-store.ts';
export { type ResourceUpdate, updateResourceVersions } from './resource-versions.ts';
export { ScheduledQueue, type ScheduledQueueOptions } from './scheduled-queue.ts';
