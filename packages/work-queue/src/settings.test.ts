import { expect, it } from 'vitest';
import { resolveSettings } from './settings.ts';
import { WorkQueue } from './work-queue.ts';

it.each([
  [null, 'options must be an object, got null'],
  [{ merge: 1 }, 'merge must be a function, got 1'],
  [{ keep: 'last' }, 'keep must be "newest" or "first", got "last"'],
  [{ keep: 'first', merge() {} }, 'keep must be "newest" when merge is given, got "first"'],
  [{ whileActive: 'x' }, 'whileActive must be "rerun" or "ignore", got "x"'],
  [{ retry: 3 }, 'retry must be an object, got 3'],
  [{ retry: { attempts: 0 } }, 'retry.attempts must be a positive integer, got 0'],
  [
    { retry: { maxAttempts: 3 } },
    'each key of retry must be attempts, minDelay, maxDelay or jitter',
  ],
  [{ retry: { jitter: 2 } }, 'retry.jitter must be from 0 to 1, got 2'],
  [{ retry: { minDelay: 5, maxDelay: 4 } }, 'retry.maxDelay must be at least retry.minDelay (5)'],
  [{ debounce: {} }, 'debounce.wait must be a finite non-negative number, got undefined'],
  [{ debounce: { wait: 5, maxWait: 4 } }, 'debounce.maxWait must be at least debounce.wait (5)'],
  [{ rateLimit: { interval: 1 } }, 'rateLimit.limit must be a positive integer, got undefined'],
  [{ maxPriorityWait: -1 }, 'maxPriorityWait must be a finite non-negative number, got -1'],
  [{ clock: {} }, 'clock must be a Clock'],
])('refuses %j', (options, message) => {
  expect(() => new WorkQueue(options)).toThrow(`Cannot create WorkQueue: ${message}`);
});

it("lets a retry bound's default give way to the other bound", () => {
  expect(resolveSettings('test', { retry: { maxDelay: 10 } }).retry.minDelay).toBe(10);
  expect(resolveSettings('test', { retry: { minDelay: 1e6 } }).retry.maxDelay).toBe(1e6);
});
