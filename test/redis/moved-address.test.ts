import { hasRedis, startRedis, startReplica } from '@keyq/testing/servers/redis-suite';
import { Redis } from 'ioredis';
import { describe, expect } from 'vitest';
import { eventually, it, subscribersOf, sum } from './fixtures.ts';

const FAULTS = {
  frozen: (old) => old.freeze(),
  demoted: (old, next) => old.command(`REPLICAOF ${next.host} ${next.port}`),
};

describe.skipIf(!hasRedis('the tests of a moved address')).concurrent.each([
  ['a url', (url) => ({ url })],
  ['a client', (url, own) => ({ client: own.client(new Redis(url)) })],
])('%s whose address has moved', (_, through) => {
  it.for(['frozen', 'demoted'])(
    'leaves a %s primary, and so does its subscription',
    async (fault, { own }) => {
      const old = await own.server(startRedis());
      const next = await own.server(startReplica(old));
      const proxy = await own.proxy(old);
      const options = { name: 'q', merge: sum, replicas: 0, commandTimeout: 60_000 };
      const queue = own.queue({ ...through(proxy.url, own), ...options });
      const taking = queue.take();
      await eventually(async () => expect(await subscribersOf(old, 'q')).toBe(1));
      await next.command('REPLICAOF NO ONE');
      proxy.target = next;
      await FAULTS[fault](old, next);
      expect(await queue.push('a', 1)).toBe('added');
      expect(await (await taking).ack()).toBe(true);
      // A replica passes its primary's messages on, so a subscription may stay with one.
      if (fault === 'frozen') {
        await eventually(async () => expect(await subscribersOf(next, 'q')).toBe(1));
      }
    },
  );

  it('waits for a server that is only busy, and counts the push once', async ({ own }) => {
    const server = await own.server(startRedis());
    const queue = own.queue({ ...through(server.url, own), merge: sum, commandTimeout: 60_000 });
    await queue.push('a', 1);
    server.freeze();
    const pushing = queue.push('a', 10);
    setTimeout(server.thaw, 3500);
    expect(await pushing).toBe('merged');
    expect((await queue.take()).value).toBe(11);
  });
});
