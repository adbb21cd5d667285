import { requireOption } from '@keyq/async/internal';
import { aFiniteNumber } from './arguments.ts';
import { isPermanent } from './errors.ts';
import type { ExponentialBackoff, Settings } from './settings.ts';

/**
 * The delay before the next run, after attempt number `attempt` has failed, or `undefined` if that
 * was the last. Jitter only shortens, so `maxDelay` holds and delays at that bound still spread.
 */
export function backoff(
  retry: ExponentialBackoff,
  attempt: number,
  random: () => number = Math.random,
): number | undefined {
  if (attempt >= retry.attempts) return undefined;
  // 2 ** 1024 is Infinity, and 0 times that is NaN.
  const doubled = retry.minDelay * 2 ** Math.min(attempt - 1, 1023);
  return Math.min(doubled, retry.maxDelay) * (1 - retry.jitter * random());
}

/**
 * As `backoff`, for a run that failed with `reason`, so it heeds `PermanentError` and the user's
 * `retry.backoff`. Never throws, since that would strand the lease being ended.
 */
export function retryDelay(
  retry: Settings<unknown>['retry'],
  attempt: number,
  reason: unknown,
): number | undefined {
  if (attempt >= retry.attempts || isPermanent(reason)) return undefined;
  try {
    const chosen = retry.backoff?.(attempt, reason);
    if (chosen === false) return undefined;
    if (chosen !== undefined) {
      requireOption('retry', 'the result of retry.backoff', chosen, aFiniteNumber);
      return Math.max(0, chosen);
    }
  } catch (error) {
    console.error('keyq: retry.backoff failed, so the default delay applies', error);
  }
  return backoff(retry, attempt);
}
