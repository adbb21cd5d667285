import { manualHandler } from '@keyq/testing/manual-handler';
import { observe } from '@keyq/testing/promises';
import { expect, it } from 'vitest';
import { ClosedError, inline } from '../index.ts';

it('runs the handler during each push, whatever the key and delay', async () => {
  const jobs = [];
  const queue = inline((job) => jobs.push(job));
  expect(queue.push('a', 1, { delay: 1000 })).toBe('added');
  const results = queue.pushAll([{ key: 'a', value: 2 }, { value: 3 }]);
  expect(jobs).toMatchObject([
    { key: 'a', value: 1, attempt: 1, signal: { aborted: false } },
    { key: 'a', value: 2 },
    { key: undefined, value: 3 },
  ]);
  expect(await results).toEqual(['added', 'added']);
});

it("answers when the handler ends, with the handler's error if it has one", async () => {
  const { calls, handler } = manualHandler();
  const queue = inline(handler);
  const pushes = [queue.push('a', 1), queue.put('b', 2)].map(observe);
  const flush = observe(queue.flush());
  await calls[0].finish();
  expect([pushes[0].value, flush.state]).toEqual(['added', 'pending']);
  await calls[1].fail('boom');
  expect([pushes[1].reason, flush.state]).toEqual(['boom', 'resolved']);
  expect(() => inline(() => JSON.parse('')).push('a', 1)).toThrow(SyntaxError);
});

it('refuses what a real queue refuses', async () => {
  const queue = inline(() => {});
  expect(() => queue.push('a', 1, { delay: NaN })).toThrow(RangeError);
  await queue.stop();
  expect(queue.push('a', 1)).toBe('closed');
  await expect(queue.put('a', 1)).rejects.toThrow(ClosedError);
});
