import { isInTransaction, prepare, type SqliteDatabase, type SqliteStatement } from './database.ts';
import { hasCode } from './errors.ts';
import { addQueue, findQueue } from './open.ts';
import { type Statements, statements } from './statements.ts';

/** Where a queue's database comes from: a file of its own, or the caller. */
export interface DatabaseSource {
  /**
   * Runs `work` on a database whose commits are kept. Outside a caller's transaction it never waits
   * for a lock. An `SQLITE_BUSY` from it means that nothing was changed.
   */
  use<R>(work: (database: SqliteDatabase) => R): R;
  /** Is a caller's transaction open? */
  inTransaction(): boolean;
  close(): void;
}

interface OpenQueue {
  readonly database: SqliteDatabase;
  readonly sql: Statements;
  /** False if it was added in a caller's transaction, which may yet roll back. */
  readonly committed: boolean;
}

/**
 * One queue's way to its database. Its `database` and `sql` stay valid when the file is opened again.
 * A queue that cannot be opened at once, because of a lock, is opened by the first call that can.
 */
export class Connection {
  /** Counts the openings, each of which starts SQLite's counts of changes afresh. */
  generation = 0;
  readonly database: SqliteDatabase & { readonly inTransaction: boolean };
  readonly #source: DatabaseSource;
  readonly #name: string;
  #open: OpenQueue | undefined;
  /** `#open`, for as long as `run` lasts. */
  #running: OpenQueue | undefined;

  constructor(source: DatabaseSource, name: string) {
    this.#source = source;
    this.#name = name;
    const isOpen = (): boolean =>
      this.#running ? isInTransaction(this.#running.database) : source.inTransaction();
    this.database = {
      prepare: (text) => this.#statement(({ database }) => prepare(database, text)),
      exec: (text) => this.run(({ database }) => database.exec(text)),
      close: () => source.close(),
      get inTransaction() {
        return isOpen();
      },
    };
    try {
      source.use((database) => {
        if (isInTransaction(database)) this.#open = this.#requireQueue(database);
        else this.#openQueue(database);
      });
    } catch (error) {
      if (hasCode(error, 'BUSY')) return;
      source.close();
      throw error;
    }
  }

  readonly sql: Statements = (name) => {
    if (this.#running) return this.#running.sql(name);
    return this.#statement(({ sql }) => sql(name));
  };

  inTransaction(): boolean {
    return this.#source.inTransaction();
  }

  /** Runs `work` as one use of the source. A statement that is run outside this is a use by itself. */
  run<R>(work: (open: OpenQueue) => R): R {
    if (this.#running) return work(this.#running);
    return this.#source.use((database) => {
      this.#running = this.#openQueue(database);
      try {
        return work(this.#running);
      } finally {
        this.#running = undefined;
      }
    });
  }

  #statement(find: (open: OpenQueue) => SqliteStatement): SqliteStatement {
    return {
      run: (...parameters) => this.run((open) => find(open).run(...parameters)),
      get: (...parameters) => this.run((open) => find(open).get(...parameters)),
      all: (...parameters) => this.run((open) => find(open).all(...parameters)),
    };
  }

  #requireQueue(database: SqliteDatabase): OpenQueue {
    const queue = findQueue(database, this.#name);
    if (queue !== undefined) return { database, sql: statements(database, queue), committed: true };
    throw new Error('Cannot create a new queue inside a transaction: a rollback would remove it');
  }

  #openQueue(database: SqliteDatabase): OpenQueue {
    if (this.#open?.database === database && this.#open.committed) return this.#open;
    const committed = !isInTransaction(database);
    // A caller's transaction must not read before it writes.
    const found = committed ? findQueue(database, this.#name) : undefined;
    const sql = statements(database, found ?? addQueue(database, this.#name));
    this.generation++;
    this.#open = { database, sql, committed };
    return this.#open;
  }
}
