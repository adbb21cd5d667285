import type { Clock, PushResult } from '@keyq/async';
import { KeyedHeap, KeyedIndex, MAX_ENTRIES } from '@keyq/keyed-index';
import { backoff } from './backoff.ts';
import type { FailedEntry, WorkCounts, WorkItem } from './contract.ts';
import { createEntry, type Entry, type Pending, pendingOf } from './entry.ts';
import { toError } from './failure.ts';
import type { Meter } from './meter.ts';
import { ReadyList } from './ready-list.ts';
import type { Settings } from './settings.ts';
import { dueAt, reschedule, schedule } from './timing.ts';

interface Failure<K, V> extends FailedEntry<K, V> {
  readonly priority: number;
}

/**
 * The state of every key, and the moves between states. It has no promises and no timer: a delayed
 * entry joins the line when something next looks at the line or adds to it.
 */
export class EntryTable<K, V> {
  /** Oldest failure first. */
  failed: Failure<K, V>[] = [];
  /** Set while a user's `merge` runs, when the table may be read but not changed. */
  merging = false;
  readonly #settings: Settings<V>;
  readonly #clock: Clock;
  readonly #meter: Meter;
  /** Every waiting, delayed or active entry that has a key. */
  readonly #index = new KeyedIndex<K, Entry<K, V>>();
  readonly #ready: ReadyList<K, V>;
  /** Ranked by due time. */
  readonly #delayed = new KeyedHeap<K, Entry<K, V>>();
  #active = 0;

  constructor(settings: Settings<V>, clock: Clock, meter: Meter) {
    this.#settings = settings;
    this.#clock = clock;
    this.#meter = meter;
    this.#ready = new ReadyList(clock, settings.maxPriorityWait);
  }

  get isFull(): boolean {
    const queued = this.#ready.size + this.#delayed.size;
    return queued >= this.#settings.capacity || queued + this.#active >= MAX_ENTRIES;
  }

  get isIdle(): boolean {
    return this.#active + this.#ready.size + this.#delayed.size === 0;
  }

  /** When the first delayed entry is due. */
  get nextDue(): number | undefined {
    return this.#delayed.peekRank();
  }

  hasWaiting(): boolean {
    this.#promote();
    return this.#ready.size > 0;
  }

  has(key: K): boolean {
    return this.#index.has(key);
  }

  get(key: K): V | undefined {
    return pendingOf(this.#index.get(key))?.value;
  }

  counts(): WorkCounts {
    this.#promote();
    return {
      waiting: this.#ready.size,
      delayed: this.#delayed.size,
      active: this.#active,
      failed: this.failed.length,
    };
  }

  push(key: K, value: V, delay: number | undefined, priority: number): PushResult {
    const entry = createEntry(key, value, priority);
    const full = this.isFull;
    if (key !== undefined) {
      const index = this.#index;
      const position = full ? index.locate(key) : index.claim(key, entry);
      if (position > 0) return this.#update(index.valueAt(position), value, delay, priority);
    }
    if (full) return 'full';
    this.#time(entry, key === undefined && !delay ? 0 : delay);
    this.#enqueue(entry);
    return 'added';
  }

  /** Makes the next entry active. One must be waiting. */
  start(): Entry<K, V> {
    const entry = this.#ready.shift()!;
    entry.state = 'active';
    this.#active++;
    this.#meter.taken++;
    if (entry.timing && this.#meter.isWatched) {
      this.#meter.reportWait(this.#clock.now() - entry.timing.due);
    }
    return entry;
  }

  /** Ends a run for good. What was pushed meanwhile starts afresh. */
  finish(entry: Entry<K, V>): void {
    this.#active--;
    const { parked } = entry;
    if (parked === undefined) {
      this.#forget(entry);
      return;
    }
    entry.parked = undefined;
    entry.value = parked.value;
    entry.priority = parked.priority;
    entry.failures = 0;
    const now = this.#clock.now();
    entry.timing = parked.timing && parked.timing.due > now ? parked.timing : dueAt(now);
    this.#enqueue(entry);
  }

  fail(entry: Entry<K, V>, reason: unknown): void {
    const delay = backoff(this.#settings.retry, ++entry.failures);
    if (delay === undefined) this.#giveUp(entry, reason);
    else if (this.putBack(entry, delay)) this.#meter.retried++;
  }

  /** Ends a run, and queues its value again. False if `merge` threw, which fails that value. */
  putBack(entry: Entry<K, V>, delay: number): boolean {
    const { parked } = entry;
    if (parked) {
      try {
        entry.value = this.#combine(entry.value, parked.value);
      } catch (error) {
        this.#giveUp(entry, error);
        return false;
      }
      entry.priority = Math.max(entry.priority, parked.priority);
      entry.parked = undefined;
    }
    const now = this.#clock.now();
    const timing = reschedule(now + delay, parked && (parked.timing ?? dueAt(now)));
    entry.timing = timing.due > now ? timing : dueAt(now);
    this.#active--;
    this.#enqueue(entry);
    return true;
  }

  delete(key: K): boolean {
    const entry = this.#index.get(key);
    if (!entry) return false;
    if (entry.state === 'active') {
      const { parked } = entry;
      entry.parked = undefined;
      return parked !== undefined;
    }
    if (entry.state === 'waiting') this.#ready.remove(entry);
    else this.#delayed.delete(key);
    return this.#index.delete(key);
  }

  clear(): number {
    const queued = this.#ready.size + this.#delayed.size;
    this.#ready.clear();
    this.#delayed.clear();
    return queued + this.#keepOnlyRuns().length;
  }

  /** Removes every value that has yet to run: the waiting in turn, the delayed, the parked. */
  drain(): WorkItem<K, V>[] {
    const entries: (Pending<V> & { key: K })[] = [];
    while (this.hasWaiting()) entries.push(this.#ready.shift()!);
    const now = this.#clock.now();
    return entries
      .concat(this.#delayed.drain(), this.#keepOnlyRuns())
      .map(({ key, value, priority, timing }) => ({
        key,
        value,
        ...(priority !== 0 && { priority }),
        ...(timing && timing.due > now && { delay: timing.due - now }),
      }));
  }

  /** Queues the failed entries again, and returns them. If `merge` throws, nothing changes. */
  retryFailed(): Failure<K, V>[] {
    const { failed } = this;
    const { waiting, delayed, active } = this.counts();
    if (waiting + delayed + active + failed.length > MAX_ENTRIES) {
      throw new RangeError(`Cannot retry the failed entries: the limit is ${MAX_ENTRIES} entries`);
    }
    const plan = new KeyedIndex<K, Entry<K, V>>();
    for (const { key, value, priority } of failed) {
      const older = plan.get(key);
      if (older) this.#mergeInto(older, value, priority);
      else plan[key === undefined ? 'append' : 'set'](key, createEntry(key, value, priority));
    }
    const entries = plan.drain();
    for (const entry of entries) {
      const newer = pendingOf(this.#index.get(entry.key));
      if (newer) this.#mergeInto(entry, newer.value, newer.priority);
    }

    this.failed = [];
    for (const entry of entries) {
      const live = this.#index.get(entry.key);
      const { value, priority } = entry;
      if (live?.state === 'active') {
        live.parked = { value, priority, timing: undefined };
      } else if (live) {
        live.value = value;
        this.#reschedulePushed(live, 0, priority);
      } else {
        if (entry.key !== undefined) this.#index.set(entry.key, entry);
        this.#time(entry, 0);
        this.#enqueue(entry);
      }
    }
    return failed;
  }

  #update(entry: Entry<K, V>, value: V, delay: number | undefined, priority: number): PushResult {
    const { onUpdate, whileActive } = this.#settings;
    const queued = pendingOf(entry);
    if (entry.state === 'active' && whileActive === 'ignore') return 'duplicate';
    if (queued === undefined) {
      entry.parked = { value, priority, timing: undefined };
      this.#time(entry.parked, delay);
      return 'added';
    }
    if (onUpdate === 'duplicate') return onUpdate;
    if (queued === entry) {
      entry.value = this.#combine(entry.value, value);
      this.#reschedulePushed(entry, delay, priority);
    } else {
      this.#mergeInto(queued, value, priority);
      if (queued.timing) this.#time(queued, delay);
    }
    return onUpdate;
  }

  /** Applies a push's delay and priority to a waiting or delayed entry. */
  #reschedulePushed(entry: Entry<K, V>, delay: number | undefined, priority: number): void {
    if (entry.state === 'delayed') this.#promote();
    if (priority > entry.priority) {
      entry.priority = priority;
      if (entry.state === 'waiting') this.#ready.rank(entry);
    }
    if (entry.state === 'delayed') {
      this.#time(entry, delay);
      this.#delayed.set(entry.key, entry, entry.timing!.due);
    }
  }

  /** Sets a due time. Reading the clock costs as much as the rest of a push, so most skip it. */
  #time(pending: Pending<V>, delay: number | undefined): void {
    const { debounce, maxPriorityWait } = this.#settings;
    const isLater = (delay ?? debounce.wait) > 0;
    if (isLater || pending.timing || maxPriorityWait < Infinity || this.#meter.isWatched) {
      pending.timing = schedule(debounce, this.#clock.now(), delay, pending.timing);
    }
  }

  #enqueue(entry: Entry<K, V>): void {
    if (entry.timing !== undefined && entry.timing.due > this.#clock.now()) {
      entry.state = 'delayed';
      this.#delayed.set(entry.key, entry, entry.timing.due);
    } else {
      this.#promote();
      entry.state = 'waiting';
      this.#ready.add(entry);
    }
  }

  /** Moves the delayed entries that are due to the line. */
  #promote(): void {
    const delayed = this.#delayed;
    if (delayed.size === 0) return;
    for (const now = this.#clock.now(); delayed.size > 0 && delayed.peekRank()! <= now; ) {
      const entry = delayed.shift()!;
      entry.state = 'waiting';
      this.#ready.add(entry);
    }
  }

  #giveUp(entry: Entry<K, V>, reason: unknown): void {
    const { key, value, priority, failures } = entry;
    this.failed.push({ key, value, priority, attempts: failures, error: toError(reason) });
    this.finish(entry);
  }

  #forget(entry: Entry<K, V>): void {
    if (entry.key === undefined) return;
    // Work mostly ends in the order it came, and the index drops its oldest without a search.
    if (this.#index.peek() === entry) this.#index.shift();
    else this.#index.delete(entry.key);
  }

  /** Leaves only the active entries in the index, and returns what was parked on them. */
  #keepOnlyRuns(): (Pending<V> & { key: K })[] {
    const parked = [];
    for (const entry of this.#index.drain()) {
      if (entry.state !== 'active') continue;
      this.#index.set(entry.key, entry);
      if (entry.parked) parked.push({ ...entry.parked, key: entry.key });
      entry.parked = undefined;
    }
    return parked;
  }

  #mergeInto(older: Pending<V>, value: V, priority: number): void {
    older.value = this.#combine(older.value, value);
    older.priority = Math.max(older.priority, priority);
  }

  #combine(older: V, newer: V): V {
    const { combine } = this.#settings;
    this.merging = true;
    try {
      return combine(older, newer);
    } finally {
      this.merging = false;
    }
  }
}
