import { getEventListeners } from 'node:events';
import { survivors, weakly } from '@keyq/testing/leaks';
import { ManualClock } from '@keyq/testing/manual-clock';
import { observe, settle } from '@keyq/testing/promises';
import { expect, it, vi } from 'vitest';
import { PutList, WaitList } from './internal.ts';

it('shares one listener among the waits on a signal, until the last has ended', async () => {
  const list = new WaitList();
  const controller = new AbortController();
  const { signal } = controller;
  const waits = [1, 2, 3].map((value) => observe(list.wait(() => value, { signal }, false)));
  list.serveFirst();
  expect(getEventListeners(signal, 'abort')).toHaveLength(1);
  controller.abort('why');
  await settle();
  expect(waits.map(({ value, reason }) => value ?? reason)).toEqual([1, 'why', 'why']);
  expect(getEventListeners(signal, 'abort')).toEqual([]);
});

it('has the effect of a wait once, however often it is served', () => {
  const [read, serves] = [vi.fn(), []];
  new WaitList().wait(read, undefined, false, (serve) => {
    serves.push(serve, serve);
    return () => {};
  });
  for (const serve of serves) serve();
  expect(read).toHaveBeenCalledOnce();
});

it('takes a timeout of Infinity for none', () => {
  const clock = new ManualClock();
  const list = new WaitList(clock);
  list.wait(() => {}, { timeout: Infinity }, false);
  expect([list.isEmpty, clock.timers]).toEqual([false, 0]);
});

it.each([
  [5, 'options must be an object, got 5'],
  [{ signal: {} }, 'signal must be an AbortSignal, got object'],
  [{ timeout: -1 }, 'timeout must be a finite non-negative number, got -1'],
])('refuses the options %j', (options, message) => {
  expect(() => new WaitList().wait(() => {}, options, true)).toThrow(`Cannot wait: ${message}`);
});

it('serves puts by key, but not those that have none, and then lets go of the key', async () => {
  const list = new PutList();
  const served = [];
  const put = (key, name) => list.wait(() => served.push(name), {}, false, list.under(key));
  put(undefined, 'keyless');
  const key = weakly((object) => {
    put(object, 'keyed');
    list.serveKey(undefined);
    list.serveKey(object);
  });
  expect([served, await survivors([key])]).toEqual([['keyed'], 0]);
  expect(list.isEmpty).toBe(false);
});

it('does nothing to serve an empty list, or a wait that has ended', async () => {
  const [list, read] = [new WaitList(), vi.fn()];
  const serves = [];
  const wait = list.wait(read, undefined, false, (serve) => serves.push(serve) && (() => {}));
  list.serveFirst();
  list.serveFirst();
  const later = observe(list.wait(read, undefined, false));
  serves[0]();
  await wait;
  expect([read.mock.calls.length, later.state, list.isEmpty]).toEqual([1, 'pending', false]);
});
