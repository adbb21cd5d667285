import assert from 'node:assert/strict';
import {
  type FailedEntry,
  type SyncLease,
  type WorkCounts,
  WorkQueue,
  type WorkQueueBackend,
  type WorkQueueOptions,
  type WorkQueueStats,
} from '@keyq/work-queue';
import { checkBackend } from './backend-contract.mjs';
import { CLOSED, check, has, is, patient } from './check.mjs';
import { OwnClock } from './own-clock.mjs';

await checkBackend('WorkQueue', (policy) => new WorkQueue<string, string>(policy));

await check('WorkQueue answers at once', async () => {
  const queue = new WorkQueue<number, string>({ retry: { attempts: 1 } });
  queue.watchWaits(() => assert.fail('No longer watching'))();
  is(queue.push(1, 'a'), 'added');
  is(queue.pushAll([{ key: 2, value: 'b' }]), ['added']);
  is(await queue.put(3, 'c', patient), 'added');
  is([queue.has(1), queue.get(1)], [true, 'a']);
  const a: SyncLease<number, string> = await queue.take(patient);
  const [b] = await queue.takeBatch(1, patient);
  const error = new Error('Jammed');
  is([a.ack(), b!.fail(error), queue.tryTake()!.release()], [true, true, true]);

  const counts: WorkCounts = { waiting: 1, delayed: 0, active: 0, failed: 1 };
  has(queue.counts(), counts);
  const entry: FailedEntry<number, string> = { key: 2, value: 'b', error, attempts: 1 };
  has(queue.failed(1)[0], entry);
  const stats: WorkQueueStats = {
    pushed: 3,
    added: 3,
    conflated: 0,
    rejected: 0,
    taken: 3,
    retried: 0,
  };
  has(queue.stats, stats);
  is([queue.retryFailed(), queue.clearFailed()], [1, 0]);
  is([queue.delete(3), queue.clear()], [true, 1]);
  await queue.idle(patient);
  const backend: WorkQueueBackend<number, string> = queue;
  is(backend.tryTake?.(), undefined);
  queue.close();
  await assert.rejects(queue.take(), CLOSED);
});

await check('WorkQueue hands back what has not started', () => {
  const queue = new WorkQueue();
  queue.push('a', 1, { priority: 2 });
  const items = queue.shutdown();
  has(items[0], { key: 'a', value: 1, priority: 2 });
  is(queue.isClosed, true);
  const next = new WorkQueue();
  is(next.pushAll(items), ['added']);
  next[Symbol.dispose]();
  is(next.isClosed, true);
});

await check('WorkQueue debounces and backs off by its clock', async () => {
  const clock = new OwnClock();
  const options: WorkQueueOptions<number> = {
    debounce: { wait: 100, maxWait: 150 },
    retry: { minDelay: 10, maxDelay: 30, jitter: 0 },
    clock,
  };
  const queue = new WorkQueue<string, number>(options);
  queue.push('a', 1);
  await clock.advance(90);
  queue.push('a', 2);
  const times: number[] = [];
  for (let attempt = 1; attempt <= 4; attempt++) {
    const lease = await clock.run(queue.take());
    has(lease, { value: 2, attempt });
    times.push(clock.now());
    lease.fail();
  }
  is(times, [150, 160, 180, 210]);
});
