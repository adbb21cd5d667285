import { AsyncLocalStorage } from 'node:async_hooks';
import { settle } from '@keyq/testing/promises';
import { expect, it, onTestFinished, vi } from 'vitest';
import { TimeoutError } from './errors.ts';
import { describeKey, reporter, withMessage } from './reporting.ts';

it('calls onError in the async context of its owner', () => {
  const request = new AsyncLocalStorage();
  const seen = [];
  const onError = (...args) => seen.push([request.getStore(), ...args]);
  const report = request.run('owner', () => reporter('a pool', onError));
  request.run('other', () => report(1, 2));
  expect(seen).toEqual([['owner', 1, 2]]);
});

it.each([
  ['throws', (error) => JSON.parse(error)],
  ['rejects', async (error) => JSON.parse(error)],
])('logs an onError that %s, and names its owner', async (_, onError) => {
  const logged = vi.spyOn(console, 'error').mockImplementation(() => {});
  onTestFinished(() => logged.mockRestore());
  reporter('a pool', onError)('{');
  await settle();
  expect(logged.mock.calls).toEqual([
    ['keyq: a callback of a pool threw', expect.any(SyntaxError)],
  ]);
});

it.each([
  ['a\nb', '"a\\nb"'],
  ['x'.repeat(300), `"${'x'.repeat(200)}"`],
  [1n, '1'],
  [{ a: 1 }, '{"a":1}'],
  [['x'.repeat(300)], `["${'x'.repeat(198)}`],
  [{ a: 1n }, '(an object)'],
])('shows a key on one short line (case %#)', (key, text) => {
  expect(describeKey(key)).toBe(text);
});

it('rewords an error, in its stack too, and keeps its class and code', () => {
  const error = withMessage(new TimeoutError(5), 'Too slow', 'why');
  expect(Object.getPrototypeOf(error)).toBe(TimeoutError.prototype);
  expect(error).toMatchObject({ message: 'Too slow', cause: 'why', code: 'ERR_KEYQ_TIMEOUT' });
  expect(error.stack).toContain('Too slow');
});
