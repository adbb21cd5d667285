// Numbers have consecutive indexes, from TAIL up to but not including HEAD. Only the producer writes
// HEAD, and TAIL only advances, by compare-and-swap. The race for the last number is settled as in
// Chase and Lev's deque, so a consumer that stalls holds up nobody.
//
//   pushHead: load TAIL; write the slot; advance HEAD
//   popHead:  lower HEAD; load TAIL; if just one number is left, swap TAIL for it, and restore HEAD
//   popTail:  load TAIL; load HEAD; read the slot; swap TAIL, or start again
//
// Atomic operations fall in one order on every CPU. Slots are plain, and are ordered through them:
//
// - Each number is taken once. Consumers compete by their swaps. Against `popHead` of index i: a
//   consumer that loads HEAD after it was lowered leaves i alone. One that loaded HEAD earlier, and
//   wants i, had loaded TAIL as i earlier still. So the producer sees that too, and competes by swap.
// - A number is read whole. Its write precedes the HEAD that shows it. Its slot is written again
//   only after the producer has seen TAIL pass it, and so after the winner's read. A loser's read may
//   race and be garbage, which JavaScript allows, and which is thrown away.
//
// Growth chains rings of doubling size, and copies nothing. RING is the newest ring in use, and each
// ring but the first has a start: an index lies in the newest ring that starts at or below it. The
// producer stores a start, then RING, then HEAD, and a consumer loads them in reverse. While an index
// waits in some ring, RING stays at or above that ring, its start at or below the index, and each
// later start above it, so every mix of old and new values leads there. A ring leaves the chain once
// `popHead` has backed out of it or the deque is empty, and the next growth uses it again.
//
// Indexes wrap at 32 bits, and are compared by their difference. That misleads only a thread
// that stands still within one `popTail` while others take 2^31 numbers or more. It may then find
// the deque empty, and its swap is fooled if they took an exact multiple of 2^32.
import { anObject, requireOption } from '@keyq/async/internal';
import { aSize, attaching, LINE, openHandle, readHandle, type SharedHandle } from './handle.ts';
import { Role } from './owner.ts';

const KIND = 'SharedDeque';

const CAPACITY = 0;
const MAX_CAPACITY = 1;
const PRODUCER = 2;
export const HEAD = LINE;
export const RING = HEAD + 1;
export const TAIL = 2 * LINE;
/** One per ring, of which there are at most 25. */
export const STARTS = 3 * LINE;
const HEADER = 4 * LINE;

export interface SharedDequeOptions {
  /** How many numbers it holds, or with `maxCapacity`, holds before it grows. At most 2^24. */
  capacity: number;
  /** How many numbers it may grow to hold. At most 2^24. Default: `capacity`. */
  maxCapacity?: number | undefined;
}

/**
 * A lock-free deque of numbers, for work stealing. One thread works at the head: the first to do so,
 * for good. Any thread may take from the tail.
 */
export class SharedDeque {
  /** Post this to another thread, and call `attach` there. */
  readonly handle: SharedHandle<'SharedDeque'>;
  readonly #words: Int32Array;
  /** The rings, end to end. The last alone holds `#limit`, so a deque is never full early. */
  readonly #slots: Float64Array;
  /** A power of two, so that every ring's laps divide the range of an index. */
  readonly #firstSize: number;
  readonly #limit: number;
  readonly #producer: Role;

  constructor(options: SharedDequeOptions) {
    const action = `create ${KIND}`;
    requireOption(action, 'options', options, anObject);
    const { capacity, maxCapacity = capacity } = options;
    requireOption(action, 'capacity', capacity, aSize);
    requireOption(action, 'maxCapacity', maxCapacity, aSize);
    requireOption(action, 'maxCapacity', maxCapacity, [
      'number',
      `at least capacity (${capacity})`,
      () => maxCapacity >= capacity,
    ]);
    this.#firstSize = 1 << (32 - Math.clz32(capacity - 1));
    this.#limit = maxCapacity;
    const slots = (2 << (32 - Math.clz32(maxCapacity - 1))) - this.#firstSize;
    this.handle = openHandle(KIND, options, HEADER * 4 + slots * 8, (words) => {
      words[CAPACITY] = capacity;
      words[MAX_CAPACITY] = maxCapacity;
    });
    const { buffer } = this.handle;
    this.#words = new Int32Array(buffer, 0, HEADER);
    this.#slots = new Float64Array(buffer, HEADER * 4);
    this.#producer = new Role(buffer, PRODUCER, 'producer');
  }

  get [Symbol.toStringTag](): string {
    return 'SharedDeque';
  }

  /** The deque that a handle came from, for use in this thread. */
  static attach(handle: SharedHandle<'SharedDeque'>): SharedDeque {
    const words = readHandle(KIND, handle);
    const shape = { capacity: words[CAPACITY]!, maxCapacity: words[MAX_CAPACITY]! };
    return new SharedDeque(attaching(words, shape));
  }

  /** How many numbers wait. Other threads may change that at any moment. */
  get size(): number {
    const head = Atomics.load(this.#words, HEAD);
    return Math.max(0, (head - Atomics.load(this.#words, TAIL)) | 0);
  }

  /** Adds a number at the head, or returns false if the deque is full. For the producer only. */
  pushHead(value: number): boolean {
    if (typeof value !== 'number') requireOption('push', 'value', value, ['number', 'a number']);
    this.#producer.require('push');
    const words = this.#words;
    const head = words[HEAD]!;
    const size = (head - Atomics.load(words, TAIL)) | 0;
    if (size >= this.#limit) return false;
    this.#slots[this.#slotOf(head, this.#makeRoom(head, size))] = value;
    Atomics.store(words, HEAD, (head + 1) | 0);
    return true;
  }

  /** Takes the newest number, or gives `undefined` if there is none. For the producer only. */
  popHead(): number | undefined {
    this.#producer.require('pop the head');
    const words = this.#words;
    const head = words[HEAD]!;
    const index = (head - 1) | 0;
    Atomics.store(words, HEAD, index);
    const tail = Atomics.load(words, TAIL);
    if (((index - tail) | 0) > 0) return this.#read(index);
    const won = index === tail && Atomics.compareExchange(words, TAIL, tail, head) === tail;
    Atomics.store(words, HEAD, head);
    return won ? this.#read(index) : undefined;
  }

  /** Takes the oldest number, or gives `undefined` if there is none. For any thread. */
  popTail(): number | undefined {
    const words = this.#words;
    for (;;) {
      const tail = Atomics.load(words, TAIL);
      if (((Atomics.load(words, HEAD) - tail) | 0) <= 0) return undefined;
      const value = this.#read(tail);
      if (Atomics.compareExchange(words, TAIL, tail, (tail + 1) | 0) === tail) return value;
    }
  }

  #read(index: number): number {
    return this.#slots[this.#slotOf(index, this.#ringOf(index))]!;
  }

  #slotOf(index: number, ring: number): number {
    const size = this.#firstSize << ring;
    return size - this.#firstSize + (index & (size - 1));
  }

  #ringOf(index: number): number {
    if (this.#limit <= this.#firstSize) return 0;
    let ring = Atomics.load(this.#words, RING);
    while (ring > 0 && ((index - Atomics.load(this.#words, STARTS + ring)) | 0) < 0) ring--;
    return ring;
  }

  /** Makes RING a ring with a free slot for `head`, and returns it. */
  #makeRoom(head: number, size: number): number {
    const words = this.#words;
    let ring = size === 0 ? 0 : this.#ringOf(head);
    let held = size;
    if (ring > 0) {
      const span = (head - words[STARTS + ring]!) | 0;
      // A start follows the tail, or in time the difference from it would overflow.
      if (span > size) Atomics.store(words, STARTS + ring, (head - size) | 0);
      else held = span;
    }
    if (held === this.#firstSize << ring) Atomics.store(words, STARTS + ++ring, head);
    if (ring !== words[RING]) Atomics.store(words, RING, ring);
    return ring;
  }
}
