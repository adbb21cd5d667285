import { hasRedis, startCluster, startSentinel } from '@keyq/testing/servers/redis-suite';
import { describe, expect } from 'vitest';
import { it, startCounting, sum } from './fixtures.ts';

/** Of the queue's only partition. A group under Sentinel ignores it. */
const SLOT = '{q:0}';

async function replace(group, fault, cure) {
  const old = await group.primary(SLOT);
  await old[fault]();
  await group.primary(SLOT);
  await old[cure]();
}

const FAILOVERS = [
  (group) => group.failover(SLOT),
  (group) => replace(group, 'kill', 'restart'),
  (group) => group.failover(SLOT),
  (group) => replace(group, 'freeze', 'thaw'),
];

describe.skipIf(!hasRedis('the long failover tests')).concurrent('with replicas: 1', () => {
  it.for([
    ['Sentinel', 1, 8],
    ['Sentinel', 2, 8],
    ['Cluster', 1, 8],
  ])(
    '%s with %i replicas loses no push in %i failovers',
    async ([kind, replicas, count], { own }) => {
      const start = kind === 'Cluster' ? startCluster : startSentinel;
      const group = await own.server(start({}, { replicas }));
      const { name, addresses: nodes } = group;
      const way = kind === 'Cluster' ? { cluster: { nodes } } : { sentinel: { name, nodes } };
      const load = startCounting(own.queue({ ...way, name: 'q', merge: sum, replicas: 1 }));
      await load.progress();
      for (let i = 0; i < count; i++) {
        await FAILOVERS[i % FAILOVERS.length](group);
        await load.progress();
        await group.settle();
      }
      expect(await load.stop()).toEqual({ lost: 0, doubled: 0 });
    },
  );
});
