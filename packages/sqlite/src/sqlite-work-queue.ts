import { setImmediate as nextTurn } from 'node:timers/promises';
import { aDuration, checkOption, type Rule } from '@keyq/async/internal';
import {
  BatchedStore,
  type DurableOptions,
  DurableWorkQueue,
  resolveDurableSettings,
  type Storage,
  type StoreRules,
} from '@keyq/durable';
import { ChangePoller } from './change-poller.ts';
import { hasCode, isInTransaction, type SqliteDatabase } from './driver.ts';
import { openOwnFile, openQueue } from './open.ts';
import { SqliteStore } from './sqlite-store.ts';
import { statements } from './statements.ts';
import { atOnce, whenFree } from './transactions.ts';

/** Give either `path` or `database`. All times are milliseconds. */
export interface SqliteWorkQueueOptions<V> extends DurableOptions<V> {
  /** A file for queues alone, which is made if it is missing. */
  path?: string | undefined;
  /** Your own open database, which stays yours to set up and close. Pushes join its transactions. */
  database?: SqliteDatabase | undefined;
  /** With `path`. `'full'` makes each change survive a power cut. Default: `'normal'`. */
  synchronous?: 'normal' | 'full' | undefined;
  /** With `path`: how long a call waits for another connection's lock. Default: 5,000. */
  busyTimeout?: number | undefined;
  /** The longest that a waiting handle takes to notice another's change. Default: 25. */
  pollInterval?: number | undefined;
}

const CREATE = 'create SqliteWorkQueue';

const aPath: Rule<string> = ['string', 'a file name', (value) => value && !value.includes('\0')];

const aDatabase: Rule<Partial<SqliteDatabase>> = [
  'object',
  'an open database of node:sqlite or better-sqlite3',
  (value) => value.prepare && value.exec,
];

const aSyncLevel: Rule<string> = [
  'string',
  '"normal" or "full"',
  (value) => value === 'normal' || value === 'full',
];

const anInterval: Rule<number> = [
  'number',
  'a finite number of at least 1',
  (value) => value >= 1 && value < Infinity,
];

function openStorage<V>(options: SqliteWorkQueueOptions<V>, rules: StoreRules): Storage {
  const { path, database: given, synchronous = 'normal' } = options;
  const { busyTimeout = 5000, pollInterval = 25 } = options;
  checkOption(CREATE, 'path', path, aPath);
  checkOption(CREATE, 'database', given, aDatabase);
  checkOption(CREATE, 'synchronous', synchronous, aSyncLevel);
  checkOption(CREATE, 'busyTimeout', busyTimeout, aDuration);
  checkOption(CREATE, 'pollInterval', pollInterval, anInterval);
  if (!path === !given) {
    throw new TypeError(
      `Cannot ${CREATE}: give one of path and database, got ${path ? 'both' : 'neither'}`,
    );
  }
  for (const name of ['synchronous', 'busyTimeout'] as const) {
    if (!given || options[name] === undefined) continue;
    throw new TypeError(`Cannot ${CREATE}: ${name} needs path. Set it on your database, by PRAGMA`);
  }

  const [database, queue] = given
    ? [given, openQueue(given, rules.name)]
    : openOwnFile({ path: path!, synchronous, busyTimeout }, rules.name);
  const sql = statements(database, queue);
  const context = {
    database,
    owned: !given,
    sql,
    rules,
    poller: new ChangePoller(sql, pollInterval),
  };
  const batched = new BatchedStore(new SqliteStore(context, whenFree(database, busyTimeout)), {
    nextTurn,
    timeout: busyTimeout,
    isOutage: (error) => hasCode(error, 'BUSY'),
  });
  if (!given) return { store: batched };
  // A call that was put off could land in a transaction that its caller knows nothing of.
  const store = new SqliteStore(context, atOnce);
  return { store, background: batched, inTransaction: () => isInTransaction(database) };
}

/**
 * A work queue in an SQLite database, which any number of processes on one machine may share. The
 * constructor opens it, and throws `FormatError` for a file that is not keyq's or is too new.
 */
export class SqliteWorkQueue<V = unknown> extends DurableWorkQueue<V> {
  constructor(options: SqliteWorkQueueOptions<V>) {
    const settings = resolveDurableSettings(CREATE, options);
    super(settings, openStorage(options, settings));
  }
}
