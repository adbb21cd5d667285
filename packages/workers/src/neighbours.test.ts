// Pools among other libraries: fake timers, and a second copy of keyq.
import { afterEach, expect, it, vi } from 'vitest';
import * as first from './index.ts';
import { instrument } from './otel.ts';

afterEach(() => vi.useRealTimers());

async function secondCopy() {
  vi.resetModules();
  const second = await import('./index.ts');
  expect(second.TaskPool).not.toBe(first.TaskPool);
  return second;
}

it('runs tasks under fake timers, and after they are gone', async () => {
  const pool = new first.TaskPool();
  vi.useFakeTimers();
  expect(await pool.submit(() => 'fake')).toBe('fake');
  vi.advanceTimersByTime(1000);
  vi.useRealTimers();
  expect(await pool.submit(() => 'real')).toBe('real');
});

it('repeats by fake timers, and stops under them', async () => {
  vi.useFakeTimers();
  const queue = new first.WorkQueue();
  const handler = vi.fn((job) => job.repeat({ delay: 60_000 }));
  const pool = new first.WorkerPool(queue, handler);
  queue.push('a', 1);
  await vi.advanceTimersByTimeAsync(150_000);
  expect(handler).toHaveBeenCalledTimes(3);
  expect(await pool.stop()).toBe(true);
});

it("knows another copy's errors, and runs batches on its queue", async () => {
  const second = await secondCopy();
  const queue = new second.WorkQueue();
  const onError = vi.fn();
  const handler = () => Promise.reject(new first.PermanentError());
  const pool = first.WorkerPool.batched(queue, handler, { batchWait: 0, onError });
  queue.push('a', 1);
  await pool.flush();
  expect(queue.failed()[0].error).toBeInstanceOf(second.PermanentError);
  expect(new second.CancelledError()).toBeInstanceOf(first.CancelledError);
  expect(new Error()).not.toBeInstanceOf(first.PermanentError);
  queue.fail(new Error('feed lost'));
  await expect(pool.flush()).rejects.toThrow('feed lost');
});

it("registers and measures another copy's TaskPool", async () => {
  const pool = new (await secondCopy()).TaskPool({ concurrency: 3 });
  const registry = new first.Registry();
  registry.register('tasks', pool);
  instrument('tasks', pool)();
  expect(await registry.snapshot()).toMatchObject({ tasks: { workers: 3 } });
  expect(await registry.stopAll()).toBe(true);
});
