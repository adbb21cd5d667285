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
export { Broadcast, type BroadcastOptions, type SubscribeOptions } from './broadcast/broadcast.ts';
export { Replica } from './broadcast/replica.ts';
export type { Change, View, Watchable, WatchOptions } from './broadcast/watchable.ts';
export { ConflatingQueue, type ConflatingQueueOptions } from './conflating-queue.ts';
export { type Merge, mergeDeep, mergeFields, newestBy } from './merges.ts';
export { type Conflated, conflate } from './streams/conflate.ts';
export { ConflateStream } from './streams/conflate-stream.ts';
export { type FrameOptions, frames } from './streams/frames.ts';
