export { BaseQueue, type Store } from './base-queue.ts';
export { type Clock, systemClock } from './clock.ts';
export { ClosedError, TimeoutError } from './errors.ts';
export {
  aCapacity,
  aClock,
  aCount,
  aDuration,
  aFunction,
  anObject,
  aSignal,
  checkOption,
  type Rule,
  requireOption,
} from './options.ts';
export type { BatchOptions, PushResult, Queue, QueueStats, WaitOptions } from './queue.ts';
export { type SelectOptions, select } from './select.ts';
export { type OnQueued, WaitList } from './wait-list.ts';
