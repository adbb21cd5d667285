import type { Settings } from './settings.ts';

/** When an entry may be taken. `due` is never after `deadline`. */
export interface Timing {
  readonly due: number;
  /** Debouncing may move `due` up to here. `Infinity` if there is no `maxWait`. */
  readonly deadline: number;
  /** Set by the in-memory queue on the timing of a repeat, which any push replaces. */
  readonly isRepeat?: true;
}

/** A push's `delay`, in which a negative number means at once. */
export function delayOf(delay: number | undefined): number | undefined {
  return delay !== undefined && delay < 0 ? 0 : delay;
}

/** A due time that a push may bring forward, but not postpone. */
export function dueAt(due: number): Timing {
  return { due, deadline: due };
}

/**
 * The timing of a key's value after a push at `now`, where `older` is that of the value already
 * queued. The earlier due time wins, except that a push without a `delay` debounces a key that is
 * not yet due. A plain job has nothing to wait for: give it a `delay` of at least 0.
 */
export function schedule(
  debounce: Settings<unknown>['debounce'],
  now: number,
  delay: number | undefined,
  older?: Timing,
): Timing {
  if (older && older.due <= now) return older;
  const deadline = Math.min(
    older?.deadline ?? Infinity,
    now + (delayOf(delay) ?? debounce.maxWait),
  );
  const wanted = delay === undefined ? now + debounce.wait : (older?.due ?? deadline);
  return { due: Math.min(wanted, deadline), deadline };
}

/** The timing of a value put back for `due`, when `newer` is that of one pushed during its run. */
export function reschedule(due: number, newer?: Timing): Timing {
  if (!newer) return dueAt(due);
  return { due: Math.min(due, newer.due), deadline: Math.min(due, newer.deadline) };
}

/** As `reschedule`, for a value whose run failed and whose backoff ends at `due`. */
export function retryTiming(onPush: 'run' | 'wait', due: number, newer?: Timing): Timing {
  return reschedule(due, onPush === 'run' ? newer : undefined);
}
