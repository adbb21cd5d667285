import { randomUUID } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { durableContract } from '@keyq/testing/contracts/work-queue/durable';
import { concat } from '@keyq/testing/contracts/work-queue/harness';
import {
  expectFixture,
  expectMinorFixture,
  FIXTURE_QUEUE,
} from '@keyq/testing/contracts/work-queue/stored-format';
import { startProxy } from '@keyq/testing/servers/redis-proxy';
import { during, hasRedis, startRedis } from '@keyq/testing/servers/redis-suite';
import { Redis } from 'ioredis';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { RedisWorkQueue } from '../index.ts';
import { partitionOf } from '../partitions.ts';

function open(options) {
  const queue = new RedisWorkQueue({ name: randomUUID(), ...options });
  onTestFinished(() => queue.close());
  return queue;
}

function connect(url, options = {}) {
  const client = new Redis(url, options).on('error', () => {});
  onTestFinished(() => client.disconnect());
  return client;
}

async function ownServer(config) {
  const server = await startRedis(config);
  onTestFinished(server.stop);
  return server;
}

describe.skipIf(!hasRedis('the Redis tests'))('with a server', () => {
  const server = during(startRedis);

  durableContract(
    'RedisWorkQueue',
    () => (options) => new RedisWorkQueue({ url: server().url, ...options }),
  );

  describe.each([
    ['its own connection', (url) => ({ url })],
    ['a client that resends by itself', (url) => ({ client: connect(url) })],
  ])('a reply that is lost on %s', (_, through) => {
    it('makes no call take effect twice, and changes no answer', async () => {
      const proxy = await startProxy(server());
      const queue = open({ ...through(proxy.url), merge: concat, commandTimeout: 60_000 });
      const losing = (request, call) => {
        proxy.dropReplyTo(request);
        return call();
      };
      expect(await losing(/"values"/, () => queue.push('a', 1))).toBe('added');
      expect(await losing(/"values"/, () => queue.push('a', 2))).toBe('merged');
      expect(await losing(/"merged":/, () => queue.push('a', 3))).toBe('merged');
      expect(await losing(/"values"/, () => queue.push(undefined, 4))).toBe('added');
      const lease = await losing(/"token"/, () => queue.take());
      expect([lease.value, lease.attempt]).toEqual(['123', 1]);
      await queue.push('a', 5);
      expect(await losing(/"merged":/, () => lease.release())).toBe(true);
      const leases = await queue.takeBatch(5);
      expect(leases.map(({ value }) => value)).toEqual([4, '1235']);
      expect(await losing(/"endings"/, () => leases[0].ack())).toBe(true);
      await queue.push('b', 1);
      expect(await losing(/"id"/, () => queue.delete('b'))).toBe(true);
      expect(proxy.dropped).toBe(8);
    });
  });

  it('merges into a key that it has just merged into in one call, and rightly if that has changed', async () => {
    const client = connect(server().url);
    const merge = (older, newer) => (older === '123' ? JSON.parse('{') : concat(older, newer));
    const shared = { name: randomUUID(), merge };
    const [queue, other] = [open({ ...shared, client }), open({ ...shared, url: server().url })];
    for (const value of [1, 2]) await queue.push('a', value);
    const calls = vi.spyOn(client, 'evalsha');
    await queue.push('a', 3);
    expect(calls).toHaveBeenCalledOnce();
    expect((await other.take()).value).toBe('123');
    await other.push('a', 4);
    for (const value of [5, 6]) await queue.push('a', value);
    await other.push('a', 7);
    await queue.push('a', 8);
    await other.close();
    await expect(queue.failed()).resolves.toMatchObject([{ value: '123' }]);
    expect((await queue.take()).value).toBe('45678');
  });

  it('lets a distant producer merge while near ones keep changing the key', async () => {
    const proxy = await startProxy(server());
    const shared = { name: randomUUID(), merge: (a, b) => a + b };
    const far = open({ ...shared, url: proxy.url });
    await far.counts();
    proxy.delay = 20;
    let [total, racing] = [0, true];
    const near = [1, 2].map(async () => {
      const queue = open({ ...shared, url: server().url });
      for (; racing; total++) await queue.push('hot', 1);
    });
    for (let i = 0; i < 3; i++) await far.push('hot', 1);
    racing = false;
    await Promise.all(near);
    const records = await connect(server().url).hvals(`keyq:{${shared.name}:0}:entries`);
    expect(records.map((record) => Number(record.split(' ')[6]))).toEqual([total + 3]);
  });

  it('gives up a lease that a silent network keeps it from renewing', async () => {
    const proxy = await startProxy(server());
    const queue = open({ url: proxy.url, leaseTimeout: 500 });
    await queue.push('a', 1);
    const lease = await queue.take();
    proxy.delay = Infinity;
    await new Promise((resolve) => lease.signal.addEventListener('abort', resolve));
    expect([lease.signal.reason.name, await lease.ack()]).toEqual(['LeaseLostError', false]);
    proxy.delay = 0;
  });

  it('lets an ack that could not get through be made again', async () => {
    const proxy = await startProxy(server());
    const queue = open({ url: proxy.url, commandTimeout: 3000 });
    await queue.push('a', 1);
    const lease = await queue.take();
    proxy.delay = Infinity;
    await expect(lease.ack()).rejects.toThrow('Cannot reach Redis: Timed out after 3000 ms');
    proxy.delay = 0;
    await vi.waitFor(() => queue.counts(), 30_000);
    expect([await lease.ack(), await lease.ack()]).toEqual([true, false]);
  });

  it('sends the pushes, acks and takes of one tick in one call each', async () => {
    const client = connect(server().url);
    const queue = open({ client });
    const keys = Array.from({ length: 100 }, (_, i) => `k${i}`);
    await queue.pushAll(keys.map((key) => ({ key, value: 1 })));
    const leases = await queue.takeBatch(100);
    const calls = vi.spyOn(client, 'evalsha');
    await Promise.all(leases.flatMap((it) => [it.ack(), queue.push(it.key, 2), queue.take()]));
    expect(calls.mock.calls.length).toBeLessThanOrEqual(4);
  });

  it('wakes a waiting take, put and idle by a message, and does not poll fast', async () => {
    const client = connect(server().url);
    const shared = { name: randomUUID(), capacity: 1 };
    const [waiter, other] = [open({ ...shared, client }), open({ ...shared, url: server().url })];
    // With the slow poll stopped, only a message can end these waits.
    vi.useFakeTimers({ toFake: ['setInterval', 'clearInterval'] });
    onTestFinished(() => void vi.useRealTimers());
    const calls = vi.spyOn(client, 'evalsha');
    const taking = waiter.take();
    await sleep(500);
    expect(calls.mock.calls.length).toBeLessThanOrEqual(3);
    await other.push('a', 1);
    await (await taking).release();
    const put = waiter.put('b', 1);
    await sleep(50);
    await other.delete('a');
    expect(await put).toBe('added');
    const idle = waiter.idle();
    await sleep(50);
    await (await other.take()).ack();
    await idle;
  });

  it("works with a client's own settings, and leaves it open with nothing but meta", async () => {
    const keyPrefix = `${randomUUID()}:`;
    const settings = { keyPrefix, stringNumbers: true, lazyConnect: true, protocol: 2 };
    const client = connect(server().url, { ...settings, enableOfflineQueue: false });
    const queue = open({ client, name: 'q', partitions: 2 });
    await queue.pushAll([{ key: 'a', value: 1, priority: 1 }]);
    const lease = await queue.take();
    expect(await queue.counts()).toEqual({ waiting: 0, delayed: 0, active: 1, failed: 0 });
    await lease.ack();
    await queue.close();
    const left = (await client.keys(`${keyPrefix}*`)).map((key) => key.slice(keyPrefix.length));
    expect(left.sort()).toEqual(['keyq:{q:0}:meta', 'keyq:{q:1}:meta']);
  });

  it.each([
    ['1', expectFixture],
    ['1.1', expectMinorFixture],
  ])('opens format %s', async (format, check) => {
    const client = connect(server().url, { keyPrefix: `${format}:` });
    const fixture = new URL(`../../fixtures/format-${format}.json`, import.meta.url);
    for (const [name, ...rest] of JSON.parse(readFileSync(fixture, 'utf8'))) {
      await client[name.toLowerCase()](...rest);
    }
    await check(open({ ...FIXTURE_QUEUE, client }));
  });

  it.each([
    ['SET keyq:{NAME:0}:meta mine', 1, /without a keyq format/],
    ['RPUSH keyq:{NAME:0}:line mine', 1, /without a keyq format/],
    ['HSET keyq:{NAME:0}:meta format 2 partitions 1', 1, /has format 2, and this keyq reads 1/],
    ['HSET keyq:{NAME:0}:meta format 1 partitions 4', 8, /partitions must be 4, .* got 8/],
    ['HSET keyq:{NAME:0}:meta format 1 partitions 4', 1, /partitions must be 4, .* got 1/],
  ])('refuses what "%s" left, and does not touch it', async (command, partitions, message) => {
    const [name, client] = [randomUUID(), connect(server().url)];
    await server().command(command.replace('NAME', name));
    const state = async () =>
      Promise.all((await client.keys(`*${name}*`)).map((key) => client.dumpBuffer(key)));
    const before = await state();
    const queue = open({ client, name, partitions });
    const refusal = { name: 'FormatError', message: expect.stringMatching(message) };
    await expect(queue.pushAll([...'abcdef'].map((key) => ({ key })))).rejects.toMatchObject(
      refusal,
    );
    await expect(queue.take()).rejects.toMatchObject(refusal);
    await queue.close();
    expect(await state()).toEqual(before);
  });

  it('carries on through SCRIPT FLUSH, cut connections and a restart', async () => {
    const own = await ownServer({ appendonly: 'yes', appendfsync: 'always' });
    const shared = { url: own.url, name: 'q', commandTimeout: 60_000 };
    const [producer, worker] = [open(shared), open(shared)];
    await producer.push('held', 1);
    const held = await worker.take();
    const commands = ['SCRIPT FLUSH', 'CLIENT KILL TYPE normal', 'CLIENT KILL TYPE pubsub'];
    for (const fault of [...commands.map((line) => () => own.command(line)), own.restart]) {
      const taking = worker.take();
      await sleep(20);
      await fault();
      expect(await producer.push('a', 1)).toBe('added');
      expect(await (await taking).ack()).toBe(true);
    }
    expect(await held.ack()).toBe(true);
  });

  it.each([
    ['its own connection', (url) => ({ url })],
    ['a client', (url) => ({ client: connect(url, { retryStrategy: () => 20 }) })],
  ])(
    'rejects with the cause while Redis is down, on %s, and sends nothing later',
    async (_, through) => {
      const own = await ownServer();
      await own.kill();
      const queue = open({ ...through(own.url), commandTimeout: 2500 });
      const down = { name: 'UnavailableError', cause: { code: 'ECONNREFUSED' } };
      await expect(queue.push('a', 1)).rejects.toMatchObject(down);
      await own.restart();
      expect(await vi.waitFor(() => queue.has('a'), 30_000)).toBe(false);
    },
  );

  it('rejects the calls in line during an outage together', async () => {
    const own = await ownServer();
    await own.kill();
    const queue = open({ url: own.url, commandTimeout: 200 });
    const calls = [queue.push('a', 1), queue.has('a'), queue.counts(), queue.push('b', 1)];
    const errors = new Set(await Promise.all(calls.map((call) => call.catch((error) => error))));
    expect([...errors].map(({ name }) => name)).toEqual(['UnavailableError']);
  });

  it('writes to no other database than the one in its url', async () => {
    const name = randomUUID();
    const queue = open({ url: `${server().url}/99`, name });
    await expect(queue.push('a', 1)).rejects.toThrow(/DB index is out of range/);
    expect(await open({ url: `${server().url}/1`, name }).push('a', 1)).toBe('added');
    expect(await connect(server().url).keys(`*${name}*`)).toEqual([]);
  });

  it('refuses pushes when Redis is full, lets workers drain it, and warns of eviction', async () => {
    const own = await ownServer();
    const queue = open({ url: own.url });
    await queue.push('a', 1);
    await own.command('CONFIG SET maxmemory 1');
    await expect(queue.push('b', 1)).rejects.toThrow(/^OOM/);
    expect(await (await queue.take()).ack()).toBe(true);
    expect(await queue.has('b')).toBe(false);

    await own.command('CONFIG SET maxmemory 1gb maxmemory-policy allkeys-lru');
    const warn = vi.spyOn(process, 'emitWarning').mockImplementation(() => {});
    onTestFinished(() => warn.mockRestore());
    await open({ url: own.url }).counts();
    expect(warn).toHaveBeenCalledWith(expect.stringContaining('allkeys-lru'), expect.anything());
  });

  it('refuses a keepFailed.max that would leave a partition no share, unless it is 0', () => {
    const keeping = (max) => () => open({ url: server().url, partitions: 4, keepFailed: { max } });
    expect(keeping(3)).toThrow('keepFailed.max must be at least partitions (4), got 3');
    expect(keeping(0)).not.toThrow();
    expect(keeping(4)).not.toThrow();
  });

  it('is tagged with its own name', () => {
    expect(String(open({ url: server().url }))).toBe('[object RedisWorkQueue]');
  });

  it('refuses bad options before it connects, and shows no password', () => {
    const { url } = server();
    expect(() => open({})).toThrow(/one of url and client, got neither/);
    expect(() => open({ url: url.replace('redis://', 'http://:secret@') })).toThrow(/socket path$/);
    expect(() => open({ client: {} })).toThrow(/client must be a Redis or Cluster/);
    expect(() => open({ url, partitions: 0 })).toThrow(/partitions must be .*, got 0/);
    expect(() => open({ url, partitions: 4, capacity: 3 })).toThrow(/at least partitions \(4\)/);
  });
});

it('puts each key in the partition that format 1 gave it', () => {
  const ids = ['""', '"a"', '"user:1"', '"é😀"'];
  expect(ids.map((id) => partitionOf(id, 1000))).toEqual([191, 867, 429, 202]);
});
