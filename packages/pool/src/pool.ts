import {
  aBoolean,
  aCapacity,
  aFunction,
  anObject,
  checkOption,
  requireOption,
} from '@keyq/async/internal';

export interface PoolOptions<T> {
  /** Makes an item when the pool has none. */
  create: () => T;
  /** Clears an item as it is released. If it throws, the item is not kept. */
  reset?: ((item: T) => unknown) | undefined;
  /** The most idle items to keep. It does not limit how many are in use. */
  capacity: number;
  /** Makes releasing an item twice throw, at the cost of a `WeakSet` update per call. */
  checked?: boolean | undefined;
}

const CREATE = 'create Pool';

/** Keeps objects for reuse. The one released last is acquired first, while it is still in cache. */
export class Pool<T extends object> {
  readonly #create: () => T;
  readonly #reset: ((item: T) => unknown) | undefined;
  readonly #capacity: number;
  /** With `checked`: items released and not acquired since, also those that were not kept. */
  readonly #released: WeakSet<T> | undefined;
  #idle: T[] = [];

  constructor(options: PoolOptions<T>) {
    requireOption(CREATE, 'options', options, anObject);
    const { create, reset, capacity, checked } = options;
    requireOption(CREATE, 'create', create, aFunction);
    checkOption(CREATE, 'reset', reset, aFunction);
    requireOption(CREATE, 'capacity', capacity, aCapacity);
    checkOption(CREATE, 'checked', checked, aBoolean);
    this.#create = create;
    this.#reset = reset;
    this.#capacity = capacity;
    this.#released = checked ? new WeakSet() : undefined;
  }

  get [Symbol.toStringTag](): string {
    return 'Pool';
  }

  /** The number of idle items. */
  get size(): number {
    return this.#idle.length;
  }

  /** An idle item, or a new one. Never waits. */
  acquire(): T {
    const item = this.#idle.pop() ?? this.#create();
    this.#released?.delete(item);
    return item;
  }

  /** Resets an item, and keeps it if there is room. The caller must not use it again. */
  release(item: T): void {
    if (this.#released !== undefined || item === undefined || item === null) this.#check(item);
    this.#reset?.(item);
    if (this.#idle.length < this.#capacity) this.#idle.push(item);
  }

  /** Lets go of every idle item. */
  clear(): void {
    this.#idle = [];
  }

  #check(item: T): void {
    if (typeof item !== 'function') requireOption('release', 'item', item, anObject);
    if (this.#released!.has(item)) throw new Error('Cannot release: the item is already released');
    this.#released!.add(item);
  }
}
