import { format } from 'node:util';
import { ManualClock } from '@keyq/testing/manual-clock';
import { manualHandler } from '@keyq/testing/manual-handler';
import { observe, settle } from '@keyq/testing/promises';
import { IS_POOL } from '@keyq/work-queue/internal';
import { afterEach, describe, expect, it, vi } from 'vitest';
import {
  CancelledError,
  inline,
  PermanentError,
  Registry,
  WorkerPool,
  WorkQueue,
} from '../index.ts';

const none = { waiting: 0, delayed: 0, active: 0, failed: 0 };

/** With a `batchSize`, the pool is batched. */
async function setUp(keys, options = {}, wrap = (queue) => queue) {
  const clock = new ManualClock();
  const queue = new WorkQueue({ clock, retry: { jitter: 0 } });
  const { calls, handler } = manualHandler();
  const onError = vi.fn();
  const args = [wrap(queue), handler, { clock, onError, ...options }];
  const pool = options.batchSize ? WorkerPool.batched(...args) : new WorkerPool(...args);
  for (const key of keys) queue.push(key, 1);
  await settle();
  return { clock, queue, pool, calls, onError };
}

/** A backend with only the members that every backend must have. */
const minimal = (queue) => ({
  counts: () => queue.counts(),
  idle: ({ signal }) => queue.idle({ signal }),
  takeBatch: async (max, options) =>
    (await queue.takeBatch(max, options)).map((lease) => ({
      ...lease,
      signal: lease.signal,
      ack: () => lease.ack(),
      fail: (error) => lease.fail(error),
      release: () => lease.release(),
    })),
});

afterEach(() => vi.restoreAllMocks());

describe('repeat', () => {
  it('counts the last delay from when the handler returns', async () => {
    const { clock, pool, calls } = await setUp('a');
    const { repeat } = calls[0].input;
    repeat({ delay: 1 });
    repeat({ delay: 500 });
    await clock.advance(1000);
    await calls[0].finish();
    await pool.flush({ delayed: false });
    await clock.advance(499);
    expect(calls).toHaveLength(1);
    await clock.advance(1);
    expect(calls[1].input).toEqual({ key: 'a', value: 1, attempt: 1 });
    await calls[1].finish();
    await pool.flush();
  });

  it('does not overwrite an update that came during the run', async () => {
    const { queue, calls } = await setUp('a');
    queue.push('a', 2);
    calls[0].input.repeat({ delay: 500 });
    await calls[0].finish();
    expect(calls[1].input.value).toBe(2);
  });

  it('is void if the handler throws', async () => {
    const { queue, calls, onError } = await setUp('a');
    calls[0].input.repeat({ delay: 500 });
    await calls[0].fail(new PermanentError());
    expect(queue.counts()).toEqual({ ...none, failed: 1 });
    expect(onError).toHaveBeenCalledOnce();
  });

  it.each(['finish', 'fail'])('refuses a bad delay, and a call after %s', async (end) => {
    const { calls } = await setUp('a');
    expect(() => calls[0].input.repeat({ delay: NaN })).toThrow('delay must be a finite number');
    await calls[0][end]();
    expect(() => calls[0].input.repeat()).toThrow('Cannot repeat: the handler has ended');
  });

  it('applies to each job of a batch, unless that job is returned', async () => {
    const { queue, calls } = await setUp('abc', { batchSize: 3 });
    const [a, b] = calls[0].input;
    for (const job of [a, b]) job.repeat({ delay: 500 });
    await calls[0].finish([b]);
    expect(queue.entries({ state: 'delayed' }).entries).toMatchObject([
      { key: 'a', attempt: 1, dueIn: 500 },
      { key: 'b', attempt: 2, dueIn: 100 },
    ]);
  });

  it('leaves no work behind for the flushes that ignore delays', async () => {
    const { pool, calls } = await setUp('a');
    const registry = new Registry();
    registry.register('pool', pool);
    registry.register('queue', pool.queue);
    const flushed = observe(registry.flushAll({ delayed: false }));
    calls[0].input.repeat({ delay: 500 });
    await settle();
    expect(flushed.state).toBe('pending');
    await calls[0].finish();
    expect(flushed.state).toBe('resolved');
    await pool.stop();
    await pool.flush({ delayed: false });
    await expect(pool.flush()).rejects.toThrow('work left');
  });

  it('is checked and otherwise ignored by inline', () => {
    const handler = vi.fn((job) => job.repeat({ delay: job.value }));
    expect(inline(handler).push('a', 0)).toBe('added');
    expect(handler).toHaveBeenCalledOnce();
    expect(() => inline(handler).push('a', NaN)).toThrow('Cannot repeat');
  });
});

it('runs on a minimal backend, and says what that lacks', async () => {
  const { pool, calls } = await setUp('a', {}, minimal);
  expect(() => calls[0].input.repeat()).toThrow('have no repeat method');
  expect(() => pool.flush({ delayed: false })).toThrow('has no entries method');
  await calls[0].finish();
  await pool.flush();
});

it("keeps its leases out of a caller's transaction", async () => {
  const takeBatch = vi.spyOn(WorkQueue.prototype, 'takeBatch');
  await setUp('');
  expect(takeBatch.mock.calls[0][1][IS_POOL]).toBe(true);
});

describe('cancel', () => {
  it('aborts the job, holds its key, and reports nothing', async () => {
    const { queue, calls, onError } = await setUp('a', { concurrency: 2 });
    const { signal } = calls[0].input;
    queue.cancel('a');
    queue.push('a', 2);
    await settle();
    expect([signal.reason, calls.length]).toEqual([new CancelledError(), 1]);
    await calls[0].fail(calls[0].input.signal.reason);
    expect(calls[1].input).toEqual({ key: 'a', value: 2, attempt: 1 });
    expect(onError).not.toHaveBeenCalled();
  });

  const aborted = (cause) => Object.assign(new Error('Aborted', { cause }), { name: 'AbortError' });

  it.each([
    ['its reason', (reason) => reason, 0],
    ['an AbortError', aborted, 0],
    ['an error caused by that', (reason) => new Error('No', { cause: aborted(reason) }), 0],
    ['an unrelated AbortError', () => aborted(), 1],
    ['an unrelated error', () => new TypeError('A bug'), 1],
  ])('frees the key, and reports only what it did not cause: %s', async (_, error, reports) => {
    const { queue, calls, onError } = await setUp('a');
    queue.cancel('a');
    await calls[0].fail(error(calls[0].input.signal.reason));
    expect([onError.mock.calls.length, queue.counts()]).toEqual([reports, none]);
  });

  it('does not start a job that was cancelled while its batch filled', async () => {
    const { clock, queue, calls } = await setUp('abc', { batchSize: 5 });
    queue.cancel('b');
    await clock.advance(100);
    expect(calls[0].input.map(({ key }) => key)).toEqual(['a', 'c']);
    await calls[0].finish();
    queue.push('d', 1);
    await settle();
    queue.cancel('d');
    await clock.advance(100);
    expect([calls.length, queue.counts()]).toEqual([1, none]);
  });

  it('does not start a job that was cancelled on its way to the pool', async () => {
    const { queue, calls } = await setUp('');
    queue.watchWaits(() => queueMicrotask(() => queue.cancel('a')));
    queue.push('a', 1);
    await settle();
    expect([calls.length, queue.stats.taken, queue.counts()]).toEqual([0, 1, none]);
  });

  it.each([
    ['its reason', (reason) => reason, 1, 0],
    ['an error caused by it', (cause) => new Error('Aborted', { cause }), 1, 0],
    ['another error', () => new Error('Disk full'), 2, 1],
  ])('spares the rest of a batch only for its own sake: %s', async (_, error, attempt, reports) => {
    const { clock, queue, calls, onError } = await setUp('ab', { batchSize: 2 });
    queue.cancel('a');
    expect(calls[0].input[1].signal.aborted).toBe(false);
    await calls[0].fail(error(calls[0].input[0].signal.reason));
    await clock.advance(200);
    expect(calls[1].input).toEqual([{ key: 'b', value: 1, attempt }]);
    expect(onError).toHaveBeenCalledTimes(reports);
  });
});

it('runs the rest of a failed queue, reports its error once, and stops', async () => {
  const { clock, queue, pool, calls, onError } = await setUp('ab');
  const error = new Error('feed lost');
  const flushed = observe(pool.flush());
  queue.fail(error);
  await calls[0].finish();
  expect(onError).not.toHaveBeenCalled();
  await calls[1].finish();
  expect(flushed.reason).toBe(error);
  expect(onError.mock.calls).toEqual([[error, undefined]]);
  expect([pool.isStopped, clock.timers]).toEqual([true, 0]);
  await expect(pool.flush()).rejects.toBe(error);
});

describe('the default onError', () => {
  const logged = async (keys, options) => {
    const log = vi.spyOn(console, 'error').mockImplementation(() => {});
    await (await setUp(keys, { onError: undefined, ...options })).calls[0].fail('boom');
    return format(...log.mock.calls[0]);
  };
  const cyclic = {};
  cyclic.self = cyclic;

  it.each([
    ['100%s\n', 'key "100%s\\n"'],
    [7n, 'key 7'],
    [cyclic, 'key (an object)'],
    [undefined, 'a plain job'],
  ])('names the key and the attempt: %#', async (key, text) => {
    expect(await logged([key])).toBe(`keyq: a handler failed for ${text} on attempt 1 boom`);
  });

  it('names the first jobs of a batch', async () => {
    const text = await logged('abcdefghijkl', { batchSize: 12 });
    expect(text).toMatch(
      /for key "a" on attempt 1, key "b" .* key "j" on attempt 1, and 2 more boom$/,
    );
  });
});
