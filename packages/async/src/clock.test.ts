import { afterEach, beforeEach, expect, it, vi } from 'vitest';
import { systemClock } from './clock.ts';

beforeEach(() => vi.useFakeTimers());
afterEach(() => {
  vi.restoreAllMocks();
  vi.useRealTimers();
});

it.each([50, 2 ** 31, 2 ** 33 + 5])('fires after exactly %d ms', (delay) => {
  const callback = vi.fn();
  systemClock.setTimer(callback, delay);
  vi.advanceTimersByTime(delay - 1);
  expect(callback).toHaveBeenCalledTimes(0);
  vi.advanceTimersByTime(1);
  expect(callback).toHaveBeenCalledTimes(1);
});

it('cancels a long timer in a later round', () => {
  const cancel = systemClock.setTimer(() => {}, 2 ** 33);
  vi.advanceTimersByTime(2 ** 32);
  expect(vi.getTimerCount()).toBe(1);
  cancel();
  expect(vi.getTimerCount()).toBe(0);
});

it.each([3_600_000, -3_600_000])('ignores a wall clock moved by %d ms', (shift) => {
  const callback = vi.fn();
  const start = systemClock.now();
  systemClock.setTimer(callback, 100);
  vi.setSystemTime(Date.now() + shift);
  vi.advanceTimersByTime(99);
  expect([callback.mock.calls.length, systemClock.now() - start]).toEqual([0, 99]);
  vi.advanceTimersByTime(1);
  expect(callback).toHaveBeenCalledTimes(1);
});

it('lets the process exit only for a background timer', () => {
  const spy = vi.spyOn(globalThis, 'setTimeout');
  systemClock.setTimer(() => {}, 5)();
  systemClock.setTimer(() => {}, 5, true)();
  expect(spy.mock.results.map(({ value }) => value.hasRef())).toEqual([true, false]);
});

it('sets a background timer where timers are numbers, as in a browser', () => {
  const spy = vi.spyOn(globalThis, 'setTimeout').mockReturnValue(7);
  systemClock.setTimer(() => {}, 5, true)();
  expect(spy).toHaveBeenCalledWith(expect.any(Function), 5);
});

it('goes on from where it was when fake timers come and go', () => {
  vi.advanceTimersByTime(1e6);
  const faked = systemClock.now();
  vi.useRealTimers();
  const real = systemClock.now();
  vi.useFakeTimers();
  vi.advanceTimersByTime(1e6);
  expect(real - faked).toBeGreaterThanOrEqual(0);
  expect(real - faked).toBeLessThan(60_000);
  expect(systemClock.now() - real).toBeGreaterThanOrEqual(1e6);
});

it('follows fake timers that leave performance and Date alone', () => {
  vi.useRealTimers();
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] });
  const [start, callback] = [systemClock.now(), vi.fn()];
  systemClock.setTimer(callback, 60_000);
  vi.advanceTimersByTime(60_000);
  expect([systemClock.now() - start, callback.mock.calls.length]).toEqual([60_000, 1]);
});

it('does not go back when the fake clock is reset', () => {
  vi.advanceTimersByTime(500);
  const before = systemClock.now();
  vi.clearAllTimers();
  expect(systemClock.now()).toBe(before);
});

it('moves pending timers to fake ones, in order, with the time that they had left', () => {
  vi.useRealTimers();
  const real = vi.spyOn(globalThis, 'setTimeout');
  const fired = [];
  const cancels = [1, 2, 3].map((n) => systemClock.setTimer(() => fired.push(n), 1e6));
  const handles = real.mock.results.map(({ value }) => value);
  vi.restoreAllMocks();
  vi.useFakeTimers();
  systemClock.now();
  cancels[1]();
  cancels[1]();
  vi.advanceTimersByTime(5e5);
  expect([fired.length, ...handles.map((handle) => handle._destroyed)]).toEqual([
    0,
    true,
    true,
    true,
  ]);
  vi.advanceTimersByTime(5e5);
  expect(fired).toEqual([1, 3]);
});

it('fires a timer whose fake timers were removed, though nobody asks the time', async () => {
  const callback = vi.fn();
  systemClock.setTimer(callback, 1e6);
  vi.advanceTimersByTime(1e6 - 5);
  vi.useRealTimers();
  await vi.waitFor(() => expect(callback).toHaveBeenCalledTimes(1), 30_000);
});

it.each([
  [60_000, false],
  [500, true],
])('with %i ms left when fake timers go, a timer holds the process: %s', (delay, holds) => {
  const cancel = systemClock.setTimer(() => {}, delay);
  vi.useRealTimers();
  const real = vi.spyOn(globalThis, 'setTimeout');
  systemClock.now();
  const hasRef = real.mock.results.at(-1).value.hasRef();
  cancel();
  expect(hasRef).toBe(holds);
});

it('holds the process for a long timer that was set on real time', () => {
  vi.useRealTimers();
  const real = vi.spyOn(globalThis, 'setTimeout');
  systemClock.setTimer(() => {}, 60_000)();
  expect(real.mock.results.at(-1).value.hasRef()).toBe(true);
});

it('does not jump when fake timers start at a date', () => {
  const before = systemClock.now();
  vi.useRealTimers();
  vi.useFakeTimers().advanceTimersByTime(2e10);
  expect(systemClock.now() - before).toBeLessThan(1e6);
});

it.each(['setTimeout', 'clearTimeout'])('follows fake timers under a wrapper of %s', (name) => {
  const fake = globalThis[name];
  globalThis[name] = (...args) => fake(...args);
  const start = systemClock.now();
  vi.advanceTimersByTime(1e6);
  const passed = systemClock.now() - start;
  globalThis[name] = fake;
  expect(passed).toBe(1e6);
});
