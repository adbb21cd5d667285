import { ManualClock } from '@keyq/testing/manual-clock';
import { manualHandler } from '@keyq/testing/manual-handler';
import { observe, settle } from '@keyq/testing/promises';
import { remote } from '@keyq/testing/remote-queue';
import { expect, it } from 'vitest';
import { Registry, TaskPool, WorkerPool, WorkQueue } from '../index.ts';

const none = { waiting: 0, delayed: 0, active: 0, failed: 0 };

it('keeps members by name, and refuses a name twice', () => {
  const registry = new Registry();
  const queue = registry.register('a', new WorkQueue());
  expect([...registry]).toEqual([['a', queue]]);
  expect(() => registry.register('a', queue)).toThrow('name must be unused, got "a"');
  expect(() => registry.register('b', {})).toThrow('must be a pool or a work queue');
  expect(() => registry.register('b')).toThrow('must be a pool or a work queue');
  expect([registry.get('a'), registry.unregister('a')]).toEqual([queue, true]);
  expect(registry.get('a')).toBeUndefined();
});

it('gives a snapshot that survives JSON, and a backend that is down', async () => {
  const registry = new Registry();
  const { handler } = manualHandler();
  const queue = registry.register('__proto__', new WorkQueue());
  const pool = registry.register('pool', new WorkerPool(queue, handler));
  registry.register('tasks', new TaskPool({ concurrency: Infinity })).submit(handler);
  const unreachable = remote(queue, () => Promise.reject(new Error('down')));
  registry.register('remote', unreachable);
  queue.pushAll([{ value: 1 }, { value: 2 }]);
  await settle();
  pool.pause();
  const snapshot = await registry.snapshot();
  const counts = { ...none, waiting: 1, active: 1 };
  expect(Object.entries(snapshot)).toEqual([
    ['__proto__', { counts }],
    ['pool', { counts, workers: 1, active: 1, state: 'paused' }],
    ['tasks', { counts: { ...none, active: 1 }, workers: null, active: 1, state: 'running' }],
    ['remote', { error: 'down' }],
  ]);
  expect(JSON.parse(JSON.stringify(snapshot))).toEqual(snapshot);
});

it('flushes work that one member hands to another', async () => {
  const clock = new ManualClock();
  const registry = new Registry({ clock });
  const { calls, handler } = manualHandler();
  const tasks = registry.register('second', new TaskPool());
  const queue = new WorkQueue({ clock });
  registry.register('first', new WorkerPool(queue, () => void tasks.submit(handler)));
  queue.push('a', 1, { delay: 10 });
  const flush = observe(registry.flushAll());
  const impatient = observe(registry.flushAll({ timeout: 20 }));
  await clock.advance(20);
  expect([flush.state, impatient.reason.name]).toEqual(['pending', 'TimeoutError']);
  await calls[0].finish();
  expect(flush.state).toBe('resolved');
});

it('stops the pools, and only then closes the queues', async () => {
  const registry = new Registry();
  const { calls, handler } = manualHandler();
  const queue = registry.register('queue', new WorkQueue());
  const pool = registry.register('pool', new WorkerPool(queue, handler));
  const tasks = registry.register('tasks', new TaskPool());
  queue.push('a', 1);
  await settle();
  const stop = registry.stopAll();
  await settle();
  expect([pool.isStopped, tasks.workers, queue.isClosed]).toEqual([true, 0, false]);
  await calls[0].finish();
  expect([await stop, queue.isClosed]).toEqual([true, true]);
});

it('gives up on a queue that is still closing a second after the timeout', async () => {
  const clock = new ManualClock();
  const registry = new Registry({ clock });
  registry.register('queue', new WorkQueue()).close = () => new Promise(() => {});
  const stop = observe(registry.stopAll({ timeout: 5000 }));
  await settle();
  clock.advance(5999);
  await settle();
  expect(stop.state).toBe('pending');
  clock.advance(1);
  await settle();
  expect(stop.value).toBe(false);
});

it('rejects with the error of a queue that cannot close', async () => {
  const registry = new Registry();
  registry.register('queue', new WorkQueue()).close = () => Promise.reject(new Error('Stuck'));
  await expect(registry.stopAll({ timeout: 5000 })).rejects.toThrow('Stuck');
});

it('throws at once for a bad timeout', () => {
  for (const method of ['flushAll', 'stopAll']) {
    expect(() => new Registry()[method]({ timeout: -1 })).toThrow('timeout must be');
  }
});
