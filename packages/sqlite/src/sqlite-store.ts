import type {
  Claim,
  Ending,
  EndOutcome,
  ExpiredLease,
  Inspection,
  PushOutcome,
  Revival,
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
import { push, revive } from './push.ts';
import type { Statements } from './statements.ts';
import { take } from './take.ts';
import { atomically, type Scheduler } from './transactions.ts';
import { Change } from './write-transaction.ts';

/** One queue in an open database. */
export interface Site {
  readonly database: SqliteDatabase;
  /** Is the database ours to close? */
  readonly owned: boolean;
  readonly sql: Statements;
  readonly rules: StoreRules;
  readonly poller: ChangePoller;
}

/** Each call that writes is one transaction. */
export class SqliteStore implements Store {
  readonly #site: Site;
  readonly #schedule: Scheduler;

  constructor(site: Site, schedule: Scheduler) {
    this.#site = site;
    this.#schedule = schedule;
  }

  push(pushes: readonly StoredPush[]): Awaitable<PushOutcome[]> {
    return this.#write((change) => pushes.map((item) => push(change, item)));
  }

  take(max: number, token: string): Awaitable<Taken> {
    return this.#write((change) => take(change, max, token));
  }

  end(endings: readonly Ending[]): Awaitable<EndOutcome[]> {
    return this.#write((change) => endings.map((ending) => end(change, ending)));
  }

  renew(claims: readonly Claim[]): Awaitable<boolean[]> {
    return this.#write(({ sql, now, rules }) =>
      claims.map(
        ({ id, token }) => sql('renew').run(now + rules.leaseTimeout, id, token).changes > 0,
      ),
    );
  }

  has(id: string): Awaitable<boolean> {
    return this.#schedule(() => this.#site.sql('has').get(id) !== undefined);
  }

  delete(id: string): Awaitable<boolean> {
    return this.#write((change) => {
      const row = change.find(id);
      if (!row || (row.state === 'active' && row.parked_value === null)) return false;
      if (row.state === 'active') change.park(row, undefined);
      else change.remove(row);
      return true;
    });
  }

  clear(): Awaitable<number> {
    return this.#write(({ sql, tally }) => {
      tally.waiting = tally.delayed = 0;
      return Number(sql('clearQueued').run().changes) + Number(sql('clearParked').run().changes);
    });
  }

  inspect(): Awaitable<Inspection> {
    const { sql } = this.#site;
    return this.#schedule(() => ({
      counts: { ...(sql('counts').get(Date.now()) as WorkCounts) },
      expired: sql('expired').all(Date.now()) as ExpiredLease[],
    }));
  }

  failed(max: number): Awaitable<StoredFailure[]> {
    const limit = Math.min(max, Number.MAX_SAFE_INTEGER);
    return this.#schedule(() => this.#site.sql('failures').all(limit) as StoredFailure[]);
  }

  revive(revivals: readonly Revival[]): Awaitable<number> {
    return this.#write((change) => revivals.reduce((sum, each) => sum + revive(change, each), 0));
  }

  clearFailed(): Awaitable<number> {
    return this.#write(({ sql, tally }) => {
      tally.failed = 0;
      return Number(sql('clearFailures').run().changes);
    });
  }

  watch(_topic: Topic, listener: () => void): () => void {
    return this.#site.poller.watch(listener);
  }

  close(): void {
    if (this.#site.owned) this.#site.database.close();
  }

  #write<R>(work: (change: Change) => R): Awaitable<R> {
    const { database, sql, rules } = this.#site;
    return this.#schedule(() =>
      atomically(database, () => {
        const change = new Change(sql, rules);
        const result = work(change);
        change.finish();
        return result;
      }),
    );
  }
}
