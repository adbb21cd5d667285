import { BaseQueue, type Clock, type PushResult, type Queue, type QueueStats } from '@keyq/async';
import {
  aCapacity,
  aClock,
  aFunction,
  anObject,
  checkOption,
  requireOption,
} from '@keyq/async/internal';
import { KeyedIndex, MAX_ENTRIES } from '@keyq/keyed-index';
import type { Merge } from '../merges.ts';
import { ChangeLog, type Entry } from './change-log.ts';
import { copyData } from './copy-data.ts';
import { SubscriberStore } from './subscriber-store.ts';

export interface BroadcastOptions<T, K = unknown> {
  /** An item's key. An item whose key is `undefined` is passed on like a final state, and not kept. */
  key: (item: T) => K | undefined;
  /** Gives a key's next state. Default: the item replaces it. */
  merge?: Merge<T> | undefined;
  /**
   * Makes what a subscriber receives from the shared state. Default: with `merge`, a deep copy of
   * plain data, and without, the pushed item itself.
   */
  copy?: ((state: T) => T) | undefined;
  /**
   * A subscriber that falls more than this many retirements behind may miss the keys that came and
   * went without its ever receiving them. Default: 10,000.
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

class Subscription<T> extends BaseQueue<T> {
  readonly #store: SubscriberStore<T>;
  readonly #open: Set<Queue<T>>;

  constructor(store: SubscriberStore<T>, open: Set<Queue<T>>, clock: Clock | undefined) {
    super('subscribe', store, { clock });
    this.#store = store;
    this.#open = open.add(this);
    store.onWake = () => this.wake();
  }

  override get stats(): QueueStats {
    return this.#store.stats;
  }

  override close(): void {
    this.#open.delete(this);
    this.#store.leave();
    super.close();
  }
}

/**
 * Keeps the current state of each key, and gives each subscriber the changed states at its own
 * pace. A push touches only the subscribers that are waiting for it.
 */
export class Broadcast<T, K = unknown> {
  /** The keys that are not retired, in order of creation. */
  readonly #entries = new KeyedIndex<K | undefined, Entry<T>>();
  readonly #log: ChangeLog<T>;
  readonly #subscriptions = new Set<Queue<T>>();
  readonly #key: (item: T) => K | undefined;
  readonly #merge: Merge<T> | undefined;
  readonly #copy: ((state: T) => T) | undefined;
  readonly #clock: Clock | undefined;
  #closed = false;
  #merging = false;

  constructor(options: BroadcastOptions<T, K>) {
    requireOption(CREATE, 'options', options, anObject);
    const { key, merge, copy, maxRetired = 10_000, clock } = options;
    requireOption(CREATE, 'key', key, aFunction);
    checkOption(CREATE, 'merge', merge, aFunction);
    checkOption(CREATE, 'copy', copy, aFunction);
    checkOption(CREATE, 'maxRetired', maxRetired, aCapacity);
    checkOption(CREATE, 'clock', clock, aClock);
    this.#log = new ChangeLog(maxRetired);
    this.#key = key;
    this.#merge = merge;
    this.#copy = copy ?? (merge && copyData);
    this.#clock = clock;
  }

  /** The number of keys that have a state. */
  get size(): number {
    return this.#entries.size;
  }

  /** The number of open subscriptions. */
  get subscribers(): number {
    return this.#subscriptions.size;
  }

  get isClosed(): boolean {
    return this.#closed;
  }

  has(key: K): boolean {
    return this.#entries.has(key);
  }

  /** A key's current state, as a subscriber would receive it. */
  get(key: K): T | undefined {
    const entry = this.#entries.get(key);
    return entry && (this.#copy ? this.#copy(entry.state) : entry.state);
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

  /** As `push`, and then forgets the key. The state that results is the key's final state. */
  retire(item: T): PushResult {
    return this.#change(item, true);
  }

  /** A queue of whole states: first every key, then each key that changed. Close it to leave. */
  subscribe(options: SubscribeOptions<T> = {}): Queue<T> {
    checkOption('subscribe', 'options', options, anObject);
    const { snapshot = true, filter } = options;
    checkOption('subscribe', 'snapshot', snapshot, ['boolean', 'a boolean']);
    checkOption('subscribe', 'filter', filter, aFunction);
    const entries = snapshot ? this.#entries.entries().map((pair) => pair[1]) : [];
    const store = new SubscriberStore(this.#log, entries, { filter, copy: this.#copy });
    const subscription = new Subscription(store, this.#subscriptions, this.#clock);
    if (this.#closed) subscription.close();
    return subscription;
  }

  /** Refuses pushes and closes every subscription. Subscribers get the rest, then their loops end. */
  close(): void {
    this.#checkChangeable();
    this.#closed = true;
    for (const subscription of this.#subscriptions) subscription.close();
  }

  [Symbol.dispose](): void {
    this.close();
  }

  #change(item: T, last: boolean): PushResult {
    this.#checkChangeable();
    const key = this.#key(item);
    if (this.#closed) return 'closed';
    const entry = this.#entries.get(key);
    if (entry) {
      this.#log.update(entry, this.#combine(entry.state, item));
      if (last) {
        this.#entries.delete(key);
        this.#log.retire(entry);
      }
      return this.#merge ? 'merged' : 'replaced';
    }
    if (last || key === undefined) this.#log.retire(this.#log.add(item));
    else if (this.#entries.size === MAX_ENTRIES) return 'full';
    else this.#entries.set(key, this.#log.add(item));
    return 'added';
  }

  #combine(older: T, newer: T): T {
    if (!this.#merge) return newer;
    this.#merging = true;
    try {
      return this.#merge(older, newer);
    } finally {
      this.#merging = false;
    }
  }

  #checkChangeable(): void {
    if (this.#merging) throw new Error('Cannot change a Broadcast from inside its merge function');
  }
}
