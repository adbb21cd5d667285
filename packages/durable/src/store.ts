import type { PushResult } from '@keyq/async';
import type { Awaitable, WorkCounts } from '@keyq/work-queue';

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
   * the lease has still not been renewed.
   */
  readonly kind: 'ack' | 'release' | 'restore' | 'fail' | 'expire';
  /** Until the value is due again. Without one, a value that is not acknowledged has failed. */
  readonly delay?: number | undefined;
  /** What a value that has failed is kept with. */
  readonly error?: string | undefined;
}

/** What became of the value that ran. `lost` changed nothing. */
export type EndOutcome = 'lost' | 'done' | 'queued' | 'failed';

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

/** The failures of one id, combined. */
export interface Retry {
  readonly id: string;
  readonly serials: readonly number[];
  readonly value: string;
  readonly priority: number;
}

/** What a handle may wait for: something to take, room for a new key, or an empty queue. */
export type Topic = 'work' | 'room' | 'idle';

/**
 * The transitions of a stored queue, each atomic for every entry that it touches. A store holds
 * text, keeps its own time, and knows nothing of waiting. Answers are in the order of the requests.
 */
export interface Store<Inspected = Inspection> {
  push(pushes: readonly StoredPush[]): Awaitable<PushOutcome[]>;
  take(max: number, token: string): Awaitable<Taken>;
  end(endings: readonly Ending[]): Awaitable<EndOutcome[]>;
  /** Extends each lease by the lease timeout. False for one that is no longer held. */
  renew(claims: readonly Claim[]): Awaitable<boolean[]>;
  has(id: string): Awaitable<boolean>;
  delete(id: string): Awaitable<boolean>;
  clear(): Awaitable<number>;
  inspect(): Awaitable<Inspected>;
  failed(max: number): Awaitable<StoredFailure[]>;
  /**
   * Queues each retry and removes its failures, unless one of those is gone or it cannot be
   * merged under the queued value. Returns how many failures it removed.
   */
  retryFailed(retries: readonly Retry[]): Awaitable<number>;
  clearFailed(): Awaitable<number>;
  /**
   * Calls back whenever another handle may have changed the last answer on this topic, and keeps
   * the process alive, until the returned function is called.
   */
  watch(topic: Topic, listener: () => void): () => void;
  /** Never fails. */
  close(): Awaitable<void>;
}
