export {
  type BatchOptions,
  type Clock,
  ClosedError,
  type PushResult,
  type Queue,
  type QueueStats,
  select,
  TimeoutError,
  type WaitOptions,
} from '@keyq/async';
export { compositeKey } from '@keyq/keyed-index';
export { UniQueue, type UniQueueOptions } from './uniqueue.ts';
