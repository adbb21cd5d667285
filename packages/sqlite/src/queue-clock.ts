import { systemClock } from '@keyq/async';

/** The wall clock is left to go back by this much, which holds nothing up for long. */
const TOLERANCE = 1000;

/** A row of `keyq_queues`. One of format 1.0 has only the counts. */
export interface QueueRow {
  readonly waiting: number;
  readonly delayed: number;
  readonly active: number;
  readonly failed: number;
  readonly permits: number;
  readonly clock?: number | null;
  readonly clock_offset?: number | null;
  readonly merges?: number | null;
}

export interface QueueTime {
  readonly now: number;
  /** What `now` has more than the wall clock. */
  readonly offset: number;
}

/**
 * A queue's time: the wall clock, except that it does not go back. A step back would hold every
 * delay, lease and permit for that much longer, so it is added to an offset that all handles share.
 */
export class QueueClock {
  /** The queue's time less the monotonic clock, at this handle's last reading. */
  #lead = -Infinity;
  /** The stored time at that reading, and the time that it gave, which this handle may have stored. */
  #known: unknown[] = [];

  read(row: QueueRow): QueueTime {
    const wall = Date.now();
    const monotonic = systemClock.now();
    let offset = 0;
    // An empty queue has no stored time to be true to.
    if (row.waiting + row.delayed + row.active + row.failed + row.permits > 0) {
      offset = row.clock_offset ?? 0;
      // Another handle that has written since may have gone by an earlier time than this one's, as
      // when the queue was empty in between. To jump ahead of it would end its leases.
      const expected = this.#known.includes(row.clock) ? monotonic + this.#lead : -Infinity;
      const earliest = Math.max(row.clock ?? -Infinity, expected);
      if (wall + offset < earliest - TOLERANCE) offset = Math.floor(earliest - wall);
    }
    this.#lead = wall + offset - monotonic;
    this.#known = [row.clock, wall + offset];
    return { now: wall + offset, offset };
  }
}
