import type { Retry, StoredFailure } from './store.ts';
import type { Combiner } from './values.ts';

/**
 * One retry for each id, in order of first failure. A failure that cannot be decoded, or merged
 * onto the earlier ones of its id, is left out, and so stays failed.
 */
export function planRetries(failures: readonly StoredFailure[], values: Combiner): Retry[] {
  const plan = new Map<string, Retry & { serials: number[] }>();
  for (const { id, serial, value, priority } of failures) {
    if (values.decodeErrorOf(value)) continue;
    const older = plan.get(id);
    let combined: string;
    try {
      combined = older ? values.combine(older.value, value) : value;
    } catch {
      continue;
    }
    const serials = older?.serials ?? [];
    serials.push(serial);
    const highest = Math.max(priority, older?.priority ?? priority);
    plan.set(id, { id, serials, value: combined, priority: highest });
  }
  return [...plan.values()];
}
