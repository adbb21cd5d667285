import { startGroup, startProcess, startRedis, until } from './redis-process.mjs';
import { addressesOf, isFollowing, startReplica } from './redis-replication.mjs';

const NAME = 'main';

/**
 * With Sentinel's own periods, an old primary waits 10 s to become a replica.
 *
 * While a primary is down, Sentinel asks each replica for INFO once a second, whatever is set here,
 * and promotes none whose answer is older than five ping periods. So those must be well over a second.
 */
const SHORT_PERIODS =
  'INFO-PERIOD 200 PING-PERIOD 400 ASK-PERIOD 100 PUBLISH-PERIOD 200 TILT-PERIOD 1000';

async function listOf(sentinel, what) {
  const rows = await sentinel.query(`SENTINEL ${what} ${NAME}`);
  return rows.map((row) =>
    Object.fromEntries(row.flatMap((name, i) => (i % 2 ? [] : [[name, row[i + 1]]]))),
  );
}

export function startSentinel(config = {}, options = {}) {
  const { replicas = 1, failureTimeout = 1000, hasShortPeriods = true, sentinelConfig } = options;
  return startGroup(async (add) => {
    const first = await add(startRedis(config));
    const others = Array.from({ length: replicas }, () => add(startReplica(first, config)));
    const nodes = [first, ...(await Promise.all(others))];
    const lines = [
      `sentinel monitor ${NAME} ${first.host} ${first.port} 2`,
      `sentinel down-after-milliseconds ${NAME} ${failureTimeout}`,
      `sentinel failover-timeout ${NAME} ${Math.max(2000, 2 * failureTimeout)}`,
      `sentinel parallel-syncs ${NAME} ${Math.max(1, replicas)}`,
      ...(config.requirepass ? [`sentinel auth-pass ${NAME} ${config.requirepass}`] : []),
    ];
    const sentinels = await Promise.all(
      [0, 1, 2].map(() => add(startProcess({ ...sentinelConfig }, lines))),
    );
    if (hasShortPeriods) {
      for (const each of sentinels) await each.command(`SENTINEL DEBUG ${SHORT_PERIODS}`);
    }
    const live = (servers) => servers.filter(({ isUp }) => isUp);

    const primary = () =>
      until('the Sentinels agree on a primary that is up', async () => {
        const ask = (each) => each.query(`SENTINEL GET-MASTER-ADDR-BY-NAME ${NAME}`);
        const ports = (await Promise.all(live(sentinels).map(ask))).map(([, port]) => Number(port));
        const node = live(nodes).find(({ port }) => ports.every((each) => each === port));
        return node && (await node.info('replication')).role === 'master' && node;
      });

    const settle = () =>
      until('every node follows the primary, and the Sentinels know it', async () => {
        const leader = await primary();
        const followers = live(nodes).filter((node) => node !== leader);
        for (const node of followers) if (!(await isFollowing(node, leader))) return false;
        for (const sentinel of live(sentinels)) {
          const usable = (await listOf(sentinel, 'REPLICAS')).filter(
            (it) => it.flags === 'slave' && it['master-link-status'] === 'ok',
          );
          if (usable.length < followers.length) return false;
          if ((await listOf(sentinel, 'SENTINELS')).length < 2) return false;
          const state = await sentinel.query(`SENTINEL MASTER ${NAME}`);
          if (state[state.indexOf('flags') + 1] !== 'master') return false;
        }
        return true;
      });

    await settle();
    return {
      name: NAME,
      nodes,
      sentinels,
      addresses: addressesOf(sentinels),
      primary,
      settle: async () => void (await settle()),
      async failover() {
        const old = await primary();
        return until('another node is the primary', async () => {
          const now = await primary();
          if (now !== old) return now;
          // Refused while one is under way, or while no replica is fit.
          const [sentinel] = live(sentinels);
          await sentinel.command(`SENTINEL FAILOVER ${NAME}`);
          await until('the failover has ended', async () => {
            const state = await sentinel.command(`SENTINEL MASTER ${NAME}`);
            return !state.includes('failover_in_progress');
          });
        });
      },
    };
  });
}
