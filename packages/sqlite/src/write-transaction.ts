import type { StoreRules } from '@keyq/durable';
import type { Timing } from '@keyq/work-queue/internal';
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
}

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
  readonly now = Date.now();
  /** The queue's stored counts. Whatever adds, moves or removes a row keeps them exact. */
  readonly counts: StoredCounts;
  readonly #before: number[];

  constructor(sql: Statements, rules: StoreRules) {
    this.sql = sql;
    this.rules = rules;
    this.counts = sql('storedCounts').get() as StoredCounts;
    this.#before = Object.values(this.counts);
    this.#promote();
  }

  /** Writes the counts, unless they are the same: a write wakes every other handle. */
  finish(): void {
    const after = Object.values(this.counts);
    if (after.some((count, i) => count !== this.#before[i])) this.sql('saveCounts').run(...after);
  }

  find(id: string): Row | undefined {
    return this.sql('find').get(id) as Row | undefined;
  }

  /** Adds an entry at the back, or at `place`. False, and nothing changes, if the id has one. */
  enqueue(id: string, pending: Pending, failures: number, place: number | null = null): boolean {
    const { value, priority, due, deadline } = pending;
    const state = due > this.now ? 'delayed' : 'waiting';
    const insert = this.sql('insert');
    const { changes } = insert.run(place, id, state, priority, due, deadline, failures, value);
    if (changes) this.counts[state]++;
    return changes > 0;
  }

  remove(row: Row): void {
    this.sql('remove').run(row.place);
    this.counts[row.state]--;
  }

  park(row: Row, pending: Pending | undefined): void {
    const { value = null, priority = null, due = null, deadline = null } = pending ?? {};
    this.sql('park').run(value, priority, due, deadline, row.place);
  }

  addFailure(id: string, { value, priority }: Pending, attempts: number, error: string): void {
    this.sql('addFailure').run(id, priority, attempts, this.now, error, value);
    this.counts.failed++;
  }

  #promote(): void {
    if (this.counts.delayed === 0) return;
    for (const { place } of this.sql('fallenDue').all(this.now) as Row[]) {
      this.sql('promote').run(place);
      this.counts.delayed--;
      this.counts.waiting++;
    }
  }
}
