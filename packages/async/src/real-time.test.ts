import { mock } from 'node:test';
import { afterEach, describe, expect, it, vi } from 'vitest';
import { systemClock } from './clock.ts';
import { realNow, realTimers, setRealTimer } from './real-time.ts';

afterEach(() => {
  vi.restoreAllMocks();
  vi.useRealTimers();
  mock.timers.reset();
});

describe.each([
  ['vitest', () => vi.useFakeTimers(), (time) => vi.advanceTimersByTime(time)],
  ['node:test', () => mock.timers.enable(), (time) => mock.timers.tick(time)],
  [
    'node:test, without Date',
    () => mock.timers.enable({ apis: ['setTimeout'] }),
    (time) => mock.timers.tick(time),
  ],
])('under the fake timers of %s', (_, install, advance) => {
  it('real time goes on by itself', async () => {
    const [real, start] = [[...realTimers()], realNow()];
    install();
    const cancelled = vi.fn();
    setRealTimer(cancelled, 1)();
    const fired = new Promise((resolve) => setRealTimer(resolve, 2));
    advance(1e9);
    await fired;
    expect([realTimers(), cancelled.mock.calls]).toEqual([real, []]);
    expect(realNow() - start).toBeLessThan(1e6);
  });

  it('the system clock follows the fake time', () => {
    install();
    const [start, callback] = [systemClock.now(), vi.fn()];
    systemClock.setTimer(callback, 1e6);
    advance(1e6 - 1);
    expect([systemClock.now() - start, callback.mock.calls.length]).toEqual([1e6 - 1, 0]);
    advance(1);
    expect(callback).toHaveBeenCalledOnce();
  });
});

it('keeps the process alive unless it is in the background, and takes any delay', () => {
  const spy = vi.spyOn(globalThis, 'setTimeout');
  setRealTimer(() => {}, 2 ** 40)();
  setRealTimer(() => {}, 5, true)();
  expect(spy.mock.calls.map(([, delay]) => delay)).toEqual([2 ** 31 - 1, 5]);
  expect(spy.mock.results.map(({ value }) => value.hasRef())).toEqual([true, false]);
  spy.mockReturnValue(7);
  expect(() => setRealTimer(() => {}, 5, true)).not.toThrow();
});
