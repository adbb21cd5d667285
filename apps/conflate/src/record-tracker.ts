import { getHeapStatistics } from 'node:v8';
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

/** Gives the record that stands for two with one key. It may change and return the older. */
export type Combine = (older: WaitingRecord, newer: WaitingRecord) => WaitingRecord;

/** Counts and weighs the records that can still be updated, in whichever queue they wait. */
export class RecordTracker {
  size = 0;
  /** How many records have come without a key. */
  keyless = 0;
  /** An update has taken a place ahead of a record without a key that came before it. */
  hasOvertaken = false;
  readonly #limits: Limits;
  readonly #combine: Combine;
  #weight = 0;
  #keylessWeight = 0;

  constructor(limits: Limits, combine: Combine) {
    this.#limits = limits;
    this.#combine = combine;
  }

  get isOverLimit(): boolean {
    return this.#weight > this.#limits.all || this.#keylessWeight > this.#limits.keyless;
  }

  admit(key: string | undefined, text: string): WaitingRecord {
    const record = new WaitingRecord(key, text, this.keyless);
    this.size++;
    this.#weight += record.weight;
    if (key === undefined) {
      this.keyless++;
      this.#keylessWeight += record.weight;
    }
    return record;
  }

  /** The `merge` of each queue that holds the records. */
  readonly combine: Combine = (older, newer) => {
    if (older.keylessBefore < newer.keylessBefore) this.hasOvertaken = true;
    this.size--;
    this.#weight -= older.weight + newer.weight;
    const result = this.#combine(older, newer);
    this.#weight += result.weight;
    return result;
  };

  /** Gives the final text of a record that has left its last queue. */
  release(record: WaitingRecord): string {
    this.size--;
    this.#weight -= record.weight;
    if (record.key === undefined) this.#keylessWeight -= record.weight;
    return record.text;
  }
}
