import { ManualClock } from '@keyq/testing/manual-clock';
import { observe, settle } from '@keyq/testing/promises';
import { checkProperty } from '@keyq/testing/property';
import { remote } from '@keyq/testing/remote-queue';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { WorkerPool, WorkQueue } from '../index.ts';

const maybe = (arbitrary) => fc.option(arbitrary, { nil: undefined, freq: 2 });
const concurrency = fc.oneof(
  fc.integer({ min: 1, max: 4 }),
  fc.constant({ min: 0, max: 3, growAfter: 5, idleTimeout: 20 }),
);
const command = (weight, type, fields) => ({
  weight,
  arbitrary: fc.record({ type: fc.constant(type), ...fields }),
});
const commands = fc.array(
  fc.oneof(
    command(12, 'push', {
      key: fc.constantFrom('a', 'b', 'c', 'd', 'e', undefined),
      delay: maybe(fc.nat(30)),
      priority: maybe(fc.nat(2)),
    }),
    command(12, 'step'),
    command(5, 'advance', { duration: fc.nat(40) }),
    command(2, 'resize', { concurrency }),
    command(1, 'pause'),
    command(2, 'resume'),
    command(1, 'replace', { timeout: maybe(fc.nat(20)) }),
  ),
  { maxLength: 80, size: 'max' },
);
const scenario = fc.record({
  commands,
  concurrency,
  isRemote: fc.boolean(),
  batchSize: maybe(fc.integer({ min: 1, max: 3 })),
  timeout: maybe(fc.nat(30)),
  policy: fc.record({
    capacity: maybe(fc.constant(3)),
    debounce: maybe(fc.constant({ wait: 5, maxWait: 15 })),
    rateLimit: maybe(fc.constant({ limit: 3, interval: 10 })),
    maxPriorityWait: maybe(fc.constant(10)),
  }),
  /** How the handlers end, in turn. One that `heeds` waits for its signal too. */
  outcomes: fc.array(fc.constantFrom('return', 'return', 'throw', 'heed'), { minLength: 1 }),
  /** Which calls to a remote backend are lost, in turn. Most get through, so retries end. */
  losses: fc.array(fc.boolean(), { maxLength: 4 }),
});

/** Each value is the list of the updates in it, so that a merge loses and hides nothing. */
async function run(scheduler, { commands, policy, outcomes, losses, ...options }) {
  const clock = new ManualClock();
  const retry = { attempts: 3, minDelay: 5, jitter: 0 };
  const queue = new WorkQueue({ ...policy, clock, retry, merge: (a, b) => [...a, ...b] });
  const violations = [];
  const accepted = [];
  const handled = [];
  const running = new Set();
  const lastHandled = new Map();
  let calls = 0;
  let trips = 0;

  const trip = async (method, call) => {
    const isLost = losses[trips++];
    await scheduler.schedule(Promise.resolve(), `send ${method}`);
    if (isLost) throw new Error('lost');
    const answer = await call();
    await scheduler.schedule(Promise.resolve(), `answer ${method}`);
    return answer;
  };

  function startPool() {
    const state = { active: 0, mayStart: true, limit: 0 };
    const handle = async (jobs) => {
      const keys = jobs.map((job) => job.key).filter((key) => key !== undefined);
      if (keys.some((key) => running.has(key))) violations.push('a key is on two workers');
      if (++state.active > state.limit) violations.push('more handlers than the limit');
      if (!state.mayStart) violations.push('a handler started while paused or stopped');
      for (const key of keys) running.add(key);
      const outcome = outcomes[calls++ % outcomes.length];
      const signal = outcome === 'heed' ? jobs[0].signal : undefined;
      await new Promise((resolve) => {
        signal?.addEventListener('abort', resolve);
        scheduler.schedule(Promise.resolve(), 'handler').then(resolve);
      });
      for (const key of keys) running.delete(key);
      state.active--;
      signal?.throwIfAborted();
      if (outcome === 'throw') throw new Error('failed');
      const unhandled = jobs.slice(2);
      for (const { key, value } of jobs.slice(0, 2)) {
        for (const update of value) {
          if (key && update <= lastHandled.get(key)) violations.push('updates are out of order');
          lastHandled.set(key, update);
          handled.push(update);
        }
      }
      return unhandled;
    };
    const backend = options.isRemote ? remote(queue, trip) : queue;
    const settings = { ...options, clock, batchWait: 10, onError() {} };
    const pool = options.batchSize
      ? WorkerPool.batched(backend, handle, settings)
      : new WorkerPool(backend, (job) => handle([job]), settings);
    const resize = (value) => {
      pool.concurrency = value;
      state.limit = value.max ?? value;
    };
    resize(options.concurrency);
    return { pool, state, resize };
  }

  let current = startPool();
  const stops = [];
  const stop = (timeout) => {
    current.state.mayStart = false;
    stops.push(observe(current.pool.stop({ timeout })));
  };
  const step = async () => {
    if (scheduler.count() > 0) await scheduler.waitNext(1);
    await settle();
  };
  for (const [update, { type, ...fields }] of commands.entries()) {
    if (type === 'push') {
      if (queue.push(fields.key, [update], fields) !== 'full') accepted.push(update);
    } else if (type === 'step') await step();
    else if (type === 'advance') await clock.advance(fields.duration);
    else if (type === 'resize') current.resize(fields.concurrency);
    else if (type === 'replace') {
      stop(fields.timeout);
      current = startPool();
    } else {
      current.state.mayStart = type === 'resume';
      current.pool[type]();
    }
  }

  stop(undefined);
  do {
    while (scheduler.count() > 0) await step();
    await clock.advance(2000);
  } while (scheduler.count() > 0 || clock.timers > 0);

  expect(violations).toEqual([]);
  expect(stops.filter(({ state }) => state !== 'resolved')).toEqual([]);
  expect(queue.counts().active).toBe(0);
  const rest = [...queue.failed(), ...queue.shutdown()].flatMap(({ value }) => value);
  expect([...handled, ...rest].sort((a, b) => a - b)).toEqual(accepted);
}

it('keeps one worker per key, keeps its limit, and accounts for each update once', async () => {
  await checkProperty(fc.asyncProperty(fc.scheduler(), scenario, run), 500);
});
