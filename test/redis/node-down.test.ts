import { randomUUID } from 'node:crypto';
import { whenAborted } from '@keyq/testing/contracts/work-queue/durable-harness';
import { hasRedis, startCluster } from '@keyq/testing/servers/redis-suite';
import { WorkerPool } from '@keyq/workers';
import { describe, expect } from 'vitest';
import { partitionOf } from '../../packages/redis/src/partitions.ts';
import { eventually, it } from './fixtures.ts';

const PARTITIONS = 12;

describe
  .skipIf(!hasRedis('the tests of a Cluster node that is down'))
  .concurrent('a Cluster node', () => {
    it.for([
      ['killed', (node) => node.kill(), (node) => node.restart()],
      ['frozen', (node) => node.freeze(), (node) => node.thaw()],
    ])(
      'that is %s affects only its own keys, which come back',
      async ([, stop, start], { own }) => {
        // By default Redis puts off writing its log during an fsync, so a kill could lose the leases.
        const config = {
          'cluster-require-full-coverage': 'no',
          appendonly: 'yes',
          appendfsync: 'no',
        };
        const cluster = await own.server(startCluster(config));
        const name = randomUUID();
        const shared = { cluster: { nodes: cluster.addresses }, name, partitions: PARTITIONS };
        const owners = await Promise.all(
          Array.from({ length: PARTITIONS }, (_, partition) =>
            cluster.primary(`{${name}:${partition}}`),
          ),
        );
        // A new handle asks partition 0 first.
        const isDown = (key) => owners[partitionOf(JSON.stringify(key), PARTITIONS)] === owners[0];
        const keys = (prefix, count) => Array.from({ length: count }, (_, i) => `${prefix}${i}`);

        const holder = own.queue({ ...shared, leaseTimeout: 9000, commandTimeout: 3000 });
        await holder.pushAll(keys('held', 100).map((key) => ({ key, value: 1 })));
        const leases = [];
        while (leases.length < 100) leases.push(...(await holder.takeBatch(100)));
        await stop(owners[0]);

        // A call that waited for the node would outlast the test.
        const queue = own.queue({ ...shared, commandTimeout: 600_000 });
        const ran = new Set();
        const pool = new WorkerPool(queue, async ({ key }) => void ran.add(key), {
          concurrency: 4,
        });
        const healthy = keys('new', 300).filter((key) => !isDown(key));
        await queue.pushAll(healthy.map((key) => ({ key, value: 1 })));
        await eventually(() => expect(ran.size).toBe(healthy.length));

        const [lost, kept] = [true, false].map((down) =>
          leases.filter(({ key }) => isDown(key) === down),
        );
        await expect(holder.push(lost[0].key, 2)).rejects.toMatchObject({
          name: 'UnavailableError',
        });
        await Promise.all(lost.map(({ signal }) => whenAborted(signal)));
        expect(await Promise.all(kept.map((lease) => lease.ack()))).toEqual(kept.map(() => true));

        await start(owners[0]);
        await eventually(() => expect(ran.size).toBe(healthy.length + lost.length));
        await pool.stop();
      },
    );
  });
