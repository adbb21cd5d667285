import type { Clock } from '@keyq/async';
import { Heap, type HeapEntry } from '@keyq/keyed-index';
import type { Entry } from './entry.ts';
import { LinkedList } from './linked-list.ts';

/** With the parameter that `Heap` keeps out of its public type: among equal ranks, lowest first. */
interface OrderedHeap<V> extends Heap<V> {
  add(value: V, rank: number, order?: number): HeapEntry<V>;
}

/**
 * The entries that are due: highest priority first, then first in, except that one which has
 * waited `maxWait` goes before them all. Entries of one priority cost O(1), and the rest O(log n).
 */
export class ReadyList<K, V> {
  /** Every entry, in order of arrival. */
  readonly list = new LinkedList<Entry<K, V>>();
  readonly #clock: Clock;
  readonly #maxWait: number;
  /** The entries that have a `handle`. All others share one priority, so the list orders them. */
  readonly #ranked: OrderedHeap<Entry<K, V>> = new Heap();
  /** False while no entry has a `handle`, which keeps every job of most queues on a short path. */
  #isRanked = false;
  /** Kept only while `#isRanked`. */
  #firstUnranked: Entry<K, V> | undefined;

  /** With a finite `maxWait`, every entry must have a `timing`. */
  constructor(clock: Clock, maxWait: number) {
    this.#clock = clock;
    this.#maxWait = maxWait;
  }

  add(entry: Entry<K, V>): void {
    const { last } = this.list;
    entry.state = 'waiting';
    this.list.add(entry);
    if (this.#isRanked) {
      this.#firstUnranked ??= entry;
      if (entry.priority !== this.#firstUnranked.priority) this.rank(entry);
    } else if (last !== undefined && entry.priority !== last.priority) {
      this.rank(entry);
    }
  }

  /** To call when the priority of an entry in the line has changed. */
  rank(entry: Entry<K, V>): void {
    if (!this.#isRanked) this.#firstUnranked = this.list.first;
    this.#isRanked = true;
    if (entry.handle) this.#ranked.rerank(entry.handle, -entry.priority);
    else entry.handle = this.#ranked.add(entry, -entry.priority, entry.serial);
    this.#pass(entry);
  }

  /** The entry whose turn it is. */
  peek(): Entry<K, V> | undefined {
    return this.#isRanked ? this.#peekRanked() : this.list.first;
  }

  remove(entry: Entry<K, V>): void {
    if (this.#isRanked) this.#unrank(entry);
    this.list.remove(entry);
  }

  clear(): void {
    this.list.clear();
    this.#ranked.clear();
    this.#isRanked = false;
    this.#firstUnranked = undefined;
  }

  #peekRanked(): Entry<K, V> | undefined {
    if (this.#isOverdue(this.list.first!)) return this.list.first;
    const ranked = this.#ranked.peek()!;
    const other = this.#firstUnranked;
    return other && (other.priority - ranked.priority || ranked.serial - other.serial) > 0
      ? other
      : ranked;
  }

  #unrank(entry: Entry<K, V>): void {
    this.#pass(entry);
    if (entry.handle) this.#ranked.delete(entry.handle);
    entry.handle = undefined;
    this.#isRanked = this.#ranked.size > 0;
    if (!this.#isRanked) this.#firstUnranked = undefined;
  }

  /** Moves `#firstUnranked` on if it is this entry. It only moves forward, so it passes each once. */
  #pass(entry: Entry<K, V>): void {
    if (entry !== this.#firstUnranked) return;
    let at = entry.next;
    while (at?.handle !== undefined) at = at.next;
    this.#firstUnranked = at;
  }

  #isOverdue(entry: Entry<K, V>): boolean {
    return this.#maxWait < Infinity && this.#clock.now() - entry.timing!.due >= this.#maxWait;
  }
}
