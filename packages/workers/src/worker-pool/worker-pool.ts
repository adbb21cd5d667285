import { type Clock, ClosedError, systemClock } from '@keyq/async';
import {
  aFunction,
  bindContext,
  captureContext,
  guard,
  nextTurn,
  requireOption,
  runInContext,
  throwIfFailed,
  WaitList,
  waitThrough,
  withMessage,
} from '@keyq/async/internal';
import type { IdleOptions, WorkQueueBackend } from '@keyq/work-queue';
import { BackendClient } from './backend-client.ts';
import { includesDelayed } from './capabilities.ts';
import { JobBuffer, type Work } from './job-buffer.ts';
import { poolReporter } from './reporting.ts';
import { TimeSlicer } from './time-slicer.ts';
import { Worker, type WorkerConfig } from './worker.ts';
import {
  type BatchedPoolOptions,
  Batching,
  CREATE,
  checkPoolArguments,
  checkTimeout,
  type PoolBatchHandler,
  type PoolHandler,
  type StopOptions,
  type WorkerPoolOptions,
} from './worker-pool-options.ts';
import { type Concurrency, WorkerScaler } from './worker-scaler.ts';

/** After its deadline, how long `stop` lets the backend confirm what was put back. */
export const CONFIRM_TIMEOUT: number = 1000;

const UNCONFIRMED =
  'The pool stopped before its queue confirmed the last acks and releases. Those jobs may run again';

/** A pool's method for `Registry`, under a symbol that every copy of keyq knows. */
export const RELEASE_RUNS: symbol = /* @__PURE__ */ Symbol.for('keyq.releaseRuns');

const resolved = /* @__PURE__ */ Promise.resolve();

/**
 * Runs a handler on the entries of any work queue, from when it is constructed until it is stopped
 * or the queue is closed. A key stays held until its handler has really ended.
 */
export class WorkerPool<K = unknown, V = unknown> {
  readonly queue: WorkQueueBackend<K, V>;
  readonly #config: WorkerConfig;
  readonly #clock: Clock;
  readonly #scaler: WorkerScaler;
  readonly #slicer: TimeSlicer;
  readonly #backend: BackendClient<K, V>;
  readonly #buffer: JobBuffer<K, V>;
  readonly #busy = new Set<Worker<K, V>>();
  readonly #runListeners = new Set<(duration: number) => void>();
  readonly #untilNoRuns: WaitList;
  readonly #untilOver: WaitList;
  /** `'abandoned'` is stopped, with the deadline past. */
  #state: 'running' | 'paused' | 'stopped' | 'abandoned' = 'running';
  #isDispatchDue = false;
  /** In the async context of the constructor, and so never in that of whoever woke the pool. */
  readonly #dispatch = bindContext(() => this.#startWork());

  constructor(
    queue: WorkQueueBackend<K, V>,
    handler: PoolHandler<K, V>,
    options: WorkerPoolOptions<K, V> = {},
  ) {
    const batching = handler instanceof Batching ? handler : undefined;
    const call = batching ? batching.handler : handler;
    checkPoolArguments(queue, call, options);
    const { concurrency = 1, timeout = Infinity, clock = systemClock } = options;
    const report = poolReporter(options.onError);
    const dispatch = this.#dispatch;
    this.queue = queue;
    this.#config = { handler: call, isBatched: batching !== undefined, timeout, clock, report };
    this.#clock = clock;
    this.#scaler = new WorkerScaler(clock, {
      hasBacklog: () => this.#hasBacklog(),
      resized: dispatch,
    });
    this.#scaler.configure(CREATE, concurrency);
    this.#slicer = new TimeSlicer(clock, dispatch);
    this.#backend = new BackendClient(queue, clock, {
      receive: (leases) => {
        this.#buffer.add(leases);
        this.#dispatch();
      },
      closed: () => this.#halt(),
      report,
    });
    this.#buffer = new JobBuffer(
      this.#backend,
      clock,
      batching ?? { batchSize: 1, batchWait: 0 },
      dispatch,
    );
    this.#untilNoRuns = new WaitList(clock);
    this.#untilOver = new WaitList(clock);
    Object.defineProperty(this, RELEASE_RUNS, { value: () => this.#releaseRuns() });
    this.#dispatchLater();
  }

  /** A pool whose handler gets several jobs at once. `concurrency` and `timeout` apply per batch. */
  static batched<K, V>(
    queue: WorkQueueBackend<K, V>,
    handler: PoolBatchHandler<K, V>,
    options: BatchedPoolOptions<K, V> = {},
  ): WorkerPool<K, V> {
    return new WorkerPool(queue, new Batching(handler, options) as never, options as never);
  }

  get [Symbol.toStringTag](): string {
    return 'WorkerPool';
  }

  /** Lowering it interrupts no handler. */
  get concurrency(): Concurrency {
    return this.#scaler.concurrency;
  }

  set concurrency(concurrency: Concurrency) {
    this.#scaler.configure('set concurrency', concurrency);
    if (this.isStopped) this.#scaler.stop();
    this.#dispatchLater();
  }

  /** How many handlers are running. */
  get active(): number {
    return this.#scaler.active;
  }

  /** How many handlers may run now. */
  get workers(): number {
    return this.isStopped ? 0 : this.#scaler.workers;
  }

  get isPaused(): boolean {
    return this.#state === 'paused';
  }

  get isStopped(): boolean {
    return this.#state === 'stopped' || this.#state === 'abandoned';
  }

  /** For how many milliseconds the oldest running handler has run, or 0. */
  get longestRunning(): number {
    const now = this.#clock.now();
    let earliest = now;
    for (const { startedAt } of this.#busy) earliest = Math.min(earliest, startedAt);
    return now - earliest;
  }

  /** Tells `listener` each handler's milliseconds, until the returned function is called. */
  watchRuns(listener: (duration: number) => void): () => void {
    requireOption('watch runs', 'listener', listener, aFunction);
    const own = bindContext((duration: number) => guard('a pool', () => listener(duration)));
    this.#runListeners.add(own);
    return () => void this.#runListeners.delete(own);
  }

  /** Starts no more handlers until `resume`. Running ones go on. */
  pause(): void {
    if (this.#state === 'running') this.#state = 'paused';
    this.#buffer.fillFor(0);
  }

  resume(): void {
    if (this.#state === 'paused') this.#state = 'running';
    this.#dispatchLater();
  }

  /**
   * Waits until the queue is idle. Rejects on abort or timeout, with the backend's error or the
   * one given to the queue's `fail`, and with `ClosedError` if the pool stops and leaves work behind.
   */
  flush(options?: IdleOptions): Promise<void> {
    if (options === undefined) return this.#flush(undefined, true);
    const delayed = includesDelayed(this.queue, options);
    const flush = (signal: AbortSignal): Promise<void> => this.#flush(signal, delayed);
    return waitThrough(new WaitList(this.#clock), flush, options);
  }

  /**
   * Takes no more work, and waits for the running handlers. At the timeout it aborts them, and what
   * they did not finish goes back to the queue as each one ends. Resolves false if any handler is
   * still running. Leaves the queue open.
   */
  stop(options: StopOptions = {}): Promise<boolean> {
    checkTimeout('stop', options);
    this.#halt();
    return this.#finish(options.timeout ?? Infinity);
  }

  async [Symbol.asyncDispose](): Promise<void> {
    await this.stop();
  }

  #halt(): void {
    if (!this.isStopped) this.#state = 'stopped';
    this.#scaler.stop();
    this.#buffer.fillFor(0);
    if (this.#isOver()) this.#untilOver.serveAll();
  }

  #isOver(): boolean {
    return this.#state === 'abandoned' || (this.#state === 'stopped' && this.active === 0);
  }

  async #finish(timeout: number): Promise<boolean> {
    const deadline = this.#clock.now() + timeout;
    try {
      await this.#untilNoRuns.wait(() => {}, { timeout }, this.active === 0);
    } catch {
      this.#state = 'abandoned';
      const reason = new ClosedError('The pool has stopped');
      for (const worker of this.#busy) worker.abandon(reason);
      // Handlers that heed the signal get a turn in which to end.
      const aTurn = (serve: () => void): (() => void) => {
        nextTurn(serve);
        return () => {};
      };
      await this.#untilNoRuns.wait(() => {}, undefined, this.active === 0, aTurn);
      this.#untilOver.serveAll();
    }
    const left = Math.max(0, deadline - this.#clock.now()) + CONFIRM_TIMEOUT;
    await this.#confirmCalls(left);
    return this.active === 0;
  }

  /** A stored lease that outlives its process expires, which costs its job an attempt. */
  async #releaseRuns(): Promise<void> {
    if (this.queue.tryTake || this.#busy.size === 0) return;
    for (const worker of this.#busy) worker.release();
    await this.#confirmCalls(CONFIRM_TIMEOUT);
  }

  #confirmCalls(timeout: number): Promise<void> {
    return this.#backend.calls.wait({ timeout }).catch((error: Error) => {
      this.#config.report(withMessage(error, UNCONFIRMED, error));
    });
  }

  async #flush(signal: AbortSignal | undefined, delayed: boolean): Promise<void> {
    const idle = async (signal: AbortSignal): Promise<boolean> => {
      await this.queue.idle(delayed ? { signal } : { signal, delayed });
      return true;
    };
    if (this.#isOver() || !(await waitThrough(this.#untilOver, idle, { signal }))) {
      await this.#backend.calls.wait({ signal });
      const counts = await this.queue.counts();
      if (counts.waiting + counts.active + (delayed ? counts.delayed : 0) > 0) {
        throw new ClosedError('The pool stopped with work left');
      }
    }
    throwIfFailed(this.queue);
  }

  async #hasBacklog(): Promise<boolean> {
    try {
      return this.#state === 'running' && (await this.queue.counts()).waiting > 0;
    } catch (error) {
      this.#config.report(error);
      return false;
    }
  }

  /** In a microtask, so that workers which end together make one request to the backend. */
  #dispatchLater(): void {
    if (this.#isDispatchDue) return;
    this.#isDispatchDue = true;
    resolved.then(() => {
      this.#isDispatchDue = false;
      this.#dispatch();
    });
  }

  /** Starts the work that is at hand, and asks the backend for as much as there is room for. */
  #startWork(): void {
    for (let work = this.#next(1); work; work = this.#next(1)) {
      // In a copy of the context, which a handler's `enterWith` would otherwise change for good.
      runInContext(captureContext(), (first) => this.#run(first), work);
    }
    if (this.#state !== 'running') this.#buffer.fillFor(0);
    else if (!this.#slicer.isBlocked) this.#buffer.fillFor(Math.max(0, this.#scaler.free));
  }

  /** The next work, if the pool may start any and has this many free workers. */
  #next(needed: 0 | 1): Work<K, V> | undefined {
    const may = this.#state === 'running' && this.#scaler.free >= needed && this.#slicer.allows();
    return may ? this.#buffer.next() : undefined;
  }

  /** One worker, for as long as there is work at hand. It never rejects. */
  async #run(first: Work<K, V>): Promise<void> {
    const worker = new Worker(this.#config, this.#backend);
    this.#busy.add(worker);
    this.#scaler.enter();
    for (let work: Work<K, V> | undefined = first; work; work = this.#next(0)) {
      const isWatched = this.#runListeners.size > 0;
      worker.startedAt = isWatched ? this.#clock.now() : this.#slicer.now;
      try {
        worker.returned(await worker.call(work));
      } catch (error) {
        worker.threw(error);
      }
      if (this.#runListeners.size > 0) {
        const duration = this.#clock.now() - worker.startedAt;
        for (const listener of this.#runListeners) listener(duration);
      }
    }
    this.#busy.delete(worker);
    this.#scaler.leave();
    if (this.active === 0) this.#untilNoRuns.serveAll();
    if (this.#isOver()) this.#untilOver.serveAll();
    this.#dispatchLater();
  }
}
