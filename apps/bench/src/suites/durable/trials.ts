import { setTimeout as sleep } from 'node:timers/promises';
import { percentile, seededRandom } from '../../statistics.ts';
import type { Round, Trial } from '../../suite.ts';
import {
  CONCURRENCY,
  type Item,
  type Opener,
  openKeyq,
  type Place,
  type System,
} from './systems.ts';

const PER_BULK = 1000;

/** Distinct keys in no particular order, so that no index is filled from one end. */
export function items(count: number, first = 0): Item[] {
  return Array.from({ length: count }, (_, i) => ({
    key: `user:${Math.imul(first + i, 0x9e3779b1) >>> 0}`,
    value: { n: first + i, note: 'the profile has changed' },
  }));
}

async function fill(system: System, all: Item[]): Promise<void> {
  for (let at = 0; at < all.length; at += PER_BULK) {
    await system.addBulk(all.slice(at, at + PER_BULK));
  }
}

export type Workload = (open: Opener) => (place: Place) => Trial;

/** Each round has a new queue. */
function workload(
  operations: number,
  prepare: (system: System, all: Item[]) => Round | Promise<Round>,
): Workload {
  return (open) => (place) => {
    let system: System | undefined;
    return {
      operations,
      async prepare() {
        await system?.close();
        system = await open(place);
        return prepare(system, items(operations));
      },
      close: () => system?.close(),
    };
  };
}

export const bulkPush = workload(20_000, (system, all) => async () => {
  await fill(system, all);
  return system.waiting();
});

export const singlePush = workload(3000, (system, all) => async () => {
  for (const item of all) await system.add(item);
  return system.waiting();
});

export const processing = workload(20_000, async (system, all) => {
  await fill(system, all);
  return async () => {
    let [handled, sum] = [0, 0];
    await new Promise<void>((resolve) => {
      system.work(({ n }) => {
        sum += n;
        if (++handled === all.length) resolve();
      });
    });
    await system.finished();
    return [handled, sum, await system.waiting()];
  };
});

/** Milliseconds from a push to its handler, at p50 and p99, with idle workers in the same process. */
export async function latency(open: Opener, place: Place): Promise<[number, number]> {
  const [WARM_UP, SAMPLES] = [200, 600];
  const system = await open(place);
  const pushedAt: number[] = [];
  const waits: number[] = [];
  const random = seededRandom(1);
  const handled = new Promise<void>((resolve) => {
    system.work(({ n }) => {
      if (n >= WARM_UP && waits.push(performance.now() - pushedAt[n]!) === SAMPLES) resolve();
    });
  });
  for (const item of items(WARM_UP + SAMPLES)) {
    await sleep(2 + 4 * random());
    pushedAt.push(performance.now());
    await system.add(item);
  }
  await handled;
  await system.close();
  return [percentile(waits, 0.5), percentile(waits, 0.99)];
}

/** Microseconds per entry taken, in batches, with 100,000 and with a million keys waiting. */
export async function takeCosts(backend: 'redis' | 'sqlite', place: Place): Promise<number[]> {
  const BATCHES = 200;
  const subjects = [];
  for (const depth of [100_000, 1_000_000]) {
    const [queue, discard] = await openKeyq(backend, place);
    const total = depth + BATCHES * CONCURRENCY;
    for (let at = 0; at < total; at += 20_000) await queue.pushAll(items(20_000, at));
    subjects.push({ queue, discard, costs: [] as number[] });
  }
  for (let batch = 0; batch < BATCHES; batch++) {
    for (const { queue, costs } of subjects) {
      const start = performance.now();
      const leases = await queue.takeBatch(CONCURRENCY);
      costs.push(((performance.now() - start) * 1000) / leases.length);
      await Promise.all(leases.map((lease) => lease.ack()));
    }
  }
  for (const { discard } of subjects) await discard();
  return subjects.map(({ costs }) => percentile(costs, 0.5));
}
