import type { WorkQueueBackend } from '@keyq/work-queue';
import type { WorkerPool } from '../worker-pool/worker-pool.ts';

/** The queue and the pool that monitoring reads. */
export interface Parts {
  readonly queue: WorkQueueBackend<unknown, unknown>;
  readonly pool: WorkerPool | undefined;
  /** Converts a wait that `queue` has just reported, if its clock has another unit. */
  toMilliseconds?(waited: number): number;
}

/** What each `TaskPool` is made of, which is no business of its users. */
export const taskPoolParts = /* @__PURE__ */ new WeakMap<object, Parts>();
