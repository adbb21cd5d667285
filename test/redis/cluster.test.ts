import { hasRedis, startCluster } from '@keyq/testing/servers/redis-suite';
import { Cluster } from 'ioredis';
import { Cluster as Cluster5 } from 'ioredis-5.8';
import { describe, expect } from 'vitest';
import { hashSlot } from '../../packages/redis/src/connection/hash-slot.ts';
import { eventually, it, startCounting, subscribersOf, sum } from './fixtures.ts';

const PATIENT = { name: 'q', merge: sum, commandTimeout: 60_000 };

describe.skipIf(!hasRedis('the tests of Cluster failures')).concurrent('on a cluster', () => {
  const waysTo = ({ addresses }, own) => [
    { cluster: { nodes: addresses } },
    { client: own.client(new Cluster(addresses)) },
  ];

  /** The first name of this form whose queue is on the node, or is not. */
  async function nameOn(cluster, node, prefix, isWanted = true) {
    for (let i = 0; ; i++) {
      if (((await cluster.primary(`{${prefix}${i}:0}`)) === node) === isWanted) return prefix + i;
    }
  }

  it('loses no push to a failover, a slot that moves or a frozen primary', async ({ own }) => {
    const cluster = await own.server(startCluster({}, { replicas: 1, failureTimeout: 2000 }));
    const loads = waysTo(cluster, own).map((way, i) =>
      startCounting(own.queue({ ...way, ...PATIENT, name: `q${i}`, partitions: 4, replicas: 1 })),
    );
    const freeze = async (key) => {
      const old = await cluster.primary(key);
      old.freeze();
      await cluster.primary(key);
      old.thaw();
    };
    for (const fault of [() => {}, cluster.failover, cluster.moveSlot, freeze]) {
      await fault('{q0:0}');
      if (fault !== freeze) await cluster.settle().then(() => fault('{q1:0}'));
      await cluster.settle();
      for (const load of loads) await load.progress();
    }
    for (const load of loads) expect(await load.stop()).toEqual({ lost: 0, doubled: 0 });
  });

  it.for([
    ['its own connections', 0],
    ['a client', 1],
  ])('leaves a frozen primary on %s, and so does its subscription', async ([, way], { own }) => {
    const cluster = await own.server(startCluster({}, { replicas: 1 }));
    const queue = own.queue({
      ...waysTo(cluster, own)[way],
      ...PATIENT,
      partitions: 12,
      replicas: 0,
    });
    const subscribed = () =>
      eventually(async () => {
        for (const node of cluster.nodes) {
          if (node.isUp && (await subscribersOf(node, 'q')) === 1) return node;
        }
        throw new Error('no subscriber');
      });
    const taking = queue.take();
    (await subscribed()).freeze();
    const items = Array.from({ length: 100 }, (_, i) => ({ key: `k${i}`, value: i }));
    expect(await queue.pushAll(items)).toEqual(items.map(() => 'added'));
    expect(await (await taking).ack()).toBe(true);
    expect((await subscribed()).isUp).toBe(true);
  });

  it.for(['kill', 'freeze'])(
    'fails only the calls to a node after %s, which comes back alone',
    async (fault, { own }) => {
      const cluster = await own.server(startCluster({ 'cluster-require-full-coverage': 'no' }));
      const [bad] = cluster.nodes;
      const [badName, goodName] = [
        await nameOn(cluster, bad, 'q'),
        await nameOn(cluster, bad, 'q', false),
      ];
      const ways = waysTo(cluster, own);
      const open = (name) => ways.map((way) => own.queue({ ...way, name, commandTimeout: 2500 }));
      const [failing, healthy] = [open(badName), open(goodName)];
      for (const queue of [...failing, ...healthy]) await eventually(() => queue.push('a', 1));
      const good = await cluster.primary(`{${goodName}:0}`);
      const working = async () =>
        (await good.command('CLIENT LIST')).match(/^id=\d+(?=.* cmd=eval)/gm);
      const before = await working();

      await bad[fault]();
      const refusals = failing.map((queue) => queue.push('b', 1).catch((error) => error.name));
      for (const queue of healthy) await queue.push('b', 1);
      expect(await Promise.all(refusals)).toEqual(['UnavailableError', 'UnavailableError']);
      for (const queue of healthy) await queue.push('c', 1);
      expect(await working()).toEqual(before);
      const late = own.queue({ ...ways[0], name: goodName, commandTimeout: 60_000 });
      expect((await late.counts()).waiting).toBe(3);

      await (fault === 'kill' ? bad.restart() : bad.thaw());
      for (const queue of failing) await eventually(() => queue.push('c', 1));
    },
  );

  it('finds slots as Redis does, uses a password, and works with auto-pipelining in ioredis 5.8', async ({
    own,
  }) => {
    const cluster = await own.server(startCluster({ requirepass: 'right' }));
    for (const key of ['a', 'é😀', 'x{a}y{b}', '{}{a}', '{{a}}', 'a{b', 'a}b{c}']) {
      expect(hashSlot(key), key).toBe(await cluster.slotOf(key));
    }
    const { addresses: nodes } = cluster;
    const open = (way) => own.queue({ ...way, partitions: 12, commandTimeout: 600_000 });
    const client = (password) =>
      own.client(new Cluster5(nodes, { enableAutoPipelining: true, redisOptions: { password } }));
    const items = Array.from({ length: 100 }, (_, i) => ({ key: `k${i}`, value: i }));
    for (const wayWith of [
      (password) => ({ cluster: { nodes, password } }),
      (password) => ({ client: client(password) }),
    ]) {
      await expect(open(wayWith('wrong')).counts()).rejects.toThrow(/WRONGPASS/);
      const queue = open(wayWith('right'));
      await queue.pushAll(items);
      expect((await queue.counts()).waiting).toBe(100);
    }
  });
});
