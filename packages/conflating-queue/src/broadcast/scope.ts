import type { Entry } from './change-log.ts';
import type { Change } from './watchable.ts';

/** What a view was last given for a key that it does not have. */
export const NOTHING: unique symbol = /* @__PURE__ */ Symbol('nothing');

/** What a view was last given for a key: `NOTHING`, or else the baseline, if it patches. */
export type Given<T> = T | undefined | typeof NOTHING;

/** Where a scope puts the keys that wait. */
export interface ItemQueue<I> {
  enqueue(item: I): void;
  /** Reverses the order of the items enqueued last. */
  reverseLast(count: number): void;
  /** Says that a waiting item now stands for no change, and only takes up room. */
  markObsolete(): void;
  /** Tells a waiting consumer to look. Runs no user code. */
  wake(): void;
}

/**
 * Which keys a view follows, and what it knows of each. A scope gives the queue one item for each
 * key that may need a change, and no other for that key until it is settled. It runs no user code.
 */
export interface Scope<K, T, I> {
  /** How many updates have come for its keys, counting the states that it started with. */
  readonly updates: number;
  /** Does it report every obsolete item? If so, a view with no filter can count without looking. */
  readonly reportsAllObsolete: boolean;
  /** Queues what has changed. To call before any of the members below. */
  catchUp(): void;
  /** Without `catchUp`: is there a changed key that has a state? False may also mean "not sure". */
  hasState?(): boolean;
  /**
   * Without `catchUp`: settles every changed key, and gives their states as they are. Gives nothing,
   * and does nothing, if there are more than `max` or one has no state.
   */
  takeStates?(max: number): Change<K, T>[] | undefined;
  /** Asks for a `wake` at the next change. */
  sleep(): void;
  keyOf(item: I): K;
  /** The key's live entry, if it has one and is still followed. */
  entryOf(item: I): Entry<T> | undefined;
  givenOf(item: I): Given<T>;
  /** Records that the item has left the queue, and what the view has for its key now. */
  settle(item: I, given: Given<T>): void;
  /** Queues each live key that does not wait, and of which `needsChange` says so. */
  recheck(needsChange: (entry: Entry<T>, isGiven: boolean) => boolean): void;
  /** Stops following, and lets go of everything. */
  leave(): void;
}
