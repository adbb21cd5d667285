import { Deque } from '@keyq/keyed-index';
import { CountingController, heapGrowth } from '@keyq/testing/leaks';
import { ManualClock } from '@keyq/testing/manual-clock';
import { observe, settle } from '@keyq/testing/promises';
import { expect, it, vi } from 'vitest';
import { BaseQueue } from './base-queue.ts';
import { TimeoutError } from './errors.ts';
import { select } from './select.ts';

class Fifo extends BaseQueue {
  constructor(...items) {
    const store = new Deque();
    super('create Fifo', store);
    this.push = (item) => store.push(item) ?? this.record('added');
    for (const item of items) this.push(item);
  }
}

it('takes turns among queues that have items, however they are listed', async () => {
  const [a, b, c] = [new Fifo('a', 'a', 'a'), new Fifo('b', 'b'), new Fifo('c')];
  let order = '';
  for (let i = 0; i < 6; i++) order += (await select([a, b, c])).shift();
  expect(order).toBe('abcaba');
});

it('resolves with undefined only when all are closed and empty', async () => {
  const [a, b] = [new Fifo(), new Fifo()];
  const selected = observe(select([a, b]));
  a.close();
  await settle();
  expect(selected.state).toBe('pending');
  b.close();
  await settle();
  expect(selected).toEqual({ state: 'resolved', value: undefined });
  expect(await select([])).toBeUndefined();
});

it('offers the rest of a closed queue', async () => {
  const queue = new Fifo(1);
  queue.close();
  expect(await select([queue])).toBe(queue);
});

it('keeps waiting when another consumer gets the item first', async () => {
  const queue = new Fifo(0);
  queue.ready = ((ready) => (options) => {
    queue.ready = ready;
    return ready.call(queue, options).finally(() => queue.shift());
  })(queue.ready);
  queue.shift();
  const selected = observe(select([queue]));
  queue.push(1);
  await settle();
  expect(selected.state).toBe('pending');
  queue.push(2);
  await settle();
  expect(selected).toEqual({ state: 'resolved', value: queue });
});

it('rejects on timeout and on abort', async () => {
  const clock = new ManualClock();
  const timed = observe(select([new Fifo()], { timeout: 5, clock }));
  await clock.advance(5);
  expect(timed).toEqual({ state: 'rejected', reason: new TimeoutError(5) });
  await expect(select([new Fifo(1)], { signal: AbortSignal.abort('why') })).rejects.toBe('why');
});

it('stays flat over 100,000 calls with one idle queue', async () => {
  const [idle, busy] = [new Fifo(), new Fifo()];
  const controller = new CountingController();
  const growth = await heapGrowth(async () => {
    for (let i = 0; i < 100_000; i++) {
      const selected = select([idle, busy], { signal: controller.signal });
      busy.push(i);
      (await selected).shift();
    }
  });
  expect([controller.listeners, busy.stats.taken, idle.size]).toEqual([0, 100_000, 0]);
  expect(growth).toBeLessThan(1e6);
});

it.each([[undefined], [new Fifo()], [[null]], [[{}]]])('refuses a bad list (case %#)', (list) => {
  expect(() => select(list)).toThrow(/^Cannot select: queues must be an array of queues/);
});

it('ends its wait on the queues that were not chosen', async () => {
  const [idle, busy] = [new Fifo(), new Fifo()];
  const ready = vi.spyOn(idle, 'ready');
  const selected = select([idle, busy]);
  busy.push(1);
  await selected;
  await expect(ready.mock.results[0].value).rejects.toBeNull();
});

it('refuses a bad clock', () => {
  expect(() => select([], { clock: 1 })).toThrow('Cannot select: clock must be a Clock, got 1');
});

it("rejects with the error of a queue that is not keyq's own", async () => {
  const foreign = { isEmpty: true, isClosed: false, ready: () => Promise.reject('why') };
  await expect(select([foreign])).rejects.toBe('why');
});
