import { MAX_ENTRIES } from '@keyq/keyed-index';
import { expect, it } from 'vitest';
import { ConflatingQueue } from './conflating-queue.ts';

it('holds 2^24 keys, and cleanly refuses one more', () => {
  const queue = new ConflatingQueue({ key: (item) => item });
  for (let i = 0; i < MAX_ENTRIES; i++) queue.push(i);
  expect([queue.size, queue.push(-1), queue.push(5)]).toEqual([2 ** 24, 'full', 'replaced']);
  expect(() => queue.requeue([-1])).toThrow('Cannot requeue: the limit is 16777216 items');
  expect([queue.shift(), queue.push(-1), queue.get(-1)]).toEqual([0, 'added', -1]);
});
