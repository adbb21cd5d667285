import { MAX_ENTRIES } from '@keyq/keyed-index';
import { expect, it } from 'vitest';
import { ScheduledQueue } from './index.ts';

it('holds 2^24 keys, and cleanly refuses one more', () => {
  const queue = new ScheduledQueue();
  for (let i = 0; i < MAX_ENTRIES; i++) queue.push(i, i);
  expect([queue.size, queue.push(-1, 0), queue.push(5, 0)]).toEqual([2 ** 24, 'full', 'replaced']);
});
