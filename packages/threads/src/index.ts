export {
  type Clock,
  type PushResult,
  TimeoutError,
  type WaitOptions,
} from '@keyq/async';
export type { BlockOptions, ClockOptions } from './condition.ts';
export type { SharedHandle } from './handle.ts';
export { OptimisticLock } from './optimistic-lock.ts';
export { ReentrantLock } from './reentrant-lock.ts';
export {
  SharedConflatingQueue,
  type SharedConflatingQueueOptions,
} from './shared-conflating-queue.ts';
export { SharedDeque, type SharedDequeOptions } from './shared-deque.ts';
