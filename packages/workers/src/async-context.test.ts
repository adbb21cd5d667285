import { AsyncLocalStorage } from 'node:async_hooks';
import { settle } from '@keyq/testing/promises';
import { expect, it } from 'vitest';
import { TaskPool, WorkerPool, WorkQueue } from './index.ts';

const storage = new AsyncLocalStorage();
const current = () => storage.getStore();

it.each([{}, { capacity: 1 }, { interval: 1 }])(
  "runs each task in its submitter's context, with %j",
  async (options) => {
    const pool = storage.run('maker', () => new TaskPool(options));
    const task = async () => [current(), await settle().then(current)];
    const results = ['a', 'b', 'c'].map((name) => storage.run(name, () => pool.submit(task)));
    expect((await Promise.all([...results, pool.submit(current)])).join()).toBe('a,a,b,b,c,c,');
  },
);

it("calls a task's abort listener in the task's context", async () => {
  const pool = new TaskPool();
  const task = ({ signal }) =>
    new Promise((resolve) => signal.addEventListener('abort', () => resolve(current())));
  const result = storage.run('request', () => pool.submit(task));
  await settle();
  await storage.run('shutdown', () => pool.stop({ timeout: 0 }));
  expect(await result).toBe('request');
});

it.each(['maker', undefined])('runs a pool made in %s there, whoever wakes it', async (maker) => {
  const seen = new Set();
  const note = (what) => seen.add(`${what} in ${current()}`);
  const queue = new WorkQueue({ retry: { attempts: 2, backoff: () => note('backoff') && 1 } });
  const handler = () => {
    note('handler');
    throw new Error('no');
  };
  const options = { onError: () => note('onError') };
  const pool = storage.run(maker, () => new WorkerPool(queue, handler, options));
  storage.run('watcher', () => pool.watchRuns(() => note('listener')));
  const wakes = [() => {}, () => pool.resume(), () => Object.assign(pool, { concurrency: 2 })];
  for (const wake of wakes) {
    await storage.run('request', () => {
      wake();
      queue.push('a', 1);
      return pool.flush();
    });
    await settle();
    pool.pause();
    await settle();
    if (wake !== wakes[0]) storage.run('request', () => pool.resume());
  }
  expect([...seen].sort()).toEqual([
    `backoff in ${maker}`,
    `handler in ${maker}`,
    'listener in watcher',
    `onError in ${maker}`,
  ]);
});

it("does not keep what a handler's enterWith has set once it is idle", async () => {
  const queue = new WorkQueue();
  const seen = [];
  const handler = ({ key }) => seen.push(current()) && storage.enterWith(key);
  const pool = storage.run('maker', () => new WorkerPool(queue, handler, { concurrency: 2 }));
  for (const keys of ['ab', 'cd', 'ef']) {
    for (const key of keys) queue.push(key, 1);
    await pool.flush();
  }
  expect(new Set(seen)).toEqual(new Set(['maker']));
});
