import { expect, it } from 'vitest';
import { AGES, concat, prepare, TICK, type WorkQueueHarness } from './harness.ts';

export function timeContract(harness: WorkQueueHarness): void {
  it.each(['a', undefined])('holds key %s back for its delay', async (key) => {
    const { queue, takeAfter } = await prepare(harness);
    const lease = await takeAfter(TICK, () => queue.push(key, 1, { delay: TICK }));
    expect([lease.key, lease.value]).toEqual([key, 1]);
  });

  it('counts an entry as waiting once it is due, though nobody takes', async () => {
    const { queue, time, expectCounts } = await prepare(harness);
    await queue.push('a', 1, { delay: TICK });
    await queue.push('b', 1, { delay: AGES });
    await time.pass(TICK + time.early);
    await expectCounts({ waiting: 1, delayed: 1 });
  });

  it('lets the earlier due time win, also for a take that already waits', async () => {
    const { queue, takeAfter, eventually, expectPending } = await prepare(harness);
    await queue.push('a', 1, { delay: AGES });
    const lease = await takeAfter(TICK, async () => {
      expect(await queue.push('a', 2, { delay: TICK })).toBe('replaced');
      await queue.push('a', 3, { delay: AGES });
    });
    expect(lease.value).toBe(3);

    await queue.push('b', 1, { delay: AGES });
    const waiting = queue.take();
    await expectPending(waiting);
    await queue.push('b', 2);
    expect((await eventually(waiting)).value).toBe(2);
  });

  it('deletes a delayed key for good', async () => {
    const { queue, time, expectCounts } = await prepare(harness);
    await queue.push('a', 1, { delay: TICK });
    expect(await queue.delete('a')).toBe(true);
    expect(await queue.push('a', 2, { delay: AGES })).toBe('added');
    await time.pass(2 * TICK);
    await expectCounts({ delayed: 1 });
  });

  it('keeps the delay of a push made during the run', async () => {
    const { queue, take, takeAfter } = await prepare(harness);
    await queue.push('a', 1);
    const first = await take();
    const second = await takeAfter(TICK, async () => {
      await queue.push('a', 2, { delay: TICK });
      await first.ack();
    });
    expect(second.value).toBe(2);
  });

  it('debounces a key until its pushes pause', async () => {
    const wait = 4 * TICK;
    const options = { merge: concat, debounce: { wait } };
    const { queue, time, take, takeAfter } = await prepare(harness, options);
    const start = time.now();
    await queue.push('a', 1);
    await time.pass(TICK);
    const paused = time.now();
    await queue.push('a', 2);
    // On a machine that stalled, the key was due before the second push.
    const last = time.now() - start < wait - time.early ? paused : start;
    const lease = await take();
    expect(time.now() - last).toBeGreaterThanOrEqual(wait - time.early);
    expect(lease.value).toBe('12');
    await lease.ack();
    await takeAfter(wait, () => queue.push('a', 3));
  });

  it('does not debounce a plain job, or a push with a delay of its own', async () => {
    const { queue, runAll, expectCounts } = await prepare(harness, { debounce: { wait: AGES } });
    await queue.push('a', 1);
    await expectCounts({ delayed: 1 });
    await queue.push('a', 2, { delay: 0 });
    await queue.push('a', 3);
    await queue.push(undefined, 1);
    expect((await runAll()).sort()).toEqual(['a=3', 'undefined=1']);
  });

  it('does not let a stream of pushes postpone a key beyond maxWait', async () => {
    const { queue, time } = await prepare(harness, {
      debounce: { wait: 2 * TICK, maxWait: 3 * TICK },
    });
    await queue.push('a', 0);
    const deadline = time.now() + 3 * TICK + time.early;
    while (time.now() < deadline) {
      await time.pass(TICK / 2);
      await queue.push('a', 1);
    }
    expect(await queue.counts()).toMatchObject({ waiting: 1, delayed: 0 });
  });

  it('reports how long each entry had been due', async () => {
    const { queue, time, take } = await prepare(harness);
    const waits: number[] = [];
    const unwatch = queue.watchWaits((waited) => waits.push(waited));
    await queue.push('a', 1, { delay: TICK });
    await time.pass(3 * TICK);
    await take();
    unwatch();
    await queue.push('b', 1);
    await take();
    expect(waits).toHaveLength(1);
    expect(waits[0]).toBeGreaterThanOrEqual(2 * TICK - time.early);
    expect(waits[0]).toBeLessThanOrEqual(2 * TICK + time.late);
  });

  if (harness.exactLimits ?? true) {
    it('hands out no more than the rate limit, to batches too', async () => {
      const rateLimit = { limit: 2, interval: TICK };
      const { queue, time, eventually } = await prepare(harness, { rateLimit });
      await queue.pushAll([...'abcde'].map((key) => ({ key, value: 1 })));
      const start = time.now();
      for (let taken = 0; taken < 5; ) {
        const leases = await eventually(queue.takeBatch(5));
        expect(leases.length).toBeLessThanOrEqual(2);
        taken += leases.length;
        const intervals = Math.ceil(taken / 2) - 1;
        expect(time.now() - start).toBeGreaterThanOrEqual(intervals * TICK - time.early);
      }
      expect(time.now() - start).toBeLessThan(3 * TICK + 2 * time.late);
    });
  }

  if (harness.ordered) orderContract(harness);
}

function orderContract(harness: WorkQueueHarness): void {
  it('takes the highest priority first, and the oldest among equals', async () => {
    const { queue, runAll } = await prepare(harness);
    const priorities = { a: 0, b: -1, c: 5, d: 0, e: 5, f: 0.5, g: 1e12 };
    await queue.pushAll(
      Object.entries(priorities).map(([key, priority]) => ({ key, value: 1, priority })),
    );
    expect((await runAll()).map((run) => run[0]).join('')).toBe('gcefadb');
  });

  it('lets the higher priority win, and counts the wait from the first push', async () => {
    const { queue, runAll } = await prepare(harness);
    await queue.push('a', 1);
    await queue.push('b', 1);
    await queue.push('c', 1, { priority: 1 });
    await queue.push('b', 2, { priority: 1 });
    await queue.push('c', 2, { priority: -1 });
    expect(await runAll()).toEqual(['b=2', 'c=2', 'a=1']);
  });

  it.each([
    ['release', ['a=2', 'b=1']],
    ['ack', ['b=1', 'a=2']],
  ] as const)("keeps a run's priority only with its value: %s", async (ending, runs) => {
    const { queue, take, runAll } = await prepare(harness);
    await queue.push('a', 1, { priority: 1 });
    const lease = await take();
    await queue.push('a', 2);
    await queue.push('b', 1);
    await lease[ending]();
    expect(await runAll()).toEqual(runs);
  });

  it('lines delayed entries up by when they fell due', async () => {
    const { queue, time, runAll } = await prepare(harness);
    await queue.push('a', 1);
    await queue.push('b', 1, { delay: TICK / 2 });
    await queue.push('c', 1, { delay: TICK });
    await time.pass(2 * TICK);
    await queue.push('d', 1);
    expect(await runAll()).toEqual(['a=1', 'b=1', 'c=1', 'd=1']);
  });

  it('does not let high priorities starve an entry beyond maxPriorityWait', async () => {
    const { queue, time, take } = await prepare(harness, { maxPriorityWait: 3 * TICK });
    const start = time.now();
    await queue.push('low', 1, { priority: -1 });
    const overdue = time.now() + 3 * TICK + time.early;
    for (let i = 0; ; i++) {
      await queue.push(`high ${i}`, 1, { priority: 9 });
      const asked = time.now();
      if ((await take()).key === 'low') break;
      expect(asked).toBeLessThan(overdue);
      await time.pass(TICK / 2);
    }
    expect(time.now() - start).toBeGreaterThanOrEqual(3 * TICK - time.early);
  });
}
