import { type Clock, systemClock, type WaitOptions } from '@keyq/async';
import {
  aClock,
  aDuration,
  aFunction,
  anObject,
  checkOption,
  type Rule,
  requireOption,
  WaitList,
} from '@keyq/async/internal';
import { KeyedIndex, MAX_ENTRIES, stableKey } from '@keyq/keyed-index';
import { TwoQueue } from './two-queue.ts';

export interface CacheOptions<K, V> {
  /** The most values kept. At most 2^23. */
  capacity: number;
  /** Milliseconds from when a value is set or loaded until it expires. Default: never. */
  ttl?: number | undefined;
  /** Gives `fetch` the value of a key that is missing or expired. */
  load?: ((key: K) => V | PromiseLike<V>) | undefined;
  /** Times `ttl`, and the `timeout` of `fetch`. */
  clock?: Clock | undefined;
}

interface Load<V> {
  readonly callers: WaitList;
  /** Returns the value or throws the error. Set just before the callers are served. */
  outcome?: () => V;
  /** The `load` function is on the stack, so a `fetch` of its key would be waiting for itself. */
  starting: boolean;
}

/** Half of what an index holds, which leaves room for the evicted keys that 2Q remembers. */
const aCacheSize: Rule<number> = [
  'number',
  'an integer from 1 to 8388608',
  (value) => Number.isInteger(value) && value >= 1 && value <= MAX_ENTRIES / 2,
];

/**
 * A loading cache with 2Q eviction: keys that are used once do not push out those that are used
 * again. Keys compare as in a `Map`, except that `Date`s compare by their time.
 */
export class Cache<K, V> {
  readonly #entries: TwoQueue<K, V>;
  /** With a `ttl`: when each value expires. All live equally long, so the soonest is first. */
  readonly #deadlines: KeyedIndex<K, number> | undefined;
  /** The loads whose results may still be stored. An overtaken load is not here. */
  readonly #loads = new KeyedIndex<K, Load<V>>();
  /** Nobody ever queues here. It gives a hit the same checks of its options as a miss. */
  readonly #hits = new WaitList();
  readonly #ttl: number;
  readonly #load: CacheOptions<K, V>['load'];
  readonly #clock: Clock;

  constructor(options: CacheOptions<K, V>) {
    const action = 'create Cache';
    requireOption(action, 'options', options, anObject);
    const { capacity, ttl = Infinity, load, clock = systemClock } = options;
    requireOption(action, 'capacity', capacity, aCacheSize);
    if (ttl !== Infinity) requireOption(action, 'ttl', ttl, aDuration);
    checkOption(action, 'load', load, aFunction);
    requireOption(action, 'clock', clock, aClock);
    const deadlines = ttl === Infinity ? undefined : new KeyedIndex<K, number>();
    this.#entries = new TwoQueue(capacity, deadlines && ((key) => deadlines.delete(key)));
    this.#deadlines = deadlines;
    this.#ttl = ttl;
    this.#load = load;
    this.#clock = clock;
  }

  get [Symbol.toStringTag](): string {
    return 'Cache';
  }

  /** How many values are cached and have not expired. */
  get size(): number {
    this.#expire();
    return this.#entries.size;
  }

  /** The key's value, or `undefined`. Counts as a use, and never loads. */
  get(key: K): V | undefined {
    this.#expire();
    return this.#entries.use(key)?.value;
  }

  /** Is a value cached? Does not count as a use. */
  has(key: K): boolean {
    this.#expire();
    return this.#entries.has(key);
  }

  /** Stores a value and starts its `ttl`. A load of the key that is under way will not replace it. */
  set(key: K, value: V): this {
    const now = this.#expire();
    if (this.#loads.size > 0) this.#loads.delete(key);
    this.#entries.set(key, value);
    this.#deadlines?.delete(key);
    this.#deadlines?.set(key, now + this.#ttl);
    return this;
  }

  /** True if a value was removed. A load of the key that is under way will not be stored. */
  delete(key: K): boolean {
    this.#expire();
    this.#loads.delete(key);
    this.#deadlines?.delete(key);
    return this.#entries.delete(key);
  }

  /** Deletes every key. */
  clear(): void {
    this.#loads.clear();
    this.#deadlines?.clear();
    this.#entries.clear();
  }

  /**
   * The key's value, loaded if need be. Callers share one load, and get its value or its error. Abort
   * and timeout reject this caller alone: the load goes on, and its value is cached.
   */
  fetch(key: K, options?: WaitOptions): Promise<V> {
    if (!this.#load) throw new TypeError('Cannot fetch: the cache has no load option');
    if (this.has(key)) {
      return this.#hits.wait(() => this.#entries.use(key)!.value as V, options, true);
    }
    const running = this.#loads.get(key);
    if (running?.starting)
      throw new Error('Cannot fetch: load asked for the key that it is loading');
    const load = running ?? { callers: new WaitList(this.#clock), starting: true };
    const promise = load.callers.wait(() => load.outcome!(), options, false);
    // A caller whose signal was already aborted has not queued, and starts nothing.
    if (!running && !load.callers.isEmpty) this.#start(key, load, this.#load);
    return promise;
  }

  #start(key: K, load: Load<V>, produce: (key: K) => V | PromiseLike<V>): void {
    const kept = stableKey(key);
    const isCurrent = (): boolean => this.#loads.get(kept) === load;
    this.#loads.set(kept, load);
    const result = new Promise<V>((resolve) => resolve(produce(key)));
    load.starting = false;
    result.then(
      (value) => {
        if (isCurrent()) this.set(kept, value);
        load.outcome = () => value;
        load.callers.serveAll();
      },
      (error: unknown) => {
        if (isCurrent()) this.#loads.delete(kept);
        load.outcome = () => {
          throw error;
        };
        load.callers.serveAll();
      },
    );
  }

  /** Drops every expired value, so that none is counted or outlasts a live one. Returns the time. */
  #expire(): number {
    const deadlines = this.#deadlines;
    if (deadlines === undefined) return 0;
    const now = this.#clock.now();
    while (deadlines.size > 0 && deadlines.peek()! <= now) {
      this.#entries.expire(deadlines.peekKey() as K);
      deadlines.shift();
    }
    return now;
  }
}
