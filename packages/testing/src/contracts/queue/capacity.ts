import { ClosedError, TimeoutError } from '@keyq/async';
import { describe, expect, it } from 'vitest';
import { survivors, weakly } from '../../leaks.ts';
import { observe, settle } from '../../promises.ts';
import { type CreateSubject, prepare } from './subject.ts';

export function describeCapacity(create: CreateSubject): void {
  describe('capacity', () => {
    it('refuses a push when full', () => {
      const { queue, push } = prepare(create, { capacity: 2 });
      expect(push(1, 2, 3)).toEqual(['added', 'added', 'full']);
      expect([queue.isFull, queue.stats.rejected, queue.stats.pushed]).toEqual([true, 1, 3]);
    });

    it.each([0, -1, 1.5, Number.NaN])('refuses a capacity of %d', (capacity) => {
      expect(() => prepare(create, { capacity })).toThrow(RangeError);
      expect(() => prepare(create, { capacity })).toThrow(
        `capacity must be a positive integer, got ${capacity}`,
      );
    });

    it('gives room to puts in order, before any later push', async () => {
      const { queue, push, put, value } = prepare(create, { capacity: 1 });
      const puts = [put(1), put(2), put(3)];
      expect(value(queue.shift())).toBe(1);
      expect(push(4)).toEqual(['full']);
      expect([value(await queue.take()), value(queue.drain()[0])]).toEqual([2, 3]);
      expect(await Promise.all(puts)).toEqual(['added', 'added', 'added']);
      expect(queue.stats).toMatchObject({ pushed: 4, added: 3, rejected: 1 });
    });

    it('adds nothing for a put that is aborted or times out, and lets go of its item', async () => {
      const { queue, push, put, clock, values } = prepare(create, { capacity: 1 });
      await expect(put(0, { signal: AbortSignal.abort('why') })).rejects.toBe('why');
      push(1);
      const controller = new AbortController();
      const puts: unknown[] = [];
      const references = [{ signal: controller.signal }, { timeout: 5 }].map((options) =>
        weakly((item) => put(item, options).catch((error) => puts.push(String(error)))),
      );
      controller.abort('why');
      await clock.advance(5);
      expect(puts).toEqual(['why', String(new TimeoutError(5))]);
      expect([values(queue.drain()), queue.size]).toEqual([[1], 0]);
      expect(await survivors(references)).toBe(0);
    });

    it('lets puts in when cleared', async () => {
      const { queue, push, put, values } = prepare(create, { capacity: 2 });
      push(1, 2);
      const puts = [put(3), put(4), put(5)].map(observe);
      queue.clear();
      await settle();
      expect(puts.map((each) => each.state)).toEqual(['resolved', 'resolved', 'pending']);
      expect(values(queue.shutdown())).toEqual([3, 4]);
    });

    it.each(['close', 'shutdown'] as const)('%s rejects waiting and later puts', async (method) => {
      const { queue, push, put } = prepare(create, { capacity: 1 });
      push(1);
      const waiting = put(2);
      queue[method]();
      await expect(waiting).rejects.toBeInstanceOf(ClosedError);
      await expect(put(3)).rejects.toBeInstanceOf(ClosedError);
      expect(queue.stats.added).toBe(1);
    });
  });
}
