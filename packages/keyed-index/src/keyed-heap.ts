import { Heap, type HeapEntry } from './heap.ts';
import { KeyedIndex } from './keyed-index.ts';
import { stableKey } from './stable-key.ts';

interface Keyed<K, V> {
  /** `undefined` for an entry without a key. */
  readonly key: K | undefined;
  value: V;
}

/**
 * A `Heap` whose entries are found by key. Keys compare as in `KeyedIndex`, and the same limit
 * holds for entries that have one.
 */
export class KeyedHeap<K, V> {
  readonly #heap = new Heap<Keyed<K, V>>();
  /** Exactly the entries that have a key. */
  readonly #index = new KeyedIndex<K | undefined, HeapEntry<Keyed<K, V>>>();

  get [Symbol.toStringTag](): string {
    return 'KeyedHeap';
  }

  get size(): number {
    return this.#heap.size;
  }

  has(key: K): boolean {
    return this.#index.has(key);
  }

  get(key: K): V | undefined {
    return this.#index.get(key)?.value.value;
  }

  /**
   * Adds an entry and returns true, or updates the key's value and rank and returns false. Among
   * equal ranks, an updated entry still counts from when it was added. Key `undefined` always adds.
   */
  set(key: K | undefined, value: V, rank: number): boolean {
    const found = this.#index.get(key);
    if (found) {
      this.#heap.rerank(found, rank);
      found.value.value = value;
      return false;
    }
    const entry = this.#heap.add({ key: stableKey(key), value }, rank);
    try {
      if (key !== undefined) this.#index.set(key, entry);
    } catch (overLimit) {
      this.#heap.delete(entry);
      throw overLimit;
    }
    return true;
  }

  /** Adds an entry without a key. */
  append(value: V, rank: number): void {
    this.set(undefined, value, rank);
  }

  delete(key: K): boolean {
    const entry = this.#index.get(key);
    return entry !== undefined && this.#index.delete(key) && this.#heap.delete(entry);
  }

  /** The first value. */
  peek(): V | undefined {
    return this.#heap.peek()?.value;
  }

  /** The first entry's rank. */
  peekRank(): number | undefined {
    return this.#heap.peekRank();
  }

  /** Removes the first entry and returns its value. */
  shift(): V | undefined {
    const first = this.#heap.shift();
    if (first) this.#index.delete(first.key);
    return first?.value;
  }

  /** Removes up to `max` entries and returns their values, in order. */
  drain(max = Infinity): V[] {
    return Array.from({ length: Math.min(max, this.size) }, () => this.shift() as V);
  }

  clear(): void {
    this.#heap.clear();
    this.#index.clear();
  }
}
