// Queues, connections and other programs on a file, for this package's tests.

import { execFileSync } from 'node:child_process';
import { copyFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { temporaryFile } from '@keyq/testing/temporary-file';
import { onTestFinished } from 'vitest';
import type { SqliteDatabase } from '../src/database.ts';
import { openFile, type SqliteDriver } from '../src/driver.ts';
import { SqliteWorkQueue, type SqliteWorkQueueOptions } from '../src/index.ts';

const require = createRequire(import.meta.url);

export const hasNodeSqlite = process.getBuiltinModule?.('node:sqlite') !== undefined;

/** Version 13 needs Node 22, and version 12 is compiled for the Node that installed it. */
export const betterSqlitePath = require.resolve(
  hasNodeSqlite ? 'better-sqlite3-13' : 'better-sqlite3',
);

export const BetterSqlite: SqliteDriver = require(betterSqlitePath);

export function open<V>(options: Partial<SqliteWorkQueueOptions<V>>): SqliteWorkQueue<V> {
  const queue = new SqliteWorkQueue<V>({ name: 'q', ...options });
  onTestFinished(() => queue.close());
  return queue;
}

/** A connection of the default driver. */
export function connect(path = ':memory:', setUp = ''): SqliteDatabase {
  const database = openFile(path);
  onTestFinished(() => void database.close());
  database.exec(setUp);
  return database;
}

let addonCopy: object | undefined;

/** A connection through another copy of SQLite than the default driver's. */
export function connectByOtherCopy(path: string): SqliteDatabase {
  if (hasNodeSqlite) return new BetterSqlite(path);
  if (!addonCopy) {
    const copy = temporaryFile('copy.node');
    copyFileSync(require.resolve('better-sqlite3/build/Release/better_sqlite3.node'), copy);
    addonCopy = require(copy);
  }
  return Reflect.construct(BetterSqlite, [path, { nativeBinding: addonCopy }]);
}

/** The first value of a query's first row, as another process finds it. */
export function queryElsewhere(path: string, sql: string): unknown {
  const program = `const [driver, path, sql] = process.argv.slice(1);
    const database = new (require(driver))(path);
    console.log(JSON.stringify(database.prepare(sql).pluck().get()));
    database.close();`;
  const argv = ['-e', program, betterSqlitePath, path, sql];
  return JSON.parse(execFileSync(process.execPath, argv, { encoding: 'utf8' }));
}
