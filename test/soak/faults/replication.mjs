import { until } from '../../../packages/testing/src/servers/redis-server.mjs';
import { now } from '../monotonic-time.mjs';

/** Resolves with a time just before one of the replicas became a primary. */
async function promotionAmong(replicas) {
  let before = now();
  await until('a replica is promoted', async () => {
    const asked = now();
    const states = await Promise.all(replicas.map((node) => node.info('replication')));
    if (states.some(({ role }) => role === 'master')) return true;
    before = asked;
  });
  return before;
}

/** Work must resume while the old primary is still away: only then does `restore` bring it back. */
const failover = (cause, restore) => async (context) => {
  const { deployment, random, burst, recovery, record } = context;
  const tag = random.pick(deployment.tags);
  await deployment.settle();
  const old = await deployment.primary(tag);
  const replicas = await deployment.replicasOf(old);
  await burst();
  const resume = async () => {
    const promoted = await promotionAmong(replicas);
    await recovery();
    record({ type: 'failover', resumedAfter: now() - promoted });
  };
  await Promise.all([resume(), cause(old, deployment, tag)]);
  await restore?.(old, deployment);
  await deployment.settle();
};

/** A node comes back in the role that it had. A cluster node remembers that by itself. */
const restart = (node, { sentinels }, replicaof) => node.restart(sentinels ? { replicaof } : {});

/** For Sentinel and Cluster. */
export const REPLICATION_FAULTS = {
  'failover-planned': failover((_, deployment, tag) => deployment.failover(tag)),
  'failover-killed': failover(
    (old) => old.kill(),
    (old, deployment) => restart(old, deployment, ['no', 'one']),
  ),
  'failover-frozen': failover(
    (old) => old.freeze(),
    (old) => old.thaw(),
  ),
  async 'restart-replica'({ deployment, random }) {
    const primary = await deployment.primary(random.pick(deployment.tags));
    const replica = random.pick(await deployment.replicasOf(primary));
    await restart(replica, deployment, [primary.host, primary.port]);
    await deployment.settle();
  },
};

export const SENTINEL_FAULTS = {
  async 'restart-sentinel'({ deployment, random }) {
    await random.pick(deployment.sentinels).restart();
    await deployment.settle();
  },
};

export const CLUSTER_FAULTS = {
  /** Calls arrive while the slot's keys are on two nodes. */
  async reshard({ deployment, random, burst }) {
    await deployment.settle();
    await deployment.moveSlot(random.pick(deployment.tags), { afterKey: burst });
    await deployment.settle();
  },
};
