import { expect, it } from 'vitest';
import { Heap } from './heap.ts';

it('re-ranks and deletes through a handle, and ignores one that has left', () => {
  const heap = new Heap();
  const [a, b, c] = ['a', 'b', 'c', 'd'].map((value) => heap.add(value, 1));
  heap.rerank(c, 0);
  expect([heap.delete(b), heap.delete(b), heap.shift()]).toEqual([true, false, 'c']);
  heap.rerank(c, 5);
  heap.rerank(a, 1);
  expect([heap.delete(c), heap.drain(1), heap.drain()]).toEqual([false, ['a'], ['d']]);
});
