import type { Watchable } from '@keyq/conflating-queue';
import { formatEntry } from '../log-entry.ts';
import { nameKey } from '../messages.ts';
import type { StateSettings } from '../options.ts';

/** A write takes no more keys once it has this many characters. */
const MAX_TEXT = 2 ** 20;

/** The keys of one write, and an entry or a tombstone for each that could be encoded. */
export interface Batch {
  readonly keys: string[];
  readonly changes: string[];
  hasEntries: boolean;
}

/**
 * The keys of one partition that Redis is yet to be told of. Each waits once and keeps its place,
 * and its state is read when it is sent. Positions in line only rise.
 */
export class Outbox<T> {
  /** The position of the last key queued. */
  lastPosition = 0;
  /** Keys whose states could not be encoded at the last try. Each has been reported. */
  readonly refused: Set<string> = new Set();
  readonly #states: Watchable<string, T>;
  readonly #settings: StateSettings<T>;
  readonly #sourceId: string;
  /** The keys that the view has set and not deleted. */
  readonly #keys = new Set<string>();
  /** Positions in rising order. A negative one marks a key that Redis has not been sent. */
  readonly #waiting = new Map<string, number>();
  #hasSent = false;
  /** The keys that a restore has yet to queue: this many more from the iterator. */
  #restore: { readonly keys: Iterator<string>; left: number } | undefined;

  constructor(states: Watchable<string, T>, settings: StateSettings<T>, sourceId: string) {
    this.#states = states;
    this.#settings = settings;
    this.#sourceId = sourceId;
  }

  get size(): number {
    return this.#waiting.size;
  }

  /** Has it neither a key nor a deletion to send? */
  get hasNoKeys(): boolean {
    return this.#keys.size === 0 && this.#waiting.size === 0;
  }

  get isRestoring(): boolean {
    return this.#restore !== undefined;
  }

  /** No key with this position or a lower one waits. */
  get takenUpTo(): number {
    const [first = this.lastPosition + 1] = this.#waiting.values();
    return Math.abs(first) - 1;
  }

  set(key: string): void {
    const known = this.#keys.size;
    const isNew = this.#keys.add(key).size > known;
    if (!this.#waiting.has(key))
      this.#waiting.set(key, isNew ? -++this.lastPosition : ++this.lastPosition);
  }

  /** A key that came and went unsent leaves nothing, so an outage grows no memory. */
  delete(key: string): void {
    this.#keys.delete(key);
    this.refused.delete(key);
    if (this.#waiting.get(key)! < 0) this.#waiting.delete(key);
    else this.#queue(key);
  }

  /** For a write that may or may not have reached Redis. */
  putBack({ keys }: Batch): void {
    for (const key of keys) {
      const position = this.#waiting.get(key);
      this.#waiting.set(key, position === undefined ? ++this.lastPosition : Math.abs(position));
    }
  }

  /** Begins to queue every key again. */
  startRestore(): void {
    if (this.#hasSent) this.#restore = { keys: this.#keys.values(), left: this.#keys.size };
  }

  continueRestore(max: number): void {
    const restore = this.#restore;
    for (let i = 0; restore && i < max; i++) {
      const next = restore.keys.next();
      if (next.done || restore.left-- === 0) {
        this.#restore = undefined;
        return;
      }
      this.#queue(next.value);
    }
  }

  take(max: number, onlyDeleted = false): Batch {
    const batch: Batch = { keys: [], changes: [], hasEntries: false };
    let length = 0;
    for (const key of this.#waiting.keys()) {
      if (batch.keys.length >= max || length >= MAX_TEXT) break;
      const isKept = this.#keys.has(key);
      if (isKept && onlyDeleted) continue;
      this.#waiting.delete(key);
      batch.keys.push(key);
      // A key that the view has yet to delete may be gone already. Should it return, the view says so.
      const isSet = isKept && this.#states.has(key);
      const change = isSet ? this.#entryOf(key) : JSON.stringify(key);
      if (change === undefined) continue;
      batch.changes.push(change);
      batch.hasEntries ||= isSet;
      length += change.length;
    }
    this.#hasSent ||= batch.keys.length > 0;
    return batch;
  }

  #queue(key: string): void {
    if (!this.#waiting.has(key)) this.#waiting.set(key, ++this.lastPosition);
  }

  #entryOf(key: string): string | undefined {
    try {
      const text = this.#settings.values.encode(this.#states.get(key) as T);
      if (this.refused.size > 0) this.refused.delete(key);
      return formatEntry(this.#sourceId, JSON.stringify(key), text);
    } catch (error) {
      if (!this.refused.has(key)) this.#settings.report(nameKey(error, 'publish', key), key);
      this.refused.add(key);
      return undefined;
    }
  }
}
