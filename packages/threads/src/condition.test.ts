import { CountingController, heapGrowth, survivors } from '@keyq/testing/leaks';
import { ManualClock } from '@keyq/testing/manual-clock';
import { observe, settle } from '@keyq/testing/promises';
import { expect, it, onTestFinished, vi } from 'vitest';
import { SharedConflatingQueue, TimeoutError } from './index.ts';

const create = (clock?) => new SharedConflatingQueue({ keys: 2, fields: 1, clock });
const timers = () => process.getActiveResourcesInfo().filter((kind) => kind === 'Timeout').length;

it('times out by the clock of the object that waits', async () => {
  const clock = new ManualClock();
  const queue = SharedConflatingQueue.attach(create().handle, { clock });
  const wait = observe(queue.ready({ timeout: 1e9 }));
  await clock.advance(1e9 - 1);
  expect(wait.state).toBe('pending');
  await clock.advance(1);
  expect(wait.reason).toBeInstanceOf(TimeoutError);
});

it('times out a blocking wait, no sooner than asked', () => {
  const start = performance.now();
  expect(() => create().readySync({ timeout: 20 })).toThrow(TimeoutError);
  expect(performance.now() - start).toBeGreaterThanOrEqual(20);
  expect(() => create().readySync({ timeout: 0 })).toThrow(TimeoutError);
});

it('refuses bad options at once, and an aborted signal even when it need not wait', async () => {
  const queue = create();
  queue.push(0, [0]);
  expect(() => queue.ready({ timeout: -1 })).toThrow(RangeError);
  expect(() => queue.ready(5)).toThrow(TypeError);
  expect(() => queue.readySync({ timeout: Number.NaN })).toThrow(RangeError);
  expect(() => queue.readySync(5)).toThrow(TypeError);
  await expect(queue.ready({ signal: AbortSignal.abort('no') })).rejects.toBe('no');
});

it('serves a wait that began just after another was cancelled', async () => {
  const queue = create();
  const controller = new AbortController();
  const first = observe(queue.ready({ signal: controller.signal }));
  controller.abort('no');
  const second = queue.ready();
  await settle();
  queue.push(0, [0]);
  expect([first.reason, await second]).toEqual(['no', true]);
});

it('leaves no timer, listener or sleeper after a cancelled wait', async () => {
  const controller = new CountingController();
  const before = timers();
  const reference = (() => {
    const queue = create();
    observe(queue.ready({ signal: controller.signal }));
    expect(timers()).toBe(before + 1);
    controller.abort('no');
    expect([timers(), controller.listeners]).toEqual([before, 0]);
    return new WeakRef(queue.handle.buffer);
  })();
  await vi.waitFor(async () => expect(await survivors([reference])).toBe(0), 20_000);
});

it('keeps the heap flat over 100,000 waits that time out on one signal', async () => {
  const clock = new ManualClock();
  const queue = create(clock);
  const controller = new CountingController();
  const growth = await heapGrowth(async () => {
    for (let i = 0; i < 100_000; i++) {
      const wait = queue.ready({ signal: controller.signal, timeout: 1 }).catch(() => {});
      clock.advanceSync(1);
      await wait;
    }
  });
  expect(growth).toBeLessThan(1_000_000);
  expect([controller.listeners, queue.size]).toEqual([0, 0]);
});

it('polls where there is no Atomics.waitAsync', async () => {
  const { waitAsync } = Atomics;
  onTestFinished(() => {
    Atomics.waitAsync = waitAsync;
  });
  Atomics.waitAsync = undefined;
  const queue = create();
  const wait = queue.ready();
  setTimeout(() => queue.push(0, [0]), 15);
  expect(await wait).toBe(true);
});

it('wakes though the waker was terminated before it could notify', async () => {
  const queue = create();
  const wait = queue.ready();
  const notify = vi.spyOn(Atomics, 'notify').mockReturnValueOnce(0);
  onTestFinished(() => notify.mockRestore());
  queue.push(0, [0]);
  expect(notify).toHaveBeenCalledTimes(1);
  expect(await wait).toBe(true);
});

it('blocks in real time under fake timers, and sets none of its own', async () => {
  vi.useFakeTimers();
  onTestFinished(() => vi.useRealTimers());
  const queue = create();
  expect(() => queue.readySync({ timeout: 5 })).toThrow(TimeoutError);
  const wait = queue.ready();
  expect(vi.getTimerCount()).toBe(0);
  queue.push(0, [0]);
  expect(await wait).toBe(true);
});
