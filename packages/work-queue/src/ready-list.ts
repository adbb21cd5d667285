import type { Clock } from '@keyq/async';
import { KeyedHeap } from '@keyq/keyed-index';
import type { Entry } from './entry.ts';

/**
 * The entries that are due: highest priority first, then first in, except that one which has
 * waited `maxWait` goes before them all. Each step is O(1) until priorities differ, then O(log n).
 */
export class ReadyList<K, V> {
  size = 0;
  readonly #clock: Clock;
  readonly #maxWait: number;
  /** The ends of a list of every entry, in order of arrival. */
  #first: Entry<K, V> | undefined;
  #last: Entry<K, V> | undefined;
  /**
   * Every entry, or `undefined` while all have one priority. It stays until the line is empty, so
   * no entry pays twice for building it.
   */
  #ranked: KeyedHeap<Entry<K, V>, Entry<K, V>> | undefined;

  /** With a finite `maxWait`, every entry must have a `timing`. */
  constructor(clock: Clock, maxWait: number) {
    this.#clock = clock;
    this.#maxWait = maxWait;
  }

  add(entry: Entry<K, V>): void {
    const last = this.#last;
    entry.previous = last;
    this.#last = entry;
    this.size++;
    if (last === undefined) {
      this.#first = entry;
    } else {
      last.next = entry;
      if (this.#ranked !== undefined || entry.priority !== last.priority) this.rank(entry);
    }
  }

  /** To call when the priority of an entry in the line has changed. */
  rank(entry: Entry<K, V>): void {
    if (!this.#ranked) {
      this.#ranked = new KeyedHeap();
      for (let at = this.#first; at; at = at.next) this.#ranked.set(at, at, -at.priority);
    }
    this.#ranked.set(entry, entry, -entry.priority);
  }

  /** Removes the entry whose turn it is. */
  shift(): Entry<K, V> | undefined {
    let entry = this.#first;
    if (entry === undefined) return undefined;
    if (this.#ranked !== undefined && !this.#isOverdue(entry)) entry = this.#ranked.peek()!;
    this.remove(entry);
    return entry;
  }

  remove(entry: Entry<K, V>): void {
    const { previous, next } = entry;
    if (previous === undefined) this.#first = next;
    else previous.next = next;
    if (next === undefined) this.#last = previous;
    else next.previous = previous;
    entry.previous = entry.next = undefined;
    if (--this.size === 0) this.#ranked = undefined;
    else this.#ranked?.delete(entry);
  }

  clear(): void {
    this.#first = this.#last = this.#ranked = undefined;
    this.size = 0;
  }

  #isOverdue(entry: Entry<K, V>): boolean {
    return this.#maxWait < Infinity && this.#clock.now() - entry.timing!.due >= this.#maxWait;
  }
}
