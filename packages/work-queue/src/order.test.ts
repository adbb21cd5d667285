// Which entry runs next, and when, where delays, priorities and runs meet.
import { ManualClock } from '@keyq/testing/manual-clock';
import { observe, settle } from '@keyq/testing/promises';
import { describe, expect, it, vi } from 'vitest';
import { WorkQueue } from './index.ts';

function setUp(options) {
  const clock = new ManualClock();
  // A sum of times is then no longer their difference.
  clock.advanceSync(1000);
  const queue = new WorkQueue({ clock, ...options });
  const keys = () => queue.shutdown().map(({ key }) => key);
  const hold = (key) => queue.push(key, 0) && queue.tryTake();
  return { clock, queue, keys, hold };
}

describe('priorities', () => {
  it('rank the entries that were there before they differed, and those that come after', () => {
    const { queue, keys } = setUp();
    for (const [key, priority] of Object.entries({ a: 2, b: 2, c: 1, d: 1, e: 3, f: 3 })) {
      queue.push(key, 0, { priority });
    }
    expect(keys()).toEqual([...'efabcd']);
  });

  it('do not bring a delayed entry forward', () => {
    const { queue } = setUp();
    queue.push('late', 0, { delay: 50 });
    queue.push('now', 0);
    queue.push('late', 0, { delay: 50, priority: 1 });
    expect(queue.tryTake().key).toBe('now');
  });

  it('give way at maxPriorityWait, and no sooner', () => {
    const { queue, clock } = setUp({ maxPriorityWait: 10 });
    queue.push('low', 0);
    for (const key of 'ab') queue.push(key, 0, { priority: 1 });
    clock.advanceSync(9);
    expect(queue.tryTake().key).toBe('a');
    clock.advanceSync(1);
    expect(queue.tryTake().key).toBe('low');
  });
});

describe('pushes during a run', () => {
  it('keep the highest priority and the earliest due time', () => {
    const { queue, hold } = setUp();
    hold('a');
    queue.push('a', 1, { priority: 2, delay: 50 });
    queue.push('a', 2, { priority: 1, delay: 20 });
    expect(queue.shutdown()).toEqual([{ key: 'a', value: 2, priority: 2, delay: 20 }]);
  });

  it('are not delayed by a later one', () => {
    const { queue, hold } = setUp();
    hold('a');
    hold('b');
    queue.push('a', 1);
    queue.push('a', 2, { delay: 20 });
    expect(queue.shutdown()).toEqual([{ key: 'a', value: 2 }]);
  });

  it.each(['ack', 'release'])('wait only from its %s', (ending) => {
    const { queue, clock, hold } = setUp();
    const lease = hold('a');
    const waits = [];
    queue.watchWaits((waited) => waits.push(waited));
    queue.push('a', 1, { delay: 5 });
    clock.advanceSync(30);
    lease[ending]();
    clock.advanceSync(2);
    queue.tryTake();
    expect(waits).toEqual([2]);
  });
});

describe('a delayed entry that has fallen due unnoticed', () => {
  it('can be raised by a push', () => {
    const { queue, clock, keys } = setUp();
    queue.push('a', 0, { delay: 5 });
    queue.push('b', 0, { delay: 6 });
    clock.advanceSync(10);
    queue.push('b', 1, { priority: 1 });
    expect(keys()).toEqual(['b', 'a']);
  });

  it('can be deleted from the line', () => {
    const { queue, clock, keys } = setUp();
    queue.push('a', 0, { delay: 5 });
    clock.advanceSync(5);
    queue.push('b', 0);
    expect([queue.delete('a'), keys()]).toEqual([true, ['b']]);
  });

  it('is handed back without a delay', () => {
    const { queue, clock } = setUp();
    queue.push('a', 0, { delay: 5 });
    queue.push('b', 0, { delay: 10 });
    clock.advanceSync(10);
    expect(queue.shutdown()).toEqual([...'ab'].map((key) => ({ key, value: 0 })));
  });
});

describe('the timer', () => {
  it('moves forward for an earlier entry, and stays for a later one', async () => {
    const { queue, clock } = setUp();
    const setTimer = vi.spyOn(clock, 'setTimer');
    const take = observe(queue.take());
    for (const [key, delay] of Object.entries({ a: 50, b: 20, c: 30 })) {
      queue.push(key, 0, { delay });
      await settle();
    }
    await clock.advance(20);
    expect([take.value.key, setTimer.mock.calls.map(([, delay]) => delay)]).toEqual([
      'b',
      [50, 20],
    ]);
  });

  it('outlives a take that ends early, for the next', async () => {
    const { queue, clock } = setUp();
    queue.push('a', 0, { delay: 50 });
    const takes = [queue.take({ timeout: 5 }), queue.take()].map(observe);
    await clock.advance(50);
    expect(takes.map(({ state }) => state)).toEqual(['rejected', 'resolved']);
  });
});

it('never reads the clock for work that nothing times', () => {
  const { queue, clock, hold } = setUp();
  const now = vi.spyOn(clock, 'now');
  hold('a').ack();
  for (const priority of [0, 1]) queue.push(undefined, 0, { priority });
  queue.tryTake().ack();
  expect([queue.stats.taken, now.mock.calls.length]).toEqual([2, 0]);
});

it('leases during the call to take, if it can', () => {
  const { queue } = setUp();
  queue.push('a', 0);
  queue.take();
  expect(queue.counts()).toMatchObject({ waiting: 0, active: 1 });
});

it.each([undefined, 50])('is not idle with one run and one entry of delay %s', async (delay) => {
  const { queue, hold } = setUp();
  hold('a');
  queue.push('b', 0, { delay });
  const idle = observe(queue.idle());
  await settle();
  expect(idle.state).toBe('pending');
});

it('retries failed plain jobs as separate ones, which no key finds', () => {
  const { queue, hold } = setUp({ retry: { attempts: 1 } });
  for (const _ of [1, 2]) hold(undefined).fail();
  queue.retryFailed();
  expect([queue.counts().waiting, queue.has(undefined)]).toEqual([2, false]);
});
