import { ConflatingQueue } from '@keyq/conflating-queue';
import { KeyCount } from './key-count.ts';
import type { RecordTracker } from './record-tracker.ts';
import type { WaitingRecord } from './waiting-record.ts';

/** The records that the output has not yet taken. */
export class Backlog {
  readonly keys = new KeyCount();
  readonly tracker: RecordTracker;
  readonly #queue: ConflatingQueue<WaitingRecord, string>;

  constructor(tracker: RecordTracker) {
    this.tracker = tracker;
    this.#queue = new ConflatingQueue({
      key: (record: WaitingRecord) => record.key,
      merge: tracker.combine,
    });
  }

  get size(): number {
    return this.#queue.size;
  }

  get isClosed(): boolean {
    return this.#queue.isClosed;
  }

  add(key: string | undefined, text: string): void {
    const result = this.#queue.push(this.tracker.admit(key, text));
    if (key !== undefined && result === 'added') this.keys.add(key);
  }

  /** Takes the oldest record, of which there must be one. The tracker still counts it. */
  shift(): WaitingRecord {
    return this.#queue.shift()!;
  }

  /** Waits for a record. False once the backlog is closed and empty. */
  ready(): Promise<boolean> {
    return this.#queue.ready();
  }

  close(): void {
    this.#queue.close();
  }
}
