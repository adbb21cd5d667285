import { type ExpiredLease, PAGE_BYTES, type Taken, type TakenEntry } from '@keyq/durable';
import type { Row, WriteTransaction } from './write-transaction.ts';

type Candidate = Pick<Row, 'place' | 'id' | 'failures' | 'due'> & { readonly value: string | null };

const ROWS_PER_READ = 128;

function freePermits({ sql, rules, counts, now }: WriteTransaction): number {
  if (!rules.rateLimit) return Infinity;
  for (const { count } of sql('dropPermits').all(now) as { count: number }[]) {
    counts.permits -= count;
  }
  return rules.rateLimit.limit - counts.permits;
}

/** The entries whose turn it is. */
function nextCandidates({ sql, rules, now }: WriteTransaction, max: number): Candidate[] {
  if (rules.maxPriorityWait < Infinity) {
    const oldest = sql('oldest').get() as Candidate | undefined;
    if (oldest && now - oldest.due >= rules.maxPriorityWait) return [oldest];
  }
  return sql('line').all(Math.min(max, ROWS_PER_READ)) as Candidate[];
}

function timeUntilWork({ sql, counts, now }: WriteTransaction): number {
  const { due, expiry, permit } = sql('upcoming').get(now) as Record<string, number | null>;
  // Rows may have been removed by hand.
  if (due === null) counts.delayed = 0;
  return Math.min((counts.waiting > 0 ? permit : due) ?? Infinity, expiry ?? Infinity) - now;
}

export function take(tx: WriteTransaction, max: number, token: string): Taken {
  const { sql, rules, counts, now } = tx;
  const expired = counts.active > 0 ? (sql('expired').all(now) as ExpiredLease[]) : [];
  const count = Math.min(max, counts.waiting, freePermits(tx));
  const entries: TakenEntry[] = [];
  const lease = sql('lease');
  for (let bytes = 0; entries.length < count && bytes < PAGE_BYTES; ) {
    const candidates = nextCandidates(tx, count - entries.length);
    if (candidates.length === 0) {
      // Rows were removed by hand.
      counts.waiting = entries.length;
      break;
    }
    for (const { place, id, failures, due, value: small } of candidates) {
      if (bytes >= PAGE_BYTES) break;
      const value = small ?? (sql('valueAt').get(place) as Row).value;
      lease.run(token, now + rules.leaseTimeout, place);
      entries.push({ id, value, attempt: failures + 1, waited: now - due });
      bytes += small?.length ?? Buffer.byteLength(value);
    }
  }
  if (entries.length === 0) return { entries, expired, wait: timeUntilWork(tx) };
  counts.waiting -= entries.length;
  counts.active += entries.length;
  if (rules.rateLimit) {
    // The clock counts whole milliseconds, and a permit must not come back early.
    sql('addPermits').run(now + rules.rateLimit.interval + 1, entries.length);
    counts.permits += entries.length;
  }
  return { entries, expired, wait: 0 };
}
