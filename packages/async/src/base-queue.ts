import { bindContext } from './async-context.ts';
import { type Clock, systemClock } from './clock.ts';
import { ClosedError } from './errors.ts';
import { setFailure, throwIfFailed } from './failure.ts';
import { aCapacity, aClock, aDuration, anObject, aSignal, checkOption } from './options.ts';
import { PutList } from './put-list.ts';
import type { BatchOptions, PushResult, Queue, QueueStats, WaitOptions } from './queue.ts';
import { WaitList } from './wait-list.ts';

/** Where a queue keeps its items. `KeyedIndex` and `Deque` fit. */
export interface Store<T> {
  readonly size: number;
  peek(): T | undefined;
  shift(): T | undefined;
  drain(max?: number): T[];
  clear(): void;
}

// On the way of a push or shift, flags are compared with `===`, and number fields start as numbers:
// V8 compiles both to fewer checks.

const resolved = /* @__PURE__ */ Promise.resolve();

/**
 * The consuming side of a queue, over any store. A subclass adds `push`: it puts items into the
 * store by its own policy, and passes each result through `record`.
 */
export abstract class BaseQueue<T> implements Queue<T> {
  readonly #store: Store<T>;
  readonly #capacity: number = 0;
  readonly #clock: Clock;
  /** While any consumer waits and the queue is readable, a microtask is due that serves one. */
  readonly #consumers: WaitList;
  /** Non-empty only while the queue is full and open, so no push can take a put's room. */
  #puts: PutList | undefined;
  /** Waits that closing ends: `done`, and the pauses between batches. */
  readonly #untilClosed: WaitList;
  #done: Promise<void> | undefined;
  #closed = false;
  #serving = false;
  /** False until a consumer has had to wait. Till then, a push does not look at their list. */
  #hasQueued = false;
  #added = 0;
  #conflated = 0;
  #rejected = 0;
  #dropped = 0;
  #taken = 0;
  #peakSize = 0;
  /** Set while a user's `merge` runs, when the queue may be read but not changed. */
  protected merging = false;

  /** `action` names the constructor in error messages. */
  protected constructor(
    action: string,
    store: Store<T>,
    options: { capacity?: number | undefined; clock?: Clock | undefined } = {},
    limit = Infinity,
  ) {
    checkOption(action, 'options', options, anObject);
    const { capacity = Infinity, clock = systemClock } = options;
    checkOption(action, 'capacity', capacity, aCapacity);
    checkOption(action, 'clock', clock, aClock);
    // Keeps Vue from wrapping a queue in a proxy, through which private fields cannot be read. Set
    // here and not declared, so that a subclass may have its own, as a field or as a getter.
    (BaseQueue.prototype as { [Symbol.toStringTag]?: string })[Symbol.toStringTag] ??= 'Queue';
    this.#store = store;
    this.#capacity = Math.min(capacity, limit);
    this.#clock = clock;
    this.#consumers = new WaitList(clock);
    this.#untilClosed = new WaitList(clock);
  }

  get size(): number {
    return this.#store.size;
  }

  get isEmpty(): boolean {
    return this.#store.size === 0;
  }

  get isFull(): boolean {
    return this.#store.size >= this.#capacity;
  }

  get isClosed(): boolean {
    return this.#closed;
  }

  get stats(): QueueStats {
    return {
      pushed: this.#added + this.#conflated + this.#rejected,
      added: this.#added,
      conflated: this.#conflated,
      rejected: this.#rejected,
      dropped: this.#dropped,
      taken: this.#taken,
      peakSize: this.#peakSize,
    };
  }

  get done(): Promise<void> {
    this.#done ??= this.#untilClosed.wait(() => {}, undefined, this.#closed);
    return this.#done;
  }

  peek(): T | undefined {
    return this.#store.peek();
  }

  shift(): T | undefined {
    this.checkChangeable();
    if (this.#store.size === 0) return undefined;
    this.#taken++;
    const item = this.#store.shift();
    this.admit();
    return item;
  }

  drain(max?: number): T[] {
    this.checkChangeable();
    if (max !== 0) checkOption('drain', 'max', max, aCapacity);
    const items = this.#store.drain(max);
    this.#taken += items.length;
    this.admit();
    return items;
  }

  clear(): void {
    this.checkChangeable();
    this.#store.clear();
    this.admit();
  }

  take(options?: WaitOptions): Promise<T> {
    return this.#consume(() => {
      if (this.#hasEnded()) throw new ClosedError();
      const taken = this.#taken;
      const item = this.shift();
      return item === undefined && taken === this.#taken ? this.take(options) : (item as T);
    }, options);
  }

  ready(options?: WaitOptions): Promise<boolean> {
    return this.#consume(() => !this.#hasEnded(), options);
  }

  [Symbol.asyncIterator](): AsyncIterableIterator<T> {
    return this.#iterate(() => this.shift(), 0);
  }

  batches(options: BatchOptions = {}): AsyncIterable<T[]> {
    checkOption('batch', 'options', options, anObject);
    const { max, interval = 0, signal } = options;
    checkOption('batch', 'max', max, aCapacity);
    checkOption('batch', 'interval', interval, aDuration);
    checkOption('batch', 'signal', signal, aSignal);
    const draw = (): T[] | undefined => {
      const items = this.drain(max);
      return items.length > 0 ? items : undefined;
    };
    return { [Symbol.asyncIterator]: () => this.#iterate(draw, interval, signal) };
  }

  close(): void {
    this.#closed = true;
    this.#puts?.serveAll();
    this.#untilClosed.serveAll();
    this.wake();
  }

  fail(error: unknown): void {
    if (this.#closed) return;
    setFailure(this, error);
    this.close();
  }

  shutdown(): T[] {
    this.checkChangeable();
    this.close();
    return this.drain();
  }

  // Assigning this only where the symbol exists would keep bundlers from dropping the class.
  [Symbol.dispose](): void {
    this.close();
  }

  /** Counts a push, after the store has changed, and returns its result. */
  protected record<R extends PushResult>(result: R): R {
    if (result === 'added') {
      this.#added++;
      this.wake();
    } else if (result === 'full' || result === 'closed') {
      this.#rejected++;
    } else {
      this.#conflated++;
    }
    return result;
  }

  /** Discards the oldest item to make room, and returns it. */
  protected drop(): T {
    this.#dropped++;
    return this.#store.shift() as T;
  }

  /**
   * Implements `put`: runs `push` when there is room, or as soon as `key` is in the queue, and at
   * once if `needsRoom` is false. Rejects with `ClosedError` if the queue closes first.
   */
  protected pushWhenRoom<R extends PushResult>(
    key: unknown,
    needsRoom: boolean,
    push: () => R,
    options: WaitOptions | undefined,
  ): Promise<R> {
    this.#puts ??= new PutList(this.#clock);
    const puts = this.#puts;
    const read = (): R => {
      if (this.#closed) throw new ClosedError();
      const result = push();
      if (result === 'added') puts.serveKey(key);
      return result;
    };
    const now = this.#closed || !needsRoom || !this.isFull;
    return puts.wait(now ? read : bindContext(read), options, now, puts.under(key));
  }

  /** To call after removing from the store, or with a key that has come to need no room. */
  protected admit(key?: unknown): void {
    if (this.#puts !== undefined && !this.#puts.isEmpty) this.#servePuts(this.#puts, key);
  }

  /** To call after adding to the store other than by a recorded push. */
  protected wake(): void {
    const size = this.#store.size;
    if (size > this.#peakSize) this.#peakSize = size;
    if (this.#hasQueued === true && !this.#consumers.isEmpty && this.#serving === false)
      this.#serveLater();
  }

  /** To call before changing the store. */
  protected checkChangeable(): void {
    if (this.merging === true)
      throw new Error('Cannot change a queue from inside its merge function');
  }

  #servePuts(puts: PutList, key: unknown): void {
    puts.serveKey(key);
    while (!puts.isEmpty && !this.isFull) puts.serveFirst();
  }

  /**
   * For a consumer whose turn it is. Throws in place of true if the queue has failed. False does not
   * promise an item: a view's filter may refuse what it passed a moment ago, and the wait goes on.
   */
  #hasEnded(): boolean {
    if (!this.#closed || !this.isEmpty) return false;
    throwIfFailed(this);
    return true;
  }

  #isReadable(): boolean {
    return this.#store.size > 0 || this.#closed;
  }

  /** One consumer per microtask, so that one woken by `ready` takes its item before the next. */
  #serveLater(): void {
    this.#serving = true;
    resolved.then(() => {
      this.#serving = false;
      if (!this.#isReadable()) return;
      this.#consumers.serveFirst();
      if (this.#isReadable()) this.wake();
    });
  }

  /** Runs `read`, in turn, when there is an item or the queue is closed. */
  #consume<R>(read: () => R | PromiseLike<R>, options: WaitOptions | undefined): Promise<R> {
    const now = this.#store.size > 0 ? this.#consumers.isEmpty : this.#closed;
    if (!now) this.#hasQueued = true;
    return this.#consumers.wait(read, options, now);
  }

  /** Not a generator: one of those is slower, and cannot return while its `next` is waiting. */
  #iterate<R>(
    draw: () => R | undefined,
    interval: number,
    signal?: AbortSignal,
  ): AsyncIterableIterator<R> {
    const options = signal && { signal };
    /** At least as many as its waits among the consumers, which spares most returns a search. */
    let pending = 0;
    let ended = false;
    let due = -Infinity;
    const endPause = (): void => {};
    const read = (): IteratorResult<R> | Promise<IteratorResult<R>> => {
      pending--;
      if (ended || (this.#closed && this.isEmpty)) {
        const wasEnded = ended;
        ended = true;
        if (!wasEnded) throwIfFailed(this);
        return { value: undefined, done: true };
      }
      if (interval > 0 && !this.#closed) {
        const now = this.#clock.now();
        if (now < due) {
          // However the pause ends (time, close, abort or return), `next` finds out why.
          const pause = { signal, timeout: due - now };
          return this.#untilClosed.wait(endPause, pause, false).then(next, next);
        }
        due = now + interval;
      }
      const taken = this.#taken;
      const value = draw();
      return value === undefined && taken === this.#taken
        ? next()
        : { value: value as R, done: false };
    };
    // With an item at hand and no signal to check, going through the wait list only costs time.
    const next = (): Promise<IteratorResult<R>> => {
      pending++;
      return ended || (!signal && this.#store.size > 0 && this.#consumers.isEmpty)
        ? Promise.resolve(read())
        : this.#consume(read, options);
    };
    return {
      next,
      return: () => {
        ended = true;
        if (pending > 0) this.#consumers.serveEach(read);
        this.#untilClosed.serveEach(endPause);
        return next();
      },
      [Symbol.asyncIterator]() {
        return this;
      },
    };
  }
}
