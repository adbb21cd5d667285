import { expect, it } from 'vitest';
import { AGES, concat, TICK, type WorkQueueHarness } from './harness.ts';
import { prepareControl } from './run-control-harness.ts';

export function failedContract(harness: WorkQueueHarness): void {
  /** A queue in which each of the keys has failed in turn, with its position as the value. */
  async function withFailures(keys: Iterable<string | undefined>, options?: object) {
    const prepared = await prepareControl(harness, { retry: { attempts: 1 }, ...options });
    for (const [value, key] of [...keys].entries()) await (await prepared.start(key, value)).fail();
    return prepared;
  }

  it('retries the failed entries of one key, under its queued value', async () => {
    const { queue, expectRun, failures } = await withFailures('aba', { merge: concat });
    await queue.push('a', 'new', { delay: AGES });
    expect(await queue.retryFailed({ key: 'a' })).toBe(2);
    await expectRun('02new', 1);
    expect(await queue.retryFailed({ key: 'a' })).toBe(0);
    expect(await failures()).toEqual(['b=1']);
  });

  it('clears the failed entries of one key, and leaves its queued value', async () => {
    const { queue, failures, expectCounts } = await withFailures(['', 'b', '']);
    await queue.push('', 'new');
    expect([await queue.clearFailed({ key: '' }), await queue.clearFailed({ key: 'c' })]).toEqual([
      2, 0,
    ]);
    expect(await failures()).toEqual(['b=1']);
    await expectCounts({ waiting: 1, failed: 1 });
  });

  it.each(['retryFailed', 'clearFailed'] as const)('refuses %s of no key', async (method) => {
    const { queue, expectCounts } = await withFailures(['a', undefined]);
    for (const filter of [{}, { key: undefined }, null, ['a']]) {
      await expect(async () => queue[method](filter as never)).rejects.toThrow(TypeError);
    }
    await expectCounts({ failed: 2 });
  });

  if (harness.exactLimits ?? true) {
    it('keeps only the newest max failures', async () => {
      const { queue, failures, list, expectCounts } = await withFailures('abaca', {
        keepFailed: { max: 3 },
        merge: concat,
      });
      await expectCounts({ failed: 3 });
      expect(await failures()).toEqual(['a=2', 'c=3', 'a=4']);
      expect(await list('failed')).toHaveLength(3);
      expect(await queue.clearFailed({ key: 'b' })).toBe(0);
      expect(await queue.retryFailed({ key: 'a' })).toBe(2);
      expect(await list('waiting')).toMatchObject([{ value: '24' }]);
      // What was over the bound does not come back when there is room.
      expect(await failures()).toEqual(['c=3']);
    });
  }

  it('keeps no failure with a max of 0', async () => {
    const { queue, expectCounts } = await withFailures('ab', { keepFailed: { max: 0 } });
    expect(await queue.retryFailed({ key: 'b' })).toBe(0);
    await expectCounts({});
  });

  type Prepared = Awaited<ReturnType<typeof withFailures>>;

  it.each<[string, (prepared: Prepared) => unknown]>([
    ['counts', async ({ queue }) => (await queue.counts()).failed],
    ['failed', async ({ queue }) => (await queue.failed()).length],
    ['entries', async ({ list }) => (await list('failed')).length],
    ['retryFailed', ({ queue }) => queue.retryFailed()],
    ['retryFailed of its key', ({ queue }) => queue.retryFailed({ key: 'a' })],
    ['clearFailed', ({ queue }) => queue.clearFailed()],
    ['clearFailed of its key', ({ queue }) => queue.clearFailed({ key: 'a' })],
  ])('hides a failure that is past its age from %s', async (_, count) => {
    const prepared = await withFailures('a', { keepFailed: { age: TICK / 2 } });
    await prepared.time.pass(TICK);
    expect(await count(prepared)).toBe(0);
    await prepared.expectCounts({});
  });

  it('keeps a failure within its age, also after a success', async () => {
    const { time, start, failures } = await withFailures('a', { keepFailed: { age: AGES } });
    await (await start('a', 1)).ack();
    await time.pass(TICK);
    expect(await failures()).toEqual(['a=0']);
  });

  it.each(['ack', 'repeat'] as const)(
    'forgets failures at a later %s of the key',
    async (ending) => {
      const { start, take, failures } = await withFailures(['a', 'b', 'a', undefined], {
        keepFailed: { untilSuccess: true },
      });
      await (await start(undefined, 'plain')).ack();
      await (await start('a', 'good')).release();
      expect(await failures()).toHaveLength(4);
      await (await take())[ending]();
      expect((await failures()).sort()).toEqual(['b=1', 'undefined=3']);
    },
  );
}
