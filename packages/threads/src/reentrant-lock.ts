// The lock is one cell that names its owner. Locking swaps this thread's name for none, and unlocking
// stores none. A swap that succeeds has read the last holder's store, so all that the last holder
// did, plain accesses included, happens before all that the next one does. That also guards the
// count of holds, which is plain. The cell is all of the state, so it does not matter who held it
// between two attempts. Unlocking clears it before signalling, as `Condition` requires.
import type { WaitOptions } from '@keyq/async';
import { type BlockOptions, type ClockOptions, Condition, checkClockOptions } from './condition.ts';
import { attaching, LINE, openHandle, readHandle, type SharedHandle } from './handle.ts';
import { Owner } from './owner.ts';

const KIND = 'ReentrantLock';

const OWNER = 0;
/** A float, so that it cannot overflow. */
const HOLDS = 2;
const WAKE = 4;

/**
 * Lets in one thread at a time, which may lock again, and must unlock as often. It does not keep the
 * async functions of one thread apart.
 */
export class ReentrantLock {
  /** Post this to another thread, and call `attach` there. */
  readonly handle: SharedHandle<'ReentrantLock'>;
  readonly #owner: Owner;
  readonly #holds: Float64Array;
  readonly #condition: Condition;

  constructor(options: ClockOptions = {}) {
    checkClockOptions(`create ${KIND}`, options);
    this.handle = openHandle(KIND, options, LINE * 4);
    const { buffer } = this.handle;
    this.#owner = new Owner(buffer, OWNER);
    this.#holds = new Float64Array(buffer, HOLDS * 4, 1);
    this.#condition = new Condition(new Int32Array(buffer), WAKE, options.clock);
  }

  get [Symbol.toStringTag](): string {
    return 'ReentrantLock';
  }

  /** The lock that a handle came from, for use in this thread. */
  static attach(handle: SharedHandle<'ReentrantLock'>, options: ClockOptions = {}): ReentrantLock {
    const words = readHandle(KIND, handle);
    checkClockOptions(`attach ${KIND}`, options);
    return new ReentrantLock(attaching(words, options));
  }

  /** Does this thread hold the lock? */
  get isHeld(): boolean {
    return this.#owner.isMine;
  }

  /** Locks and returns true, unless another thread holds the lock. */
  tryLock(): boolean {
    if (!this.#owner.claim()) return false;
    this.#holds[0]!++;
    return true;
  }

  /** Waits for the lock. On abort or timeout it rejects, and has not locked. */
  lock(options?: WaitOptions): Promise<void> {
    return this.#condition.wait(() => this.tryLock(), options);
  }

  /** As `lock`, but blocks the thread. A page's main thread may not block. */
  lockSync(options?: BlockOptions): void {
    this.#condition.block(() => this.tryLock(), options);
  }

  /** Ends one hold. Throws if this thread has none. */
  unlock(): void {
    if (!this.isHeld) throw new Error('Cannot unlock: this thread does not hold the lock');
    if (--this.#holds[0]! > 0) return;
    this.#owner.clear();
    this.#condition.signal();
  }
}
