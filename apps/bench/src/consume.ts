import { fold } from './statistics.ts';

export interface Consumable<T> {
  readonly size: number;
  push(item: T): unknown;
  shift(): T | undefined;
  drain(): T[];
}

export type Consumer = 'shift' | 'drain';

interface Numbered {
  readonly seq: number;
}

function empty<T extends Numbered>(queue: Consumable<T>, by: Consumer, checksum: number): number {
  let sum = checksum;
  if (by === 'shift') {
    while (queue.size > 0) sum = fold(sum, queue.shift()!.seq);
  } else {
    const items = queue.drain();
    for (let i = 0; i < items.length; i++) sum = fold(sum, items[i]!.seq);
  }
  return sum;
}

function pushRange<T>(queue: Consumable<T>, items: T[], start: number, end: number): void {
  for (let i = start; i < end; i++) queue.push(items[i]!);
}

function exchangeRange<T extends Numbered>(
  queue: Consumable<T>,
  items: T[],
  start: number,
  end: number,
  checksum: number,
): number {
  let sum = checksum;
  for (let i = start; i < end; i++) {
    queue.push(items[i]!);
    sum = fold(sum, queue.shift()!.seq);
  }
  return sum;
}

/** Pushes each feed through its queue, the queues in turn, and returns a checksum of the output. */
export function consume<T extends Numbered>(
  lanes: { queue: Consumable<T>; items: T[] }[],
  { every, steady }: { every: number; steady?: boolean },
  by: Consumer,
): number {
  const { length } = lanes[0]!.items;
  const exchanges = steady && by === 'shift';
  let sum = 0;
  for (let start = 0; start < length; start += every) {
    const end = Math.min(start + every, length);
    for (let lane = 0; lane < lanes.length; lane++) {
      const { queue, items } = lanes[lane]!;
      if (exchanges && start > 0) sum = exchangeRange(queue, items, start, end, sum);
      else pushRange(queue, items, start, end);
      if (!exchanges || end === length) sum = empty(queue, by, sum);
    }
  }
  return sum;
}
