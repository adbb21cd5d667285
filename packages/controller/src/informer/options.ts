import type { Clock } from '@keyq/async';
import {
  aClock,
  aFunction,
  anObject,
  aPeriod,
  checkOption,
  type Rule,
  requireOption,
} from '@keyq/async/internal';
import type { Awaitable, RetryOptions } from '@keyq/work-queue';
import { resolveSettings, type Settings } from '@keyq/work-queue/internal';
import { aSyncFunction } from '../sync-function.ts';

/** Everything in a source at one moment. */
export interface Listing<T, C> {
  items: Iterable<T>;
  /** Where a watch must begin so as to miss nothing after this list. */
  cursor?: C;
}

/** What a watch tells. A `cursor` is where another watch would go on after this event. */
export type WatchEvent<T, K, C> =
  | { type: 'set'; item: T; cursor?: C }
  | { type: 'delete'; key: K; cursor?: C }
  | { type: 'bookmark'; cursor: C };

/** `T` is an item, `K` its key, and `C` the source's cursor. All times are milliseconds. */
export interface InformerOptions<T, K = unknown, C = unknown> {
  key: (item: T) => K;
  /**
   * If true of a key's state and its next, nobody hears of it. With it, items are kept as they are,
   * so the source must not change them in place. Default: keeps a copy, and compares plain data.
   */
  equals?: ((older: T, next: T) => unknown) | undefined;
  /** Gives every item. `signal` aborts when the informer closes. */
  list: (context: { signal: AbortSignal }) => Awaitable<Listing<T, C>>;
  /**
   * Yields the changes after `cursor`, singly or in arrays. If it ends, it is opened again from the
   * last cursor. If it throws, the source is listed again. `signal` aborts when it is not needed.
   */
  watch?:
    | ((context: {
        cursor: C;
        signal: AbortSignal;
      }) => Awaitable<
        AsyncIterable<
          | WatchEvent<NoInfer<T>, NoInfer<K>, NoInfer<C>>
          | WatchEvent<NoInfer<T>, NoInfer<K>, NoInfer<C>>[]
        >
      >)
    | undefined;
  /** Lists again this long after each list. Required without `watch`. */
  interval?: number | undefined;
  /** The pause before listing or watching again. Default: 100, doubling up to 30,000. */
  retry?: Pick<RetryOptions, 'minDelay' | 'maxDelay' | 'jitter'> | undefined;
  /** Gets what `list`, `watch`, `key` and `equals` throw. Default: `console.error`. */
  onError?: ((error: unknown) => unknown) | undefined;
  clock?: Clock | undefined;
}

const CREATE = 'create Informer';
const MAX_DELAY = 30_000;

const aRetryKey: Rule<string> = [
  'string',
  'minDelay, maxDelay or jitter',
  (name) => ['minDelay', 'maxDelay', 'jitter'].includes(name),
];

/** Throws if an option is bad. Returns `retry` with its defaults. */
export function checkInformerOptions<T, K, C>(
  options: InformerOptions<T, K, C>,
): Settings<unknown>['retry'] {
  requireOption(CREATE, 'options', options, anObject);
  const { watch, interval, retry = {} } = options;
  requireOption(CREATE, 'key', options.key, aSyncFunction);
  requireOption(CREATE, 'list', options.list, aFunction);
  checkOption(CREATE, 'equals', options.equals, aSyncFunction);
  checkOption(CREATE, 'watch', watch, aFunction);
  if (watch) checkOption(CREATE, 'interval', interval, aPeriod);
  else requireOption(CREATE, 'interval, without watch,', interval, aPeriod);
  checkOption(CREATE, 'onError', options.onError, aFunction);
  checkOption(CREATE, 'clock', options.clock, aClock);
  requireOption(CREATE, 'retry', retry, anObject);
  for (const name of Object.keys(retry))
    requireOption(CREATE, 'each key of retry', name, aRetryKey);
  const resolved = resolveSettings(CREATE, { retry }).retry;
  return { ...resolved, maxDelay: retry.maxDelay ?? Math.max(MAX_DELAY, resolved.minDelay) };
}
