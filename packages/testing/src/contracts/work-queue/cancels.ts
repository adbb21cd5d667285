import { CancelledError, PermanentError } from '@keyq/work-queue';
import { expect, it } from 'vitest';
import { AGES, concat, TICK, type WorkQueueHarness } from './harness.ts';
import { type Controlled, prepareControl, SLOW } from './run-control-harness.ts';

type Held = Awaited<ReturnType<Controlled['take']>>;

const ENDINGS: [string, (lease: Held) => unknown][] = [
  ['ack', (lease) => lease.ack()],
  ['fail', (lease) => lease.fail(new Error('aborted'))],
  ['a PermanentError', (lease) => lease.fail(new PermanentError())],
  ['release', (lease) => lease.release()],
  ['repeat', (lease) => lease.repeat({ delay: AGES })],
];

export function cancelContract(harness: WorkQueueHarness): void {
  it('discards a waiting, delayed or retrying key, and no other', async () => {
    const { queue, start, runAll, expectRun, expectCounts } = await prepareControl(harness, {
      retry: SLOW,
    });
    await (await start('retrying', 1)).fail();
    await queue.push('waiting', 1);
    await queue.push('delayed', 1, { delay: AGES });
    await queue.push('other', 1);
    for (const key of ['retrying', 'waiting', 'delayed']) {
      expect([await queue.cancel(key), await queue.cancel(key)]).toEqual([true, false]);
    }
    await expectCounts({ waiting: 1 });
    expect(await runAll()).toEqual(['other=1']);
    await queue.push('retrying', 2);
    await expectRun(2, 1);
  });

  it('aborts the run, and holds its key until the lease ends', async () => {
    // A stored backend tells the holder at a renewal, which this option makes frequent.
    const prepared = await prepareControl(harness, { leaseTimeout: 30 * TICK });
    const { queue, start, eventually, expectPending, expectCounts } = prepared;
    const [lease, other] = [await start('a', 1), await start('b', 1)];
    const aborted = new Promise((resolve) => lease.signal.addEventListener('abort', resolve));
    expect(lease.isCancelled).toBe(false);
    expect([await queue.cancel('a'), await queue.cancel('a')]).toEqual([true, true]);
    await eventually(aborted);
    expect(lease.signal.reason).toBeInstanceOf(CancelledError);
    expect([lease.isCancelled, other.isCancelled, other.signal.aborted]).toEqual([
      true,
      false,
      false,
    ]);
    await expectCounts({ active: 2 });
    await queue.push('a', 2);
    const next = queue.take();
    await expectPending(next);
    expect(await lease.ack()).toBe(true);
    const fresh = await eventually(next);
    expect([fresh.value, fresh.isCancelled, fresh.signal.aborted]).toEqual([2, false, false]);
  });

  it.each(ENDINGS)('only frees the key when a cancelled run ends by %s', async (_, end) => {
    const { queue, start, expectCounts } = await prepareControl(harness);
    const lease = await start('a', 1);
    await queue.push('a', 2);
    await queue.cancel('a');
    expect(await queue.has('a')).toBe(true);
    expect(await end(lease)).toBe(true);
    await expectCounts({});
    expect(queue.stats.retried).toBe(0);
  });

  it.each(ENDINGS)('runs a later push afresh when a cancelled run ends by %s', async (_, end) => {
    const { queue, start, take, expectRun } = await prepareControl(harness, {
      merge: concat,
      retry: { minDelay: 0 },
    });
    await (await start('a', 1)).fail();
    const lease = await take();
    await queue.push('a', 2);
    await queue.cancel('a');
    expect(await queue.push('a', 3)).toBe('added');
    await end(lease);
    // That run is not cancelled, so it is retried.
    await (await expectRun(3, 1)).fail();
    await expectRun(3, 2);
  });

  it('accepts a push for a cancelled run, with whileActive: ignore', async () => {
    const { queue, start, expectRun } = await prepareControl(harness, { whileActive: 'ignore' });
    const lease = await start('a', 1);
    await queue.cancel('a');
    expect([await queue.push('a', 2), await queue.push('a', 3)]).toEqual(['added', 'replaced']);
    await lease.ack();
    await expectRun(3, 1);
  });

  it('leaves failed entries, and does not count a cancelled run as a success', async () => {
    const { queue, start, failures } = await prepareControl(harness, {
      keepFailed: { untilSuccess: true },
    });
    await (await start('a', 1)).fail(new PermanentError());
    expect(await queue.cancel('a')).toBe(false);
    const lease = await start('a', 2);
    await queue.cancel('a');
    await lease.ack();
    expect(await failures()).toEqual(['a=1']);
  });

  if (harness.exactLimits ?? true) {
    it('makes room for a put, and ends a wait for idle', async () => {
      const { queue, eventually } = await prepareControl(harness, { capacity: 1 });
      await queue.push('a', 1);
      const put = queue.put('b', 1);
      await queue.cancel('a');
      expect(await eventually(put)).toBe('added');
      const idle = queue.idle();
      await queue.cancel('b');
      await eventually(idle);
    });
  }
}
