import { PAGE_BYTES, PAGE_ENTRIES, type StoreRules } from '@keyq/durable';
import { channelOf } from './layout.ts';

/** A limit's share for one partition. The shares add up to the limit. */
function share(limit: number, partition: number, partitions: number): number {
  if (limit === Infinity) return limit;
  return Math.floor(limit / partitions) + (partition < limit % partitions ? 1 : 0);
}

/** The `rules` of `partition.lua`, as JSON. A limit of `Infinity` is left out. */
export function scriptRules(
  rules: StoreRules,
  partition: number,
  partitions: number,
  handle: string,
): string {
  const { name, onUpdate, whileActive, leaseTimeout, debounce, rateLimit, maxPriorityWait } = rules;
  const all = {
    partitions,
    handle,
    channel: channelOf(name),
    onUpdate,
    whileActive,
    leaseTimeout,
    ...debounce,
    maxPriorityWait,
    capacity: share(rules.capacity, partition, partitions),
    limit: rateLimit && share(rateLimit.limit, partition, partitions),
    interval: rateLimit?.interval,
    onPush: rules.retry.onPush,
    maxFailed: share(rules.keepFailed.max, partition, partitions),
    maxFailedAge: rules.keepFailed.age,
    untilSuccess: rules.keepFailed.untilSuccess,
    maxValueSize: rules.maxValueSize,
    pageEntries: PAGE_ENTRIES,
    pageBytes: PAGE_BYTES,
  };
  return JSON.stringify(all, (_, value) => (value === Infinity ? undefined : value));
}
