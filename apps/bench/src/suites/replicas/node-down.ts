import { setTimeout as sleep } from 'node:timers/promises';
import { RedisWorkQueue } from '@keyq/redis';
import { WorkerPool } from '@keyq/workers';
import { loadRedisServers } from '../../redis-servers.ts';
import { CONCURRENCY } from '../durable/systems.ts';

const PARTITIONS = 12;
const KEYS = 3000;
const SECONDS = 4;

export interface NodeDown {
  /** Jobs a second of the keys that stay in reach: with every node up, and with one down. */
  readonly rates: [before: number, during: number];
  /** Runs of those keys whose signal was aborted. */
  readonly lostLeases: number;
}

/** Every job takes 5 ms and repeats, so the queue never empties. */
export async function nodeDown({ fault }: { fault: 'kill' | 'freeze' }): Promise<NodeDown> {
  const { startCluster } = await loadRedisServers();
  const cluster = await startCluster({ 'cluster-require-full-coverage': 'no' });
  const options = { name: 'bench', partitions: PARTITIONS, leaseTimeout: 3000 };
  const queue = new RedisWorkQueue<number>({ ...options, cluster: { nodes: cluster.addresses } });
  try {
    await queue.pushAll(Array.from({ length: KEYS }, (_, i) => ({ key: `k${i}`, value: i })));
    let runs = new Map<string, number>();
    const aborted: string[] = [];
    const pool = new WorkerPool(
      queue,
      async (job) => {
        job.signal.onabort = () => aborted.push(job.key);
        await sleep(5);
        runs.set(job.key, (runs.get(job.key) ?? 0) + 1);
        job.repeat();
      },
      { concurrency: CONCURRENCY, onError() {} },
    );
    const watch = async (): Promise<Map<string, number>> => {
      const own = new Map<string, number>();
      runs = own;
      await sleep(SECONDS * 1000);
      runs = new Map();
      return own;
    };
    await sleep(1000);
    const before = await watch();
    await cluster.nodes[0]![fault]();
    const during = await watch();
    // What still runs now is in reach.
    const healthy = await watch();
    const lostLeases = aborted.filter((key) => healthy.has(key)).length;
    void pool.stop();
    const rate = (counts: Map<string, number>): number =>
      [...healthy.keys()].reduce((sum, key) => sum + (counts.get(key) ?? 0), 0) / SECONDS;
    if (healthy.size < KEYS / 3) throw new Error(`Only ${healthy.size} keys ran with a node down`);
    return { rates: [rate(before), rate(during)], lostLeases };
  } finally {
    void queue.close();
    await cluster.stop();
  }
}
