import { encodeError, type PushOutcome, type StoredPush, warnOfOverwrite } from '@keyq/durable';
import { schedule } from '@keyq/work-queue/internal';
import { queuedOn, update } from './queued-value.ts';
import { REPEAT, type WriteTransaction } from './write-transaction.ts';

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
