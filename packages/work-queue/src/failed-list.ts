import type { Clock } from '@keyq/async';
import { KeyedIndex, MAX_ENTRIES } from '@keyq/keyed-index';
import type { FailedEntry } from './contract.ts';
import { type Entry, failuresOf } from './entry.ts';
import { toError } from './failure.ts';
import { type Linked, LinkedList } from './linked-list.ts';
import type { Settings } from './settings.ts';

export interface FailedNode<K, V> extends FailedEntry<K, V>, Linked<FailedNode<K, V>> {
  readonly priority: number;
  readonly expires: number;
  /** The failures of a key form a ring: this is the next newer one, or after the newest the oldest. */
  sameKey: FailedNode<K, V> | undefined;
}

/** The failed entries, within the bounds of `keepFailed`. Those past their age go at the next use. */
export class FailedList<K, V> {
  readonly #bounds: Settings<V>['keepFailed'];
  readonly #clock: Clock;
  readonly #list = new LinkedList<FailedNode<K, V>>();
  /** The newest failure of each key. */
  readonly #newest = new KeyedIndex<K, FailedNode<K, V>>();

  constructor(bounds: Settings<V>['keepFailed'], clock: Clock) {
    this.#bounds = bounds;
    this.#clock = clock;
  }

  /** Oldest first. */
  get list(): LinkedList<FailedNode<K, V>> {
    this.#prune();
    return this.#list;
  }

  add(entry: Entry<K, V>, reason: unknown): void {
    const { key, value, priority } = entry;
    const failure: FailedNode<K, V> = {
      key,
      value,
      priority,
      attempts: failuresOf(entry),
      error: toError(reason),
      expires: this.#clock.now() + this.#bounds.age,
      sameKey: undefined,
      previous: undefined,
      next: undefined,
      serial: 0,
    };
    this.#list.add(failure);
    if (key !== undefined) {
      const before = this.#newest.get(key) ?? failure;
      failure.sameKey = before.sameKey;
      before.sameKey = failure;
      this.#newest.set(key, failure);
    }
    this.#prune();
  }

  /** The failures of one key, or with `undefined` all, oldest first. */
  select(key: K | undefined): FailedNode<K, V>[] {
    const { list } = this;
    if (key === undefined) return list.slice();
    const newest = this.#newest.get(key);
    const failures = [];
    for (let at = newest?.sameKey; at; at = at === newest ? undefined : at.sameKey) {
      failures.push(at);
    }
    return failures;
  }

  /** Discards what `select` gives, and says how many. */
  delete(key: K | undefined): number {
    if (key === undefined) {
      const { size } = this.list;
      this.#clear();
      return size;
    }
    if (!this.#newest.has(key)) return 0;
    const failures = this.select(key);
    for (const failure of failures) this.#list.remove(failure);
    this.#newest.delete(key);
    return failures.length;
  }

  #prune(): void {
    const list = this.#list;
    const now = this.#clock.now();
    // One short of what the index can hold, so that there is room for the next.
    const max = Math.min(this.#bounds.max, MAX_ENTRIES - 1);
    if (list.last && list.last.expires <= now) this.#clear();
    for (let at = list.first; at && (list.size > max || at.expires <= now); at = list.first) {
      list.remove(at);
      const newest = this.#newest.get(at.key);
      if (newest === at) this.#newest.delete(at.key);
      else if (newest) newest.sameKey = at.sameKey;
    }
  }

  #clear(): void {
    this.#list.clear();
    this.#newest.clear();
  }
}
