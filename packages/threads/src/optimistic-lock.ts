// STATE holds the WRITING bit, or the number of threads that read. Every change to it is an atomic
// read-modify-write, which reads the change before. So all that a thread did before it unlocked,
// plain accesses included, happens before all that a later holder does. A swap depends on nothing
// but the value that it compares, so a value that came round again is as good as the first.
//
// VERSION is odd during a write. A writer advances it after locking and before unlocking. It has 64
// bits, so no stamp comes round again. A read between `stamp` and a true `validate` is consistent:
//
// - It sees all of the last write, because `stamp` loaded the version which that writer left.
// - It sees none of the next, because `validate` is a write: it adds zero. The next writer's advance
//   reads that, so the reader's accesses happen before the writer's. A load would not do. It orders
//   nothing before it, and a weakly ordered CPU may perform a plain read after it.
//
// WANTED keeps new readers out, so that overlapping reads cannot starve a writer. A waiting writer
// sets it when readers are in its way, and clears it when its wait ends, for whatever reason. That
// wakes the other writers, who set it again. It is only a courtesy: exclusion never depends on it.
//
// A thread that is terminated while it waits clears nothing. So each attempt of a waiting writer puts
// the time in WANTED_AT, and a reader clears a WANTED that has gone stale. The wall clock is the one
// that threads share. If it steps, or the writer was only busy, the writer wakes and sets WANTED again.
import type { WaitOptions } from '@keyq/async';
import { requireOption } from '@keyq/async/internal';
import { type BlockOptions, type ClockOptions, Condition, checkClockOptions } from './condition.ts';
import { attaching, LINE, openHandle, readHandle, type SharedHandle } from './handle.ts';
import { Owner } from './owner.ts';
import { type Counts, randomId, thisThread } from './this-thread.ts';

const KIND = 'OptimisticLock';

// In 64-bit cells.
const ID = 0;
const VERSION = 1;
// In 32-bit words.
const WRITER = 4;
const STATE = 6;
const WAKE = 7;
const WANTED_AT = 8;

const WRITING = 1;
const WANTED = 2;
const READER = 4;

/** For how many milliseconds WANTED holds unless it is renewed: several of `Condition`'s rechecks. */
const WANTED_FOR = 1000;

function adjust(counts: Counts, id: bigint, change: number): number {
  const count = (counts.get(id) ?? 0) + change;
  if (count === 0) counts.delete(id);
  else counts.set(id, count);
  return count;
}

/**
 * Lets in many readers or one writer, and can validate a read that took no lock. A thread may take
 * the read lock again, but not the write lock, and neither while it holds the other.
 */
export class OptimisticLock {
  /** Post this to another thread, and call `attach` there. */
  readonly handle: SharedHandle<'OptimisticLock'>;
  readonly #id: bigint;
  readonly #words: Int32Array;
  readonly #cells: BigInt64Array;
  readonly #writer: Owner;
  readonly #condition: Condition;
  readonly #readHolds = thisThread().readHolds;
  readonly #writeWaits = thisThread().writeWaits;

  constructor(options: ClockOptions = {}) {
    checkClockOptions(`create ${KIND}`, options);
    this.handle = openHandle(KIND, options, LINE * 4, (words) => {
      new BigInt64Array(words.buffer)[ID] = randomId();
    });
    const { buffer } = this.handle;
    this.#words = new Int32Array(buffer);
    this.#cells = new BigInt64Array(buffer);
    this.#id = this.#cells[ID]!;
    this.#writer = new Owner(buffer, WRITER);
    this.#condition = new Condition(this.#words, WAKE, options.clock);
  }

  get [Symbol.toStringTag](): string {
    return 'OptimisticLock';
  }

  /** The lock that a handle came from, for use in this thread. */
  static attach(
    handle: SharedHandle<'OptimisticLock'>,
    options: ClockOptions = {},
  ): OptimisticLock {
    const words = readHandle(KIND, handle);
    checkClockOptions(`attach ${KIND}`, options);
    return new OptimisticLock(attaching(words, options));
  }

  /** Begins a read without a lock. Trust nothing that it finds until `validate` returns true. */
  stamp(): bigint {
    return Atomics.load(this.#cells, VERSION);
  }

  /** True if nobody has held the write lock at any moment since the stamp was taken. */
  validate(stamp: bigint): boolean {
    if (typeof stamp !== 'bigint') {
      requireOption('validate', 'stamp', stamp, ['bigint', 'a bigint from stamp()']);
    }
    return (stamp & 1n) === 0n && Atomics.add(this.#cells, VERSION, 0n) === stamp;
  }

  /** Takes a read lock and returns true, unless a writer holds the lock or is next. */
  tryReadLock(): boolean {
    if (!this.#readHolds.has(this.#id)) {
      // To block behind a promise of this same thread would be to block for ever.
      const barriers = this.#writeWaits.has(this.#id) ? WRITING : WRITING | WANTED;
      let state: number;
      do {
        state = Atomics.load(this.#words, STATE);
        if (state & barriers && (state & WRITING || !this.#expireWanted())) return false;
      } while (!this.#swap(state, state + READER));
    }
    adjust(this.#readHolds, this.#id, 1);
    return true;
  }

  /** Waits for a read lock. On abort or timeout it rejects, and has not locked. */
  readLock(options?: WaitOptions): Promise<void> {
    return this.#condition.wait(() => this.tryReadLock(), options);
  }

  /** As `readLock`, but blocks the thread. Throws if this thread holds the write lock. */
  readLockSync(options?: BlockOptions): void {
    if (this.#writer.isMine) throw new Error('Cannot lock: this thread holds the write lock');
    this.#condition.block(() => this.tryReadLock(), options);
  }

  /** Ends one read lock. Throws if this thread has none. */
  readUnlock(): void {
    if (!this.#readHolds.has(this.#id)) {
      throw new Error('Cannot unlock: this thread does not hold a read lock');
    }
    if (adjust(this.#readHolds, this.#id, -1) > 0) return;
    if (Atomics.sub(this.#words, STATE, READER) < 2 * READER) this.#condition.signal();
  }

  /** Takes the write lock and returns true, unless anybody holds either lock. */
  tryWriteLock(): boolean {
    return this.#tryWrite(false);
  }

  /** Waits for the write lock. On abort or timeout it rejects, and has not locked. */
  writeLock(options?: WaitOptions): Promise<void> {
    const onStart = (): (() => void) => {
      adjust(this.#writeWaits, this.#id, 1);
      return () => {
        adjust(this.#writeWaits, this.#id, -1);
        this.#withdraw();
      };
    };
    return this.#condition.wait(() => this.#tryWrite(true), options, { onStart });
  }

  /** As `writeLock`, but blocks the thread. Throws if this thread holds either lock. */
  writeLockSync(options?: BlockOptions): void {
    if (this.#writer.isMine) throw new Error('Cannot lock: this thread holds the write lock');
    if (this.#readHolds.has(this.#id))
      throw new Error('Cannot lock: this thread holds a read lock');
    try {
      this.#condition.block(() => this.#tryWrite(true), options);
    } finally {
      this.#withdraw();
    }
  }

  /** Ends the write lock. Throws if this thread does not hold it. */
  writeUnlock(): void {
    if (!this.#writer.isMine) {
      throw new Error('Cannot unlock: this thread does not hold the write lock');
    }
    this.#writer.clear();
    Atomics.add(this.#cells, VERSION, 1n);
    Atomics.sub(this.#words, STATE, WRITING);
    this.#condition.signal();
  }

  #swap(expected: number, next: number): boolean {
    return Atomics.compareExchange(this.#words, STATE, expected, next) === expected;
  }

  #tryWrite(willWait: boolean): boolean {
    for (;;) {
      const state = Atomics.load(this.#words, STATE);
      if (state & WRITING) return false;
      if (state >= READER) {
        if (!willWait) return false;
        Atomics.store(this.#words, WANTED_AT, Date.now());
        if (this.#swap(state, state | WANTED)) return false;
      } else if (this.#swap(state, WRITING)) {
        Atomics.add(this.#cells, VERSION, 1n);
        return this.#writer.claim();
      }
    }
  }

  /** Clears WANTED and returns true, if no writer has renewed it in time. */
  #expireWanted(): boolean {
    const renewed = Atomics.load(this.#words, WANTED_AT);
    const now = Date.now();
    if (Math.abs((now - renewed) | 0) < WANTED_FOR) return false;
    // A writer of version 0.1.0 never renews. This gives it a full term when it sets WANTED again.
    Atomics.store(this.#words, WANTED_AT, now);
    this.#withdraw();
    return true;
  }

  #withdraw(): void {
    if (Atomics.and(this.#words, STATE, ~WANTED) & WANTED) this.#condition.signal();
  }
}
