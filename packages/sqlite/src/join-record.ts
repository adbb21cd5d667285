import { randomUUID } from 'node:crypto';
import type { SqliteDatabase } from './database.ts';
import { atomically } from './transactions.ts';

/** Before each use, since a rollback can remove it. */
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
  }

  /** 0 if there is none. */
  read(): number {
    this.#database.exec(CREATE);
    const statement = this.#database.prepare(
      'SELECT serial FROM temp.keyq_joined WHERE handle = ?',
    );
    return (statement.get(this.#handle) as { serial: number } | undefined)?.serial ?? 0;
  }

  /** Runs `work`, which gets the number so far, and records `serial`: both or neither. */
  advance(serial: number, work: (recorded: number) => void): void {
    const database = this.#database;
    atomically(database, () => {
      work(this.read());
      database.prepare('REPLACE INTO temp.keyq_joined VALUES (?, ?)').run(this.#handle, serial);
    });
  }
}
