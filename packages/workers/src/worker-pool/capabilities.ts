import type { IdleOptions, WorkQueueBackend } from '@keyq/work-queue';
import { checkIdle } from '@keyq/work-queue/internal';

/**
 * Whether a flush waits for delayed entries too. Throws if it must not, and the queue would ignore
 * that and wait for good: only a backend that has `entries` promises to heed the option.
 */
export function includesDelayed(
  queue: WorkQueueBackend<unknown, unknown>,
  options: IdleOptions | undefined,
): boolean {
  const delayed = checkIdle(options);
  if (delayed || queue.entries) return delayed;
  throw new TypeError(
    'Cannot flush: delayed: false needs a queue that supports it, and this one has no entries method',
  );
}
