import { expect, it } from 'vitest';
import { AGES, concat, prepare, TICK, type WorkQueueHarness } from './harness.ts';

export function retryContract(harness: WorkQueueHarness): void {
  const slow = { minDelay: AGES, maxDelay: AGES };

  it('doubles the backoff up to maxDelay, and restarts it after a success', async () => {
    const retry = { minDelay: TICK, maxDelay: 3 * TICK, jitter: 0 };
    const { queue, take, takeAfter } = await prepare(harness, { retry });
    await queue.push('a', 1);
    let lease = await take();
    for (const ticks of [1, 2, 3]) lease = await takeAfter(ticks * TICK, () => lease.fail());
    expect([lease.value, lease.attempt]).toEqual([1, 4]);
    await queue.push('a', 2);
    await lease.ack();
    lease = await take();
    expect([lease.value, lease.attempt]).toEqual([2, 1]);
    expect((await takeAfter(TICK, () => lease.fail())).attempt).toBe(2);
  });

  it('still retries at attempt 2,000', async () => {
    const { queue, expectCounts } = await prepare(harness, { retry: { minDelay: 0 } });
    await queue.push('a', 1);
    for (let attempt = 1; attempt <= 2000; attempt++) {
      const lease = await queue.take();
      expect(lease.attempt).toBe(attempt);
      await lease.fail();
    }
    await expectCounts({ waiting: 1 });
  });

  it.each([
    ['fail', 2],
    ['release', 1],
  ] as const)('puts a value back by %s at once, under a newer push', async (ending, attempt) => {
    const { queue, take } = await prepare(harness, { merge: concat, retry: slow });
    await queue.push('a', 1);
    const first = await take();
    await queue.push('a', 2);
    await first[ending]();
    await queue.push('a', 3);
    const second = await take();
    expect([second.value, second.attempt]).toEqual(['123', attempt]);
  });

  it.each([
    ['newest', 2],
    ['first', 1],
  ])('retries the %s value, by keep', async (keep, value) => {
    const { queue, take } = await prepare(harness, { keep });
    await queue.push('a', 1);
    const lease = await take();
    expect(await queue.push('a', 2)).toBe('added');
    await lease.fail();
    expect((await take()).value).toBe(value);
  });

  it('releases to the back of the line, without counting an attempt', async () => {
    const { queue, take, runAll } = await prepare(harness, { retry: { attempts: 1 } });
    await queue.push('b', 1);
    await (await take()).release();
    const lease = await take();
    expect(lease.attempt).toBe(1);
    await queue.push('a', 1);
    await lease.release();
    const runs = await runAll();
    expect(harness.ordered ? runs : runs.sort()).toEqual(['a=1', 'b=1']);
  });

  it('lets a push bring a retry forward, without resetting its attempts', async () => {
    const { queue, take, expectCounts } = await prepare(harness, { merge: concat, retry: slow });
    await queue.push('a', 1);
    await (await take()).fail();
    await expectCounts({ delayed: 1 });
    expect(await queue.push('a', 2)).toBe('merged');
    const lease = await take();
    expect([lease.value, lease.attempt]).toEqual(['12', 2]);
  });

  it('keeps an entry that is out of attempts, with its value and last error', async () => {
    const retry = { attempts: 2, minDelay: 0 };
    const { queue, take, expectCounts, eventually } = await prepare(harness, { retry });
    await queue.push('a', { n: 1 });
    await (await take()).fail(new Error('first'));
    const last = Object.assign(new RangeError('last'), { code: 'E_LAST' });
    expect(await (await take()).fail(last)).toBe(true);
    await expectCounts({ failed: 1 });
    await eventually(queue.idle());
    const [entry] = await queue.failed();
    expect(entry).toMatchObject({ key: 'a', value: { n: 1 }, attempts: 2 });
    expect(entry!.error).toBeInstanceOf(Error);
    expect(entry!.error).toMatchObject({ name: 'RangeError', message: 'last', stack: last.stack });
    expect(entry!.error).toHaveProperty('code', 'E_LAST');
    expect(await queue.clearFailed()).toBe(1);
    expect(await queue.failed()).toEqual([]);
    await expectCounts({});
  });

  it('keeps every failure of a key, oldest first, whatever was thrown', async () => {
    const { queue, take } = await prepare(harness, { retry: { attempts: 1 } });
    for (const [value, reason] of ['text', undefined, Object.create(null)].entries()) {
      await queue.push('a', value);
      await (await take()).fail(reason);
    }
    expect((await queue.failed()).map(({ value, error }) => [value, error.message])).toEqual([
      [0, 'text'],
      [1, 'The job failed'],
      [2, 'The job failed'],
    ]);
    expect((await queue.failed(2)).map(({ value }) => value)).toEqual([0, 1]);
  });

  it.each(['retryFailed', 'clearFailed'] as const)('refuses a key for %s', async (method) => {
    const { queue, take, expectCounts } = await prepare(harness, { retry: { attempts: 1 } });
    await queue.push('a', 1);
    await (await take()).fail();
    await expect(async () => Reflect.apply(queue[method], queue, ['b'])).rejects.toThrow(
      `Cannot ${method}: it acts on every failed entry, and takes no argument`,
    );
    await expectCounts({ failed: 1 });
  });

  it('starts a value afresh that was pushed during the last attempt', async () => {
    const { queue, take } = await prepare(harness, { merge: concat, retry: { attempts: 1 } });
    await queue.push('a', 'old');
    const last = await take();
    await queue.push('a', 'new');
    await last.fail();
    const next = await take();
    expect([next.value, next.attempt]).toEqual(['new', 1]);
    expect(await queue.failed()).toMatchObject([{ key: 'a', value: 'old' }]);
  });

  it('retries failed entries afresh, as the older side of what has come since', async () => {
    const options = { merge: concat, retry: { attempts: 1 } };
    const { queue, take, runAll, expectCounts } = await prepare(harness, options);
    for (const [value, key] of ['a', 'a', 'b', 'c', undefined].entries()) {
      await queue.push(key, value);
      await (await take()).fail();
    }
    await queue.push('b', 'running');
    const running = await take();
    await queue.push('b', 'B');
    await queue.push('a', 'A', { delay: AGES });
    expect(await queue.retryFailed()).toBe(5);
    await expectCounts({ waiting: 3, active: 1 });
    const lease = await take();
    expect(lease.attempt).toBe(1);
    await lease.release();
    await running.ack();
    expect((await runAll()).sort()).toEqual(['a=01A', 'b=2B', 'c=3', 'undefined=4']);
    expect(await queue.retryFailed()).toBe(0);
  });
}
