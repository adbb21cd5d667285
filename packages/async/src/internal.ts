// For keyq's own packages. It is no part of the public API, and may change in a minor release.

export { type AsyncContext, bindContext, captureContext, runInContext } from './async-context.ts';
export { isErrorInstance } from './errors.ts';
export { type Failure, failureOf, setFailure, throwIfFailed } from './failure.ts';
export { nextTurn } from './next-turn.ts';
export {
  aBoolean,
  aCapacity,
  aClock,
  aCount,
  aDuration,
  aFunction,
  aList,
  anObject,
  aPeriod,
  aSignal,
  aString,
  checkOption,
  either,
  type Rule,
  requireOption,
} from './options.ts';
export { ownKey } from './own-key.ts';
export { PutList } from './put-list.ts';
export { realNow, setRealTimer } from './real-time.ts';
export { describeKey, guard, reporter, withMessage } from './reporting.ts';
export { SlidingWindow } from './sliding-window.ts';
export {
  defineSyncDelay,
  explainSyncTimeout,
  type SyncDelay,
  syncDelayOf,
} from './sync-timeout.ts';
export { type OnQueued, WaitList } from './wait-list.ts';
export { waitThrough } from './wait-through.ts';
export { warnOnce } from './warn-once.ts';
