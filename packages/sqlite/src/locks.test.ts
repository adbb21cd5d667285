// Calls beside another connection's lock. That connection is in this thread, so a call that blocked
// the event loop could not outlast it, and would fail.

import { statSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { fakeTime } from '@keyq/testing/fake-time';
import { observe } from '@keyq/testing/promises';
import { temporaryFile } from '@keyq/testing/temporary-file';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { connect, open } from '../test/files.ts';
import { FormatError } from './index.ts';

const timeoutOf = (database) => database.prepare('PRAGMA busy_timeout').get().timeout;

describe.each([
  ['wal', 'BEGIN IMMEDIATE'],
  ['delete', 'BEGIN EXCLUSIVE'],
])("the caller's database in %s mode", (mode, lock) => {
  function setUp() {
    const path = temporaryFile();
    const database = connect(path, `PRAGMA journal_mode = ${mode}; PRAGMA busy_timeout = 3000`);
    return { path, database, other: connect(path) };
  }

  it('waits for a lock without blocking, keeps the order of calls and its busy_timeout', async () => {
    const { database, other } = setUp();
    const queue = open({ database, merge: (a, b) => a + b, busyTimeout: 60_000 });
    await queue.push('gone', 1, { delay: 60_000 });
    other.exec(lock);
    const calls = [queue.push('a', '1'), queue.delete('gone'), queue.push('a', '2')];
    const seen = calls.map(observe);
    await sleep(20);
    expect(seen.map(({ state }) => state)).toEqual(['pending', 'pending', 'pending']);
    expect(timeoutOf(database)).toBe(3000);
    database.exec('PRAGMA busy_timeout = 1234');
    other.exec('COMMIT');
    calls.push(queue.push('a', '3'));
    expect(await Promise.all(calls)).toEqual(['added', true, 'merged', 'merged']);
    expect([(await queue.take()).value, timeoutOf(database)]).toEqual(['123', 1234]);
  });

  it('never lets SQLite wait in a take or in the polling of an idle one', async () => {
    const { database, other } = setUp();
    const queue = open({ database, pollInterval: 1, busyTimeout: 60_000 });
    const taking = queue.take();
    await sleep(10);
    database.exec('PRAGMA busy_timeout = 200000');
    other.exec(lock);
    const second = queue.take();
    await sleep(30);
    other.exec('COMMIT');
    await queue.pushAll([{ value: 1 }, { value: 2 }]);
    expect([(await taking).value, (await second).value]).toEqual([1, 2]);
  });

  it('gets a new queue once the lock is free', async () => {
    const { database, other } = setUp();
    other.exec(lock);
    const pushed = open({ database }).push('a', 1);
    other.exec('COMMIT');
    expect([await pushed, timeoutOf(database)]).toEqual(['added', 3000]);
  });

  it('gets such a queue even if its first push is rolled back', async () => {
    const { database, other } = setUp();
    other.exec(lock);
    const queue = open({ database });
    other.exec('COMMIT');
    for (const verb of ['ROLLBACK', 'COMMIT']) {
      database.exec('BEGIN');
      queue.push(verb, 1, { transaction: true });
      database.exec(verb);
    }
    expect((await queue.takeBatch(2)).map(({ key }) => key)).toEqual(['COMMIT']);
  });

  it('answers a read while the caller iterates over a query', async () => {
    const { database } = setUp();
    const queue = open({ database });
    await queue.push('a', 1);
    const answers = [];
    const statement = database.prepare('SELECT 1 UNION SELECT 2');
    for (const _ of statement.iterate()) answers.push(queue.has('a'));
    expect([await Promise.all(answers), timeoutOf(database)]).toEqual([[true, true], 3000]);
  });

  it('rejects a call after busyTimeout', async () => {
    const { database, other } = setUp();
    const queue = open({ database, busyTimeout: 20 });
    other.exec(lock);
    await expect(queue.push('a', 1)).rejects.toThrow(/database is locked/);
    other.exec('COMMIT');
    expect([await queue.has('a'), timeoutOf(database)]).toEqual([false, 3000]);
  });

  it.each(['join', 'explicit'])('has a push before it returns, with %s', (transactionMode) => {
    const { database, other } = setUp();
    open({ database, transactionMode }).push('a', 1);
    expect(other.prepare('SELECT count(*) AS n FROM keyq_entries').get().n).toBe(1);
  });
});

it("a waiting take does not read inside the caller's transaction, which would then fail", async () => {
  const path = temporaryFile();
  const database = connect(path, 'PRAGMA journal_mode = WAL; CREATE TABLE mine (a)');
  observe(open({ database, pollInterval: 1 }).take());
  await sleep(10);
  database.exec('BEGIN');
  await sleep(20);
  connect(path, 'INSERT INTO mine VALUES (1)');
  database.exec('INSERT INTO mine VALUES (2); COMMIT');
  expect(database.prepare('SELECT sum(a) AS n FROM mine').get().n).toBe(3);
});

describe('a file', () => {
  it('gets a new queue once the lock is free', async () => {
    const path = temporaryFile();
    open({ path });
    const other = connect(path, 'BEGIN IMMEDIATE');
    const pushed = open({ path, name: 'new' }).push('a', 1);
    other.exec('COMMIT');
    expect(await pushed).toBe('added');
  });

  it('that was too busy to be read is refused by the calls', async () => {
    const path = temporaryFile();
    const other = connect(path, 'BEGIN EXCLUSIVE; CREATE TABLE theirs (a)');
    const queue = open({ path });
    other.exec('COMMIT');
    await expect(queue.push('a', 1)).rejects.toThrow(FormatError);
  });

  it('answers reads while its writes wait', async () => {
    const path = temporaryFile();
    const queue = open({ path, busyTimeout: 60_000 });
    await queue.push('a', 1);
    const other = connect(path, 'BEGIN IMMEDIATE');
    const pushed = queue.push('b', 1);
    await sleep(10);
    expect([(await queue.counts()).waiting, await queue.has('a')]).toEqual([1, true]);
    other.exec('COMMIT');
    expect(await pushed).toBe('added');
  });

  it('gives back the space of its log after a long reader has left', async () => {
    const path = temporaryFile();
    const queue = open({ path });
    const reader = connect(path, 'BEGIN; SELECT * FROM keyq_queues');
    const megabytes = () => statSync(`${path}-wal`).size / 2 ** 20;
    for (let i = 0; i < 40; i++) await queue.push('a', String(i % 10).repeat(500_000));
    expect(megabytes()).toBeGreaterThan(18);
    reader.exec('COMMIT');
    for (const key of 'bc') await queue.push(key, 1);
    expect(megabytes()).toBeLessThanOrEqual(8);
  });

  it('is usable under fake timers, and outlives them in the middle of a wait', async () => {
    const path = temporaryFile();
    const queue = open({ path, busyTimeout: 60_000 });
    vi.useFakeTimers();
    onTestFinished(() => void vi.useRealTimers());
    expect(await queue.push('a', 1)).toBe('added');
    const other = connect(path, 'BEGIN IMMEDIATE');
    const pushed = queue.push('b', 1);
    await sleep(20);
    vi.useRealTimers();
    other.exec('COMMIT');
    expect(await pushed).toBe('added');
  });
});

describe('calls behind a lock', () => {
  it('each reject after one busyTimeout, however many came before', async () => {
    const { pass } = fakeTime();
    const path = temporaryFile();
    const queue = open({ path, busyTimeout: 100 });
    connect(path).exec('BEGIN IMMEDIATE');
    const first = queue.delete('a').catch(({ message }) => message);
    await pass(10);
    const second = queue.delete('b').catch(({ message }) => message);
    const seen = observe(second);
    await pass(95);
    expect([await first, seen.state]).toEqual(['database is locked', 'pending']);
    await pass(15);
    expect(await second).toBe('database is locked');
  });

  it('hold up no counts', async () => {
    const path = temporaryFile();
    const queue = open({ path, busyTimeout: 600_000 });
    await queue.push('a', 1);
    const other = connect(path, 'BEGIN IMMEDIATE');
    const pushed = queue.push('b', 1);
    expect((await queue.counts()).waiting).toBe(1);
    other.exec('COMMIT');
    expect(await pushed).toBe('added');
  });
});
