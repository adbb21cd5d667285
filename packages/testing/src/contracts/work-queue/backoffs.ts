import { PermanentError } from '@keyq/work-queue';
import { expect, it, onTestFinished, vi } from 'vitest';
import { AGES, concat, TICK, type WorkQueueHarness } from './harness.ts';
import { prepareControl, SLOW } from './run-control-harness.ts';

export function backoffContract(harness: WorkQueueHarness): void {
  it.each([
    ['a PermanentError', new PermanentError('gone', { cause: 404 })],
    ['a subclass', new (class NotFound extends PermanentError {})('gone')],
    ["another copy's", Object.assign(new Error('gone'), { code: 'ERR_KEYQ_PERMANENT' })],
  ])('gives up at once for %s, and starts a pushed value afresh', async (_, error) => {
    const backoff = vi.fn(() => 0);
    const { queue, start, take, expectRun, list } = await prepareControl(harness, {
      merge: concat,
      retry: { backoff, onPush: 'wait' },
    });
    await (await start('a', 1)).fail();
    const lease = await take();
    await queue.push('a', 2);
    expect(await lease.fail(error)).toBe(true);
    expect(await queue.failed()).toMatchObject([
      { key: 'a', value: 1, attempts: 2, error: { message: 'gone', code: 'ERR_KEYQ_PERMANENT' } },
    ]);
    expect(await list('waiting')).toMatchObject([{ error: undefined }]);
    await expectRun(2, 1);
    expect([backoff.mock.calls.length, queue.stats.retried]).toEqual([1, 1]);
  });

  it('retries an error that only has a PermanentError as its cause', async () => {
    const { start, expectCounts } = await prepareControl(harness, { retry: SLOW });
    await (await start('a', 1)).fail(new Error('wrapped', { cause: new PermanentError() }));
    await expectCounts({ delayed: 1 });
  });

  it('waits as long as retry.backoff says, without jitter and beyond maxDelay', async () => {
    const backoff = vi.fn((_: number, error: { after: number }) => error.after);
    const { start, takeAfter, expectDueIn } = await prepareControl(harness, {
      retry: { backoff, maxDelay: 1, jitter: 1 },
    });
    const first = await start('a', 1);
    const second = await takeAfter(TICK, () => first.fail({ after: TICK }));
    const third = await takeAfter(0, () => second.fail({ after: -AGES }));
    await third.fail({ after: AGES });
    await expectDueIn(AGES);
    expect(backoff.mock.calls).toEqual([TICK, -AGES, AGES].map((after, i) => [i + 1, { after }]));
  });

  it('gives up when retry.backoff says false', async () => {
    const { queue, start } = await prepareControl(harness, { retry: { backoff: () => false } });
    await (await start('a', 1)).fail(new Error('no'));
    expect(await queue.failed()).toMatchObject([{ attempts: 1, error: { message: 'no' } }]);
  });

  it.each([
    ['undefined', () => undefined, 0],
    ['NaN', () => NaN, 1],
    ['Infinity', () => Infinity, 1],
    ['text', () => '5', 1],
    ['an exception', () => JSON.parse(''), 1],
  ])('uses the default delay when retry.backoff gives %s', async (_, backoff, reports) => {
    const log = vi.spyOn(console, 'error').mockImplementation(() => {});
    onTestFinished(() => log.mockRestore());
    const { start, expectDueIn } = await prepareControl(harness, { retry: { ...SLOW, backoff } });
    expect(await (await start('a', 1)).fail()).toBe(true);
    await expectDueIn(AGES);
    expect(log).toHaveBeenCalledTimes(reports);
  });

  it('does not ask retry.backoff about a release or the last attempt', async () => {
    const backoff = vi.fn(() => 0);
    const { start, take, expectCounts } = await prepareControl(harness, {
      retry: { backoff, attempts: 1 },
    });
    await (await start('a', 1)).release();
    await (await take()).fail();
    await expectCounts({ failed: 1 });
    expect(backoff).not.toHaveBeenCalled();
  });

  const waiting = { merge: concat, retry: { ...SLOW, onPush: 'wait' } };

  it('updates the value and leaves the backoff, with onPush: wait', async () => {
    const { queue, start, list, expectDueIn } = await prepareControl(harness, waiting);
    const lease = await start('a', 1);
    expect(await queue.push('a', 2)).toBe('added');
    await lease.fail();
    await expectDueIn(AGES);
    expect(await queue.push('a', 3, { priority: 4, delay: 0 })).toBe('merged');
    await expectDueIn(AGES);
    expect(await list('delayed')).toMatchObject([{ value: '123', attempt: 2, priority: 4 }]);
  });

  it('runs at the end of the backoff, however late the push is due, with onPush: wait', async () => {
    const { queue, start, takeAfter } = await prepareControl(harness, {
      retry: { minDelay: TICK, jitter: 0, onPush: 'wait' },
    });
    const lease = await start('a', 1);
    await queue.push('a', 2, { delay: AGES });
    expect(await takeAfter(TICK, () => lease.fail())).toMatchObject({ value: 2, attempt: 2 });
  });

  it('holds back nothing but a backoff, with onPush: wait', async () => {
    const { queue, expectRun } = await prepareControl(harness, waiting);
    await queue.push('a', 1, { delay: AGES });
    await queue.push('a', 2);
    const released = await expectRun('12', 1);
    await queue.push('a', 3);
    await released.release();
    const acked = await expectRun('123', 1);
    await queue.push('a', 4);
    await acked.ack();
    await expectRun(4, 1);
  });
}
