import { PAGE_ENTRIES, type Progress, type StoreRules } from '@keyq/durable';
import type { Timing } from '@keyq/work-queue/internal';
import { surplusFailures } from './failures.ts';
import { firstPage } from './page.ts';
import type { QueueClock, QueueRow } from './queue-clock.ts';
import type { Statements } from './statements.ts';

/** A value that has yet to run. */
export interface Pending extends Timing {
  readonly value: string;
  readonly priority: number;
}

/** A row of `keyq_entries`. Only an active one has a token, an expiry or parked columns. */
export interface Row extends Pending {
  readonly place: number;
  readonly id: string;
  readonly state: 'waiting' | 'delayed' | 'active';
  readonly failures: number;
  readonly token: string | null;
  readonly expires: number | null;
  readonly parked_value: string | null;
  readonly parked_priority: number;
  readonly parked_due: number;
  readonly parked_deadline: number;
  /** The last run's error, or `REPEAT`. */
  readonly last_run: string | null;
  readonly cancelled: 1 | null;
}

/** Marks an entry that its own last run asked for, until it is pushed. */
export const REPEAT = 'repeat';

/** The queue's stored time may be this far behind, which spares most writes a page. */
const CLOCK_SAVED_EVERY = 250;

/** What was pushed during the row's run. */
export function parkedOn(row: Row): Pending | undefined {
  const { parked_value: value, parked_priority: priority } = row;
  if (value === null) return undefined;
  return { value, priority, due: row.parked_due, deadline: row.parked_deadline };
}

type StoredCounts = Record<Row['state'] | 'failed' | 'permits', number>;

/** One write transaction on a queue, at one instant, and the moves that its transitions share. */
export class WriteTransaction {
  readonly sql: Statements;
  readonly rules: StoreRules;
  readonly now: number;
  /** Is it part of a caller's transaction? */
  readonly isNested: boolean;
  /** The queue's stored counts. Whatever adds, moves or removes a row keeps them exact. */
  readonly counts: StoredCounts;
  /** Has a handle with `merge` pushed? */
  merges: boolean;
  /** Is there an entry that has fallen due, and that is left for a later transaction to promote? */
  readonly hasUnpromoted: boolean;
  readonly #offset: number;
  readonly #before: QueueRow;

  /** `quota` is how many due entries it moves to the line, if there are more than a page. */
  constructor(
    sql: Statements,
    rules: StoreRules,
    clock: QueueClock,
    isNested: boolean,
    quota: number,
  ) {
    const row = sql('queueRow').get() as QueueRow;
    const { waiting, delayed, active, failed, permits } = row;
    const { now, offset } = clock.read(row);
    this.sql = sql;
    this.rules = rules;
    this.now = now;
    this.isNested = isNested;
    this.counts = { waiting, delayed, active, failed, permits };
    this.merges = row.merges === 1;
    this.#offset = offset;
    this.#before = row;
    this.hasUnpromoted = this.#promote(quota);
  }

  /**
   * Writes the queue's row, unless it is the same: a write wakes every other handle. `storesTimes`
   * says that entries may have got new times, though no count has changed.
   */
  finish(storesTimes: boolean): void {
    const { now, counts, merges } = this;
    const before = this.#before;
    if (counts.failed > before.failed) this.prune();
    const { waiting, delayed, active, failed, permits } = counts;
    const isSame =
      waiting === before.waiting &&
      delayed === before.delayed &&
      active === before.active &&
      failed === before.failed &&
      permits === before.permits &&
      merges === (before.merges === 1) &&
      this.#offset === (before.clock_offset ?? 0) &&
      !(storesTimes && now - (before.clock ?? 0) > CLOCK_SAVED_EVERY);
    if (isSame) return;
    this.sql('saveQueueRow').run(
      waiting,
      delayed,
      active,
      failed,
      permits,
      now,
      this.#offset,
      Number(merges),
    );
  }

  find(id: string): Row | undefined {
    return this.sql('find').get(id) as Row | undefined;
  }

  /** Adds an entry at the back, or at `place`. False, and nothing changes, if the id has one. */
  enqueue(
    id: string,
    pending: Pending,
    failures: number,
    lastRun: string | null = null,
    place: number | null = null,
  ): boolean {
    const { value, priority, due, deadline } = pending;
    const state = due > this.now ? 'delayed' : 'waiting';
    const insert = this.sql('insert');
    const { changes } = insert.run(
      place,
      id,
      state,
      priority,
      due,
      deadline,
      failures,
      value,
      lastRun,
    );
    if (changes) this.counts[state]++;
    return changes > 0;
  }

  remove(row: Pick<Row, 'place' | 'state'>): void {
    this.sql('remove').run(row.place);
    this.counts[row.state]--;
  }

  park(row: Pick<Row, 'place'>, pending: Pending | undefined): void {
    const { value = null, priority = null, due = null, deadline = null } = pending ?? {};
    this.sql('park').run(value, priority, due, deadline, row.place);
  }

  addFailure(id: string, { value, priority }: Pending, attempts: number, error: string): void {
    this.sql('addFailure').run(id, priority, attempts, this.now, error, value);
    this.counts.failed++;
  }

  /** Returns how many. */
  removeFailures(failures: readonly { readonly serial: number }[]): number {
    for (const { serial } of failures) this.sql('removeFailure').run(serial);
    this.counts.failed -= failures.length;
    return failures.length;
  }

  /** Removes one page of the failures that are beyond the bounds of `keepFailed`. */
  prune(): Progress {
    const { max, age } = this.rules.keepFailed;
    if (this.counts.failed <= max && age === Infinity) return { count: 0 };
    const { items, next } = surplusFailures(this.sql, this.rules, this.counts.failed, this.now);
    return { count: this.removeFailures(items), next };
  }

  /**
   * Moves delayed entries that are due to the line: a page of them, or only `quota` while more than a
   * page is due and a page is already waiting. True if there are more.
   */
  #promote(quota: number): boolean {
    const { sql, counts, now } = this;
    if (counts.delayed === 0) return false;
    const isBehind = counts.waiting >= PAGE_ENTRIES && sql('dueBeyond').get(now, PAGE_ENTRIES);
    const limit = isBehind ? Math.min(quota, PAGE_ENTRIES) : PAGE_ENTRIES;
    const due = sql('fallenDue').all(now, limit + 1) as { place: number; size: number }[];
    const page = firstPage(due.slice(0, limit));
    for (const { place } of page) sql('promote').run(place);
    counts.delayed -= page.length;
    counts.waiting += page.length;
    return page.length < due.length;
  }
}
