import type { Clock, PushResult } from '@keyq/async';
import { KeyedIndex, MAX_ENTRIES } from '@keyq/keyed-index';
import { Backlog } from './backlog.ts';
import { retryDelay } from './backoff.ts';
import { Cancellation } from './cancellation.ts';
import type { WorkCounts, WorkItem } from './contract.ts';
import {
  createEntry,
  type Entry,
  failuresOf,
  isCancelled,
  type Pending,
  pendingOf,
  rareFieldsOf,
  unpark,
} from './entry.ts';
import { FailedList, type FailedNode } from './failed-list.ts';
import type { Ending } from './memory-lease.ts';
import type { Meter } from './meter.ts';
import type { Settings } from './settings.ts';
import { SlotList } from './slot-list.ts';
import { dueAt, retryTiming, schedule } from './timing.ts';

/** The state of every key, and the moves between states. It has no promises and no timer. */
export class EntryTable<K, V> {
  readonly backlog: Backlog<K, V>;
  readonly active = new SlotList<Entry<K, V>>();
  readonly failed: FailedList<K, V>;
  /** The user's function that is running, if any. The table may then be read but not changed. */
  calling: 'merge' | 'backoff' | undefined;
  readonly #settings: Settings<V>;
  readonly #clock: Clock;
  readonly #meter: Meter;
  /** Every waiting, delayed or active entry that has a key. */
  readonly #index = new KeyedIndex<K, Entry<K, V>>();
  /** False only while no delayed entry is a repeat. */
  #mayHaveRepeats = false;

  constructor(settings: Settings<V>, clock: Clock, meter: Meter) {
    this.#settings = settings;
    this.#clock = clock;
    this.#meter = meter;
    this.backlog = new Backlog(clock, settings.maxPriorityWait);
    this.failed = new FailedList(settings.keepFailed, clock);
  }

  get isFull(): boolean {
    const queued = this.backlog.size;
    return queued >= this.#settings.capacity || queued + this.active.size >= MAX_ENTRIES;
  }

  get isIdle(): boolean {
    return this.active.size + this.backlog.size === 0;
  }

  has(key: K): boolean {
    return this.#index.has(key);
  }

  get(key: K): V | undefined {
    return pendingOf(this.#index.get(key))?.value;
  }

  counts(): WorkCounts {
    const delayed = this.backlog.countDelayed();
    const waiting = this.backlog.size - delayed;
    return { waiting, delayed, active: this.active.size, failed: this.failed.list.size };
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
    this.#time(entry, key === undefined ? (delay ?? 0) : delay);
    this.backlog.add(entry);
    return 'added';
  }

  /** Makes the next entry active. One must be waiting. */
  start(): Entry<K, V> {
    const entry = this.backlog.shift();
    entry.state = 'active';
    this.active.add(entry);
    this.#meter.taken++;
    if (entry.timing && this.#meter.isWatched) {
      this.#meter.reportWait(this.#clock.now() - entry.timing.due);
    }
    return entry;
  }

  /** Ends a run if that needs no more than forgetting its entry, as it does for most. */
  tryAck(entry: Entry<K, V>): boolean {
    if (entry.rare !== undefined || this.#settings.keepFailed.untilSuccess) return false;
    this.active.remove(entry);
    this.#forget(entry);
    return true;
  }

  /** `detail` is the reason for a failure, or the delay of a repeat. */
  end(entry: Entry<K, V>, ending: Ending, detail: unknown): void {
    if (isCancelled(entry)) {
      this.#finish(entry);
    } else if (ending === 'fail') {
      this.#fail(entry, detail);
    } else if (ending === 'release') {
      this.#putBack(entry, 0, ending);
    } else {
      const { untilSuccess } = this.#settings.keepFailed;
      if (untilSuccess && entry.key !== undefined) this.failed.delete(entry.key);
      if (ending === 'ack') this.#finish(entry);
      else this.#putBack(entry, detail as number, ending);
    }
  }

  delete(key: K): boolean {
    const entry = this.#index.get(key);
    if (!entry) return false;
    if (entry.state === 'active') return unpark(entry) !== undefined;
    this.backlog.remove(entry);
    return this.#index.delete(key);
  }

  cancel(key: K): boolean {
    const entry = this.#index.get(key);
    this.delete(key);
    if (entry?.state === 'active') {
      const rare = rareFieldsOf(entry);
      rare.cancellation ??= new Cancellation();
      rare.cancellation.cancel();
    }
    return entry !== undefined;
  }

  clear(): number {
    const queued = this.backlog.size;
    this.backlog.clear();
    return queued + this.#keepOnlyRuns().length;
  }

  /** Discards the repeats that are not yet due, unless a push has joined them. */
  dropRepeats(): void {
    if (!this.#mayHaveRepeats) return;
    this.#mayHaveRepeats = false;
    const now = this.#clock.now();
    for (const entry of this.backlog.delayed.slice()) {
      if (!entry.timing!.isRepeat || entry.timing!.due <= now) continue;
      this.backlog.remove(entry);
      this.#forget(entry);
    }
  }

  /** Removes every value that has yet to run: the waiting in turn, the delayed, the parked. */
  drain(): WorkItem<K, V>[] {
    const entries = [...this.backlog.drain(), ...this.#keepOnlyRuns()];
    const now = this.#clock.now();
    return entries.map(({ key, value, priority, timing }) => ({
      key,
      value,
      ...(priority !== 0 && { priority }),
      ...(timing && timing.due > now && { delay: timing.due - now }),
    }));
  }

  /** Queues failed entries again, and returns them. If `merge` throws, nothing changes. */
  retryFailed(only: K | undefined): FailedNode<K, V>[] {
    const failed = this.failed.select(only);
    if (this.backlog.size + this.active.size + failed.length > MAX_ENTRIES) {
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

    this.failed.delete(only);
    for (const entry of entries) {
      const live = this.#index.get(entry.key);
      const { value, priority } = entry;
      if (live?.state === 'active') {
        rareFieldsOf(live).parked = { value, priority, timing: undefined };
      } else if (live) {
        live.value = value;
        this.#reschedulePushed(live, 0, priority);
      } else {
        if (entry.key !== undefined) this.#index.set(entry.key, entry);
        this.#time(entry, 0);
        this.backlog.add(entry);
      }
    }
    return failed;
  }

  /** Ends a run for good. What was pushed meanwhile starts afresh. */
  #finish(entry: Entry<K, V>): void {
    const parked = entry.rare?.parked;
    this.active.remove(entry);
    if (parked === undefined) {
      this.#forget(entry);
      return;
    }
    entry.value = parked.value;
    entry.priority = parked.priority;
    entry.rare = undefined;
    const now = this.#clock.now();
    entry.timing = parked.timing && parked.timing.due > now ? parked.timing : dueAt(now);
    this.backlog.add(entry);
  }

  #fail(entry: Entry<K, V>, reason: unknown): void {
    const rare = rareFieldsOf(entry);
    rare.error = reason;
    this.calling = 'backoff';
    const delay = retryDelay(this.#settings.retry, ++rare.failures, reason);
    this.calling = undefined;
    if (delay === undefined) this.#giveUp(entry, reason);
    else this.#putBack(entry, delay, 'fail');
  }

  /** Ends a run, and queues its value again. If `merge` throws, that fails the value instead. */
  #putBack(entry: Entry<K, V>, delay: number, ending: Ending): void {
    const parked = entry.rare?.parked;
    try {
      if (parked) this.#mergeInto(entry, parked.value, parked.priority);
    } catch (error) {
      this.#giveUp(entry, error);
      return;
    }
    const now = this.#clock.now();
    const onPush = ending === 'fail' ? this.#settings.retry.onPush : 'run';
    let timing = retryTiming(onPush, now + delay, parked && (parked.timing ?? dueAt(now)));
    if (ending === 'fail') this.#meter.retried++;
    if (ending === 'repeat' && !parked) {
      timing = { ...timing, isRepeat: true };
      this.#mayHaveRepeats = true;
    }
    entry.timing = timing.due > now ? timing : dueAt(now);
    if (ending === 'repeat') entry.rare = undefined;
    else if (entry.rare) entry.rare.parked = entry.rare.cancellation = undefined;
    this.active.remove(entry);
    this.backlog.add(entry);
  }

  #update(entry: Entry<K, V>, value: V, delay: number | undefined, priority: number): PushResult {
    const { onUpdate, whileActive, retry } = this.#settings;
    const queued = pendingOf(entry);
    if (whileActive === 'ignore' && entry.state === 'active' && !isCancelled(entry)) {
      return 'duplicate';
    }
    if (queued === undefined) {
      const parked = { value, priority, timing: undefined };
      this.#time(parked, delay);
      rareFieldsOf(entry).parked = parked;
      return 'added';
    }
    // A repeat is no first push, and must not swallow one for the whole of its delay.
    const isRepeat = entry.state === 'delayed' && entry.timing!.isRepeat;
    if (onUpdate === 'duplicate' && !isRepeat) return onUpdate;
    if (queued === entry) {
      entry.value = this.#combine(entry.value, value);
      this.#reschedulePushed(
        entry,
        delay,
        priority,
        retry.onPush === 'wait' && failuresOf(entry) > 0,
      );
    } else {
      this.#mergeInto(queued, value, priority);
      if (queued.timing) this.#time(queued, delay);
    }
    return onUpdate;
  }

  /** Applies a push's delay and priority to a waiting or delayed entry. */
  #reschedulePushed(
    entry: Entry<K, V>,
    delay: number | undefined,
    priority: number,
    keepsTiming = false,
  ): void {
    if (entry.state === 'delayed') this.backlog.promote();
    const isDelayed = entry.state === 'delayed';
    if (!isDelayed && priority <= entry.priority) return;
    entry.priority = Math.max(entry.priority, priority);
    if (isDelayed && !keepsTiming) this.#time(entry, delay);
    this.backlog.update(entry);
  }

  /** Sets a due time. Reading the clock costs as much as the rest of a push, so most skip it. */
  #time(pending: Pending<V>, delay: number | undefined): void {
    const { debounce, maxPriorityWait } = this.#settings;
    const isLater = (delay ?? debounce.wait) > 0;
    if (isLater || pending.timing || maxPriorityWait < Infinity || this.#meter.isWatched) {
      pending.timing = schedule(debounce, this.#clock.now(), delay, pending.timing);
    }
  }

  #giveUp(entry: Entry<K, V>, reason: unknown): void {
    this.failed.add(entry, reason);
    this.#finish(entry);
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
    this.#index.clear();
    for (const entry of this.active.slice()) {
      if (entry.key !== undefined) this.#index.set(entry.key, entry);
      const pending = unpark(entry);
      if (pending) parked.push({ ...pending, key: entry.key });
    }
    return parked;
  }

  #mergeInto(older: Pending<V>, value: V, priority: number): void {
    older.value = this.#combine(older.value, value);
    older.priority = Math.max(older.priority, priority);
  }

  #combine(older: V, newer: V): V {
    const { combine } = this.#settings;
    this.calling = 'merge';
    try {
      return combine(older, newer);
    } finally {
      this.calling = undefined;
    }
  }
}
