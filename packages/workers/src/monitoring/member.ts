import { type Rule, requireOption } from '@keyq/async/internal';
import type { WorkQueueBackend } from '@keyq/work-queue';
import type { TaskPool } from '../task-pool/task-pool.ts';
import type { WorkerPool } from '../worker-pool/worker-pool.ts';
import { INTERNALS, type MemberInternals } from './internals.ts';

/** A `Controller`, whose package depends on this one. */
export interface ControllerMember
  extends Pick<WorkerPool, 'active' | 'concurrency' | 'flush' | 'stop' | 'workers'> {
  readonly [Symbol.toStringTag]: 'Controller';
}

/**
 * What can be registered and measured: a pool, or a work queue of any backend. A `Controller` can be
 * too, and has all that the two pools share. Tell it from them with `instanceof`.
 */
export type Member = TaskPool | WorkerPool | WorkQueueBackend<unknown, unknown>;

/** A member's queue, and its pool if it is or has one. Throws if it is no member. */
export function internalsOf(action: string, member: Member | ControllerMember): MemberInternals {
  const known = (member as unknown as Record<symbol, MemberInternals> | undefined)?.[INTERNALS];
  if (known) return known;
  const pool = (member as Partial<WorkerPool>)?.watchRuns && (member as WorkerPool);
  const queue = pool?.queue ?? (member as MemberInternals['queue']);
  const aMember: Rule = ['object', 'a pool or a work queue', () => queue.takeBatch];
  requireOption(action, 'the member', member, aMember);
  return { queue, pool };
}
