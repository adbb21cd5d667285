// What eviction, an operator's hand, an ACL and a step of the server's clock do to a queue's keys.
import { randomUUID } from 'node:crypto';
import { during, hasRedis, startRedis } from '@keyq/testing/servers/redis-suite';
import { Redis } from 'ioredis';
import { describe, expect } from 'vitest';
import { eventually, it, sum } from './fixtures.ts';

const HOUR = 3_600_000;

describe.skipIf(!hasRedis('the tests of damaged Redis data'))('a queue on Redis', () => {
  const server = during(startRedis);

  function setUp(own, options = {}) {
    const name = randomUUID();
    const client = own.client(new Redis(server().url));
    const queue = own.queue({ url: server().url, name, ...options });
    return { name, client, queue, key: (part) => `keyq:{${name}:0}:${part}` };
  }

  const pushFive = (queue, options = {}) =>
    queue.pushAll([...'abcde'].map((key) => ({ key, value: 1, ...options })));

  it('counts a push once when its reply is lost and volatile keys are evicted', async ({ own }) => {
    const full = await own.server(startRedis({ 'maxmemory-policy': 'volatile-lru' }));
    const proxy = await own.proxy(full);
    const queue = own.queue({ url: proxy.url, merge: sum, commandTimeout: 60_000 });
    await queue.counts();
    await full.command('SET cached 1 EX 1000');
    // The call cannot be sent again until memory has been full.
    const dead = await own.server(startRedis());
    await dead.kill();
    proxy.target = dead;
    proxy.dropReplyTo(/"values"/);
    const pushed = queue.push('k', 100);
    await eventually(() => expect(proxy.dropped).toBe(1));
    await full.command('CONFIG SET maxmemory 1');
    await eventually(async () => expect(await full.query('EXISTS cached')).toBe(0));
    await full.command('CONFIG SET maxmemory 0');
    proxy.target = full;
    expect([await pushed, (await queue.take()).value]).toEqual(['added', 100]);
  });

  it.for([
    ['waiting', {}],
    ['delayed', { delay: 1 }],
    ['ranked', { priority: 1 }],
  ])('runs the others when a %s record is removed by hand', async ([, options], { own }) => {
    const { client, queue, key } = setUp(own, { maxPriorityWait: options.priority && 0 });
    await pushFive(queue, options);
    await client.hdel(key('entries'), '"c"');
    const leases = [];
    while (leases.length < 4) leases.push(...(await queue.takeBatch(10)));
    expect(leases.map((lease) => lease.key)).toEqual([...'abde']);
    await Promise.all(leases.map((lease) => lease.ack()));
    await queue.idle({ timeout: 0 });
  });

  it('sets a garbled record aside, and runs the others', async ({ own }) => {
    const { client, queue, key } = setUp(own);
    await pushFive(queue);
    await client.hset(key('entries'), '"c"', 'garbled');
    expect((await queue.takeBatch(10)).map((lease) => lease.key)).toEqual([...'abde']);
    expect(await queue.failed()).toMatchObject([{ key: 'c', error: { name: 'DecodeError' } }]);
  });

  it('ends the other runs when an active record is removed by hand', async ({ own }) => {
    const { client, queue, key } = setUp(own);
    await pushFive(queue);
    const leases = await queue.takeBatch(5);
    await client.hdel(key('entries'), '"c"');
    await Promise.all(leases.map((lease) => lease.release()));
    expect((await queue.takeBatch(10)).map((lease) => lease.key)).toEqual([...'abde']);
  });

  it.for([
    'leases',
    'parked',
    'delayed',
    'failures',
    'last-runs',
    'permits',
    'receipts',
    'handles',
  ])('writes nothing while its key "%s" has the wrong type', async (part, { own }) => {
    const { client, queue, key } = setUp(own, { rateLimit: { limit: 9, interval: HOUR } });
    await pushFive(queue);
    await client.set(key(part), 'mine');
    await expect(queue.takeBatch(10)).rejects.toThrow(/WRONGTYPE/);
    await client.del(key(part));
    expect(await queue.takeBatch(10)).toHaveLength(5);
  });

  it('writes nothing while the ACL refuses one of its commands', async ({ own }) => {
    const { name, client, queue } = setUp(own);
    await pushFive(queue);
    await client.acl('SETUSER', name, 'on', '>secret', '~*', '&*', '+@all', '-hset');
    const limited = own.queue({ name, url: server().url.replace('//', `//${name}:secret@`) });
    await expect(limited.takeBatch(10)).rejects.toThrow(/NOPERM keyq needs the command HSET/);
    expect(await queue.takeBatch(10)).toHaveLength(5);
  });

  // The scripts add `offset` to the server's clock, so a change to it is a step of that clock.
  it('runs a delayed job, and tells a holder that has lost its key, after a step forward', async ({
    own,
  }) => {
    const { name, client, queue, key } = setUp(own, { leaseTimeout: HOUR });
    await queue.push('held', 1);
    const lease = await queue.take();
    await queue.push('later', 1, { delay: HOUR });
    const other = own.queue({ url: server().url, name });
    const taking = other.take();
    await other.counts();
    await client.hincrby(key('meta'), 'offset', 2 * HOUR);
    expect((await taking).key).toBe('later');
    // Either the holder renewed first, or it hears that it was too late.
    const second = await other.take({ timeout: 0 }).catch(() => undefined);
    await eventually(() => expect(lease.signal.aborted).toBe(second !== undefined));
  });

  it('holds no delay or permit back after a step back', async ({ own }) => {
    const { client, queue, key } = setUp(own, { rateLimit: { limit: 1, interval: 100 } });
    await queue.push('a', 1);
    await client.hset(key('meta'), 'offset', HOUR);
    await queue.push('b', 1, { delay: 100 });
    await queue.take();
    await client.hset(key('meta'), 'offset', 0);
    expect((await queue.take()).key).toBe('b');
  });
});
