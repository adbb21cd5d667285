import { type Clock, OneTimeEvent } from '@keyq/async';
import { ownKey, WaitList, waitThrough } from '@keyq/async/internal';
import { stableKey } from '@keyq/keyed-index';
import {
  type FailedFilter,
  type IdleOptions,
  type SyncLease,
  type WorkCounts,
  WorkQueue,
} from '@keyq/work-queue';
import { checkFailedFilter, checkIdle } from '@keyq/work-queue/internal';
import { createRecord, type KeyRecord } from './key-record.ts';
import type { QueueSettings } from './options.ts';
import { Resync } from './resync.ts';

/** While other work keeps every worker busy, a sweep gets one run after this many others. */
const RUNS_PER_SWEPT = 4;

const AT_ONCE = { delay: 0 };

/** The views that a queue's keys come from. */
export interface Sources {
  whenSynced(options: { signal: AbortSignal }): Promise<void>;
  /** Reads every change that waits. */
  catchUp(): void;
}

/**
 * A controller's keys, and the queue of those that are to run. A sweep (the first pass, or a resync)
 * adds a key only when a worker finds nothing else, or when its share is due. Priorities would not
 * do: by `maxPriorityWait`, a whole list falls overdue at once and goes ahead of every change.
 */
export class ControllerQueue<K, T> extends WorkQueue<K, KeyRecord<K, T>> {
  /** By stable key. Every key in the queue or its failed list is here. */
  readonly #records = new Map<K, KeyRecord<K, T>>();
  readonly #settings: QueueSettings;
  readonly #clock: Clock;
  readonly #sources: Sources;
  readonly #idleWaits: WaitList;
  /** Fires when the first pass has begun, and no record is `'listed'` any more. */
  readonly #firstPassQueued = new OneTimeEvent();
  /** The records that the first pass has yet to look at, while it lasts. */
  #firstPass: Iterator<KeyRecord<K, T>> | undefined;
  #hasStarted = false;
  #isStopped = false;
  #listed = 0;
  #resync: Resync<KeyRecord<K, T>> | undefined;
  /** The last that a sweep added, until its run starts. */
  #swept: KeyRecord<K, T> | undefined;
  #runsSinceSwept = 0;

  constructor(settings: QueueSettings, sources: Sources) {
    super({ ...settings.policy, clock: settings.clock });
    this.#settings = settings;
    this.#clock = settings.clock;
    this.#sources = sources;
    this.#idleWaits = new WaitList(settings.clock);
  }

  /** A new record must be given to `request` at once, or it would be kept for good. */
  recordOf(key: K): KeyRecord<K, T> {
    const stable = stableKey(key);
    let record = this.#records.get(stable);
    if (record === undefined) {
      record = createRecord(ownKey(key));
      this.#records.set(stable, record);
    }
    return record;
  }

  /** Asks for a run: in the first pass if that has not begun, and otherwise as for a change. */
  request(record: KeyRecord<K, T>): void {
    if (!this.#hasStarted) {
      if (record.request === 'none') this.#listed++;
      record.request = 'listed';
      return;
    }
    if (record.request === 'listed') this.#unlist();
    record.request = 'changed';
    if (record.failedAt === undefined) this.push(record.key, record);
    else this.#pushAfterFailure(record, record.failedAt);
  }

  /** Begins the first pass, unless it has begun. */
  start(): void {
    if (this.#hasStarted) return;
    this.#hasStarted = true;
    if (this.#listed > 0) this.#firstPass = this.#records.values();
    else this.#endFirstPass();
  }

  stop(): void {
    this.#isStopped = true;
    this.#resync?.stop();
  }

  /** To call just before the handler, which then sees every change made so far. */
  runStarts(record: KeyRecord<K, T>): void {
    const { key, request } = record;
    this.#sources.catchUp();
    // What was requested since the lease was taken needs no run beside this one.
    if (this.get(key) !== undefined) this.delete(key);
    record.request = 'none';
    record.isRunning = true;
    if (record.failedAt !== undefined) this.clearFailed({ key });
    if (this.#swept === record) this.#swept = undefined;
    if (request !== 'swept' && ++this.#runsSinceSwept >= RUNS_PER_SWEPT) this.#sweep();
  }

  /** To call before the lease ends, as is `runFailed`. */
  runSucceeded(record: KeyRecord<K, T>, repeats: boolean): void {
    record.isRunning = false;
    record.failedAt = undefined;
    if (record.isGone && record.request === 'none' && !repeats) {
      this.#records.delete(stableKey(record.key));
    }
  }

  runFailed(record: KeyRecord<K, T>): void {
    record.isRunning = false;
    record.failedAt = this.#clock.now();
    // A change during the run may be the handler's own write, and is due already.
    if (this.delete(record.key)) this.#pushAfterFailure(record, record.failedAt);
  }

  /** As `clearFailed`, and forgets each of those keys that is gone and has no run to come. */
  forgetFailed(filter: FailedFilter<K> | undefined): number {
    const key = checkFailedFilter('clearFailed', filter);
    const keys = key === undefined ? this.failed().map((entry) => entry.key) : [key];
    const count = this.clearFailed(filter);
    for (const each of keys) {
      const record = this.#records.get(stableKey(each));
      if (record?.isGone && record.request === 'none' && !this.has(each)) {
        this.#records.delete(stableKey(each));
      }
    }
    return count;
  }

  override tryTake(): SyncLease<K, KeyRecord<K, T>> | undefined {
    return super.tryTake() ?? (this.#sweepIfNoneWaits() ? super.tryTake() : undefined);
  }

  /** The keys that the first pass has yet to reach count as waiting. */
  override counts(): WorkCounts {
    const counts = super.counts();
    return { ...counts, waiting: counts.waiting + this.#listed };
  }

  /** Also waits for the sources, the first pass, and the changes that are yet to be read. */
  override idle(options?: IdleOptions): Promise<void> {
    const delayed = checkIdle(options);
    return waitThrough(this.#idleWaits, (signal) => this.#idle(signal, delayed), options);
  }

  async #idle(signal: AbortSignal, delayed: boolean): Promise<void> {
    for (let left = 1; left > 0; ) {
      await this.#sources.whenSynced({ signal });
      await this.#firstPassQueued.wait({ signal });
      await super.idle({ signal, delayed });
      this.#sources.catchUp();
      const counts = this.counts();
      left = counts.waiting + counts.active + (delayed ? counts.delayed : 0);
    }
  }

  /** The push shortens a backoff, but not to less than `retry.minDelay` after the failure. */
  #pushAfterFailure(record: KeyRecord<K, T>, failedAt: number): void {
    const { minDelay, debounceWait } = this.#settings;
    const delay = failedAt + minDelay - this.#clock.now();
    this.push(record.key, record, delay > debounceWait ? { delay } : undefined);
  }

  /** Under a rate limit, a worker finds nothing though the key that was added last still waits. */
  #sweepIfNoneWaits(): boolean {
    return this.#swept === undefined && this.#sweep();
  }

  /** Adds the next key of the sweep, if one is due. */
  #sweep(): boolean {
    this.#runsSinceSwept = 0;
    const record = this.#nextListed() ?? this.#nextToResync();
    if (record === undefined) return false;
    record.request = 'swept';
    this.#swept = record;
    this.push(record.key, record, AT_ONCE);
    return true;
  }

  #nextListed(): KeyRecord<K, T> | undefined {
    while (this.#firstPass) {
      const record: KeyRecord<K, T> = this.#firstPass.next().value;
      if (record.request !== 'listed') continue;
      this.#unlist();
      return record;
    }
    return undefined;
  }

  /** Passes over a key that is running, or will be: only a repeat is brought forward. */
  #nextToResync(): KeyRecord<K, T> | undefined {
    for (let record = this.#resync?.next(); record; record = this.#resync!.next()) {
      const isBackingOff = record.failedAt !== undefined && this.has(record.key);
      if (record.request === 'none' && !record.isRunning && !isBackingOff) return record;
    }
    return undefined;
  }

  #unlist(): void {
    if (--this.#listed === 0) this.#endFirstPass();
  }

  #endFirstPass(): void {
    const { resync } = this.#settings;
    this.#firstPass = undefined;
    this.#firstPassQueued.fire();
    if (resync === undefined || this.#isStopped) return;
    this.#resync = new Resync(this.#records, resync, this.#clock, () => this.#sweepIfNoneWaits());
  }
}
