import { OneTimeEvent } from '@keyq/async';
import { ManualClock } from '@keyq/testing/manual-clock';
import { settle } from '@keyq/testing/promises';
import { WorkQueue } from '@keyq/workers';
import { expect, it, onTestFinished, vi } from 'vitest';
import { ChangeReport } from './change-report.ts';
import { Reconciler } from './reconciler.ts';
import { DEBOUNCE, openQueue } from './store.ts';

const COPIED = { before: undefined, after: 'v1' };

function start(reconcile) {
  const clock = new ManualClock();
  const queue = new WorkQueue({ debounce: DEBOUNCE, retry: { jitter: 0 }, clock });
  const [runs, warnings] = [[], []];
  const mirror = {
    children: async () => [],
    reconcile: async () => reconcile(runs.push(clock.now())),
  };
  const warn = (message) => warnings.push(message);
  const watcher = { follow() {} };
  const reconciler = new Reconciler({ queue, mirror, watcher, onOutcome() {}, warn });
  onTestFinished(() => reconciler.stop());
  const pass = async (time) => {
    for (let passed = 0; passed < time; passed += 50) {
      await clock.advance(50);
      await settle();
      await settle();
    }
  };
  return { reconciler, runs, warnings, pass };
}

it('makes one run of a burst of saves, and one more for those during it', async () => {
  const finish = new OneTimeEvent();
  const { reconciler, runs, pass } = start(() => finish.wait().then(() => COPIED));
  for (const _ of ['before the run', 'during the run']) {
    for (let i = 0; i < 5; i++) reconciler.enqueue('a');
    await pass(500);
    expect(runs).toHaveLength(1);
  }
  finish.fire();
  await pass(500);
  expect(runs).toHaveLength(2);
  expect(await reconciler.status()).toBe(
    '0 waiting, 0 running, 2 copied, 0 removed, 8 conflated, 0 failing',
  );
});

it('runs again if the file changed while it was read, and sooner at an event', async () => {
  const { reconciler, runs, pass } = start((run) => ({ ...COPIED, isStale: run < 3 }));
  reconciler.enqueue('a');
  await pass(2500);
  reconciler.enqueue('a');
  await pass(5000);
  expect(runs).toEqual([100, 2100, 2600]);
});

it('no longer counts a path as failed once it has succeeded', async () => {
  const queue = await openQueue({ kind: 'memory' }, 'test', 1);
  for (const ending of ['fail', 'ack']) {
    queue.push('a', null, { delay: 0 });
    (await queue.take())[ending]();
    expect(queue.counts().failed).toBe(ending === 'fail' ? 1 : 0);
  }
});

it('backs off after failures, and tells of them once', async () => {
  const { reconciler, runs, warnings, pass } = start((run) => {
    if (run < 4) throw new Error('disk full');
    return COPIED;
  });
  reconciler.enqueue('a');
  await pass(500);
  expect(await reconciler.status()).toContain('1 failing');
  await pass(1000);
  expect(runs).toEqual([100, 200, 400, 800]);
  expect(warnings).toEqual(['Cannot reconcile a: disk full']);
  expect(await reconciler.status()).toContain('0 failing');
});

it('reports the net change of each file type since its last report', async () => {
  const print = vi.fn();
  const report = new ChangeReport(print, 1e9);
  const record = (key, before, after) => report.record(key, { before, after });
  record('a.ts', undefined, 'v1');
  record('a.ts', 'v1', 'v2');
  record('same.md', 'v1', 'v1');
  await settle();
  record('a.ts', 'v2', 'v3');
  record('old.TS', 'v1', undefined);
  record('brief.tmp', undefined, 'v1');
  record('brief.tmp', 'v1', undefined);
  for (const name of ['d', 'c', 'b', 'a']) record(name, undefined, 'v1');
  await report.close();
  expect(print.mock.calls.flat()).toEqual([
    '.ts: 1 added (a.ts)',
    '.ts: 1 changed (a.ts), 1 removed (old.TS)',
    'no extension: 4 added (a, b, c, …)',
  ]);
});
