import { KeyedIndex } from '@keyq/keyed-index';
import type { Entry } from './change-log.ts';

/**
 * The entries that wait for one subscriber, oldest first, each once. A subscriber that takes all it
 * finds needs no search for repeats, so its entries stay in the array that the log gave. They move
 * to an index only if more arrive while some wait. At most one of the two holds any.
 */
export class PendingEntries<T> {
  #newestFirst: Entry<T>[] = [];
  /** Never empty: an index keeps its storage, which is too much to keep for each subscriber. */
  #index: KeyedIndex<number, Entry<T>> | undefined;

  get size(): number {
    return this.#index ? this.#index.size : this.#newestFirst.length;
  }

  /** Takes over an array of distinct entries. Those that already wait keep their places. */
  add(newestFirst: Entry<T>[]): void {
    if (this.size === 0) {
      this.#newestFirst = newestFirst;
    } else if (newestFirst.length > 0) {
      this.#moveInto(this.#indexed(), newestFirst);
    }
  }

  delete(entry: Entry<T>): void {
    if (this.size > 0) this.#afterRemoval(this.#indexed().delete(entry.createdVersion));
  }

  peek(): Entry<T> | undefined {
    return this.#index ? this.#index.peek() : this.#newestFirst.at(-1);
  }

  shift(): Entry<T> | undefined {
    if (this.#index) return this.#afterRemoval(this.#index.shift());
    // An array that is popped empty may keep its storage.
    return this.#newestFirst.length === 1 ? this.drain()[0] : this.#newestFirst.pop();
  }

  drain(max = Infinity): Entry<T>[] {
    if (this.#index) return this.#afterRemoval(this.#index.drain(max));
    const entries = this.#newestFirst;
    if (max < entries.length) return entries.splice(entries.length - max).reverse();
    this.#newestFirst = [];
    return entries.reverse();
  }

  #afterRemoval<R>(result: R): R {
    if (this.#index!.size === 0) this.#index = undefined;
    return result;
  }

  #indexed(): KeyedIndex<number, Entry<T>> {
    if (!this.#index) {
      this.#index = new KeyedIndex();
      this.#moveInto(this.#index, this.#newestFirst);
      this.#newestFirst = [];
    }
    return this.#index;
  }

  #moveInto(index: KeyedIndex<number, Entry<T>>, newestFirst: Entry<T>[]): void {
    for (let i = newestFirst.length - 1; i >= 0; i--) {
      const entry = newestFirst[i]!;
      index.claim(entry.createdVersion, entry);
    }
  }
}
