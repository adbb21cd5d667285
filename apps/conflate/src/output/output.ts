import type { Layout } from '../reading/reader.ts';

/** Where the records of a backlog go. */
export interface Output {
  /** How many records it has finished with. */
  readonly written: number;
  /** How many can no longer be updated, and are not finished with. */
  readonly inFlight: number;
  /** Comes before any record. */
  open(layout: Layout): Promise<void>;
  /** Takes some of the oldest records, `max` at most. Resolves with how many, once it has room. */
  take(max: number): Promise<number>;
  /** Waits until it has finished with all that it took. */
  idle(): Promise<void>;
}
