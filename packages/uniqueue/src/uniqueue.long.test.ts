import { MAX_ENTRIES } from '@keyq/keyed-index';
import { expect, it } from 'vitest';
import { UniQueue } from './index.ts';

it.each(['on-take', 'manual'])('holds 2^24 keys with release %s, and refuses more', (release) => {
  const queue = new UniQueue({ release });
  for (let i = 0; i < MAX_ENTRIES; i++) queue.push(i);
  expect([queue.size, queue.push(-1), queue.push(5)]).toEqual([2 ** 24, 'full', 'duplicate']);
  expect(() => queue.block(-1)).toThrow('Cannot block: the limit is 16777216 keys');
  expect([queue.shift(), queue.push(-1)]).toEqual([0, release === 'manual' ? 'full' : 'added']);
  queue.release(0);
  queue.push(-1);
  expect(queue.has(-1)).toBe(true);
});
