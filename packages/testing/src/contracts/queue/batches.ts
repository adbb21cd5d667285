import type { BatchOptions } from '@keyq/async';
import { describe, expect, it } from 'vitest';
import { collect, type Outcome, observe, settle } from '../../promises.ts';
import { type CreateSubject, type PreparedSubject, prepare } from './subject.ts';

/** Runs a batch loop, and logs each batch with the time that it came. */
function logBatches(
  { queue, clock, values }: PreparedSubject,
  options: BatchOptions,
): { log: [number, unknown[]][]; loop: Outcome<void> } {
  const log: [number, unknown[]][] = [];
  const run = async (): Promise<void> => {
    for await (const batch of queue.batches(options)) log.push([clock.now(), values(batch)]);
  };
  return { log, loop: observe(run()) };
}

export function describeBatches(create: CreateSubject): void {
  describe('batches', () => {
    it('yields at most max items, and never none', async () => {
      const { queue, push, values } = prepare(create);
      const batches = collect(queue.batches({ max: 2 }));
      push(0);
      queue.shift();
      await settle();
      push(1, 2, 3);
      queue.close();
      expect((await batches).map(values)).toEqual([[1, 2], [3]]);
    });

    it('gives the first at once, and draws later ones an interval apart', async () => {
      const subject = prepare(create);
      const { push, clock } = subject;
      const { log } = logBatches(subject, { interval: 100 });
      push(1);
      await clock.advance(10);
      push(2);
      await clock.advance(89);
      push(3);
      await clock.advance(500);
      expect(clock.timers).toBe(0);
      push(4);
      await settle();
      expect(log).toEqual([
        [0, [1]],
        [100, [2, 3]],
        [599, [4]],
      ]);
    });

    it('holds no timer while nothing waits', async () => {
      const subject = prepare(create);
      const { log } = logBatches(subject, { interval: 100 });
      subject.push(1);
      await settle();
      expect([log.length, subject.clock.timers]).toEqual([1, 0]);
    });

    it('does not hold the last update back after close', async () => {
      const subject = prepare(create);
      const { log, loop } = logBatches(subject, { interval: 60_000 });
      subject.push(1);
      await settle();
      subject.push(2);
      await settle();
      subject.queue.close();
      await settle();
      expect(log).toEqual([
        [0, [1]],
        [0, [2]],
      ]);
      expect([loop.state, subject.clock.timers]).toEqual(['resolved', 0]);
    });

    it('throws the reason and takes nothing when aborted between batches', async () => {
      const subject = prepare(create);
      const controller = new AbortController();
      const { loop } = logBatches(subject, { max: 1, interval: 100, signal: controller.signal });
      subject.push(1, 2);
      await settle();
      controller.abort('why');
      await settle();
      expect(loop).toEqual({ state: 'rejected', reason: 'why' });
      expect([subject.queue.size, subject.clock.timers]).toEqual([1, 0]);
    });

    it('drops its timer when the iterator returns between batches', async () => {
      const { queue, push, clock } = prepare(create);
      const iterator = queue.batches({ max: 1, interval: 100 })[Symbol.asyncIterator]();
      push(1, 2);
      await iterator.next();
      const next = iterator.next();
      await iterator.return?.();
      expect([(await next).done, queue.size, clock.timers]).toEqual([true, 1, 0]);
    });

    it('refuses bad options at once', () => {
      const { queue } = prepare(create);
      expect(() => queue.batches({ max: 0 })).toThrow(/max must be a positive integer, got 0/);
      expect(() => queue.batches({ interval: Infinity })).toThrow(RangeError);
      expect(() => queue.batches({ interval: '5' as never })).toThrow(TypeError);
      expect(() => queue.batches({ signal: 1 as never })).toThrow(/signal must be an AbortSignal/);
      expect(() => queue.batches(5 as never)).toThrow(/options must be an object/);
    });
  });
}
