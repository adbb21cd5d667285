import type { Retry, StoredFailure } from './store.ts';
import type { Combiner } from './values.ts';

/**
 * One retry for each id, in order of first failure. A failure that cannot be decoded, or merged
 * onto the earlier ones of its id, is left out, and so stays failed.
 *
 * `later` has the next failure of each id that has more beyond this page. Queueing such an id now
 * would make its later failures the older side. So its failures are folded into that next one.
 */
export function planRetries(
  failures: readonly StoredFailure[],
  values: Combiner,
  later: readonly StoredFailure[] = [],
): Retry[] {
  const plan = new Map<string, Retry & { serials: number[] }>();
  const combine = (older: Retry | undefined, { id, value, priority }: StoredFailure) => {
    if (values.decodeErrorOf(value)) return undefined;
    if (!older) return { id, value, priority };
    try {
      const combined = values.combine(older.value, value);
      return { id, value: combined, priority: Math.max(priority, older.priority) };
    } catch {
      return undefined;
    }
  };
  for (const failure of failures) {
    const older = plan.get(failure.id);
    const combined = combine(older, failure);
    if (!combined) continue;
    const serials = older?.serials ?? [];
    serials.push(failure.serial);
    plan.set(failure.id, { ...combined, serials });
  }
  for (const failure of later) {
    const older = plan.get(failure.id);
    const combined = older && combine(older, failure);
    if (combined) plan.set(failure.id, { ...older, ...combined, into: failure.serial });
  }
  return [...plan.values()];
}
