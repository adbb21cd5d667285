import type { Clock, Store } from '@keyq/async';
import { KeyedIndex, MAX_ENTRIES, stableKey } from '@keyq/keyed-index';

/** What holds a key, besides an unsealed waiting item. Exists only while it has something to say. */
interface Holds<K> {
  readonly key: K;
  /** Holds that only `release` ends: blocks, and taken items whose hold lasts for ever. */
  lasting: number;
  /** When each hold of a taken item runs out, in order. */
  readonly expiries: number[];
  /** The key's sealed waiting items. All are older than its unsealed one. */
  sealed: number;
  /** How many of those, the newest ones, still have their hold. */
  sealedHolds: number;
  /** The next push gets through. True only while the key is held. */
  allowed: boolean;
}

/**
 * A UniQueue's items, and the holds on their keys. An unsealed item is its own hold, so the common
 * case, one hold that ends on take, costs one search and no allocation.
 */
export class HoldStore<K, T> implements Store<T> {
  readonly #items = new KeyedIndex<K, T>();
  readonly #holds = new KeyedIndex<K, Holds<K>>();
  /** Exactly the keys with expiries, in order of their last. */
  readonly #expiring = new KeyedIndex<K, Holds<K>>();
  /** Set exactly while a key is expiring and the queue is open. */
  #cancelTimer: (() => void) | undefined;
  #closed = false;
  /** How long a hold outlives the taking of its item: from 0 to `Infinity`. */
  readonly #after: number;
  readonly #clock: Clock;

  constructor(after: number, clock: Clock) {
    this.#after = after;
    this.#clock = clock;
  }

  get size(): number {
    return this.#items.size;
  }

  peek(): T | undefined {
    return this.#items.peek();
  }

  shift(): T | undefined {
    return this.#after || this.#holds.size ? this.#remove(this.#after) : this.#items.shift();
  }

  drain(max = Infinity): T[] {
    return this.#after || this.#holds.size
      ? Array.from({ length: Math.min(max, this.size) }, () => this.shift() as T)
      : this.#items.drain(max);
  }

  /** Nobody will do a discarded item's work, so its hold goes with it. */
  clear(): void {
    while (this.size) this.#remove(0);
  }

  /** With `full`, it adds nothing, and only says whether the key is a duplicate. */
  add(key: K, item: T, full: boolean): 'added' | 'duplicate' | 'full' {
    const items = this.#items;
    if (full || this.#holds.size) {
      const holds = this.#holds.get(key);
      if (holds ? this.#expireHolds(holds) && !holds.allowed : items.has(key)) return 'duplicate';
      if (full || this.#atLimit()) return 'full';
      if (holds) {
        holds.allowed = false;
        if (items.seal(key)) {
          holds.sealed++;
          holds.sealedHolds++;
        }
      }
    }
    return items.claim(key, item) ? 'duplicate' : 'added';
  }

  has(key: K): boolean {
    const holds = this.#holds.get(key);
    return holds ? this.#expireHolds(holds) : this.#items.has(key);
  }

  block(key: K): void {
    if (!this.has(key) && this.#atLimit()) {
      throw new RangeError(`Cannot block: the limit is ${MAX_ENTRIES} keys`);
    }
    const holds = this.#holdsOf(key);
    holds.lasting++;
    holds.allowed = false;
  }

  allowOnce(key: K): boolean {
    const held = this.has(key);
    if (held) this.#holdsOf(key).allowed = true;
    return held;
  }

  release(key: K): boolean {
    if (!this.has(key)) return false;
    const holds = this.#holdsOf(key);
    if (holds.lasting) holds.lasting--;
    else if (holds.expiries.length) holds.expiries[0] = -Infinity;
    else if (holds.sealedHolds) holds.sealedHolds--;
    else if (this.#items.seal(key)) holds.sealed++;
    this.#expireHolds(holds);
    return true;
  }

  /** Holds the key of a taken item until `endWork`. If holds last for ever, it has its hold. */
  beginWork(key: K): void {
    if (this.#after < Infinity || !this.#holds.get(key)?.lasting) this.block(key);
  }

  /** Never ends the hold of a waiting item, which may have come after the work released its own. */
  endWork(key: K): void {
    if (this.#holds.get(key)?.lasting) this.release(key);
  }

  /** A timer would keep a closed queue in memory. Holds still run out, as they are looked up. */
  close(): void {
    this.#closed = true;
    this.#schedule();
  }

  /** Every waiting item may come to need a `Holds`, and taking it must not fail. */
  #atLimit(): boolean {
    return this.size + this.#holds.size >= MAX_ENTRIES;
  }

  #holdsOf(key: K): Holds<K> {
    let holds = this.#holds.get(key);
    if (!holds) {
      holds = {
        key: stableKey(key),
        lasting: 0,
        expiries: [],
        sealed: 0,
        sealedHolds: 0,
        allowed: false,
      };
      this.#holds.set(key, holds);
    }
    return holds;
  }

  /** Removes the oldest item. Its hold, if it still has one, lasts `after` longer. */
  #remove(after: number): T {
    const key = this.#items.peekKey() as K;
    const holds = this.#holdsOf(key);
    const item = this.#items.shift() as T;
    const held = holds.sealed === holds.sealedHolds;
    if (holds.sealed) {
      holds.sealed--;
      if (held) holds.sealedHolds--;
    }
    if (held && after === Infinity) holds.lasting++;
    else if (held && after) {
      holds.expiries.push(this.#clock.now() + after);
      this.#expiring.delete(key);
      this.#expiring.set(key, holds);
      this.#schedule();
    }
    this.#expireHolds(holds);
    return item;
  }

  /** Ends the holds that have run out, and forgets a key with nothing left. Is it still held? */
  #expireHolds(holds: Holds<K>): boolean {
    const { key, expiries } = holds;
    if (expiries.length) {
      const now = this.#clock.now();
      while (expiries[0]! <= now) expiries.shift();
      if (!expiries.length) {
        this.#expiring.delete(key);
        this.#schedule();
      }
    }
    const counted = holds.lasting + expiries.length + holds.sealedHolds > 0;
    const held = counted || this.#items.has(key);
    holds.allowed &&= held;
    if (!counted && !holds.sealed && !holds.allowed) this.#holds.delete(key);
    return held;
  }

  /** The sweep only frees memory, so its timer is a background one. */
  #schedule(): void {
    const next = this.#expiring.peek();
    if (next && !this.#closed) {
      this.#cancelTimer ??= this.#clock.setTimer(() => this.#sweep(), this.#timeLeft(next), true);
    } else {
      this.#cancelTimer?.();
      this.#cancelTimer = undefined;
    }
  }

  #sweep(): void {
    const expiring = this.#expiring;
    while (expiring.size && !this.#timeLeft(expiring.peek()!)) this.#expireHolds(expiring.peek()!);
    this.#cancelTimer = undefined;
    this.#schedule();
  }

  #timeLeft(holds: Holds<K>): number {
    return Math.max(0, holds.expiries.at(-1)! - this.#clock.now());
  }
}
