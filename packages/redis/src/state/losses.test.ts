import { ManualClock } from '@keyq/testing/manual-clock';
import { startProxy } from '@keyq/testing/servers/redis-proxy';
import { during, hasRedis, startCluster, startRedis } from '@keyq/testing/servers/redis-suite';
import { describe, expect, it, onTestFinished } from 'vitest';
import {
  changesOf,
  connect,
  manyRows,
  ownServer,
  sees,
  stateAt,
  until,
  valuesOf,
  watchChanges,
} from '../../test/states.ts';
import { ReplacedError } from '../index.ts';
import { partitionOf } from '../partitions.ts';

const PARTS = ['meta', 'log', 'index', 'deletions'];

describe.skipIf(!hasRedis('the tests of state on Redis'))('when Redis loses data', () => {
  const server = during(startRedis);

  /** On manual clocks, a publisher notices nothing until it writes, nor a follower until it polls. */
  function open() {
    const state = stateAt({ url: server().url });
    const client = connect(server().url);
    const keys = PARTS.map((part) => state.key(part));
    return {
      ...state,
      client,
      wipe: () => client.del(...keys),
      publishStill: (rows, own = {}) => state.publish(rows, { clock: new ManualClock(), ...own }),
      followStill(own = {}) {
        const clock = new ManualClock();
        let reads = 0;
        const counted = connect(server().url);
        const evalsha = counted.evalsha.bind(counted);
        counted.evalsha = (...rest) => evalsha(...rest).finally(() => reads++);
        const follower = state.follow({
          url: undefined,
          client: counted,
          clock,
          interval: 10,
          ...own,
        });
        /** A catch-up that must load again takes two reads, so the third shows that it is over. */
        async function poll(step = 1000) {
          const enough = reads + 3;
          await until(() => {
            clock.advanceSync(step);
            expect(reads).toBeGreaterThanOrEqual(enough);
          });
        }
        return Object.assign(follower, { poll });
      },
      /** Gives a way to put the state back as it is now. */
      async dump() {
        const dumps = await Promise.all(keys.map((key) => client.dumpBuffer(key)));
        return () => {
          const transaction = client.multi().del(...keys);
          for (const [i, dump] of dumps.entries()) if (dump) transaction.restore(keys[i], 0, dump);
          return transaction.exec();
        };
      },
      async stored() {
        const fresh = state.follow();
        await fresh.whenSynced();
        await fresh.close();
        return valuesOf(fresh);
      },
    };
  }

  it.each([['every key', PARTS], ...PARTS.map((part) => [`its ${part}`, [part]])])(
    'restores a partition that has lost %s, and views get only the difference',
    async (_, parts) => {
      const state = open();
      const feed = state.publishStill({ same: 1, changed: 1, gone: 1, early: 1 });
      const other = state.publishStill({ other: 1 }, { source: 'other' });
      await Promise.all([feed.flush(), other.flush()]);
      feed.states.delete('early');
      await feed.flush();
      const follower = state.followStill({ restoreTimeout: Infinity });
      const view = await watchChanges(follower);
      await state.client.del(...parts.map((part) => state.key(part)));
      await follower.poll();
      expect(changesOf(view)).toEqual([]);

      feed.set({ changed: 2 });
      feed.states.delete('gone');
      await feed.flush();
      await follower.poll();
      expect(changesOf(view)).toEqual(['changed=2', 'delete gone']);
      await other.flush();
      await follower.poll();
      expect(changesOf(view)).toEqual([]);
      expect(await state.stored()).toEqual({ same: 1, changed: 2, other: 1 });
    },
  );

  it('keeps a new follower from syncing to an emptied Redis before the publisher restores it', async () => {
    const state = open();
    const feed = state.publishStill({ a: 1 });
    await feed.flush();
    await state.wipe();
    const follower = state.follow({ clock: new ManualClock() });
    const view = follower.watch();
    await until(() => expect(follower.isConnected).toBe(true));
    expect(changesOf(view)).toEqual(['reset']);
    await feed.flush();
    await follower.whenSynced();
    expect(changesOf(view)).toEqual(['a=1', 'synced']);
  });

  it('restores a quiet state at the next heartbeat', async () => {
    const state = open();
    const clock = new ManualClock();
    await state.publish(manyRows(4500), { clock }).flush();
    await state.wipe();
    await clock.advance(1000);
    await until(async () => expect(await state.client.hlen(state.key('index'))).toBe(4500));
  });

  it('shows nothing of an older dump: no old state, no revived key, no missing key', async () => {
    const state = open();
    const feed = state.publishStill({ changed: 1, gone: 1, back: 1 });
    await feed.flush();
    feed.states.delete('back');
    await feed.flush();
    const restore = await state.dump();
    feed.set({ changed: 2, added: 2, back: 2 });
    feed.states.delete('gone');
    await feed.flush();
    const follower = state.followStill({ restoreTimeout: Infinity });
    const view = await watchChanges(follower);
    for (const lose of [restore, state.wipe, restore]) {
      await lose();
      await follower.poll();
      expect(changesOf(view)).toEqual([]);
    }
    await feed.flush();
    await follower.poll();
    expect(changesOf(view)).toEqual([]);
    expect(await state.stored()).toEqual({ changed: 2, added: 2, back: 2 });
  });

  it('misses no write that another source has made in the places of the lost ones', async () => {
    const state = open();
    const dead = state.publishStill({ a: 1 }, { source: 'dead' });
    const live = state.publishStill({}, { source: 'live' });
    await Promise.all([dead.flush(), live.flush()]);
    const restore = await state.dump();
    dead.set({ a: 2, b: 2 });
    await dead.publisher.close();
    const follower = state.followStill({ restoreTimeout: Infinity });
    await follower.whenSynced();
    await restore();
    live.set({ x: 1, y: 1, z: 1 });
    await live.flush();
    await follower.poll();
    expect(valuesOf(follower)).toEqual({ a: 2, b: 2, x: 1, y: 1, z: 1 });
  });

  it('takes what Redis has once a source has stayed away for restoreTimeout', async () => {
    const state = open();
    const feed = state.publishStill({ a: 1 });
    await feed.flush();
    const restore = await state.dump();
    feed.set({ a: 2, b: 2 });
    await feed.publisher.close();
    const follower = state.followStill({ restoreTimeout: 1e9 });
    await follower.whenSynced();
    await restore();
    await follower.poll();
    expect(valuesOf(follower)).toEqual({ a: 2, b: 2 });
    await follower.poll(1e9);
    expect(valuesOf(follower)).toEqual({ a: 1 });
  });

  it('lets the later publisher win, though the one that it replaced restores first', async () => {
    const state = open();
    const old = state.publishStill({ a: 'old', b: 'old' });
    await old.flush();
    const later = state.publishStill({ a: 'new' });
    await later.flush();
    const follower = state.followStill({ restoreTimeout: Infinity });
    const view = await watchChanges(follower);
    await state.wipe();
    await old.flush();
    await follower.poll();
    await later.flush();
    await expect(old.flush()).rejects.toThrow(ReplacedError);
    await follower.poll();
    expect(changesOf(view)).toEqual([]);
    expect(await state.stored()).toEqual({ a: 'new' });
  });

  it('logs a write once when its reply is lost', async () => {
    const state = open();
    const proxy = await startProxy(server());
    const one = state.publishStill({}, { url: proxy.url, source: 'one', commandTimeout: 60_000 });
    await one.flush();
    proxy.dropReplyTo(/"value":1/);
    one.set({ a: 1 });
    await one.flush();
    expect(proxy.dropped).toBe(1);
    expect(await state.client.hget(state.key('meta'), 'head')).toBe('1');
  });

  it('lets deletions through to a full Redis, and the rest once there is room', async () => {
    const own = await ownServer();
    const state = stateAt({ url: own.url });
    const feed = state.publish({ a: 1, b: 1 });
    const follower = state.follow();
    await sees(follower, { a: 1, b: 1 });
    await own.command('CONFIG SET maxmemory 1');
    feed.set({ a: 'secret' });
    feed.states.delete('b');
    await sees(follower, { a: 1 });
    await expect(feed.flush()).rejects.toThrow(/^OOM/);
    await own.command('CONFIG SET maxmemory 0');
    await sees(follower, { a: 'secret' });
    expect(feed.errors[0][0].message).toMatch(/^OOM/);
    expect(JSON.stringify(feed.errors)).not.toContain('secret');
  });

  it('goes on with the other partitions while a node of a cluster is down', async () => {
    const cluster = await startCluster({ 'cluster-require-full-coverage': 'no' });
    onTestFinished(cluster.stop);
    const partitions = 8;
    const options = { name: 'prices', cluster: { nodes: cluster.addresses }, partitions };
    const state = stateAt({ ...options, commandTimeout: 500 });
    const nodes = await Promise.all(
      Array.from({ length: partitions }, (_, at) => cluster.primary(`{prices:${at}}`)),
    );
    const rows = manyRows(40);
    const healthy = rows.filter(
      ({ key }) => nodes[partitionOf(JSON.stringify(key), partitions)] !== nodes[0],
    );
    const valuesAt = (list, value) => Object.fromEntries(list.map(({ key }) => [key, value]));
    const feed = state.publish(valuesAt(rows, 1));
    const follower = state.follow();
    await sees(follower, valuesAt(rows, 1));

    await nodes[0].kill();
    feed.set(valuesAt(rows, 2));
    await sees(follower, { ...valuesAt(rows, 1), ...valuesAt(healthy, 2) });
    expect(healthy.length).toBeGreaterThan(0);
    expect(healthy.length).toBeLessThan(rows.length);
    const successor = state.publish(valuesAt(rows, 3));
    await sees(state.follow(), valuesAt(healthy, 3));
    await until(() => expect(follower.isConnected).toBe(false));

    await nodes[0].restart();
    await sees(follower, valuesAt(rows, 3));
    await until(() => expect(feed.publisher.isClosed).toBe(true));
    expect(successor.publisher.isClosed).toBe(false);
  });
});
