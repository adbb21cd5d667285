// Uses a queue under Bun, in the folder that it is given, and prints what it saw.

import { Database } from 'bun:sqlite';
import { rmSync } from 'node:fs';
// By its name, Bun would follow tsconfig.json to the source.
import { SqliteWorkQueue } from '../../packages/sqlite/dist/index.js';

process.chdir(process.argv[2]);

async function tour(options, name) {
  const queue = new SqliteWorkQueue({ name: 'q', merge: (a, b) => a + b, ...options });
  const seen = [await queue.has('a'), await queue.delete('a')];
  seen.push(await queue.push('a', 1), await queue.push('a', 2), await queue.has('a'));
  await queue.backup(`${name}.copy`);
  const lease = await queue.take();
  seen.push(lease.value, await lease.ack(), await queue.has('a'));
  await queue.close();
  const copy = new SqliteWorkQueue({ name: 'q', database: new Database(`${name}.copy`) });
  seen.push(await copy.has('a'));
  await copy.close();
  return seen;
}

const database = new Database('shop.db', { safeIntegers: true });
database.exec('PRAGMA journal_mode = WAL; PRAGMA busy_timeout = 3000');
const report = {
  database: await tour({ database }, 'shop'),
  path: await tour({ path: 'own.db' }, 'own'),
};

const queue = new SqliteWorkQueue({ name: 'q', database, transactionMode: 'explicit' });
database.exec('BEGIN');
queue.push('undone', 1, { transaction: true });
database.exec('ROLLBACK');
report.rolledBack = !(await queue.has('undone'));

const other = new Database('shop.db');
other.exec('BEGIN IMMEDIATE');
const pushed = queue.push('late', 1);
other.exec('COMMIT');
report.afterLock = [await pushed, Number(database.prepare('PRAGMA busy_timeout').get().timeout)];
await queue.close();

const own = new SqliteWorkQueue({ name: 'q', path: 'own.db' });
await own.push('before', 1);
for (const suffix of ['-wal', '-shm']) rmSync(`own.db${suffix}`);
await own.push('after', 1);
await own.close();
report.afterRemovedLog = new Database('own.db')
  .prepare('SELECT count(*) n FROM keyq_entries')
  .get().n;

console.log(JSON.stringify(report));
