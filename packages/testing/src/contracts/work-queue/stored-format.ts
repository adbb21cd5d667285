import type { DurableWorkQueue } from '@keyq/durable';
import type { WorkQueueBackend } from '@keyq/work-queue';
import { expect } from 'vitest';

/** Each backend's fixture of format 1 holds this queue, whose values are joined by `merge`. */
export const FIXTURE_QUEUE = {
  name: 'users {1}',
  merge: (older: unknown, newer: unknown): string => `${older}+${newer}`,
};

/** Checks every kind of entry in the fixture. The lease on `running` expired long ago. */
export async function expectFixture(queue: WorkQueueBackend<string, unknown>): Promise<void> {
  expect(await queue.counts()).toEqual({ waiting: 5, delayed: 1, active: 0, failed: 1 });
  expect(await queue.failed()).toMatchObject([
    { key: 'failed', value: 'f', attempts: 1, error: { name: 'RangeError', message: 'no' } },
  ]);
  expect(await queue.push('plain', 'again')).toBe('merged');
  expect(await queue.push('later', 'now')).toBe('merged');
  expect(await queue.retryFailed()).toBe(1);
  const leases = await queue.takeBatch(10);
  expect(leases.map(({ key, value, attempt }) => [key, value, attempt])).toEqual([
    ['urgent', { n: 1.5 }, 1],
    ['plain', 'p+again', 1],
    [undefined, [1, 'é😀'], 1],
    ['"\0\ud800', undefined, 1],
    ['running', 'r+parked', 2],
    ['later', 'l+now', 1],
    ['failed', 'f', 1],
  ]);
}

/** Checks what format 1.1 adds. The lease on `cancelled` expired long ago. */
export async function expectMinorFixture(queue: DurableWorkQueue<unknown>): Promise<void> {
  expect(await queue.counts()).toEqual({ waiting: 1, delayed: 2, active: 0, failed: 2 });
  expect((await queue.entries({ state: 'delayed' })).entries).toMatchObject([
    { key: 'retrying', value: 'r', attempt: 2, error: { name: 'RangeError', message: 'busy' } },
    { key: 'repeating', value: 'p', attempt: 1, error: undefined },
  ]);
  expect(await queue.retryFailed({ key: 'failed' })).toBe(1);
  expect(await queue.push('repeating', 'now')).toBe('merged');
  const leases = await queue.takeBatch(10);
  expect(leases.map(({ key, value, attempt }) => [key, value, attempt])).toEqual([
    ['cancelled', 'pushed later', 1],
    ['failed', 'f', 1],
    ['repeating', 'p+now', 1],
  ]);
  expect(await queue.failed()).toMatchObject([{ key: 'other', value: 'o' }]);
}
