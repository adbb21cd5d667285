import { KeyedIndex } from '@keyq/keyed-index';
import type { ChangeLog, Entry, Reader } from './change-log.ts';
import { NO_ID } from './entry-ids.ts';
import { type Given, type ItemQueue, NOTHING, type Scope } from './scope.ts';

const WAITING = 1;
const GIVEN = 2;

/**
 * Follows every key by reading the log, as a subscriber does, so a push costs it nothing. An item
 * is the entry that the key had when it was queued.
 */
export class AllKeysScope<K, T> implements Scope<K, T, Entry<T>>, Reader {
  readonly reportsAllObsolete = true;
  /** Negative until the first `catchUp` joins the log, which keeps no entry for it before then. */
  cursor = -1;
  readonly #log: ChangeLog<T>;
  readonly #entries: KeyedIndex<K, Entry<T>>;
  readonly #itemQueue: ItemQueue<Entry<T>>;
  /** By entry id. Cleared on passing the entry's retirement, so before the id is used again. */
  #flags = new Uint8Array(0);
  /** By entry id, if the view patches. Set only where the flags say `GIVEN`. */
  #baselines: (T | undefined)[] | undefined;
  /**
   * The keys that were given, have been retired since, and wait. Each waits as that retired entry,
   * which also stands for any later life of the key. Never empty.
   */
  #retired: KeyedIndex<K, T | undefined> | undefined;
  #updatesBeforeLog = 0;

  constructor(
    log: ChangeLog<T>,
    entries: KeyedIndex<K, Entry<T>>,
    itemQueue: ItemQueue<Entry<T>>,
    patches: boolean,
  ) {
    this.#log = log;
    this.#entries = entries;
    this.#itemQueue = itemQueue;
    if (patches) this.#baselines = [];
  }

  get updates(): number {
    return this.#updatesBeforeLog + this.cursor;
  }

  catchUp(): void {
    const log = this.#log;
    if (this.cursor === log.version) return;
    const seenUpTo = this.cursor;
    const changed = this.cursor < 0 ? this.#join() : log.read(this);
    // `read` frees ids, and new entries take them. The entries that this view knew come first, and
    // only they have flags, so an id is cleared before it is taken.
    for (let i = changed.length - 1; i >= 0; i--) {
      const entry = changed[i]!;
      if (entry.retired) {
        if (entry.createdVersion <= seenUpTo) this.#passRetirement(entry);
      } else if (this.#retired?.has(entry.key as K)) {
        this.#idOf(entry);
      } else {
        this.#enqueue(entry);
      }
    }
    log.compactIds();
  }

  sleep(): void {
    this.#log.sleep(this);
  }

  wake(): void {
    this.#itemQueue.wake();
  }

  keyOf(item: Entry<T>): K {
    return item.key as K;
  }

  entryOf(item: Entry<T>): Entry<T> | undefined {
    if (!item.retired) return item;
    return this.#retired?.has(item.key as K) ? this.#entries.get(item.key as K) : undefined;
  }

  givenOf(item: Entry<T>): Given<T> {
    if (!item.retired) return this.#flags[item.id]! & GIVEN ? this.#baselines?.[item.id] : NOTHING;
    return this.#retired?.has(item.key as K) ? this.#retired.get(item.key as K) : NOTHING;
  }

  settle(item: Entry<T>, given: Given<T>): void {
    const entry = this.entryOf(item);
    if (item.retired && this.#retired?.delete(item.key as K) && this.#retired.size === 0) {
      this.#retired = undefined;
    }
    if (entry === undefined) return;
    const { id } = entry;
    this.#flags[id] = given === NOTHING ? 0 : GIVEN;
    if (this.#baselines) this.#baselines[id] = given === NOTHING ? undefined : given;
  }

  recheck(needsChange: (entry: Entry<T>, isGiven: boolean) => boolean): void {
    for (const entry of this.#log.live().reverse()) {
      if (this.#retired?.has(entry.key as K)) continue;
      const flags = this.#flags[entry.id]!;
      if (!(flags & WAITING) && needsChange(entry, flags === GIVEN)) this.#enqueue(entry);
    }
  }

  renumber(oldIds: number[]): void {
    const flags = this.#flags;
    const baselines = this.#baselines;
    this.#flags = new Uint8Array(oldIds.length);
    for (let id = 0; id < oldIds.length; id++) this.#flags[id] = flags[oldIds[id]!] ?? 0;
    this.#baselines = baselines && oldIds.map((id) => baselines[id]);
  }

  leave(): void {
    this.#log.leave(this);
    this.#flags = new Uint8Array(0);
    this.#baselines = this.#retired = undefined;
  }

  #join(): Entry<T>[] {
    const log = this.#log;
    const entries = log.live();
    log.join(this);
    this.#updatesBeforeLog = entries.length - log.version;
    return entries;
  }

  #enqueue(entry: Entry<T>): void {
    const id = this.#idOf(entry);
    const flags = this.#flags[id]!;
    if (flags & WAITING) return;
    this.#flags[id] = flags | WAITING;
    this.#itemQueue.enqueue(entry);
  }

  /** Takes over what is known under the entry's id. */
  #passRetirement(entry: Entry<T>): void {
    const { id } = entry;
    const flags = this.#flags[id]!;
    if (flags === 0) return;
    this.#flags[id] = 0;
    if (flags === WAITING) {
      this.#itemQueue.markObsolete();
      return;
    }
    this.#retired ??= new KeyedIndex();
    this.#retired.set(entry.key as K, this.#baselines?.[id]);
    if (this.#baselines) this.#baselines[id] = undefined;
    if (flags === GIVEN) this.#itemQueue.enqueue(entry);
  }

  /** The entry's id, with room for it in the arrays. */
  #idOf(entry: Entry<T>): number {
    if (entry.id === NO_ID) entry.id = this.#log.ids.acquire();
    if (entry.id >= this.#flags.length) this.#grow();
    return entry.id;
  }

  #grow(): void {
    const needed = Math.max(this.#log.ids.limit, this.#entries.size);
    const flags = new Uint8Array(needed + (needed >> 3) + 8);
    flags.set(this.#flags);
    this.#flags = flags;
    if (this.#baselines) this.#baselines.length = flags.length;
  }
}
