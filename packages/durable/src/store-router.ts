import { aBoolean, checkOption } from '@keyq/async/internal';
import type { Awaitable } from '@keyq/work-queue';
import { andThen, finishPages, type PageStep } from './paging.ts';
import type { Progress, Store } from './store.ts';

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
  /** Does its work during the call, or throws. For use in a caller's transaction, or in `outside`. */
  readonly store: Store;
  inTransaction(): boolean;
  /** Does a call that says nothing join an open transaction? */
  readonly joinsByDefault: boolean;
  /**
   * Runs work in the order it came, outside any transaction, and at once if nothing is in the way.
   * While `hasMore` is true of its result, the work keeps its turn and runs again with that.
   */
  outside<R>(work: (previous: R | undefined) => R, hasMore?: (result: R) => boolean): Awaitable<R>;
  /** To call before a write joins the open transaction, so that it overtakes no work of `outside`. */
  join(): void;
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
  /** The last call that the caller's storage has put off, until it is over. It never rejects. */
  #last: Promise<unknown> | undefined;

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
    if (!joins) return this.#track(caller.outside(() => call(caller.store) as R));
    caller.join();
    return call(caller.store);
  }

  /** A read sees an open transaction's writes. To wait for its end could be to wait for the reader. */
  read<R>(call: StoreCall<R>): Awaitable<R> {
    return this.inTransaction ? call(this.#caller!.store) : this.write(false, call);
  }

  /** Makes a call in the background store, behind every earlier call. */
  inTurn<R>(call: StoreCall<R>): Awaitable<R> {
    return this.#last ? this.#last.then(() => call(this.background)) : call(this.background);
  }

  /** A write in pages. Outside a transaction, later calls and the event loop come between them. */
  writePages(joins: boolean, step: PageStep): Awaitable<number> {
    return andThen(
      this.write(joins, (store) => step(store, undefined)),
      (first) => finishPages(step, joins ? this.#caller!.store : this.background, first),
    );
  }

  /** As `writePages`, for a change that no user asked for, and that needs no place in the order. */
  tidy(step: PageStep): Awaitable<number> {
    if (!this.inTransaction) return this.writePages(false, step);
    const { store } = this.#caller!;
    return andThen(step(store, undefined), (first) => finishPages(step, store, first));
  }

  /** No later call comes between its pages, or they would remove what that pushes. */
  clear(joins: boolean): Awaitable<number> {
    const caller = this.#caller;
    if (!caller || joins) return this.writePages(joins, (store, after) => store.clear(after));
    const clearPage = (done: Progress | undefined): Progress => {
      const { count, next } = caller.store.clear(done?.next) as Progress;
      return { count: count + (done?.count ?? 0), next };
    };
    const last = caller.outside(clearPage, ({ next }) => next !== undefined);
    return andThen(this.#track(last), ({ count }) => count);
  }

  close(): Awaitable<void> {
    return this.inTurn((store) => store.close());
  }

  #track<R>(answer: Awaitable<R>): Awaitable<R> {
    if (!(answer instanceof Promise)) return answer;
    const forget = (): void => {
      if (this.#last === over) this.#last = undefined;
    };
    const over = answer.then(forget, forget);
    this.#last = over;
    return answer;
  }
}
