// Kysely keeps a transaction open across awaits, on the one connection that every request shares.

import { SqliteWorkQueue } from '@keyq/sqlite';
import { observe, settle } from '@keyq/testing/promises';
import { temporaryFile } from '@keyq/testing/temporary-file';
import { WorkerPool } from '@keyq/workers';
import Database from 'better-sqlite3';
import { Kysely, SqliteDialect } from 'kysely';
import { describe, expect, it, onTestFinished, vi } from 'vitest';

const emitWarning = vi.spyOn(process, 'emitWarning').mockImplementation(() => {});

function setUp(options) {
  const database = new Database(temporaryFile());
  database.exec('PRAGMA journal_mode = WAL; CREATE TABLE orders (id TEXT)');
  const kysely = new Kysely({ dialect: new SqliteDialect({ database }) });
  const queue = new SqliteWorkQueue({ database, name: 'receipts', ...options });
  onTestFinished(async () => {
    await queue.close();
    database.close();
  });
  async function beginOrder(id) {
    const transaction = await kysely.startTransaction().execute();
    await transaction.insertInto('orders').values({ id }).execute();
    return transaction;
  }
  return { database, queue, beginOrder };
}

async function turns() {
  for (let turn = 0; turn < 10; turn++) await settle();
}

describe("with transactionMode: 'explicit'", () => {
  it.each([
    ['rollback', false],
    ['commit', true],
  ])("a request's %s decides its own push, and not another's", async (verb, kept) => {
    const { queue, beginOrder } = setUp({ transactionMode: 'explicit' });
    const order = await beginOrder('mine');
    await queue.push('mine', 1, { transaction: true });
    const theirs = queue.push('theirs', 1);
    const seen = observe(theirs);
    await turns();
    expect(seen.state).toBe('pending');
    await order[verb]().execute();
    expect(await theirs).toBe('added');
    expect([await queue.has('mine'), await queue.has('theirs')]).toEqual([kept, true]);
    expect(emitWarning).not.toHaveBeenCalled();
  });

  it('a push that waited for a transaction is not overtaken by a later one', async () => {
    const { database, queue } = setUp({ transactionMode: 'explicit' });
    database.exec('BEGIN');
    const first = queue.push('a', 'older');
    database.exec('ROLLBACK');
    await Promise.all([first, queue.push('a', 'newer')]);
    expect((await queue.take()).value).toBe('newer');
  });

  it('a transaction that awaits a push which did not ask to join is told so', async () => {
    const { queue, beginOrder } = setUp({ transactionMode: 'explicit', busyTimeout: 20 });
    const order = await beginOrder('mine');
    await expect(queue.push('mine', 1)).rejects.toThrow('needs { transaction: true }');
    await order.rollback().execute();
    expect(await queue.has('mine')).toBe(false);
  });
});

it.each(['join', 'explicit'])(
  "with '%s', a rollback does not undo a pool's ack",
  async (transactionMode) => {
    const { queue, beginOrder } = setUp({ transactionMode, retry: { attempts: 1 } });
    const begun = [];
    await queue.push('job', 1);
    const pool = new WorkerPool(queue, async () => {
      begun.push(await beginOrder('unrelated'));
    });
    const order = await vi.waitUntil(() => begun[0], { timeout: 60_000 });
    await turns();
    await order.rollback().execute();
    await pool.stop();
    expect(await queue.counts()).toEqual({ waiting: 0, delayed: 0, active: 0, failed: 0 });
    expect(emitWarning).not.toHaveBeenCalled();
  },
);

it('by default every push joins, with one warning if the transaction is asynchronous', async () => {
  const { database, queue, beginOrder } = setUp();
  await database.transaction(() => [queue.push('synchronous', 1)])()[0];
  await turns();
  expect(emitWarning).not.toHaveBeenCalled();
  const order = await beginOrder('mine');
  for (const key of 'ab') expect(await queue.push(key, 1)).toBe('added');
  await order.rollback().execute();
  expect((await queue.counts()).waiting).toBe(1);
  expect(emitWarning.mock.calls).toEqual([
    [
      expect.stringContaining("transactionMode: 'explicit'"),
      expect.objectContaining({ code: 'KEYQ_SQLITE_ASYNC_TRANSACTION' }),
    ],
  ]);
});
