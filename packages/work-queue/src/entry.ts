import { ownKey } from '@keyq/async/internal';
import type { HeapEntry } from '@keyq/keyed-index';
import type { Cancellation } from './cancellation.ts';
import type { Linked } from './linked-list.ts';
import type { Timing } from './timing.ts';

/** A value that has yet to run. */
export interface Pending<V> {
  value: V;
  priority: number;
  /** `undefined` if it was due when pushed, and nothing needed to know when that was. */
  timing: Timing | undefined;
}

/** What few entries have. It is apart, since each field of an entry slows down every job. */
export interface RareFields<V> {
  /** Since the last acknowledgement. */
  failures: number;
  /** The reason for the last of those failures. */
  error: unknown;
  /** What was pushed during the run. Only an active entry has this, or the next. */
  parked: Pending<V> | undefined;
  cancellation: Cancellation | undefined;
}

/** The one record of a key, from its first push until it is done, deleted or out of attempts. */
export interface Entry<K, V> extends Pending<V>, Linked<Entry<K, V>> {
  /** `undefined` for a plain job. */
  readonly key: K;
  state: 'waiting' | 'delayed' | 'active';
  rare: RareFields<V> | undefined;
  /** Its place in a heap: by due time if it is delayed, and perhaps by priority if it waits. */
  handle: HeapEntry<Entry<K, V>> | undefined;
}

/** The value that a push of the entry's key would update. */
export function pendingOf<V>(entry: Entry<unknown, V> | undefined): Pending<V> | undefined {
  return entry?.state === 'active' ? entry.rare?.parked : entry;
}

export function rareFieldsOf<V>(entry: Entry<unknown, V>): RareFields<V> {
  entry.rare ??= { failures: 0, error: undefined, parked: undefined, cancellation: undefined };
  return entry.rare;
}

export function failuresOf(entry: Entry<unknown, unknown>): number {
  return entry.rare?.failures ?? 0;
}

export function isCancelled(entry: Entry<unknown, unknown>): boolean {
  return entry.rare?.cancellation?.isCancelled === true;
}

/** Removes what was pushed during the entry's run, and returns it. */
export function unpark<V>({ rare }: Entry<unknown, V>): Pending<V> | undefined {
  const parked = rare?.parked;
  if (rare) rare.parked = undefined;
  return parked;
}

export function createEntry<K, V>(key: K, value: V, priority: number): Entry<K, V> {
  return {
    key: ownKey(key),
    value,
    priority,
    timing: undefined,
    state: 'waiting',
    rare: undefined,
    handle: undefined,
    serial: 0,
    previous: undefined,
    next: undefined,
  };
}
