import { encodeError, type PushOutcome, type Revival, type StoredPush } from '@keyq/durable';
import { dueAt, schedule } from '@keyq/work-queue/internal';
import { type Change, type Pending, parkedOn, type Row } from './write-transaction.ts';

function queuedOn(row: Row): Pending | undefined {
  return row.state === 'active' ? parkedOn(row) : row;
}

/** Makes `next` the row's queued value. */
function update(change: Change, row: Row, next: Pending): void {
  const { value, priority, due, deadline } = next;
  if (row.state === 'active') {
    change.park(row, next);
  } else if (row.state === 'delayed' && due <= change.now) {
    change.remove(row);
    change.enqueue(row.id, next, row.failures);
  } else if (priority === row.priority && due === row.due && deadline === row.deadline) {
    change.sql('setValue').run(value, row.place);
  } else {
    change.sql('update').run(value, priority, due, deadline, row.place);
  }
}

export function push(change: Change, item: StoredPush): PushOutcome {
  const { id, delay, behind } = item;
  if (behind?.size && behind.has(id)) return 'full';
  const { now, tally, rules } = change;
  const { due, deadline } = schedule(rules.debounce, now, delay);
  const fresh = { value: item.value, priority: item.priority, due, deadline };
  const hasRoom = !behind?.size && tally.waiting + tally.delayed < rules.capacity;
  if (hasRoom && change.enqueue(id, fresh, 0)) return 'added';

  const row = change.find(id);
  if (!row) return 'full';
  if (row.state === 'active' && rules.whileActive === 'ignore') return 'duplicate';
  const older = queuedOn(row);
  if (!older) {
    change.park(row, fresh);
    return 'added';
  }
  if (rules.onUpdate === 'duplicate') return 'duplicate';
  let { value } = item;
  try {
    value = rules.values.combine(older.value, value);
  } catch (error) {
    const flaw = rules.values.flawOf(older.value);
    if (!flaw) return { error };
    change.addFailure(id, older, 0, encodeError(flaw));
  }
  const timing = schedule(rules.debounce, now, delay, older);
  const priority = Math.max(older.priority, item.priority);
  update(change, row, { value, priority, due: timing.due, deadline: timing.deadline });
  return rules.onUpdate;
}

/** Returns how many failures it removed. */
export function revive(change: Change, { id, serials, value, priority }: Revival): number {
  if (!serials.every((serial) => change.sql('hasFailure').get(serial))) return 0;
  const row = change.find(id);
  const newer = row && queuedOn(row);
  let next = { value, priority, ...dueAt(Math.min(change.now, newer?.due ?? Infinity)) };
  if (newer) {
    try {
      const combined = change.rules.values.combine(value, newer.value);
      next = { ...next, value: combined, priority: Math.max(priority, newer.priority) };
    } catch {
      return 0;
    }
  }
  if (row) update(change, row, next);
  else change.enqueue(id, next, 0);
  for (const serial of serials) change.sql('removeFailure').run(serial);
  change.tally.failed -= serials.length;
  return serials.length;
}
