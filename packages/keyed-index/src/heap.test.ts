import { expect, it, vi } from 'vitest';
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

it('moves to a smaller array each time that a large one is three quarters empty', () => {
  const heap = new Heap();
  for (let i = 0; i < 4800; i++) heap.add(i, 0);
  const slice = vi.spyOn(Array.prototype, 'slice');
  const values = heap.drain();
  const copied = slice.mock.contexts.map(({ length }) => length);
  slice.mockRestore();
  expect([copied, values.length]).toEqual([[1199, 298], 4800]);
});

it('puts equal ranks in the order given', () => {
  const heap = new Heap();
  heap.add('third', 1, 7);
  heap.add('second', 1, 3);
  heap.add('first', 0, 9);
  expect(heap.drain()).toEqual(['first', 'second', 'third']);
});
