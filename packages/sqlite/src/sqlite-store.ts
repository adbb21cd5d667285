import type {
  Claim,
  Cursor,
  Ending,
  EndOutcome,
  ExpiredLease,
  Inspection,
  LiveState,
  Page,
  Progress,
  PushOutcome,
  RenewOutcome,
  Retry,
  RetryPage,
  Store,
  StoredEntry,
  StoredFailure,
  StoredPush,
  StoreRules,
  Taken,
  Topic,
} from '@keyq/durable';
import { andThen, PAGE_ENTRIES } from '@keyq/durable';
import type { Awaitable, WorkCounts } from '@keyq/work-queue';
import type { ChangePoller } from './change-poller.ts';
import { isInTransaction, type SqliteDatabase } from './database.ts';
import { end } from './end.ts';
import { failuresToRetry, listFailures, surplusFailures, walkFailures } from './failures.ts';
import { list } from './list.ts';
import { push } from './push.ts';
import { QueueClock, type QueueRow } from './queue-clock.ts';
import { cancel, clear, discard } from './remove.ts';
import { retryFailed } from './retry-failed.ts';
import { PAGE_PAUSE, pause, type Schedule } from './scheduler.ts';
import type { Statements } from './statements.ts';
import { take } from './take.ts';
import { atomically } from './transactions.ts';
import { upgrade } from './upgrade.ts';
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
  readonly #schedule: Schedule;
  readonly #pagePause: number;
  readonly #clock = new QueueClock();
  #isUpgraded = false;
  /** Writes that are waiting for a lock, or for a caller's transaction to end. */
  #blocked = 0;
  #timeout: number | undefined;

  /** With a `pagePause` of 0, it answers at once whenever `schedule` does. */
  constructor(context: StoreContext, schedule: Schedule, pagePause = PAGE_PAUSE) {
    this.#pagePause = pagePause;
    this.#context = context;
    this.#schedule = schedule;
  }

  get isBlocked(): boolean {
    return this.#blocked > 0;
  }

  limitWait(timeout: number | undefined): void {
    this.#timeout = timeout;
  }

  push(pushes: readonly StoredPush[]): Awaitable<PushOutcome[]> {
    return this.#write((tx) => pushes.map((item) => push(tx, item)), { quota: pushes.length });
  }

  take(max: number, token: string): Awaitable<Taken> {
    return this.#write((tx) => take(tx, max, token), { storesTimes: false, quota: max });
  }

  end(endings: readonly Ending[]): Awaitable<EndOutcome[]> {
    return this.#write((tx) => endings.map((ending) => end(tx, ending)), { quota: 0 });
  }

  renew(claims: readonly Claim[]): Awaitable<RenewOutcome[]> {
    const renew = ({ sql, now, rules }: WriteTransaction): RenewOutcome[] =>
      claims.map(({ id, token }) => {
        const [row] = sql('renew').all(now + rules.leaseTimeout, id, token) as {
          cancelled: 1 | null;
        }[];
        return row ? (row.cancelled ? 'cancelled' : 'held') : 'lost';
      });
    return this.#write(renew, { isInTurn: false });
  }

  has(id: string): Awaitable<boolean> {
    return this.#read((sql) => Boolean(sql('has').get(id)));
  }

  delete(id: string): Awaitable<boolean> {
    return this.#write((tx) => discard(tx, tx.find(id)));
  }

  cancel(id: string): Awaitable<boolean> {
    return this.#write((tx) => cancel(tx, tx.find(id)));
  }

  clear(after?: Cursor): Awaitable<Progress> {
    return this.#writePage(after, (tx) => clear(tx, after));
  }

  inspect(): Awaitable<Inspection> {
    return this.#read((sql) => {
      const now = this.#now();
      return {
        counts: { ...(sql('counts').get(now) as WorkCounts) },
        expired: sql('expired').all(now) as ExpiredLease[],
      };
    });
  }

  /** The waiting are listed once all that is due has joined them, or some would be met twice. */
  list(state: LiveState, limit: number, after: Cursor = []): Awaitable<Page<StoredEntry>> {
    const page = this.#read((sql) => {
      const now = this.#now();
      const mustPromote = state === 'waiting' && after.length === 0 && sql('fallenDue').get(now, 1);
      return mustPromote ? undefined : list(sql, state, limit, after, now);
    });
    const promoteFirst = (tx: WriteTransaction): Page<StoredEntry> =>
      tx.hasUnpromoted ? { items: [], next: [] } : list(tx.sql, state, limit, after, tx.now);
    return andThen(page, (found) => found ?? this.#write(promoteFirst));
  }

  failed(limit: number, after?: Cursor): Awaitable<Page<StoredFailure>> {
    return this.#read((sql) => listFailures(sql, limit, after));
  }

  failuresToRetry(id: string | undefined, after?: Cursor): Awaitable<RetryPage> {
    // Format 1.0 has no index by id.
    if (!this.#isUpgraded) return this.#write(({ sql }) => failuresToRetry(sql, id, after));
    return this.#read((sql) => failuresToRetry(sql, id, after));
  }

  retryFailed(retries: readonly Retry[]): Awaitable<number> {
    return this.#write((tx) => retries.reduce((sum, each) => sum + retryFailed(tx, each), 0));
  }

  clearFailed(id: string | undefined, after?: Cursor): Awaitable<Progress> {
    return this.#writePage(after, (tx) => {
      const { items, next } = walkFailures(tx.sql, id, after);
      return { count: tx.removeFailures(items), next };
    });
  }

  /** It takes the lock only if there is something to remove. */
  pruneFailed(after?: Cursor): Awaitable<Progress> {
    const hasSurplus = this.#read((sql) => {
      const row = sql('queueRow').get() as QueueRow;
      const { now } = this.#clock.read(row);
      return surplusFailures(sql, this.#context.rules, row.failed, now).items.length > 0;
    });
    return andThen(hasSurplus, (has) =>
      has ? this.#writePage(after, (tx) => tx.prune()) : { count: 0 },
    );
  }

  watch(_topic: Topic, listener: () => void): () => void {
    return this.#context.poller.watch(listener);
  }

  close(): void {
    if (this.#context.owned) this.#context.database.close();
  }

  #now(): number {
    return this.#clock.read(this.#context.sql('queueRow').get() as QueueRow).now;
  }

  /** A read needs no lock, so it does not wait behind a write that does. */
  #read<R>(read: (sql: Statements) => R): Awaitable<R> {
    const work = (): R => read(this.#context.sql);
    return this.isBlocked ? work() : this.#schedule(work, this.#timeout);
  }

  #writePage(
    after: Cursor | undefined,
    work: (tx: WriteTransaction) => Progress,
  ): Awaitable<Progress> {
    if (!after || this.#pagePause === 0) return this.#write(work);
    return pause(this.#pagePause).then(() => this.#write(work));
  }

  #write<R>(
    work: (tx: WriteTransaction) => R,
    { storesTimes = true, isInTurn = true, quota = PAGE_ENTRIES } = {},
  ): Awaitable<R> {
    const transact = (): R => {
      const { database, sql, rules } = this.#context;
      const isNested = isInTransaction(database);
      const result = atomically(database, () => {
        if (!this.#isUpgraded) upgrade(database);
        const tx = new WriteTransaction(sql, rules, this.#clock, isNested, quota);
        const result = work(tx);
        tx.finish(storesTimes);
        return result;
      });
      // The caller may yet roll the upgrade back.
      this.#isUpgraded ||= !isNested;
      return result;
    };
    const answer = this.#schedule(transact, isInTurn ? this.#timeout : undefined);
    if (!(answer instanceof Promise)) return answer;
    this.#blocked++;
    return answer.finally(() => this.#blocked--);
  }
}
