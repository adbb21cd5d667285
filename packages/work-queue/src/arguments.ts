import {
  aBoolean,
  aCount,
  anObject,
  checkOption,
  type Rule,
  requireOption,
} from '@keyq/async/internal';
import type {
  EntriesOptions,
  EntryState,
  FailedFilter,
  IdleOptions,
  PushOptions,
  RepeatOptions,
  WorkItem,
} from './contract.ts';
import { formatCursor, parseCursor } from './cursor.ts';

const LIST = 'list entries';

export const aFiniteNumber: Rule<number> = ['number', 'a finite number', Number.isFinite];

const anIterable: Rule<object> = ['object', 'an iterable', (value) => Symbol.iterator in value];

const aState: Rule<string> = [
  'string',
  '"waiting", "delayed", "active" or "failed"',
  (value) => ['waiting', 'delayed', 'active', 'failed'].includes(value),
];

export function checkPushOptions(options: PushOptions | undefined): void {
  if (options === undefined) return;
  requireOption('push', 'options', options, anObject);
  checkOption('push', 'delay', options.delay, aFiniteNumber);
  checkOption('push', 'priority', options.priority, aFiniteNumber);
}

/** The argument of `pushAll` as an array, every item of which has been checked. */
export function checkItems<K, V>(items: Iterable<WorkItem<K, V>>): WorkItem<K, V>[] {
  requireOption('push', 'items', items, anIterable);
  return Array.from(items, (item) => {
    requireOption('push', 'each item', item, anObject);
    checkPushOptions(item);
    return item;
  });
}

/** The delay of a repeat, which is at least 0. */
export function checkRepeat(options: RepeatOptions = {}): number {
  requireOption('repeat', 'options', options, anObject);
  const { delay = 0 } = options;
  requireOption('repeat', 'delay', delay, aFiniteNumber);
  return Math.max(0, delay);
}

/** Whether the wait is for delayed entries too. */
export function checkIdle(options: IdleOptions | undefined): boolean {
  checkOption('wait', 'delayed', options?.delayed, aBoolean);
  return options?.delayed !== false;
}

export function checkEntries(options: EntriesOptions): {
  state: EntryState;
  limit: number;
  after: string | undefined;
} {
  requireOption(LIST, 'options', options, anObject);
  const { state, limit = 100, after } = options;
  requireOption(LIST, 'state', state, aState);
  requireOption(LIST, 'limit', limit, aCount);
  checkOption(LIST, 'after', after, [
    'string',
    'the `next` of an earlier page',
    (text: string) => formatCursor(state, parseCursor(text)) === text,
  ]);
  return { state, limit, after };
}

/**
 * The key that `retryFailed` or `clearFailed` was given, or `undefined` for every key. A filter
 * without a key is refused, since a caller who meant one key must not act on them all.
 */
export function checkFailedFilter<K>(
  method: string,
  filter: FailedFilter<K> | undefined,
): K | undefined {
  const key = filter?.key;
  if (key !== undefined || filter === undefined) return key;
  throw new TypeError(
    `Cannot ${method}: it acts on every failed entry, and takes no argument but { key }, with key defined`,
  );
}
