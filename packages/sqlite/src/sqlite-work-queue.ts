import { ClosedError } from '@keyq/async';
import { nextTurn, requireOption } from '@keyq/async/internal';
import {
  BatchedStore,
  DurableWorkQueue,
  resolveDurableSettings,
  type Storage,
  type StoreRules,
} from '@keyq/durable';
import { backUp } from './backup.ts';
import { CallerDatabase } from './caller-database.ts';
import { callerStorage } from './caller-storage.ts';
import { ChangePoller } from './change-poller.ts';
import { Connection } from './connection.ts';
import { loadDriver } from './driver.ts';
import { hasCode } from './errors.ts';
import { aPath, CREATE, checkSqliteOptions, type SqliteWorkQueueOptions } from './options.ts';
import { OwnFile } from './own-file.ts';
import { type Schedule, Scheduler } from './scheduler.ts';
import { SqliteStore } from './sqlite-store.ts';

interface SqliteStorage extends Storage {
  backUp(path: string): Promise<void>;
}

function openStorage<V>(options: SqliteWorkQueueOptions<V>, rules: StoreRules): SqliteStorage {
  checkSqliteOptions(options);
  const { path, synchronous = 'normal', transactionMode = 'join', pollInterval = 25 } = options;
  const given = options.database && new CallerDatabase(options.database);
  const { busyTimeout = Math.max(5000, given?.busyTimeout() ?? 0) } = options;
  const connection = new Connection(
    given ?? new OwnFile({ path: path!, driver: loadDriver(options.driver), synchronous }),
    rules.name,
  );
  const { database, sql } = connection;
  const poller = new ChangePoller(connection, pollInterval);
  const context = { database, owned: !given, sql, rules, poller };
  const scheduler = (): Schedule =>
    new Scheduler(connection, busyTimeout, transactionMode).schedule;
  return {
    store: new BatchedStore(new SqliteStore(context, scheduler()), {
      nextTurn: () => new Promise<void>(nextTurn),
      timeout: busyTimeout,
      isOutage: (error) => hasCode(error, 'BUSY'),
    }),
    backUp: (to: string) => backUp(connection, scheduler(), busyTimeout, to),
    caller: given && callerStorage(connection, context, busyTimeout, transactionMode),
  };
}

/**
 * A work queue in an SQLite database, which any number of processes on one machine may share. The
 * constructor opens it, and throws `FormatError` for a file that is not keyq's or is too new.
 */
export class SqliteWorkQueue<V = unknown> extends DurableWorkQueue<V> {
  readonly #storage: SqliteStorage;
  /** Resolves once every backup so far is over. */
  #backups: Promise<unknown> | undefined;

  constructor(options: SqliteWorkQueueOptions<V>) {
    const settings = resolveDurableSettings(CREATE, options);
    const storage = openStorage(options, settings);
    super(settings, storage);
    this.#storage = storage;
  }

  override get [Symbol.toStringTag](): string {
    return 'SqliteWorkQueue';
  }

  /**
   * Copies the whole database, as it is at one moment, while it stays in use. The copy has every
   * change that had resolved before this call. A file at `path` is replaced once the copy is whole.
   */
  async backup(path: string): Promise<void> {
    requireOption('back up', 'path', path, aPath);
    if (this.isClosed) throw new ClosedError();
    const backup = this.#storage.backUp(path);
    this.#backups = Promise.allSettled([this.#backups, backup]).then(() => {});
    return backup;
  }

  /** Also waits for the backups that are under way. */
  override close(): Promise<void> {
    const closing = super.close();
    return this.#backups?.then(() => closing) ?? closing;
  }
}
