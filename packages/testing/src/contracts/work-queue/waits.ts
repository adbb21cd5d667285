import { expect, it } from 'vitest';
import { AGES, prepare, TICK, type WorkQueueHarness } from './harness.ts';

const timedOut = { name: 'TimeoutError', code: 'ERR_KEYQ_TIMEOUT' };
const closed = { name: 'ClosedError', code: 'ERR_KEYQ_CLOSED' };

export function waitContract(harness: WorkQueueHarness): void {
  it('wakes a waiting take, and does not wait to fill a batch', async () => {
    const { queue, eventually, expectPending } = await prepare(harness);
    const batch = queue.takeBatch(10);
    await expectPending(batch);
    await queue.push('a', 1);
    expect((await eventually(batch)).map((lease) => lease.key)).toEqual(['a']);
  });

  it('takes no more than max in a batch', async () => {
    const { queue, eventually, expectCounts } = await prepare(harness);
    await queue.pushAll([...'abcde'].map((key) => ({ key, value: 1 })));
    const keys = (await eventually(queue.takeBatch(3))).map((lease) => lease.key);
    if (harness.ordered) expect(keys).toEqual(['a', 'b', 'c']);
    else expect([1, 2, 3]).toContain(keys.length);
    await expectCounts({ waiting: 5 - keys.length, active: keys.length });
  });

  it('takes nothing when a take times out or is aborted', async () => {
    const { queue, time, take, eventually } = await prepare(harness);
    await expect(eventually(queue.take({ timeout: TICK }))).rejects.toMatchObject(timedOut);
    const controller = new AbortController();
    const { signal } = controller;
    const aborted = queue.takeBatch(2, { signal });
    await time.pass(TICK);
    controller.abort('stop');
    await expect(aborted).rejects.toBe('stop');
    await queue.push('a', 1);
    await expect(queue.take({ signal })).rejects.toBe('stop');
    const lease = await take();
    expect([lease.key, lease.attempt]).toEqual(['a', 1]);
  });

  it('loses nothing when a take is aborted as its entry arrives', async () => {
    const { queue, take, eventually } = await prepare(harness);
    for (let turns = 0; turns < 6; turns++) {
      const controller = new AbortController();
      const racing = queue.take({ signal: controller.signal }).catch(() => undefined);
      const pushed = queue.push('a', turns);
      for (let i = 0; i < turns; i++) await (i < 4 ? undefined : pushed);
      controller.abort();
      await pushed;
      const lease = (await eventually(racing)) ?? (await take());
      expect([lease.value, lease.attempt]).toEqual([turns, 1]);
      await lease.ack();
    }
  });

  it('is idle only after waiting, delayed, running, retried and re-run work', async () => {
    const retry = { minDelay: TICK };
    const { queue, take, eventually, expectPending } = await prepare(harness, { retry });
    await eventually(queue.idle());
    await queue.push('a', 1, { delay: AGES });
    const idle = queue.idle();
    await expectPending(idle);
    await queue.push('a', 2);
    await expectPending(idle);
    await (await take()).fail();
    await expectPending(idle);
    const lease = await take();
    await expectPending(idle);
    await queue.push('a', 3);
    await lease.ack();
    await expectPending(idle);
    await expect(eventually(queue.idle({ timeout: TICK }))).rejects.toMatchObject(timedOut);
    await (await take()).ack();
    await eventually(idle);
  });

  it.each(['delete', 'clear'] as const)('becomes idle by %s', async (method) => {
    const { queue, eventually, expectPending } = await prepare(harness);
    await queue.push('a', 1, { delay: AGES });
    const idle = queue.idle();
    await expectPending(idle);
    await queue[method]('a');
    await eventually(idle);
  });

  it('refuses pushes and ends waiting takes once closed', async () => {
    const { queue, eventually, expectPending } = await prepare(harness);
    const waiting = queue.take();
    await expectPending(waiting);
    await queue.close();
    await queue.close();
    await expect(eventually(waiting)).rejects.toMatchObject(closed);
    await expect(eventually(queue.takeBatch(2))).rejects.toMatchObject(closed);
    await expect(queue.put('a', 1)).rejects.toMatchObject(closed);
    expect(await queue.push('a', 1)).toBe('closed');
    expect(await queue.pushAll([{ value: 1 }])).toEqual(['closed']);
  });

  if (harness.exactLimits ?? true) capacityContract(harness);
}

function capacityContract(harness: WorkQueueHarness): void {
  it('refuses only new keys when full, counting waiting and delayed entries', async () => {
    const { queue, take, expectCounts } = await prepare(harness, { capacity: 2 });
    await queue.push('running', 1);
    const lease = await take();
    await queue.push('waiting', 1);
    await queue.push('delayed', 1, { delay: AGES });
    const items = ['new', undefined, 'waiting', 'running'].map((key) => ({ key, value: 2 }));
    expect(await queue.pushAll(items)).toEqual(['full', 'full', 'replaced', 'added']);
    expect(await queue.put('waiting', 3)).toBe('replaced');
    expect(await queue.has('new')).toBe(false);
    await lease.release();
    await expectCounts({ waiting: 2, delayed: 1 });
  });

  it.each(['take', 'delete', 'clear'] as const)('lets a put in after a %s', async (method) => {
    const { queue, take, eventually, expectPending } = await prepare(harness, { capacity: 1 });
    expect(await queue.put('a', 1)).toBe('added');
    const put = queue.put('b', 1, { delay: AGES });
    await expectPending(put);
    await (method === 'take' ? take() : queue[method]('a'));
    expect(await eventually(put)).toBe('added');
    expect(await queue.counts()).toMatchObject({ waiting: 0, delayed: 1 });
  });

  it('adds nothing when a put times out, is aborted or is closed on', async () => {
    const { queue, time, runAll, eventually, expectCounts, expectPending } = await prepare(
      harness,
      { capacity: 1 },
    );
    await queue.push('a', 1);
    await expect(eventually(queue.put('b', 1, { timeout: TICK }))).rejects.toMatchObject(timedOut);
    await expect(queue.put('a', 2, { signal: AbortSignal.abort('stop') })).rejects.toBe('stop');
    expect(await runAll()).toEqual(['a=1']);
    await time.pass(TICK);
    await expectCounts({});

    await queue.push('a', 1);
    const put = queue.put('b', 1);
    await expectPending(put);
    await queue.close();
    await expect(eventually(put)).rejects.toMatchObject(closed);
  });
}
