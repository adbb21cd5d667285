import type { Queue } from '@keyq/async';
import type { Rule } from '@keyq/async/internal';

/** One step towards the current states. Plain data, if keys and states are. */
export type Change<K, T> =
  /** Always first: a snapshot follows. */
  | { type: 'reset' }
  | { type: 'set'; key: K; value: T }
  /** Only with `patches`: the top-level fields that have new values, and those that have gone. */
  | { type: 'patch'; key: K; fields: Partial<T>; unset?: string[] }
  /** The key was deleted or retired, or is no longer in this view. */
  | { type: 'delete'; key: K }
  /** The snapshot is complete, even if it was empty. */
  | { type: 'synced' };

export interface WatchOptions<K, T> {
  /** The keys to follow, which need have no state yet. Default: all. */
  keys?: Iterable<K> | undefined;
  /**
   * Which states are in the view. It runs when the view is read, perhaps more than once for a state,
   * and never during a push. If it throws, that state is left out and the consumer gets the error.
   */
  filter?: ((state: T) => unknown) | undefined;
  /** Send a key that the view has as just the top-level fields that differ. Default: false. */
  patches?: boolean | undefined;
}

/**
 * A queue of changes. Whenever it is empty, the changes so far, applied in order to a Map, give
 * exactly the current states that are in its keys and pass its filter. Close it to stop watching:
 * after that, `add`, `remove` and `setFilter` do nothing.
 */
export interface View<K, T> extends Queue<Change<K, T>> {
  /** Follows more keys, and sends their states. Throws if the view was made without `keys`. */
  add(keys: Iterable<K>): void;
  /** Stops following keys, and deletes those that it sent. Throws as `add` does. */
  remove(keys: Iterable<K>): void;
  /** Replaces or drops the filter, and sends the keys that enter or leave the view. */
  setFilter(filter: ((state: T) => unknown) | undefined): void;
  /** Closes with an error, which consumers get after the rest. */
  fail(error: unknown): void;
}

/** The current state of each key, to read or to watch. */
export interface Watchable<K, T> {
  /** The number of keys that have a state. */
  readonly size: number;
  get(key: K): T | undefined;
  has(key: K): boolean;
  /** In order of creation. Keys may change meanwhile: new ones and deleted ones are left out. */
  keys(): IterableIterator<K>;
  values(): IterableIterator<T>;
  entries(): IterableIterator<[K, T]>;
  /** A queue of changes: `reset`, a `set` for each key, `synced`, then whatever changes. */
  watch(options?: WatchOptions<K, T>): View<K, T>;
}

export const aWatchable: Rule<Record<string, unknown>> = [
  'object',
  'a Broadcast or other Watchable',
  (value) => ['watch', 'get', 'has'].every((member) => typeof value[member] === 'function'),
];
