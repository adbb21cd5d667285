import { ManualClock } from '@keyq/testing/manual-clock';
import { expect, it, vi } from 'vitest';
import { UniQueue } from './index.ts';

const create = (release, clock?) => new UniQueue({ key: (job) => job.id, release, clock });

function taken(queue, item = { id: 1 }) {
  queue.push(item);
  return queue.shift();
}

it.each(['manual', 'on-take'])('holds the key during the work only, with %s', async (release) => {
  const queue = create(release);
  const during = await queue.process(taken(queue), async (job) => {
    await null;
    return queue.push({ ...job });
  });
  expect([during, queue.push({ id: 1 })]).toEqual(['duplicate', 'added']);
});

it.each([
  ['throws', () => JSON.parse('{'), SyntaxError],
  ['rejects', () => Promise.reject(new RangeError()), RangeError],
  ['is no function', undefined, TypeError],
])('releases the key when the work %s', async (_, work, Type) => {
  const queue = create('manual');
  await expect(queue.process(taken(queue), work)).rejects.toThrow(Type);
  expect(queue.has(1)).toBe(false);
});

it('releases the key that the item had, though the work changes it', async () => {
  const queue = create('manual');
  await queue.process(taken(queue, { id: new Date(5) }), (job) => job.id.setTime(6));
  expect(queue.has(new Date(5))).toBe(false);
});

it('leaves a block, and the hold of an item that waits', async () => {
  const queue = create('manual');
  await queue.process(taken(queue), () => queue.block(1));
  await queue.process(taken(queue, { id: 2 }), () => queue.release(2) && queue.push({ id: 2 }));
  expect([queue.has(1), queue.has(2), queue.size]).toEqual([true, true, 1]);
});

it('holds a key for the longer of the work and `after`', async () => {
  const clock = new ManualClock();
  const queue = create({ after: 10 }, clock);
  await queue.process(taken(queue), () => {});
  expect(queue.has(1)).toBe(true);
  const late = await queue.process(taken(queue, { id: 2 }), async () => {
    await clock.advance(50);
    return queue.has(2);
  });
  expect([late, queue.has(1), queue.has(2)]).toEqual([true, false, false]);
});

it('warns once when release is given an item, and not for a key that is free', () => {
  const warn = vi.spyOn(process, 'emitWarning').mockImplementation(() => {});
  const queue = create('manual');
  const item = taken(queue);
  expect([queue.release(2), queue.release(null), queue.release({})]).toEqual([false, false, false]);
  expect(warn).not.toHaveBeenCalled();
  expect([queue.release(item), queue.release(item)]).toEqual([false, false]);
  expect(warn.mock.calls).toEqual([
    [
      expect.stringContaining('process(item, work)'),
      expect.objectContaining({ code: 'KEYQ_RELEASE_ITEM' }),
    ],
  ]);
  warn.mockRestore();
});
