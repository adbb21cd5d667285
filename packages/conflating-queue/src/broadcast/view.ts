import { BaseQueue, type Clock, type Queue, type QueueStats } from '@keyq/async';
import { aFunction, aList, checkOption, requireOption } from '@keyq/async/internal';
import type { Filter } from './change-maker.ts';
import { ListedKeysScope } from './listed-keys-scope.ts';
import type { ReadOnlyGuard } from './read-only-guard.ts';
import type { ViewStore } from './view-store.ts';
import type { Change, View } from './watchable.ts';

/** What a view needs of the table that it watches. */
export interface ViewSource {
  readonly isClosed: boolean;
  readonly clock: Clock | undefined;
  readonly guard: ReadOnlyGuard;
  readonly views: Set<Queue<unknown>>;
}

export class ViewQueue<K, T> extends BaseQueue<Change<K, T>> implements View<K, T> {
  readonly #store: ViewStore<K, T, unknown>;
  readonly #source: ViewSource;

  constructor(store: ViewStore<K, T, unknown>, source: ViewSource) {
    super('watch', store, { clock: source.clock });
    this.#store = store;
    this.#source = source;
    source.views.add(this);
    store.queue = this;
  }

  override get size(): number {
    return this.#store.count();
  }

  override get stats(): QueueStats {
    return this.#store.stats;
  }

  /** Without first asking for the size, since the filter may not answer the same twice. */
  override shift(): Change<K, T> | undefined {
    return this.drain(1)[0];
  }

  add(keys: Iterable<K>): void {
    this.#edit('add', keys);
  }

  remove(keys: Iterable<K>): void {
    this.#edit('remove', keys);
  }

  setFilter(filter: Filter<T> | undefined): void {
    checkOption('set a filter', 'filter', filter, aFunction);
    this.checkChangeable();
    if (this.isClosed) return;
    this.#store.setFilter(filter);
    this.#store.refresh();
  }

  /** For the store. */
  notify(): void {
    this.wake();
  }

  /** For the source, when it has become synced. */
  refresh(): void {
    this.#store.wake();
  }

  override close(): void {
    if (this.isClosed) return;
    this.checkChangeable();
    this.#source.views.delete(this);
    // The states of a closed source stay as they are, so each change can wait until it is taken.
    if (!this.#source.isClosed) this.#store.freeze();
    super.close();
  }

  protected override checkChangeable(): void {
    this.#source.guard.check();
  }

  #edit(method: 'add' | 'remove', keys: Iterable<K>): void {
    const { scope } = this.#store;
    if (!(scope instanceof ListedKeysScope)) {
      throw new TypeError(
        `Cannot ${method} keys: this view follows all keys. Make it with watch({ keys })`,
      );
    }
    requireOption(`${method} keys`, 'keys', keys, aList);
    const list = [...keys];
    this.checkChangeable();
    if (this.isClosed) return;
    for (const key of list) scope[method](key);
    this.#store.refresh();
  }
}
