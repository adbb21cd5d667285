import type { Clock } from '@keyq/async';
import {
  aClock,
  aCount,
  aDuration,
  aFunction,
  anObject,
  checkOption,
  type Rule,
  requireOption,
} from '@keyq/async/internal';
import type { Awaitable } from '@keyq/work-queue';
import type { Job, PoolJob } from './job.ts';
import type { Concurrency } from './worker-scaler.ts';

/** Returning acknowledges the job. Throwing fails it. */
export type PoolHandler<K, V> = (job: PoolJob<K, V>) => unknown;

/** A handler that needs no `repeat`, so that a test can call it with a plain object. */
export type Handler<K, V> = (job: Job<K, V>) => unknown;

/** Returns the jobs to retry, if there are any. Throwing fails them all. */
export type BatchHandler<K, V> = (
  jobs: Job<K, V>[],
  // biome-ignore lint/suspicious/noConfusingVoidType: one branch may return a call that gives void.
) => Awaitable<Iterable<Job<K, V>> | void>;

/** A `BatchHandler` whose jobs have `repeat`. */
export type PoolBatchHandler<K, V> = (jobs: PoolJob<K, V>[]) => ReturnType<BatchHandler<K, V>>;

/** `Subject` is what the handler is given: a job, or an array of them. */
export interface PoolOptions<Subject> {
  /** Default: 1. */
  concurrency?: Concurrency | undefined;
  /** Aborts `job.signal` with a `TimeoutError` this long after the handler began. */
  timeout?: number | undefined;
  /** Gets what a handler throws, and, without a job, the backend's errors. Default: `console.error`. */
  onError?: ((error: unknown, job: Subject | undefined) => unknown) | undefined;
  clock?: Clock | undefined;
}

export interface WorkerPoolOptions<K = unknown, V = unknown> extends PoolOptions<Job<K, V>> {}

export interface BatchedPoolOptions<K = unknown, V = unknown> extends PoolOptions<Job<K, V>[]> {
  /** The most jobs in a batch. Default: 20. */
  batchSize?: number | undefined;
  /** How long a short batch waits for more jobs. Default: 100. */
  batchWait?: number | undefined;
}

export interface StopOptions {
  /** After this many milliseconds, running handlers are aborted. Default: no limit. */
  timeout?: number | undefined;
}

export const CREATE = 'create WorkerPool';

const aBackend: Rule<{ takeBatch?: unknown }> = [
  'object',
  'a work queue',
  (value) => typeof value.takeBatch === 'function',
];

/** How `WorkerPool.batched` hands its options to the constructor. No user can make one. */
export class Batching<K, V> {
  readonly handler: PoolBatchHandler<K, V>;
  readonly batchSize: number;
  readonly batchWait: number;

  constructor(handler: PoolBatchHandler<K, V>, options: BatchedPoolOptions<K, V>) {
    checkOption(CREATE, 'options', options, anObject);
    const { batchSize = 20, batchWait = 100 } = options;
    checkOption(CREATE, 'batchSize', batchSize, aCount);
    checkOption(CREATE, 'batchWait', batchWait, aDuration);
    this.handler = handler;
    this.batchSize = batchSize;
    this.batchWait = batchWait;
  }
}

export function checkTimeout(action: string, options: StopOptions): void {
  checkOption(action, 'options', options, anObject);
  if (options.timeout !== Infinity) checkOption(action, 'timeout', options.timeout, aDuration);
}

export function checkPoolArguments(
  queue: unknown,
  handler: unknown,
  options: PoolOptions<never>,
): void {
  requireOption(CREATE, 'queue', queue, aBackend);
  requireOption(CREATE, 'handler', handler, aFunction);
  checkTimeout(CREATE, options);
  checkOption(CREATE, 'onError', options.onError, aFunction);
  checkOption(CREATE, 'clock', options.clock, aClock);
}
