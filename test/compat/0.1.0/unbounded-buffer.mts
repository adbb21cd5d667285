import assert from 'node:assert/strict';
import {
  PriorityBuffer,
  type PriorityBufferOptions,
  UnboundedBuffer,
  type UnboundedBufferOptions,
} from '@keyq/unbounded-buffer';
import { CLOSED, check, is, patient } from './check.mjs';
import { checkQueue } from './queue-contract.mjs';

await checkQueue(
  'UnboundedBuffer',
  (clock) => {
    const queue = new UnboundedBuffer<number>({ clock });
    return { queue, push: (n) => queue.push(n) };
  },
  (n) => n,
);

await checkQueue(
  'PriorityBuffer',
  (clock) => {
    const options: PriorityBufferOptions = { clock };
    const queue = new PriorityBuffer<number>(options);
    return { queue, push: (n) => queue.push(n) };
  },
  (n) => n,
);

await check('UnboundedBuffer reports its high-water mark', async () => {
  const sizes: number[] = [];
  const options: UnboundedBufferOptions = {
    highWaterMark: 2,
    onHighWater: (size) => sizes.push(size),
  };
  const buffer = new UnboundedBuffer<string>(options);
  is(buffer.pushAll(['a', 'a']), ['added', 'added']);
  is(await buffer.put('b', patient), 'added');
  is(sizes, [2]);
  is(buffer.shutdown(), ['a', 'a', 'b']);
  await assert.rejects(buffer.put('c'), CLOSED);
  is(new UnboundedBuffer<string>().push('a'), 'added');
});

await check('PriorityBuffer gives the highest priority first', async () => {
  const buffer = new PriorityBuffer<string>();
  buffer.push('trace', -1);
  await buffer.put('log');
  is(buffer.pushAll(['alarm', 'page'], 10), ['added', 'added']);
  is(await buffer.put('warning', 5, patient), 'added');
  is(buffer.drain(), ['alarm', 'page', 'warning', 'log', 'trace']);
});
