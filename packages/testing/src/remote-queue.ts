import type { WaitOptions } from '@keyq/async';
import type { Lease, WorkQueueBackend } from '@keyq/work-queue';

/** Carries one call to the queue and its answer back. It may delay either, or reject instead. */
export type Trip = <T>(method: string, call: () => T | Promise<T>) => Promise<T>;

type Consumed<K, V> = Pick<WorkQueueBackend<K, V>, 'takeBatch' | 'counts' | 'idle' | 'stats'>;

/** What a pool uses of a queue, as if it were across a network whose faults a test chooses. */
export function remote<K, V>(queue: WorkQueueBackend<K, V>, trip: Trip): Consumed<K, V> {
  const wrap = (lease: Lease<K, V>): Lease<K, V> => ({
    key: lease.key,
    value: lease.value,
    attempt: lease.attempt,
    get signal() {
      return lease.signal;
    },
    ack: () => trip('ack', () => lease.ack()),
    fail: (error) => trip('fail', () => lease.fail(error)),
    release: () => trip('release', () => lease.release()),
  });
  return {
    get stats() {
      return queue.stats;
    },
    takeBatch: (max: number, options?: WaitOptions) =>
      trip('takeBatch', async () => (await queue.takeBatch(max, options)).map(wrap)),
    counts: () => trip('counts', () => queue.counts()),
    idle: (options) => trip('idle', () => queue.idle(options)),
  };
}
