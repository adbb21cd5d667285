import { expect, it } from 'vitest';
import { backoff } from './backoff.ts';
import { resolveSettings } from './settings.ts';

const { retry } = resolveSettings('test');

it('doubles from 100 ms to a minute by default, and does not overflow', () => {
  const delays = [1, 2, 3, 10, 11, 33, 1025, 2000].map((n) => backoff(retry, n, () => 0));
  expect(delays).toEqual([100, 200, 400, 51_200, 60_000, 60_000, 60_000, 60_000]);
  expect(backoff({ ...retry, minDelay: 0 }, 2000)).toBe(0);
});

it('shortens a delay by up to the jitter, also at maxDelay', () => {
  expect([1, 2000].map((n) => backoff(retry, n, () => 1))).toEqual([80, 48_000]);
});

it('has no delay after the last attempt', () => {
  const limited = { ...retry, attempts: 2, jitter: 0 };
  expect([1, 2].map((n) => backoff(limited, n))).toEqual([100, undefined]);
});
