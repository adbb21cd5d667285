import { ClosedError, select, TimeoutError } from '@keyq/async';
import { describe, expect, it } from 'vitest';
import { CountingController, heapGrowth, survivors, weakly } from '../../leaks.ts';
import { collect, observe, settle } from '../../promises.ts';
import { describeBatches } from './batches.ts';
import { describeCapacity } from './capacity.ts';
import { describeFailing } from './failing.ts';
import { type CreateSubject, prepare } from './subject.ts';

/** What every `Queue` must do. `bounded` adds the rules of capacity and `put`. */
export function describeQueueContract(
  name: string,
  create: CreateSubject,
  { bounded }: { bounded: boolean },
): void {
  describe(`${name} keeps the Queue contract`, () => {
    describeTaking(create);
    describeCancelling(create);
    describeClosing(create);
    describeFailing(create, bounded);
    describeRetention(create);
    describeBatches(create);
    if (bounded) describeCapacity(create);
  });
}

function describeTaking(create: CreateSubject): void {
  describe('taking', () => {
    it('gives items oldest first, with an exact size and stats', () => {
      const { queue, push, value, values } = prepare(create);
      expect([queue.size, queue.isEmpty, queue.isFull]).toEqual([0, true, false]);
      expect([queue.peek(), queue.shift(), queue.drain()]).toEqual([undefined, undefined, []]);
      expect(push(1, 2, 3, 4)).toEqual(['added', 'added', 'added', 'added']);
      expect([value(queue.peek()), queue.size, queue.isEmpty]).toEqual([1, 4, false]);
      expect(value(queue.shift())).toBe(1);
      expect(queue.drain(0)).toEqual([]);
      expect(values(queue.drain(2))).toEqual([2, 3]);
      expect(values(queue.drain(9))).toEqual([4]);
      expect(queue.stats).toMatchObject({ pushed: 4, added: 4, taken: 4, peakSize: 4 });
    });

    it('carries falsy values through take, drain and iteration', async () => {
      const falsy = [0, '', false, null, undefined, Number.NaN];
      const { queue, push, value, values } = prepare(create);
      for (const sent of falsy) {
        const waiting = queue.take();
        push(sent, sent);
        expect([value(await waiting), value(await queue.take())]).toEqual([sent, sent]);
      }
      push(...falsy);
      expect(values(queue.drain())).toEqual(falsy);
      push(...falsy);
      queue.close();
      expect(values(await collect(queue))).toEqual(falsy);
    });

    it('hands nothing over during a push', async () => {
      const { queue, push } = prepare(create);
      const taken = observe(queue.take());
      push(1);
      expect(queue.size).toBe(1);
      await settle();
      expect([taken.state, queue.size]).toEqual(['resolved', 0]);
    });

    it('serves consumers in order, also ahead of one that comes after the push', async () => {
      const { queue, push, values } = prepare(create);
      const early = [queue.take(), queue.take()];
      push(1, 2, 3);
      expect(values(await Promise.all([...early, queue.take()]))).toEqual([1, 2, 3]);
    });

    it('keeps a consumer waiting if its item was shifted first', async () => {
      const { queue, push, value } = prepare(create);
      const taken = queue.take();
      push(1);
      queue.shift();
      await settle();
      push(2);
      expect(value(await taken)).toBe(2);
    });

    it('reports ready without taking, and wakes one loop per item', async () => {
      const { queue, push, value } = prepare(create);
      const seen: unknown[] = [];
      const loop = async (): Promise<void> => {
        while (await queue.ready()) seen.push(queue.isEmpty ? 'nothing' : value(queue.shift()));
      };
      const loops = Promise.all([loop(), loop(), loop()]);
      push(1);
      await settle();
      queue.close();
      await loops;
      expect(seen).toEqual([1]);
    });

    it('ends only the consumer that leaves its loop', async () => {
      const { queue, push, values } = prepare(create);
      push(1, 2);
      for await (const _ of queue) break;
      expect([queue.isClosed, values(queue.drain())]).toEqual([false, [2]]);
    });

    it('settles a waiting next() when its iterator returns, and takes nothing', async () => {
      const { queue, push } = prepare(create);
      const iterator = queue[Symbol.asyncIterator]();
      const next = iterator.next();
      push(1);
      await iterator.return?.();
      expect([(await next).done, (await iterator.next()).done]).toEqual([true, true]);
      expect(queue.size).toBe(1);
    });

    it('refuses bad arguments at once', () => {
      const { queue } = prepare(create);
      expect(() => queue.take({ timeout: -1 })).toThrow(
        new RangeError('Cannot wait: timeout must be a finite non-negative number, got -1'),
      );
      expect(() => queue.ready({ timeout: Number.NaN })).toThrow(RangeError);
      expect(() => queue.take({ signal: {} as AbortSignal })).toThrow(TypeError);
      expect(() => queue.take(100 as never)).toThrow(/options must be an object, got 100/);
      expect(() => queue.drain(1.5)).toThrow(/max must be a positive integer, got 1.5/);
      expect(() => queue.drain(-1)).toThrow(RangeError);
    });
  });
}

function describeCancelling(create: CreateSubject): void {
  describe('cancelling', () => {
    it('times out at the deadline, takes nothing and leaves no timer', async () => {
      const { queue, push, clock } = prepare(create);
      const waits = [observe(queue.take({ timeout: 50 })), observe(queue.ready({ timeout: 50 }))];
      await clock.advance(49);
      expect(waits).toEqual([{ state: 'pending' }, { state: 'pending' }]);
      await clock.advance(1);
      const timedOut = { state: 'rejected', reason: new TimeoutError(50) };
      expect(waits).toEqual([timedOut, timedOut]);
      push(1);
      await settle();
      expect([queue.size, clock.timers]).toEqual([1, 0]);
    });

    it('cancels the timer of a wait that is served', async () => {
      const { queue, push, clock } = prepare(create);
      const taken = queue.take({ timeout: 2 ** 40 });
      push(1);
      await taken;
      expect(clock.timers).toBe(0);
    });

    it('takes nothing when the signal was aborted before the call', async () => {
      const { queue, push } = prepare(create);
      const signal = AbortSignal.abort('why');
      push(1);
      await expect(queue.take({ signal })).rejects.toBe('why');
      await expect(queue.ready({ signal })).rejects.toBe('why');
      await expect(collect(queue.batches({ signal }))).rejects.toBe('why');
      expect(queue.size).toBe(1);
    });

    it.each([0, 1, 2, 3])('loses no item to an abort %i microtasks after a push', async (ticks) => {
      const { queue, push } = prepare(create);
      const controller = new AbortController();
      const taken = observe(queue.take({ signal: controller.signal }));
      push(1);
      for (let i = 0; i < ticks; i++) await null;
      controller.abort();
      await settle();
      expect([taken.state, queue.size]).toEqual(ticks === 0 ? ['rejected', 1] : ['resolved', 0]);
    });

    it('passes an item over an aborted consumer to the next', async () => {
      const { queue, push, value } = prepare(create);
      const controller = new AbortController();
      observe(queue.take({ signal: controller.signal }));
      const second = queue.take();
      push(1);
      controller.abort();
      expect(value(await second)).toBe(1);
    });
  });
}

function describeClosing(create: CreateSubject): void {
  describe('closing', () => {
    it('refuses pushes, delivers the rest, then rejects takes at once', async () => {
      const { queue, push, value } = prepare(create);
      push(1);
      queue.close();
      queue.close();
      expect([queue.isClosed, ...push(2)]).toEqual([true, 'closed']);
      await queue.done;
      expect(await queue.ready()).toBe(true);
      expect(value(await queue.take())).toBe(1);
      await expect(Promise.race([queue.take(), 'late'])).rejects.toBeInstanceOf(ClosedError);
      expect(await queue.ready()).toBe(false);
    });

    it.each(['close', 'shutdown'] as const)('%s settles every waiting consumer', async (method) => {
      const { queue, clock } = prepare(create);
      const { done } = queue;
      const waits = [queue.take({ timeout: 9 }), queue.ready(), collect(queue), done].map(observe);
      await settle();
      expect(waits.map((wait) => wait.state)).toEqual(Array(4).fill('pending'));
      queue[method]();
      await settle();
      expect(waits).toEqual([
        { state: 'rejected', reason: new ClosedError() },
        { state: 'resolved', value: false },
        { state: 'resolved', value: [] },
        { state: 'resolved', value: undefined },
      ]);
      expect(clock.timers).toBe(0);
    });

    it.each(['shutdown', 'clear'] as const)(
      'rejects a take whose item goes to %s after close',
      async (method) => {
        const { queue, push } = prepare(create);
        const taken = queue.take();
        push(1);
        queue.close();
        queue[method]();
        await expect(taken).rejects.toMatchObject({ name: 'ClosedError', code: 'ERR_KEYQ_CLOSED' });
      },
    );

    it('hands back what was waiting at shutdown, once', () => {
      const { queue, push, values } = prepare(create);
      push(1, 2);
      expect([values(queue.shutdown()), queue.shutdown(), queue.isClosed]).toEqual([
        [1, 2],
        [],
        true,
      ]);
    });

    it('stays open after clear, with consumers still waiting', async () => {
      const { queue, push, value } = prepare(create);
      const taken = queue.take();
      push(1);
      queue.clear();
      await settle();
      push(2);
      expect(value(await taken)).toBe(2);
    });

    it('closes when disposed', () => {
      const { queue } = prepare(create);
      queue[Symbol.dispose]();
      expect(queue.isClosed).toBe(true);
    });
  });
}

function describeRetention(create: CreateSubject): void {
  describe('retention', () => {
    it('lets go of items that were shifted, drained, taken or cleared', async () => {
      const { queue, push } = prepare(create);
      const references = [1, 2, 3, 4].map(() => weakly(push));
      expect(await survivors(references)).toBe(4);
      queue.shift();
      queue.drain(1);
      // Awaiting the item itself would keep it in this function's frame.
      await queue.take().then(() => {});
      expect(await survivors(references)).toBe(1);
      queue.clear();
      expect(await survivors(references)).toBe(0);
    });

    it('stays flat over 100,000 waits on one signal', async () => {
      const { queue, push } = prepare(create);
      const controller = new CountingController();
      const growth = await heapGrowth(async () => {
        for (let i = 0; i < 100_000; i++) {
          const taken = queue.take({ signal: controller.signal });
          push(i);
          await taken;
        }
      });
      expect([controller.listeners, queue.size]).toEqual([0, 0]);
      expect(growth).toBeLessThan(1e6);
    });

    it('puts one listener on a signal however many wait on it', async () => {
      const { queue } = prepare(create);
      const controller = new CountingController();
      const waits = Array.from({ length: 50 }, () => queue.take({ signal: controller.signal }));
      expect(controller.listeners).toBe(1);
      controller.abort('why');
      const rejected = { status: 'rejected', reason: 'why' };
      expect(await Promise.allSettled(waits)).toEqual(Array(50).fill(rejected));
      expect(controller.listeners).toBe(0);
    });

    it('works with select', async () => {
      const [idle, busy] = [prepare(create), prepare(create)];
      const selected = select([idle.queue, busy.queue]);
      busy.push(1);
      expect(await selected).toBe(busy.queue);
    });

    it('gives memory back after a burst', async () => {
      const { queue, push } = prepare(create);
      const growth = await heapGrowth(() => {
        for (let i = 0; i < 300_000; i++) push(i);
        while (!queue.isEmpty) queue.shift();
      });
      expect(queue.stats.taken).toBe(300_000);
      expect(growth).toBeLessThan(600_000);
    });
  });
}
