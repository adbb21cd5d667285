import { ClosedError, type PushResult, type WaitOptions } from '@keyq/async';
import { aCapacity, aSignal, checkOption, requireOption } from '@keyq/async/internal';
import type {
  Awaitable,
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
} from '@keyq/work-queue';
import {
  checkEntries,
  checkFailedFilter,
  checkIdle,
  checkItems,
  checkPushOptions,
  delayOf,
  IS_POOL,
  Meter,
} from '@keyq/work-queue/internal';
import { FailedEntries } from './failed-entries.ts';
import { IdleWaits } from './idle-waits.ts';
import { idOf, uniqueNames } from './ids.ts';
import type { DurableLease } from './lease.ts';
import { LeaseManager, type TakeRequest } from './lease-manager.ts';
import { Listings } from './listings.ts';
import type { DurableSettings } from './options.ts';
import { andThen } from './paging.ts';
import type { Inspection, PushOutcome, StoredPush } from './store.ts';
import { runCall, type Storage, StoreRouter, type TransactionOptions } from './store-router.ts';
import { StoreWaits } from './store-waits.ts';
import { WaitingPuts } from './waiting-puts.ts';

function resultOf(outcome: PushOutcome): PushResult {
  if (typeof outcome === 'string') return outcome;
  throw outcome.error;
}

/** `undefined` stands for every key, as does `transaction` alone. */
function filteredId(method: string, options: object | undefined): string | undefined {
  if (Object.keys(options ?? {}).join() === 'transaction') return undefined;
  const key = checkFailedFilter(method, options as FailedFilter<string> | undefined);
  return key === undefined ? undefined : idOf(method, key);
}

/** A put that waits for room is stored later, and so outside the transaction. */
function refuseToWait(): never {
  throw new RangeError('Cannot put with transaction: true, because the queue is full');
}

/** A handle on a stored queue: all that is the same whatever the `Store`. */
export class DurableWorkQueue<V> implements WorkQueueBackend<string, V> {
  readonly #settings: DurableSettings<V>;
  readonly #router: StoreRouter;
  readonly #failures: FailedEntries;
  readonly #listings: Listings<V>;
  readonly #meter = new Meter();
  readonly #nextName = uniqueNames();
  readonly #leases: LeaseManager<V>;
  readonly #takes: StoreWaits<TakeRequest, DurableLease<V>[]>;
  readonly #untilIdle: IdleWaits;
  readonly #puts: WaitingPuts;
  /** Calls of several steps, which closing must let finish. */
  readonly #underWay = new Set<Promise<unknown>>();
  #closed = false;
  #closing: Promise<void> | undefined;

  declare [Symbol.asyncDispose]: () => Promise<void>;

  constructor(settings: DurableSettings<V>, storage: Storage) {
    const router = new StoreRouter(storage);
    const { background } = router;
    this.#settings = settings;
    this.#router = router;
    this.#failures = new FailedEntries(settings, router);
    this.#listings = new Listings(settings.values, router, this.#failures);
    this.#leases = new LeaseManager(settings, {
      router,
      meter: this.#meter,
      check: () => this.#checkChangeable(),
      onTaken: () => this.#puts.poller.wake(),
      onEnded: () => {
        this.#takes.poller.wake();
        this.#untilIdle.wake();
      },
    });
    this.#takes = new StoreWaits(
      (waiters) => this.#leases.serve(waiters),
      (listener) => background.watch('work', listener),
    );
    const countInTurn = (): Promise<WorkCounts> =>
      this.#count(() => router.inTurn((store) => store.inspect(true)));
    this.#untilIdle = new IdleWaits(background, countInTurn, settings.leaseTimeout);
    this.#puts = new WaitingPuts(
      (push) =>
        Promise.resolve(background.push([push])).then(([outcome]) => {
          this.#takes.poller.wake();
          return resultOf(outcome!);
        }),
      (listener) => background.watch('room', listener),
    );
  }

  static {
    if (Symbol.asyncDispose) {
      DurableWorkQueue.prototype[Symbol.asyncDispose] = function () {
        return this.close();
      };
    }
  }

  get [Symbol.toStringTag](): string {
    return 'DurableWorkQueue';
  }

  get name(): string {
    return this.#settings.name;
  }

  get stats(): WorkQueueStats {
    return this.#meter.stats;
  }

  get isClosed(): boolean {
    return this.#closed;
  }

  /** Resolves once the push is stored. */
  push(
    key: string | undefined,
    value: V,
    options?: PushOptions & TransactionOptions,
  ): Promise<PushResult> {
    return this.#pushing(options, (joins) => {
      checkPushOptions(options);
      const push = this.#encode(key, value, options);
      if (this.#closed) return Promise.resolve(this.#meter.record('closed'));
      return this.#push(joins, [push], (outcomes) => this.#meter.record(resultOf(outcomes[0]!)));
    });
  }

  /** If `merge` refuses an item, this rejects with its error, and the other items are pushed. */
  pushAll(
    items: Iterable<WorkItem<string, V>>,
    options?: TransactionOptions,
  ): Promise<PushResult[]> {
    return this.#pushing(options, (joins) => {
      const pushes = checkItems(items).map((item) => this.#encode(item.key, item.value, item));
      const record = (outcomes: PushOutcome[]): PushResult[] => {
        for (const outcome of outcomes)
          if (typeof outcome === 'string') this.#meter.record(outcome);
        return outcomes.map(resultOf);
      };
      if (this.#closed) return Promise.resolve(record(pushes.map(() => 'closed')));
      return this.#push(joins, pushes, record);
    });
  }

  /**
   * This handle's puts get room in the order they came. One with `transaction: true` cannot wait for
   * room, and throws if there is none.
   */
  put(
    key: string | undefined,
    value: V,
    options?: PutOptions & TransactionOptions,
  ): Promise<PushResult> {
    return this.#pushing(options, (joins) => {
      checkPushOptions(options);
      const push = this.#encode(key, value, options);
      this.#checkOpen();
      const record = (result: PushResult): PushResult => this.#meter.record(result);
      const tryOnce = (onFull: () => Promise<PushResult>, reserve?: () => void) => {
        const read = ([outcome]: PushOutcome[]): Awaitable<PushResult> =>
          outcome === 'full' ? onFull() : resultOf(outcome!);
        return this.#push(joins, [push], read, reserve);
      };
      if (!options?.transaction) return this.#puts.put(push, options, tryOnce).then(record);
      checkOption('wait', 'signal', options.signal, aSignal);
      options.signal?.throwIfAborted();
      return tryOnce(refuseToWait).then(record);
    });
  }

  async take(options?: WaitOptions): Promise<DurableLease<V>> {
    return (await this.takeBatch(1, options))[0]!;
  }

  /** Gives at most 1,000 leases. With a `timeout` of 0 it asks the store once. */
  async takeBatch(max: number, options?: WaitOptions): Promise<DurableLease<V>[]> {
    requireOption('take', 'max', max, aCapacity);
    this.#checkOpen();
    const isPool = (options as Record<symbol, unknown> | undefined)?.[IS_POOL] === true;
    return this.#takes.wait({ max, isPool }, options);
  }

  async has(key: string): Promise<boolean> {
    this.#checkOpen();
    if (key === undefined) return false;
    const id = idOf('look up a key', key);
    return this.#router.read((store) => store.has(id));
  }

  delete(key: string, options?: TransactionOptions): Promise<boolean> {
    if (key === undefined) return Promise.resolve(false);
    return this.#change('delete', options, (joins) => {
      const id = idOf('delete', key);
      return this.#router.write(joins, (store) => store.delete(id));
    });
  }

  /** A holder in another process hears of it at its next renewal, within a second. */
  cancel(key: string, options?: TransactionOptions): Promise<boolean> {
    if (key === undefined) return Promise.resolve(false);
    return this.#change('cancel', options, (joins) => {
      const id = idOf('cancel', key);
      const answer = this.#router.write(joins, (store) => store.cancel(id));
      return Promise.resolve(answer).then((found) => {
        if (found) this.#leases.noticeCancel(id);
        return found;
      });
    });
  }

  clear(options?: TransactionOptions): Promise<number> {
    return this.#change('clear', options, (joins) => this.#router.clear(joins));
  }

  async counts(): Promise<WorkCounts> {
    this.#checkOpen();
    const inspect = (): Awaitable<Inspection> => this.#router.read((store) => store.inspect());
    return this.#finishing(this.#failures.afterPruning(() => this.#count(inspect)));
  }

  /** Gives at most 1,000 entries, and fewer once their values pass 8 MiB. */
  async entries(options: EntriesOptions): Promise<EntryPage<string, V | undefined>> {
    const { state, limit, after } = checkEntries(options);
    this.#checkOpen();
    return this.#finishing(this.#listings.page(state, limit, after));
  }

  /** Counts the work of every handle. Rejects with `ClosedError` if this one closes first. */
  async idle(options?: IdleOptions): Promise<void> {
    const includesDelayed = checkIdle(options);
    this.#checkOpen();
    return this.#untilIdle.wait(includesDelayed, options);
  }

  async failed(max = Infinity): Promise<FailedEntry<string, V | undefined>[]> {
    checkOption('list failed entries', 'max', max, aCapacity);
    this.#checkOpen();
    return this.#finishing(this.#listings.failed(max));
  }

  /** An entry that cannot be decoded or merged stays failed, and is not counted. */
  retryFailed(options?: FailedFilter<string> & TransactionOptions): Promise<number>;
  retryFailed(options: TransactionOptions): Promise<number>;
  retryFailed(options?: TransactionOptions): Promise<number> {
    return this.#change('retryFailed', options, (joins) =>
      this.#failures.retry(filteredId('retryFailed', options), joins, this.#takes.poller.wake),
    );
  }

  clearFailed(options?: FailedFilter<string> & TransactionOptions): Promise<number>;
  clearFailed(options: TransactionOptions): Promise<number>;
  clearFailed(options?: TransactionOptions): Promise<number> {
    return this.#change('clearFailed', options, (joins) =>
      this.#failures.clear(filteredId('clearFailed', options), joins),
    );
  }

  watchWaits(listener: (waited: number) => void): () => void {
    return this.#meter.watchWaits(listener);
  }

  /**
   * Ends this handle, and leaves the data. Calls already made finish, and waits reject with
   * `ClosedError`. A lease that is still held is lost, and its entry goes back to its place.
   */
  close(): Promise<void> {
    if (!this.#closed) {
      this.#closed = true;
      this.#closing = this.#close();
    }
    return Promise.resolve(this.#closing);
  }

  async #close(): Promise<void> {
    this.#takes.rejectAll(() => new ClosedError());
    this.#untilIdle.rejectAll(() => new ClosedError());
    this.#puts.close();
    const pollers = [this.#takes.poller, this.#puts.poller, ...this.#untilIdle.pollers];
    const polls = pollers.map((poller) => poller.finished);
    // Leases that cannot be given back will expire.
    await Promise.allSettled([this.#leases.close(), ...polls, ...this.#underWay]);
    await this.#router.close();
  }

  #checkOpen(): void {
    if (this.#closed) throw new ClosedError();
  }

  #checkChangeable(): void {
    if (this.#settings.values.merging) {
      throw new Error('Cannot change a queue from inside its merge function');
    }
  }

  #encode(key: string | undefined, value: V, options: PushOptions | undefined): StoredPush {
    return {
      id: key === undefined ? this.#nextName() : idOf('push', key),
      value: this.#settings.values.encode(value),
      // A plain job has nothing to be debounced with.
      delay: delayOf(options?.delay) ?? (key === undefined ? 0 : undefined),
      priority: options?.priority ?? 0,
      behind: this.#puts.ids,
    };
  }

  /** A push that fails inside its caller's transaction throws, which can roll that back. */
  #pushing<R>(
    options: TransactionOptions | undefined,
    push: (joins: boolean) => Promise<R>,
  ): Promise<R> {
    this.#checkChangeable();
    // Its caller may not see a result of 'closed' before it commits.
    const transaction = options?.transaction;
    if (transaction) this.#checkOpen();
    let joins = false;
    try {
      joins = !this.#closed && this.#router.joins('push', transaction);
      return push(joins);
    } catch (error) {
      // One that was meant to join and cannot must roll its caller back too.
      if (joins || transaction) throw error;
      return Promise.reject(error);
    }
  }

  /** Throws, and does not reject, if the store answers at once. */
  #push<R>(
    joins: boolean,
    pushes: StoredPush[],
    read: (outcomes: PushOutcome[]) => Awaitable<R>,
    onFullAtOnce?: () => void,
  ): Promise<R> {
    const answer = this.#router.write(joins, (store) => {
      const outcomes = store.push(pushes);
      if (Array.isArray(outcomes) && outcomes[0] === 'full') onFullAtOnce?.();
      return outcomes;
    });
    return Promise.resolve(
      andThen(answer, (outcomes) => {
        this.#takes.poller.wake();
        return read(outcomes);
      }),
    );
  }

  #change<R>(
    action: string,
    options: TransactionOptions | undefined,
    change: (joins: boolean) => Awaitable<R>,
  ): Promise<R> {
    return runCall(options, () => {
      this.#checkChangeable();
      this.#checkOpen();
      return this.#finishing(change(this.#router.joins(action, options?.transaction)));
    }).then((result) => {
      this.#puts.poller.wake();
      this.#untilIdle.wake();
      return result;
    });
  }

  async #count(inspect: () => Awaitable<Inspection>): Promise<WorkCounts> {
    const { counts, expired } = await inspect();
    if (expired.length === 0 || this.#router.inTransaction) return counts;
    return (await this.#leases.recover(expired)) ? (await inspect()).counts : counts;
  }

  #finishing<R>(call: Awaitable<R>): Awaitable<R> {
    if (!(call instanceof Promise)) return call;
    this.#underWay.add(call);
    return call.finally(() => this.#underWay.delete(call));
  }
}
