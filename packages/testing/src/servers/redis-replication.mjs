import { startGroup, startRedis, until } from './redis-process.mjs';

/** Does `replica` have its first copy from `primary`, and get each write since? */
export async function isFollowing(replica, primary) {
  const [own, theirs] = await Promise.all([replica, primary].map((it) => it.info('replication')));
  const online = `port=${replica.port},state=online`;
  return (
    own.master_port === `${primary.port}` &&
    own.master_link_status === 'up' &&
    Object.values(theirs).some((line) => line.includes(online))
  );
}

export async function startReplica(primary, config = {}) {
  const { replica } = await startGroup(async (add) => {
    const replica = await add(startRedis({ ...config, replicaof: [primary.host, primary.port] }));
    await until('the replica has its copy', () => isFollowing(replica, primary));
    return { replica };
  });
  return replica;
}

export function addressesOf(servers) {
  return servers.map(({ host, port }) => ({ host, port }));
}
