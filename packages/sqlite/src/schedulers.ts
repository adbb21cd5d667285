import { systemClock } from '@keyq/async';
import { warnOnce } from '@keyq/async/internal';
import type { Awaitable } from '@keyq/work-queue';
import { busyError, hasCode } from './errors.ts';

/** Decides when a piece of work runs. `timeout` replaces `busyTimeout`; even at 0 there is one try. */
export type Scheduler = <R>(work: () => R, timeout?: number) => Awaitable<R>;

/** What a scheduler needs of a connection. */
interface Runner {
  run<R>(work: () => R): R;
  inTransaction(): boolean;
}

export type TransactionMode = 'join' | 'explicit';

/**
 * Runs work in the order it came, outside any caller's transaction. While another connection holds
 * the lock, it tries again for up to `busyTimeout`, and lets the event loop run meanwhile.
 */
export function whenFree(runner: Runner, busyTimeout: number, mode?: TransactionMode): Scheduler {
  /** The last piece of work that had to wait, until it is over. */
  let last: Promise<unknown> | undefined;

  async function retry<R>(work: () => R, timeout: number, after?: Promise<unknown>): Promise<R> {
    const deadline = systemClock.now() + timeout;
    await after;
    for (;;) {
      try {
        if (!runner.inTransaction()) return runner.run(work);
        // The transaction may be awaiting this very call, and would then never end.
        if (mode === 'explicit') {
          throw busyError(
            'The database is locked by an open transaction on the same connection. ' +
              'A call that belongs to it needs { transaction: true }',
          );
        }
      } catch (error) {
        if (!hasCode(error, 'BUSY') || systemClock.now() >= deadline) throw error;
      }
      await new Promise<void>((resolve) => systemClock.setTimer(resolve, 1 + 2 * Math.random()));
    }
  }

  return (work, timeout = busyTimeout) => {
    try {
      if (!last && !runner.inTransaction()) return runner.run(work);
    } catch (error) {
      if (!hasCode(error, 'BUSY')) throw error;
    }
    const result = retry(work, timeout, last);
    const forget = (): void => {
      if (last === over) last = undefined;
    };
    const over = result.then(forget, forget);
    last = over;
    return result;
  };
}

/** A transaction that outlasts the running code is one that other requests' calls can fall into. */
async function warnIfStillOpen(runner: Runner): Promise<void> {
  await undefined;
  if (!runner.inTransaction()) return;
  warnOnce(
    'KEYQ_SQLITE_ASYNC_TRANSACTION',
    'A call to a SqliteWorkQueue joined a transaction that stays open across an await. So can the ' +
      "pushes of unrelated code, which a rollback then loses. Set transactionMode: 'explicit', and " +
      'pass { transaction: true } to the calls that belong to a transaction.',
  );
}

/** Runs work at once in the caller's open transaction, and leaves it to `outside` if there is none. */
export function joining(runner: Runner, outside: Scheduler, mode: TransactionMode): Scheduler {
  return (work, timeout) => {
    if (!runner.inTransaction()) return outside(work, timeout);
    // It rejects if the caller has closed the database by then.
    if (mode === 'join') warnIfStillOpen(runner).catch(() => {});
    return runner.run(work);
  };
}
