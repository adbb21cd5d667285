import { isInTransaction, type SqliteDatabase } from './database.ts';

/**
 * Takes the write lock and changes nothing. A deferred transaction whose first statement writes waits
 * for the lock. One that has read fails at once if another connection writes.
 */
const LOCK = 'UPDATE keyq_format SET version = version WHERE 0';

/** Runs `work` so that all of it takes effect or none, inside the open transaction if there is one. */
export function atomically<R>(database: SqliteDatabase, work: () => R): R {
  const nested = isInTransaction(database);
  database.exec(nested ? 'SAVEPOINT keyq' : 'BEGIN IMMEDIATE');
  try {
    if (nested) database.exec(LOCK);
    const result = work();
    database.exec(nested ? 'RELEASE keyq' : 'COMMIT');
    return result;
  } catch (error) {
    // After some errors, such as a full disk, SQLite has already rolled back.
    if (isInTransaction(database)) {
      database.exec(nested ? 'ROLLBACK TO keyq; RELEASE keyq' : 'ROLLBACK');
    }
    throw error;
  }
}
