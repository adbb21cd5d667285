import type {
  Claim,
  Ending,
  EndOutcome,
  ExpiredLease,
  Inspection,
  PushOutcome,
  Retry,
  Store,
  StoredFailure,
  StoredPush,
  StoreRules,
  Taken,
  Topic,
} from '@keyq/durable';
import type { Awaitable, WorkCounts } from '@keyq/work-queue';
import type { ChangePoller } from './change-poller.ts';
import type { SqliteDatabase } from './driver.ts';
import { end } from './end.ts';
import { push, retryFailed } from './push.ts';
import type { Statements } from './statements.ts';
import { take } from './take.ts';
import { atomically, type Scheduler } from './transactions.ts';
import { WriteTransaction } from './write-transaction.ts';

/** One queue in an open database. */
export interface StoreContext {
  readonly database: SqliteDatabase;
  /** Is the database ours to close? */
  readonly owned: boolean;
  readonly sql: Statements;
  readonly rules: StoreRules;
  readonly poller: ChangePoller;
}

/** Each call that writes is one transaction. */
export class SqliteStore implements Store {
  readonly #context: StoreContext;
  readonly #schedule: Scheduler;

  constructor(context: StoreContext, schedule: Scheduler) {
    this.#context = context;
    this.#schedule = schedule;
  }

  push(pushes: readonly StoredPush[]): Awaitable<PushOutcome[]> {
    return this.#write((tx) => pushes.map((item) => push(tx, item)));
  }

  take(max: number, token: string): Awaitable<Taken> {
    return this.#write((tx) => take(tx, max, token));
  }

  end(endings: readonly Ending[]): Awaitable<EndOutcome[]> {
    return this.#write((tx) => endings.map((ending) => end(tx, ending)));
  }

  renew(claims: readonly Claim[]): Awaitable<boolean[]> {
    return this.#write(({ sql, now, rules }) =>
      claims.map(
        ({ id, token }) => sql('renew').run(now + rules.leaseTimeout, id, token).changes > 0,
      ),
    );
  }

  has(id: string): Awaitable<boolean> {
    return this.#schedule(() => this.#context.sql('has').get(id) !== undefined);
  }

  delete(id: string): Awaitable<boolean> {
    return this.#write((tx) => {
      const row = tx.find(id);
      if (!row || (row.state === 'active' && row.parked_value === null)) return false;
      if (row.state === 'active') tx.park(row, undefined);
      else tx.remove(row);
      return true;
    });
  }

  clear(): Awaitable<number> {
    return this.#write(({ sql, counts }) => {
      counts.waiting = counts.delayed = 0;
      return Number(sql('clearQueued').run().changes) + Number(sql('clearParked').run().changes);
    });
  }

  inspect(): Awaitable<Inspection> {
    const { sql } = this.#context;
    return this.#schedule(() => ({
      counts: { ...(sql('counts').get(Date.now()) as WorkCounts) },
      expired: sql('expired').all(Date.now()) as ExpiredLease[],
    }));
  }

  failed(max: number): Awaitable<StoredFailure[]> {
    const limit = Math.min(max, Number.MAX_SAFE_INTEGER);
    return this.#schedule(() => this.#context.sql('failures').all(limit) as StoredFailure[]);
  }

  retryFailed(retries: readonly Retry[]): Awaitable<number> {
    return this.#write((tx) => retries.reduce((sum, each) => sum + retryFailed(tx, each), 0));
  }

  clearFailed(): Awaitable<number> {
    return this.#write(({ sql, counts }) => {
      counts.failed = 0;
      return Number(sql('clearFailures').run().changes);
    });
  }

  watch(_topic: Topic, listener: () => void): () => void {
    return this.#context.poller.watch(listener);
  }

  close(): void {
    if (this.#context.owned) this.#context.database.close();
  }

  #write<R>(work: (tx: WriteTransaction) => R): Awaitable<R> {
    const { database, sql, rules } = this.#context;
    return this.#schedule(() =>
      atomically(database, () => {
        const tx = new WriteTransaction(sql, rules);
        const result = work(tx);
        tx.finish();
        return result;
      }),
    );
  }
}
