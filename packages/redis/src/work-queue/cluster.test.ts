import { randomUUID } from 'node:crypto';
import { realTime } from '@keyq/testing/contracts/work-queue/harness';
import { wholeContract } from '@keyq/testing/contracts/work-queue/run-control';
import { during, hasRedis, startCluster } from '@keyq/testing/servers/redis-suite';
import { Cluster } from 'ioredis';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { RedisWorkQueue } from '../index.ts';

describe.skipIf(!hasRedis('the Redis Cluster tests'))('on a cluster of three', () => {
  const cluster = during(async () => {
    const started = await startCluster();
    const client = new Cluster(started.addresses);
    const stop = () => {
      client.disconnect();
      return started.stop();
    };
    return { ...started, client, stop };
  });
  const open = (options) =>
    new RedisWorkQueue({ client: cluster().client, name: randomUUID(), ...options });

  wholeContract('RedisWorkQueue', {
    ordered: true,
    create: (options) => ({ queue: open(options), time: realTime() }),
  });

  wholeContract('RedisWorkQueue with 4 partitions', {
    ordered: false,
    exactLimits: false,
    create: (options) => ({ queue: open({ ...options, partitions: 4 }), time: realTime() }),
  });

  const openForTest = (options) => {
    const queue = open(options);
    onTestFinished(() => queue.close());
    return queue;
  };
  const items = (count) => Array.from({ length: count }, (_, i) => ({ key: `k${i}`, value: i }));

  it('spreads the keys over every node, and keeps the order within a partition', async () => {
    const queue = openForTest({ name: 'spread', partitions: 12 });
    await queue.pushAll(items(1200));
    for (const node of cluster().nodes) {
      expect(await node.command('KEYS keyq:{spread:*}:line')).toContain(':line');
    }
    const ids = await cluster().client.zrange('keyq:{spread:5}:line', '0', '-1');
    const own = ids.map((member) => JSON.parse(member.slice(14)));
    expect(own.length).toBeGreaterThan(60);
    const taken = [];
    while (taken.length < 1200) taken.push(...(await queue.takeBatch(50)).map(({ key }) => key));
    expect(taken.filter((key) => own.includes(key))).toEqual(own);
    expect(new Set(taken).size).toBe(1200);
  });

  it('shares capacity and the rate limit among partitions, and exceeds neither', async () => {
    const rateLimit = { limit: 5, interval: 3_600_000 };
    const queue = openForTest({ partitions: 4, capacity: 10, rateLimit });
    const results = await queue.pushAll(items(100));
    expect(results.filter((result) => result === 'added')).toHaveLength(10);
    for (let i = 0; i < 5; i++) await queue.take();
    await expect(queue.take({ timeout: 0 })).rejects.toMatchObject({ name: 'TimeoutError' });
  });

  it('wakes a handle whichever node the work arrives on', async () => {
    const [producer, worker] = [1, 2].map(() => openForTest({ name: 'wake', partitions: 12 }));
    // With the slow poll stopped, only a message can end a wait.
    vi.useFakeTimers({ toFake: ['setInterval', 'clearInterval'] });
    onTestFinished(() => void vi.useRealTimers());
    for (const { key, value } of items(12)) {
      const taking = worker.take();
      await worker.counts();
      await producer.push(key, value);
      expect((await taking).key).toBe(key);
    }
  });

  it('follows a partition that moves to another node while it is in use', async () => {
    const { nodes } = cluster();
    const queue = openForTest({ name: 'move', merge: (a, b) => a + b, commandTimeout: 60_000 });
    await queue.push('a', 1);
    const slot = Number(await nodes[0].command('CLUSTER KEYSLOT {move:0}'));
    const from = Math.floor((slot * 3) / 16_384);
    const [source, target] = [nodes[from], nodes[(from + 1) % 3]];
    const [sourceId, targetId] = await Promise.all(
      [source, target].map((node) => node.command('CLUSTER MYID')),
    );
    await target.command(`CLUSTER SETSLOT ${slot} IMPORTING ${sourceId}`);
    await source.command(`CLUSTER SETSLOT ${slot} MIGRATING ${targetId}`);
    const keys = (await source.command(`CLUSTER GETKEYSINSLOT ${slot} 100`)).match(/keyq:\S+/g);
    const pushes = [];
    for (const key of keys) {
      await source.command(`MIGRATE ${target.host} ${target.port} ${key} 0 5000`);
      pushes.push(queue.push('a', 1));
    }
    for (const node of new Set([target, source, ...nodes])) {
      await node.command(`CLUSTER SETSLOT ${slot} NODE ${targetId}`);
    }
    expect(await Promise.all(pushes)).toEqual(keys.map(() => 'merged'));
    expect((await queue.take()).value).toBe(1 + keys.length);
  });
});
