import { Broadcast } from '@keyq/conflating-queue';
import { during, hasRedis, startRedis } from '@keyq/testing/servers/redis-suite';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { connect, manyRows, ownServer, sees, stateAt, until, valuesOf } from '../../test/states.ts';
import { DecodeError, FormatError, RedisPublisher, RedisWorkQueue } from '../index.ts';

const reports = (errors) => errors.map(([error, key]) => [key, `${error.name}: ${error.message}`]);

describe.skipIf(!hasRedis('the tests of state on Redis'))('bad input to a state', () => {
  const server = during(startRedis);
  const open = (options = {}) => stateAt({ url: server().url, ...options });

  it('reports a state that cannot be stored once, with its key, and publishes the rest', async () => {
    const state = open({ maxValueSize: 100 });
    const feed = state.publish({ big: 1, odd: 1 });
    await feed.flush();
    for (const good of [1, 2]) {
      feed.set({ big: 'x'.repeat(100), odd: 1n, good });
      await feed.flush();
    }
    expect(reports(feed.errors)).toEqual([
      [
        'big',
        expect.stringMatching(
          /^RangeError: Cannot publish key "big": .*maxValueSize \(100 bytes\), got 124/,
        ),
      ],
      ['odd', expect.stringMatching(/^TypeError: Cannot publish key "odd": .*BigInt/)],
    ]);
    const follower = state.follow();
    await sees(follower, { big: 1, odd: 1, good: 2 });
    feed.set({ big: 2 });
    feed.states.delete('odd');
    await sees(follower, { big: 2, good: 2 });
  });

  it('keeps the last good state of a key that a restarted publisher cannot encode', async () => {
    const state = open();
    await state.publish({ odd: 1, gone: 1 }).publisher.close();
    await state.publish({ odd: 2n }).flush();
    const follower = state.follow();
    await follower.whenSynced();
    expect(valuesOf(follower)).toEqual({ odd: 1 });
  });

  it('reports a key that is too long or no string', async () => {
    const state = open();
    const long = 'k'.repeat(4097);
    const feed = state.publish([long, 7, 'good'].map((key) => ({ key, value: 1 })));
    await sees(state.follow(), { good: 1 });
    expect(reports(feed.errors)).toEqual([
      [long, expect.stringContaining('at most 4096 characters, got 4097')],
      [7, 'TypeError: Cannot publish key 7: key must be a string, got 7'],
    ]);
  });

  it('reports a stored state that cannot be decoded, with its key, and follows the rest', async () => {
    const state = open();
    const encode = (row) => (row.value === 'bad' ? '{' : JSON.stringify(row));
    const feed = state.publish({ a: 1 }, { codec: { encode, decode: JSON.parse } });
    const follower = state.follow();
    await sees(follower, { a: 1 });
    feed.set({ a: 'bad', b: 'bad', c: 1 });
    await sees(follower, { a: 1, c: 1 });
    expect(follower.errors).toEqual([
      [expect.any(DecodeError), 'a'],
      [expect.any(DecodeError), 'b'],
    ]);
    expect(follower.errors[0][0].stack).toContain('Cannot follow key "a"');
    feed.states.delete('a');
    feed.set({ b: 2 });
    await sees(follower, { b: 2, c: 1 });
  });

  it('logs by default, and outlives an onError that throws', async () => {
    const log = vi.spyOn(console, 'error').mockImplementation(() => {});
    onTestFinished(() => log.mockRestore());
    const state = open({ name: '%s' });
    await state.publish({ odd: 1n }, { onError: undefined }).flush();
    await state
      .publish({ odd: 1n }, { onError: () => Promise.reject('no'), source: 'two' })
      .flush();
    expect(log.mock.calls).toEqual([
      ['keyq: state %j:', '%s', expect.any(TypeError)],
      ['keyq: a callback of a publisher or follower threw', 'no'],
    ]);
  });

  it('rejects a flush, and still closes, while the copy of a state throws', async () => {
    const error = new Error('no copy');
    const states = new Broadcast({
      key: String,
      copy: () => {
        throw error;
      },
    });
    states.push('a');
    const publisher = new RedisPublisher(states, { url: server().url, name: 'copy', onError() {} });
    await expect(publisher.flush()).rejects.toBe(error);
    await publisher.close();
  });

  it('reports changes that closing loses, though the outage has been reported', async () => {
    const own = await ownServer();
    const feed = stateAt({ url: own.url }).publish({ a: 1 });
    await feed.flush();
    await own.command('CONFIG SET maxmemory 1');
    feed.set({ a: 2 });
    await expect(feed.flush()).rejects.toThrow(/^OOM/);
    await feed.publisher.close();
    expect(feed.errors.map(([error]) => error.message)).toEqual([
      expect.stringMatching(/^OOM/),
      expect.stringMatching(/^The publisher has closed, and Redis may lack its last changes: OOM/),
    ]);
  });

  const ODD = [
    '',
    '"',
    "'",
    '\\',
    '{a}',
    'a:0}',
    '\0',
    '\n',
    ' ',
    '\ud800',
    '\ud801',
    '\ufffd',
    '😀',
    '__proto__',
    '~s',
    '%0022',
  ];

  it('keeps odd keys and texts apart, as a snapshot and in notices', async () => {
    const codec = { encode: (row) => row.key, decode: (key) => ({ key, value: key }) };
    const state = open({ codec, partitions: 2 });
    const early = state.follow();
    const feed = state.publish();
    for (const key of ODD) {
      feed.states.push({ key });
      await until(() => expect(early.get(key)?.value).toBe(key));
    }
    const late = state.follow();
    await late.whenSynced();
    expect([...late.entries()].sort()).toEqual(ODD.map((key) => [key, { key, value: key }]).sort());
    feed.states.replace([]);
    await until(() => expect([early.size, late.size]).toEqual([0, 0]));
  });

  it('keeps odd names and sources apart', async () => {
    const states = ODD.slice(1).map((name) => open({ name }));
    await Promise.all(
      states.map((state) => state.publish({ a: state.name }, { source: state.name }).flush()),
    );
    for (const state of states) {
      const follower = state.follow();
      await follower.whenSynced();
      expect([valuesOf(follower), follower.sources()]).toMatchObject([
        { a: state.name },
        [{ source: state.name }],
      ]);
    }
  });

  it('shares a name with a work queue, and nothing else', async () => {
    const state = open();
    const queue = new RedisWorkQueue({ url: server().url, name: state.name });
    onTestFinished(() => queue.close());
    await queue.push('a', 'job');
    await state.publish({ a: 'state' }).flush();
    expect((await queue.take()).value).toBe('job');
    await queue.clear();
    await sees(state.follow(), { a: 'state' });
  });

  it.each([
    ['HSET meta format 2', 'it has format 2, and this keyq reads 1'],
    ['HSET meta format 1 partitions 3', 'partitions must be 3, as when it was made, got 2'],
    ['HSET meta mine 1', 'its keys hold data without a keyq format'],
    ['SET log mine', 'its keys hold data without a keyq format'],
  ])('refuses what %s leaves, and writes nothing', async (command, reason) => {
    const state = open({ partitions: 2 });
    await server().command(command.replace(/meta|log/, (part) => state.key(part)));
    const message = `Cannot open state "${state.name}": ${reason}`;
    const feed = state.publish(manyRows(10));
    await expect(feed.flush()).rejects.toThrow(new FormatError(message));
    const follower = state.follow();
    const view = follower.watch();
    view.drain();
    await expect(follower.whenSynced()).rejects.toThrow(new FormatError(message));
    await expect(view.take()).rejects.toThrow(FormatError);
    expect([feed.errors.length, follower.errors.length]).toEqual([1, 1]);
    expect(await connect(server().url).keys(`*${state.name}*`)).toHaveLength(1);
  });

  it('reports an entry that was edited in Redis, and follows the rest', async () => {
    const state = open();
    const feed = state.publish({ a: 1, b: 1 });
    await feed.flush();
    const client = connect(server().url);
    const log = state.key('log');
    await client.multi().zremrangebyscore(log, 1, 1).zadd(log, 1, 'damage').exec();
    const follower = state.follow();
    await follower.whenSynced();
    feed.set({ b: 2 });
    await sees(follower, { b: 2 });
    expect(reports(follower.errors)).toEqual([[undefined, expect.stringContaining('is damaged')]]);
    await client.del(log);
    await feed.flush();
    await sees(follower, { a: 1, b: 2 });
  });

  it('rebuilds a partition whose index was edited', async () => {
    const state = open();
    const feed = state.publish({ a: 1, b: 1 });
    await feed.flush();
    await connect(server().url).hset(state.key('index'), '"a"', 'damage');
    feed.set({ a: 2 });
    await feed.flush();
    await feed.flush();
    await sees(state.follow(), { a: 2, b: 1 });
    expect(await server().query(`ZCARD ${state.key('log')}`)).toBe(2);
  });

  it('writes nothing for a user who lacks one of its commands, and polls without the channel', async () => {
    const own = await ownServer();
    await own.command('ACL SETUSER app on >secret ~keyq:* resetchannels +@all -zadd');
    const state = stateAt({ url: own.url.replace('//', '//app:secret@') });
    const feed = state.publish({ a: 1 });
    await expect(feed.flush()).rejects.toThrow('NOPERM keyq needs the command ZADD');
    expect(await own.query(`EXISTS ${state.key('index')}`)).toBe(0);
    const follower = state.follow();
    await own.command('ACL SETUSER app +zadd');
    await sees(follower, { a: 1 });
  });

  it('bounds each call and reply in bytes', async () => {
    const client = connect(server().url);
    const sizes = [];
    const evalsha = client.evalsha.bind(client);
    client.evalsha = async (...request) => {
      const reply = await evalsha(...request);
      sizes.push(request.join().length, String(reply).length);
      return reply;
    };
    const state = stateAt({ client });
    await state
      .publish(manyRows(20).map(({ key }) => ({ key, value: 'x'.repeat(400_000) })))
      .flush();
    const follower = state.follow();
    await follower.whenSynced();
    expect(follower.size).toBe(20);
    expect(Math.max(...sizes)).toBeGreaterThan(400_000);
    expect(Math.max(...sizes)).toBeLessThan(2 ** 21 + 401_000);
  });

  it('refuses a 257th live source, and makes room by forgetting a silent one', async () => {
    const state = open();
    const client = connect(server().url);
    await state.publish({}, { source: 'first' }).publisher.close();
    const record = (alive) => `1 1 1 ${alive} 0 0 complete "other"`;
    const others = Array.from({ length: 255 }, (_, i) => [
      `source:${1e7 + i}`,
      record(Date.now() + 1e6),
    ]);
    await client.hset(state.key('meta'), Object.fromEntries(others));
    const feed = state.publish({ a: 1 });
    await expect(feed.flush()).rejects.toThrow('it has 256 live sources, which is the limit');
    await client.hset(state.key('meta'), others[0][0], record(0));
    await sees(state.follow(), { a: 1 });
    expect(await client.hexists(state.key('meta'), others[0][0])).toBe(0);
  });
});
