import { ClosedError, select } from '@keyq/async';
import { describe, expect, it } from 'vitest';
import { collect, observe, settle } from '../../promises.ts';
import { type CreateSubject, prepare } from './subject.ts';

const error = new Error('The feed broke');
const rejected = { state: 'rejected', reason: error };

export function describeFailing(create: CreateSubject, bounded: boolean): void {
  describe('failing', () => {
    it('refuses pushes, delivers the rest, then gives every consumer the error', async () => {
      const { queue, push, value } = prepare(create);
      push(1);
      queue.fail!(error);
      expect([queue.isClosed, ...push(2), await queue.done]).toEqual([true, 'closed', undefined]);
      expect([await queue.ready(), (await select([queue])) === queue]).toEqual([true, true]);
      expect(value(await queue.take())).toBe(1);
      for (const wait of [() => queue.take(), () => queue.ready(), () => select([queue])]) {
        await expect(wait()).rejects.toBe(error);
      }
      expect([queue.shift(), queue.drain()]).toEqual([undefined, []]);
    });

    it('throws from a loop after its last item, once', async () => {
      const { queue, push, value } = prepare(create);
      const iterator = queue[Symbol.asyncIterator]();
      push(1);
      queue.fail!(error);
      expect(value((await iterator.next()).value)).toBe(1);
      await expect(iterator.next()).rejects.toBe(error);
      expect((await iterator.next()).done).toBe(true);
    });

    it('holds no batch back for its interval', async () => {
      const { queue, push, values } = prepare(create);
      const seen: unknown[] = [];
      const loop = async (): Promise<void> => {
        for await (const batch of queue.batches({ interval: 100 })) seen.push(values(batch));
      };
      const outcome = observe(loop());
      for (const value of [1, 2]) {
        push(value);
        await settle();
      }
      queue.fail!(error);
      await settle();
      expect([seen, outcome]).toEqual([[[1], [2]], rejected]);
    });

    it('rejects every waiting consumer, and leaves no timer', async () => {
      const { queue, clock } = prepare(create);
      const waits = [
        queue.take({ timeout: 9 }),
        queue.ready(),
        collect(queue),
        collect(queue.batches()),
        select([prepare(create).queue, queue]),
      ].map(observe);
      await settle();
      queue.fail!(error);
      await settle();
      expect([waits, clock.timers]).toEqual([Array(5).fill(rejected), 0]);
    });

    it('does not let a busy queue hide the error from select', async () => {
      const [busy, { queue }] = [prepare(create), prepare(create)];
      busy.push(1);
      queue.fail!(error);
      await expect(select([busy.queue, queue])).rejects.toBe(error);
      expect(busy.queue.size).toBe(1);
    });

    it('lets a consumer leave its loop without the error', async () => {
      const { queue, push } = prepare(create);
      push(1);
      queue.fail!(error);
      for await (const _ of queue) break;
      await expect(queue.take()).rejects.toBe(error);
    });

    it('keeps the first way in which it ended', async () => {
      const [closed, failed] = [prepare(create).queue, prepare(create).queue];
      closed.close();
      closed.fail!(error);
      failed.fail!(error);
      failed.fail!(new Error('Later'));
      failed.shutdown();
      expect(await closed.ready()).toBe(false);
      await expect(failed.ready()).rejects.toBe(error);
    });

    it('fails with a falsy reason, and with an Error in place of none', async () => {
      const [zero, none] = [prepare(create).queue, prepare(create).queue];
      zero.fail!(0);
      none.fail!(undefined);
      await expect(collect(zero)).rejects.toBe(0);
      await expect(collect(none)).rejects.toThrow('The queue failed');
    });

    if (!bounded) return;
    it('rejects a waiting put as a close does', async () => {
      const { queue, push, put } = prepare(create, { capacity: 1 });
      push(1);
      const waiting = put(2);
      queue.fail!(error);
      await expect(waiting).rejects.toBeInstanceOf(ClosedError);
      expect(queue.size).toBe(1);
    });
  });
}
