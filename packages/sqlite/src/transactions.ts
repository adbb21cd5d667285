import { setTimeout as sleep } from 'node:timers/promises';
import type { Awaitable } from '@keyq/work-queue';
import { hasCode, isInTransaction, type SqliteDatabase } from './driver.ts';

/** Runs `work` so that all of it takes effect or none, inside the open transaction if there is one. */
export function atomically<R>(database: SqliteDatabase, work: () => R): R {
  const nested = isInTransaction(database);
  database.exec(nested ? 'SAVEPOINT keyq' : 'BEGIN IMMEDIATE');
  try {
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

/** Decides when a piece of work on the database runs. */
export type Scheduler = <R>(work: () => R) => Awaitable<R>;

export const atOnce: Scheduler = (work) => work();

/**
 * Runs work in the order it came, outside any caller's transaction. While another connection holds
 * the lock, it tries again for up to `busyTimeout`, and lets the event loop run meanwhile.
 */
export function whenFree(database: SqliteDatabase, busyTimeout: number): Scheduler {
  /** The last piece of work that had to wait, until it is over. */
  let last: Promise<unknown> | undefined;

  async function retry<R>(work: () => R, after: Promise<unknown> | undefined): Promise<R> {
    const deadline = performance.now() + busyTimeout;
    await after;
    for (;;) {
      try {
        if (!isInTransaction(database)) return work();
      } catch (error) {
        if (!hasCode(error, 'BUSY') || performance.now() >= deadline) throw error;
      }
      await sleep(1 + 2 * Math.random());
    }
  }

  return (work) => {
    try {
      if (!last && !isInTransaction(database)) return work();
    } catch (error) {
      if (!hasCode(error, 'BUSY')) throw error;
    }
    const result = retry(work, last);
    const forget = (): void => {
      if (last === over) last = undefined;
    };
    const over = result.then(forget, forget);
    last = over;
    return result;
  };
}
