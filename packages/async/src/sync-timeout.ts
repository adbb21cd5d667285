import { TimeoutError } from './errors.ts';
import type { WaitOptions } from './queue.ts';
import { withMessage } from './reporting.ts';

/** Why something has not synced yet: in words, and the error behind that, if there is one. */
export interface SyncDelay {
  readonly reason: string;
  readonly cause?: unknown;
}

/** Registered, so that a controller can ask a source from another copy of keyq. */
const SYNC_DELAY = /* @__PURE__ */ Symbol.for('keyq.syncDelay');

export function defineSyncDelay(source: object, describe: () => SyncDelay): void {
  Object.defineProperty(source, SYNC_DELAY, { value: describe });
}

export function syncDelayOf(source: object): SyncDelay | undefined {
  return (source as { [SYNC_DELAY]?: () => SyncDelay })[SYNC_DELAY]?.();
}

/** Settles as a `whenSynced` wait does, but its timeout says what `subject` was waiting for. */
export function explainSyncTimeout(
  wait: Promise<void>,
  options: WaitOptions | undefined,
  subject: string,
  describe: () => SyncDelay,
): Promise<void> {
  return wait.catch((error: unknown) => {
    if (!(error instanceof TimeoutError) || error === options?.signal?.reason) throw error;
    const { reason, cause } = describe();
    throw withMessage(error, `Cannot sync ${subject}: ${error.message}. ${reason}`, cause);
  });
}
