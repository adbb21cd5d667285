import { createHash } from 'node:crypto';
import { copyFileSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { durableContract } from '@keyq/testing/contracts/work-queue/durable';
import {
  expectFixture,
  expectMinorFixture,
  FIXTURE_QUEUE,
} from '@keyq/testing/contracts/work-queue/stored-format';
import { temporaryFile } from '@keyq/testing/temporary-file';
import { describe, expect, it } from 'vitest';
import { connect, open } from '../test/files.ts';
import { openFile } from './driver.ts';
import { ClosedError, FormatError, SqliteWorkQueue } from './index.ts';

durableContract('SqliteWorkQueue', () => {
  const path = temporaryFile();
  return (options) => new SqliteWorkQueue({ path, ...options });
});

function fileWith(sql) {
  const path = temporaryFile();
  const database = openFile(path);
  database.exec(sql);
  database.close();
  return path;
}

describe("in the caller's transaction", () => {
  it.each([
    ['COMMIT', true],
    ['ROLLBACK', false],
  ])('a push follows %s', async (verb, kept) => {
    const database = connect();
    const queue = open({ database });
    database.exec('BEGIN');
    const pushed = queue.push('a', 1);
    database.exec(verb);
    expect([await pushed, await queue.has('a')]).toEqual(['added', kept]);
    expect((await queue.counts()).waiting).toBe(Number(kept));
  });

  it('a push that fails throws, and leaves the transaction to its owner', async () => {
    const database = connect();
    const queue = open({ database, merge: () => JSON.parse('{') });
    database.exec('BEGIN');
    queue.push('a', 1);
    expect(() => queue.push('a', 2)).toThrow(SyntaxError);
    expect(() => queue.push('b', 1n)).toThrow(/Cannot encode/);
    database.exec('COMMIT');
    expect((await queue.take()).value).toBe(1);
  });

  it.each([
    ['has a file of its own', () => ({ path: temporaryFile() }), 'only an SQLite queue with the'],
    ['is on another connection', () => ({ database: connect() }), 'no transaction is open'],
  ])('a push that asks to join throws if its queue %s', async (_, options, cause) => {
    const queue = open(options());
    const message = `Cannot push with transaction: true, because ${cause}`;
    expect(() => queue.push('a', 1, { transaction: true })).toThrow(message);
    expect(() => queue.pushAll([{ key: 'a', value: 1 }], { transaction: true })).toThrow(message);
    expect(await queue.has('a')).toBe(false);
  });

  it('a push that asks to join throws if the queue is closed', async () => {
    const database = connect();
    const queue = open({ database, transactionMode: 'explicit' });
    await queue.close();
    database.exec('BEGIN');
    expect(() => queue.push('a', 1, { transaction: true })).toThrow(ClosedError);
    expect(await queue.push('a', 1)).toBe('closed');
  });

  describe.each(['join', 'explicit'])('with transactionMode %s', (transactionMode) => {
    describe.each([true, false])('and transaction: %s', (transaction) => {
      it.each([
        ['put', ['c', 1, { transaction }], { waiting: 2, failed: 1 }],
        ['clear', [{ transaction }], { waiting: 0, failed: 1 }],
        ['retryFailed', [{ transaction }], { waiting: 2, failed: 0 }],
        ['retryFailed', [{ key: 'a', transaction }], { waiting: 2, failed: 0 }],
        ['clearFailed', [{ transaction }], { waiting: 1, failed: 0 }],
        ['clearFailed', [{ key: 'a', transaction }], { waiting: 1, failed: 0 }],
      ])('a rollback undoes %s only if it joined: %j', async (method, args, changed) => {
        const database = connect();
        const queue = open({ database, transactionMode, retry: { attempts: 1 } });
        await queue.push('a', 1);
        await (await queue.take()).fail();
        await queue.push('b', 1);
        database.exec('BEGIN');
        const call = queue[method](...args);
        database.exec('ROLLBACK');
        await call;
        expect(await queue.counts()).toMatchObject(
          transaction ? { waiting: 1, failed: 1 } : changed,
        );
      });
    });
  });

  it('a put that asks to join does not wait for room', async () => {
    const database = connect();
    const queue = open({ database, capacity: 1 });
    await queue.push('a', 1);
    database.exec('BEGIN');
    expect(() => queue.put('b', 1, { transaction: true })).toThrow(
      'Cannot put with transaction: true, because the queue is full',
    );
    const signal = AbortSignal.abort(new Error('Too late'));
    expect(() => queue.put('a', 2, { transaction: true, signal })).toThrow('Too late');
    expect(() => queue.put('a', 2, { transaction: true, signal: 1 })).toThrow('an AbortSignal');
    const put = queue.put('a', 3, { transaction: true });
    database.exec('COMMIT');
    expect(await put).toBe('replaced');
    expect(queue.stats).toMatchObject({ added: 1, conflated: 1 });
  });

  describe.each([
    ['put', (queue, _, options) => queue.put('d', 1, options)],
    ['delete', (queue, _, options) => queue.delete('c', options)],
    ['cancel', (queue, _, options) => queue.cancel('c', options)],
    ['clear', (queue, _, options) => queue.clear(options)],
    ['retryFailed', (queue, _, options) => queue.retryFailed(options)],
    ['clearFailed', (queue, _, options) => queue.clearFailed(options)],
    ['ack', (_, lease, options) => lease.ack(options)],
    ['fail', (_, lease, options) => lease.fail(new Error('No'), options)],
    ['release', (_, lease, options) => lease.release(options)],
    ['repeat', (_, lease, options) => lease.repeat(options)],
  ])('%s, when the database refuses it,', (_, call) => {
    async function refusing() {
      const database = connect();
      const queue = open({ database, retry: { attempts: 1 } });
      await queue.pushAll(['a', 'b', 'c'].map((key) => ({ key, value: 1 })));
      await (await queue.take()).fail();
      const lease = await queue.take();
      database.exec(`BEGIN; CREATE TEMP TRIGGER refuse BEFORE UPDATE ON keyq_queues
        BEGIN SELECT RAISE(ABORT, 'Refused'); END`);
      return { database, queue, lease };
    }

    it('throws if it asked to join, so that its caller rolls back', async () => {
      const { database, queue, lease } = await refusing();
      expect(() => call(queue, lease, { transaction: true })).toThrow('Refused');
      database.exec('ROLLBACK');
      expect(await queue.counts()).toEqual({ waiting: 1, delayed: 0, active: 1, failed: 1 });
      expect(await lease.ack()).toBe(true);
    });

    it('rejects if it did not ask', async () => {
      const { database, queue, lease } = await refusing();
      await expect(call(queue, lease, undefined)).rejects.toThrow('Refused');
      database.exec('ROLLBACK');
    });
  });

  it.each([{}, 'false'])('transaction: %j is refused', async (transaction) => {
    const database = connect();
    const queue = open({ database });
    await queue.push('a', 1);
    const lease = await queue.take();
    const message = 'transaction must be a boolean';
    expect(() => queue.push('b', 1, { transaction })).toThrow(message);
    expect(() => queue.clear({ transaction })).toThrow(message);
    expect(() => lease.ack({ transaction })).toThrow(message);
    expect(await lease.ack()).toBe(true);
  });

  it('a missing key is not taken for every key', async () => {
    const queue = open({ database: connect() });
    for (const filter of [{ key: undefined }, { id: 'a' }]) {
      await expect(queue.clearFailed({ ...filter, transaction: false })).rejects.toThrow(
        'no argument but { key }, with key defined',
      );
    }
  });

  it('an ack joins whatever its take was given', async () => {
    const database = connect();
    const queue = open({ database, transactionMode: 'explicit' });
    await queue.push('a', 1);
    const lease = await queue.take({ transaction: false });
    database.exec('BEGIN');
    const ack = lease.ack({ transaction: true });
    database.exec('ROLLBACK');
    await ack;
    expect(await queue.has('a')).toBe(true);
  });

  it('nothing is taken until it commits', async () => {
    const database = connect();
    const queue = open({ database });
    const taking = queue.take();
    for (const verb of ['ROLLBACK', 'COMMIT']) {
      database.exec('BEGIN');
      await queue.push('a', verb);
      await sleep(60);
      database.exec(verb);
    }
    expect((await taking).value).toBe('COMMIT');
  });

  it('an ack that is rolled back lets the entry run again', async () => {
    const database = connect();
    const queue = open({ database, leaseTimeout: 300 });
    await queue.push('a', 1);
    const lease = await queue.take();
    database.exec('BEGIN');
    lease.ack();
    database.exec('ROLLBACK');
    expect((await queue.take()).key).toBe('a');
  });

  it('a new queue is refused', () => {
    const database = connect();
    database.exec('BEGIN');
    expect(() => open({ database })).toThrow(/inside a transaction/);
  });
});

describe("the caller's database", () => {
  it('keeps its tables and settings, and stays open', async () => {
    const database = connect(fileWith('CREATE TABLE mine (a); PRAGMA user_version = 7'));
    await open({ database }).close();
    const sql =
      'SELECT * FROM pragma_user_version, pragma_journal_mode, (SELECT count(*) n FROM mine)';
    expect({ ...database.prepare(sql).get() }).toEqual({
      user_version: 7,
      journal_mode: 'delete',
      n: 0,
    });
  });

  it('wakes one handle for a push through another', async () => {
    const database = connect();
    const taking = open({ database }).take();
    await sleep(30);
    await open({ database }).push('a', 1);
    expect((await taking).key).toBe('a');
  });

  it('rejects with the cause when it is out of space, and loses nothing', async () => {
    const database = connect(temporaryFile());
    const queue = open({ database });
    await queue.push('before', 1);
    database.exec('PRAGMA max_page_count = 1');
    await expect(queue.push('large', 'x'.repeat(100_000))).rejects.toThrow(/disk is full/);
    database.exec('PRAGMA max_page_count = 10000');
    expect((await queue.counts()).waiting).toBe(1);
    expect(await queue.push('large', 'x'.repeat(100_000))).toBe('added');
  });
});

describe('a file', () => {
  it("waits for another's lock without blocking, up to busyTimeout", async () => {
    const path = temporaryFile();
    const [patient, hasty] = [60_000, 20].map((busyTimeout) => open({ path, busyTimeout }));
    const other = connect(path);
    other.exec('BEGIN IMMEDIATE');
    const pushed = patient.push('a', 1);
    await expect(hasty.push('b', 1)).rejects.toThrow(/database is locked/);
    other.exec('COMMIT');
    expect([await pushed, await hasty.has('b')]).toEqual(['added', false]);
  });

  it('rejects the calls in line behind a lock together', async () => {
    const path = temporaryFile();
    const queue = open({ path, busyTimeout: 200 });
    const other = connect(path);
    other.exec('BEGIN IMMEDIATE');
    const calls = [queue.delete('a'), queue.delete('b'), queue.push('c', 1)];
    const errors = new Set(await Promise.all(calls.map((call) => call.catch((error) => error))));
    expect([...errors].map(({ message }) => message)).toEqual(['database is locked']);
    other.exec('COMMIT');
    expect(await queue.push('c', 1)).toBe('added');
  });

  it('is in WAL mode, and stores one value for a hot key', async () => {
    const path = temporaryFile();
    const queue = open({ path, synchronous: 'full', merge: (a, b) => a + b });
    await Promise.all(Array.from({ length: 2000 }, () => queue.push('hot', 1)));
    const rows = connect(path).prepare(
      'SELECT value, journal_mode FROM keyq_entries, pragma_journal_mode',
    );
    expect(rows.all().map((row) => ({ ...row }))).toEqual([{ value: '2000', journal_mode: 'wal' }]);
  });

  const fixture = readFileSync(new URL('../fixtures/format-1.sql', import.meta.url), 'utf8');

  it('of format 1 opens', () => expectFixture(open({ ...FIXTURE_QUEUE, path: fileWith(fixture) })));

  it('of format 1.1 opens', () => {
    const sql = readFileSync(new URL('../fixtures/format-1.1.sql', import.meta.url), 'utf8');
    return expectMinorFixture(open({ ...FIXTURE_QUEUE, path: fileWith(sql) }));
  });

  const textFile = (text) => () => {
    const path = temporaryFile();
    writeFileSync(path, text);
    return path;
  };

  it.each([
    ['of text', textFile('a,b\n'.repeat(500)), /not an SQLite file/],
    ['of one byte', textFile('7'), /not an SQLite file/],
    ['with other tables', () => fileWith('CREATE TABLE t (a)'), /another program's database/],
    ['with an application id', () => fileWith('PRAGMA application_id = 5'), /another program's/],
    ['of format 2', () => fileWith(`${fixture}UPDATE keyq_format SET version = 2`), /has format 2/],
  ])('%s is refused and left untouched', (_, make, message) => {
    const path = make();
    const state = () => [
      readdirSync(dirname(path)),
      createHash('sha1').update(readFileSync(path)).digest('hex'),
    ];
    const before = state();
    expect(() => open({ path })).toThrow(message);
    expect(() => open({ path })).toThrow(FormatError);
    expect(state()).toEqual(before);
  });

  it('that another program left in a crash is refused, and keeps its log', () => {
    const [source, path] = [temporaryFile(), temporaryFile()];
    connect(source).exec('PRAGMA journal_mode = WAL; CREATE TABLE t (a)');
    for (const suffix of ['', '-wal']) copyFileSync(source + suffix, path + suffix);
    const state = () => ['', '-wal'].map((suffix) => readFileSync(path + suffix, 'hex'));
    const before = state();
    expect(() => open({ path })).toThrow(/another program's database/);
    expect(state()).toEqual(before);
  });

  it('that cannot be opened is named in the error', () => {
    const path = `${temporaryFile()}/missing/queue.db`;
    expect(() => open({ path })).toThrow(`Cannot open ${path}: `);
  });
});

it('refuses options that do not go together', () => {
  const database = connect();
  expect(() => open({})).toThrow(/one of path and database, got neither/);
  expect(() => open({ path: ':memory:', database })).toThrow(/got both/);
  expect(() => open({ database, synchronous: 'full' })).toThrow(/synchronous needs path/);
  expect(() => open({ path: ':memory:', synchronous: 'off' })).toThrow(/"normal" or "full"/);
  expect(() => open({ database, driver: 'node:sqlite' })).toThrow(/driver needs path/);
  expect(() => open({ path: ':memory:', driver: 'sqlite3' })).toThrow(/driver must be .*"sqlite3"/);
  expect(() => open({ path: ':memory:', driver: Map })).toThrow(/driver must be/);
  expect(() => open({ path: ':memory:', transactionMode: 'join' })).toThrow(/needs database/);
  expect(() => open({ database, transactionMode: 'on' })).toThrow(/"join" or "explicit"/);
  expect(() => open({ database: {} })).toThrow(/database must be an open database/);
});

it('is tagged with its own name', () => {
  expect(String(open({ path: ':memory:' }))).toBe('[object SqliteWorkQueue]');
});
