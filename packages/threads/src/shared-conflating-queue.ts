// There are `keys + 2` slots of one record each. Every slot has one holder: a key's cell, the
// producer or the consumer. A ring lists the waiting keys.
//
//   push:  fill the producer's slot; exchange it, marked WAITING, for the one in the key's cell;
//          if that was not WAITING, write the key to the ring and advance TAIL
//   drain: load TAIL; read a key from the ring; advance HEAD; exchange the consumer's slot,
//          unmarked, for the one in the key's cell; read that
//
// Plain accesses are unordered in JavaScript, and there are no fences, which rules out a sequence
// lock over floats. Here no plain access ever races:
//
// - No record is torn. A thread touches only the slot that it holds, and slots change hands only by
//   exchanges on a cell. Each exchange reads the one before, so all that the last holder did with
//   the slot happens before all that the next one does.
// - No last update is lost. The exchanges on a cell fall in one order. A push that finds WAITING
//   precedes the consumer's exchange, which gets its record or a newer one. Any other push lists
//   the key again. So a key is listed at most once.
// - A ring entry is written before the TAIL that covers it, and read after. Nor is it overwritten
//   early: a lap and one entry hold some key twice, and the second listing followed the consumer's
//   exchange for the first, by when it had read the lap's oldest entry.
// - CLOSED is a bit of TAIL, so listing a key and closing cannot cross. If closing wins, the push
//   reports it, and its record stays in a cell that nobody will visit.
//
// HEAD and TAIL count in twos and wrap at 32 bits. Only their difference and low bits are used, and
// only the producer advances TAIL, so its compare-and-swap cannot meet a value that came round again.
import type { PushResult, WaitOptions } from '@keyq/async';
import {
  aCapacity,
  aFunction,
  anObject,
  checkOption,
  nextTurn,
  type Rule,
  requireOption,
  setFailure,
  throwIfFailed,
} from '@keyq/async/internal';
import { type BlockOptions, type ClockOptions, Condition, checkClockOptions } from './condition.ts';
import { aSize, attaching, LINE, openHandle, readHandle, type SharedHandle } from './handle.ts';
import { Role } from './owner.ts';
import { readFailure, recordClose, recordFailure } from './shared-failure.ts';

const KIND = 'SharedConflatingQueue';

const KEYS = 0;
const FIELDS = 1;
const PRODUCER = 2;
const CONSUMER = 4;
const WAKE = 6;
// Words 7 and 8, and the last 20 of each line, belong to shared-failure.ts.
export const TAIL = LINE;
// The slot and the flag of each side are that thread's alone. They are in shared memory so that two
// objects attached in one thread agree.
const PRODUCER_SLOT = 2 * LINE;
const PUSHING = PRODUCER_SLOT + 1;
export const HEAD = 3 * LINE;
const CONSUMER_SLOT = HEAD + 1;
const DRAINING = HEAD + 2;
/** One per key: twice the number of its slot, plus WAITING. The ring and the slots follow. */
const CELLS = 4 * LINE;

const WAITING = 1;
const CLOSED = 1;

/** 1 GB of records. */
const MAX_VALUES = 2 ** 27;

const aNumber: Rule = ['number', 'a number'];

export interface SharedConflatingQueueOptions extends ClockOptions {
  /** Keys are the integers from 0 to `keys - 1`. At most 2^24. */
  keys: number;
  /** How many numbers each record has. `keys * fields` is at most 2^27. */
  fields: number;
}

/**
 * Carries the newest record of each key from one producer thread to one consumer thread. The first
 * thread to push is the producer for good, and the first to drain is the consumer.
 */
export class SharedConflatingQueue {
  /** Post this to another thread, and call `attach` there. */
  readonly handle: SharedHandle<'SharedConflatingQueue'>;
  readonly #keys: number;
  readonly #fields: number;
  readonly #words: Int32Array;
  readonly #ring: Int32Array;
  readonly #slots: Float64Array;
  /** What `drain` lends to its callback: a copy, so that no user holds a view of a slot. */
  readonly #record: Float64Array;
  readonly #producer: Role;
  readonly #consumer: Role;
  readonly #condition: Condition;

  constructor(options: SharedConflatingQueueOptions) {
    const action = `create ${KIND}`;
    requireOption(action, 'options', options, anObject);
    checkClockOptions(action, options);
    const { keys, fields } = options;
    requireOption(action, 'keys', keys, aSize);
    requireOption(action, 'fields', fields, aSize);
    if (keys * fields > MAX_VALUES) {
      throw new RangeError(
        `Cannot ${action}: keys * fields must be at most ${MAX_VALUES}, got ${keys * fields}`,
      );
    }
    // A power of two, so that the ring's laps divide the range of HEAD and TAIL.
    const ringSize = 2 ** (32 - Math.clz32(keys - 1));
    const slotsOffset = Math.ceil((CELLS + keys + ringSize) / LINE) * LINE * 4;
    this.handle = openHandle(KIND, options, slotsOffset + (keys + 2) * fields * 8, (words) => {
      words[KEYS] = keys;
      words[FIELDS] = fields;
      for (let key = 0; key < keys; key++) words[CELLS + key] = key << 1;
      words[PRODUCER_SLOT] = keys;
      words[CONSUMER_SLOT] = keys + 1;
    });
    const { buffer } = this.handle;
    this.#keys = keys;
    this.#fields = fields;
    this.#words = new Int32Array(buffer, 0, CELLS + keys);
    this.#ring = new Int32Array(buffer, (CELLS + keys) * 4, ringSize);
    this.#slots = new Float64Array(buffer, slotsOffset);
    this.#record = new Float64Array(fields);
    this.#producer = new Role(buffer, PRODUCER, 'producer');
    this.#consumer = new Role(buffer, CONSUMER, 'consumer');
    this.#condition = new Condition(this.#words, WAKE, options.clock);
  }

  get [Symbol.toStringTag](): string {
    return 'SharedConflatingQueue';
  }

  /** The queue that a handle came from, for use in this thread. */
  static attach(
    handle: SharedHandle<'SharedConflatingQueue'>,
    options: ClockOptions = {},
  ): SharedConflatingQueue {
    const words = readHandle(KIND, handle);
    checkClockOptions(`attach ${KIND}`, options);
    const shape = { keys: words[KEYS]!, fields: words[FIELDS]!, clock: options.clock };
    return new SharedConflatingQueue(attaching(words, shape));
  }

  get keys(): number {
    return this.#keys;
  }

  get fields(): number {
    return this.#fields;
  }

  /** How many keys wait. The other thread may change that at any moment. */
  get size(): number {
    const head = Atomics.load(this.#words, HEAD);
    return Math.min((Atomics.load(this.#words, TAIL) - head) >>> 1, this.#keys);
  }

  get isClosed(): boolean {
    return (Atomics.load(this.#words, TAIL) & CLOSED) !== 0;
  }

  /**
   * Copies a record in, and never waits. A waiting key keeps its place. A bad key or record throws,
   * and changes nothing.
   */
  push(
    key: number,
    record: ArrayLike<number>,
  ): Extract<PushResult, 'added' | 'replaced' | 'closed'> {
    if (typeof key !== 'number' || key >>> 0 !== key || key >= this.#keys) this.#refuseKey(key);
    if (typeof record !== 'object' || record?.length !== this.#fields) this.#refuseRecord(record);
    this.#producer.require('push');
    const words = this.#words;
    this.#fill(record);
    const tail = Atomics.load(words, TAIL);
    if (tail & CLOSED) return 'closed';
    const before = Atomics.exchange(words, CELLS + key, (words[PRODUCER_SLOT]! << 1) | WAITING);
    words[PRODUCER_SLOT] = before >> 1;
    if (before & WAITING) return 'replaced';
    this.#ring[(tail >> 1) & (this.#ring.length - 1)] = key;
    if (Atomics.compareExchange(words, TAIL, tail, (tail + 2) | 0) !== tail) return 'closed';
    this.#condition.signal();
    return 'added';
  }

  /**
   * Takes up to `max` of the keys that wait now, in first-push order, and returns their count. Each
   * call of `visit` gets the same array, so copy what you keep. If it throws, the key that it was
   * given is taken, and the rest stay.
   */
  drain(visit: (key: number, record: Float64Array) => void, max?: number): number {
    requireOption('drain', 'visit', visit, aFunction);
    if (max !== 0) checkOption('drain', 'max', max, aCapacity);
    this.#consumer.require('drain');
    const words = this.#words;
    if (words[DRAINING]) throw new Error('Cannot drain: this queue is already being drained');
    const ring = this.#ring;
    const slots = this.#slots;
    const record = this.#record;
    const fields = this.#fields;
    const count = Math.min(this.size, max ?? Infinity);
    let head = words[HEAD]!;
    words[DRAINING] = 1;
    try {
      for (let taken = 0; taken < count; taken++) {
        const key = ring[(head >> 1) & (ring.length - 1)]!;
        head = (head + 2) | 0;
        Atomics.store(words, HEAD, head);
        const slot = Atomics.exchange(words, CELLS + key, words[CONSUMER_SLOT]! << 1) >> 1;
        words[CONSUMER_SLOT] = slot;
        for (let i = 0, at = slot * fields; i < fields; i++) record[i] = slots[at + i]!;
        visit(key, record);
      }
    } finally {
      words[DRAINING] = 0;
    }
    return count;
  }

  /**
   * Waits until a key waits (true) or the queue is closed and empty (false), and takes nothing.
   * Rejects on abort or timeout, and in place of false with the error given to `fail`. It resolves in
   * a later task, even if a key waits already, so that a loop over a feed that never pauses leaves
   * room for timers, input and painting.
   */
  ready(options?: WaitOptions): Promise<boolean> {
    const { attempt, read } = this.#readiness();
    const readLater = (): Promise<boolean> => new Promise<void>(nextTurn).then(read);
    return this.#condition.wait(attempt, options, { read: readLater });
  }

  /** As `ready`, but blocks the thread. A page's main thread may not block. */
  readySync(options?: BlockOptions): boolean {
    const { attempt, read } = this.#readiness();
    this.#condition.block(attempt, options);
    return read();
  }

  /** Refuses pushes. The consumer gets the rest. Any thread may close, more than once. */
  close(): void {
    recordClose(this.#words);
    Atomics.or(this.#words, TAIL, CLOSED);
    this.#condition.signal();
  }

  /**
   * Closes with an error, which `ready` throws after the rest. Through any other object it is an
   * `Error` with the same name and message, cut to 320 bytes. Does nothing to a closed queue.
   */
  fail(error: unknown): void {
    if (this.isClosed) return;
    if (recordFailure(this.#words, error ?? 'The queue failed')) setFailure(this, error);
    this.close();
  }

  [Symbol.dispose](): void {
    this.close();
  }

  /** One wait's attempt, and the answer that it found. */
  #readiness(): { attempt(): boolean; read(): boolean } {
    let waiting = false;
    return {
      attempt: () => {
        // In this order: once the queue is closed, its size only falls.
        const closed = this.isClosed;
        waiting = this.size > 0;
        return waiting || closed;
      },
      read: () => {
        if (waiting) return true;
        throwIfFailed(this);
        const failure = readFailure(this.#words);
        if (failure) throw failure;
        return false;
      },
    };
  }

  /** Reading a record may run a getter, and a push from there would publish this slot half full. */
  #fill(record: ArrayLike<number>): void {
    const words = this.#words;
    if (words[PUSHING]) throw new Error('Cannot push: another push is reading its record');
    const slots = this.#slots;
    const fields = this.#fields;
    words[PUSHING] = 1;
    try {
      for (let i = 0, at = words[PRODUCER_SLOT]! * fields; i < fields; i++) {
        const value = record[i]!;
        if (typeof value !== 'number') requireOption('push', `record[${i}]`, value, aNumber);
        slots[at + i] = value;
      }
    } finally {
      words[PUSHING] = 0;
    }
  }

  #refuseKey(key: unknown): void {
    const rule = `an integer from 0 to ${this.#keys - 1}`;
    requireOption('push', 'key', key, ['number', rule, () => false]);
  }

  #refuseRecord(record: ArrayLike<number>): void {
    requireOption('push', 'record', record, ['object', 'an array of numbers']);
    requireOption('push', 'record.length', record.length, [
      'number',
      `${this.#fields}`,
      () => false,
    ]);
  }
}
