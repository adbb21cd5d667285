import { CountingController, heapGrowth, survivors, weakly } from '@keyq/testing/leaks';
import { ManualClock } from '@keyq/testing/manual-clock';
import { observe, settle } from '@keyq/testing/promises';
import { describe, expect, it, vi } from 'vitest';
import { ClosedError, WorkQueue } from './index.ts';

const concat = (older, newer) => `${older}${newer}`;
const none = { waiting: 0, delayed: 0, active: 0, failed: 0 };

function setUp(options) {
  const clock = new ManualClock();
  return { clock, queue: new WorkQueue({ clock, ...options }) };
}

describe('taking', () => {
  it('conflates a whole burst, even for a take that already waits', async () => {
    const queue = new WorkQueue({ merge: concat });
    const lease = queue.take();
    for (const value of [1, 2, 3]) queue.push('a', value);
    expect(queue.tryTake()).toBeUndefined();
    expect((await lease).value).toBe('123');
  });

  it('serves takes in order', async () => {
    const queue = new WorkQueue();
    const takes = [queue.take(), queue.take()];
    queue.pushAll([1, 2, 3].map((value) => ({ value })));
    takes.push(queue.take());
    expect((await Promise.all(takes)).map((lease) => lease.value)).toEqual([1, 2, 3]);
  });

  it('compares keys as a Map does, and Dates by the time they had', () => {
    const queue = new WorkQueue();
    const date = new Date(1);
    const keys = [1, '1', Number.NaN, null, {}, date];
    expect(keys.map((key) => queue.push(key, undefined))).toEqual(Array(6).fill('added'));
    date.setTime(2);
    expect([Number.NaN, new Date(1)].map((key) => queue.push(key, 0))).toEqual([
      'replaced',
      'replaced',
    ]);
    const leases = keys.map(() => queue.tryTake());
    leases[5].key.setTime(3);
    for (const lease of leases.reverse()) lease.ack();
    expect([queue.has(new Date(1)), queue.counts()]).toEqual([false, none]);
  });

  it('gets the queued value, and never the running one', () => {
    const queue = new WorkQueue();
    queue.push('a', 1);
    expect(queue.get('a')).toBe(1);
    queue.tryTake();
    expect(queue.get('a')).toBeUndefined();
    queue.push('a', 2);
    expect(queue.get('a')).toBe(2);
  });

  it('still hands out the lease when a wait listener throws', () => {
    const log = vi.spyOn(console, 'error').mockImplementation(() => {});
    const queue = new WorkQueue();
    queue.watchWaits(() => JSON.parse(''));
    queue.push('a', 1);
    expect(queue.tryTake().value).toBe(1);
    expect(log.mock.calls).toEqual([
      ['keyq: a watchWaits listener threw', expect.any(SyntaxError)],
    ]);
    log.mockRestore();
  });
});

describe('put', () => {
  it("admits puts in order, and a key's later puts along with its first", async () => {
    const queue = new WorkQueue({ capacity: 1, merge: concat });
    queue.push('a', 0);
    const puts = [queue.put('b', 1), queue.put('c', 2), queue.put('b', 3)];
    queue.tryTake();
    expect([queue.push('d', 4), queue.push('b', 5)]).toEqual(['full', 'merged']);
    expect([queue.tryTake().value, queue.tryTake().value]).toEqual(['135', 2]);
    expect(await Promise.all(puts)).toEqual(['added', 'added', 'merged']);
  });

  it('admits a put whose key comes back by retryFailed', async () => {
    const queue = new WorkQueue({ capacity: 1, merge: concat, retry: { attempts: 1 } });
    queue.push('a', 1);
    queue.tryTake().fail();
    queue.push('b', 1);
    const put = queue.put('a', 2);
    queue.retryFailed();
    expect([await put, queue.get('a')]).toEqual(['merged', '12']);
  });
});

describe('a merge that misbehaves', () => {
  const error = new Error('no');
  const merge = () => {
    throw error;
  };

  it('leaves the queue unchanged by a push or by retryFailed', () => {
    const queue = new WorkQueue({ merge, retry: { attempts: 1 } });
    queue.push('a', 'failed');
    queue.tryTake().fail();
    queue.push('a', 1, { delay: 1000 });
    expect(() => queue.push('a', 2, { priority: 1 })).toThrow(error);
    expect(() => queue.retryFailed()).toThrow(error);
    expect([queue.get('a'), queue.counts()]).toEqual([1, { ...none, delayed: 1, failed: 1 }]);
  });

  it('fails the value being put back, and runs the newer one', () => {
    const queue = new WorkQueue({ merge });
    queue.push('a', 1);
    const lease = queue.tryTake();
    queue.push('a', 2);
    expect(lease.fail()).toBe(true);
    expect(queue.failed()).toEqual([{ key: 'a', value: 1, error, attempts: 1 }]);
    expect(queue.tryTake()).toMatchObject({ value: 2, attempt: 1 });
    expect(queue.stats.retried).toBe(0);
  });

  it('may read the queue, and gets a clear error for changing it', () => {
    let action = () => {};
    const queue = new WorkQueue({ merge: () => action() });
    queue.push('running', 1);
    const lease = queue.tryTake();
    queue.push('a', 1);
    const changes = 'push delete clear tryTake retryFailed clearFailed close shutdown'.split(' ');
    for (action of [() => lease.ack(), ...changes.map((name) => () => queue[name]())]) {
      expect(() => queue.push('a', 2)).toThrow('Cannot change a queue from inside its merge');
    }
    action = () => queue.counts();
    queue.push('a', 2);
    expect(queue.get('a')).toEqual({ ...none, waiting: 1, active: 1 });
    expect(lease.ack()).toBe(true);
  });
});

describe('closing', () => {
  it('happens on disposal', () => {
    const queue = new WorkQueue();
    queue[Symbol.dispose]();
    expect(queue.push('a', 1)).toBe('closed');
  });

  it('lets delayed, re-run and retried work finish', async () => {
    const { queue, clock } = setUp();
    queue.push('a', 1);
    const first = queue.tryTake();
    queue.push('a', 2, { delay: 50 });
    queue.close();
    const takes = [1, 2, 3].map(() => observe(queue.take()));
    first.ack();
    await clock.advance(50);
    takes[0].value.fail();
    await clock.advance(100);
    expect(takes[1].value).toMatchObject({ value: 2, attempt: 2 });
    expect(takes[2].state).toBe('pending');
    takes[1].value.ack();
    await settle();
    expect(takes[2].reason).toBeInstanceOf(ClosedError);
    expect(() => queue.retryFailed()).toThrow(ClosedError);
  });

  it('hands back what has not started, ready for another queue', async () => {
    const { queue, clock } = setUp();
    queue.push('running', 1);
    const lease = queue.tryTake();
    queue.push('running', 2);
    queue.push('delayed', 3, { delay: 50 });
    queue.push(undefined, 4);
    queue.push('urgent', 5, { priority: 1 });
    clock.advanceSync(20);
    const idle = queue.idle();
    expect(queue.shutdown()).toEqual([
      { key: 'urgent', value: 5, priority: 1 },
      { key: undefined, value: 4 },
      { key: 'delayed', value: 3, delay: 30 },
      { key: 'running', value: 2 },
    ]);
    expect([queue.isClosed, queue.has('urgent'), lease.ack()]).toEqual([true, false, true]);
    await idle;
    await expect(queue.take()).rejects.toThrow(ClosedError);
  });
});

describe('resources', () => {
  it('has one timer for all delays and the rate limit, and only while a take waits', async () => {
    const { queue, clock } = setUp({ rateLimit: { limit: 1, interval: 500 } });
    for (let key = 0; key < 1000; key++) queue.push(key, 1, { delay: 2000 - key });
    expect(clock.timers).toBe(0);
    const controller = new AbortController();
    const takes = [1, 2, 3].map(() => observe(queue.take({ signal: controller.signal })));
    for (const [elapsed, served] of [
      [1000, 0],
      [1, 1],
      [499, 1],
      [1, 2],
    ]) {
      await clock.advance(elapsed);
      expect(takes.filter(({ state }) => state === 'resolved')).toHaveLength(served);
      expect(clock.timers).toBe(1);
    }
    controller.abort();
    expect(clock.timers).toBe(0);
  });

  it('drops its timer when the delayed entry is deleted', async () => {
    const { queue, clock } = setUp();
    queue.push('a', 1, { delay: 50 });
    queue.take();
    await settle();
    queue.delete('a');
    await settle();
    expect(clock.timers).toBe(0);
  });

  it('retains nothing that is done, replaced, deleted or cleared', async () => {
    const queue = new WorkQueue({ retry: { attempts: 1 } });
    const endings = [
      () => queue.tryTake().ack(),
      () => queue.tryTake().fail() && queue.clearFailed(),
      (key) => queue.delete(key),
      () => queue.clear(),
    ];
    const references = endings.map((end) =>
      weakly((object) => {
        queue.push('stays', 0);
        queue.push(object, object, { priority: 1 });
        end(object);
      }),
    );
    references.push(weakly((object) => queue.push('a', object, { delay: 1000 })));
    queue.push('a', 0);
    expect(await survivors(references)).toBe(0);
    expect(queue.has('a')).toBe(true);
  });

  it('stays flat over many waits on one signal, and shrinks after a burst', async () => {
    const queue = new WorkQueue();
    const controller = new CountingController();
    const growth = await heapGrowth(async () => {
      for (let i = 0; i < 100_000; i++) {
        const lease = queue.take({ signal: controller.signal });
        queue.push(i, i);
        (await lease).ack();
      }
      for (let i = 0; i < 100_000; i++) queue.push(i, i, { priority: i % 3 });
      while (queue.tryTake()?.ack());
    });
    expect(growth).toBeLessThan(2_000_000);
    expect([controller.listeners, queue.counts()]).toEqual([0, none]);
  });
});
