import { ClosedError, type WaitOptions } from '@keyq/async';
import { aFunction, reporter, requireOption } from '@keyq/async/internal';
import type { Watchable } from '@keyq/conflating-queue';
import { aWatchable } from '@keyq/conflating-queue/internal';
import type {
  EntriesOptions,
  EntryPage,
  FailedFilter,
  IdleOptions,
  WorkCounts,
} from '@keyq/work-queue';
import { type Concurrency, type PoolJob, type StopOptions, WorkerPool } from '@keyq/workers';
import { INTERNALS, type MemberInternals } from '@keyq/workers/internal';
import { aSyncFunction } from '../sync-function.ts';
import { ControllerQueue } from './controller-queue.ts';
import { RunningJob } from './job.ts';
import type { KeyRecord } from './key-record.ts';
import {
  type ControllerHandler,
  type ControllerOptions,
  CREATE,
  checkControllerOptions,
} from './options.ts';
import { type KeysOf, OwnerIndex } from './owner-index.ts';
import { ViewSet } from './view-set.ts';

function log(error: unknown): void {
  console.error('keyq: a controller could not take in a change', error);
}

/**
 * Runs a handler for each key of a source, and again whenever the key changes or goes, but never
 * twice at once. It runs nothing until the source, and all that it follows, are synced.
 */
export class Controller<K = unknown, T = unknown> {
  readonly #handler: ControllerHandler<K, T>;
  readonly #when: ((before: T, after: T) => unknown) | undefined;
  readonly #report: (error: unknown) => void;
  readonly #views: ViewSet;
  readonly #queue: ControllerQueue<K, T>;
  readonly #pool: WorkerPool<K, KeyRecord<K, T>>;
  /** For `onError`: the job that the handler was given, by the pool's own. */
  readonly #failedJobs = new WeakMap<object, RunningJob<K, T>>();
  #isPaused = false;

  constructor(
    source: Watchable<K, T>,
    handler: ControllerHandler<K, T>,
    options: ControllerOptions<K, T> = {},
  ) {
    requireOption(CREATE, 'source', source, aWatchable);
    requireOption(CREATE, 'handler', handler, aFunction);
    const settings = checkControllerOptions(options);
    const { concurrency, timeout, onError, when, clock } = options;
    this.#handler = handler;
    this.#when = when;
    const report = reporter<[unknown, RunningJob<K, T> | undefined]>(
      'a controller',
      onError ?? log,
    );
    this.#report = (error) => report(error, undefined);
    this.#views = new ViewSet(settings.clock, {
      syncChanged: () => this.#pauseOrResume(),
      report: this.#report,
    });
    this.#queue = new ControllerQueue(settings, this.#views);
    this.#pool = new WorkerPool(this.#queue, (job) => this.#run(job), {
      concurrency,
      timeout,
      clock,
      onError: onError && ((error, job) => report(error, job && this.#failedJobs.get(job))),
    });
    const internals = { queue: this.#queue, pool: this.#pool } as MemberInternals;
    Object.defineProperty(this, INTERNALS, { value: internals });
    this.#views.add(source, {
      set: (key, state) => this.#set(key, state),
      delete: (key) => this.#delete(key),
    });
  }

  get [Symbol.toStringTag](): 'Controller' {
    return 'Controller';
  }

  /** Has it the state of its source, and of all that it follows? */
  get isSynced(): boolean {
    return this.#views.isSynced;
  }

  get isPaused(): boolean {
    return this.#isPaused && !this.isStopped;
  }

  get isStopped(): boolean {
    return this.#pool.isStopped;
  }

  /** How many handlers are running. */
  get active(): number {
    return this.#pool.active;
  }

  /** How many handlers may run now. */
  get workers(): number {
    return this.#pool.workers;
  }

  /** Lowering it interrupts no handler. */
  get concurrency(): Concurrency {
    return this.#pool.concurrency;
  }

  set concurrency(concurrency: Concurrency) {
    this.#pool.concurrency = concurrency;
  }

  /**
   * When a state of `other` changes or goes, runs the keys that `keysOf` gives for it, and those that
   * it gave before. No run starts until `other` is synced. Throws `ClosedError` once stopped.
   */
  follow<S>(other: Watchable<unknown, S>, keysOf: KeysOf<K, S>): this {
    requireOption('follow', 'the source', other, aWatchable);
    requireOption('follow', 'keysOf', keysOf, aSyncFunction);
    if (this.isStopped) throw new ClosedError('The controller has stopped');
    this.#views.add(other, new OwnerIndex(keysOf, (key) => this.enqueue(key), this.#report));
    return this;
  }

  /** Asks for a run of the key, as a change does. Does nothing once stopped. */
  enqueue(key: K): void {
    if (key === undefined) throw new TypeError('Cannot enqueue: key must not be undefined');
    if (!this.isStopped) this.#queue.request(this.#queue.recordOf(key));
  }

  /**
   * Waits until `isSynced`, and not for any run. Rejects on abort or timeout, and if the controller
   * stops or a source ends first: with that source's error, or else `ClosedError`. A `TimeoutError`
   * says why a source is not synced, and has that source's last error as `cause`.
   */
  whenSynced(options?: WaitOptions): Promise<void> {
    return this.#views.whenSynced(options);
  }

  /** How many keys are in each state. `delayed` ones wait for a retry, a repeat or a debounce. */
  counts(): WorkCounts {
    return this.#queue.counts();
  }

  /**
   * One page of the keys in a state, each with its newest known value, attempt and last error. Keys
   * that the first pass has yet to reach are left out.
   */
  entries(options: EntriesOptions): EntryPage<K, T | undefined> {
    const { entries, next } = this.#queue.entries(options);
    return { entries: entries.map((entry) => ({ ...entry, value: entry.value.state })), next };
  }

  /**
   * Discards every failed entry, or that of one key, and says how many. Such a key that is gone is
   * forgotten, with its last state, and no resync runs it again.
   */
  clearFailed(filter?: FailedFilter<K>): number {
    return this.#queue.forgetFailed(filter);
  }

  /** Starts no more handlers until `resume`. Changes gather meanwhile, one run to a key. */
  pause(): void {
    this.#isPaused = true;
    this.#pauseOrResume();
  }

  resume(): void {
    this.#isPaused = false;
    this.#pauseOrResume();
  }

  /**
   * Waits until it is synced, and every change that its sources have had is handled. With `delayed:
   * false`, not for retries and repeats. Rejects as `whenSynced` and `WorkerPool.flush` do.
   */
  flush(options?: IdleOptions): Promise<void> {
    // A pool that stops with an empty queue counts as flushed, though the keys never reached it.
    return this.#pool.flush(options).then(() => (this.isStopped ? this.whenSynced() : undefined));
  }

  /**
   * Starts no more handlers, and waits for the running ones, which it aborts at the timeout.
   * Resolves false if any is still running. Leaves the sources open.
   */
  stop(options?: StopOptions): Promise<boolean> {
    const stopped = this.#pool.stop(options);
    this.#queue.stop();
    this.#views.close();
    return stopped;
  }

  async [Symbol.asyncDispose](): Promise<void> {
    await this.stop();
  }

  #pauseOrResume(): void {
    if (this.isSynced) this.#queue.start();
    if (this.isSynced && !this.#isPaused) this.#pool.resume();
    else this.#pool.pause();
  }

  #set(key: K, state: T): void {
    const record = this.#queue.recordOf(key);
    const { state: before, isGone: isNew } = record;
    record.state = state;
    record.isGone = false;
    if (isNew || this.#shouldRun(before as T, state)) this.#queue.request(record);
  }

  #delete(key: K): void {
    const record = this.#queue.recordOf(key);
    record.isGone = true;
    this.#queue.request(record);
  }

  #shouldRun(before: T, after: T): boolean {
    const when = this.#when;
    try {
      const answer = when === undefined || when(before, after);
      if (answer instanceof Promise)
        throw new TypeError('Cannot pick an update: when gave a promise');
      return Boolean(answer);
    } catch (error) {
      this.#report(error);
      // A needless run does no harm, and a missed one may.
      return true;
    }
  }

  async #run(poolJob: PoolJob<K, KeyRecord<K, T>>): Promise<void> {
    const record = poolJob.value;
    const handler = this.#handler;
    this.#queue.runStarts(record);
    const job = new RunningJob(poolJob);
    try {
      await handler(job);
    } catch (error) {
      this.#failedJobs.set(poolJob, job);
      this.#queue.runFailed(record);
      throw error;
    }
    this.#queue.runSucceeded(record, job.repeats);
  }
}
