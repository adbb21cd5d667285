import { CountingController } from '@keyq/testing/leaks';
import { ManualClock } from '@keyq/testing/manual-clock';
import { manualHandler } from '@keyq/testing/manual-handler';
import { observe, settle } from '@keyq/testing/promises';
import { describe, expect, it, vi } from 'vitest';
import { ClosedError, TaskPool } from '../index.ts';

/** A pool whose one worker is busy until `calls[0]` ends. */
async function busyPool(options) {
  const clock = new ManualClock();
  const pool = new TaskPool({ clock, ...options });
  const { calls, handler } = manualHandler();
  const first = observe(pool.submit(handler));
  await settle();
  return { clock, pool, calls, handler, first };
}

it('settles as each function does, within its concurrency', async () => {
  const { pool, calls, handler, first } = await busyPool({ concurrency: 2 });
  const rest = [handler, () => 0, () => JSON.parse('')].map((fn) => observe(pool.submit(fn)));
  await settle();
  expect([pool.active, pool.size]).toEqual([2, 2]);
  const idle = observe(pool.idle());
  await calls[0].finish('a');
  expect(idle.state).toBe('pending');
  await calls[1].fail('b');
  expect([first.value, rest[0].reason, rest[1].value]).toEqual(['a', 'b', 0]);
  expect([rest[2].reason.name, idle.state]).toEqual(['SyntaxError', 'resolved']);
});

it('runs the highest priority first, and lets a duplicate raise it', async () => {
  const pool = new TaskPool();
  const order = [];
  for (const [key, priority] of [['a'], ['b'], ['c', 1], ['b', 2]]) {
    pool.submit(() => order.push(key), { key, priority });
  }
  await pool.idle();
  expect(order).toEqual(['b', 'c', 'a']);
});

describe('keys', () => {
  it.each([
    ['finish', { state: 'resolved', value: 'outcome' }],
    ['fail', { state: 'rejected', reason: 'outcome' }],
  ])('gives every caller the one outcome when the task ends by %s', async (ending, outcome) => {
    const { pool, calls, handler } = await busyPool();
    const unused = vi.fn();
    const callers = [handler, unused, unused].map((fn) => observe(pool.submit(fn, { key: 'k' })));
    await calls[0].finish();
    await calls[1][ending]('outcome');
    expect(callers).toEqual([outcome, outcome, outcome]);
    expect(unused).not.toHaveBeenCalled();
  });

  it('runs a task whose key is running after that one, with a result of its own', async () => {
    const { pool, calls, handler } = await busyPool({ concurrency: 3 });
    pool.submit(handler, { key: 'k' });
    await settle();
    const later = observe(pool.submit(() => 'later', { key: 'k' }));
    await settle();
    expect(later.state).toBe('pending');
    await calls[1].finish('earlier');
    expect(later.value).toBe('later');
  });
});

it('waits for room when full, where trySubmit refuses all but a duplicate', async () => {
  const { pool, calls } = await busyPool({ capacity: 1 });
  const results = [pool.submit(() => 1, { key: 'k' }), pool.submit(() => 2), pool.submit(() => 3)];
  expect([pool.trySubmit(() => 4), pool.size]).toEqual([undefined, 1]);
  results.push(pool.trySubmit(() => 5, { key: 'k' }));
  await calls[0].finish();
  expect(await Promise.all(results)).toEqual([1, 2, 3, 1]);
});

it.each([100, 0.1])('releases what has gathered once per interval of %d', async (interval) => {
  const clock = new ManualClock();
  const pool = new TaskPool({ clock, interval });
  const runs = [];
  const submit = (name, priority) =>
    pool.submit(() => runs.push([name, Math.round(clock.now() / interval)]), { priority });
  submit('a');
  await clock.advance(0.9 * interval);
  submit('b', 1);
  expect(runs).toEqual([]);
  await clock.advance(1.6 * interval);
  expect(clock.timers).toBe(0);
  submit('c');
  await clock.advance(1.6 * interval);
  submit('d');
  await settle();
  await pool.stop();
  expect(runs.map((run) => run.join(''))).toEqual(['b1', 'a1', 'c3', 'd4']);
  expect(clock.timers).toBe(0);
});

it('times idle in milliseconds, whatever the interval', async () => {
  const clock = new ManualClock();
  const pool = new TaskPool({ clock, interval: 100 });
  pool.submit(() => {});
  const idle = observe(pool.idle({ timeout: 5 }));
  await clock.advance(5);
  expect(idle.reason.name).toBe('TimeoutError');
});

describe('signals', () => {
  it('drops a task that is aborted before it starts, and frees its room', async () => {
    const { pool, calls } = await busyPool({ capacity: 1 });
    const controller = new AbortController();
    const fn = vi.fn();
    const submit = () => observe(pool.submit(fn, { signal: controller.signal }));
    const callers = [submit(), submit()];
    controller.abort('stop');
    callers.push(submit());
    expect(pool.size).toBe(0);
    await calls[0].finish();
    expect(callers.map(({ reason }) => reason)).toEqual(['stop', 'stop', 'stop']);
    expect(fn).not.toHaveBeenCalled();
  });

  it('aborts a shared task only when its last caller has left', async () => {
    const { pool, calls, handler } = await busyPool();
    const controllers = [1, 2, 3].map(() => new AbortController());
    const callers = controllers.map(({ signal }) =>
      observe(pool.submit(handler, { key: 'k', signal })),
    );
    controllers[0].abort(0);
    await calls[0].finish();
    controllers[2].abort(2);
    expect(calls[1].input.signal.aborted).toBe(false);
    controllers[1].abort(1);
    expect(calls[1].input.signal.reason).toBe(1);
    await calls[1].fail('unheard');
    expect(callers.map(({ reason }) => reason)).toEqual([0, 1, 2]);
  });

  it('shares one listener among tasks, and removes it', async () => {
    const pool = new TaskPool();
    const controller = new CountingController();
    for (let i = 0; i < 100; i++) pool.submit(() => {}, { signal: controller.signal });
    expect(controller.listeners).toBe(1);
    await pool.idle();
    expect(controller.listeners).toBe(0);
  });
});

describe('stop', () => {
  it('runs what was accepted, and refuses the rest', async () => {
    const { pool, calls } = await busyPool({ capacity: 1 });
    const [accepted, outside] = [1, 2].map((n) => observe(pool.submit(() => n)));
    const stop = pool.stop();
    await expect(pool.submit(() => 3)).rejects.toThrow(ClosedError);
    await calls[0].finish();
    expect([await stop, accepted.value, outside.reason.name]).toEqual([true, 1, 'ClosedError']);
  });

  it('discards waiting tasks, with no unhandled rejection for a caller who left', async () => {
    const { pool, calls, first } = await busyPool({ capacity: 1 });
    const fn = vi.fn();
    const waiting = observe(pool.submit(fn, { key: 'k' }));
    pool.submit(fn, { key: 'k' });
    pool.submit(fn);
    const stop = pool.stop({ discard: true });
    await calls[0].finish('ran');
    expect([await stop, first.value, waiting.reason.name]).toEqual([true, 'ran', 'ClosedError']);
    expect(fn).not.toHaveBeenCalled();
  });

  it('discards and aborts at the timeout', async () => {
    const { clock, pool, calls, first } = await busyPool();
    const waiting = observe(pool.submit(() => 1));
    const stop = pool.stop({ timeout: 50 });
    await clock.advance(50);
    expect([await stop, waiting.reason.name]).toEqual([false, 'ClosedError']);
    await calls[0].fail(calls[0].input.signal.reason);
    expect([first.reason.name, pool.size]).toEqual(['ClosedError', 0]);
  });

  it('lets idle wait for a task that outlives the timeout', async () => {
    const { clock, pool, calls } = await busyPool();
    const before = observe(pool.idle());
    pool.stop({ timeout: 50 });
    await clock.advance(50);
    const after = observe(pool.idle());
    await settle();
    expect([before.state, after.state]).toEqual(['pending', 'pending']);
    await calls[0].finish();
    expect([before.state, after.state]).toEqual(['resolved', 'resolved']);
  });
});

it('refuses bad arguments', () => {
  expect(() => new TaskPool({ concurrency: 0 })).toThrow('Cannot create TaskPool: concurrency');
  expect(() => new TaskPool({ capacity: 0 })).toThrow('Cannot create TaskPool: capacity');
  expect(() => new TaskPool({ interval: -1 })).toThrow('Cannot create TaskPool: interval');
  expect(() => new TaskPool().submit(1)).toThrow('the task must be a function, got 1');
  expect(() => new TaskPool().submit(() => {}, { priority: '1' })).toThrow('priority must be');
});
