import { setTimeout as sleep } from 'node:timers/promises';
import { inspect } from 'node:util';
import { hasRedis, startSentinel } from '@keyq/testing/servers/redis-suite';
import { Redis } from 'ioredis';
import { describe, expect } from 'vitest';
import { eventually, it, startCounting, subscribersOf, sum } from './fixtures.ts';

const PATIENT = { name: 'q', merge: sum, commandTimeout: 60_000 };

describe.skipIf(!hasRedis('the Sentinel tests')).concurrent('under Sentinel', () => {
  const waysTo = ({ name, addresses }, own) => [
    { sentinel: { name, nodes: addresses } },
    { client: own.client(new Redis({ name, sentinels: addresses })) },
  ];

  it.for([1, 2])(
    'loses no push in a planned failover, with replicas: 1 of %i',
    async (replicas, { own }) => {
      const group = await own.server(startSentinel({}, { replicas, failureTimeout: 5000 }));
      const loads = waysTo(group, own).map((way, i) =>
        startCounting(own.queue({ ...way, ...PATIENT, name: `q${i}`, replicas: 1 })),
      );
      for (const load of loads) await load.progress();
      await group.failover();
      await group.settle();
      for (const load of loads) await load.progress();
      for (const load of loads) expect(await load.stop()).toEqual({ lost: 0, doubled: 0 });
    },
  );

  it('counts no write until it hears a Sentinel that has restarted', async ({ own }) => {
    const group = await own.server(startSentinel({}, { failureTimeout: 5000 }));
    const [sentinel] = group.sentinels;
    const queues = waysTo(group, own).map((way) => own.queue({ ...way, ...PATIENT, replicas: 1 }));
    const pushAll = () => Promise.all(queues.map((queue) => queue.push('a', 1)));
    await pushAll();
    for (let round = 0; round < 3; round++) {
      await sentinel.kill();
      // Writes go on meanwhile, and the pause between connections grows.
      for (let i = 0; i < 8; i++) await pushAll().then(() => sleep(60));
      await sentinel.restart();
      // It could not have promoted a replica any sooner.
      await sleep(60);
      await pushAll();
      expect((await sentinel.command('CLIENT LIST')).match(/ sub=3 /g)).toHaveLength(2);
    }
  });

  it('goes on counting writes beside a Sentinel that never answers', async ({ own }) => {
    const group = await own.server(startSentinel({}, { failureTimeout: 5000 }));
    group.sentinels[0].freeze();
    const load = startCounting(own.queue({ ...waysTo(group, own)[0], ...PATIENT, replicas: 1 }));
    for (let i = 0; i < 50; i++) await load.progress();
    expect(await load.stop()).toEqual({ lost: 0, doubled: 0 });
  });

  it('leaves a frozen primary, and so do its subscriptions', async ({ own }) => {
    const group = await own.server(startSentinel());
    const old = await group.primary();
    const queues = waysTo(group, own).map((way, i) =>
      own.queue({ ...way, ...PATIENT, name: `q${i}`, replicas: 0 }),
    );
    const subscribed = (server) =>
      eventually(async () => {
        for (const name of ['q0', 'q1']) expect(await subscribersOf(server, name)).toBe(1);
      });
    const takes = queues.map((queue) => queue.take());
    await subscribed(old);
    old.freeze();
    expect(await Promise.all(queues.map((queue) => queue.push('a', 1)))).toEqual([
      'added',
      'added',
    ]);
    for (const taking of takes) expect(await (await taking).ack()).toBe(true);
    await subscribed(await group.primary());
  });

  it('uses its passwords and database, finds the other Sentinels, and names a mistake', async ({
    own,
  }) => {
    const sentinelConfig = { requirepass: 'outer' };
    const options = { sentinelConfig, failureTimeout: 5000 };
    const group = await own.server(startSentinel({ requirepass: 'inner' }, options));
    const [{ host, port }] = group.addresses;
    const nodes = [`${host}:${port}`];
    const right = { name: group.name, nodes, password: 'inner', sentinelPassword: 'outer', db: 2 };
    const open = (changes) =>
      own.queue({ sentinel: { ...right, ...changes }, replicas: 1, commandTimeout: 600_000 });
    for (const [mistake, message] of [
      [{ password: 'hunter2' }, /WRONGPASS/],
      [{ sentinelPassword: 'hunter2' }, /WRONGPASS/],
      [{ name: 'other' }, /No such master/],
    ]) {
      const error = await open(mistake)
        .counts()
        .catch((reason) => reason);
      expect(error.message).toMatch(message);
      expect(inspect(error, { depth: null })).not.toMatch(/hunter2|inner|outer/);
    }

    const queue = open({});
    await queue.push('a', 1);
    expect(Object.keys(await (await group.primary()).info('keyspace'))).toEqual(['db2']);
    await group.sentinels[0].kill();
    await group.failover();
    await group.settle();
    expect(await queue.push('a', 2)).toBe('replaced');
  });
});
