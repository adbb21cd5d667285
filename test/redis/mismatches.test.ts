import { inspect } from 'node:util';
import { RedisWorkQueue, UnavailableError } from '@keyq/redis';
import { hasRedis, startRedis, startReplica } from '@keyq/testing/servers/redis-suite';
import { Redis, ReplyError } from 'ioredis';
import { Redis as Redis5 } from 'ioredis-5.8';
import { describe, expect, vi } from 'vitest';
import { eventually, it } from './fixtures.ts';

const everything = (error) => inspect(error, { depth: null, showHidden: true });
const failureOf = (call) =>
  call.then(
    () => expect.unreachable(),
    (error) => error,
  );

const WAYS = [
  ['a url', (url) => ({ url })],
  ['a client', (url, own) => ({ client: own.client(new Redis(url)) })],
  ['a client of ioredis 5.8', (url, own) => ({ client: own.client(new Redis5(url)) })],
];

describe.skipIf(!hasRedis('the tests of Redis settings'))('with a server', () => {
  it('takes a url without a host for this machine, as 0.1.0 did', async ({ own }) => {
    const { url } = await own.server(startRedis());
    await own.queue({ url, name: 'q' }).push('a', 1);
    const hostless = `redis:///0?family=4&port=${new URL(url).port}`;
    expect(await own.queue({ url: hostless, name: 'q' }).has('a')).toBe(true);
  });

  describe.concurrent.each(WAYS)('on %s', (_, through) => {
    it('keeps a lease and its ack through NOREPLICAS', async ({ own }) => {
      const server = await own.server(startRedis());
      const queue = own.queue({ ...through(server.url, own), commandTimeout: 60_000 });
      await queue.push('a', 1);
      const lease = await queue.take();
      await server.command('CONFIG SET min-replicas-to-write 1');
      const acking = lease.ack();
      await eventually(async () =>
        expect(await server.info('errorstats')).toHaveProperty('errorstat_NOREPLICAS'),
      );
      await server.command('CONFIG SET min-replicas-to-write 0');
      expect(await acking).toBe(true);
    });

    it.for([
      [':hunter2@', /WRONGPASS/],
      ['', /NOAUTH/],
    ])(
      'reports the password "%s" at once, and does not show it',
      async ([auth, reply], { own }) => {
        const server = await own.server(startRedis({ requirepass: 'right' }));
        const url = server.url.replace('//', `//${auth}`);
        const queue = own.queue({ ...through(url, own), commandTimeout: 600_000 });
        for (const call of [() => queue.push('a', 1), () => queue.counts()]) {
          const error = await failureOf(call());
          expect(error).toBeInstanceOf(UnavailableError);
          expect(error.message).toMatch(reply);
          expect(everything(error)).not.toContain('hunter2');
        }
      },
    );

    it.for([
      ['maxmemory 1', /^OOM/],
      ['min-replicas-to-write 1', /^Cannot use Redis: NOREPLICAS/],
    ])('shows no value in the error that %s causes', async ([setting, message], { own }) => {
      const server = await own.server(startRedis());
      const queue = own.queue({ ...through(server.url, own), commandTimeout: 3000 });
      await eventually(() => queue.push('a', 1));
      await server.command(`CONFIG SET ${setting}`);
      const error = await failureOf(queue.push('private-key', 'private-value'));
      expect(error.message).toMatch(message);
      expect(error.cause ?? error).toBeInstanceOf(ReplyError);
      expect(everything(error)).not.toContain('private-');
    });

    it('resolves a push that was stored, though Redis is full when it is sent again', async ({
      own,
    }) => {
      const server = await own.server(startRedis());
      const proxy = await own.proxy(server);
      const queue = own.queue({ ...through(proxy.url, own), commandTimeout: 60_000 });
      await queue.push('a', 1);
      // New connections reach a frozen server, until the real one is full.
      const frozen = await own.server(startRedis());
      frozen.freeze();
      proxy.target = frozen;
      proxy.dropReplyTo(/"values"/);
      const pushing = queue.push('b', 1);
      await eventually(() => expect(proxy.dropped).toBe(1));
      await server.command('CONFIG SET maxmemory 1');
      proxy.target = server;
      await frozen.kill();
      expect(await pushing).toBe('added');
      await expect(queue.push('c', 1)).rejects.toThrow(/^OOM/);
      expect((await queue.counts()).waiting).toBe(2);
    });

    it('is woken through a subscription', async ({ own }) => {
      const server = await own.server(startRedis());
      const taking = own.queue({ ...through(server.url, own), name: 'q' }).take();
      await eventually(async () =>
        expect(await server.query('PUBSUB CHANNELS')).toEqual(['keyq:q']),
      );
      await own.queue({ url: server.url, name: 'q' }).push('a', 1);
      expect((await taking).key).toBe('a');
    });
  });

  it('works with INFO disabled', async ({ own }) => {
    const server = await own.server(startRedis({ 'rename-command': ['INFO', ''] }));
    expect(await own.queue({ url: server.url }).push('a', 1)).toBe('added');
  });

  it('connects and answers while timers are fake', async ({ own }) => {
    const server = await own.server(startRedis());
    vi.useFakeTimers();
    try {
      for (const [, through] of WAYS) {
        expect(await own.queue(through(server.url, own)).push('a', 1)).toBe('added');
      }
    } finally {
      vi.useRealTimers();
    }
  });

  it('shares one subscriber among 200 queues on a client, and ends it with the last', async ({
    own,
  }) => {
    const server = await own.server(startRedis());
    const client = own.client(new Redis(server.url));
    const listeners = () => client.eventNames().map((name) => [name, client.listenerCount(name)]);
    await client.ping();
    const before = listeners();
    // Each count includes the connection that asks for it.
    const connections = async () => Number((await server.info('clients')).connected_clients) - 1;
    const channels = async () => (await server.query('PUBSUB CHANNELS')).length;
    const queues = Array.from({ length: 200 }, (_, i) => own.queue({ client, name: `q${i}` }));
    const takes = queues.map((queue) => queue.take().catch((error) => error.name));
    await eventually(async () => expect([await channels(), await connections()]).toEqual([200, 2]));
    await Promise.all(queues.slice(1).map((queue) => queue.close()));
    await eventually(async () => expect([await channels(), await connections()]).toEqual([1, 2]));
    await queues[0].close();
    await eventually(async () => expect(await connections()).toBe(1));
    expect(new Set(await Promise.all(takes))).toEqual(new Set(['ClosedError']));
    expect(listeners()).toEqual(before);
  });

  it('warns once of each setting that can lose work', async ({ own }) => {
    const primary = await own.server(startRedis());
    await own.server(startReplica(primary));
    const warn = vi.spyOn(process, 'emitWarning').mockImplementation(() => {});
    const codesOf = async (options, use = () => {}) => {
      warn.mockClear();
      await use(own.queue(options));
      return warn.mock.calls.map(([, { code }]) => code);
    };
    const count = (queue) => queue.counts();
    const { url, host, port } = primary;
    expect(await codesOf({ url, replicas: 0 }, count)).toEqual([]);
    expect(await codesOf({ url, replicas: 1 }, count)).toEqual([]);
    expect(await codesOf({ url }, count)).toEqual(['KEYQ_REDIS_REPLICAS']);
    expect(await codesOf({ url }, count)).toEqual([]);

    const client = (options) =>
      own.client(new Redis({ host, port, lazyConnect: true, ...options }));
    const group = { name: 'main', sentinels: [{ host, port }] };
    expect(await codesOf({ client: client({ ...group, failoverDetector: true }) })).toEqual([]);
    expect(await codesOf({ client: client(group) })).toEqual(['KEYQ_REDIS_CLIENT_FAILOVER']);
    expect(await codesOf({ client: client({ retryStrategy: null }) })).toEqual([
      'KEYQ_REDIS_CLIENT_RECONNECT',
    ]);
    warn.mockRestore();
  });
});

const nodes = ['127.0.0.1:1'];

it.for([
  [{ url: 'redis://' }, /url must be a redis:/],
  [{ client: 'redis://:hunter2@127.0.0.1:1' }, /client must be a Redis or Cluster/],
  [{ sentinel: 'redis://:hunter2@127.0.0.1:1' }, /sentinel must be an object/],
  [{ sentinel: { nodes } }, /sentinel.name must be a name, got undefined/],
  [
    { sentinel: { name: 'a', nodes: [] } },
    /sentinel.nodes must be a list that is not empty, got a list of 0/,
  ],
  [{ sentinel: { name: 'a', nodes, db: -1 } }, /sentinel.db must be .*, got -1/],
  [{ cluster: {} }, /cluster.nodes must be a list/],
  [{ cluster: { nodes: [{ port: 1 }] } }, /cluster.nodes\[0\] must be { host, port }/],
  [{ cluster: { nodes: [...nodes, { host: '127.0.0.1' }] } }, /cluster.nodes\[1\] must be/],
  [{ cluster: { nodes: ['redis://:hunter2@127.0.0.1:1'] } }, /cluster.nodes\[0\] must be/],
  [{ cluster: { nodes, password: ['hunter2'] } }, /cluster.password must be a string/],
  [{ cluster: { nodes, tls: 'yes' } }, /cluster.tls must be a boolean or an object/],
  [{ cluster: { nodes, natMap: { a: 1 } } }, /cluster.natMap must be/],
  [{ cluster: { nodes, db: 1 } }, /cluster.db must be left out/],
  [
    { cluster: { nodes }, url: 'redis://:hunter2@127.0.0.1:1' },
    /only one of .*, got url and cluster/,
  ],
  [{ cluster: { nodes }, replicas: 1.5 }, /replicas must be a non-negative integer, got 1.5/],
])('refuses %j, and shows no password', ([options, message]) => {
  const create = () => new RedisWorkQueue({ name: 'q', ...options });
  expect(create).toThrow(message);
  expect(create).not.toThrow(/hunter2/);
});
