import { ClosedError, type WaitOptions } from '@keyq/async';
import {
  checkOption,
  type Failure,
  requireOption,
  WaitList,
  withMessage,
} from '@keyq/async/internal';
import type { Change, Watchable } from '@keyq/conflating-queue';
import { aWatchable } from '@keyq/conflating-queue/internal';
import { aName, FormatError, idOf } from '@keyq/durable';
import { toError } from '@keyq/work-queue/internal';
import type { Connection } from '../../connection/connection.ts';
import { openConnection } from '../../connection/open.ts';
import { partitionOf } from '../../partitions.ts';
import { nameKey } from '../messages.ts';
import { type RedisStateOptions, resolveStateSettings, type StateSettings } from '../options.ts';
import { OutageReporter } from '../outage-reporter.ts';
import { StateScriptRunner } from '../script-runner.ts';
import { Outbox } from './outbox.ts';
import { PartitionWriter, type WriterHost } from './partition-writer.ts';
import { ReplacedError } from './replaced-error.ts';
import { Session } from './session.ts';
import { ViewReader } from './view-reader.ts';

/** Give one of `url`, `sentinel`, `cluster` and `client`. All times are milliseconds. */
export interface RedisPublisherOptions<T> extends RedisStateOptions<T> {
  /** Who publishes. A later publisher with the same source replaces this one. Default: `'default'`. */
  source?: string | undefined;
}

const CREATE = 'create RedisPublisher';

/** The keys of all the calls under way, which bounds how long they hold Redis and the event loop. */
const MAX_KEYS = 2000;
const MIN_BATCH_SIZE = 100;
/** Followers see no key of a write until they have read it all, so a longer one adds to their lag. */
const MAX_BATCH_SIZE = 500;

function asLoss(cause: unknown): Error {
  const original = toError(cause);
  const message = `The publisher has closed, and Redis may lack its last changes: ${original.message}`;
  return withMessage(original, message, cause);
}

interface Flush {
  readonly isTaken: () => boolean;
  /** The partitions that it still waits for, once its changes have left the view. */
  checkpoints?: (() => boolean)[];
  settle(failure?: Failure): void;
}

/**
 * Keeps the states of a `Broadcast`, or any `Watchable`, in Redis for followers. It deletes the keys
 * of its source that the `Watchable` does not have, so fill that first. A slow or absent Redis never
 * holds up a push, and what Redis loses is written again.
 */
export class RedisPublisher<T = unknown> {
  readonly #settings: StateSettings<T>;
  readonly #connection: Connection;
  readonly #reader: ViewReader<T>;
  readonly #writers: PartitionWriter<T>[];
  readonly #batchSize: number;
  readonly #outages: OutageReporter;
  readonly #waits: WaitList;
  readonly #flushes = new Set<Flush>();
  /** Keys that cannot be stored. Each has been reported. */
  readonly #badKeys = new Set<unknown>();
  #closing: Promise<void> | undefined;
  /** Why it has stopped. */
  #end: Failure | undefined;

  declare [Symbol.asyncDispose]: () => Promise<void>;

  constructor(states: Watchable<string, T>, options: RedisPublisherOptions<T>) {
    requireOption(CREATE, 'the first argument', states, aWatchable);
    const settings = resolveStateSettings(CREATE, options);
    const { name, partitions, clock, interval, report } = settings;
    const { source = 'default' } = options;
    checkOption(CREATE, 'source', source, aName);
    this.#settings = settings;
    this.#connection = openConnection(CREATE, options);
    const share = Math.floor(MAX_KEYS / partitions);
    this.#batchSize = Math.min(Math.max(share, MIN_BATCH_SIZE), MAX_BATCH_SIZE);
    this.#outages = new OutageReporter(report);
    this.#waits = new WaitList(clock);

    const view = states.watch();
    this.#reader = new ViewReader(view, {
      clock,
      interval,
      onError: (error) => {
        report(error);
        for (const flush of this.#flushes) flush.settle({ error });
      },
      onChanges: (changes) => this.#route(changes),
      onReady: () => this.#feedIdleWriters(),
    });
    const runner = new StateScriptRunner(this.#connection, name, partitions);
    const session = new Session(runner, source, partitions);
    const host: WriterHost = {
      session,
      clock,
      batchSize: this.#batchSize,
      pull: (max) => this.#pull(max),
      onIdle: () => this.#reader.wait(),
      onSuccess: (partition) => {
        this.#outages.succeeded(partition);
        this.#settleFlushes();
      },
      onFailure: (partition, error) => this.#onFailure(partition, error),
    };
    this.#writers = Array.from(
      { length: partitions },
      (_, at) => new PartitionWriter(at, new Outbox(states, settings, session.sourceId), host),
    );
    for (const writer of this.#writers) void writer.run();
    void view.done.then(() => this.close());
  }

  static {
    if (Symbol.asyncDispose) {
      RedisPublisher.prototype[Symbol.asyncDispose] = function () {
        return this.close();
      };
    }
  }

  get [Symbol.toStringTag](): string {
    return 'RedisPublisher';
  }

  /** True once it is closing, has been replaced, or has met a format that it cannot use. */
  get isClosed(): boolean {
    return this.#closing !== undefined || this.#end !== undefined;
  }

  /**
   * Resolves once Redis has every change made before this call, except those reported as bad. Rejects
   * if Redis fails a call, and on abort or timeout: the publisher goes on trying all the same.
   */
  flush(options?: WaitOptions): Promise<void> {
    let outcome = this.#end;
    const read = (): void => {
      if (outcome) throw outcome.error;
    };
    return this.#waits.wait(read, options, outcome !== undefined, (serve) => {
      const flush: Flush = {
        isTaken: this.#reader.checkpoint(),
        settle(failure) {
          outcome = failure;
          serve();
        },
      };
      this.#flushes.add(flush);
      this.#advance(flush);
      return () => this.#flushes.delete(flush);
    });
  }

  /**
   * Flushes and stops. Its keys stay in Redis. It never rejects: a failure to flush goes to `onError`.
   * A source that closes with no keys leaves followers' `sources()`. A publisher also closes when its
   * `Watchable` does.
   */
  close(): Promise<void> {
    const stop = (): void => this.#stop(new ClosedError('The publisher is closed'));
    this.#closing ??= this.#finish().then(stop, stop);
    return this.#closing;
  }

  async #finish(): Promise<void> {
    try {
      await this.flush();
    } catch (error) {
      // An outage is reported only once, and perhaps long ago. What stopped it needs no second report.
      if (!this.#end) this.#settings.report(asLoss(error));
      return;
    }
    if (!this.#writers.every((writer) => writer.outbox.hasNoKeys)) return;
    this.#reader.close();
    for (const writer of this.#writers) writer.retire();
    await this.flush();
  }

  #pull(max: number): void {
    this.#reader.pull(max);
    for (const flush of this.#flushes) if (!flush.checkpoints) this.#advance(flush);
  }

  #feedIdleWriters(): void {
    const isIdle = (writer: PartitionWriter<T>): boolean => writer.isIdle;
    if (this.#writers.some(isIdle)) this.#pull(this.#batchSize);
    if (this.#writers.some(isIdle)) this.#reader.wait();
  }

  #route(changes: Change<string, T>[]): void {
    const writers = this.#writers;
    for (const change of changes) {
      if (change.type === 'synced') for (const writer of writers) writer.markSynced();
      if (!('key' in change)) continue;
      const { key } = change;
      const isDelete = change.type === 'delete';
      const id = this.#idOf(key, isDelete);
      if (id === undefined) continue;
      const writer = writers[writers.length > 1 ? partitionOf(id, writers.length) : 0]!;
      if (isDelete) writer.outbox.delete(key);
      else writer.outbox.set(key);
      writer.wake();
    }
  }

  #idOf(key: string, isDelete: boolean): string | undefined {
    try {
      return idOf('store a key', key);
    } catch (error) {
      if (isDelete) this.#badKeys.delete(key);
      else if (!this.#badKeys.has(key)) {
        this.#badKeys.add(key);
        this.#settings.report(nameKey(error, 'publish', key), key);
      }
      return undefined;
    }
  }

  /** Says whether Redis has all that the flush waits for. */
  #advance(flush: Flush): boolean {
    if (flush.isTaken()) flush.checkpoints ??= this.#writers.map((writer) => writer.checkpoint());
    while (flush.checkpoints?.at(-1)?.()) flush.checkpoints.pop();
    return flush.checkpoints?.length === 0;
  }

  #settleFlushes(): void {
    for (const flush of this.#flushes) if (this.#advance(flush)) flush.settle();
  }

  #onFailure(partition: number, error: unknown): void {
    if (this.#end) return;
    if (error instanceof FormatError || error instanceof ReplacedError) {
      this.#settings.report(error);
      this.#stop(error);
    } else {
      this.#outages.failed(partition, error);
      for (const flush of this.#flushes) flush.settle({ error });
    }
  }

  #stop(error: unknown): void {
    if (this.#end) return;
    this.#end = { error };
    for (const writer of this.#writers) writer.stop();
    for (const flush of this.#flushes) flush.settle(this.#end);
    this.#reader.close();
    this.#connection.close();
  }
}
