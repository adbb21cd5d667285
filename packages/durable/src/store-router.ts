import { aBoolean, checkOption } from '@keyq/async/internal';
import type { Awaitable } from '@keyq/work-queue';
import { andThen, finishPages, type PageStep } from './paging.ts';
import type { Store } from './store.ts';

export interface TransactionOptions {
  /**
   * For SQLite with `database`. `true` makes the call part of the transaction that is open on it,
   * and `false` keeps it out. Default: as the queue's `transactionMode` says.
   */
  transaction?: boolean | undefined;
}

/**
 * Runs a call that takes these options. If it fails at once with `transaction: true`, this throws,
 * which rolls back a caller who cannot await it. Any other failure rejects.
 */
export function runCall<R>(
  options: TransactionOptions | undefined,
  call: () => Awaitable<R>,
): Promise<R> {
  try {
    return Promise.resolve(call());
  } catch (error) {
    if (options?.transaction) throw error;
    return Promise.reject(error);
  }
}

/** A store on a connection that the handle's callers use too, and may have a transaction open on. */
export interface CallerStorage {
  /** Does its work during the call, unless another connection holds the lock. */
  readonly store: Store;
  inTransaction(): boolean;
  /** Does a call that says nothing join an open transaction? */
  readonly joinsByDefault: boolean;
}

export interface Storage {
  /** Keeps the order of calls, and stays out of any caller's transaction. */
  readonly store: Store;
  readonly caller?: CallerStorage | undefined;
}

type StoreCall<R> = (store: Store) => Awaitable<R>;

/** Chooses the store for each call that a user makes, so that the calls keep their order. */
export class StoreRouter {
  /** For what the handle does in its own time. */
  readonly background: Store;
  readonly #caller: CallerStorage | undefined;
  /** Calls that could not be made at once, and are unanswered. No later call may overtake them. */
  #deferred = 0;
  /** Set if the first of those is the caller's store waiting for a lock. It never rejects. */
  #first: Promise<unknown> | undefined;

  constructor({ store, caller }: Storage) {
    this.background = store;
    this.#caller = caller;
  }

  get inTransaction(): boolean {
    return this.#caller?.inTransaction() ?? false;
  }

  /** Would a write with this option join a transaction? Throws if the option cannot be followed. */
  joins(action: string, transaction: boolean | undefined): boolean {
    checkOption(action, 'transaction', transaction, aBoolean);
    const caller = this.#caller;
    if (transaction === true && !this.inTransaction) {
      const cause = caller
        ? "no transaction is open on the queue's database"
        : 'only an SQLite queue with the database option can join one';
      throw new TypeError(`Cannot ${action} with transaction: true, because ${cause}`);
    }
    return transaction ?? (caller?.joinsByDefault === true && caller.inTransaction());
  }

  write<R>(joins: boolean, call: StoreCall<R>): Awaitable<R> {
    const caller = this.#caller;
    if (!caller) return call(this.background);
    if (joins) return call(caller.store);
    if (this.#deferred > 0 || caller.inTransaction()) return this.#defer(call);
    const answer = call(caller.store);
    if (!(answer instanceof Promise)) return answer;
    this.#first = answer.catch(() => {});
    return this.#track(answer);
  }

  /** A read sees an open transaction's writes. To wait for its end could be to wait for the reader. */
  read<R>(call: StoreCall<R>): Awaitable<R> {
    const caller = this.#caller;
    if (!caller) return call(this.background);
    const isNow = this.#deferred === 0 || caller.inTransaction();
    return isNow ? call(caller.store) : this.#defer(call);
  }

  /** Makes a call in the background store, behind every earlier call. */
  inTurn<R>(call: StoreCall<R>): Awaitable<R> {
    return this.#first ? this.#first.then(() => call(this.background)) : call(this.background);
  }

  /** A write in pages. Outside a transaction, those after the first let the event loop turn. */
  writePages(joins: boolean, step: PageStep): Awaitable<number> {
    const first = this.write(joins, (store) => step(store, undefined));
    return andThen(first, (done) => {
      if (!done.next) return done.count;
      if (joins) return finishPages(step, this.#caller!.store, done);
      return this.#track(Promise.resolve(finishPages(step, this.background, done)));
    });
  }

  close(): Awaitable<void> {
    return this.inTurn((store) => store.close());
  }

  #defer<R>(call: StoreCall<R>): Promise<R> {
    return this.#track(Promise.resolve(this.inTurn(call)));
  }

  #track<R>(answer: Promise<R>): Promise<R> {
    this.#deferred++;
    return answer.finally(() => {
      if (--this.#deferred === 0) this.#first = undefined;
    });
  }
}
