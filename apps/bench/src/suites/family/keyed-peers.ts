// The queues that people write by hand, each with as few `Set` or `Map` operations as it can.
import Denque from 'denque';
import type { Update } from '../../feeds.ts';

export class UniqueSetWithDenque {
  readonly #keys = new Set<unknown>();
  readonly #items = new Denque<Update>();

  get size(): number {
    return this.#keys.size;
  }

  push(item: Update): void {
    const before = this.#keys.size;
    if (this.#keys.add(item.key).size > before) this.#items.push(item);
  }

  shift(): Update | undefined {
    const item = this.#items.shift();
    if (item) this.#keys.delete(item.key);
    return item;
  }
}

/** One iterator for good: a new one for each shift would walk over every deleted entry. */
export class UniqueMapWithIterator {
  readonly #map = new Map<unknown, Update>();
  readonly #values = this.#map.values();

  get size(): number {
    return this.#map.size;
  }

  /** Needs a second operation for a new key, since `set` alone would keep the newer item. */
  push(item: Update): void {
    if (!this.#map.has(item.key)) this.#map.set(item.key, item);
  }

  shift(): Update | undefined {
    if (this.#map.size === 0) return undefined;
    const item = this.#values.next().value!;
    this.#map.delete(item.key);
    return item;
  }
}

export interface Entry {
  key: unknown;
  value: number;
}

export class LatestMapWithDenque {
  readonly #map = new Map<unknown, number>();
  readonly #order = new Denque<unknown>();

  get size(): number {
    return this.#map.size;
  }

  push(key: unknown, value: number): void {
    const before = this.#map.size;
    if (this.#map.set(key, value).size > before) this.#order.push(key);
  }

  shift(): Entry | undefined {
    if (this.#map.size === 0) return undefined;
    const key = this.#order.shift();
    const value = this.#map.get(key)!;
    this.#map.delete(key);
    return { key, value };
  }
}

export class LatestMapWithIterator {
  readonly #map = new Map<unknown, number>();
  readonly #entries = this.#map.entries();

  get size(): number {
    return this.#map.size;
  }

  push(key: unknown, value: number): void {
    this.#map.set(key, value);
  }

  shift(): Entry | undefined {
    if (this.#map.size === 0) return undefined;
    const entry = this.#entries.next().value!;
    this.#map.delete(entry[0]);
    return { key: entry[0], value: entry[1] };
  }
}
