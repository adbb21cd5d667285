import type { PushResult } from '@keyq/async';
import type { Awaitable, EntryState, WorkCounts } from '@keyq/work-queue';

/** One push. Its `id` and `value` are well-formed Unicode without NUL, like all text in a store. */
export interface StoredPush {
  readonly id: string;
  readonly value: string;
  readonly delay: number | undefined;
  readonly priority: number;
  /**
   * The ids of the handle's puts that wait for room, unless this is one of them. It is live, since a
   * put may be refused after this push was called. While it has any id, the push gets no room. While
   * it has this id, the push is `'full'`, or the put's older value would be stored after it.
   */
  readonly behind: Pick<ReadonlySet<string>, 'size' | 'has'> | undefined;
}

/** A push that changed nothing has the reason in `error`. */
export type PushOutcome = PushResult | { readonly error: unknown };

/** Names one lease. No two takes share a token. */
export interface Claim {
  readonly id: string;
  readonly token: string;
}

export interface ExpiredLease extends Claim {
  readonly attempt: number;
}

export interface TakenEntry {
  readonly id: string;
  readonly value: string;
  readonly attempt: number;
  /** For how long it had been due. */
  readonly waited: number;
}

export interface Taken {
  readonly entries: readonly TakenEntry[];
  readonly expired: readonly ExpiredLease[];
  /** If there are no entries: how long until time alone could change that. */
  readonly wait: number;
}

export interface Ending extends Claim {
  /**
   * `restore` is a `release` that keeps the entry's place. `expire` is a `fail` that holds only if
   * the lease has still not been renewed. Any ending of a cancelled run only frees its id.
   */
  readonly kind: 'ack' | 'repeat' | 'release' | 'restore' | 'fail' | 'expire';
  /** Until the value is due again. Without one, a value that is not acknowledged has failed. */
  readonly delay?: number | undefined;
  /** Why the run failed. */
  readonly error?: string | undefined;
}

/** What became of the value that ran. `lost` changed nothing, and `again` must be sent again. */
export type EndOutcome = 'lost' | 'done' | 'queued' | 'failed' | 'again';

/** A lease whose run is cancelled is still held. */
export type RenewOutcome = 'held' | 'cancelled' | 'lost';

/** Where a walk has got to, in a store's own terms. One from a user may hold any finite numbers. */
export type Cursor = readonly number[];

/** A page may be short, or empty. Only a missing `next` is the end. */
export interface Page<Item> {
  readonly items: readonly Item[];
  readonly next?: Cursor | undefined;
}

/** One page of a change to many entries. */
export interface Progress {
  readonly count: number;
  readonly next?: Cursor | undefined;
}

export type LiveState = Exclude<EntryState, 'failed'>;

export interface StoredEntry {
  readonly id: string;
  readonly value: string;
  readonly attempt: number;
  readonly priority: number;
  readonly dueIn: number;
  readonly error: string | undefined;
}

export interface Inspection {
  readonly counts: WorkCounts;
  readonly expired: readonly ExpiredLease[];
}

export interface StoredFailure {
  /** Tells it from the other failures of its id. */
  readonly serial: number;
  readonly id: string;
  readonly value: string;
  readonly priority: number;
  readonly attempts: number;
  readonly error: string;
  readonly failedAt: number;
}

export interface RetryPage extends Page<StoredFailure> {
  /** For each id in the page that has more failures in the walk, the first of those. */
  readonly later: readonly StoredFailure[];
}

/** The failures of one id, combined. */
export interface Retry {
  readonly id: string;
  readonly serials: readonly number[];
  readonly value: string;
  readonly priority: number;
  /** The serial of a later failure, which gets this value and priority. Then nothing is queued. */
  readonly into?: number | undefined;
}

/**
 * What a handle may wait for: something to take, room for a new key, an empty queue, or one that is
 * drained of all but delayed entries.
 */
export type Topic = 'work' | 'room' | 'idle' | 'drained';

/**
 * The transitions of a stored queue, each atomic for every entry that it touches. A store holds
 * text, keeps its own time, and knows nothing of waiting. Answers are in the order of the requests.
 */
export interface Store<Inspected = Inspection> {
  push(pushes: readonly StoredPush[]): Awaitable<PushOutcome[]>;
  /** A store with partitions gives `onLate` what one of them answers after this call has ended. */
  take(max: number, token: string, onLate?: (taken: Taken) => void): Awaitable<Taken>;
  end(endings: readonly Ending[]): Awaitable<EndOutcome[]>;
  /** Extends each lease by the lease timeout. */
  renew(claims: readonly Claim[]): Awaitable<RenewOutcome[]>;
  has(id: string): Awaitable<boolean>;
  delete(id: string): Awaitable<boolean>;
  cancel(id: string): Awaitable<boolean>;
  clear(after?: Cursor): Awaitable<Progress>;
  /** With `inTurn`, the answer shows every earlier call, however long those are blocked. */
  inspect(inTurn?: boolean): Awaitable<Inspected>;
  list(state: LiveState, limit: number, after?: Cursor): Awaitable<Page<StoredEntry>>;
  /** Oldest first. A store without partitions has the last serial as its cursor. */
  failed(limit: number, after?: Cursor): Awaitable<Page<StoredFailure>>;
  /** Walks the failures, or those of one id, that were there at the first page. */
  failuresToRetry(id: string | undefined, after?: Cursor): Awaitable<RetryPage>;
  /**
   * Queues each retry and removes its failures, unless one of those is gone or it cannot be
   * merged under the queued value. Returns how many failures it removed.
   */
  retryFailed(retries: readonly Retry[]): Awaitable<number>;
  /** Removes the failures, or those of one id, that were there at the first page. */
  clearFailed(id: string | undefined, after?: Cursor): Awaitable<Progress>;
  /** Removes the failures that are beyond the bounds of `keepFailed`. */
  pruneFailed(after?: Cursor): Awaitable<Progress>;
  /** Ids with different numbers are stored apart, so that one may be out of reach alone. */
  partitionOf?(id: string): number;
  /** Is a write waiting for a lock, while reads could be answered? */
  readonly isBlocked?: boolean;
  /** Gives the calls that follow this many milliseconds to keep trying, or else the usual time. */
  limitWait?(timeout: number | undefined): void;
  /**
   * Calls back whenever another handle may have changed the last answer on this topic, and keeps
   * the process alive, until the returned function is called.
   */
  watch(topic: Topic, listener: () => void): () => void;
  /** Never fails. */
  close(): Awaitable<void>;
}
