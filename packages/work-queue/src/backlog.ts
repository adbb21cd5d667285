import type { Clock } from '@keyq/async';
import { Heap } from '@keyq/keyed-index';
import type { Entry } from './entry.ts';
import { LinkedList } from './linked-list.ts';
import { ReadyList } from './ready-list.ts';
import { dueAt } from './timing.ts';

/** How many due entries a push or a take promotes, and how many a count or a page does. */
const STEP = 256;
export const LONG_STEP = 10_000;

/**
 * The waiting and the delayed entries. It has no timer: a due entry is promoted, which moves it to
 * the line, when something next looks at the line or adds to it. That goes in bounded steps, so
 * an entry in `delayed` may be due. Its turn then comes after that of its priority in the line.
 */
export class Backlog<K, V> {
  size = 0;
  readonly waiting: LinkedList<Entry<K, V>>;
  readonly delayed = new LinkedList<Entry<K, V>>();
  readonly #clock: Clock;
  readonly #ready: ReadyList<K, V>;
  /** Without `maxPriorityWait`, the order of arrival matters only within one priority. */
  readonly #isPriorityStrict: boolean;
  /** The delayed entries, ranked by due time. */
  readonly #byDue = new Heap<Entry<K, V>>();
  /** No delayed entry has a higher priority. */
  #topPriority = 0;

  constructor(clock: Clock, maxPriorityWait: number) {
    this.#clock = clock;
    this.#ready = new ReadyList(clock, maxPriorityWait);
    this.waiting = this.#ready.list;
    this.#isPriorityStrict = maxPriorityWait === Infinity;
  }

  /** When the first delayed entry is due. */
  get nextDue(): number | undefined {
    return this.#byDue.peekRank();
  }

  hasWaiting(): boolean {
    if (this.waiting.size === 0) this.promote();
    return this.waiting.size > 0;
  }

  /** How many entries are not yet due. Counting the due ones costs far less than promoting them. */
  countDelayed(): number {
    if (this.promote(LONG_STEP)) return this.delayed.size;
    const now = this.#clock.now();
    let count = 0;
    for (let at = this.delayed.first; at; at = at.next) if (at.timing!.due > now) count++;
    return count;
  }

  add(entry: Entry<K, V>): void {
    this.size++;
    if (entry.timing === undefined && this.delayed.size === 0) this.#ready.add(entry);
    else this.#addByTime(entry);
  }

  /** To call when an entry's priority has risen, or the due time of a delayed one has changed. */
  update(entry: Entry<K, V>): void {
    if (entry.state === 'waiting') {
      this.#ready.rank(entry);
    } else if (this.#outranksDelayed(entry) && entry.timing!.due <= this.#clock.now()) {
      this.#undelay(entry);
      this.#ready.add(entry);
    } else {
      this.#topPriority = Math.max(this.#topPriority, entry.priority);
      this.#byDue.rerank(entry.handle!, entry.timing!.due);
    }
  }

  /** Removes the entry whose turn it is. `hasWaiting` must have been true. */
  shift(): Entry<K, V> {
    // Any due entry may have the priority that goes first, so here order allows no bound.
    while (this.delayed.size > 0 && this.#ready.peek()!.priority < this.#topPriority) {
      if (this.promote()) break;
    }
    const entry = this.#ready.peek()!;
    this.size--;
    this.#ready.remove(entry);
    return entry;
  }

  remove(entry: Entry<K, V>): void {
    this.size--;
    if (entry.state === 'waiting') this.#ready.remove(entry);
    else this.#undelay(entry);
  }

  /** Removes every entry: the waiting in turn, and then the delayed by due time. */
  drain(): Entry<K, V>[] {
    const entries = [];
    while (this.hasWaiting()) entries.push(this.shift());
    this.delayed.clear();
    this.size = 0;
    return entries.concat(this.#byDue.drain());
  }

  clear(): void {
    this.size = 0;
    this.#ready.clear();
    this.#byDue.clear();
    this.delayed.clear();
  }

  /** Moves up to `max` due entries to the line. False if that leaves some. */
  promote(max = STEP): boolean {
    if (this.delayed.size === 0) return true;
    const now = this.#clock.now();
    for (let left = max; (this.nextDue ?? Infinity) <= now; left--) {
      if (left === 0) return false;
      const entry = this.#byDue.peek()!;
      this.#undelay(entry);
      this.#ready.add(entry);
    }
    return true;
  }

  #addByTime(entry: Entry<K, V>): void {
    if (entry.timing === undefined || entry.timing.due <= this.#clock.now()) {
      if (this.promote() || this.#outranksDelayed(entry)) {
        this.#ready.add(entry);
        return;
      }
      // It must not overtake the due entries that are still to be promoted.
      entry.timing = dueAt(this.#clock.now());
    }
    if (this.delayed.size === 0 || entry.priority > this.#topPriority) {
      this.#topPriority = entry.priority;
    }
    entry.state = 'delayed';
    entry.handle = this.#byDue.add(entry, entry.timing.due);
    this.delayed.add(entry);
  }

  #undelay(entry: Entry<K, V>): void {
    this.#byDue.delete(entry.handle!);
    entry.handle = undefined;
    this.delayed.remove(entry);
  }

  #outranksDelayed(entry: Entry<K, V>): boolean {
    return this.#isPriorityStrict && entry.priority > this.#topPriority;
  }
}
