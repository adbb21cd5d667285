// The users that docs/production.md gives must be able to do all that keyq does.
import { readdirSync, readFileSync } from 'node:fs';
import { Broadcast } from '@keyq/conflating-queue';
import { RedisFollower, RedisPublisher, RedisWorkQueue } from '@keyq/redis';
import {
  hasRedis,
  startCluster,
  startRedis,
  startReplica,
  startSentinel,
} from '@keyq/testing/servers/redis-suite';
import { Redis } from 'ioredis';
import { describe, expect } from 'vitest';
import { eventually, it, subscribersOf, sum } from './fixtures.ts';

const read = (path) => readFileSync(new URL(`../../${path}`, import.meta.url), 'utf8');
const [DATA_USER, SENTINEL_USER] = read('docs/production.md').match(/^ACL SETUSER .*$/gm);
const LOGIN = { username: 'keyq', password: 'secret' };

async function failOnce(queue, key) {
  await queue.push(key, 1);
  expect(await (await queue.take()).fail(new Error('no'))).toBe(true);
}

/** Between them, these use each method. Each leaves the queue empty. */
const USES = {
  async push(queue) {
    await queue.push('a', 1, { delay: 60_000, priority: 1 });
    expect(await queue.push('a', 2)).toBe('merged');
    const lease = await queue.take();
    await queue.push('a', 4);
    await lease.release();
    await (await queue.take()).repeat({ delay: 1 });
    const last = await queue.take();
    expect([last.value, await last.ack()]).toEqual([7, true]);
  },
  async takeBatch(queue) {
    await queue.pushAll([{ key: 'a', value: 1 }, { value: 2 }]);
    const leases = await queue.takeBatch(2);
    expect(await Promise.all(leases.map((lease) => lease.ack()))).toEqual([true, true]);
  },
  async put(queue) {
    expect(await queue.put('a', 1)).toBe('added');
    expect([await queue.has('a'), await queue.delete('a')]).toEqual([true, true]);
  },
  async cancel(queue) {
    await queue.push('a', 1);
    const lease = await queue.take();
    await queue.cancel('a');
    await eventually(() => expect(lease.signal.aborted).toBe(true));
    await lease.ack();
  },
  async entries(queue) {
    await failOnce(queue, 'a');
    await queue.push('b', 1);
    const lease = await queue.take();
    await queue.pushAll([
      { key: 'c', value: 1 },
      { key: 'd', value: 1, delay: 60_000 },
    ]);
    for (const state of ['waiting', 'delayed', 'active', 'failed']) {
      expect((await queue.entries({ state })).entries, state).toHaveLength(1);
    }
    await lease.ack();
    expect([await queue.clear(), await queue.clearFailed()]).toEqual([2, 1]);
  },
  async retryFailed(queue) {
    for (const key of ['a', 'b', 'c', 'd']) await failOnce(queue, key);
    expect((await queue.failed()).map(({ key }) => key)).toEqual(['b', 'c', 'd']);
    expect(await queue.clearFailed({ key: 'b' })).toBe(1);
    expect([await queue.retryFailed({ key: 'c' }), await queue.retryFailed()]).toEqual([1, 1]);
    await queue.clear();
  },
};

async function useWorkQueue(way, own, servers) {
  const queue = own.queue({
    ...way,
    name: 'q',
    merge: sum,
    commandTimeout: 60_000,
    capacity: 100,
    maxPriorityWait: 1,
    rateLimit: { limit: 1000, interval: 1 },
    retry: { attempts: 1 },
    keepFailed: { max: 3, age: 600_000, untilSuccess: true },
  });
  const taking = queue.take();
  await eventually(async () =>
    expect(await Promise.all(servers.map((it) => subscribersOf(it, 'q')))).toContain(1),
  );
  await queue.push('first', 1);
  await (await taking).ack();
  for (const use of Object.values(USES)) await use(queue);
  await queue.idle();
  expect(await queue.counts()).toEqual({ waiting: 0, delayed: 0, active: 0, failed: 0 });
  return queue;
}

/** The second publisher replaces the first, and removes the key that it lacks. */
async function useState(way) {
  const errors = [];
  const options = {
    ...way,
    name: 's',
    commandTimeout: 60_000,
    onError: (error) => errors.push(error),
  };
  const follower = new RedisFollower(options);
  try {
    for (const keys of [
      ['a', 'b', 'gone'],
      ['b', 'c', 'gone'],
    ]) {
      const states = new Broadcast({ key: (key) => key });
      states.pushAll(keys);
      const publisher = new RedisPublisher(states, options);
      await publisher.flush();
      states.delete('gone');
      await publisher.flush();
      await follower.whenSynced();
      await eventually(() => expect([...follower.keys()].sort()).toEqual(keys.slice(0, 2)));
      expect(follower.sources()).toMatchObject([{ source: 'default' }]);
      await publisher.close();
    }
  } finally {
    await follower.close();
  }
  expect(errors).toEqual([]);
}

/** keyq does without some commands when they are refused, so only the servers know. */
async function expectNoRefusals(servers) {
  for (const server of servers) {
    const refused = (await server.command('ACL LOG 100')).matchAll(/\nobject\r\n\S+\r\n(\S+)/g);
    const objects = Array.from(refused, ([, object]) => object);
    expect(objects.filter((object) => object !== 'client|setinfo')).toEqual([]);
  }
}

async function addUser(servers, line) {
  for (const server of servers) await server.command(line);
}

describe
  .skipIf(!hasRedis('the ACL tests'))
  .concurrent('the documented user may do everything', () => {
    it.for(['url', 'client'])('on one server, by %s', async (kind, { own }) => {
      const server = await own.server(startRedis());
      await own.server(startReplica(server));
      await addUser([server], DATA_USER);
      const url = `${server.url.replace('//', `//${LOGIN.username}:${LOGIN.password}@`)}/2`;
      const way = {
        ...(kind === 'url' ? { url } : { client: own.client(new Redis(url)) }),
        replicas: 1,
      };
      await (await useWorkQueue(way, own, [server])).close();
      await useState(way);
      await expectNoRefusals([server]);
    });

    it('under Sentinel', async ({ own }) => {
      const group = await own.server(startSentinel({}, { failureTimeout: 5000 }));
      await addUser(group.nodes, DATA_USER);
      await addUser(group.sentinels, SENTINEL_USER);
      const logins = {
        ...LOGIN,
        sentinelUsername: LOGIN.username,
        sentinelPassword: LOGIN.password,
      };
      const way = {
        sentinel: { name: group.name, nodes: group.addresses, ...logins },
        replicas: 1,
      };
      await (await useWorkQueue(way, own, group.nodes)).close();
      await useState(way);
      await expectNoRefusals([...group.nodes, ...group.sentinels]);
    });

    it('on a cluster, also while a slot moves', async ({ own }) => {
      const cluster = await own.server(startCluster());
      await addUser(cluster.nodes, DATA_USER);
      const way = { cluster: { nodes: cluster.addresses, ...LOGIN } };
      const queue = await useWorkQueue(way, own, cluster.nodes);
      await useState(way);
      const pushes = [];
      await cluster.moveSlot('{q:0}', { afterKey: () => void pushes.push(queue.push('a', 1)) });
      await Promise.all(pushes);
      await queue.close();
      await expectNoRefusals(cluster.nodes);
    });
  });

it('uses every method of a queue above', () => {
  const source = read('test/redis/acl.test.ts');
  const members = Object.getOwnPropertyDescriptors(Object.getPrototypeOf(RedisWorkQueue.prototype));
  const methods = Object.keys(members).filter((name) => members[name].value);
  expect(methods.filter((name) => !source.includes(`queue.${name}(`))).toEqual([
    'constructor',
    'watchWaits',
  ]);
});

it('grants every command that a script has, also in a branch that is seldom taken', () => {
  const files = readdirSync(new URL('../../packages/redis/src', import.meta.url), {
    recursive: true,
  });
  const scripts = files
    .filter((file) => file.endsWith('.lua'))
    .map((file) => read(`packages/redis/src/${file}`));
  const commands = Array.from(
    scripts.join().matchAll(/call\('([A-Z]+)'/g),
    ([, name]) => `+${name.toLowerCase()}`,
  );
  expect(commands).toContain('+time');
  expect(DATA_USER.split(' ')).toEqual(expect.arrayContaining([...new Set(commands)]));
});
