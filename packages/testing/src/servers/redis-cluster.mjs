import { startGroup, startRedis, until } from './redis-process.mjs';
import { addressesOf, isFollowing } from './redis-replication.mjs';

const SLOTS = 16_384;
const SHARDS = 3;

/** What one node believes of all: id, port, flags, its primary's id, and slot ranges. */
async function viewOf(node) {
  const lines = (await node.command('CLUSTER NODES')).trim().split('\n');
  return lines.map((line) => {
    const [id, address, flags, primaryId, , , , , ...slots] = line.trim().split(' ');
    const ranges = slots.filter((it) => it[0] !== '[').map((it) => it.split('-').map(Number));
    return { id, port: Number(/:(\d+)@/.exec(address)[1]), flags, primaryId, ranges };
  });
}

const holds = (slot) => (row) => row.ranges.some(([from, to = from]) => from <= slot && slot <= to);

export function startCluster(config = {}, options = {}) {
  const { replicas = 0, failureTimeout = replicas > 0 ? 1500 : 15_000 } = options;
  const settings = {
    'cluster-enabled': 'yes',
    'cluster-node-timeout': failureTimeout,
    // A replica stays with its primary, and may take over however long ago it last heard from it.
    'cluster-allow-replica-migration': 'no',
    'cluster-replica-validity-factor': 0,
    // A replica that has received nothing is neither listed to clients nor promoted.
    'repl-ping-replica-period': 1,
    ...config,
  };
  return startGroup(async (add) => {
    const nodes = await Promise.all(
      Array.from({ length: SHARDS * (1 + replicas) }, () => add(startRedis(settings))),
    );
    const ids = new Map();
    for (const [i, node] of nodes.entries()) {
      ids.set(node, await node.command('CLUSTER MYID'));
      const [first, next] = [i, i + 1].map((n) => Math.floor((n * SLOTS) / SHARDS));
      if (i < SHARDS) await node.command(`CLUSTER ADDSLOTSRANGE ${first} ${next - 1}`);
      await node.command(`CLUSTER SET-CONFIG-EPOCH ${i + 1}`);
      for (const other of nodes.slice(0, i)) {
        await node.command(`CLUSTER MEET ${other.host} ${other.port} ${other.busPort}`);
      }
    }
    for (const [i, node] of nodes.entries()) {
      const line = `CLUSTER REPLICATE ${ids.get(nodes[i % SHARDS])}`;
      if (i >= SHARDS) await until('a replica knows its primary', () => node.command(line));
    }

    const live = () => nodes.filter(({ isUp }) => isUp);
    const withId = (id) => nodes.find((node) => ids.get(node) === id);
    const slotOf = async (key) =>
      typeof key === 'number' ? key : live()[0].query(`CLUSTER KEYSLOT ${key}`);

    async function primary(key) {
      const slot = await slotOf(key);
      return until(`the nodes agree on a primary of slot ${slot} that is up`, async () => {
        const owners = (await Promise.all(live().map(viewOf))).map((it) => it.find(holds(slot)).id);
        return live().find((node) => owners.every((id) => id === ids.get(node)));
      });
    }

    async function replicasOf(node) {
      const rows = (await viewOf(live()[0])).filter((row) => row.primaryId === ids.get(node));
      return rows.map(({ id }) => withId(id));
    }

    const replicaNodes = new Set(nodes.slice(SHARDS));
    const electedAt = new Map();

    /**
     * Redis 7.0 keeps an election's votes for two failure timeouts. A node that is a replica again by
     * then, and loses its primary, wins with them under the old epoch, and no other node accepts it.
     */
    function hasOldVotes(node, isReplica) {
      if (isReplica) replicaNodes.add(node);
      else if (replicaNodes.delete(node)) electedAt.set(node, Date.now());
      return isReplica && Date.now() - electedAt.get(node) < Math.max(2000, 2 * failureTimeout);
    }

    async function settle() {
      await until('the cluster has formed', async () => {
        const roles = new Set();
        for (const node of live()) {
          if (!(await node.command('CLUSTER INFO')).includes('cluster_state:ok')) return false;
          const view = await viewOf(node);
          if (view.some((row) => withId(row.id).isUp && /fail|handshake/.test(row.flags))) {
            return false;
          }
          roles.add(`${view.map((row) => `${row.id} ${row.primaryId} ${row.ranges}`).sort()}`);
          const leader = withId(view.find(({ id }) => id === ids.get(node)).primaryId);
          if (hasOldVotes(node, leader !== undefined)) return false;
          if (leader && !(await isFollowing(node, leader))) return false;
        }
        return roles.size === 1;
      });
    }

    await settle();
    return {
      nodes,
      addresses: addressesOf(nodes),
      slotOf,
      primary,
      replicasOf,
      settle,
      async failover(key, mode = '') {
        const old = await primary(key);
        const next = (await replicasOf(old)).find(({ isUp }) => isUp);
        if (!next) throw new Error(`Cannot fail over: no replica of ${key} is up`);
        let askedAt = -Infinity;
        return until('the replica has taken over', async () => {
          if ((await primary(key)) === next) return next;
          // Redis gives up a manual failover after 5 s.
          if (Date.now() - askedAt < 6000) return undefined;
          await next.command(`CLUSTER FAILOVER ${mode}`);
          askedAt = Date.now();
        });
      },
      async moveSlot(key, { to, afterKey } = {}) {
        const [slot, source] = [await slotOf(key), await primary(key)];
        const primaries = (await viewOf(source))
          .filter(({ flags }) => flags.includes('master'))
          .map(({ id }) => withId(id))
          .filter(({ isUp }) => isUp);
        const target = to ?? primaries.find((node) => node !== source);
        await target.command(`CLUSTER SETSLOT ${slot} IMPORTING ${ids.get(source)}`);
        await source.command(`CLUSTER SETSLOT ${slot} MIGRATING ${ids.get(target)}`);
        const auth = config.requirepass ? ` AUTH ${config.requirepass}` : '';
        for (;;) {
          const [name] = await source.query(`CLUSTER GETKEYSINSLOT ${slot} 1`);
          if (name === undefined) break;
          await source.command(`MIGRATE ${target.host} ${target.port} ${name} 0 10000${auth}`);
          await afterKey?.(name);
        }
        for (const node of new Set([target, source, ...primaries])) {
          await node.command(`CLUSTER SETSLOT ${slot} NODE ${ids.get(target)}`);
        }
        return target;
      },
    };
  });
}
