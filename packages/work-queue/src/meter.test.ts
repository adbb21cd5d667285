import { expect, it, vi } from 'vitest';
import { Meter } from './meter.ts';

it('counts each result of a push under one heading', () => {
  const meter = new Meter();
  for (const result of ['added', 'replaced', 'merged', 'duplicate', 'full', 'closed']) {
    meter.record(result);
  }
  expect(meter.stats).toMatchObject({ pushed: 6, added: 1, conflated: 3, rejected: 2 });
});

it('ends one watch of a listener, and leaves another', () => {
  const [meter, listener] = [new Meter(), vi.fn()];
  const ends = [meter.watchWaits(listener), meter.watchWaits(listener)];
  ends[0]();
  meter.reportWait(5);
  expect([meter.isWatched, listener.mock.calls]).toEqual([true, [[5]]]);
  ends[1]();
  expect(meter.isWatched).toBe(false);
});
