import type { Clock, PushResult, Queue } from '@keyq/async';
import {
  aBoolean,
  aCapacity,
  aClock,
  aFunction,
  aList,
  anObject,
  checkOption,
  requireOption,
} from '@keyq/async/internal';
import type { Merge } from '../merges.ts';
import { copyData } from './copy-data.ts';
import { KeyVersions, toVersion, type Version } from './key-versions.ts';
import { StateTable } from './state-table.ts';
import { SubscriberStore, Subscription } from './subscription.ts';
import type { View, Watchable, WatchOptions } from './watchable.ts';

export interface BroadcastOptions<T, K = unknown> {
  /** An item's key. An item whose key is `undefined` is passed on like a final state, and not kept. */
  key: (item: T) => K | undefined;
  /** Gives a key's next state. Default: the item replaces it. */
  merge?: Merge<T> | undefined;
  /** If true of a key's state and its next, the push is `'duplicate'` and nobody hears of it. */
  equals?: ((older: T, next: T) => unknown) | undefined;
  /** For feeds out of order. A push or retirement that is not newer than its key's is `'duplicate'`. */
  version?: ((item: T) => number | bigint | string | Date) | undefined;
  /**
   * Makes what a subscriber receives from the shared state. Default: with `merge`, a deep copy of
   * plain data, and without, the pushed item itself.
   */
  copy?: ((state: T) => T) | undefined;
  /**
   * A subscriber that falls more than this many retirements behind may miss the keys that came and
   * went without its ever receiving them. With `version`, this many removed keys keep their
   * versions. Default: 10,000.
   */
  maxRetired?: number | undefined;
  clock?: Clock | undefined;
}

export interface SubscribeOptions<T> {
  /** Start with the state of every key. Default: true. */
  snapshot?: boolean | undefined;
  /**
   * Which states to receive. It runs when the subscription is read, never during a push, and what
   * it throws is thrown to the consumer. The final state of a key that was received always passes.
   */
  filter?: ((state: T) => unknown) | undefined;
}

const CREATE = 'create Broadcast';

/**
 * Keeps the current state of each key, and gives each view or subscriber the changes at its own
 * pace. A push does no work for views of other keys.
 */
export class Broadcast<T, K = unknown> implements Watchable<K, T> {
  readonly #table: StateTable<K, T>;
  readonly #subscriptions = new Set<Subscription<T>>();
  readonly #key: (item: T) => K | undefined;
  readonly #merge: Merge<T> | undefined;
  readonly #version: ((item: T) => unknown) | undefined;
  readonly #versions: KeyVersions<K> | undefined;

  constructor(options: BroadcastOptions<T, K>) {
    requireOption(CREATE, 'options', options, anObject);
    const { key, merge, equals, version, copy, maxRetired = 10_000, clock } = options;
    requireOption(CREATE, 'key', key, aFunction);
    checkOption(CREATE, 'merge', merge, aFunction);
    checkOption(CREATE, 'equals', equals, aFunction);
    checkOption(CREATE, 'version', version, aFunction);
    checkOption(CREATE, 'copy', copy, aFunction);
    checkOption(CREATE, 'maxRetired', maxRetired, aCapacity);
    checkOption(CREATE, 'clock', clock, aClock);
    // As in `BaseQueue`: for Vue, and not declared, so that a subclass may have its own.
    (Broadcast.prototype as { [Symbol.toStringTag]?: string })[Symbol.toStringTag] ??= 'Broadcast';
    this.#table = new StateTable({ equals, copy: copy ?? (merge && copyData), maxRetired, clock });
    this.#key = key;
    this.#merge = merge && equals ? mergingIntoCopy(merge, copy) : merge;
    this.#version = version;
    this.#versions = version && new KeyVersions(maxRetired);
  }

  /** The number of keys that have a state. */
  get size(): number {
    return this.#table.size;
  }

  /** The number of open subscriptions and views. */
  get subscribers(): number {
    return this.#subscriptions.size + this.#table.views.size;
  }

  get isClosed(): boolean {
    return this.#table.isClosed;
  }

  has(key: K): boolean {
    return this.#table.has(key);
  }

  /** A key's current state, as a subscriber would receive it. */
  get(key: K): T | undefined {
    return this.#table.get(key);
  }

  keys(): IterableIterator<K> {
    return this.#table.keys();
  }

  values(): IterableIterator<T> {
    return this.#table.values();
  }

  entries(): IterableIterator<[K, T]> {
    return this.#table.entries();
  }

  /** Updates the state of the item's key. `'added'` means that the key had none. */
  push(item: T): PushResult {
    return this.#change(item, false);
  }

  /** Pushes each item in turn, and returns the results. */
  pushAll(items: Iterable<T>): PushResult[] {
    const results: PushResult[] = [];
    for (const item of items) results.push(this.push(item));
    return results;
  }

  /** As `push`, and then forgets the key. Subscribers get this final state, and views a `delete`. */
  retire(item: T): PushResult {
    return this.#change(item, true);
  }

  /**
   * Forgets a key. Views get a `delete`, and subscribers hear no more of it. Returns false if the key
   * has no state, or the Broadcast is closed.
   */
  delete(key: K): boolean {
    const isDeleted = this.#table.delete(key);
    if (isDeleted) this.#versions?.remove(key);
    return isDeleted;
  }

  /**
   * Makes these items the only states, without `merge` and whatever their versions. If anything
   * throws, or an item has no key, nothing changes. Returns false, and does nothing, if the Broadcast is closed.
   */
  replace(items: Iterable<T>): boolean {
    const table = this.#table;
    table.guard.check();
    requireOption('replace', 'items', items, aList);
    const states: [K, T][] = [];
    for (const item of items) {
      const key = this.#key(item);
      // As the entries of a Map would be, which must not pass for an empty snapshot.
      if (key === undefined)
        throw new TypeError(`Cannot replace: item ${states.length} has no key`);
      states.push([key, item]);
    }
    const versions = this.#versions && states.map(([, item]) => this.#versionOf(item));
    if (table.isClosed) return false;
    for (const key of table.replace(states)) this.#versions?.remove(key);
    for (const [i, version] of versions?.entries() ?? [])
      this.#versions!.set(states[i]![0], version);
    return true;
  }

  /** A queue of changes that keeps a copy exact, deletions included. Close it to leave. */
  watch(options?: WatchOptions<K, T>): View<K, T> {
    return this.#table.watch(options);
  }

  /** A queue of whole states: first every key, then each key that changed. Close it to leave. */
  subscribe(options: SubscribeOptions<T> = {}): Queue<T> {
    checkOption('subscribe', 'options', options, anObject);
    const { snapshot = true, filter } = options;
    checkOption('subscribe', 'snapshot', snapshot, aBoolean);
    checkOption('subscribe', 'filter', filter, aFunction);
    const table = this.#table;
    const entries = snapshot ? table.log.live() : [];
    const store = new SubscriberStore(table.log, entries, { filter, copy: table.copyForReader() });
    const subscription = new Subscription(store, this.#subscriptions, table.clock);
    if (table.isClosed) table.end(subscription);
    return subscription;
  }

  /** Refuses pushes and closes every view and subscription. Each gives the rest, then its loops end. */
  close(): void {
    this.#table.close();
    this.#endSubscriptions();
  }

  /** As `close`, but each loop throws the error after the rest. Does nothing once closed. */
  fail(error: unknown): void {
    this.#table.fail(error);
    this.#endSubscriptions();
  }

  [Symbol.dispose](): void {
    this.close();
  }

  #change(item: T, isFinal: boolean): PushResult {
    const table = this.#table;
    table.guard.check();
    const key = this.#key(item);
    if (table.isClosed) return 'closed';
    if (key === undefined) return this.#passOn(item);
    const versions = this.#versions;
    if (versions === undefined) return this.#store(key, item, isFinal);
    const version = this.#versionOf(item);
    if (!versions.isNewer(key, version)) return 'duplicate';
    const result = this.#store(key, item, isFinal);
    if (isFinal) versions.remove(key, version);
    else if (result !== 'full') versions.set(key, version);
    return result;
  }

  #store(key: K, item: T, isFinal: boolean): PushResult {
    const table = this.#table;
    const entry = table.entryOf(key);
    if (entry === undefined) return isFinal ? this.#passOn(item) : table.add(key, item);
    const merge = this.#merge;
    const older = entry.state;
    const next =
      merge === undefined ? item : table.guard.call('its merge function', merge, older, item);
    if (isFinal) {
      if (this.#subscriptions.size > 0) table.retire(entry, next);
      else table.delete(key);
    } else {
      // A state that could not be copied may have been changed in place, and would equal itself.
      const isComparable = merge === undefined || next !== older || Object(next) !== next;
      if (isComparable && table.isEqual(older, next)) return 'duplicate';
      table.update(entry, next);
    }
    return merge === undefined ? 'replaced' : 'merged';
  }

  /** Gives subscribers the final state of a key that had no other. */
  #passOn(item: T): 'added' {
    const { log } = this.#table;
    if (this.#subscriptions.size > 0) log.retire(log.add(item));
    return 'added';
  }

  #versionOf(item: T): Version {
    return toVersion(this.#table.guard.call('its version function', this.#version!, item));
  }

  #endSubscriptions(): void {
    for (const subscription of this.#subscriptions) this.#table.end(subscription);
  }
}

/** Keeps a merge that changes its older side off the state, which `equals` is yet to see. */
function mergingIntoCopy<T>(merge: Merge<T>, copy: ((state: T) => T) | undefined): Merge<T> {
  return (older, newer) => {
    const own = copyData(older);
    return merge(own === older && copy ? copy(older) : own, newer);
  };
}
