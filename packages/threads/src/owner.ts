import { thisThread } from './this-thread.ts';

/**
 * Two words of shared memory that name one thread, or none. Only that thread clears them, so its
 * answer to `isMine` cannot go stale.
 */
export class Owner {
  readonly #cell: BigInt64Array;
  readonly #thread = thisThread().id;

  /** `word` must be even. */
  constructor(buffer: SharedArrayBuffer, word: number) {
    this.#cell = new BigInt64Array(buffer, word * 4, 1);
  }

  get isMine(): boolean {
    return Atomics.load(this.#cell, 0) === this.#thread;
  }

  /** Becomes the owner if there is none. True if this thread is then the owner. */
  claim(): boolean {
    const before = Atomics.compareExchange(this.#cell, 0, 0n, this.#thread);
    return before === 0n || before === this.#thread;
  }

  clear(): void {
    Atomics.store(this.#cell, 0, 0n);
  }
}

/**
 * A part that only one thread may play. The first to play it keeps it for good: a second would
 * corrupt the memory silently, and one that died may have left a step half done.
 */
export class Role {
  readonly #owner: Owner;
  readonly #name: string;
  #claimed = false;

  constructor(buffer: SharedArrayBuffer, word: number, name: string) {
    this.#owner = new Owner(buffer, word);
    this.#name = name;
  }

  require(action: string): void {
    if (this.#claimed) return;
    this.#claimed = this.#owner.claim();
    if (!this.#claimed) throw new Error(`Cannot ${action}: another thread is the ${this.#name}`);
  }
}
