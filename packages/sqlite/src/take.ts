import type { ExpiredLease, Taken, TakenEntry } from '@keyq/durable';
import type { Change, Row } from './write-transaction.ts';

type Candidate = Pick<Row, 'place' | 'id' | 'value' | 'failures' | 'due'>;

/** A take stops once its values add up to this many characters, to bound its memory. */
const MAX_TEXT = 2 ** 24;
const ROWS_PER_READ = 128;

function freePermits({ sql, rules, tally, now }: Change): number {
  if (!rules.rateLimit) return Infinity;
  for (const { count } of sql('dropPermits').all(now) as { count: number }[]) {
    tally.permits -= count;
  }
  return rules.rateLimit.limit - tally.permits;
}

/** The entries whose turn it is. */
function nextUp({ sql, rules, now }: Change, max: number): Candidate[] {
  if (rules.maxPriorityWait < Infinity) {
    const oldest = sql('oldest').get() as Candidate | undefined;
    if (oldest && now - oldest.due >= rules.maxPriorityWait) return [oldest];
  }
  return sql('line').all(Math.min(max, ROWS_PER_READ)) as Candidate[];
}

function timeUntilWork({ sql, tally, now }: Change): number {
  const { due, expiry, permit } = sql('upcoming').get(now) as Record<string, number | null>;
  return Math.min((tally.waiting > 0 ? permit : due) ?? Infinity, expiry ?? Infinity) - now;
}

export function take(change: Change, max: number, token: string): Taken {
  const { sql, rules, tally, now } = change;
  const expired = tally.active > 0 ? (sql('expired').all(now) as ExpiredLease[]) : [];
  const count = Math.min(max, tally.waiting, freePermits(change));
  const entries: TakenEntry[] = [];
  const lease = sql('lease');
  for (let text = 0; entries.length < count && text < MAX_TEXT; ) {
    const candidates = nextUp(change, count - entries.length);
    if (candidates.length === 0) break;
    for (const { place, id, value, failures, due } of candidates) {
      lease.run(token, now + rules.leaseTimeout, place);
      entries.push({ id, value, attempt: failures + 1, waited: now - due });
      text += value.length;
    }
  }
  if (entries.length === 0) return { entries, expired, wait: timeUntilWork(change) };
  tally.waiting -= entries.length;
  tally.active += entries.length;
  if (rules.rateLimit) {
    // The clock counts whole milliseconds, and a permit must not come back early.
    sql('addPermits').run(now + rules.rateLimit.interval + 1, entries.length);
    tally.permits += entries.length;
  }
  return { entries, expired, wait: 0 };
}
