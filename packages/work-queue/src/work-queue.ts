import {
  type Clock,
  ClosedError,
  type PushResult,
  systemClock,
  type WaitOptions,
} from '@keyq/async';
import {
  aCapacity,
  aClock,
  bindContext,
  checkOption,
  ownKey,
  PutList,
  requireOption,
  SlidingWindow,
  setFailure,
  throwIfFailed,
  WaitList,
} from '@keyq/async/internal';
import { checkFailedFilter, checkIdle, checkItems, checkPushOptions } from './arguments.ts';
import type {
  EntriesOptions,
  EntryPage,
  FailedEntry,
  FailedFilter,
  IdleOptions,
  PushOptions,
  PutOptions,
  WorkCounts,
  WorkItem,
  WorkQueueBackend,
  WorkQueueStats,
} from './contract.ts';
import { EntryTable } from './entry-table.ts';
import { type LeaseOwner, MemoryLease, type SyncLease } from './memory-lease.ts';
import { Meter } from './meter.ts';
import { readPage } from './pages.ts';
import { resolveSettings, type WorkPolicy } from './settings.ts';

export interface WorkQueueOptions<V> extends WorkPolicy<V> {
  clock?: Clock | undefined;
}

const CREATE = 'create WorkQueue';

const resolved = /* @__PURE__ */ Promise.resolve();

function refuseTake(queue: object): never {
  throwIfFailed(queue);
  throw new ClosedError();
}

function refuseChange(calling: string): never {
  throw new Error(`Cannot change a queue from inside its ${calling} function`);
}

/**
 * The in-memory `WorkQueueBackend`: one worker per key at a time, and a push during the run causes
 * exactly one more run. It answers at once wherever there is nothing to wait for.
 */
export class WorkQueue<K = unknown, V = unknown> implements WorkQueueBackend<K, V> {
  readonly #clock: Clock;
  readonly #meter = new Meter();
  readonly #table: EntryTable<K, V>;
  readonly #limiter: SlidingWindow | undefined;
  /** While any take waits for something that is there or will fall due, `#serve` is on its way. */
  readonly #takes: WaitList;
  /** Non-empty only while the queue is full and open, so no push can take a put's room. */
  readonly #puts: PutList;
  readonly #untilIdle: WaitList;
  readonly #untilNoneDue: WaitList;
  #closed = false;
  #serving = false;
  /** The one timer. It is set only while a take waits, so unattended work holds no process open. */
  #timer: { readonly due: number; readonly cancel: () => void } | undefined;

  readonly #owner: LeaseOwner<K, V> = {
    check: () => this.#checkChangeable(),
    tryAck: (entry) => {
      const table = this.#table;
      if (table.calling !== undefined || !this.#puts.isEmpty || !table.tryAck(entry)) return false;
      // With a key waiting, the queue is not idle, and no take waits for this run to end.
      if (table.backlog.waiting.size === 0) this.#changed();
      return true;
    },
    end: (entry, ending, detail) => {
      this.#table.end(entry, this.#closed && ending === 'repeat' ? 'ack' : ending, detail);
      this.#changed();
    },
  };

  constructor(options: WorkQueueOptions<V> = {}) {
    const settings = resolveSettings(CREATE, options);
    const { clock = systemClock } = options;
    checkOption(CREATE, 'clock', clock, aClock);
    this.#clock = clock;
    this.#table = new EntryTable(settings, clock, this.#meter);
    const { rateLimit } = settings;
    this.#limiter = rateLimit && new SlidingWindow(rateLimit.limit, rateLimit.interval, clock);
    this.#takes = new WaitList(clock);
    this.#puts = new PutList(clock);
    this.#untilIdle = new WaitList(clock);
    this.#untilNoneDue = new WaitList(clock);
  }

  get [Symbol.toStringTag](): string {
    return 'WorkQueue';
  }

  get stats(): WorkQueueStats {
    return this.#meter.stats;
  }

  get isClosed(): boolean {
    return this.#closed;
  }

  push(key: K | undefined, value: V, options?: PushOptions): PushResult {
    checkPushOptions(options);
    this.#checkChangeable();
    if (this.#closed) return this.#meter.record('closed');
    const result = this.#table.push(key as K, value, options?.delay, options?.priority ?? 0);
    this.#wake();
    return this.#meter.record(result);
  }

  pushAll(items: Iterable<WorkItem<K, V>>): PushResult[] {
    return checkItems(items).map((item) => this.push(item.key, item.value, item));
  }

  /** Puts that wait get room in the order they came. */
  put(key: K | undefined, value: V, options?: PutOptions): Promise<PushResult> {
    checkPushOptions(options);
    const fixed = ownKey(key);
    const { delay, priority } = options ?? {};
    const push = (): PushResult => {
      if (this.#closed) throw new ClosedError();
      const result = this.push(fixed, value, { delay, priority });
      if (result === 'added') this.#puts.serveKey(fixed);
      return result;
    };
    const now = this.#closed || !this.#table.isFull || this.has(key as K);
    return this.#puts.wait(now ? push : bindContext(push), options, now, this.#puts.under(key));
  }

  take(options?: WaitOptions): Promise<SyncLease<K, V>> {
    return this.#whenTakeable(() => this.#lease(), options);
  }

  takeBatch(max: number, options?: WaitOptions): Promise<SyncLease<K, V>[]> {
    requireOption('take', 'max', max, aCapacity);
    return this.#whenTakeable(() => {
      const leases = [this.#lease()];
      while (leases.length < max && this.#canTake()) leases.push(this.#lease());
      return leases;
    }, options);
  }

  /** A lease if one can be had now. It does not overtake a `take` that is waiting. */
  tryTake(): SyncLease<K, V> | undefined {
    return this.#takes.isEmpty && this.#canTake() ? this.#lease() : undefined;
  }

  has(key: K): boolean {
    return this.#table.has(key);
  }

  /** The value that a push of this key would update, which is never a running one. */
  get(key: K): V | undefined {
    return this.#table.get(key);
  }

  delete(key: K): boolean {
    this.#checkChangeable();
    const deleted = this.#table.delete(key);
    this.#changed();
    return deleted;
  }

  /** Listeners of the run's signal are called before it returns. */
  cancel(key: K): boolean {
    this.#checkChangeable();
    const cancelled = this.#table.cancel(key);
    this.#changed();
    return cancelled;
  }

  clear(): number {
    this.#checkChangeable();
    const count = this.#table.clear();
    this.#changed();
    return count;
  }

  counts(): WorkCounts {
    return this.#table.counts();
  }

  entries(options: EntriesOptions): EntryPage<K, V> {
    return readPage(this.#table, options, this.#clock.now());
  }

  idle(options?: IdleOptions): Promise<void> {
    return checkIdle(options)
      ? this.#untilIdle.wait(() => {}, options, this.#table.isIdle)
      : this.#untilNoneDue.wait(() => {}, options, this.#isNoneDue());
  }

  failed(max?: number): FailedEntry<K, V>[] {
    checkOption('list failed entries', 'max', max, aCapacity);
    return this.#table.failed.list
      .slice(0, max)
      .map(({ key, value, error, attempts }) => ({ key: ownKey(key), value, error, attempts }));
  }

  /** Throws `ClosedError` on a closed queue, whose workers may have left. */
  retryFailed(filter?: FailedFilter<K>): number {
    const only = checkFailedFilter('retryFailed', filter);
    this.#checkChangeable();
    if (this.#closed) throw new ClosedError();
    const retried = this.#table.retryFailed(only);
    for (const { key } of retried) this.#puts.serveKey(key);
    this.#wake();
    return retried.length;
  }

  clearFailed(filter?: FailedFilter<K>): number {
    const only = checkFailedFilter('clearFailed', filter);
    this.#checkChangeable();
    return this.#table.failed.delete(only);
  }

  watchWaits(listener: (waited: number) => void): () => void {
    return this.#meter.watchWaits(listener);
  }

  /**
   * Refuses pushes, rejects waiting puts and drops repeats. Accepted work goes on, with its delays
   * and retries.
   */
  close(): void {
    this.#checkChangeable();
    this.#closed = true;
    this.#puts.serveAll();
    this.#table.dropRepeats();
    this.#changed();
  }

  /** As `close`, but once the work is done, takes reject with `error`. Does nothing if closed. */
  fail(error: unknown): void {
    this.#checkChangeable();
    if (this.#closed) return;
    setFailure(this, error);
    this.close();
  }

  /** Closes, and hands back what has not started, in a form that `pushAll` takes. */
  shutdown(): WorkItem<K, V>[] {
    this.close();
    const items = this.#table.drain();
    this.#changed();
    return items;
  }

  [Symbol.dispose](): void {
    this.close();
  }

  #checkChangeable(): void {
    if (this.#table.calling !== undefined) refuseChange(this.#table.calling);
  }

  #isNoneDue(): boolean {
    return this.#table.active.size === 0 && !this.#table.backlog.hasWaiting();
  }

  #canTake(): boolean {
    return this.#table.backlog.hasWaiting() && !this.#limiter?.timeUntilNext();
  }

  /** A closed queue that is not idle may yet have a lease to give: an active one can fail. */
  #isOver(): boolean {
    return this.#closed && this.#table.isIdle;
  }

  #lease(): SyncLease<K, V> {
    this.#checkChangeable();
    if (this.#isOver()) refuseTake(this);
    this.#limiter?.grant();
    const lease = new MemoryLease(this.#table.start(), this.#owner);
    this.#admit();
    return lease;
  }

  #whenTakeable<R>(read: () => R, options: WaitOptions | undefined): Promise<R> {
    const now = this.#isOver() || (this.#takes.isEmpty && this.#canTake());
    return this.#takes.wait(read, options, now, () => {
      this.#wake();
      return () => {
        if (this.#takes.isEmpty) this.#setTimer(Infinity);
      };
    });
  }

  #admit(): void {
    while (!this.#puts.isEmpty && !this.#table.isFull) this.#puts.serveFirst();
  }

  /** To call after an entry has ended its run or left the queue. */
  #changed(): void {
    this.#admit();
    if (this.#table.isIdle) this.#untilIdle.serveAll();
    if (!this.#untilNoneDue.isEmpty && this.#isNoneDue()) this.#untilNoneDue.serveAll();
    this.#wake();
  }

  /** Takes are served in a later microtask, so that a synchronous burst conflates fully. */
  #wake(): void {
    if (this.#serving || this.#takes.isEmpty) return;
    this.#serving = true;
    resolved.then(() => {
      this.#serving = false;
      this.#serve();
    });
  }

  #serve(): void {
    const takes = this.#takes;
    while (!takes.isEmpty && (this.#canTake() || this.#isOver())) takes.serveFirst();
    if (takes.isEmpty) return;
    this.#setTimer(
      this.#table.backlog.hasWaiting()
        ? this.#clock.now() + (this.#limiter?.timeUntilNext() ?? 0)
        : (this.#table.backlog.nextDue ?? Infinity),
    );
  }

  #setTimer(due: number): void {
    // A timer that fires early only sets itself again, which costs less than moving it each time.
    if (this.#timer && this.#timer.due <= due && due < Infinity) return;
    this.#timer?.cancel();
    this.#timer = undefined;
    if (due === Infinity) return;
    const fire = (): void => {
      this.#timer = undefined;
      this.#serve();
    };
    this.#timer = { due, cancel: this.#clock.setTimer(fire, Math.max(0, due - this.#clock.now())) };
  }
}
