import { type Ending, type EndOutcome, encodeError } from '@keyq/durable';
import { dueAt, reschedule, type Timing } from '@keyq/work-queue/internal';
import { parkedOn, type WriteTransaction } from './write-transaction.ts';

/** An entry's wait is counted from when it joins the line. */
function noEarlierThan(now: number, { due, deadline }: Timing): Timing {
  return due > now ? { due, deadline } : dueAt(now);
}

export function end(tx: WriteTransaction, ending: Ending): EndOutcome {
  const { id, token, kind, delay } = ending;
  const { now } = tx;
  if (kind === 'ack' && tx.sql('finish').run(id, token).changes) {
    tx.counts.active--;
    return 'done';
  }
  const row = tx.find(id);
  if (row?.token !== token || (kind === 'expire' && row.expires! > now)) return 'lost';
  const parked = parkedOn(row);
  const failures = row.failures + (kind === 'fail' || kind === 'expire' ? 1 : 0);
  tx.remove(row);

  let { error } = ending;
  if (delay !== undefined) {
    let value: string | undefined;
    try {
      value = parked ? tx.rules.values.combine(row.value, parked.value) : row.value;
    } catch (reason) {
      error = encodeError(reason);
    }
    if (value !== undefined) {
      const priority = Math.max(row.priority, parked?.priority ?? row.priority);
      const stays = kind === 'restore';
      const timing = stays ? dueAt(row.due) : noEarlierThan(now, reschedule(now + delay, parked));
      tx.enqueue(id, { value, priority, ...timing }, failures, stays ? row.place : null);
      return 'queued';
    }
  }
  if (kind !== 'ack') tx.addFailure(id, row, failures, error!);
  if (parked) tx.enqueue(id, { ...parked, ...noEarlierThan(now, parked) }, 0);
  return kind === 'ack' ? 'done' : 'failed';
}
