import { EntryIds, NO_ID } from './entry-ids.ts';

/** The state of an entry that was retired with no final state. Only views are told of it. */
export const DELETED: unique symbol = /* @__PURE__ */ Symbol('deleted');

/** A stalled reader keeps at most about twice this many entries that are of no use to it. */
const SWEEP_BATCH = 10_000;

/** What follows one key, through all its lives. */
export interface KeyListener<T> {
  /** Called with the key's entry, or with nothing if the key has gone. Runs no user code. */
  changed(entry: Entry<T> | undefined): void;
}

/** One life of a key, from its first push to its retirement. All readers share it. */
export interface Entry<T> {
  readonly key: unknown;
  state: T;
  /** The version of its first change, which also identifies it. */
  readonly createdVersion: number;
  /** The version of its last change. */
  version: number;
  retired: boolean;
  /** Once retired: how many readers have yet to pass it. At 0 it leaves the log. */
  unread: number;
  /** Its neighbours in the order of last change. */
  older: Entry<T> | undefined;
  newer: Entry<T> | undefined;
  /** Its neighbours in the order of creation, which spares every reader a sort. */
  previousCreated: Entry<T> | undefined;
  nextCreated: Entry<T> | undefined;
  /** See `EntryIds`. */
  id: number;
  /** Set while the entry is live and some view names its key. */
  listener: KeyListener<T> | undefined;
  /** A copy of `state` that nobody changes, shared by the views that patch from it. Made on demand. */
  baseline: T | undefined;
}

export interface Reader {
  /** It has been told of every change up to this version. */
  cursor: number;
  /** Called at the first change after `sleep`. Must not read the log. */
  wake(): void;
  /** For a reader that uses ids: entry `i` had the id `oldIds[i]` until now. */
  renumber?(oldIds: number[]): void;
}

/**
 * Entries in the order of their last change, each once. A change costs the same however many
 * readers there are: a reader finds out what it missed when it next looks.
 */
export class ChangeLog<T> {
  /** The number of changes so far. */
  version = 0;
  readonly readers: Set<Reader> = new Set();
  /** How many readers are subscribers. They get keys strictly in the order of last change. */
  subscribers = 0;
  readonly maxRetired: number;
  readonly ids: EntryIds = new EntryIds();
  /** The version of the last deletion. */
  lastDeletion = 0;
  /** Readers that have found nothing to take since the last change. */
  readonly #waitingReaders = new Set<Reader>();
  #newest: Entry<T> | undefined;
  #lastCreated: Entry<T> | undefined;
  /** No reader's cursor has ever been past this. */
  #newestCursor = 0;
  #length = 0;
  #retired = 0;
  /** The count of retired entries at which to sweep: far enough off to pay for the sweep. */
  #sweepAt: number;
  readonly #firstSweepAt: number;

  constructor(maxRetired: number) {
    this.maxRetired = maxRetired;
    this.#sweepAt = this.#firstSweepAt = 2 * Math.min(maxRetired, SWEEP_BATCH);
  }

  add(state: T, key?: unknown): Entry<T> {
    const createdVersion = this.version + 1;
    const entry: Entry<T> = {
      key,
      state,
      createdVersion,
      version: createdVersion,
      retired: false,
      unread: 0,
      older: undefined,
      newer: undefined,
      previousCreated: this.#lastCreated,
      nextCreated: undefined,
      id: NO_ID,
      listener: undefined,
      baseline: undefined,
    };
    if (this.#lastCreated) this.#lastCreated.nextCreated = entry;
    this.#lastCreated = entry;
    this.#append(entry);
    return entry;
  }

  update(entry: Entry<T>, state: T): void {
    entry.state = state;
    entry.baseline = undefined;
    this.#unlink(entry);
    this.#append(entry);
  }

  /**
   * As `update`, but an entry whose last change no reader has seen keeps its place. The entries
   * past any cursor are still a tail of the log, which is all that `read` and the sweep need.
   */
  amend(entry: Entry<T>, state: T): void {
    if (this.subscribers > 0 || entry.version <= this.#newestCursor) {
      this.update(entry, state);
    } else {
      entry.state = state;
      entry.baseline = undefined;
      entry.version = ++this.version;
    }
  }

  /** Makes the entry's newest change, which no reader has seen yet, its last. */
  retire(entry: Entry<T>): void {
    entry.retired = true;
    entry.unread = this.readers.size;
    this.#retired++;
    if (entry.unread === 0) this.#forget(entry);
    else if (this.#retired >= this.#sweepAt) this.#sweep();
    this.compactIds();
  }

  /** Retires an entry with no final state. */
  delete(entry: Entry<T>): void {
    if (entry.createdVersion > this.#newestCursor) {
      // No reader has looked during its life, so none need hear of it.
      entry.retired = true;
      this.#retired++;
      this.#forget(entry);
      return;
    }
    this.amend(entry, DELETED as T);
    this.lastDeletion = this.version;
    this.retire(entry);
  }

  /** The entries that are not retired, newest first. */
  live(): Entry<T>[] {
    const entries = new Array<Entry<T>>(this.#length - this.#retired);
    let count = 0;
    for (let entry = this.#lastCreated; entry; entry = entry.previousCreated) {
      if (!entry.retired) entries[count++] = entry;
    }
    return entries;
  }

  /** Numbers the entries afresh if most ids are free. No reader may be using what `read` gave it. */
  compactIds(): void {
    if (!this.ids.isSparse) return;
    const oldIds: number[] = [];
    for (let entry = this.#lastCreated; entry; entry = entry.previousCreated) {
      if (entry.id !== NO_ID) entry.id = oldIds.push(entry.id) - 1;
    }
    this.ids.reset(oldIds.length);
    for (const reader of this.readers) reader.renumber?.(oldIds);
  }

  /**
   * The entries changed since the reader last read, back to front: those created since, newest first,
   * then the others, newest first. New keys thus queue last, and a key's final state before its next life.
   */
  read(reader: Reader): Entry<T>[] {
    const { cursor } = reader;
    const changed: Entry<T>[] = [];
    for (
      let entry = this.#lastCreated;
      entry && entry.createdVersion > cursor;
      entry = entry.previousCreated
    ) {
      changed.push(entry);
    }
    for (let entry = this.#newest; entry !== undefined && entry.version > cursor; ) {
      const { older } = entry;
      if (entry.createdVersion <= cursor) changed.push(entry);
      if (entry.retired && --entry.unread === 0) this.#forget(entry);
      entry = older;
    }
    reader.cursor = this.#newestCursor = this.version;
    return changed;
  }

  /** Adds a reader that knows of every change so far. */
  join(reader: Reader): void {
    reader.cursor = this.#newestCursor = this.version;
    this.readers.add(reader);
  }

  sleep(reader: Reader): void {
    this.#waitingReaders.add(reader);
  }

  /** Removes a reader that has read everything. */
  leave(reader: Reader): void {
    this.readers.delete(reader);
    this.#waitingReaders.delete(reader);
  }

  #append(entry: Entry<T>): void {
    entry.version = ++this.version;
    entry.older = this.#newest;
    if (this.#newest) this.#newest.newer = entry;
    this.#newest = entry;
    this.#length++;
    if (this.#waitingReaders.size === 0) return;
    for (const reader of this.#waitingReaders) reader.wake();
    this.#waitingReaders.clear();
  }

  #unlink(entry: Entry<T>): void {
    const { older, newer } = entry;
    if (older) older.newer = newer;
    if (newer) newer.older = older;
    else this.#newest = older;
    entry.older = entry.newer = undefined;
    this.#length--;
  }

  #forget(entry: Entry<T>): void {
    this.#unlink(entry);
    const { previousCreated, nextCreated } = entry;
    if (previousCreated) previousCreated.nextCreated = nextCreated;
    if (nextCreated) nextCreated.previousCreated = previousCreated;
    else this.#lastCreated = previousCreated;
    entry.previousCreated = entry.nextCreated = undefined;
    if (entry.id !== NO_ID) this.ids.release(entry.id);
    if (--this.#retired === 0) this.#sweepAt = this.#firstSweepAt;
  }

  /**
   * Beyond the newest `maxRetired` final states, keeps a retired entry only for a reader that last looked during
   * its life. So keys that come and go cost a stalled reader nothing more.
   */
  #sweep(): void {
    const cursors = Float64Array.from(this.readers, (reader) => reader.cursor).sort();
    let behind = cursors.length - 1;
    let passed = 0;
    for (let entry = this.#newest; entry !== undefined; ) {
      const { older } = entry;
      while (behind > 0 && cursors[behind]! >= entry.version) behind--;
      const isSurplus = entry.retired && (entry.state === DELETED || ++passed > this.maxRetired);
      if (isSurplus && cursors[behind]! < entry.createdVersion) this.#forget(entry);
      entry = older;
    }
    this.#sweepAt = this.#retired + Math.max(this.#length, cursors.length);
  }
}
