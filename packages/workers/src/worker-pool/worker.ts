import { type Clock, TimeoutError } from '@keyq/async';
import { CancelledError, type Lease } from '@keyq/work-queue';
import type { BackendClient } from './backend-client.ts';
import { RunningJob } from './job.ts';
import type { Work } from './job-buffer.ts';
import type { Report } from './reporting.ts';

/** What all the workers of a pool do. */
export interface WorkerConfig {
  /** Takes an array of jobs if `isBatched`, or else one job. */
  readonly handler: (subject: never) => unknown;
  readonly isBatched: boolean;
  readonly timeout: number;
  readonly clock: Clock;
  readonly report: Report;
}

/** Throws unless a batch handler's result is nothing, or some of the very jobs that it was given. */
function checkUnhandled(result: unknown, jobs: unknown[]): Set<unknown> | undefined {
  if (result === undefined || result === null) return undefined;
  if (typeof result === 'object' && Symbol.iterator in result) {
    const unhandled = new Set(result as Iterable<unknown>);
    if (jobs.filter((job) => unhandled.has(job)).length === unhandled.size) return unhandled;
  }
  throw new TypeError('Cannot end a batch: its handler must return nothing, or some of its jobs');
}

/** Is it the reason of a cancelled job's signal, or a wrapper of that or of its `AbortError`? */
function isCancellation(error: unknown): boolean {
  const cause = (error as Error | undefined)?.cause as Error | undefined;
  const causes = [error, cause, cause?.name === 'AbortError' && cause.cause];
  return causes.some((each) => each instanceof CancelledError);
}

/** Calls the handler on one set of leases at a time, and ends them by its outcome. */
export class Worker<K, V> {
  startedAt = 0;
  readonly #config: WorkerConfig;
  readonly #backend: BackendClient<K, V>;
  #leases: Lease<K, V>[] = [];
  /** One for each lease, until `release`. */
  #jobs: RunningJob<K, V>[] = [];
  #cancelTimer: (() => void) | undefined;
  #isAbandoned = false;

  constructor(config: WorkerConfig, backend: BackendClient<K, V>) {
    this.#config = config;
    this.#backend = backend;
  }

  /** The handler's result. A throw becomes a rejection, so that no run ends as it begins. */
  call(work: Work<K, V>): unknown {
    const { handler, timeout, isBatched } = this.#config;
    let subject: unknown;
    if (isBatched === false) {
      this.#leases[0] = work as Lease<K, V>;
      subject = this.#jobs[0] = new RunningJob(work as Lease<K, V>);
    } else {
      subject = this.#startBatch(work);
    }
    if (timeout < Infinity) this.#setTimer();
    try {
      return handler(subject as never);
    } catch (error) {
      return Promise.reject(error);
    }
  }

  /** Aborts the run because the pool is stopping, which costs its jobs no attempt. */
  abandon(reason: unknown): void {
    this.#isAbandoned = true;
    this.#abort(reason);
  }

  /** Gives back the leases of a handler that is still running. How it ends then changes nothing. */
  release(): void {
    for (const lease of this.#leases.splice(0)) this.#backend.end(lease, 'release');
  }

  /** Throws, having ended no lease, if the result makes no sense. */
  returned(result: unknown): void {
    if (this.#cancelTimer !== undefined) this.#cancelTimer();
    // Most jobs end this way. V8 inlines only so much, so the rest is in a method of its own.
    const isPlain = this.#config.isBatched === false && this.#isAbandoned === false;
    if (isPlain && this.#leases.length === 1 && this.#jobs[0]!.tryEnd())
      this.#backend.ack(this.#leases[0]!);
    else this.#endEach(result);
  }

  threw(error: unknown): void {
    this.#cancelTimer?.();
    for (const job of this.#jobs) job.end();
    const cancelled = this.#leases.filter((lease) => lease.isCancelled).length;
    const isExpected = cancelled > 0 && isCancellation(error);
    // In a batch, a handler that one cancelled job has ended has not failed the others.
    const wasCancelled = isExpected || cancelled === this.#leases.length;
    const ending = this.#isAbandoned || wasCancelled ? 'release' : 'fail';
    for (const lease of this.#leases) this.#backend.end(lease, ending, error);
    if (!isExpected && !this.#wasInterrupted()) this.#config.report(error, this.#subject());
  }

  #startBatch(work: Work<K, V>): unknown {
    this.#leases = Array.isArray(work) ? work : [work];
    this.#jobs = this.#leases.map((lease) => new RunningJob(lease));
    return this.#subject();
  }

  #endEach(result: unknown): void {
    const jobs = this.#jobs;
    const unhandled = this.#config.isBatched ? checkUnhandled(result, jobs) : undefined;
    const wasInterrupted = this.#wasInterrupted();
    for (let i = 0; i < this.#leases.length; i++) {
      const lease = this.#leases[i]!;
      const delay = jobs[i]!.end();
      if (!wasInterrupted && !unhandled?.has(jobs[i])) {
        if (delay === undefined) this.#backend.ack(lease);
        else this.#backend.end(lease, 'repeat', { delay });
      } else if (this.#isAbandoned) {
        this.#backend.end(lease, 'release');
      } else {
        this.#backend.end(lease, 'fail', new Error('The handler returned the job as unhandled'));
      }
    }
  }

  /** Apart from `call`, which would otherwise allocate this closure's context for every job. */
  #setTimer(): void {
    const { clock, timeout } = this.#config;
    this.#cancelTimer = clock.setTimer(() => this.#abort(new TimeoutError(timeout)), timeout);
  }

  #wasInterrupted(): boolean {
    return this.#isAbandoned && this.#jobs.some((job) => job.hasReadSignal);
  }

  #subject(): unknown {
    return this.#config.isBatched ? [...this.#jobs] : this.#jobs[0];
  }

  #abort(reason: unknown): void {
    for (const job of this.#jobs) job.abort(reason);
  }
}
