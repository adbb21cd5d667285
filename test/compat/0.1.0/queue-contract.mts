import assert from 'node:assert/strict';
import type { BatchOptions, Clock, Queue } from '@keyq/async';
import { CLOSED, check, collect, has, is, patient } from './check.mjs';
import { OwnClock } from './own-clock.mjs';

/** Uses every member of `Queue`. `make` gives an empty queue, and `read` undoes what `push` does. */
export async function checkQueue<T>(
  name: string,
  make: (clock: Clock) => { queue: Queue<T>; push(n: number): unknown },
  read: (item: T) => number,
): Promise<void> {
  function filled(...numbers: number[]) {
    const clock = new OwnClock();
    const { queue, push } = make(clock);
    for (const n of numbers) push(n);
    return { queue, push, clock };
  }

  await check(`${name} gives its items in order`, async () => {
    const { queue, push } = filled(1, 2, 3, 4, 5, 6);
    has(queue, { size: 6, isEmpty: false, isFull: false, isClosed: false });
    is(read(queue.peek()!), 1);
    is(read(queue.shift()!), 1);
    is(queue.drain(2).map(read), [2, 3]);
    is(await queue.ready(patient), true);
    is(read(await queue.take(patient)), 4);
    is(queue.stats.taken, 4);
    queue.clear();
    is([queue.peek(), queue.shift()], [undefined, undefined]);
    const taking = queue.take();
    push(7);
    is(read(await taking), 7);
  });

  await check(`${name} takes nothing in a cancelled wait`, async () => {
    const { queue, push, clock } = filled();
    await clock.timesOut((options) => queue.take(options));
    const controller = new AbortController();
    const taking = queue.take({ signal: controller.signal });
    controller.abort(new Error('Enough'));
    await assert.rejects(taking, /Enough/);
    push(1);
    is(queue.drain().map(read), [1]);
  });

  await check(`${name} spaces its batches`, async () => {
    const { queue, clock } = filled(1, 2, 3);
    const options: BatchOptions = { max: 2, interval: 100, signal: patient.signal };
    const batches = queue.batches(options)[Symbol.asyncIterator]();
    is((await batches.next()).value.map(read), [1, 2]);
    is((await clock.run(batches.next())).value.map(read), [3]);
    is(clock.now(), 100);
    queue.close();
    is(await collect(queue.batches()), []);
  });

  await check(`${name} closes`, async () => {
    const { queue } = filled(1, 2);
    queue.close();
    await queue.done;
    is((await collect(queue)).map(read), [1, 2]);
    is(await queue.ready(), false);
    await assert.rejects(queue.take(), CLOSED);
    is(filled(1, 2).queue.shutdown().map(read), [1, 2]);
    const disposed = filled().queue;
    disposed[Symbol.dispose]();
    is(disposed.isClosed, true);
  });
}
