// For keyq's own backends. It is no part of the public API, and may change in a minor release.
export { BatchedStore } from './batched-store.ts';
export { DurableWorkQueue } from './durable-work-queue.ts';
export { encodeError } from './error-encoding.ts';
export { DecodeError, FormatError, LeaseLostError } from './errors.ts';
export { idOf, isKeyed } from './ids.ts';
export type { DurableLease } from './lease.ts';
export {
  aName,
  type DurableOptions,
  type DurableSettings,
  resolveDurableSettings,
  type StoreRules,
} from './options.ts';
export { andThen, PAGE_BYTES, PAGE_ENTRIES } from './paging.ts';
export type * from './store.ts';
export type { CallerStorage, Storage, TransactionOptions } from './store-router.ts';
export type { Codec, Combiner, Values } from './values.ts';
export { warnOfOverwrite } from './warnings.ts';
