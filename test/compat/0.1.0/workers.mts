import assert from 'node:assert/strict';
import { OneTimeEvent } from '@keyq/async';
import {
  type BatchedPoolOptions,
  type BatchHandler,
  type Concurrency,
  type ElasticConcurrency,
  type Handler,
  type InlineQueue,
  inline,
  type Job,
  type Member,
  type MemberSnapshot,
  Registry,
  type StopOptions,
  type SubmitOptions,
  type TaskFunction,
  TaskPool,
  type TaskPoolOptions,
  type TaskPoolStopOptions,
  TimeoutError,
  WorkerPool,
  type WorkerPoolOptions,
  WorkQueue,
} from '@keyq/workers';
import { aborted, CLOSED, check, HOUR, has, is, patient, until } from './check.mjs';
import { OwnBackend } from './own-backend.mjs';
import { OwnClock } from './own-clock.mjs';

const itemsOf = (...keys: string[]) => keys.map((key) => ({ key, value: 1 }));
const unhurried: StopOptions = { timeout: HOUR };

await check('a handler can be called with a literal Job', async () => {
  const job: Job<string, number> = {
    key: 'a',
    value: 7,
    attempt: 1,
    signal: new AbortController().signal,
  };
  const handler: Handler<string, number> = ({ key, value, attempt, signal }) =>
    [key, value, attempt, signal.aborted].join();
  is(handler(job), 'a,7,1,false');
  const batchHandler: BatchHandler<string, number> = (jobs) => jobs;
  is(await batchHandler([job]), [job]);

  const queue = new WorkQueue<string, number>();
  const results: unknown[] = [];
  await using pool = new WorkerPool(queue, (real) => {
    const copy: Job<string, number> = { ...real, signal: real.signal };
    results.push(handler(copy));
  });
  queue.push('b', 8);
  await pool.flush();
  is(results, ['b,8,1,false']);
});

await check('WorkerPool pauses, resizes and stops', async () => {
  const clock = new OwnClock();
  const queue = new WorkQueue<string, number>({ clock });
  const gate = new OneTimeEvent();
  const pool = new WorkerPool(queue, () => gate.wait(), { concurrency: 2, clock });
  const durations: number[] = [];
  const unwatch = pool.watchRuns((duration) => durations.push(duration));
  assert.equal(pool.queue, queue);
  pool.pause();
  queue.pushAll(itemsOf('a', 'b', 'c'));
  await clock.advance(10);
  has(pool, { isPaused: true, isStopped: false, active: 0, workers: 2, concurrency: 2 });
  pool.resume();
  await until(() => pool.active === 2);
  pool.concurrency = 3;
  await until(() => pool.active === 3);
  await clock.advance(50);
  is(pool.longestRunning, 50);
  gate.fire();
  await pool.flush(patient);
  is(durations, [50, 50, 50]);
  unwatch();
  is(await pool.stop(unhurried), true);
  is([pool.isStopped, queue.isClosed], [true, false]);
  await pool[Symbol.asyncDispose]();
});

await check('WorkerPool grows and shrinks', async () => {
  const clock = new OwnClock();
  const queue = new WorkQueue<string, number>({ clock });
  const gate = new OneTimeEvent();
  const concurrency: ElasticConcurrency = { min: 1, max: 2, growAfter: 500, idleTimeout: 20_000 };
  await using pool = new WorkerPool(queue, () => gate.wait(), { concurrency, clock });
  queue.pushAll(itemsOf('a', 'b', 'c'));
  await clock.run(until(() => pool.active === 2));
  assert.ok(clock.now() >= 500);
  gate.fire();
  await pool.flush();
  await clock.run(until(() => pool.workers === 1));
  assert.ok(clock.now() >= 20_500);
});

await check('WorkerPool times a handler out, and reports what it throws', async () => {
  const clock = new OwnClock();
  const queue = new WorkQueue<string, number>({ retry: { attempts: 1 }, clock });
  const errors: unknown[] = [];
  const options: WorkerPoolOptions<string, number> = {
    timeout: 100,
    onError: (error, job) => errors.push([error instanceof TimeoutError, job?.key]),
    clock,
  };
  await using pool = new WorkerPool(
    queue,
    async (job) => Promise.reject(await aborted(job.signal)),
    options,
  );
  queue.push('a', 1);
  await clock.run(pool.flush());
  is(errors, [[true, 'a']]);
  is(queue.counts().failed, 1);
});

await check('WorkerPool.batched retries the jobs that are returned', async () => {
  const clock = new OwnClock();
  const queue = new WorkQueue<string, number>({ clock });
  const batches: string[] = [];
  const options: BatchedPoolOptions<string, number> = {
    batchSize: 3,
    batchWait: 5000,
    concurrency: 1,
    timeout: HOUR,
    onError: (_, jobs) => batches.push(`error in ${jobs?.length}`),
    clock,
  };
  queue.pushAll(itemsOf('a', 'b', 'c'));
  await using pool = WorkerPool.batched(
    queue,
    (jobs) => {
      batches.push(jobs.map((job) => job.key).join());
      return jobs.filter((job) => job.key === 'b' && job.attempt === 1);
    },
    options,
  );
  await clock.run(pool.flush());
  is(batches, ['a,b,c', 'b']);
  assert.ok(clock.now() >= 5000);
});

await check("WorkerPool runs on a user's backend", async () => {
  const backend = new OwnBackend<number>();
  const runs: string[] = [];
  const errors: unknown[] = [];
  const error = new Error('Jammed');
  const pool = new WorkerPool(
    backend,
    (job) => {
      runs.push(`${job.key}${job.attempt}`);
      if (job.key === 'b') throw error;
    },
    { concurrency: 2, onError: (thrown) => errors.push(thrown) },
  );
  backend.pushAll(itemsOf('a', 'b'));
  await pool.flush(patient);
  is(runs.sort(), ['a1', 'b1', 'b2']);
  is(errors, [error, error]);
  has(backend.failed()[0], { key: 'b', error, attempts: 2 });
  backend.close();
  await until(() => pool.isStopped);
});

await check("WorkerPool.batched runs on a user's backend, and releases to it", async () => {
  const backend = new OwnBackend<number>();
  const sizes: number[] = [];
  backend.pushAll(itemsOf('a', 'b', 'c'));
  const pool = WorkerPool.batched(backend, (jobs) => void sizes.push(jobs.length), {
    batchSize: 2,
    batchWait: HOUR,
  });
  await until(() => backend.stats.taken === 3 && sizes.length === 1);
  is(await pool.stop(), true);
  is(sizes, [2]);
  has(await backend.counts(), { waiting: 1, active: 0 });
});

await check('TaskPool shares, ranks and refuses tasks', async () => {
  const concurrency: Concurrency = 1;
  const options: TaskPoolOptions = { concurrency, capacity: 2 };
  await using pool = new TaskPool(options);
  const gate = new OneTimeEvent();
  const blocker = pool.submit(() => gate.wait());
  await until(() => pool.active === 1);

  let runs = 0;
  const task: TaskFunction<number> = ({ signal }) => (signal.aborted ? -1 : ++runs);
  const urgent: SubmitOptions = { key: 'k', priority: 1, signal: patient.signal };
  const results = [pool.trySubmit(task), pool.submit(task, urgent), pool.trySubmit(task, urgent)];
  is(pool.trySubmit(task), undefined);
  has(pool, { size: 2, workers: 1, concurrency: 1 });
  gate.fire();
  is(await Promise.all(results), [2, 1, 1]);
  await blocker;
  await pool.idle(patient);
  pool.concurrency = { max: 4 };
  await assert.rejects(
    pool.submit(() => Promise.reject(new Error('Jammed'))),
    /Jammed/,
  );
});

await check('TaskPool gathers tasks, and discards them', async () => {
  const clock = new OwnClock();
  const pool = new TaskPool({ interval: 100, clock });
  assert.ok((await clock.run(pool.submit(() => clock.now()))) >= 100);
  await clock.advance(1);
  const discarded = assert.rejects(
    pool.submit(() => {}),
    CLOSED,
  );
  const options: TaskPoolStopOptions = { discard: true, timeout: HOUR };
  is(await pool.stop(options), true);
  await discarded;
  await new TaskPool()[Symbol.asyncDispose]();
});

await check('inline', async () => {
  const keys: string[] = [];
  const queue: InlineQueue<string, number> = inline((job) => keys.push(job.key));
  is(await queue.push('a', 1, { delay: HOUR }), 'added');
  is(await queue.pushAll(itemsOf('a', 'b')), ['added', 'added']);
  is(await queue.put('c', 1), 'added');
  is(keys, ['a', 'a', 'b', 'c']);
  await queue.idle();
  await queue.flush(patient);
  is(await queue.stop(), true);
  await queue.close();
  await assert.rejects(async () => inline(() => assert.fail('Jammed')).push('a', 1), /Jammed/);
});

await check("Registry, also of a user's backend", async () => {
  const clock = new OwnClock();
  const registry = new Registry({ clock });
  const backend = registry.register('backend', new OwnBackend<number>());
  const pool = registry.register('pool', new WorkerPool(backend, () => {}));
  const members: Member[] = [new TaskPool(), new WorkQueue<string, number>()];
  for (const [i, member] of members.entries()) registry.register(`member ${i}`, member);
  assert.equal(registry.get('pool'), pool);
  is([registry.unregister('member 1'), registry.unregister('member 1')], [true, false]);
  is([...new Map(registry).keys()], ['backend', 'pool', 'member 0']);

  pool.pause();
  backend.push('a', 1);
  await clock.timesOut((options) => registry.flushAll(options));
  const snapshot = await registry.snapshot();
  const paused: MemberSnapshot = { workers: 1, active: 0, state: 'paused' };
  has(snapshot.pool, paused);
  has(snapshot.backend?.counts, { waiting: 1, delayed: 0, active: 0, failed: 0 });
  is(snapshot['member 0']?.state, 'running');
  pool.resume();
  await registry.flushAll();
  is(await registry.stopAll(unhurried), true);
  is([backend.has('a'), backend.isClosed], [false, true]);
  is((await registry.snapshot()).pool?.state, 'stopped');
});

await check('Registry reports a backend that fails', async () => {
  const registry = new Registry();
  const backend = registry.register('down', new OwnBackend<number>());
  backend.counts = () => Promise.reject(new Error('Down'));
  const { down } = await registry.snapshot();
  is([down?.error, down?.counts], ['Down', undefined]);
  is(await registry.stopAll(), true);
});
