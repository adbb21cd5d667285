// What `Registry.stopAll` does with a handler that ignores its signal, when only its pool is registered.
import { SqliteWorkQueue } from '@keyq/sqlite';
import { manualHandler } from '@keyq/testing/manual-handler';
import { temporaryFile } from '@keyq/testing/temporary-file';
import { Registry, WorkerPool, WorkQueue } from '@keyq/workers';
import { expect, it, onTestFinished, vi } from 'vitest';

async function stopDuringRun(queue) {
  const { calls, handler } = manualHandler();
  const registry = new Registry();
  registry.register('pool', new WorkerPool(queue, handler));
  await queue.push('a', 1);
  await vi.waitUntil(() => calls.length > 0, 10_000);
  expect(await registry.stopAll({ timeout: 0 })).toBe(false);
  return calls[0];
}

it('gives a stored queue the job back at no cost, and leaves that queue open', async () => {
  const queue = new SqliteWorkQueue({ path: temporaryFile(), name: 'jobs' });
  onTestFinished(() => queue.close());
  const call = await stopDuringRun(queue);
  const lease = await queue.take({ timeout: 10_000 });
  expect([lease.key, lease.attempt]).toEqual(['a', 1]);
  await call.finish();
  expect(await lease.ack()).toBe(true);
});

it('lets the handler keep its key in memory, where no lease expires', async () => {
  const queue = new WorkQueue();
  const call = await stopDuringRun(queue);
  expect(queue.counts()).toMatchObject({ waiting: 0, active: 1 });
  await call.finish();
  expect(queue.has('a')).toBe(false);
});
