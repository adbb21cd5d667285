import { type Clock, systemClock } from '@keyq/async';
import {
  aClock,
  anObject,
  aString,
  checkOption,
  requireOption,
  WaitList,
  waitThrough,
} from '@keyq/async/internal';
import type { IdleOptions, WorkCounts } from '@keyq/work-queue';
import { checkIdle, toError } from '@keyq/work-queue/internal';
import { includesDelayed } from '../worker-pool/capabilities.ts';
import { CONFIRM_TIMEOUT, RELEASE_RUNS } from '../worker-pool/worker-pool.ts';
import { checkTimeout, type StopOptions } from '../worker-pool/worker-pool-options.ts';
import type { MemberInternals } from './internals.ts';
import { type ControllerMember, internalsOf, type Member } from './member.ts';

export interface MemberSnapshot {
  /** Left out if the backend could not say. Then `error` is the message of its error. */
  readonly counts?: WorkCounts;
  readonly error?: string;
  /** Only for a pool, as are the next two. `null` is no limit. */
  readonly workers?: number | null;
  readonly active?: number;
  readonly state?: 'running' | 'paused' | 'stopped';
}

async function describe({ queue, pool }: MemberInternals): Promise<MemberSnapshot> {
  const ofPool =
    pool &&
    ({
      workers: pool.workers < Infinity ? pool.workers : null,
      active: pool.active,
      state: pool.isStopped ? 'stopped' : pool.isPaused ? 'paused' : 'running',
    } as const);
  try {
    return { counts: await queue.counts(), ...ofPool };
  } catch (error) {
    return { error: toError(error).message, ...ofPool };
  }
}

function releaseRuns({ pool }: MemberInternals): Promise<void> | undefined {
  return (pool as Record<symbol, () => Promise<void>> | undefined)?.[RELEASE_RUNS]?.();
}

/** The pools and work queues of a program, by name, for a status page and for shutting down. */
export class Registry implements Iterable<[string, Member]> {
  readonly #members = new Map<string, MemberInternals & { readonly member: Member }>();
  readonly #clock: Clock;
  readonly #waits: WaitList;

  constructor(options: { clock?: Clock | undefined } = {}) {
    checkOption('create Registry', 'options', options, anObject);
    checkOption('create Registry', 'clock', options.clock, aClock);
    this.#clock = options.clock ?? systemClock;
    this.#waits = new WaitList(this.#clock);
  }

  get [Symbol.toStringTag](): string {
    return 'Registry';
  }

  /** Returns the member. Throws if the name is taken. */
  register<M extends Member | ControllerMember>(name: string, member: M): M {
    requireOption('register', 'name', name, aString);
    const internals = internalsOf('register', member);
    if (this.#members.has(name)) {
      throw new RangeError(`Cannot register: name must be unused, got "${name}"`);
    }
    this.#members.set(name, { ...internals, member: member as Member });
    return member;
  }

  /** Forgets a member, and leaves it running. Returns false if there is none. */
  unregister(name: string): boolean {
    return this.#members.delete(name);
  }

  get(name: string): Member | undefined {
    return this.#members.get(name)?.member;
  }

  *[Symbol.iterator](): Iterator<[string, Member]> {
    for (const [name, { member }] of this.#members) yield [name, member];
  }

  /** Every member's counts and workers, as JSON. */
  async snapshot(): Promise<Record<string, MemberSnapshot>> {
    const named = [...this.#members].map(async ([name, internals]) => [
      name,
      await describe(internals),
    ]);
    return Object.fromEntries(await Promise.all(named));
  }

  /**
   * Waits until all members are idle together, so also for work that one hands to another. Rejects
   * on abort or timeout, and as `WorkerPool.flush` does.
   */
  flushAll(options?: IdleOptions): Promise<void> {
    const delayed = checkIdle(options);
    for (const { queue } of this.#members.values()) includesDelayed(queue, options);
    return waitThrough(this.#waits, (signal) => this.#flush({ signal, delayed }), options);
  }

  /**
   * Stops every pool, under one deadline, and then closes the queues that were registered
   * themselves. Resolves false if any handler is still running, or a queue is still closing. A stored
   * queue gets such a handler's job back, so that the exit which follows costs it no attempt.
   */
  stopAll(options: StopOptions = {}): Promise<boolean> {
    checkTimeout('stop', options);
    return this.#stop(options);
  }

  async #stop(options: StopOptions): Promise<boolean> {
    const deadline = this.#clock.now() + (options.timeout ?? Infinity);
    const members = [...this.#members.values()].map(({ member }) => member);
    const ended = await Promise.all(members.map((each) => !('stop' in each) || each.stop(options)));
    await Promise.all([...this.#members.values()].map(releaseRuns));
    const closing = Promise.all(members.map(async (each) => 'stop' in each || each.close()));
    return (await this.#settlesBy(closing, deadline)) && ended.every(Boolean);
  }

  /** A queue whose store is away goes on closing for as long as it tries any call. */
  async #settlesBy(closing: Promise<unknown>, deadline: number): Promise<boolean> {
    const timeout = Math.max(0, deadline - this.#clock.now()) + CONFIRM_TIMEOUT;
    const settled = Promise.allSettled([closing]);
    const inTime = await waitThrough(this.#waits, () => settled, { timeout }).catch(() => false);
    if (inTime) await closing;
    return Boolean(inTime);
  }

  async #flush(options: IdleOptions): Promise<void> {
    const added = (): number =>
      [...this.#members.values()].reduce((sum, { queue }) => sum + queue.stats.added, 0);
    // A member can only have gained work since its own flush if something was added meanwhile.
    for (let before = -1; before !== added(); ) {
      before = added();
      await Promise.all(
        [...this.#members.values()].map(({ queue, pool }) =>
          pool ? pool.flush(options) : queue.idle(options),
        ),
      );
    }
  }
}
