import type { WorkQueueBackend } from '@keyq/work-queue';
import type { WorkerPool } from '../worker-pool/worker-pool.ts';

/** The queue and the pool that monitoring reads. */
export interface MemberInternals {
  readonly queue: WorkQueueBackend<unknown, unknown>;
  readonly pool: WorkerPool | undefined;
  /** Converts a wait that `queue` has just reported, if its clock has another unit. */
  toMilliseconds?(waited: number): number;
}

/** The property in which a `TaskPool` or `Controller` has them. Every copy of keyq knows it. */
export const INTERNALS: symbol = /* @__PURE__ */ Symbol.for('keyq.memberInternals');
