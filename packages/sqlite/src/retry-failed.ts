import type { Retry } from '@keyq/durable';
import { dueAt } from '@keyq/work-queue/internal';
import { queuedOn, update } from './queued-value.ts';
import type { WriteTransaction } from './write-transaction.ts';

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
