import {
  aBoolean,
  aCapacity,
  aCount,
  aDuration,
  aFunction,
  anObject,
  checkOption,
  either,
  type Rule,
  requireOption,
} from '@keyq/async/internal';

export interface RetryOptions {
  /** How many runs a value gets, the first included. Default: `Infinity`. */
  attempts?: number | undefined;
  /** The delay after the first failure, doubled after each further one. Default: 100. */
  minDelay?: number | undefined;
  /** No delay is longer. Default: 60,000. */
  maxDelay?: number | undefined;
  /** Each delay is cut by a random share of itself, up to this one. From 0 to 1. Default: 0.2. */
  jitter?: number | undefined;
  /**
   * Chooses the delay after attempt number `attempt` has failed with `error`: milliseconds, used as
   * they are, or `false` to give up, or `undefined` for the default. `attempts` still applies.
   */
  backoff?: ((attempt: number, error: unknown) => number | false | undefined) | undefined;
  /**
   * With `'wait'`, a push during a failing run or its backoff updates the value, and does not
   * shorten the backoff. Default: `'run'`.
   */
  onPush?: 'run' | 'wait' | undefined;
}

/** Which failed entries are kept. By default, all are. */
export interface KeepFailedOptions {
  /** Beyond this many, the oldest are discarded. */
  max?: number | undefined;
  /** Each is discarded this many milliseconds after it failed. */
  age?: number | undefined;
  /** A later success of a key discards its failed entries, so that none can undo newer state. */
  untilSuccess?: boolean | undefined;
}

/** The options that every backend takes. All times are milliseconds. */
export interface WorkPolicy<V> {
  /** Combines a queued value with an update. It may read the queue, but not change it. */
  merge?: ((older: V, newer: V) => V) | undefined;
  /** With `'first'`, a push for a queued key is a `'duplicate'`. Default: `'newest'`. */
  keep?: 'newest' | 'first' | undefined;
  /** With `'ignore'`, a push for a running key is a `'duplicate'`. Default: `'rerun'`. */
  whileActive?: 'rerun' | 'ignore' | undefined;
  /** New keys are refused while this many entries are waiting or delayed. Default: no limit. */
  capacity?: number | undefined;
  retry?: RetryOptions | undefined;
  keepFailed?: KeepFailedOptions | undefined;
  /** A key is due `wait` after its last push, and at the latest `maxWait` after its first. */
  debounce?: { wait: number; maxWait?: number | undefined } | undefined;
  /** At most `limit` leases are handed out in any `interval`. */
  rateLimit?: { limit: number; interval: number } | undefined;
  /** An entry that has been due for this long goes first, whatever its priority. */
  maxPriorityWait?: number | undefined;
}

/** A delay that doubles with each attempt. */
export interface ExponentialBackoff {
  readonly attempts: number;
  readonly minDelay: number;
  readonly maxDelay: number;
  readonly jitter: number;
}

/** A `WorkPolicy`, checked and with its defaults filled in. `Infinity` stands for no limit. */
export interface Settings<V> {
  /** What a push returns when its key has a queued value. */
  readonly onUpdate: 'replaced' | 'merged' | 'duplicate';
  /** The one value that stands for two, by `merge` or `keep`. */
  readonly combine: (older: V, newer: V) => V;
  readonly whileActive: 'rerun' | 'ignore';
  readonly capacity: number;
  readonly retry: ExponentialBackoff & {
    readonly backoff: RetryOptions['backoff'];
    readonly onPush: 'run' | 'wait';
  };
  readonly keepFailed: {
    readonly max: number;
    readonly age: number;
    readonly untilSuccess: boolean;
  };
  /** Both are 0 in a queue that does not debounce. */
  readonly debounce: { readonly wait: number; readonly maxWait: number };
  readonly rateLimit: { readonly limit: number; readonly interval: number } | undefined;
  readonly maxPriorityWait: number;
}

const aBound: Rule<number> = [
  'number',
  'a non-negative integer',
  (value) => Math.floor(value) === value && value >= 0,
];

const aFraction: Rule<number> = ['number', 'from 0 to 1', (value) => value >= 0 && value <= 1];

const aRetryKey: Rule<string> = [
  'string',
  'attempts, minDelay, maxDelay or jitter, or backoff or onPush',
  (name) => ['attempts', 'minDelay', 'maxDelay', 'jitter', 'backoff', 'onPush'].includes(name),
];

const aKeepFailedKey: Rule<string> = [
  'string',
  'max, age or untilSuccess',
  (name) => ['max', 'age', 'untilSuccess'].includes(name),
];

function atLeast(name: string, least: number): Rule<number> {
  return ['number', `at least ${name} (${least})`, (value) => value >= least];
}

function resolveRetry(action: string, retry: RetryOptions = {}): Settings<unknown>['retry'] {
  checkOption(action, 'retry', retry, anObject);
  // Each is optional, so a name from another library would silently leave retries endless.
  for (const name of Object.keys(retry))
    requireOption(action, 'each key of retry', name, aRetryKey);
  checkOption(action, 'retry.attempts', retry.attempts, aCapacity);
  checkOption(action, 'retry.minDelay', retry.minDelay, aDuration);
  checkOption(action, 'retry.maxDelay', retry.maxDelay, aDuration);
  checkOption(action, 'retry.jitter', retry.jitter, aFraction);
  const { backoff, onPush = 'run' } = retry;
  checkOption(action, 'retry.backoff', backoff, aFunction);
  checkOption(action, 'retry.onPush', onPush, either('run', 'wait'));
  // Where only one bound is given, the other's default gives way to it.
  const { attempts = Infinity, minDelay = Math.min(100, retry.maxDelay ?? 100) } = retry;
  const { maxDelay = Math.max(60_000, minDelay), jitter = 0.2 } = retry;
  requireOption(action, 'retry.maxDelay', maxDelay, atLeast('retry.minDelay', minDelay));
  return { attempts, minDelay, maxDelay, jitter, backoff, onPush };
}

function resolveKeepFailed(
  action: string,
  keepFailed: KeepFailedOptions = {},
): Settings<unknown>['keepFailed'] {
  checkOption(action, 'keepFailed', keepFailed, anObject);
  for (const name of Object.keys(keepFailed))
    requireOption(action, 'each key of keepFailed', name, aKeepFailedKey);
  const { max = Infinity, age = Infinity, untilSuccess = false } = keepFailed;
  checkOption(action, 'keepFailed.max', max, aBound);
  if (age !== Infinity) checkOption(action, 'keepFailed.age', age, aDuration);
  checkOption(action, 'keepFailed.untilSuccess', untilSuccess, aBoolean);
  return { max, age, untilSuccess };
}

function resolveDebounce(
  action: string,
  debounce: WorkPolicy<unknown>['debounce'] = { wait: 0, maxWait: 0 },
): Settings<unknown>['debounce'] {
  checkOption(action, 'debounce', debounce, anObject);
  const { wait, maxWait = Infinity } = debounce;
  requireOption(action, 'debounce.wait', wait, aDuration);
  requireOption(action, 'debounce.maxWait', maxWait, atLeast('debounce.wait', wait));
  return { wait, maxWait };
}

/** Checks the options that all backends share. `action` names the constructor in errors. */
export function resolveSettings<V>(action: string, options: WorkPolicy<V> = {}): Settings<V> {
  checkOption(action, 'options', options, anObject);
  const { merge, keep, whileActive = 'rerun', capacity = Infinity, rateLimit } = options;
  const { maxPriorityWait = Infinity } = options;
  checkOption(action, 'merge', merge, aFunction);
  checkOption(action, 'keep', keep, either('newest', 'first'));
  if (merge && keep === 'first') {
    throw new TypeError(`Cannot ${action}: keep must be "newest" when merge is given, got "first"`);
  }
  checkOption(action, 'whileActive', whileActive, either('rerun', 'ignore'));
  checkOption(action, 'capacity', capacity, aCapacity);
  checkOption(action, 'rateLimit', rateLimit, anObject);
  if (rateLimit) {
    requireOption(action, 'rateLimit.limit', rateLimit.limit, aCount);
    requireOption(action, 'rateLimit.interval', rateLimit.interval, aDuration);
  }
  if (maxPriorityWait !== Infinity) {
    checkOption(action, 'maxPriorityWait', maxPriorityWait, aDuration);
  }
  return {
    onUpdate: merge ? 'merged' : keep === 'first' ? 'duplicate' : 'replaced',
    combine: merge ?? (keep === 'first' ? (older) => older : (_, newer) => newer),
    whileActive,
    capacity,
    retry: resolveRetry(action, options.retry),
    keepFailed: resolveKeepFailed(action, options.keepFailed),
    debounce: resolveDebounce(action, options.debounce),
    rateLimit: rateLimit && { limit: rateLimit.limit, interval: rateLimit.interval },
    maxPriorityWait,
  };
}
