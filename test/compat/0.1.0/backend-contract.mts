import assert from 'node:assert/strict';
import { setTimeout as sleep } from 'node:timers/promises';
import type {
  PushOptions,
  PutOptions,
  RetryOptions,
  WorkItem,
  WorkPolicy,
  WorkQueueBackend,
} from '@keyq/work-queue';
import { WorkerPool } from '@keyq/workers';
import { check, HOUR, has, is, patient, TIMED_OUT } from './check.mjs';

type Backend = WorkQueueBackend<string, string>;

/**
 * Uses every required member of `WorkQueueBackend` and every option of `WorkPolicy`, in real time.
 * A delay is either waited out or an hour long, so the machine's speed decides nothing.
 */
export async function checkBackend(
  name: string,
  make: (policy: WorkPolicy<string>) => Backend,
): Promise<void> {
  const merge = (older: string, newer: string): string => older + newer;
  const on = (what: string, policy: WorkPolicy<string>, body: (queue: Backend) => Promise<void>) =>
    check(`${name} ${what}`, async () => {
      const queue = make(policy);
      await body(queue);
      is(queue.isClosed, false);
      await queue.close();
      is(queue.isClosed, true);
      is(await queue.push('late', ''), 'closed');
    });

  await on('conflates, delays and ranks', { keep: 'newest' }, async (queue) => {
    const waits: number[] = [];
    const unwatch = queue.watchWaits((waited) => waits.push(waited));
    const later: PushOptions = { delay: HOUR, priority: 9 };
    is(await queue.push('later', '1', later), 'added');
    const items: WorkItem<string, string>[] = [
      { key: 'a', value: '1' },
      { key: 'a', value: '2' },
      { key: 'urgent', value: '3', priority: 1, delay: 0 },
      { value: 'plain' },
    ];
    is(await queue.pushAll(items), ['added', 'replaced', 'added', 'added']);
    is(await queue.push(undefined, 'plain'), 'added');
    has(await queue.counts(), { waiting: 4, delayed: 1, active: 0, failed: 0 });

    const [urgent, a] = await queue.takeBatch(2, patient);
    has(urgent, { key: 'urgent', value: '3', attempt: 1 });
    has(a, { key: 'a', value: '2', attempt: 1 });
    is(a!.signal.aborted, false);
    is([await queue.has('a'), await queue.has('b')], [true, false]);
    is([await urgent!.ack(), await a!.ack(), await a!.ack()], [true, true, false]);
    is([await queue.delete('later'), await queue.delete('later')], [true, false]);
    is(await queue.clear(), 2);
    await queue.idle(patient);
    has(queue.stats, { pushed: 6, added: 5, conflated: 1, rejected: 0, taken: 2, retried: 0 });
    is(waits.length, 2);
    unwatch();
  });

  await on('runs a key once more', { merge, whileActive: 'rerun' }, async (queue) => {
    await queue.push('a', '1');
    const first = await queue.take(patient);
    await queue.push('a', '2');
    is(await queue.push('a', '3'), 'merged');
    await assert.rejects(queue.take({ timeout: 0 }), TIMED_OUT);
    is(await first.release(), true);
    const second = await queue.take();
    has(second, { key: 'a', value: '123', attempt: 1 });
    await second.ack();
    await queue.idle();
  });

  await on('refuses duplicates', { keep: 'first', whileActive: 'ignore' }, async (queue) => {
    is([await queue.push('a', '1'), await queue.push('a', '2')], ['added', 'duplicate']);
    const lease = await queue.take();
    is(lease.value, '1');
    is(await queue.push('a', '3'), 'duplicate');
    await lease.ack();
    is(await queue.has('a'), false);
  });

  await on('waits for room', { capacity: 1 }, async (queue) => {
    is([await queue.put('a', '1'), await queue.push('b', '1')], ['added', 'full']);
    await assert.rejects(queue.put('b', '1', { timeout: 0 }), TIMED_OUT);
    const options: PutOptions = { delay: HOUR, priority: 1, signal: patient.signal, timeout: HOUR };
    const putting = queue.put('b', '2', options);
    await (await queue.take()).ack();
    is(await putting, 'added');
    has(await queue.counts(), { waiting: 0, delayed: 1 });
  });

  const retry: RetryOptions = { attempts: 2, minDelay: 1, maxDelay: 2, jitter: 0 };
  await on('retries, then gives up', { retry }, async (queue) => {
    async function failTwice(): Promise<void> {
      is(await (await queue.take()).fail(), true);
      const last = await queue.take();
      is(last.attempt, 2);
      is(await last.fail(new Error('Jammed')), true);
    }
    await queue.push('a', '1');
    await failTwice();
    is(queue.stats.retried, 1);
    const [entry] = await queue.failed(1);
    has(entry, { key: 'a', value: '1', attempts: 2 });
    is(entry!.error.message, 'Jammed');
    is(await queue.retryFailed(), 1);
    await failTwice();
    is(await queue.clearFailed(), 1);
    is(await queue.failed(), []);
  });

  await on('debounces', { debounce: { wait: HOUR, maxWait: 2 * HOUR } }, async (queue) => {
    await queue.push('a', '1');
    has(await queue.counts(), { waiting: 0, delayed: 1 });
  });

  await on('limits its rate', { rateLimit: { limit: 1, interval: HOUR } }, async (queue) => {
    await queue.push('a', '1');
    await queue.push('b', '1');
    await (await queue.take()).ack();
    await assert.rejects(queue.take({ timeout: 0 }), TIMED_OUT);
  });

  await on('starves no key', { maxPriorityWait: 1 }, async (queue) => {
    await queue.push('low', '1');
    await sleep(20);
    await queue.push('high', '1', { priority: 1 });
    const lease = await queue.take();
    is(lease.key, 'low');
    await lease.ack();
  });

  await on('feeds a WorkerPool', { merge }, async (queue) => {
    await queue.pushAll(['1', '2', '3'].map((value) => ({ key: 'a', value })));
    const ran: string[] = [];
    const pool = new WorkerPool(queue, (job) => ran.push(`${job.key}=${job.value}`));
    await pool.flush();
    is(await pool.stop(), true);
    is(ran, ['a=123']);
  });
}
