import type { Store } from '@keyq/async';
import type { KeyedIndex } from '@keyq/keyed-index';

/** A key and its newest value. */
export interface ScheduledEntry<K, V> {
  key: K;
  value: V;
}

/** Shows an index as entries. Each is made as it is read, so that a push allocates nothing. */
export class EntryStore<K, V> implements Store<ScheduledEntry<K, V>> {
  readonly #index: KeyedIndex<K, V>;

  constructor(index: KeyedIndex<K, V>) {
    this.#index = index;
  }

  get size(): number {
    return this.#index.size;
  }

  peek(): ScheduledEntry<K, V> | undefined {
    const index = this.#index;
    return index.size ? { key: index.peekKey() as K, value: index.peek() as V } : undefined;
  }

  shift(): ScheduledEntry<K, V> | undefined {
    const index = this.#index;
    return index.size ? { key: index.peekKey() as K, value: index.shift() as V } : undefined;
  }

  drain(max = Infinity): ScheduledEntry<K, V>[] {
    const entries = new Array<ScheduledEntry<K, V>>(Math.min(max, this.size));
    for (let i = 0; i < entries.length; i++) entries[i] = this.shift()!;
    return entries;
  }

  clear(): void {
    this.#index.clear();
  }
}
