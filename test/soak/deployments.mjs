import { join } from 'node:path';
import {
  startCluster,
  startRedis,
  startSentinel,
} from '../../packages/testing/src/servers/redis-server.mjs';

/** Redis then writes each change before it replies, so killing it loses nothing. */
const KEEPS_EVERY_WRITE = { appendonly: 'yes', appendfsync: 'no' };
/** With a second replica, `replicas: 1` can be met while the old primary is still away. */
const GROUP = { replicas: 2, failureTimeout: 1500 };
const PARTITIONS = 4;

/**
 * Each starts a store, and gives the `options` of a handle on it. One on Redis also has `nodes`,
 * `settle()`, and `primary(tag)` for each of its `tags`, which name the hash slots in use.
 * With `followsClock`, the queue's time is that of `clock`.
 */
export const DEPLOYMENTS = {
  sqlite: ({ folder }) => ({
    options: { path: join(folder, 'queue.db') },
    followsClock: true,
    stop() {},
  }),

  async redis({ clock }) {
    const server = await startRedis(KEEPS_EVERY_WRITE, { env: clock?.env });
    return {
      options: { url: server.url },
      followsClock: true,
      nodes: [server],
      tags: [''],
      primary: async () => server,
      settle: async () => {},
      stop: server.stop,
    };
  },

  async sentinel({ hasSentinelDefaults }) {
    const group = await startSentinel(KEEPS_EVERY_WRITE, {
      ...GROUP,
      hasShortPeriods: !hasSentinelDefaults,
    });
    return {
      ...group,
      options: { sentinel: { name: group.name, nodes: group.addresses }, replicas: 1 },
      tags: [''],
      replicasOf: async (primary) => group.nodes.filter((node) => node !== primary),
    };
  },

  async cluster({ name }) {
    const config = { ...KEEPS_EVERY_WRITE, 'cluster-require-full-coverage': 'no' };
    const group = await startCluster(config, GROUP);
    return {
      ...group,
      options: { cluster: { nodes: group.addresses }, partitions: PARTITIONS, replicas: 1 },
      tags: Array.from({ length: PARTITIONS }, (_, partition) => `{${name}:${partition}}`),
    };
  },
};
