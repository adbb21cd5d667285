import { Broadcast, Replica } from '@keyq/conflating-queue';
import { StateTable } from '@keyq/conflating-queue/internal';
import { ManualClock } from '@keyq/testing/manual-clock';
import { during, hasRedis, startRedis } from '@keyq/testing/servers/redis-suite';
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
import {
  ClosedError,
  RedisFollower,
  RedisPublisher,
  ReplacedError,
  TimeoutError,
} from '../index.ts';

describe.skipIf(!hasRedis('the tests of state on Redis'))('state on Redis', () => {
  const server = during(startRedis);

  describe.each([1, 5])('in %i partitions', (partitions) => {
    const open = (options = {}) => stateAt({ url: server().url, partitions, ...options });

    it('gives a late follower the snapshot, and then each change', async () => {
      const state = open();
      const feed = state.publish({ a: 1, b: 2 });
      await feed.flush();
      const follower = state.follow();
      const view = follower.watch();
      expect(follower.isSynced).toBe(false);
      expect(changesOf(view)).toEqual(['reset']);
      await follower.whenSynced();
      expect(changesOf(view)).toEqual(['a=1', 'b=2', 'synced']);
      feed.set({ b: 3, c: 4 });
      feed.states.delete('a');
      await sees(follower, { b: 3, c: 4 });
      expect(changesOf(view)).toEqual(['b=3', 'c=4', 'delete a']);
      expect([follower.size, follower.has('a'), follower.get('b')?.value]).toEqual([2, false, 3]);
    });

    it('has every earlier change in Redis after a flush, under a feed that never pauses', async () => {
      const state = open();
      const feed = state.publish(manyRows(6000));
      let count = 0;
      const timer = setInterval(() => feed.states.pushAll(manyRows(500, `busy${count++ % 9}-`)));
      onTestFinished(() => clearInterval(timer));
      feed.set({ last: 1 });
      await feed.flush();
      const client = connect(server().url);
      const lists = Array.from({ length: partitions }, (_, at) =>
        client.hkeys(state.key('index', at)),
      );
      const ids = (await Promise.all(lists)).flat();
      expect(ids.filter((id) => !id.startsWith('"busy'))).toHaveLength(6001);
    });

    it('feeds a Replica through a view of some keys', async () => {
      const state = open();
      const view = state.follow().watch({ keys: ['a'], patches: true });
      const replica = new Replica();
      state.publish({ a: 1, b: 2 });
      await until(() => {
        replica.apply(view.drain());
        expect([replica.isSynced, ...replica]).toEqual([true, ['a', { key: 'a', value: 1 }]]);
      });
    });

    it('removes the keys that a restarted source no longer has, and tells views only the difference', async () => {
      const state = open();
      await state.publish([...manyRows(3000), ...manyRows(1, 'gone')]).publisher.close();
      await state.publish({ other: 1 }, { source: 'other' }).flush();
      const follower = state.follow();
      const view = await watchChanges(follower);
      await state.publish([...manyRows(3000), { key: 'k7', value: 'new' }]).flush();
      await until(() => expect(follower.has('gone0')).toBe(false));
      await until(() => expect(follower.get('k7')?.value).toBe('new'));
      expect(changesOf(view)).toEqual(['delete gone0', 'k7=new']);
      expect(follower.size).toBe(3001);
    });

    it('gives each key to the source that wrote it last', async () => {
      const state = open();
      const one = state.publish({ shared: 1, own: 1 }, { source: 'one' });
      await one.flush();
      const two = state.publish({ shared: 2 }, { source: 'two' });
      await two.flush();
      one.states.delete('shared');
      await one.flush();
      await state.publish({ own: 3 }, { source: 'one' }).flush();
      const follower = state.follow();
      await follower.whenSynced();
      expect(valuesOf(follower)).toEqual({ shared: 2, own: 3 });
      two.states.delete('shared');
      await sees(follower, { own: 3 });
      expect(follower.sources().map(({ source }) => source)).toEqual(['one', 'two']);
    });

    it('stops a publisher that has been replaced, whose late write changes nothing', async () => {
      const state = open();
      const old = state.publish({ a: 'old', b: 'old' }, { clock: new ManualClock() });
      await old.flush();
      await state.publish({ a: 'new' }).flush();
      old.set({ a: 'late', c: 'late' });
      await expect(old.flush()).rejects.toThrow(ReplacedError);
      expect(old.errors).toEqual([[expect.any(ReplacedError), undefined]]);
      expect([old.publisher.isClosed, old.states.subscribers]).toEqual([true, 0]);
      const follower = state.follow();
      await follower.whenSynced();
      expect(valuesOf(follower)).toEqual({ a: 'new' });
    });

    it('drops a source that closes with no keys from the list, and no other', async () => {
      const state = open();
      await state.publish({ a: 1 }, { source: 'kept' }).publisher.close();
      await state.publish({ b: 1 }, { source: 'emptied' }).publisher.close();
      const follower = state.follow();
      const names = () => follower.sources().map(({ source }) => source);
      await follower.whenSynced();
      expect(names()).toEqual(['emptied', 'kept']);
      await state.publish({}, { source: 'emptied' }).publisher.close();
      await until(() => expect([names(), valuesOf(follower)]).toEqual([['kept'], { a: 1 }]));
      state.publish({}, { source: 'emptied' });
      await until(() => expect(names()).toEqual(['emptied', 'kept']));
    });

    it('delivers the last change when its Broadcast closes', async () => {
      const state = open();
      const feed = state.publish({ a: 1 }, { interval: 3_600_000 });
      await feed.flush();
      feed.set({ a: 2 });
      feed.states.close();
      await sees(state.follow(), { a: 2 });
      await until(() => expect(feed.flush()).rejects.toThrow(ClosedError));
    });
  });

  const open = (options = {}) => stateAt({ url: server().url, ...options });

  it('removes nothing until its Watchable is synced', async () => {
    const state = open();
    await state.publish({ a: 1, b: 1 }).publisher.close();
    const follower = state.follow();
    await follower.whenSynced();
    const table = new StateTable({ synced: false });
    const publisher = new RedisPublisher(table, { url: server().url, name: state.name });
    onTestFinished(() => publisher.close());
    table.set('a', { key: 'a', value: 2 });
    await publisher.flush();
    await sees(follower, { a: 2, b: 1 });
    table.markSynced();
    await sees(follower, { a: 2 });
  });

  it('writes a key once in each interval, and at once on a flush', async () => {
    const state = open();
    const clock = new ManualClock();
    const feed = state.publish({ a: 0 }, { interval: 100, clock });
    await feed.flush();
    const follower = state.follow();
    for (let i = 1; i <= 20; i++) {
      feed.set({ a: i });
      await server().command('PING');
    }
    await clock.advance(100);
    await sees(follower, { a: 20 });
    feed.set({ a: 21 });
    await feed.flush();
    expect(await server().query(`HGET ${state.key('meta')} head`)).toBe('3');
  });

  it('reads each changed key once after a pause', async () => {
    const state = open();
    const feed = state.publish(manyRows(100));
    await feed.flush();
    const decoded = [];
    const decode = (text) => decoded[decoded.push(JSON.parse(text)) - 1];
    const clock = new ManualClock();
    const follower = state.follow({
      interval: 100,
      clock,
      codec: { encode: JSON.stringify, decode },
    });
    await follower.whenSynced();
    decoded.length = 0;
    for (let i = 1; i <= 50; i++) {
      feed.set({ k1: -i, k2: i });
      await feed.flush();
    }
    await clock.advance(1000);
    await until(() => expect(follower.get('k2')?.value).toBe(50));
    expect(decoded.map(({ value }) => value)).toEqual([-50, 50]);
  });

  it('keeps a bounded number of tombstones, and a follower behind them gets only the difference', async () => {
    const state = open();
    const feed = state.publish({ same: 1, gone: 1, changed: 1 });
    await feed.flush();
    const clock = new ManualClock();
    const follower = state.follow({ interval: 100, clock });
    const view = await watchChanges(follower);
    feed.states.delete('gone');
    feed.set({ changed: 2 });
    for (const prefix of ['x', 'y']) {
      const rows = manyRows(6000, prefix);
      feed.states.pushAll(rows);
      await feed.flush();
      for (const { key } of rows) feed.states.delete(key);
      await feed.flush();
    }
    expect(await server().query(`ZCARD ${state.key('log')}`)).toBe(10_002);
    expect(await server().query(`ZCARD ${state.key('deletions')}`)).toBe(10_000);
    await clock.advance(1000);
    await sees(follower, { same: 1, changed: 2 });
    expect(changesOf(view)).toEqual(['changed=2', 'delete gone']);
  });

  it('tells a quiet source from a dead one, and knows when Redis is gone', async () => {
    const own = await ownServer();
    const state = stateAt({ url: own.url, commandTimeout: 2500 });
    const dead = state.publish({ a: 1 }, { source: 'dead' });
    await dead.publisher.close();
    const quiet = state.publish({ b: 1 }, { source: 'quiet' });
    const follower = state.follow();
    await until(() => {
      const [one, other] = follower.sources();
      expect([one.source, other.source, follower.isConnected]).toEqual(['dead', 'quiet', true]);
      expect(one.silentFor).toBeGreaterThan(other.silentFor + 900);
    });
    await own.kill();
    await until(() => expect(follower.isConnected).toBe(false));
    await expect(quiet.flush()).rejects.toMatchObject({ name: 'UnavailableError' });
    await expect(quiet.flush()).rejects.toMatchObject({ name: 'UnavailableError' });
    expect(quiet.errors).toHaveLength(1);
    expect(valuesOf(follower)).toEqual({ a: 1, b: 1 });
  });

  it('keeps apart two databases, whose notices share a channel', async () => {
    const { name } = open();
    const [one, two] = [1, 2].map((db) => open({ name, url: `${server().url}/${db}` }));
    one.publish();
    const follower = one.follow();
    const view = await watchChanges(follower);
    const witness = two.follow();
    const feed = two.publish({ foreign: 1 });
    for (let i = 2; i < 5; i++) {
      feed.set({ foreign: i });
      await sees(witness, { foreign: i });
    }
    expect(changesOf(view)).toEqual([]);
  });

  it("works on a user's client with a key prefix, and leaves it open", async () => {
    const client = connect(server().url, { keyPrefix: 'app:', stringNumbers: true });
    const state = stateAt({ client });
    const feed = state.publish({ a: 1 });
    const follower = state.follow();
    await sees(follower, { a: 1 });
    await Promise.all([feed.publisher.close(), follower.close()]);
    expect(await client.hlen(state.key('index'))).toBe('1');
  });

  it('says why it is not synced in time, and in the end takes an empty Redis as it is', async () => {
    const clock = new ManualClock();
    const follower = open({ name: 'unpublished', clock }).follow();
    const timeOut = () => {
      const waiting = follower.whenSynced({ timeout: 0 });
      clock.advanceSync(0);
      return waiting.catch((error) => error instanceof TimeoutError && error.message);
    };
    const unanswered = stateAt({ url: 'redis://127.0.0.1:1' }).follow().whenSynced({ timeout: 0 });
    await expect(unanswered).rejects.toThrow('Timed out after 0 ms. Redis has not answered');
    await until(() => expect(follower.isConnected).toBe(true));
    expect(await timeOut()).toBe(
      'Cannot sync state "unpublished": Timed out after 0 ms. Redis has no publisher of it',
    );
    await until(() => {
      clock.advanceSync(1000);
      expect(follower.isSynced).toBe(true);
    });
    expect([follower.size, follower.sources()]).toEqual([0, []]);
  });

  it('ends every wait and view when a follower closes', async () => {
    const follower = open().follow();
    const view = follower.watch();
    const synced = follower.whenSynced();
    await follower.close();
    await expect(synced).rejects.toThrow(ClosedError);
    expect([view.isClosed, follower.isConnected]).toEqual([true, false]);
  });
});

it.each([
  [{ name: '' }, 'name must be a string of 1 to 256 characters, got ""'],
  [{ partitions: 0 }, 'partitions must be an integer from 1 to 1024, got 0'],
  [{ interval: -1 }, 'interval must be a finite non-negative number, got -1'],
  [{ maxValueSize: 0 }, 'maxValueSize must be from 1 to 67108864, got 0'],
  [{ codec: {} }, 'codec must be an object with encode and decode functions, got object'],
  [{ onError: 1 }, 'onError must be a function, got 1'],
  [{ url: undefined }, 'give one of url and client'],
])('refuses the option %o, and leaves no view behind', (bad, message) => {
  const options = { url: 'redis://127.0.0.1:1', name: 'prices', ...bad };
  const states = new Broadcast({ key: String });
  expect(() => new RedisPublisher(states, options)).toThrow(
    `Cannot create RedisPublisher: ${message}`,
  );
  expect(() => new RedisFollower(options)).toThrow(`Cannot create RedisFollower: ${message}`);
  expect(states.subscribers).toBe(0);
});

it('refuses a first argument that cannot be watched, a bad source and a bad restoreTimeout', () => {
  const options = { url: 'redis://127.0.0.1:1', name: 'prices' };
  expect(() => new RedisPublisher(new Map(), options)).toThrow(
    'must be a Broadcast or other Watchable',
  );
  const states = new Broadcast({ key: String });
  expect(() => new RedisPublisher(states, { ...options, source: '' })).toThrow('source must be');
  expect(() => new RedisFollower({ ...options, restoreTimeout: -1 })).toThrow(
    'restoreTimeout must be',
  );
});
