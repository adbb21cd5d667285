import type { Lease, WorkCounts, WorkPolicy, WorkQueueBackend } from '@keyq/work-queue';
import { expect, onTestFinished } from 'vitest';
import type { ManualClock } from '../../manual-clock.ts';
import { observe } from '../../promises.ts';

/** How a test lets a backend's time pass. */
export interface Time {
  now(): number;
  pass(duration: number): Promise<void>;
  /** How much earlier than is due something may seem to happen, from rounding between clocks. */
  readonly early: number;
  /** How much later than is due something may happen. */
  readonly late: number;
}

/** For a backend that runs on this clock. One that polls may be `late` by its interval. */
export function manualTime(clock: ManualClock, late = 0): Time {
  return { now: () => clock.now(), pass: (duration) => clock.advance(duration), early: 0, late };
}

/** For a backend with a clock of its own. A loaded machine may make anything late, never early. */
export function realTime(): Time {
  return {
    now: () => performance.now(),
    pass: (duration) => new Promise((resolve) => setTimeout(resolve, duration)),
    early: 5,
    late: 10_000,
  };
}

export type Backend = WorkQueueBackend<string, unknown>;

export interface WorkQueueHarness {
  /** A new, empty queue. After the test it is closed, and then `dispose` is called. */
  create(options: WorkPolicy<unknown>): Subject | Promise<Subject>;
  /** Are different keys taken in one order? Not so if the queue is split into partitions. */
  readonly ordered: boolean;
  /** Do `capacity` and `rateLimit` hold exactly, over all keys together? Default: true. */
  readonly exactLimits?: boolean;
}

export interface Subject {
  readonly queue: Backend;
  readonly time: Time;
  dispose?(): unknown;
}

/** A duration for tests to wait through. */
export const TICK = 100;
/** A duration that never ends within a test, however slow the machine. */
export const AGES = 3_600_000;

export const concat = (older: unknown, newer: unknown): string => `${older}${newer}`;

export interface Prepared {
  readonly queue: Backend;
  readonly time: Time;
  /** Lets time pass until the promise settles. */
  eventually<T>(promise: Promise<T>): Promise<T>;
  take(): Promise<Lease<string, unknown>>;
  /** Takes and acknowledges until nothing is waiting, and returns each `key=value`. */
  runAll(): Promise<string[]>;
  /** Counts that are left out must be 0. */
  expectCounts(counts: Partial<WorkCounts>): Promise<void>;
  /** The promise must not settle within a tick. */
  expectPending(promise: Promise<unknown>): Promise<void>;
  /** Runs `cause`, and takes a lease that must come `delay` after it. */
  takeAfter(delay: number, cause: () => unknown): Promise<Lease<string, unknown>>;
}

export async function prepare(
  harness: WorkQueueHarness,
  options: Record<string, unknown> = {},
): Promise<Prepared> {
  const subject = await harness.create(options);
  const { queue, time } = subject;
  onTestFinished(async () => {
    await queue.close();
    await subject.dispose?.();
  });

  const eventually = async <T>(promise: Promise<T>): Promise<T> => {
    const outcome = observe(promise);
    const limit = time.now() + 50 * TICK + 2 * time.late;
    // Work that needs no time gets a few turns of the event loop before any passes.
    for (let turn = 0; outcome.state === 'pending'; turn++) {
      if (time.now() > limit) throw new Error('Waited in vain for a promise to settle');
      await time.pass(turn < 5 ? 0 : TICK / 20);
    }
    return promise;
  };
  const take = (): Promise<Lease<string, unknown>> => eventually(queue.take());

  return {
    queue,
    time,
    eventually,
    take,
    async runAll() {
      const runs: string[] = [];
      while ((await queue.counts()).waiting > 0) {
        const lease = await take();
        runs.push(`${lease.key}=${lease.value}`);
        await lease.ack();
      }
      return runs;
    },
    async expectCounts(counts) {
      const none = { waiting: 0, delayed: 0, active: 0, failed: 0 };
      expect(await queue.counts()).toEqual({ ...none, ...counts });
    },
    async expectPending(promise) {
      const outcome = observe(promise);
      await time.pass(TICK);
      expect(outcome).toEqual({ state: 'pending' });
    },
    async takeAfter(delay, cause) {
      const start = time.now();
      await cause();
      const timed = queue.take().then((lease) => ({ lease, elapsed: time.now() - start }));
      const { lease, elapsed } = await eventually(timed);
      expect(elapsed).toBeGreaterThanOrEqual(delay - time.early);
      expect(elapsed).toBeLessThanOrEqual(delay + time.late);
      return lease;
    },
  };
}
