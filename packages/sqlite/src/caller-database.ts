import type { DatabaseSource } from './connection.ts';
import {
  fileOf,
  isInTransaction,
  prepare,
  type SqliteDatabase,
  type SqliteStatement,
} from './database.ts';
import { FileLostError } from './errors.ts';
import { type FileId, holdsRemoved, idOfPath, warnOfDisturbance } from './file-guard.ts';

/** The caller's `database`, which keyq neither opens nor closes, and leaves as it found it. */
export class CallerDatabase implements DatabaseSource {
  readonly #database: SqliteDatabase;
  readonly #pragmas = new Map<string, SqliteStatement>();
  #file: string | undefined;
  /** The log that the database was last seen to have. */
  #log: FileId | undefined;

  constructor(database: SqliteDatabase) {
    this.#database = database;
  }

  use<R>(work: (database: SqliteDatabase) => R): R {
    // A call that has joined a transaction cannot be put off, so it waits as the caller's own do.
    if (this.#file === '' || this.inTransaction()) return this.#guarded(work);
    const timeout = this.busyTimeout();
    if (timeout === 0) return this.#guarded(work);
    this.#pragma('busy_timeout = 0');
    try {
      return this.#guarded(work);
    } finally {
      this.#pragma(`busy_timeout = ${timeout}`);
    }
  }

  inTransaction(): boolean {
    return isInTransaction(this.#database);
  }

  close(): void {}

  /** The caller's own setting. */
  busyTimeout(): number {
    return (this.#pragma('busy_timeout') as { timeout: number }).timeout;
  }

  #guarded<R>(work: (database: SqliteDatabase) => R): R {
    this.#file ??= fileOf(this.#database);
    if (this.#file === '') return work(this.#database);
    this.#checkLog();
    const result = work(this.#database);
    this.#checkLog();
    // A database in WAL mode that has been read has a log, even if keyq never saw it.
    if (this.#log === undefined && this.#isWal()) throw this.#lost();
    return result;
  }

  #checkLog(): void {
    const log = idOfPath(`${this.#file}-wal`);
    // A change of journal mode removes the log too, but also closes it.
    if (this.#log !== undefined && log !== this.#log && holdsRemoved([this.#log]))
      throw this.#lost();
    this.#log = log;
  }

  #isWal(): boolean {
    try {
      return (this.#pragma('journal_mode') as { journal_mode: string }).journal_mode === 'wal';
    } catch {
      // The work is done, and must not be tried again for want of this answer.
      return false;
    }
  }

  #lost(): Error {
    warnOfDisturbance(this.#file!);
    return new FileLostError(
      `Cannot use ${this.#file}: its log was removed while it was open, so changes would be lost. ` +
        'Close the database and open it again',
    );
  }

  /** SQLite evaluates a pragma as it prepares it, and prepares it again for each later run. */
  #pragma(text: string): unknown {
    let statement = this.#pragmas.get(text);
    if (!statement) {
      statement = prepare(this.#database, `PRAGMA ${text}`);
      this.#pragmas.set(text, statement);
    }
    return statement.get();
  }
}
