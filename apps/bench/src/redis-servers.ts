import type { Bench } from './suite.ts';

/** Loaded from the source tree, since it is a test tool and has no build. */
const MODULE = '../../../packages/testing/src/servers/redis-server.mjs';

export type RedisServers = typeof import('../../../packages/testing/src/servers/redis-server.mjs');

export const loadRedisServers = (): Promise<RedisServers> =>
  import(new URL(MODULE, import.meta.url).href);

/** Runs `use` on the servers that `start` gives, and stops them. Without Redis it says so. */
export async function withRedis<Started extends { stop(): Promise<void> }>(
  bench: Bench,
  start: (servers: RedisServers) => Promise<Started>,
  use: (started: Started) => Promise<void>,
): Promise<void> {
  const started = await start(await loadRedisServers()).catch((error: NodeJS.ErrnoException) => {
    if (error.code !== 'ENOENT') throw error;
    bench.note(
      'Skipped Redis: redis-server is not on the PATH. Install it: apt-get install redis-server',
    );
  });
  try {
    if (started) await use(started);
  } finally {
    await started?.stop();
  }
}
