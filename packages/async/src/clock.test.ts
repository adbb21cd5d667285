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
  systemClock.setTimer(() => {}, 5);
  systemClock.setTimer(() => {}, 5, true);
  expect(spy.mock.results.map(({ value }) => value.hasRef())).toEqual([true, false]);
});

it('sets a background timer where timers are numbers, as in a browser', () => {
  const spy = vi.spyOn(globalThis, 'setTimeout').mockReturnValue(7);
  systemClock.setTimer(() => {}, 5, true);
  expect(spy).toHaveBeenCalledWith(expect.any(Function), 5);
});
