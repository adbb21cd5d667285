import { expect, it } from 'vitest';
import { AGES, concat, TICK, type WorkQueueHarness } from './harness.ts';
import { prepareControl, SLOW } from './run-control-harness.ts';

export function repeatContract(harness: WorkQueueHarness): void {
  it.each(['a', undefined])('runs key %s again after the delay, at attempt 1', async (key) => {
    const { queue, start, take, takeAfter, list, expectCounts } = await prepareControl(harness, {
      retry: { minDelay: 0 },
    });
    await (await start(key, 1, 3)).fail(new Error('once'));
    const second = await take();
    const third = await takeAfter(TICK, async () => {
      expect(await second.repeat({ delay: TICK })).toBe(true);
    });
    expect([third.key, third.value, third.attempt]).toEqual([key, 1, 1]);
    expect(await list('active')).toMatchObject([{ priority: 3, error: undefined }]);
    expect(queue.stats.retried).toBe(1);
    await third.ack();
    await expectCounts({});
  });

  it.each([undefined, {}, { delay: -AGES }])('repeats at once for %j', async (options) => {
    const { start, expectCounts } = await prepareControl(harness, { debounce: { wait: AGES } });
    await (await start('a', 1)).repeat(options);
    await expectCounts({ waiting: 1 });
  });

  it('lets a lease end once', async () => {
    const { start, expectCounts } = await prepareControl(harness);
    const repeated = await start('a', 1);
    await repeated.repeat({ delay: AGES });
    const answers = [await repeated.repeat(), await repeated.ack(), await repeated.fail()];
    const acked = await start('b', 1);
    await acked.ack();
    expect([...answers, await acked.repeat()]).toEqual([false, false, false, false]);
    await expectCounts({ delayed: 1 });
  });

  it.each([[{ delay: NaN }], [{ delay: Infinity }], [{ delay: '1' }], [5], [null]])(
    'refuses %j, and keeps the lease',
    async (options) => {
      const lease = await (await prepareControl(harness)).start('a', 1);
      await expect(async () => lease.repeat(options as never)).rejects.toThrow(/^Cannot repeat: /);
      expect(await lease.ack()).toBe(true);
    },
  );

  for (const when of ['run', 'delay']) {
    const repeatAndPush = async (options: object, delay: number, push: object) => {
      const prepared = await prepareControl(harness, { ...options });
      const lease = await prepared.start('a', 1);
      if (when === 'delay') await lease.repeat({ delay });
      await prepared.queue.push('a', 2, push);
      if (when === 'run') await lease.repeat({ delay });
      return prepared;
    };

    it.each([
      ['no merge', {}, 2],
      ['a merge', { merge: concat }, '12'],
      ['keep: first', { keep: 'first' }, 1],
      ['onPush: wait', { retry: { onPush: 'wait' } }, 2],
    ])(`runs a push during the ${when} at once, with %s`, async (_, options, value) => {
      const { expectRun, list, expectCounts } = await repeatAndPush(options, AGES, { priority: 2 });
      expect(await list('waiting')).toMatchObject([{ priority: 2 }]);
      await (await expectRun(value, 1)).ack();
      await expectCounts({});
    });

    it(`keeps the delay of a push during the ${when}`, async () => {
      await (await repeatAndPush({}, 2 * AGES, { delay: AGES })).expectDueIn(AGES);
    });

    it(`debounces a push during the ${when}`, async () => {
      await (await repeatAndPush({ debounce: { wait: AGES } }, 2 * AGES, {})).expectDueIn(AGES);
    });

    it(`is not postponed by a push during the ${when}`, async () => {
      await (await repeatAndPush({}, AGES, { delay: 2 * AGES })).expectDueIn(AGES);
    });

    it(`ignores a second push with keep: first, after one during the ${when}`, async () => {
      const prepared = await repeatAndPush({ keep: 'first' }, 2 * AGES, { delay: AGES });
      expect(await prepared.queue.push('a', 3)).toBe('duplicate');
      await prepared.expectDueIn(AGES);
    });
  }

  it('fails the value that ran if it cannot be merged, and runs the pushed one', async () => {
    const merge = (): never => {
      throw new Error('no merge');
    };
    const { queue, start, expectRun } = await prepareControl(harness, { merge });
    const lease = await start('a', 1);
    await queue.push('a', 2);
    expect(await lease.repeat({ delay: AGES })).toBe(true);
    expect(await queue.failed()).toMatchObject([{ value: 1, error: { message: 'no merge' } }]);
    await expectRun(2, 1);
  });

  if (harness.exactLimits ?? true) {
    it('repeats in a full queue, and can be deleted', async () => {
      const { queue, start, expectCounts } = await prepareControl(harness, { capacity: 1 });
      const lease = await start('a', 1);
      await queue.push('b', 1);
      await lease.repeat({ delay: AGES });
      await expectCounts({ waiting: 1, delayed: 1 });
      expect(await queue.delete('a')).toBe(true);
      await expectCounts({ waiting: 1 });
    });
  }

  it('takes a negative delay of a push as at once, also under a debounce', async () => {
    const { queue, expectCounts, runAll } = await prepareControl(harness, {
      debounce: { wait: AGES },
    });
    await queue.push('a', 1, { delay: 0 });
    await queue.push('b', 1, { delay: -AGES });
    await queue.put(undefined, 1, { delay: -1 });
    await queue.push('c', 1);
    await queue.pushAll([{ key: 'c', value: 2, delay: -2 * AGES }]);
    await expectCounts({ waiting: 4 });
    if (harness.ordered) expect(await runAll()).toEqual(['a=1', 'b=1', 'undefined=1', 'c=2']);
  });

  it('is idle but for delayed entries once nothing is waiting or active', async () => {
    const { queue, take, eventually, expectPending } = await prepareControl(harness, {
      retry: SLOW,
    });
    await queue.push('later', 1, { delay: AGES });
    await eventually(queue.idle({ delayed: false }));
    await queue.pushAll(['a', 'b'].map((key) => ({ key, value: 1 })));
    const idle = queue.idle({ delayed: false });
    await (await take()).fail();
    await expectPending(idle);
    const last = await take();
    await expectPending(idle);
    await last.repeat({ delay: AGES });
    await eventually(idle);
    await expect(eventually(queue.idle({ timeout: TICK }))).rejects.toThrow('Timed out');
  });

  it('is not idle while a delayed entry is due', async () => {
    const { queue, time, eventually } = await prepareControl(harness);
    await queue.push('a', 1, { delay: TICK });
    await time.pass(2 * TICK);
    const idle = queue.idle({ delayed: false, timeout: TICK });
    await expect(eventually(idle)).rejects.toThrow('Timed out');
    await expect(async () => queue.idle({ delayed: 0 as never })).rejects.toThrow(
      'delayed must be a boolean, got 0',
    );
  });
}
