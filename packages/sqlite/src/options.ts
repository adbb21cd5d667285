import { aDuration, checkOption, either, type Rule } from '@keyq/async/internal';
import type { DurableOptions } from '@keyq/durable';
import type { SqliteDatabase } from './database.ts';
import type { SqliteDriver } from './driver.ts';

/** Give either `path` or `database`. All times are milliseconds. */
export interface SqliteWorkQueueOptions<V> extends DurableOptions<V> {
  /** A file for queues alone, which is made if it is missing. */
  path?: string | undefined;
  /** Your own open database, which stays yours to set up and close. */
  database?: SqliteDatabase | undefined;
  /**
   * With `path`: the driver's name, or in a bundle its class. Nothing else in the process may open
   * the file with another. Default: `node:sqlite` where there is one, or else better-sqlite3.
   */
  driver?: 'node:sqlite' | 'better-sqlite3' | SqliteDriver | undefined;
  /**
   * With `database`: which calls join its open transaction. With `'explicit'`, those that are given
   * `{ transaction: true }`. With `'join'`, the default, all do, even those of unrelated code.
   */
  transactionMode?: 'join' | 'explicit' | undefined;
  /** With `path`. `'full'` makes each change survive a power cut. Default: `'normal'`. */
  synchronous?: 'normal' | 'full' | undefined;
  /**
   * How long a call waits for another connection's lock, while the event loop runs. Default: 5,000,
   * or the `busy_timeout` of `database` if that is longer.
   */
  busyTimeout?: number | undefined;
  /** The longest that a waiting handle takes to notice another's change. Default: 25. */
  pollInterval?: number | undefined;
}

export const CREATE = 'create SqliteWorkQueue';

export const aPath: Rule<string> = [
  'string',
  'a file name',
  (value) => value && !value.includes('\0'),
];

const aDatabase: Rule<Partial<SqliteDatabase>> = [
  'object',
  'an open database of node:sqlite, better-sqlite3 or bun:sqlite',
  (value) => value.prepare && value.exec,
];

const aDriverName = /* @__PURE__ */ either('node:sqlite', 'better-sqlite3');

const aDriverClass: Rule<SqliteDriver> = [
  'function',
  'the class DatabaseSync of node:sqlite or Database of better-sqlite3',
  (value) => value.prototype?.prepare,
];

const anInterval: Rule<number> = [
  'number',
  'a finite number of at least 1',
  (value) => value >= 1 && value < Infinity,
];

export function checkSqliteOptions<V>(options: SqliteWorkQueueOptions<V>): void {
  const { path, database, driver, transactionMode, synchronous } = options;
  checkOption(CREATE, 'path', path, aPath);
  checkOption(CREATE, 'database', database, aDatabase);
  checkOption(CREATE, 'driver', driver, typeof driver === 'function' ? aDriverClass : aDriverName);
  checkOption(CREATE, 'transactionMode', transactionMode, either('join', 'explicit'));
  checkOption(CREATE, 'synchronous', synchronous, either('normal', 'full'));
  checkOption(CREATE, 'busyTimeout', options.busyTimeout, aDuration);
  checkOption(CREATE, 'pollInterval', options.pollInterval, anInterval);
  const refuse = (reason: string): never => {
    throw new TypeError(`Cannot ${CREATE}: ${reason}`);
  };
  if (!path === !database)
    refuse(`give one of path and database, got ${path ? 'both' : 'neither'}`);
  if (database && synchronous) refuse('synchronous needs path. Set it on your database, by PRAGMA');
  if (database && driver) refuse('driver needs path. Your database has its own');
  if (path && transactionMode) refuse('transactionMode needs database');
}
