import {
  encodeError,
  type PushOutcome,
  type Retry,
  type StoredPush,
  warnOfOverwrite,
} from '@keyq/durable';
import { dueAt, schedule } from '@keyq/work-queue/internal';
import {
  type Pending,
  parkedOn,
  REPEAT,
  type Row,
  type WriteTransaction,
} from './write-transaction.ts';

function queuedOn(row: Row): Pending | undefined {
  return row.state === 'active' ? parkedOn(row) : row;
}

/** Makes `next` the row's queued value. */
function update(tx: WriteTransaction, row: Row, next: Pending): void {
  const { value, priority, due, deadline } = next;
  const isRepeat = row.last_run === REPEAT;
  if (isRepeat) tx.sql('forgetLastRun').run(row.place);
  if (row.state === 'active') {
    tx.park(row, next);
  } else if (row.state === 'delayed' && due <= tx.now) {
    tx.remove(row);
    tx.enqueue(row.id, next, row.failures, isRepeat ? null : row.last_run);
  } else if (priority === row.priority && due === row.due && deadline === row.deadline) {
    tx.sql('setValue').run(value, row.place);
  } else {
    tx.sql('update').run(value, priority, due, deadline, row.place);
  }
}

export function push(tx: WriteTransaction, item: StoredPush): PushOutcome {
  const { id, delay, behind } = item;
  if (behind?.size && behind.has(id)) return 'full';
  const { now, counts, rules } = tx;
  const { due, deadline } = schedule(rules.debounce, now, delay);
  const fresh = { value: item.value, priority: item.priority, due, deadline };
  const hasRoom = !behind?.size && counts.waiting + counts.delayed < rules.capacity;
  if (rules.onUpdate === 'merged') tx.merges = true;
  if (hasRoom && tx.enqueue(id, fresh, 0)) return 'added';

  const row = tx.find(id);
  if (!row) return 'full';
  if (row.state === 'active' && rules.whileActive === 'ignore' && !row.cancelled)
    return 'duplicate';
  const older = queuedOn(row);
  if (!older) {
    tx.park(row, fresh);
    return 'added';
  }
  // A push that is refused for its value must still not wait out a repeat's delay.
  const isRepeat = row.state === 'delayed' && row.last_run === REPEAT;
  if (rules.onUpdate === 'duplicate' && !isRepeat) return 'duplicate';
  if (rules.onUpdate === 'replaced' && tx.merges) {
    warnOfOverwrite(rules.name);
    tx.merges = false;
  }
  let { value } = item;
  try {
    value = rules.values.combine(older.value, value);
  } catch (error) {
    const mergeError = rules.values.decodeErrorOf(older.value);
    if (!mergeError) return { error };
    tx.addFailure(id, older, 0, encodeError(mergeError));
  }
  const keepsBackoff = rules.retry.onPush === 'wait' && row.state === 'delayed' && row.failures > 0;
  const timing = keepsBackoff ? older : schedule(rules.debounce, now, delay, older);
  const priority = Math.max(older.priority, item.priority);
  update(tx, row, { value, priority, due: timing.due, deadline: timing.deadline });
  return rules.onUpdate;
}

/** Returns how many failures it removed. */
export function retryFailed(tx: WriteTransaction, retry: Retry): number {
  const { id, serials, value, priority, into } = retry;
  if (!serials.every((serial) => tx.sql('hasFailure').get(serial))) return 0;
  const failures = serials.map((serial) => ({ serial }));
  if (into !== undefined) {
    const { changes } = tx.sql('replaceFailure').run(value, priority, into);
    return changes ? tx.removeFailures(failures) : 0;
  }
  const row = tx.find(id);
  const newer = row && queuedOn(row);
  let next = { value, priority, ...dueAt(Math.min(tx.now, newer?.due ?? Infinity)) };
  if (newer) {
    try {
      const combined = tx.rules.values.combine(value, newer.value);
      next = { ...next, value: combined, priority: Math.max(priority, newer.priority) };
    } catch {
      return 0;
    }
  }
  if (row) update(tx, row, next);
  else tx.enqueue(id, next, 0);
  return tx.removeFailures(failures);
}
