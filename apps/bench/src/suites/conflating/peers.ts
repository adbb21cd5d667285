// The conflating queues that people write by hand, each with one `Map` operation per push.
import Denque from 'denque';
import type { Consumable } from '../../consume.ts';

export interface PeerOptions<T> {
  key: (item: T) => unknown;
  merge?: ((older: T, newer: T) => T) | undefined;
}

abstract class MapQueue<T> implements Consumable<T> {
  protected map = new Map<unknown, T>();
  protected readonly key: (item: T) => unknown;
  readonly #merge: ((older: T, newer: T) => T) | undefined;

  constructor({ key, merge }: PeerOptions<T>) {
    this.key = key;
    this.#merge = merge;
  }

  get size(): number {
    return this.map.size;
  }

  push(item: T): void {
    this.store(this.key(item), item);
  }

  abstract shift(): T | undefined;

  drain(): T[] {
    const items = new Array<T>(this.map.size);
    for (let i = 0; i < items.length; i++) items[i] = this.shift()!;
    return items;
  }

  protected store(key: unknown, item: T): void {
    const older = this.#merge && this.map.get(key);
    this.map.set(key, older === undefined ? item : this.#merge!(older, item));
  }
}

/** One iterator for good: a new one for each shift would walk over every deleted entry. */
export class MapWithIterator<T> extends MapQueue<T> {
  readonly #entries = this.map.entries();

  shift(): T | undefined {
    if (this.map.size === 0) return undefined;
    const entry = this.#entries.next().value!;
    this.map.delete(entry[0]);
    return entry[1];
  }
}

export class MapWithDenque<T> extends MapQueue<T> {
  readonly #order = new Denque<unknown>();

  override push(item: T): void {
    const key = this.key(item);
    const before = this.map.size;
    this.store(key, item);
    if (this.map.size > before) this.#order.push(key);
  }

  shift(): T | undefined {
    const key = this.#order.shift();
    const item = this.map.get(key);
    this.map.delete(key);
    return item;
  }
}

/** Never deletes, and so cannot take items singly. */
export class SwappedMap<T> extends MapQueue<T> {
  shift(): never {
    throw new Error('A swapped Map can only be drained');
  }

  override drain(): T[] {
    const items = [...this.map.values()];
    this.map = new Map();
    return items;
  }
}
