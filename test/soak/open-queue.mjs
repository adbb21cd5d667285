import { createRequire } from 'node:module';
import { join } from 'node:path';

/** A value counts each update in it, in order of arrival. So one that is merged twice counts 2. */
function sum(older, newer) {
  const total = { ...older };
  for (const [update, count] of Object.entries(newer)) total[update] = (total[update] ?? 0) + count;
  return total;
}

/** An ioredis client with the default settings, as a user would first make it. */
function clientFor({ Redis, Cluster }, { url, sentinel, cluster }) {
  if (cluster) return new Cluster(cluster.nodes);
  return sentinel ? new Redis({ name: sentinel.name, sentinels: sentinel.nodes }) : new Redis(url);
}

/** Opens a queue with the packages that are built in `checkout`. */
export function openQueue(checkout, options, hasOwnClient) {
  const require = createRequire(join(checkout, 'test/package.json'));
  if (options.path)
    return new (require('@keyq/sqlite').SqliteWorkQueue)({ ...options, merge: sum });
  const { url, sentinel, cluster, ...rest } = options;
  const client = hasOwnClient && clientFor(require('ioredis'), options).on('error', () => {});
  const { RedisWorkQueue } = require('@keyq/redis');
  return new RedisWorkQueue({ ...(client ? { ...rest, client } : options), merge: sum });
}
