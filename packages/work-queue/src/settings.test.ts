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
  [{ retry: { jitter: -1 } }, 'retry.jitter must be from 0 to 1, got -1'],
  [{ retry: { minDelay: -1 } }, 'retry.minDelay must be a finite non-negative number'],
  [{ retry: { maxDelay: Infinity } }, 'retry.maxDelay must be a finite non-negative number'],
  [{ retry: { backoff: 5 } }, 'retry.backoff must be a function, got 5'],
  [{ retry: { onPush: 'skip' } }, 'retry.onPush must be "run" or "wait", got "skip"'],
  [{ keepFailed: 5 }, 'keepFailed must be an object, got 5'],
  [{ keepFailed: { count: 5 } }, 'each key of keepFailed must be max, age or untilSuccess'],
  [{ keepFailed: { max: -1 } }, 'keepFailed.max must be a non-negative integer, got -1'],
  [{ keepFailed: { age: NaN } }, 'keepFailed.age must be a finite non-negative number, got NaN'],
  [{ keepFailed: { untilSuccess: 1 } }, 'keepFailed.untilSuccess must be a boolean, got 1'],
  [{ debounce: 5 }, 'debounce must be an object, got 5'],
  [{ rateLimit: 5 }, 'rateLimit must be an object, got 5'],
  [{ rateLimit: { limit: 1 } }, 'rateLimit.interval must be a finite non-negative number'],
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

it('allows full jitter', () => {
  expect(resolveSettings('test', { retry: { jitter: 1 } }).retry.jitter).toBe(1);
});

it.each([
  ['push', ['a', 1, 5], 'push: options must be an object'],
  ['push', ['a', 1, { delay: NaN }], 'push: delay must be a finite number'],
  ['push', ['a', 1, { priority: Infinity }], 'push: priority must be a finite number'],
  ['pushAll', [{}], 'push: items must be an iterable'],
  ['pushAll', [[1]], 'push: each item must be an object'],
  ['takeBatch', [0], 'take: max must be a positive integer'],
  ['failed', [0], 'list failed entries: max must be a positive integer'],
  ['watchWaits', [0], 'watch waits: listener must be a function'],
])('refuses %s of %j', (method, given, message) => {
  expect(() => new WorkQueue()[method](...given)).toThrow(`Cannot ${message}, got`);
});
