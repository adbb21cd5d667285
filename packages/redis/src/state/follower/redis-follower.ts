import { type Clock, ClosedError, type WaitOptions } from '@keyq/async';
import {
  checkOption,
  defineSyncDelay,
  explainSyncTimeout,
  type Failure,
  type Rule,
  type SyncDelay,
  WaitList,
} from '@keyq/async/internal';
import type { View, Watchable, WatchOptions } from '@keyq/conflating-queue';
import { StateTable } from '@keyq/conflating-queue/internal';
import { FormatError } from '@keyq/durable';
import type { Connection } from '../../connection/connection.ts';
import { openConnection } from '../../connection/open.ts';
import { type RedisStateOptions, resolveStateSettings } from '../options.ts';
import { OutageReporter } from '../outage-reporter.ts';
import { parseNotice } from '../replies.ts';
import { StateScriptRunner } from '../script-runner.ts';
import { PartitionCache } from './partition-cache.ts';
import { PartitionReader, type ReaderHost } from './partition-reader.ts';
import { SourceTracker } from './source-tracker.ts';

/** Give one of `url`, `sentinel`, `cluster` and `client`. All times are milliseconds. */
export interface RedisFollowerOptions<T> extends RedisStateOptions<T> {
  /**
   * When Redis has lost a source's writes, how long to keep its keys as they were, for a publisher to
   * restore them. After that the follower takes what Redis has. May be `Infinity`. Default: 300,000.
   */
  restoreTimeout?: number | undefined;
}

/** How fresh the keys of one source are. */
export interface SourceStatus {
  readonly source: string;
  /** Milliseconds since its publisher was last seen alive: about 2,000 at most while all is well. */
  readonly silentFor: number;
}

const CREATE = 'create RedisFollower';

/** The entries of all the reads under way, which bounds how long they hold Redis and the event loop. */
const MAX_ENTRIES = 5000;
const MIN_PAGE_SIZE = 250;

const aRestoreTimeout: Rule<number> = ['number', 'a non-negative number', (value) => value >= 0];

/**
 * A copy in this process of the states that publishers keep in Redis. When it is behind, it reads
 * each changed key once. It keeps its states while Redis is away, and reconnects by itself.
 */
export class RedisFollower<T = unknown> implements Watchable<string, T> {
  readonly #table: StateTable<string, T>;
  readonly #name: string;
  readonly #clock: Clock;
  readonly #outages: OutageReporter;
  readonly #connection: Connection;
  readonly #readers: PartitionReader<T>[];
  readonly #unsubscribe: () => void;
  readonly #waits: WaitList;
  /** Why it has stopped. */
  #end: Failure | undefined;

  declare [Symbol.asyncDispose]: () => Promise<void>;

  constructor(options: RedisFollowerOptions<T>) {
    const settings = resolveStateSettings(CREATE, options);
    const { name, partitions, clock, report } = settings;
    const { restoreTimeout = 300_000 } = options;
    checkOption(CREATE, 'restoreTimeout', restoreTimeout, aRestoreTimeout);
    this.#connection = openConnection(CREATE, options);
    this.#table = new StateTable({ owner: 'a RedisFollower', synced: false, clock });
    this.#clock = clock;
    this.#waits = new WaitList(clock);

    const runner = new StateScriptRunner(this.#connection, name, partitions);
    const outages = new OutageReporter(report);
    this.#outages = outages;
    this.#name = name;
    defineSyncDelay(this, () => this.#syncDelay());
    let unsynced = partitions;
    const host: ReaderHost<T> = {
      runner,
      settings,
      pageSize: Math.max(MIN_PAGE_SIZE, Math.floor(MAX_ENTRIES / partitions)),
      onSynced: () => {
        if (--unsynced > 0) return;
        this.#table.markSynced();
        this.#waits.serveAll();
      },
      onSuccess: (partition) => outages.succeeded(partition),
      onFailure: (partition, error) => {
        if (!(error instanceof FormatError)) return outages.failed(partition, error);
        report(error);
        this.#table.fail(error);
        this.#stop(error);
      },
    };
    this.#readers = Array.from({ length: partitions }, (_, at) => {
      const cache = new PartitionCache(this.#table, settings);
      return new PartitionReader(at, cache, new SourceTracker(clock, restoreTimeout), host);
    });
    this.#unsubscribe = this.#connection.subscribe(runner.channel, {
      onMessage: (message) => {
        const notice = parseNotice(message);
        this.#readers[notice.partition]?.notify(notice);
      },
      onSubscribed: () => {
        this.#readers.forEach((reader, partition) => {
          reader.notify({ partition, head: Infinity });
        });
      },
    });
    for (const reader of this.#readers) void reader.run();
  }

  static {
    if (Symbol.asyncDispose) {
      RedisFollower.prototype[Symbol.asyncDispose] = function () {
        return this.close();
      };
    }
  }

  get [Symbol.toStringTag](): string {
    return 'RedisFollower';
  }

  get size(): number {
    return this.#table.size;
  }

  /** Has it loaded the whole state once? It stays true through an outage. */
  get isSynced(): boolean {
    return this.#table.isSynced;
  }

  /** Does Redis answer, for every partition? */
  get isConnected(): boolean {
    return this.#readers.every((reader) => reader.isConnected);
  }

  get isClosed(): boolean {
    return this.#end !== undefined;
  }

  get(key: string): T | undefined {
    return this.#table.get(key);
  }

  has(key: string): boolean {
    return this.#table.has(key);
  }

  keys(): IterableIterator<string> {
    return this.#table.keys();
  }

  values(): IterableIterator<T> {
    return this.#table.values();
  }

  entries(): IterableIterator<[string, T]> {
    return this.#table.entries();
  }

  /** A queue of changes that keeps a copy exact. It gets `synced` once the follower is. */
  watch(options?: WatchOptions<string, T>): View<string, T> {
    return this.#table.watch(options);
  }

  /** Each source in order of name, except those that closed with no keys. Of several partitions, the most silent counts. */
  sources(): SourceStatus[] {
    const now = this.#clock.now();
    const silences = new Map<string, number>();
    for (const reader of this.#readers) {
      for (const [source, at] of reader.sources.lastAlive()) {
        silences.set(source, Math.max(silences.get(source) ?? 0, Math.round(now - at)));
      }
    }
    return [...silences.keys()]
      .sort()
      .map((source) => ({ source, silentFor: silences.get(source)! }));
  }

  /**
   * Resolves once it has what Redis has. If that is nothing, it first gives a publisher 3 s to restore
   * it. It waits through an outage. Rejects on abort or timeout, with `FormatError`, and if it closes first.
   */
  whenSynced(options?: WaitOptions): Promise<void> {
    const read = (): void => {
      if (!this.isSynced) throw this.#end!.error;
    };
    const wait = this.#waits.wait(read, options, this.isSynced || this.isClosed);
    const subject = `state ${JSON.stringify(this.#name)}`;
    return explainSyncTimeout(wait, options, subject, () => this.#syncDelay());
  }

  /** Stops following, and closes every view. The states stay readable. */
  async close(): Promise<void> {
    this.#table.close();
    this.#stop(new ClosedError('The follower is closed'));
  }

  #syncDelay(): SyncDelay {
    const cause = this.#outages.lastError;
    const loading =
      this.sources().length > 0 ? 'It is still loading' : 'Redis has no publisher of it';
    const reason = this.isConnected ? loading : (cause?.message ?? 'Redis has not answered');
    return { reason, cause };
  }

  #stop(error: unknown): void {
    if (this.#end) return;
    this.#end = { error };
    for (const reader of this.#readers) reader.stop();
    this.#waits.serveAll();
    this.#unsubscribe();
    this.#connection.close();
  }
}
