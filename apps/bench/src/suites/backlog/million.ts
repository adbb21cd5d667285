import type { EntryState } from '@keyq/work-queue';
import { WorkerPool } from '@keyq/workers';
import { Redis } from 'ioredis';
import { CONCURRENCY, type Keyq, openKeyq, type Place } from '../durable/systems.ts';
import { items } from '../durable/trials.ts';
import { type Hold, HoldMeter } from './holds.ts';

export interface Context extends Place {
  readonly backend: 'redis' | 'sqlite';
  readonly count: number;
}

export interface Findings {
  readonly holds: Hold[];
  /** Jobs a second: in a queue of waiting entries, and in one whose entries have all just come due. */
  readonly rates: { readonly usual: number; readonly due: number };
}

const PER_PUSH = 5000;
const HOUR = 3_600_000;

function check(what: string, found: number, expected: number): void {
  if (found !== expected) throw new Error(`${what} gave ${found}, and not ${expected}`);
}

/** Sets the queue's clock forward: on Redis by its stored offset, and on SQLite by `Date`. */
async function stepClock(queue: Keyq, url: string, by: number): Promise<void> {
  if (url) {
    const redis = new Redis(url);
    await redis.hincrby(`keyq:{${queue.name}:0}:meta`, 'offset', by);
    redis.disconnect();
  } else {
    const { now } = Date;
    Date.now = () => now() + by;
  }
}

/** Runs about this many jobs, and gives the rate and how many ran. */
async function run(queue: Keyq, jobs: number): Promise<[rate: number, ran: number]> {
  const start = performance.now();
  let ran = 0;
  let pool!: { stop(): Promise<unknown> };
  await new Promise<void>((resolve) => {
    const handler = async (): Promise<void> => void (++ran === jobs && resolve());
    pool = new WorkerPool(queue, handler, { concurrency: CONCURRENCY });
  });
  const rate = (jobs * 1000) / (performance.now() - start);
  await pool.stop();
  return [rate, ran];
}

async function failAll(queue: Keyq, count: number): Promise<void> {
  const error = Object.assign(new Error('The job failed'), { stack: 'Error: The job failed' });
  for (let left = count; left > 0; ) {
    const leases = await queue.takeBatch(Math.min(left, 1000));
    await Promise.all(leases.map((lease) => lease.fail(error)));
    left -= leases.length;
  }
}

/** Takes one queue through each state with all its entries, and watches the calls in each. */
export async function million({ backend, count, ...place }: Context): Promise<Findings> {
  const [queue, discard] = await openKeyq(backend, place, { retry: { attempts: 1 } });
  const meter = new HoldMeter(place.url);
  const key = items(1, count - 1)[0]!.key;
  const look = async (label: string, state: EntryState): Promise<void> => {
    await meter.watch(`${label}: counts`, () => queue.counts());
    await meter.watch(`${label}: entries, ten pages of 1,000`, async () => {
      let after: string | undefined;
      for (let page = 0; page < 10; page++) {
        after = (await queue.entries({ state, limit: 1000, after })).next;
      }
    });
  };

  for (let at = 0; at < count; at += PER_PUSH) {
    await queue.pushAll(items(PER_PUSH, at).map((item) => ({ ...item, delay: HOUR })));
  }
  check('Counting the delayed', (await queue.counts()).delayed, count);
  await look('delayed', 'delayed');
  await stepClock(queue, place.url, HOUR);
  await meter.watch('come due: counts', () => queue.counts());
  const [due, first] = await meter.watch('come due: a pool', () => run(queue, count / 20));
  await look('come due', 'waiting');

  let left = count - first;
  await meter.watch('waiting: takeBatch(1000) and fail, until none is left', () =>
    failAll(queue, left),
  );
  await queue.pushAll(items(first, count));
  await failAll(queue, first);
  await look('failed', 'failed');
  await meter.watch('failed: failed(10000)', () => queue.failed(10_000));
  check(
    'retryFailed',
    await meter.watch('failed: retryFailed({ key })', () => queue.retryFailed({ key })),
    1,
  );
  check(
    'retryFailed',
    await meter.watch('failed: retryFailed()', () => queue.retryFailed()),
    count - 1,
  );

  await look('waiting', 'waiting');
  await meter.watch('waiting: cancel, and a push with a priority', async () => {
    await queue.cancel(key);
    await queue.push(key, { n: 0, note: '' }, { priority: 1 });
  });
  const [usual, second] = await run(queue, count / 20);
  left = count - second;
  await failAll(queue, count / 4);
  check('clear', await meter.watch('waiting: clear', () => queue.clear()), left - count / 4);
  check(
    'clearFailed',
    await meter.watch('a quarter failed: clearFailed', () => queue.clearFailed()),
    count / 4,
  );
  meter.close();
  await discard();
  return { holds: meter.holds, rates: { usual, due } };
}
