// Makes its files in the working directory.
import assert from 'node:assert/strict';
import { writeFileSync } from 'node:fs';
import {
  FormatError,
  type SqliteDatabase,
  type SqliteStatement,
  SqliteWorkQueue,
  type SqliteWorkQueueOptions,
} from '@keyq/sqlite';
import Database from 'better-sqlite3';
import { check, HOUR, has, is } from './check.mjs';
import { checkDurable } from './durable-contract.mjs';

await checkDurable(
  'SqliteWorkQueue',
  (options) => new SqliteWorkQueue({ ...options, path: 'shared.db', synchronous: 'normal' }),
);

await check("SqliteWorkQueue notices another handle's push", async () => {
  const options: SqliteWorkQueueOptions<number> = {
    name: 'jobs',
    path: 'polled.db',
    synchronous: 'full',
    busyTimeout: HOUR,
    pollInterval: 5,
  };
  await using consumer = new SqliteWorkQueue(options);
  await using producer = new SqliteWorkQueue(options);
  const taking = consumer.take();
  await producer.push('a', 1);
  has(await taking, { key: 'a', value: 1 });
});

await check("SqliteWorkQueue pushes in its caller's transaction", async () => {
  const database = new Database(':memory:');
  const queue = new SqliteWorkQueue({ database, name: 'receipts' });
  const place = database.transaction((id: string, valid: boolean) => {
    queue.push(id, null);
    if (!valid) throw new Error('Rolled back');
  });
  place('kept', true);
  assert.throws(() => place('undone', false), /Rolled back/);
  is([await queue.has('kept'), await queue.has('undone')], [true, false]);
  await queue.close();
  is(database.open, true);
  database.close();
});

await check("SqliteWorkQueue runs on a user's SqliteDatabase", async () => {
  const inner = new Database(':memory:');
  const database: SqliteDatabase = {
    prepare(sql: string): SqliteStatement {
      const statement = inner.prepare(sql);
      return {
        run: (...parameters) => ({ changes: statement.run(...parameters).changes }),
        get: (...parameters) => statement.get(...parameters),
        all: (...parameters) => statement.all(...parameters),
      };
    },
    exec: (sql: string) => void inner.exec(sql),
    close: () => void inner.close(),
  };
  const queue = new SqliteWorkQueue<number>({ database, name: 'sums', merge: (a, b) => a + b });
  is([await queue.push('a', 1), await queue.push('a', 2)], ['added', 'merged']);
  const lease = await queue.take();
  is(lease.value, 3);
  is(await lease.ack(), true);
  await queue.idle();
  await queue.close();
  database.close();
});

await check('SqliteWorkQueue refuses a file of another kind', () => {
  writeFileSync('notes.txt', 'This is not a database. '.repeat(100));
  assert.throws(() => new SqliteWorkQueue({ path: 'notes.txt', name: 'jobs' }), FormatError);
  has(new FormatError('Foreign'), { name: 'FormatError', code: 'ERR_KEYQ_FORMAT' });
});
