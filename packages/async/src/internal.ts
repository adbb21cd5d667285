// For keyq's own packages. It is no part of the public API, and may change in a minor release.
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
export { PutList } from './put-list.ts';
export { type OnQueued, WaitList } from './wait-list.ts';
