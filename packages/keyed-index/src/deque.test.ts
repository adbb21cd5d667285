import { heapGrowth, survivors, weakly } from '@keyq/testing/leaks';
import { checkProperty } from '@keyq/testing/property';
import fc from 'fast-check';
import { expect, it, vi } from 'vitest';
import { Deque } from './deque.ts';

it('behaves as an array under random runs of commands', () => {
  const action = fc.constantFrom('push', 'push', 'unshift', 'shift', 'pop', 'drain', 'clear');
  const runs = fc.array(fc.tuple(action, fc.nat(70)), { maxLength: 40, size: 'max' });
  return checkProperty(
    fc.property(runs, (steps) => {
      const deque = new Deque();
      const model = [];
      let next = 0;
      for (const [action, count] of steps) {
        const times = Array.from({ length: count });
        if (action === 'drain') {
          expect(deque.drain(count)).toEqual(model.splice(0, count));
        } else if (action === 'clear') {
          if (count < 10) deque.clear() ?? model.splice(0);
        } else if (action === 'shift' || action === 'pop') {
          expect(times.map(() => deque[action]())).toEqual(times.map(() => model[action]()));
        } else {
          for (const _ of times) deque[action](++next) ?? model[action](next);
        }
        expect([deque.size, deque.peek(), [...deque]]).toEqual([model.length, model[0], model]);
      }
      expect(deque.drain()).toEqual(model);
    }),
  );
});

it('lets go of items removed at either end', async () => {
  const deque = new Deque();
  const references = [1, 2, 3].map(() => weakly((item) => deque.push(item)));
  deque.shift();
  deque.pop();
  expect(await survivors(references)).toBe(1);
});

it.each(['shift', 'pop'])('gives memory back after a burst removed by %s', async (remove) => {
  const deque = new Deque();
  const growth = await heapGrowth(() => {
    for (let i = 0; i < 1e6; i++) deque.push(i);
    while (deque.size > 1) deque[remove]();
  });
  expect(deque.peek()).toBe(remove === 'pop' ? 0 : 999_999);
  expect(growth).toBeLessThan(300_000);
});

it('grows by doubling chunks up to a limit, and reuses them in steady traffic', () => {
  const deque = new Deque();
  const fill = vi.spyOn(Array.prototype, 'fill');
  for (let i = 0; i < 20_000; i++) {
    deque.push(i);
    if (i >= 100) deque.shift();
  }
  const lengths = fill.mock.contexts.map(({ length }) => length);
  fill.mockRestore();
  expect(lengths).toEqual([32, 64, 128, 256, 512, 1024, 2048, 4096, 4096]);
});
