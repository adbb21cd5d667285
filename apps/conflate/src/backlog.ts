import { getHeapStatistics } from 'node:v8';
import { ConflatingQueue } from '@keyq/conflating-queue';
import { KeyCount } from './key-count.ts';
import { WaitingRecord } from './waiting-record.ts';

/** The most that waiting records may weigh, in bytes. */
export interface Limits {
  all: number;
  /** Lower, since holding these back gains nothing. */
  keyless: number;
}

export const LIMITS: Limits = {
  all: Math.min(512 * 2 ** 20, getHeapStatistics().heap_size_limit / 4),
  keyless: 16 * 2 ** 20,
};

/** The records that wait to be written, and what they weigh. */
export class Backlog {
  readonly keys = new KeyCount();
  /** How many records have come without a key. */
  keyless = 0;
  readonly #queue: ConflatingQueue<WaitingRecord, string>;
  readonly #limits: Limits;
  #weight = 0;
  #keylessWeight = 0;

  constructor(merge: boolean, limits: Limits) {
    this.#limits = limits;
    this.#queue = new ConflatingQueue({
      key: (record: WaitingRecord) => record.key,
      merge: (older, newer) => {
        this.#weight -= older.weight + newer.weight;
        const result = merge ? older.merge(newer) : newer;
        this.#weight += result.weight;
        return result;
      },
    });
  }

  get size(): number {
    return this.#queue.size;
  }

  get isOverLimit(): boolean {
    return this.#weight > this.#limits.all || this.#keylessWeight > this.#limits.keyless;
  }

  get isClosed(): boolean {
    return this.#queue.isClosed;
  }

  add(key: string | undefined, line: string): void {
    const record = new WaitingRecord(key, line);
    this.#weight += record.weight;
    const result = this.#queue.push(record);
    if (key === undefined) {
      this.keyless++;
      this.#keylessWeight += record.weight;
    } else if (result === 'added') {
      this.keys.add(key);
    }
  }

  /** Takes the line of the oldest record, of which there must be one. */
  shift(): string {
    const record = this.#queue.shift()!;
    this.#weight -= record.weight;
    if (record.key === undefined) this.#keylessWeight -= record.weight;
    return record.line;
  }

  /** Waits for a record. False once the backlog is closed and empty. */
  ready(): Promise<boolean> {
    return this.#queue.ready();
  }

  close(): void {
    this.#queue.close();
  }
}
