import { type Clock, WorkerPool, WorkQueue } from '@keyq/workers';
import { seededRandom } from '../../statistics.ts';

const SPAN = 60_000;

/** Jumps to each timer's due time, so that only work is measured and no waiting. */
function skippingClock(): Clock {
  let now = 0;
  return {
    now: () => now,
    setTimer(callback, delay) {
      const due = now + delay;
      const immediate = setImmediate(() => {
        now = Math.max(now, due);
        callback();
      });
      return () => clearImmediate(immediate);
    },
  };
}

async function scheduleAndRun(count: number): Promise<number> {
  const clock = skippingClock();
  const random = seededRandom(1);
  const queue = new WorkQueue<number, number>({ clock });
  let ran = 0;
  let lastDue = 0;
  const check = async ({ value: due }: { value: number }): Promise<void> => {
    if (due >= lastDue && due <= clock.now()) ran++;
    lastDue = due;
  };
  const pool = new WorkerPool(queue, check, { concurrency: 8 });
  const start = performance.now();
  for (let key = 0; key < count; key++) {
    // As many keys fall due together at every count, so timers cost each key the same.
    const delay = (Math.ceil((random() * count) / 100) * 100 * SPAN) / count;
    queue.push(key, delay, { delay });
  }
  await pool.flush();
  const elapsed = performance.now() - start;
  if (ran !== count) throw new Error(`Only ${ran} of ${count} delayed keys ran in order, on time`);
  return (elapsed * 1e6) / count;
}

/** Nanoseconds per key to push `count` keys with random delays and run them all. */
export async function delayed(count: number): Promise<number> {
  await scheduleAndRun(50_000);
  globalThis.gc!();
  return scheduleAndRun(count);
}
