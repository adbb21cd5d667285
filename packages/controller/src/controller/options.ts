import { type Clock, systemClock } from '@keyq/async';
import { aClock, aFunction, aPeriod, checkOption } from '@keyq/async/internal';
import type { WorkPolicy } from '@keyq/work-queue';
import { resolveSettings } from '@keyq/work-queue/internal';
import type { Concurrency } from '@keyq/workers';
import { checkTimeout, resolveConcurrency } from '@keyq/workers/internal';
import { aSyncFunction } from '../sync-function.ts';
import type { ControllerJob } from './job.ts';

/** Returning means that the key is as it should be. Throwing retries it. */
export type ControllerHandler<K, T> = (job: ControllerJob<K, T>) => unknown;

/** All times are milliseconds. */
export interface ControllerOptions<K = unknown, T = unknown>
  extends Pick<WorkPolicy<unknown>, 'retry' | 'debounce' | 'rateLimit'> {
  /** Picks the updates that deserve a run. A new key and a deleted one always get theirs. */
  when?: ((before: T, after: T) => unknown) | undefined;
  /** Runs every key once in each such period, spread over it. Default: never. */
  resync?: number | undefined;
  /** Default: 1. */
  concurrency?: Concurrency | undefined;
  /** Aborts `job.signal` with a `TimeoutError` this long after the handler began. */
  timeout?: number | undefined;
  /**
   * Gets what a handler throws, and, without a job, the errors of `when`, of `keysOf` and of a
   * source that ends. Default: `console.error`.
   */
  onError?: ((error: unknown, job: ControllerJob<K, T> | undefined) => unknown) | undefined;
  clock?: Clock | undefined;
}

export interface QueueSettings {
  readonly policy: Pick<WorkPolicy<unknown>, 'retry' | 'debounce' | 'rateLimit'>;
  readonly minDelay: number;
  readonly debounceWait: number;
  readonly resync: number | undefined;
  readonly clock: Clock;
}

export const CREATE = 'create Controller';

/** Throws if an option is bad. Returns what the queue needs of them. */
export function checkControllerOptions<K, T>(options: ControllerOptions<K, T>): QueueSettings {
  checkTimeout(CREATE, options);
  const { retry, debounce, rateLimit, resync, concurrency = 1, clock = systemClock } = options;
  const policy = { retry, debounce, rateLimit };
  const settings = resolveSettings(CREATE, policy);
  resolveConcurrency(CREATE, concurrency);
  checkOption(CREATE, 'when', options.when, aSyncFunction);
  checkOption(CREATE, 'resync', resync, aPeriod);
  checkOption(CREATE, 'onError', options.onError, aFunction);
  checkOption(CREATE, 'clock', clock, aClock);
  const { minDelay } = settings.retry;
  return { policy, minDelay, debounceWait: settings.debounce.wait, resync, clock };
}
