import type { Settings } from './settings.ts';

/**
 * The delay before the next run, after attempt number `attempt` has failed, or `undefined` if that
 * was the last. Jitter only shortens, so `maxDelay` holds and delays at that bound still spread.
 */
export function backoff(
  retry: Settings<unknown>['retry'],
  attempt: number,
  random: () => number = Math.random,
): number | undefined {
  if (attempt >= retry.attempts) return undefined;
  // 2 ** 1024 is Infinity, and 0 times that is NaN.
  const doubled = retry.minDelay * 2 ** Math.min(attempt - 1, 1023);
  return Math.min(doubled, retry.maxDelay) * (1 - retry.jitter * random());
}
