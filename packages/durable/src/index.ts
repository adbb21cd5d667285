// For keyq's own backends. It is no part of the public API, and may change in a minor release.
export { BatchedStore } from './batched-store.ts';
export { DurableWorkQueue, type Storage } from './durable-work-queue.ts';
export { DecodeError, encodeError, FormatError, LeaseLostError } from './errors.ts';
export type { DurableLease } from './lease.ts';
export {
  type DurableOptions,
  type DurableSettings,
  resolveDurableSettings,
  type StoreRules,
} from './options.ts';
export type * from './store.ts';
export type { Codec, Combiner } from './values.ts';
