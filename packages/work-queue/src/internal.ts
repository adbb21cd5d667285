// What keyq's own backends share, so that they follow one policy. It is no part of the public API,
// and may change in a minor release.
export {
  checkEntries,
  checkFailedFilter,
  checkIdle,
  checkItems,
  checkPushOptions,
  checkRepeat,
} from './arguments.ts';
export { backoff, retryDelay } from './backoff.ts';
export { formatCursor, parseCursor } from './cursor.ts';
export { toError } from './failure.ts';
export { Meter } from './meter.ts';
export { IS_POOL } from './pool-take.ts';
export { resolveSettings, type Settings } from './settings.ts';
export { delayOf, dueAt, reschedule, retryTiming, schedule, type Timing } from './timing.ts';
