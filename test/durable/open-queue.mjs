/** Joins lists, so that a value shows every update in it, and their order. */
export const merge = (older, newer) => [...older, ...newer];

/** Opens a queue from options that can travel as JSON. `addresses` stands for a cluster. */
export async function openQueue({ addresses, ...options }) {
  if (options.path) {
    const { SqliteWorkQueue } = await import('@keyq/sqlite');
    return new SqliteWorkQueue({ merge, ...options });
  }
  const { RedisWorkQueue } = await import('@keyq/redis');
  if (!addresses) return new RedisWorkQueue({ merge, ...options });
  const { Cluster } = await import('ioredis');
  const client = new Cluster(addresses).on('error', () => {});
  const queue = new RedisWorkQueue({ merge, ...options, client });
  const close = queue.close.bind(queue);
  return Object.assign(queue, { close: () => close().then(() => client.disconnect()) });
}
