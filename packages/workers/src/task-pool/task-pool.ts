import { type Clock, ClosedError, systemClock, type WaitOptions } from '@keyq/async';
import {
  aBoolean,
  aCapacity,
  aClock,
  aFunction,
  anObject,
  aPeriod,
  aSignal,
  checkOption,
  requireOption,
  WaitList,
  waitThrough,
} from '@keyq/async/internal';
import { type PushOptions, type PutOptions, WorkQueue } from '@keyq/work-queue';
import { INTERNALS, type MemberInternals } from '../monitoring/internals.ts';
import type { RunningJob } from '../worker-pool/job.ts';
import { WorkerPool } from '../worker-pool/worker-pool.ts';
import { checkTimeout, type StopOptions } from '../worker-pool/worker-pool-options.ts';
import { type Concurrency, resolveConcurrency } from '../worker-pool/worker-scaler.ts';
import { Task, type TaskFunction } from './task.ts';
import { TickClock } from './tick-clock.ts';

export interface TaskPoolOptions {
  /** Default: 1. */
  concurrency?: Concurrency | undefined;
  /** The most tasks that may wait. Default: no limit. */
  capacity?: number | undefined;
  /** Tasks gather, and are released to the workers once in this many milliseconds. */
  interval?: number | undefined;
  clock?: Clock | undefined;
}

export interface SubmitOptions {
  /** A task whose key is waiting shares that one's result. One whose key is running waits for it. */
  key?: unknown;
  /** Higher goes first. Default: 0. */
  priority?: number | undefined;
  /** Rejects this caller. The task is dropped, or aborted, once none of its callers is left. */
  signal?: AbortSignal | undefined;
}

export interface TaskPoolStopOptions extends StopOptions {
  /** Rejects the waiting tasks with `ClosedError`, as the timeout also does. */
  discard?: boolean | undefined;
}

const CREATE = 'create TaskPool';
const STOPPED = 'The pool has stopped';

/** Runs functions, a limited number at a time. */
export class TaskPool {
  readonly #queue: WorkQueue<unknown, Task>;
  readonly #pool: WorkerPool<unknown, Task>;
  readonly #ticks: TickClock | undefined;
  /** One wait for each unanswered caller that gave a signal. */
  readonly #signals = new WaitList();
  readonly #untilIdle: WaitList;
  #isDiscarding = false;

  constructor(options: TaskPoolOptions = {}) {
    checkOption(CREATE, 'options', options, anObject);
    const { concurrency = 1, capacity, interval, clock = systemClock } = options;
    resolveConcurrency(CREATE, concurrency);
    checkOption(CREATE, 'capacity', capacity, aCapacity);
    if (interval !== 0) checkOption(CREATE, 'interval', interval, aPeriod);
    checkOption(CREATE, 'clock', clock, aClock);
    this.#untilIdle = new WaitList(clock);
    this.#ticks = interval ? new TickClock(clock, interval) : undefined;
    this.#queue = new WorkQueue({ merge: Task.join, capacity, clock: this.#ticks ?? clock });
    this.#pool = new WorkerPool(
      this.#queue,
      (job) =>
        this.#isDiscarding
          ? job.value.discard(new ClosedError(STOPPED))
          : job.value.run(job as RunningJob<unknown, Task>),
      { concurrency, clock },
    );
    const internals: MemberInternals = {
      queue: this.#queue,
      pool: this.#pool,
      toMilliseconds: (waited) => this.#ticks?.since(waited) ?? waited,
    };
    Object.defineProperty(this, INTERNALS, { value: internals });
  }

  get [Symbol.toStringTag](): string {
    return 'TaskPool';
  }

  get concurrency(): Concurrency {
    return this.#pool.concurrency;
  }

  set concurrency(concurrency: Concurrency) {
    this.#pool.concurrency = concurrency;
  }

  /** How many tasks are running. */
  get active(): number {
    return this.#pool.active;
  }

  /** How many tasks may run now. */
  get workers(): number {
    return this.#pool.workers;
  }

  /** How many tasks are waiting for a worker, or for the interval. */
  get size(): number {
    const { waiting, delayed } = this.#queue.counts();
    return waiting + delayed;
  }

  /**
   * Settles as the function does, which runs in this call's async context, but never during it.
   * Waits for room when the pool is full. Rejects with `ClosedError` if the pool stops before it has accepted the task.
   */
  submit<R>(fn: TaskFunction<R>, options?: SubmitOptions): Promise<R> {
    return this.#submit(fn, options, true) as Promise<R>;
  }

  /** As `submit`, but returns `undefined` when the pool is full. */
  trySubmit<R>(fn: TaskFunction<R>, options?: SubmitOptions): Promise<R> | undefined {
    return this.#submit(fn, options, false) as Promise<R> | undefined;
  }

  /** Waits until no task is waiting or running. Rejects on abort or timeout. */
  idle(options?: WaitOptions): Promise<void> {
    // The queue's own clock may count intervals, and so cannot time the wait.
    return waitThrough(this.#untilIdle, (signal) => this.#queue.idle({ signal }), options);
  }

  /**
   * Refuses new tasks, and runs the accepted ones without waiting for the interval. At the timeout
   * it discards the rest and aborts those that run. Resolves false if any task is still running.
   */
  stop(options: TaskPoolStopOptions = {}): Promise<boolean> {
    checkTimeout('stop', options);
    checkOption('stop', 'discard', options.discard, aBoolean);
    this.#queue.close();
    if (options.discard) this.#discard();
    this.#ticks?.skip();
    return this.#pool.flush({ timeout: options.timeout }).then(
      () => this.#pool.stop(),
      () => {
        this.#discard();
        // Stopping gives back any task that was taken and not started.
        return this.#pool.stop({ timeout: options.timeout && 0 }).finally(() => this.#discard());
      },
    );
  }

  async [Symbol.asyncDispose](): Promise<void> {
    await this.stop();
  }

  #discard(): void {
    this.#isDiscarding = true;
    const reason = new ClosedError(STOPPED);
    for (const { value } of this.#queue.shutdown()) value.discard(reason);
  }

  #submit(
    fn: TaskFunction<unknown>,
    options: SubmitOptions | undefined,
    waits: boolean,
  ): Promise<unknown> | undefined {
    requireOption('submit', 'the task', fn, aFunction);
    checkOption('submit', 'options', options, anObject);
    const signal = options?.signal;
    checkOption('submit', 'signal', signal, aSignal);
    if (signal?.aborted) return Promise.reject(signal.reason);
    const task = new Task(fn, options?.key);
    if (signal && task.key === undefined) task.key = task;
    const placing: PushOptions | undefined =
      options || this.#ticks ? { priority: options?.priority, delay: this.#ticks && 1 } : undefined;

    const result = this.#queue.push(task.key, task, placing);
    if (result === 'closed') return Promise.reject(new ClosedError(STOPPED));
    if (result === 'full' && !waits) return undefined;
    if (signal) this.#watch(task, signal);
    if (result === 'full') this.#waitForRoom(task, { ...placing, signal });
    return task.promise;
  }

  #waitForRoom(task: Task, options: PutOptions): void {
    this.#queue.put(task.key, task, options).catch((error: unknown) => {
      if (!options.signal?.aborted) task.discard(error);
    });
  }

  #watch(task: Task, signal: AbortSignal): void {
    const onQueued = (serve: () => void): (() => void) => {
      task.unwatch = serve;
      return () => {
        const leader = signal.aborted && task.withdraw(signal.reason);
        if (leader && this.#queue.get(leader.key) === leader) this.#queue.delete(leader.key);
      };
    };
    this.#signals.wait(() => {}, { signal }, false, onQueued).catch(() => {});
  }
}
