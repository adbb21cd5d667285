// What the author of a `WorkQueueBackend` needs, so that every backend follows one policy.
export { backoff } from './backoff.ts';
export { toError } from './failure.ts';
export { Meter } from './meter.ts';
export { checkItems, checkPushOptions, resolveSettings, type Settings } from './settings.ts';
export { dueAt, reschedule, schedule, type Timing } from './timing.ts';
