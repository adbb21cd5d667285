import { randomUUID } from 'node:crypto';
import { isInTransaction, type SqliteDatabase } from './database.ts';
import { atomically } from './transactions.ts';

const CREATE = 'CREATE TEMP TABLE IF NOT EXISTS keyq_joined (handle TEXT PRIMARY KEY, serial)';

/**
 * The serial number of the last waiting call that ran in a caller's transaction, and was not rolled
 * back. SQLite does not tell how a transaction ended, but a temporary table shares its fate.
 */
export class JoinRecord {
  readonly #database: SqliteDatabase;
  readonly #handle = randomUUID();

  constructor(database: SqliteDatabase) {
    this.#database = database;
    try {
      // Made within a transaction, it would have a rollback to a savepoint abort the caller's queries.
      if (!isInTransaction(database)) database.exec(CREATE);
    } catch {
      // The database is busy. It is made when first needed.
    }
  }

  /** 0 if there is none. */
  read(): number {
    if (!this.#exists()) return 0;
    const statement = this.#database.prepare(
      'SELECT serial FROM temp.keyq_joined WHERE handle = ?',
    );
    return (statement.get(this.#handle) as { serial: number } | undefined)?.serial ?? 0;
  }

  /** Runs `work`, which gets the number so far, and records `serial`: both or neither. */
  advance(serial: number, work: (recorded: number) => void): void {
    const database = this.#database;
    atomically(database, () => {
      if (!this.#exists()) database.exec(CREATE);
      work(this.read());
      database.prepare('REPLACE INTO temp.keyq_joined VALUES (?, ?)').run(this.#handle, serial);
    });
  }

  #exists(): boolean {
    const find = "SELECT 1 FROM sqlite_temp_master WHERE name = 'keyq_joined'";
    return this.#database.prepare(find).get() !== undefined;
  }
}
