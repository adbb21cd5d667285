import { fakeTime } from '@keyq/testing/fake-time';
import { observe } from '@keyq/testing/promises';
import { temporaryFile } from '@keyq/testing/temporary-file';
import { describe, expect, it, vi } from 'vitest';
import { open } from '../test/files.ts';

const HOUR = 3_600_000;

/** Moves the wall clock, and no timer. */
const step = (by) => vi.setSystemTime(Date.now() + by);

describe('when the wall clock steps forward', () => {
  it('a waiting take gets a delayed job within a second', async () => {
    const { pass } = fakeTime();
    const queue = open({ path: ':memory:' });
    await queue.push('a', 1, { delay: HOUR });
    const take = observe(queue.take());
    await pass(5);
    step(2 * HOUR);
    await pass(1000);
    expect(take.value?.key).toBe('a');
  });

  it('a holder whose key went to another is told within a second', async () => {
    const { pass } = fakeTime();
    const path = temporaryFile();
    const [first, second] = [open({ path }), open({ path })];
    await first.push('a', 1);
    const lease = await first.take();
    step(60_000);
    expect((await second.take()).attempt).toBe(2);
    await pass(1000);
    expect(lease.signal.reason?.name).toBe('LeaseLostError');
  });
});

describe('when the wall clock steps back', () => {
  it('a rate limit gives its next permits on time', async () => {
    const { pass } = fakeTime();
    const queue = open({ path: ':memory:', rateLimit: { limit: 5, interval: 100 } });
    await queue.pushAll(Array.from({ length: 20 }, (_, value) => ({ value })));
    await queue.takeBatch(20);
    step(-HOUR);
    const take = observe(queue.takeBatch(20));
    await pass(95);
    expect(take.value).toBeUndefined();
    await pass(10);
    expect(take.value).toHaveLength(5);
  });

  it('a handle opened afterwards waits no longer than the delay', async () => {
    const { pass } = fakeTime();
    const path = temporaryFile();
    const before = open({ path });
    await before.push('a', 1, { delay: 200 });
    await before.close();
    step(-HOUR);
    const take = observe(open({ path }).take());
    await pass(195);
    expect(take.value).toBeUndefined();
    await pass(10);
    expect(take.value?.key).toBe('a');
  });

  it('a handle that did not see the queue empty ends no lease early', async () => {
    fakeTime();
    const path = temporaryFile();
    const [busy, idle] = [open({ path }), open({ path })];
    await idle.push('a', 1);
    step(-HOUR);
    await (await busy.take()).ack();
    await busy.push('b', 1);
    const lease = await busy.take();
    expect(await idle.counts()).toMatchObject({ waiting: 0, active: 1 });
    expect(await lease.ack()).toBe(true);
  });
});
