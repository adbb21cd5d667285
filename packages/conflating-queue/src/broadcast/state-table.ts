import type { Clock, PushResult } from '@keyq/async';
import {
  aBoolean,
  aFunction,
  aList,
  anObject,
  bindContext,
  checkOption,
  type Failure,
  ownKey,
} from '@keyq/async/internal';
import { KeyedIndex, MAX_ENTRIES } from '@keyq/keyed-index';
import { AllKeysScope } from './all-keys-scope.ts';
import { ChangeLog, type Entry } from './change-log.ts';
import { ChangeMaker } from './change-maker.ts';
import { copyData } from './copy-data.ts';
import { ListedKeysScope } from './listed-keys-scope.ts';
import { ReadOnlyGuard } from './read-only-guard.ts';
import type { ItemQueue, Scope } from './scope.ts';
import { Topics } from './topics.ts';
import { ViewQueue } from './view.ts';
import { ViewStore } from './view-store.ts';
import type { View, Watchable, WatchOptions } from './watchable.ts';

export interface StateTableOptions<T> {
  /** What errors call it. Default: `'a Broadcast'`. */
  owner?: string | undefined;
  /** If true, `set` and `replace` keep the older state, and nobody hears of it. */
  equals?: ((older: T, next: T) => unknown) | undefined;
  /** Makes what a reader receives. Default: the state itself. */
  copy?: ((state: T) => T) | undefined;
  /** If false, views get `synced` only after `markSynced`. Default: true. */
  synced?: boolean | undefined;
  /** See `ChangeLog`. Only subscribers need final states. */
  maxRetired?: number | undefined;
  clock?: Clock | undefined;
}

/** The current state of each key, and its views. It leaves checking its options to its owner. */
export class StateTable<K, T> implements Watchable<K, T> {
  readonly log: ChangeLog<T>;
  readonly guard: ReadOnlyGuard;
  /** The open ones. */
  readonly views: Set<ViewQueue<K, T>> = new Set();
  readonly clock: Clock | undefined;
  /** Exactly the entries that are not retired. */
  readonly #entries = new KeyedIndex<K, Entry<T>>();
  readonly #topics = new Topics(this.#entries);
  readonly #equals: ((older: T, next: T) => unknown) | undefined;
  readonly #copy: ((state: T) => T) | undefined;
  #isSynced: boolean;
  #isClosed = false;
  #failure: Failure | undefined;

  constructor({
    owner = 'a Broadcast',
    equals,
    copy,
    synced = true,
    maxRetired = 10_000,
    clock,
  }: StateTableOptions<T> = {}) {
    this.log = new ChangeLog(maxRetired);
    this.guard = new ReadOnlyGuard(owner);
    this.clock = clock;
    this.#equals = equals;
    this.#copy = copy;
    this.#isSynced = synced;
  }

  get [Symbol.toStringTag](): string {
    return 'StateTable';
  }

  get size(): number {
    return this.#entries.size;
  }

  get isSynced(): boolean {
    return this.#isSynced;
  }

  get isClosed(): boolean {
    return this.#isClosed;
  }

  has(key: K): boolean {
    return this.#entries.has(key);
  }

  get(key: K): T | undefined {
    const entry = this.#entries.get(key);
    return entry && this.#valueOf(entry);
  }

  keys(): IterableIterator<K> {
    return mapLive(this.log.live(), (entry) => entry.key as K);
  }

  values(): IterableIterator<T> {
    return mapLive(this.log.live(), (entry) => this.#valueOf(entry));
  }

  entries(): IterableIterator<[K, T]> {
    return mapLive(this.log.live(), (entry) => [entry.key as K, this.#valueOf(entry)]);
  }

  watch(options: WatchOptions<K, T> = {}): View<K, T> {
    checkOption('watch', 'options', options, anObject);
    if (Array.isArray(options))
      throw new TypeError('Cannot watch: write watch({ keys }), not watch(keys)');
    const { keys, filter, patches = false } = options;
    checkOption('watch', 'keys', keys, aList);
    checkOption('watch', 'filter', filter, aFunction);
    checkOption('watch', 'patches', patches, aBoolean);
    const list = keys && [...keys];
    const createScope = (itemQueue: ItemQueue<unknown>): Scope<K, T, unknown> => {
      if (!list) return new AllKeysScope(this.log, this.#entries, itemQueue, patches);
      const scope = new ListedKeysScope(this.#topics, itemQueue);
      for (const key of list) scope.add(key);
      return scope;
    };
    const maker = new ChangeMaker<K, T>(patches, this.copyForReader(), this.guard);
    const store = new ViewStore(createScope, maker, this);
    store.setFilter(filter);
    const view = new ViewQueue(store, this);
    if (this.#isClosed) this.end(view);
    return view;
  }

  set(key: K, state: T): PushResult {
    this.guard.check();
    if (this.#isClosed) return 'closed';
    const entry = this.#entries.get(key);
    if (!entry) return this.add(key, state);
    if (this.isEqual(entry.state, state)) return 'duplicate';
    this.update(entry, state);
    return 'replaced';
  }

  /** Returns false if the key has no state, or the table is closed. */
  delete(key: K): boolean {
    this.guard.check();
    const entry = this.#isClosed ? undefined : this.#entries.get(key);
    if (entry) this.#delete(entry);
    return entry !== undefined;
  }

  /**
   * Makes these the only states, or else throws and changes nothing. Of two for one key, the later
   * counts. Returns the keys that it deleted.
   */
  replace(states: Iterable<readonly [K, T]>): K[] {
    const next = new KeyedIndex<K, T>();
    for (const [key, state] of states) next.set(key, state);
    this.guard.check();
    if (this.#isClosed) return [];
    const changed = next.entries().filter(([key, state]) => {
      const entry = this.#entries.get(key);
      return !entry || !this.isEqual(entry.state, state);
    });
    const gone = this.log
      .live()
      .filter((entry) => !next.has(entry.key as K))
      .reverse();
    for (const entry of gone) this.#delete(entry);
    for (const [key, state] of changed) {
      const entry = this.#entries.get(key);
      if (entry) this.update(entry, state);
      else this.add(key, state);
    }
    return gone.map((entry) => entry.key as K);
  }

  /** Says that the table has its state. Each view gets `synced`, behind the keys that wait. */
  markSynced(): void {
    if (this.#isSynced || this.#isClosed) return;
    this.#isSynced = true;
    for (const view of this.views) view.refresh();
  }

  /** Refuses changes, and closes every view, also those made later. */
  close(): void {
    this.guard.check();
    this.#isClosed = true;
    for (const view of this.views) this.end(view);
  }

  /** As `close`, and each view throws the error after the rest. Does nothing once closed. */
  fail(error: unknown): void {
    this.guard.check();
    if (!this.#isClosed) this.#failure = { error };
    this.close();
  }

  // The rest is for `Broadcast`, which has checked the guard, and that the table is open.

  entryOf(key: K): Entry<T> | undefined {
    return this.#entries.get(key);
  }

  isEqual(older: T, next: T): boolean {
    const equals = this.#equals;
    return equals !== undefined && this.guard.ask('its equals function', equals, older, next);
  }

  /** For a key that has no state. */
  add(key: K, state: T): 'added' | 'full' {
    if (this.#entries.size === MAX_ENTRIES) return 'full';
    const entry = this.log.add(state, ownKey(key));
    this.#entries.set(key, entry);
    entry.listener = this.#topics.get(key);
    entry.listener?.changed(entry);
    return 'added';
  }

  update(entry: Entry<T>, state: T): void {
    this.log.amend(entry, state);
    entry.listener?.changed(entry);
  }

  /** As `delete`, but subscribers get a final state. */
  retire(entry: Entry<T>, state: T): void {
    this.log.update(entry, state);
    this.log.retire(entry);
    this.#forget(entry);
  }

  /** `copy`, to run in the caller's async context and not in that of some push. */
  copyForReader(): ((state: T) => T) | undefined {
    const copy = this.#copy;
    return copy === undefined || copy === copyData ? copy : bindContext(copy);
  }

  /** Ends a reader's queue as the table ended. */
  end(queue: { close(): void; fail(error: unknown): void }): void {
    if (this.#failure) queue.fail(this.#failure.error);
    else queue.close();
  }

  #delete(entry: Entry<T>): void {
    this.log.delete(entry);
    this.#forget(entry);
  }

  #forget(entry: Entry<T>): void {
    this.#entries.delete(entry.key as K);
    entry.listener?.changed(undefined);
    entry.listener = undefined;
  }

  #valueOf(entry: Entry<T>): T {
    return this.#copy ? this.#copy(entry.state) : entry.state;
  }
}

function* mapLive<T, R>(
  newestFirst: Entry<T>[],
  read: (entry: Entry<T>) => R,
): IterableIterator<R> {
  for (let entry = newestFirst.pop(); entry; entry = newestFirst.pop()) {
    if (!entry.retired) yield read(entry);
  }
}
