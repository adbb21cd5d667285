import { survivors, weakly } from '@keyq/testing/leaks';
import { ManualClock } from '@keyq/testing/manual-clock';
import { manualHandler } from '@keyq/testing/manual-handler';
import { observe, settle } from '@keyq/testing/promises';
import { afterEach, describe, expect, it, vi } from 'vitest';
import { ClosedError, TimeoutError, WorkerPool, WorkQueue } from '../index.ts';

const none = { waiting: 0, delayed: 0, active: 0, failed: 0 };

function setUp(options, create = (...args) => new WorkerPool(...args)) {
  const clock = new ManualClock();
  const queue = new WorkQueue({ clock, merge: (a, b) => `${a}${b}`, retry: { jitter: 0 } });
  const { calls, handler } = manualHandler();
  const onError = vi.fn();
  const pool = create(queue, handler, { clock, onError, ...options });
  const push = (keys, value = 1) => {
    for (const key of keys) queue.push(key, value);
    return settle();
  };
  const keys = (jobs) => [jobs].flat().reduce((text, job) => text + job.key, '');
  const started = () => calls.map(({ input }) => keys(input));
  return { clock, queue, pool, calls, onError, push, started };
}

afterEach(() => vi.restoreAllMocks());

describe('running', () => {
  it('runs a key once more, afterwards, with three pushes merged in order', async () => {
    const { queue, calls, push } = setUp({ concurrency: 4 });
    for (const value of [0, 1, 2, 3]) await push('a', value);
    await calls[0].finish();
    await calls[1].finish();
    expect(calls.map(({ input }) => input.value)).toEqual([0, '123']);
    expect(queue.counts()).toEqual(none);
  });

  it('reports what a handler throws, and retries after the backoff', async () => {
    const { clock, calls, push, onError } = setUp();
    await push('a');
    await calls[0].fail('boom');
    expect(onError.mock.calls).toEqual([['boom', calls[0].input]]);
    await clock.advance(99);
    expect(calls).toHaveLength(1);
    await clock.advance(1);
    expect(calls[1].input).toMatchObject({ key: 'a', value: 1, attempt: 2 });
  });

  it.each([
    ['no onError', undefined],
    ['an onError that throws', () => JSON.parse('')],
    ['an onError that rejects', async () => JSON.parse('')],
  ])('logs, and goes on, with %s', async (_, onError) => {
    const log = vi.spyOn(console, 'error').mockImplementation(() => {});
    const queue = new WorkQueue({ retry: { minDelay: 0 } });
    const pool = new WorkerPool(queue, (job) => job.attempt > 1 || JSON.parse(''), { onError });
    queue.push('a', 1);
    await pool.flush();
    expect(log.mock.calls).toEqual([[expect.any(String), expect.any(SyntaxError)]]);
  });

  it('holds the key of a handler that outlives its timeout, and delays no other', async () => {
    const { clock, calls, push, started } = setUp({ concurrency: 2, timeout: 50 });
    await push('a');
    await clock.advance(50);
    expect(calls[0].input.signal.reason).toBeInstanceOf(TimeoutError);
    await push('ab');
    await calls[1].finish();
    await clock.advance(1000);
    expect([started(), calls[1].input.signal.aborted]).toEqual([['a', 'b'], false]);
    await calls[0].finish();
    expect(started()).toEqual(['a', 'b', 'a']);
  });

  it('follows its concurrency as it changes, and interrupts nothing', async () => {
    const { queue, pool, calls, push } = setUp();
    await push('abcde');
    pool.concurrency = 3;
    await settle();
    expect([pool.active, pool.workers]).toEqual([3, 3]);
    pool.concurrency = 1;
    await calls[0].finish();
    await calls[1].finish();
    expect([pool.active, queue.counts().active, calls.length]).toEqual([1, 1, 3]);
    pool.concurrency = Infinity;
    await settle();
    expect(pool.active).toBe(3);
  });

  it('leaves work in the queue while paused, where it goes on conflating', async () => {
    const { queue, pool, calls, push } = setUp();
    await settle();
    pool.pause();
    await push('a', 1);
    await push('a', 2);
    expect([pool.isPaused, queue.counts()]).toEqual([true, { ...none, waiting: 1 }]);
    pool.resume();
    await settle();
    expect(calls.map(({ input }) => input.value)).toEqual(['12']);
  });

  it('shares a queue with another pool', async () => {
    const { queue, pool, push } = setUp();
    const other = new WorkerPool(queue, manualHandler().handler);
    await push('abc');
    expect([pool.active, other.active, queue.counts().waiting]).toEqual([1, 1, 1]);
  });

  it('flushes waiting, delayed and re-run work', async () => {
    const { clock, queue, pool, calls, push } = setUp();
    queue.push('a', 1, { delay: 50 });
    const flush = observe(pool.flush());
    const impatient = observe(pool.flush({ timeout: 10 }));
    await clock.advance(50);
    await push('ab');
    await calls[0].finish();
    await calls[1].finish();
    expect([flush.state, impatient.reason.name]).toEqual(['pending', 'TimeoutError']);
    await calls[2].finish();
    expect([flush.state, pool.active, clock.timers]).toEqual(['resolved', 0, 0]);
  });

  it('runs a million synchronous handlers, and lets timers fire meanwhile', async () => {
    const queue = new WorkQueue();
    let ran = 0;
    const pool = new WorkerPool(queue, () => ++ran < 1e6 && queue.push(ran % 3, 0));
    const seen = new Set();
    const interval = setInterval(() => seen.add(ran), 1);
    queue.push(0, 0);
    await pool.flush();
    clearInterval(interval);
    expect(ran).toBe(1e6);
    expect(seen.size).toBeGreaterThan(3);
  });

  it('lets the event loop turn between slow synchronous handlers', async () => {
    const clock = new ManualClock();
    const queue = new WorkQueue();
    new WorkerPool(queue, () => clock.advanceSync(20), { clock, concurrency: 8 });
    queue.pushAll([1, 2, 3, 4].map((value) => ({ value })));
    await settle();
    expect(queue.counts().waiting).toBe(3);
    await queue.idle();
  });

  it('makes no AbortController for a job that does not ask, and retains no job', async () => {
    const queue = new WorkQueue();
    const pool = new WorkerPool(queue, () => {});
    const created = vi.spyOn(AbortController.prototype, 'signal', 'get');
    const push = () => weakly((object) => queue.push(object, object));
    const references = Array.from({ length: 100 }, push);
    await pool.flush();
    expect(created.mock.calls.length).toBeLessThan(10);
    expect(await survivors(references)).toBe(0);
  });

  it.each([
    [[{}, () => {}], 'queue must be a work queue'],
    [[new WorkQueue()], 'handler must be a function, got undefined'],
    [[new WorkQueue(), () => {}, { concurrency: 0 }], 'concurrency must be a positive integer'],
    [[new WorkQueue(), () => {}, { concurrency: { min: 3, max: 2 } }], 'concurrency.min must be'],
    [[new WorkQueue(), () => {}, { timeout: -1 }], 'timeout must be'],
  ])('refuses bad arguments: %#', (args, message) => {
    expect(() => new WorkerPool(...args)).toThrow(`Cannot create WorkerPool: ${message}`);
  });
});

describe('stopping', () => {
  it('waits for running handlers, and leaves the rest queued', async () => {
    const { clock, queue, pool, calls, push } = setUp();
    await push('ab');
    const flush = observe(pool.flush());
    const stop = observe(pool.stop({ timeout: 50 }));
    pool.resume();
    await clock.advance(49);
    expect(stop.state).toBe('pending');
    await calls[0].finish();
    expect([stop.value, pool.workers, clock.timers]).toEqual([true, 0, 0]);
    expect(queue.counts()).toEqual({ ...none, waiting: 1 });
    expect(flush.reason).toBeInstanceOf(ClosedError);
  });

  it.each(['resolve', 'reject'])('puts back a job that heeds the abort by %s', async (ending) => {
    const queue = new WorkQueue({ retry: { attempts: 1 } });
    const onError = vi.fn();
    const handler = async ({ signal }) => {
      await new Promise((resolve) => signal.addEventListener('abort', resolve));
      await Promise[ending](signal.reason);
    };
    const pool = new WorkerPool(queue, handler, { onError });
    queue.push('a', 1);
    await settle();
    expect(await pool.stop({ timeout: 0 })).toBe(true);
    expect(queue.tryTake()).toMatchObject({ key: 'a', attempt: 1 });
    expect(onError).not.toHaveBeenCalled();
  });

  it('keeps its deadline, while a handler that ignores the abort keeps its key', async () => {
    const { clock, queue, pool, calls, push } = setUp();
    await push('a');
    const stop = pool.stop({ timeout: 50 });
    await clock.advance(50);
    expect([await stop, queue.counts()]).toEqual([false, { ...none, active: 1 }]);
    const again = pool.stop();
    await calls[0].finish();
    expect([await again, queue.counts()]).toEqual([true, none]);
    await pool.flush();
  });

  it('stops by itself once a closed queue has no more work', async () => {
    const { clock, queue, pool, calls, push } = setUp();
    await push('a');
    queue.close();
    await calls[0].fail('again');
    await clock.advance(100);
    expect(pool.isStopped).toBe(false);
    await calls[1].finish();
    expect(pool.isStopped).toBe(true);
  });
});

describe('elastic concurrency', () => {
  const concurrency = { min: 1, max: 3, growAfter: 10, idleTimeout: 100 };

  it('grows while work waits, up to max, and sheds each worker as it idles', async () => {
    const { clock, pool, calls, push } = setUp({ concurrency });
    const after = (duration) => clock.advance(duration).then(() => pool.workers);
    await push('a');
    expect(await after(50)).toBe(1);
    await push('bcd');
    expect([await after(9), await after(1), await after(10), await after(50)]).toEqual([
      1, 2, 3, 3,
    ]);
    await calls[0].finish();
    await calls[1].finish();
    await clock.advance(30);
    await calls[2].finish();
    await calls[3].finish();
    expect(clock.foregroundTimers).toBe(0);
    expect([await after(69), await after(1), await after(29), await after(1)]).toEqual([
      3, 2, 2, 1,
    ]);
    expect(clock.timers).toBe(0);
    await push('ef');
    expect(pool.active).toBe(1);
  });

  it('starts from no workers at once, and goes back to none', async () => {
    const { clock, pool, calls, push } = setUp({ concurrency: { ...concurrency, min: 0 } });
    expect(pool.workers).toBe(0);
    await push('a');
    expect([pool.workers, pool.active]).toEqual([1, 1]);
    await calls[0].finish();
    await clock.advance(100);
    expect([pool.workers, clock.timers]).toEqual([0, 0]);
  });
});

describe('batches', () => {
  const batched = (options) => setUp({ batchSize: 3, ...options }, WorkerPool.batched);

  it('starts a full batch at once, and a short one after batchWait', async () => {
    const { clock, push, started } = batched({ concurrency: 2 });
    await push('abcd');
    await clock.advance(99);
    await push('e');
    expect(started()).toEqual(['abc']);
    await clock.advance(1);
    expect(started()).toEqual(['abc', 'de']);
  });

  it('retries only the jobs that the handler returns', async () => {
    const { clock, calls, push, onError } = batched({ batchWait: 0 });
    await push('abc');
    await calls[0].finish(calls[0].input.splice(1, 1));
    await clock.advance(100);
    expect(calls[1].input).toMatchObject([{ key: 'b', attempt: 2 }]);
    expect(onError).not.toHaveBeenCalled();
  });

  it.each([
    ['throws', (call) => call.fail(new TypeError('boom'))],
    ['returns a number', (call) => call.finish(3)],
    ['returns copies', (call) => call.finish([{ ...call.input[0] }])],
  ])('fails the whole batch when its handler %s', async (_, end) => {
    const { queue, calls, push, onError } = batched();
    await push('abc');
    await end(calls[0]);
    expect(queue.counts()).toEqual({ ...none, delayed: 3 });
    expect(onError.mock.calls).toEqual([[expect.any(TypeError), calls[0].input]]);
  });

  it.each(['pause', 'stop'])('gives a short batch back on %s', async (method) => {
    const { clock, queue, pool, push } = batched();
    await push('ab');
    await pool[method]();
    expect([queue.counts(), clock.timers]).toEqual([{ ...none, waiting: 2 }, 0]);
  });
});
