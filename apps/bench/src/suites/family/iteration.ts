import { Readable } from 'node:stream';
import { setImmediate as nextTurn } from 'node:timers/promises';
import { UnboundedBuffer } from '@keyq/unbounded-buffer';
import { pushable, pushableV } from 'it-pushable';
import { fold } from '../../statistics.ts';
import type { Row, Trial } from '../../suite.ts';

interface Item {
  readonly seq: number;
}

interface Channel {
  push(item: Item): unknown;
  end(): unknown;
  /** Consumes until the end, and gives a checksum. */
  consume(): Promise<number>;
}

/** Enough that compiling again, after the collection before each round, is a small part of it. */
const OPERATIONS = 1_000_000;

async function singly(source: AsyncIterable<Item>): Promise<number> {
  let sum = 0;
  for await (const item of source) sum = fold(sum, item.seq);
  return sum;
}

function foldAll(checksum: number, batch: Item[]): number {
  let sum = checksum;
  for (let i = 0; i < batch.length; i++) sum = fold(sum, batch[i]!.seq);
  return sum;
}

async function batched(source: AsyncIterable<Item[]>): Promise<number> {
  let sum = 0;
  for await (const batch of source) sum = foldAll(sum, batch);
  return sum;
}

function buffer(consume: (source: UnboundedBuffer<Item>) => Promise<number>): Channel {
  const source = new UnboundedBuffer<Item>();
  return {
    push: (item) => source.push(item),
    end: () => source.close(),
    consume: () => consume(source),
  };
}

const CHANNELS: Record<string, () => Channel> = {
  'keyq for await': () => buffer(singly),
  'keyq batches': () => buffer((source) => batched(source.batches())),
  'it-pushable'() {
    const source = pushable<Item>({ objectMode: true });
    return {
      push: (item) => source.push(item),
      end: () => source.end(),
      consume: () => singly(source),
    };
  },
  'it-pushable batches'() {
    const source = pushableV<Item>({ objectMode: true });
    return {
      push: (item) => source.push(item),
      end: () => source.end(),
      consume: () => batched(source),
    };
  },
  Readable() {
    const source = new Readable({ objectMode: true, read() {} });
    return {
      push: (item) => source.push(item),
      end: () => source.push(null),
      consume: () => singly(source),
    };
  },
};

const NO_CHANNEL: Channel = { push() {}, end() {}, consume: async () => 0 };

/** A producer pushes a burst on each turn of the event loop, as a socket would. */
function trial(create: () => Channel, burst: number): Trial {
  const items = Array.from({ length: 1024 }, (_, seq) => ({ seq }));
  const fill = (channel: Channel, start: number): void => {
    for (let i = 0; i < burst; i++) channel.push(items[(start + i) & 1023]!);
  };
  const run = async (channel: Channel): Promise<number> => {
    const sum = channel.consume();
    for (let start = 0; start < OPERATIONS; start += burst) {
      fill(channel, start);
      await nextTurn();
    }
    channel.end();
    return sum;
  };
  return {
    operations: OPERATIONS,
    prepare() {
      const channel = create();
      return () => run(channel);
    },
  };
}

export const iterationRows: Row[] = [100, 1000].map((burst) => ({
  name: `Iteration: bursts of ${burst.toLocaleString('en-US')}`,
  contenders: {
    ...Object.fromEntries(
      Object.entries(CHANNELS).map(([name, create]) => [name, () => trial(create, burst)]),
    ),
    'the turns alone': () => ({ ...trial(() => NO_CHANNEL, burst), unchecked: true }),
  },
}));
