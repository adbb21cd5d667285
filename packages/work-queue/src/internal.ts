// What keyq's own backends share, so that they follow one policy. It is no part of the public API,
// and may change in a minor release.
export { backoff } from './backoff.ts';
export { toError } from './failure.ts';
export { Meter } from './meter.ts';
export {
  checkItems,
  checkPushOptions,
  refuseArguments,
  resolveSettings,
  type Settings,
} from './settings.ts';
export { dueAt, reschedule, schedule, type Timing } from './timing.ts';
