import { UnboundedBuffer } from '@keyq/unbounded-buffer';
import Denque from 'denque';
import FastFIFO from 'fast-fifo';
import YoctoQueue from 'yocto-queue';
import { fold } from '../../statistics.ts';
import type { Row, Trial } from '../../suite.ts';

interface Item {
  readonly seq: number;
}

interface Driver<Q> {
  create(): Q;
  push(queue: Q, item: Item): unknown;
  shift(queue: Q): Item | undefined;
}

/** `standing` items stay queued throughout, while `burst` at a time are pushed and then shifted. */
const SHAPES = [
  { name: 'bursts of 8', burst: 8, standing: 0 },
  { name: 'bursts of 1,000', burst: 1000, standing: 0 },
  { name: 'one in, one out at depth 10,000', burst: 1, standing: 10_000 },
  { name: 'a burst of a million', burst: 1_000_000, standing: 0 },
];

function trial<Q>({ create, push, shift }: Driver<Q>, burst: number, standing: number): Trial {
  const operations = burst < 1_000_000 ? 3_000_000 : burst;
  const items = Array.from({ length: 1024 }, (_, seq) => ({ seq }));
  const fill = (queue: Q, start: number, count: number): void => {
    for (let i = 0; i < count; i++) push(queue, items[(start + i) & 1023]!);
  };
  const empty = (queue: Q, checksum: number): number => {
    let sum = checksum;
    for (let i = 0; i < burst; i++) sum = fold(sum, shift(queue)!.seq);
    return sum;
  };
  const run = (queue: Q): number => {
    let sum = 0;
    for (let start = 0; start < operations; start += burst) {
      fill(queue, start, burst);
      sum = empty(queue, sum);
    }
    return sum;
  };
  return {
    operations,
    prepare() {
      const queue = create();
      fill(queue, 0, standing);
      return () => run(queue);
    },
  };
}

const pushAndShift = (
  create: () => { push(item: Item): unknown; shift(): Item | undefined },
): Driver<ReturnType<typeof create>> => ({
  create,
  push: (queue, item) => queue.push(item),
  shift: (queue) => queue.shift(),
});

const yocto: Driver<YoctoQueue<Item>> = {
  create: () => new YoctoQueue(),
  push: (queue, item) => queue.enqueue(item),
  shift: (queue) => queue.dequeue(),
};

export const fifoRows: Row[] = SHAPES.map(({ name, burst, standing }) => {
  const run =
    <Q>(driver: Driver<Q>) =>
    () =>
      trial(driver, burst, standing);
  return {
    name: `UnboundedBuffer: ${name}`,
    contenders: {
      keyq: run(pushAndShift(() => new UnboundedBuffer())),
      denque: run(pushAndShift(() => new Denque())),
      'fast-fifo': run(pushAndShift(() => new FastFIFO())),
      'yocto-queue': run(yocto),
    },
  };
});
