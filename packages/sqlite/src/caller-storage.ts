import { warnOnce } from '@keyq/async/internal';
import type { CallerStorage } from '@keyq/durable';
import type { Connection } from './connection.ts';
import { JoinRecord } from './join-record.ts';
import { Scheduler, type TransactionMode } from './scheduler.ts';
import { SqliteStore, type StoreContext } from './sqlite-store.ts';

/** A transaction that outlasts the running code is one that other requests' calls can fall into. */
async function warnIfStillOpen(connection: Connection): Promise<void> {
  await undefined;
  if (!connection.inTransaction()) return;
  warnOnce(
    'KEYQ_SQLITE_ASYNC_TRANSACTION',
    'A call to a SqliteWorkQueue joined a transaction that stays open across an await. So can the ' +
      "pushes of unrelated code, which a rollback then loses. Set transactionMode: 'explicit', and " +
      'pass { transaction: true } to the calls that belong to a transaction.',
  );
}

/** For the calls that a user makes on a queue with `database`. */
export function callerStorage(
  connection: Connection,
  context: StoreContext,
  busyTimeout: number,
  mode: TransactionMode,
): CallerStorage {
  const scheduler = new Scheduler(connection, busyTimeout, mode);
  const record = new JoinRecord(connection.database);
  return {
    store: new SqliteStore(context, (work) => connection.run(work), 0),
    joinsByDefault: mode === 'join',
    inTransaction: () => connection.inTransaction(),
    outside: (work, hasMore) => scheduler.schedulePages(work, hasMore),
    join() {
      // It rejects if the caller has closed the database by then.
      if (mode === 'join') warnIfStillOpen(connection).catch(() => {});
      scheduler.joinWaiting(record);
    },
  };
}
