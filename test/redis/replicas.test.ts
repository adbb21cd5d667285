import { hasRedis, startRedis, startReplica } from '@keyq/testing/servers/redis-suite';
import { Redis } from 'ioredis';
import { describe, expect } from 'vitest';
import { callsOf, eventually, it, sum } from './fixtures.ts';

async function startPair(own, config) {
  const primary = await own.server(startRedis(config));
  return { primary, replica: await own.server(startReplica(primary, config)) };
}

const entriesOn = (server) => server.query('HLEN keyq:{q:0}:entries');

describe.skipIf(!hasRedis('the tests of replicas')).concurrent('with replicas: 1', () => {
  it.for([
    ['a url', (url) => ({ url })],
    ['a client', (url, own) => ({ client: own.client(new Redis(url)) })],
  ])('resolves a push only once the replica has it, on %s', async ([, through], { own }) => {
    const { primary, replica } = await startPair(own);
    const shared = { name: 'q', replicas: 1, commandTimeout: 60_000, ...through(primary.url, own) };
    const [queue, reader] = [own.queue(shared), own.queue(shared)];
    await queue.push('a', 1);
    replica.freeze();
    let result = null;
    const pushing = queue.push('b', 1).then((answer) => (result = answer));
    const waits = await callsOf(primary, 'wait');
    // A whole WAIT passes, while reads and the user's own commands are answered.
    await eventually(async () => expect(await callsOf(primary, 'wait')).toBeGreaterThan(waits + 1));
    expect(await reader.has('b')).toBe(true);
    if (shared.client) expect(await shared.client.ping()).toBe('PONG');
    expect(result).toBeNull();
    replica.thaw();
    expect(await pushing).toBe('added');
    expect(await entriesOn(replica)).toBe(2);
  });

  it("writes where a client does: its database and its keys' prefix", async ({ own }) => {
    const { primary } = await startPair(own);
    const client = own.client(new Redis(primary.url, { keyPrefix: 'app:' }));
    await client.select(3);
    await own.queue({ client, name: 'q', replicas: 1 }).push('a', 1);
    expect(await client.hlen('keyq:{q:0}:entries')).toBe(1);
  });

  it('waits once for the writes of many queues and partitions', async ({ own }) => {
    const { primary } = await startPair(own);
    const client = own.client(new Redis(primary.url));
    const queues = [1, 2, 3, 4, 5].map(() => own.queue({ client, replicas: 1, partitions: 4 }));
    const pushAll = (from) =>
      Promise.all(queues.flatMap((it) => [...Array(100).keys()].map((i) => it.push(from + i, i))));
    await pushAll('first');
    const before = await callsOf(primary, 'wait');
    await pushAll('second');
    expect((await callsOf(primary, 'wait')) - before).toBe(1);
  });

  it('leases and stores nothing while the replica is missing, and says why', async ({ own }) => {
    const { primary, replica } = await startPair(own);
    await own.queue({ url: primary.url, name: 'q', replicas: 1 }).push('a', 1);
    replica.freeze();
    const queue = own.queue({ url: primary.url, name: 'q', replicas: 1, commandTimeout: 2500 });
    const refusal = { name: 'UnavailableError', message: expect.stringMatching(/0 of 1 replicas/) };
    const calls = [queue.push('b', 1), queue.take()];
    await Promise.all(calls.map((call) => expect(call).rejects.toMatchObject(refusal)));
    replica.thaw();
    await eventually(() => queue.push('c', 1));
    expect(await queue.counts()).toMatchObject({ waiting: 2, active: 0 });
  });

  it('does not take an answer from a receipt for proof that the replica has it', async ({
    own,
  }) => {
    const { primary, replica } = await startPair(own);
    const proxy = await own.proxy(primary);
    const options = { name: 'q', replicas: 1, merge: sum, commandTimeout: 60_000 };
    const queue = own.queue({ url: proxy.url, ...options });
    await queue.push('a', 1);
    replica.freeze();
    proxy.dropReplyTo(/"values"/);
    let result = null;
    const pushing = queue.push('b', 100).then((answer) => (result = answer));
    await eventually(() => expect(proxy.dropped).toBe(1));
    const waits = await callsOf(primary, 'wait');
    await eventually(async () => expect(await callsOf(primary, 'wait')).toBeGreaterThan(waits + 1));
    expect(result).toBeNull();
    replica.thaw();
    expect(await pushing).toBe('added');
    expect((await queue.takeBatch(2)).map(({ value }) => value)).toEqual([1, 100]);
  });

  it('sends a write again that only the old primary took', async ({ own }) => {
    const { primary, replica } = await startPair(own);
    const proxy = await own.proxy(primary);
    const queue = own.queue({ url: proxy.url, name: 'q', replicas: 1, commandTimeout: 60_000 });
    await queue.push('a', 1);
    await replica.command('REPLICAOF NO ONE');
    await own.server(startReplica(replica));
    proxy.target = replica;
    expect(await queue.push('b', 1)).toBe('added');
    expect(await entriesOn(replica)).toBe(2);
  });

  it('says at once that the user may not run WAIT, and writes nothing', async ({ own }) => {
    const { primary } = await startPair(own);
    await primary.command('ACL SETUSER app on >pw ~* &* +@all -wait');
    const url = primary.url.replace('//', '//app:pw@');
    const queue = own.queue({ url, name: 'q', replicas: 1, commandTimeout: 600_000 });
    await expect(queue.push('a', 1)).rejects.toThrow(/NOPERM.*'wait'/);
    expect(await entriesOn(primary)).toBe(0);
  });
});
