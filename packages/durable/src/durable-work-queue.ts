import { ClosedError, type PushResult, type WaitOptions } from '@keyq/async';
import { aCapacity, checkOption, requireOption } from '@keyq/async/internal';
import type {
  Awaitable,
  FailedEntry,
  PushOptions,
  PutOptions,
  WorkCounts,
  WorkItem,
  WorkQueueBackend,
  WorkQueueStats,
} from '@keyq/work-queue';
import { checkItems, checkPushOptions, Meter, refuseArguments } from '@keyq/work-queue/internal';
import { decodeError } from './errors.ts';
import { idOf, keyOf, uniqueNames } from './ids.ts';
import type { DurableLease } from './lease.ts';
import { LeaseManager } from './lease-manager.ts';
import type { DurableSettings } from './options.ts';
import { planRetries } from './retries.ts';
import type { PushOutcome, Store, StoredPush } from './store.ts';
import { StoreWaits } from './store-waits.ts';
import { WaitingPuts } from './waiting-puts.ts';

export interface Storage {
  /** For what a caller asks for. It is called before the handle's method returns. */
  readonly store: Store;
  /** For what the handle does in its own time, if that must stay out of a caller's transaction. */
  readonly background?: Store;
  /** Is a caller's transaction open? A push that fails then throws, which can roll that back. */
  inTransaction?(): boolean;
}

function resultOf(outcome: PushOutcome): PushResult {
  if (typeof outcome === 'string') return outcome;
  throw outcome.error;
}

/** A handle on a stored queue: all that is the same whatever the `Store`. */
export class DurableWorkQueue<V> implements WorkQueueBackend<string, V> {
  readonly #settings: DurableSettings<V>;
  readonly #storage: Storage;
  readonly #store: Store;
  readonly #background: Store;
  readonly #meter = new Meter();
  readonly #nextName = uniqueNames();
  readonly #leases: LeaseManager<V>;
  readonly #takes: StoreWaits<number, DurableLease<V>[]>;
  readonly #untilIdle: StoreWaits<undefined, void>;
  readonly #puts: WaitingPuts;
  /** Calls of several steps, which closing must let finish. */
  readonly #underWay = new Set<Promise<unknown>>();
  #closed = false;
  #closing: Promise<void> | undefined;

  declare [Symbol.asyncDispose]: () => Promise<void>;

  constructor(settings: DurableSettings<V>, storage: Storage) {
    const { store, background = store } = storage;
    this.#settings = settings;
    this.#storage = storage;
    this.#store = store;
    this.#background = background;
    this.#leases = new LeaseManager(settings, {
      store,
      background,
      meter: this.#meter,
      check: () => this.#checkChangeable(),
      onTaken: () => this.#puts.poller.wake(),
      onEnded: () => {
        this.#takes.poller.wake();
        this.#untilIdle.poller.wake();
      },
    });
    this.#takes = new StoreWaits(
      (waiters) => this.#leases.serve(waiters),
      (listener) => background.watch('work', listener),
    );
    this.#untilIdle = new StoreWaits<undefined, void>(
      async (waiters) => {
        // One that comes later may follow a push that this answer does not show.
        const asking = [...waiters];
        const { waiting, delayed, active } = await this.#count(background);
        // A lease that expires on its last attempt empties the queue, and nothing announces that.
        if (waiting + delayed + active > 0) return active > 0 ? settings.leaseTimeout : Infinity;
        for (const waiter of asking) waiter.settle(() => {});
        return 0;
      },
      (listener) => background.watch('idle', listener),
    );
    this.#puts = new WaitingPuts(
      (push) => this.#send(background, [push], ([outcome]) => resultOf(outcome!)),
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
  push(key: string | undefined, value: V, options?: PushOptions): Promise<PushResult> {
    return this.#pushing(() => {
      checkPushOptions(options);
      const push = this.#encode(key, value, options);
      if (this.#closed) return Promise.resolve(this.#meter.record('closed'));
      return this.#send(this.#store, [push], (outcomes) =>
        this.#meter.record(resultOf(outcomes[0]!)),
      );
    });
  }

  /** If `merge` refuses an item, this rejects with its error, and the other items are pushed. */
  pushAll(items: Iterable<WorkItem<string, V>>): Promise<PushResult[]> {
    return this.#pushing(() => {
      const pushes = checkItems(items).map((item) => this.#encode(item.key, item.value, item));
      const record = (outcomes: PushOutcome[]): PushResult[] => {
        for (const outcome of outcomes)
          if (typeof outcome === 'string') this.#meter.record(outcome);
        return outcomes.map(resultOf);
      };
      if (this.#closed) return Promise.resolve(record(pushes.map(() => 'closed')));
      return this.#send(this.#store, pushes, record);
    });
  }

  /** This handle's puts get room in the order they came. */
  put(key: string | undefined, value: V, options?: PutOptions): Promise<PushResult> {
    return this.#pushing(() => {
      checkPushOptions(options);
      const push = this.#encode(key, value, options);
      this.#checkOpen();
      const firstTry = (onFull: () => Promise<PushResult>): Promise<PushResult> =>
        this.#send(this.#store, [push], ([outcome]) =>
          outcome === 'full' ? onFull() : resultOf(outcome!),
        );
      return this.#puts.put(push, options, firstTry).then((result) => this.#meter.record(result));
    });
  }

  async take(options?: WaitOptions): Promise<DurableLease<V>> {
    return (await this.takeBatch(1, options))[0]!;
  }

  /** Gives at most 1,000 leases. With a `timeout` of 0 it asks the store once. */
  async takeBatch(max: number, options?: WaitOptions): Promise<DurableLease<V>[]> {
    requireOption('take', 'max', max, aCapacity);
    this.#checkOpen();
    return this.#takes.wait(max, options);
  }

  async has(key: string): Promise<boolean> {
    this.#checkOpen();
    return key !== undefined && this.#store.has(idOf('look up a key', key));
  }

  async delete(key: string): Promise<boolean> {
    return key !== undefined && this.#remove(() => this.#store.delete(idOf('delete', key)));
  }

  clear(): Promise<number> {
    return this.#remove(() => this.#store.clear());
  }

  async counts(): Promise<WorkCounts> {
    this.#checkOpen();
    return this.#finishing(this.#count(this.#store));
  }

  /** Counts the work of every handle. Rejects with `ClosedError` if this one closes first. */
  async idle(options?: WaitOptions): Promise<void> {
    this.#checkOpen();
    return this.#untilIdle.wait(undefined, options);
  }

  async failed(max = Infinity): Promise<FailedEntry<string, V | undefined>[]> {
    checkOption('list failed entries', 'max', max, aCapacity);
    this.#checkOpen();
    const { values } = this.#settings;
    return (await this.#store.failed(max)).map(({ id, value, error, attempts }) => ({
      key: keyOf(id)!,
      value: values.decodeErrorOf(value) ? undefined : values.decode(value),
      error: decodeError(error),
      attempts,
    }));
  }

  /** An entry that cannot be decoded or merged stays failed, and is not counted. */
  async retryFailed(...none: []): Promise<number> {
    refuseArguments('retryFailed', none);
    this.#checkChangeable();
    this.#checkOpen();
    const retryFailed = async (): Promise<number> => {
      const failures = await this.#store.failed(Infinity);
      const count = await this.#store.retryFailed(planRetries(failures, this.#settings.values));
      this.#takes.poller.wake();
      return count;
    };
    return this.#finishing(retryFailed());
  }

  async clearFailed(...none: []): Promise<number> {
    refuseArguments('clearFailed', none);
    return this.#remove(() => this.#store.clearFailed());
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
    const polls = [this.#takes, this.#untilIdle, this.#puts].map(({ poller }) => poller.finished);
    // Leases that cannot be given back will expire.
    await Promise.allSettled([this.#leases.close(), ...polls, ...this.#underWay]);
    await this.#background.close();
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
      delay: options?.delay ?? (key === undefined ? 0 : undefined),
      priority: options?.priority ?? 0,
      behind: this.#puts.ids,
    };
  }

  #pushing<R>(push: () => Promise<R>): Promise<R> {
    this.#checkChangeable();
    let mustThrow: boolean | undefined;
    try {
      // Read first, because some failures end the transaction.
      mustThrow = !this.#closed && this.#storage.inTransaction?.();
      return push();
    } catch (error) {
      if (mustThrow) throw error;
      return Promise.reject(error);
    }
  }

  /** Throws, and does not reject, if the store answers at once. */
  #send<R>(
    store: Store,
    pushes: StoredPush[],
    read: (outcomes: PushOutcome[]) => Awaitable<R>,
  ): Promise<R> {
    const finish = (outcomes: PushOutcome[]): Awaitable<R> => {
      this.#takes.poller.wake();
      return read(outcomes);
    };
    const answer = store.push(pushes);
    return Array.isArray(answer) ? Promise.resolve(finish(answer)) : answer.then(finish);
  }

  async #remove<R>(remove: () => Awaitable<R>): Promise<R> {
    this.#checkChangeable();
    this.#checkOpen();
    const result = await remove();
    this.#puts.poller.wake();
    this.#untilIdle.poller.wake();
    return result;
  }

  async #count(store: Store): Promise<WorkCounts> {
    const { counts, expired } = await store.inspect();
    if (expired.length === 0 || this.#storage.inTransaction?.()) return counts;
    return (await this.#leases.recover(expired)) ? (await store.inspect()).counts : counts;
  }

  #finishing<R>(call: Promise<R>): Promise<R> {
    this.#underWay.add(call);
    return call.finally(() => this.#underWay.delete(call));
  }
}
