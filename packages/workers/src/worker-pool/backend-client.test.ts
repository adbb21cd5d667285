import { ManualClock } from '@keyq/testing/manual-clock';
import { manualHandler } from '@keyq/testing/manual-handler';
import { observe, settle } from '@keyq/testing/promises';
import { remote } from '@keyq/testing/remote-queue';
import { expect, it, vi } from 'vitest';
import { WorkerPool, WorkQueue } from '../index.ts';

const down = new Error('The connection is down');

/** A pool whose every answer takes 10 ms, and whose calls to the methods in `broken` fail. */
function setUp(options) {
  const clock = new ManualClock();
  const queue = new WorkQueue({ clock });
  const broken = new Set();
  const backend = remote(queue, async (method, call) => {
    if (broken.has(method)) throw down;
    const answer = await call();
    await new Promise((resolve) => clock.setTimer(resolve, 10));
    return answer;
  });
  const takeBatch = vi.spyOn(backend, 'takeBatch');
  const { calls, handler } = manualHandler();
  const onError = vi.fn();
  const pool = new WorkerPool(backend, handler, { clock, onError, ...options });
  return { clock, queue, broken, pool, calls, onError, takeBatch };
}

it('asks in one call for as many leases as it has free workers', async () => {
  const { clock, queue, calls, takeBatch } = setUp({ concurrency: 5 });
  for (let key = 0; key < 20; key++) queue.push(key, 1);
  await clock.advance(10);
  await Promise.all(calls.slice(0, 3).map((call) => call.finish()));
  expect(takeBatch.mock.calls.map(([max]) => max)).toEqual([5, 3]);
});

it('reports failed takes, backs off, and recovers', async () => {
  const { clock, queue, broken, calls, onError } = setUp();
  broken.add('takeBatch');
  queue.push('a', 1);
  await clock.advance(60_000);
  expect(onError).toHaveBeenLastCalledWith(down, undefined);
  expect(onError.mock.calls.length).toBeLessThan(25);
  broken.clear();
  await clock.advance(5010);
  expect(calls).toHaveLength(1);
});

it('holds no timer after stopping during an outage', async () => {
  const { clock, broken, pool } = setUp();
  broken.add('takeBatch');
  await settle();
  expect([await pool.stop(), clock.timers]).toEqual([true, 0]);
});

it('repeats an ack that failed, and stops only once it is confirmed', async () => {
  const { clock, queue, broken, pool, calls, onError } = setUp();
  queue.push('a', 1);
  await clock.advance(10);
  broken.add('ack');
  await calls[0].finish();
  const stop = observe(pool.stop());
  await clock.advance(150);
  expect([stop.state, onError.mock.calls.length]).toEqual(['pending', 2]);
  broken.clear();
  await clock.advance(200);
  expect([stop.value, queue.has('a')]).toEqual([true, false]);
});

it('gives up on an ack that keeps failing', async () => {
  const { clock, queue, broken, calls, onError } = setUp();
  queue.push('a', 1);
  await clock.advance(10);
  broken.add('ack');
  await calls[0].finish();
  await clock.advance(60_000);
  expect([onError.mock.calls.length, clock.timers]).toEqual([6, 0]);
});

it.each([
  ['pause', (pool) => pool.pause(), 0],
  ['stop', (pool) => pool.stop(), 0],
  ['a cut in concurrency', (pool) => Object.assign(pool, { concurrency: 1 }), 1],
])('gives back the leases that arrive after %s', async (_, act, kept) => {
  const { clock, queue, pool, calls } = setUp({ concurrency: 3 });
  for (const key of 'abc') queue.push(key, 1);
  await clock.advance(5);
  expect(queue.counts().active).toBe(3);
  act(pool);
  await clock.advance(15);
  expect(queue.counts()).toMatchObject({ waiting: 3 - kept, active: kept });
  expect(calls).toHaveLength(kept);
});

it('keeps the deadline of stop when the backend does not answer', async () => {
  const clock = new ManualClock();
  const onError = vi.fn();
  const silent = remote(new WorkQueue(), () => new Promise(() => {}));
  const pool = new WorkerPool(silent, () => {}, { clock, onError });
  await settle();
  const stop = observe(pool.stop({ timeout: 50 }));
  const flush = observe(pool.flush({ timeout: 50 }));
  await clock.advance(1050);
  expect([stop.value, onError.mock.calls[0][0].name]).toEqual([true, 'TimeoutError']);
  expect(onError.mock.calls[0][0].message).toContain('Those jobs may run again');
  expect(flush.reason.name).toBe('TimeoutError');
});

it("passes the backend's error to flush", async () => {
  const { broken, pool } = setUp();
  broken.add('idle');
  await expect(pool.flush()).rejects.toBe(down);
});

it.each([true, false])(
  'aborts a job whose lease is lost (signal read first: %s)',
  async (first) => {
    const queue = new WorkQueue();
    const lost = new AbortController();
    queue.push('a', 1);
    const lease = Object.defineProperty(queue.tryTake(), 'signal', { value: lost.signal });
    vi.spyOn(queue, 'tryTake').mockReturnValueOnce(lease);
    const { calls, handler } = manualHandler();
    new WorkerPool(queue, handler);
    await settle();
    if (first) expect(calls[0].input.signal.aborted).toBe(false);
    lost.abort('lost');
    expect(calls[0].input.signal.reason).toBe('lost');
  },
);
