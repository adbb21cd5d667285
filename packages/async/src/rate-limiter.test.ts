import { ManualClock } from '@keyq/testing/manual-clock';
import { observe, settle } from '@keyq/testing/promises';
import { checkProperty } from '@keyq/testing/property';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { RateLimiter, TimeoutError } from './index.ts';

function create(limit, interval) {
  const clock = new ManualClock();
  return { clock, limiter: new RateLimiter({ limit, interval, clock }) };
}

it('slides its window, and says how long to wait without setting a timer', () => {
  const { clock, limiter } = create(2, 100);
  expect([limiter.timeUntilNext(), limiter.tryAcquire()]).toEqual([0, true]);
  clock.advanceSync(90);
  expect([limiter.tryAcquire(), limiter.tryAcquire()]).toEqual([true, false]);
  expect([limiter.timeUntilNext(), clock.timers]).toEqual([10, 0]);
  clock.advanceSync(10);
  expect([limiter.tryAcquire(), limiter.tryAcquire()]).toEqual([true, false]);
  expect(limiter.timeUntilNext()).toBe(90);
});

it('serves waits in order, on one timer', async () => {
  const { clock, limiter } = create(2, 100);
  const log = [];
  for (const name of 'abcde') limiter.acquire().then(() => log.push(name + clock.now()));
  expect(clock.foregroundTimers).toBe(1);
  await clock.advance(1000);
  expect([log, clock.timers]).toEqual([['a0', 'b0', 'c100', 'd100', 'e200'], 0]);
});

it('lets no newcomer overtake a wait whose timer is late', async () => {
  let now = 0;
  const clock = { now: () => now, setTimer: () => () => {} };
  const limiter = new RateLimiter({ limit: 1, interval: 100, clock });
  limiter.tryAcquire();
  const wait = observe(limiter.acquire());
  now = 150;
  expect([limiter.tryAcquire(), limiter.timeUntilNext()]).toEqual([false, 100]);
  await settle();
  expect(wait.state).toBe('resolved');
});

it('takes no permit and keeps no timer for a wait that ends early', async () => {
  const { clock, limiter } = create(1, 100);
  await expect(limiter.acquire({ signal: AbortSignal.abort('why') })).rejects.toBe('why');
  expect(limiter.tryAcquire()).toBe(true);
  const wait = observe(limiter.acquire({ timeout: 5 }));
  await clock.advance(5);
  expect([wait.reason, clock.timers]).toEqual([new TimeoutError(5), 0]);
  await clock.advance(95);
  expect(limiter.tryAcquire()).toBe(true);
});

it('grants a free permit during the call', () => {
  const { clock, limiter } = create(1, 100);
  limiter.acquire();
  expect(clock.timers).toBe(0);
  clock.advanceSync(30);
  expect(limiter.timeUntilNext()).toBe(70);
});

it('still serves the other waits when one ends early', async () => {
  const { clock, limiter } = create(1, 100);
  limiter.tryAcquire();
  const waits = [limiter.acquire({ timeout: 5 }), limiter.acquire()].map(observe);
  await clock.advance(100);
  expect(waits.map(({ state }) => state)).toEqual(['rejected', 'resolved']);
});

it('grants each permit at the first moment that keeps the limit', () => {
  const gaps = fc.array(fc.nat(8), { maxLength: 30, size: 'max' });
  return checkProperty(
    fc.asyncProperty(fc.integer({ min: 1, max: 4 }), fc.nat(20), gaps, async (limit, span, run) => {
      const { clock, limiter } = create(limit, span);
      const [granted, expected] = [[], []];
      for (const gap of run) {
        await clock.advance(gap);
        expected.push(Math.max(clock.now(), (expected.at(-limit) ?? -Infinity) + span));
        limiter.acquire().then(() => granted.push(clock.now()));
      }
      await clock.advance(1000);
      expect([granted, clock.timers]).toEqual([expected, 0]);
    }),
  );
});

it.each([
  [undefined, 'options must be an object, got undefined'],
  [{ limit: 0, interval: 1 }, 'limit must be a positive integer, got 0'],
  [{ limit: 1 }, 'interval must be a finite non-negative number, got undefined'],
  [{ limit: 1, interval: 1, clock: {} }, 'clock must be a Clock, got object'],
])('refuses the options %j', (options, message) => {
  expect(() => new RateLimiter(options)).toThrow(`Cannot create RateLimiter: ${message}`);
});
