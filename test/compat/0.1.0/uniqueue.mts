import assert from 'node:assert/strict';
import { UniQueue, type UniQueueOptions } from '@keyq/uniqueue';
import { CLOSED, check, is, patient } from './check.mjs';
import { OwnClock } from './own-clock.mjs';
import { checkQueue } from './queue-contract.mjs';

await checkQueue(
  'UniQueue',
  (clock) => {
    const queue = new UniQueue<number>({ clock, release: 'on-take' });
    return { queue, push: (n) => queue.push(n) };
  },
  (n) => n,
);

await check('UniQueue refuses held keys', () => {
  const queue = new UniQueue<number>();
  is(queue.pushAll([1, 2, 1]), ['added', 'added', 'duplicate']);
  is([queue.allowOnce(2), queue.allowOnce(3)], [true, false]);
  queue.block(3);
  is(queue.pushAll([2, 2, 3]), ['added', 'duplicate', 'duplicate']);
  is(queue.drain(), [1, 2, 2]);
  is([queue.has(1), queue.has(3), queue.release(3), queue.release(3)], [false, true, true, false]);
});

await check('UniQueue holds a key until it is released', async () => {
  const options: UniQueueOptions<{ day: Date }, Date> = {
    key: (command) => command.day,
    capacity: 1,
    release: 'manual',
  };
  const queue = new UniQueue(options);
  const on = (time: number) => ({ day: new Date(time) });
  is(queue.pushAll([on(1), on(1), on(2)]), ['added', 'duplicate', 'full']);
  const putting = queue.put(on(2), patient);
  const { day } = await queue.take();
  is(await putting, 'added');
  queue.clear();
  is(queue.push(on(1)), 'duplicate');
  queue.release(day);
  is(queue.push(on(1)), 'added');
  queue.close();
  await assert.rejects(queue.put(on(3)), CLOSED);
});

await check('UniQueue holds a key for a while', async () => {
  const clock = new OwnClock();
  const queue = new UniQueue<string>({ release: { after: 100 }, clock });
  queue.push('a');
  queue.shift();
  await clock.advance(99);
  is(queue.push('a'), 'duplicate');
  await clock.advance(1);
  is(queue.push('a'), 'added');
});
