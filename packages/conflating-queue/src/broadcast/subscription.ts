import { BaseQueue, type Clock, type QueueStats, type Store } from '@keyq/async';
import { type AsyncContext, captureContext, runInContext } from '@keyq/async/internal';
import { type ChangeLog, DELETED, type Entry, type Reader } from './change-log.ts';
import { PendingEntries } from './pending-entries.ts';

export interface SubscriberOptions<T> {
  readonly filter: ((state: T) => unknown) | undefined;
  readonly copy: ((state: T) => T) | undefined;
}

/**
 * What waits for one subscriber. Every member first catches up with the log, so it behaves as if
 * each change had been queued when it was made. The log moves a changed key to the back, but here a
 * key keeps its place, so none is starved.
 */
export class SubscriberStore<T> implements Store<T>, Reader {
  cursor: number;
  onWake: (() => void) | undefined;
  /** Unset once the subscriber has left. */
  #log: ChangeLog<T> | undefined;
  readonly #options: SubscriberOptions<T>;
  /** The subscriber's, for its filter: the push that wakes it may be another request's. */
  readonly #context: AsyncContext | undefined;
  readonly #pending = new PendingEntries<T>();
  readonly #joined: number;
  /**
   * New keys queue in order of creation, so without a filter the subscriber knows exactly the entries
   * created up to this version. Those older than the subscription count as known.
   */
  #knownUpTo: number;
  /** With a filter: the entries that it was given, until their final states. */
  readonly #given: Set<Entry<T>> | undefined;
  /** Waiting final states of keys that it never knew, in order of retirement. */
  #unseenRetired: PendingEntries<T> | undefined;
  /** What the filter threw. It counts as the first item, so that it wakes a consumer. */
  #failure: { error: unknown } | undefined;
  #waking = false;
  readonly #snapshotSize: number;
  #added = 0;
  #rejected = 0;
  #taken = 0;
  #peakSize = 0;

  /** `snapshot` is newest first. */
  constructor(log: ChangeLog<T>, snapshot: Entry<T>[], options: SubscriberOptions<T>) {
    this.#log = log;
    this.#options = options;
    this.cursor = this.#joined = this.#knownUpTo = log.version;
    this.#given = options.filter && new Set();
    this.#context = options.filter && captureContext();
    this.#snapshotSize = snapshot.length;
    log.join(this);
    log.subscribers++;
    this.#enqueue(this.#select(snapshot));
  }

  get size(): number {
    if (!this.#waking) this.#catchUp();
    const size = this.#pending.size + (this.#failure ? 1 : 0);
    // A consumer waits only after finding the store empty.
    if (size === 0 && !this.#waking) this.#log?.sleep(this);
    return size;
  }

  get stats(): QueueStats {
    this.#catchUp();
    const pushed = this.#snapshotSize + this.cursor - this.#joined;
    return {
      pushed,
      added: this.#added,
      conflated: pushed - this.#added - this.#rejected,
      rejected: this.#rejected,
      dropped: 0,
      taken: this.#taken,
      peakSize: this.#peakSize,
    };
  }

  /** The queue asks for `size` as it wakes. To catch up then would run the filter inside a push. */
  wake(): void {
    this.#waking = true;
    this.onWake?.();
    this.#waking = false;
  }

  peek(): T | undefined {
    this.#catchUp();
    const entry = this.#pending.peek();
    return entry && this.#stateOf(entry);
  }

  shift(): T | undefined {
    this.#catchUp();
    this.#throwFailure();
    const entry = this.#pending.peek();
    if (!entry) return undefined;
    const state = this.#stateOf(entry);
    this.#pending.shift();
    this.#markGiven(entry);
    this.#taken++;
    return state;
  }

  drain(max?: number): T[] {
    this.#catchUp();
    this.#throwFailure();
    const entries = this.#pending.drain(max);
    const states = new Array<T>(entries.length);
    try {
      for (let i = 0; i < entries.length; i++) states[i] = this.#stateOf(entries[i]!);
    } catch (error) {
      this.#pending.add(entries.concat(this.#pending.drain()).reverse());
      throw error;
    }
    if (this.#pending.size === 0) this.#unseenRetired = undefined;
    for (let i = 0; i < entries.length; i++) this.#markGiven(entries[i]!);
    this.#taken += entries.length;
    return states;
  }

  clear(): void {
    this.#catchUp();
    this.#pending.drain();
    this.#failure = this.#unseenRetired = undefined;
    for (const entry of this.#given ?? []) if (entry.retired) this.#given!.delete(entry);
  }

  /** Stops following the log. What waits stays as it is now, and holds on to no other entry. */
  leave(): void {
    this.#catchUp();
    if (!this.#log) return;
    this.#log.leave(this);
    this.#log.subscribers--;
    this.#log = this.#unseenRetired = undefined;
    this.#given?.clear();
    const detach = (entry: Entry<T>): Entry<T> => {
      const own = { ...entry };
      own.older = own.newer = own.previousCreated = own.nextCreated = undefined;
      try {
        own.state = this.#stateOf(entry);
      } catch {
        // Closing never throws. Taking the item copies it again, and reports the error.
      }
      return own;
    };
    this.#pending.add(this.#pending.drain().map(detach).reverse());
  }

  #catchUp(): void {
    const log = this.#log;
    if (log === undefined || this.cursor === log.version) return;
    const hasDeletions = log.lastDeletion > this.cursor;
    const read = log.read(this);
    this.#admit(this.#select(hasDeletions ? this.#withoutDeleted(read) : read), log.maxRetired);
    // The filter may have deleted keys.
    if (log.lastDeletion > this.cursor) this.#catchUp();
  }

  #admit(changed: Entry<T>[], maxRetired: number): void {
    const unseenRetired = changed.filter((entry) => entry.retired && !this.#knows(entry));
    this.#enqueue(changed);
    if (unseenRetired.length === 0) return;
    this.#unseenRetired ??= new PendingEntries();
    this.#unseenRetired.add(unseenRetired.sort((a, b) => b.version - a.version));
    while (this.#unseenRetired.size > maxRetired) {
      this.#pending.delete(this.#unseenRetired.shift()!);
    }
  }

  #withoutDeleted(entries: Entry<T>[]): Entry<T>[] {
    return entries.filter((entry) => {
      if (entry.state !== DELETED) return true;
      this.#pending.delete(entry);
      this.#given?.delete(entry);
      return false;
    });
  }

  /** The entries that pass the filter. The others stop waiting. */
  #select(entries: Entry<T>[]): Entry<T>[] {
    const { filter } = this.#options;
    if (!filter) return entries;
    const passes = (entry: Entry<T>): boolean => {
      if (entry.state === DELETED) return false;
      try {
        if ((entry.retired && this.#given!.has(entry)) || filter(entry.state)) return true;
      } catch (error) {
        this.#failure ??= { error };
      }
      this.#rejected++;
      this.#pending.delete(entry);
      return false;
    };
    return runInContext(this.#context, () => entries.filter(passes));
  }

  #enqueue(newestFirst: Entry<T>[]): void {
    const before = this.#pending.size;
    this.#pending.add(newestFirst);
    this.#added += this.#pending.size - before;
    this.#peakSize = Math.max(this.#peakSize, this.#pending.size);
  }

  #knows(entry: Entry<T>): boolean {
    if (!this.#given) return entry.createdVersion <= this.#knownUpTo;
    return entry.createdVersion <= this.#joined || this.#given.has(entry);
  }

  #markGiven(entry: Entry<T>): void {
    if (entry.createdVersion > this.#knownUpTo) this.#knownUpTo = entry.createdVersion;
    if (entry.retired) {
      this.#given?.delete(entry);
      this.#unseenRetired?.delete(entry);
    } else if (this.#log) {
      this.#given?.add(entry);
    }
  }

  #stateOf(entry: Entry<T>): T {
    const { copy } = this.#options;
    return copy ? copy(entry.state) : entry.state;
  }

  #throwFailure(): void {
    const failure = this.#failure;
    this.#failure = undefined;
    if (failure) throw failure.error;
  }
}

/** A subscriber's queue. It is in `open` until it is closed. */
export class Subscription<T> extends BaseQueue<T> {
  readonly #store: SubscriberStore<T>;
  readonly #open: Set<Subscription<T>>;

  constructor(store: SubscriberStore<T>, open: Set<Subscription<T>>, clock: Clock | undefined) {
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
