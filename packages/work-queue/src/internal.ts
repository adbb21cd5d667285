// What keyq's own backends share, so that they follow one policy. It is no part of the public API,
// and may change in a minor release.
export { backoff } from './backoff.ts';
export { BatchedStore } from './durable/batched-store.ts';
export { DurableWorkQueue, type Storage } from './durable/durable-work-queue.ts';
export { DecodeError, encodeError, FormatError, LeaseLostError } from './durable/errors.ts';
export type { DurableLease } from './durable/lease.ts';
export {
  type DurableOptions,
  type DurableSettings,
  resolveDurableSettings,
  type StoreRules,
} from './durable/options.ts';
export type * from './durable/store.ts';
export type { Codec, Combiner } from './durable/values.ts';
export { toError } from './failure.ts';
export { checkItems, checkPushOptions } from './settings.ts';
export { dueAt, reschedule, schedule, type Timing } from './timing.ts';
