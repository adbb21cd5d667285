import { ConflatingQueue } from '@keyq/conflating-queue';
import { Pool } from '@keyq/pool';
import reusify from 'reusify';
import { fold, skewedRanks } from '../../statistics.ts';
import type { Row, Trial } from '../../suite.ts';

class Message {
  /** The link that reusify asks its objects to have. */
  next: Message | null = null;
  key = 0;
  seq = 0;
  readonly levels: Float64Array | undefined;

  constructor(levels: number) {
    this.levels = levels > 0 ? new Float64Array(levels) : undefined;
  }
}

interface Source {
  acquire(): Message;
  release(message: Message): void;
}

/** No contender resets: reusify leaves that to its caller, and each use writes both fields. */
const SOURCES: Record<string, (levels: number) => Source> = {
  keyq: (levels) => new Pool({ create: () => new Message(levels), capacity: 100_000 }),
  reusify(levels) {
    const pool = reusify(
      class extends Message {
        constructor() {
          super(levels);
        }
      },
    );
    return { acquire: pool.get, release: pool.release };
  },
  'no pool': (levels) => ({ acquire: () => new Message(levels), release() {} }),
};

/** Returns one stretch of the work, from operation `start` to `end`, which gives a checksum. */
type Use = (source: Source) => (start: number, end: number) => number;

/** Each message is released when `count` newer ones have been acquired. */
const inFlight =
  (count: number): Use =>
  (source) => {
    const ring = Array.from({ length: count }, () => Object.assign(source.acquire(), { seq: 0 }));
    return (start, end) => {
      let sum = 0;
      for (let i = start; i < end; i++) {
        const slot = i & (count - 1);
        sum = fold(sum, ring[slot]!.seq);
        source.release(ring[slot]!);
        const message = source.acquire();
        message.key = message.seq = i;
        ring[slot] = message;
      }
      return sum;
    };
  };

const conflated: Use = (source) => {
  const keys = Array.from({ length: 65_536 }, skewedRanks(5000, 1));
  const queue = new ConflatingQueue({
    key: (message: Message) => message.key,
    pool: source,
  });
  return (start, end) => {
    for (let i = start; i < end; i++) {
      const message = source.acquire();
      message.key = keys[i & 65_535]!;
      message.seq = i;
      queue.push(message);
    }
    let sum = 0;
    while (queue.size > 0) {
      const message = queue.shift()!;
      sum = fold(sum, message.seq);
      source.release(message);
    }
    return sum;
  };
};

function row(name: string, use: Use, levels: number, operations: number): Row {
  const trial = (create: (levels: number) => Source) => (): Trial => {
    const source = create(levels);
    return {
      operations,
      prepare() {
        const stretch = use(source);
        return () => {
          let sum = 0;
          for (let start = 0; start < operations; start += 1000) {
            sum = fold(sum, stretch(start, start + 1000));
          }
          return sum;
        };
      },
    };
  };
  const contenders = Object.entries(SOURCES).map(([who, create]) => [who, trial(create)]);
  return { name: `Pool: ${name}`, contenders: Object.fromEntries(contenders) };
}

export const poolRows: Row[] = [
  row('small objects, 16 in use', inFlight(16), 0, 2_000_000),
  row('small objects, 65,536 in use', inFlight(65_536), 0, 2_000_000),
  row('small objects, through a ConflatingQueue', conflated, 0, 1_000_000),
  row('with a 1 kB typed array, 16 in use', inFlight(16), 128, 100_000),
  row('with a 1 kB typed array, through a ConflatingQueue', conflated, 128, 100_000),
];
