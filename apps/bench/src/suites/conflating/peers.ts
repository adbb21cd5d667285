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

interface Slot<T> {
  /** `undefined` unless the slot is in the ring. */
  item: T | undefined;
}

/**
 * The expert's queue for a bounded set of keys: a slot for each key, never deleted, and a ring of
 * the slots that hold an item. A push costs one `Map.get`, and a take none. It keeps every key.
 */
export class Slots<T> implements Consumable<T> {
  readonly #slots = new Map<unknown, Slot<T>>();
  readonly #dirty = new Denque<Slot<T>>();
  readonly #key: (item: T) => unknown;
  readonly #merge: ((older: T, newer: T) => T) | undefined;
  size = 0;

  constructor({ key, merge }: PeerOptions<T>) {
    this.#key = key;
    this.#merge = merge;
  }

  push(item: T): void {
    const key = this.#key(item);
    let slot = this.#slots.get(key);
    if (slot === undefined) {
      slot = { item: undefined };
      this.#slots.set(key, slot);
    }
    if (slot.item === undefined) {
      slot.item = item;
      this.#dirty.push(slot);
      this.size++;
    } else {
      slot.item = this.#merge === undefined ? item : this.#merge(slot.item, item);
    }
  }

  shift(): T | undefined {
    const slot = this.#dirty.shift();
    if (slot === undefined) return undefined;
    const item = slot.item;
    slot.item = undefined;
    this.size--;
    return item;
  }

  drain(): T[] {
    const items = new Array<T>(this.size);
    for (let i = 0; i < items.length; i++) items[i] = this.shift()!;
    return items;
  }
}
