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
export { UniQueue, type UniQueueOptions } from './uniqueue.ts';
