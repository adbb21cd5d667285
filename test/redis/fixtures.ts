import { randomUUID } from 'node:crypto';
import { RedisWorkQueue } from '@keyq/redis';
import { startProxy } from '@keyq/testing/servers/redis-proxy';
import { it as base, vi } from 'vitest';

export const sum = (a, b) => a + b;

export const eventually = (check) => vi.waitFor(check, { timeout: 45_000, interval: 25 });

/** How often a server has run a command. */
export async function callsOf(server, command) {
  const line = (await server.info('commandstats'))[`cmdstat_${command}`];
  return Number(/calls=(\d+)/.exec(line)?.[1] ?? 0);
}

export const subscribersOf = async (server, name) =>
  (await server.query(`PUBSUB NUMSUB keyq:${name}`))[1];

/** Gives each test the means to open things that end with it, also if tests run concurrently. */
export const it = base.extend({
  // biome-ignore lint/correctness/noEmptyPattern: vitest reads a fixture's needs from the pattern
  own: async ({}, use) => {
    const stops = [];
    await use({
      async server(starting) {
        const server = await starting;
        stops.push(server.stop);
        return server;
      },
      proxy: (server) => startProxy(server, (stop) => stops.push(stop)),
      client(client) {
        stops.push(() => client.disconnect());
        return client.on('error', () => {});
      },
      queue(options) {
        const queue = new RedisWorkQueue({ name: randomUUID(), ...options });
        stops.push(() => queue.close());
        return queue;
      },
    });
    for (const stop of stops.reverse()) await stop();
  },
});

/**
 * Keeps adding 1 to a few keys until `stop`, which takes them all. A key's sum must then be at least
 * its pushes that resolved, and at most those plus the ones that rejected, which may have counted.
 */
export function startCounting(queue, keyCount = 8) {
  const counts = Array.from({ length: keyCount }, () => ({ resolved: 0, rejected: 0 }));
  let isRunning = true;
  const loops = counts.map(async (count, i) => {
    while (isRunning) {
      count[await queue.push(`k${i}`, 1).then(...['resolved', 'rejected'].map((it) => () => it))]++;
      await new Promise((resolve) => setTimeout(resolve, 2));
    }
  });
  return {
    /** Waits until a push of every key that began after this call has resolved. */
    async progress() {
      const before = counts.map(({ resolved }) => resolved);
      await eventually(() => {
        if (counts.some(({ resolved }, i) => resolved < before[i] + 2)) throw new Error('stalled');
      });
    },
    async stop() {
      isRunning = false;
      await Promise.all(loops);
      const sums = new Map();
      while ((await queue.counts()).waiting > 0) {
        for (const { key, value } of await queue.takeBatch(keyCount)) sums.set(key, value);
      }
      const audit = { lost: 0, doubled: 0 };
      for (const [i, { resolved, rejected }] of counts.entries()) {
        const stored = sums.get(`k${i}`) ?? 0;
        audit.lost += Math.max(0, resolved - stored);
        audit.doubled += Math.max(0, stored - resolved - rejected);
      }
      return audit;
    },
  };
}
