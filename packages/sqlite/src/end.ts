import { type Ending, type EndOutcome, encodeError, isKeyed } from '@keyq/durable';
import { dueAt, retryTiming, type Timing } from '@keyq/work-queue/internal';
import { walkFailures } from './failures.ts';
import {
  type Pending,
  parkedOn,
  REPEAT,
  type Row,
  type WriteTransaction,
} from './write-transaction.ts';

/** An entry's wait is counted from when it joins the line. */
function noEarlierThan(now: number, { due, deadline }: Timing): Timing {
  return due > now ? { due, deadline } : dueAt(now);
}

interface Requeued extends Pending {
  readonly lastRun: string | null;
}

/** The value that ran, as the older side of what was pushed since. Throws as `merge` does. */
function requeued(
  tx: WriteTransaction,
  row: Row,
  { kind, delay, error }: Ending,
  failures: number,
): Requeued {
  const { now, rules } = tx;
  const parked = parkedOn(row);
  const value = parked ? rules.values.combine(row.value, parked.value) : row.value;
  const priority = Math.max(row.priority, parked?.priority ?? row.priority);
  const onPush = kind === 'fail' ? rules.retry.onPush : 'run';
  const stays = kind === 'restore';
  const timing = stays
    ? dueAt(row.due)
    : noEarlierThan(now, retryTiming(onPush, now + delay!, parked));
  const lastRun =
    kind === 'repeat' ? (parked ? null : REPEAT) : (error ?? (failures > 0 ? row.last_run : null));
  return { value, priority, ...timing, lastRun };
}

/** False if some are left, for a later transaction. A caller's may end before that, so it gets all. */
function clearFailuresOf(tx: WriteTransaction, id: string): boolean {
  for (;;) {
    const { items, next } = walkFailures(tx.sql, id);
    tx.removeFailures(items);
    if (!next || !tx.isNested) return !next;
  }
}

export function end(tx: WriteTransaction, ending: Ending): EndOutcome {
  const { id, token, kind, delay } = ending;
  const { now } = tx;
  const isSuccess = kind === 'ack' || kind === 'repeat';
  const clearsFailures =
    isSuccess && tx.rules.keepFailed.untilSuccess && tx.counts.failed > 0 && isKeyed(id);
  if (kind === 'ack' && !clearsFailures && tx.sql('finish').run(id, token).changes) {
    tx.counts.active--;
    return 'done';
  }
  const row = tx.find(id);
  if (row?.token !== token || (kind === 'expire' && row.expires! > now)) return 'lost';
  if (clearsFailures && !row.cancelled && !clearFailuresOf(tx, id)) return 'again';
  tx.remove(row);

  const isDone = kind === 'ack' || row.cancelled;
  const failures = isSuccess ? 0 : row.failures + (kind === 'fail' || kind === 'expire' ? 1 : 0);
  let { error } = ending;
  let next: Requeued | undefined;
  try {
    if (!isDone && delay !== undefined) next = requeued(tx, row, ending, failures);
  } catch (reason) {
    error = encodeError(reason);
  }
  if (next) {
    tx.enqueue(id, next, failures, next.lastRun, kind === 'restore' ? row.place : null);
    return 'queued';
  }
  if (!isDone) tx.addFailure(id, row, isSuccess ? row.failures : failures, error!);
  const parked = parkedOn(row);
  if (parked) tx.enqueue(id, { ...parked, ...noEarlierThan(now, parked) }, 0);
  return isDone ? 'done' : 'failed';
}
