import type { WorkQueueBackend } from '@keyq/work-queue';
import type { WorkerPool } from '../worker-pool/worker-pool.ts';

/** The queue and the pool that monitoring reads. */
export interface Parts {
  readonly queue: WorkQueueBackend<unknown, unknown>;
  readonly pool: WorkerPool | undefined;
  /** Converts a wait that `queue` has just reported, if its clock has another unit. */
  toMilliseconds?(waited: number): number;
}

/** The property in which a `TaskPool` has its parts: a symbol that every copy of keyq knows. */
export const PARTS: symbol = /* @__PURE__ */ Symbol.for('keyq.parts');
