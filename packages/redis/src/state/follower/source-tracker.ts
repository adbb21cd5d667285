import type { Clock } from '@keyq/async';
import type { SourceRecord } from '../source-record.ts';

/** A source that has written nothing for this long is not about to finish its first state. */
const STALLED = 3000;
/** How long a live publisher may need to notice that Redis has been emptied. */
const TIME_TO_NOTICE = 2500;

interface Source {
  /** The latest record that this follower has seen, which Redis may have lost since. */
  latest: SourceRecord;
  /** Redis has an earlier record than `latest`, or none. */
  isBehind: boolean;
  /** On the follower's clock: when it fell behind or last wrote, and when it was last alive. */
  changedAt: number;
  aliveAt: number;
}

function compare(one: SourceRecord, other: SourceRecord): number {
  return one.generation - other.generation || one.nonce - other.nonce || one.serial - other.serial;
}

/** What a follower knows of the sources of one partition, and so whose keys in Redis it can trust. */
export class SourceTracker {
  readonly #clock: Clock;
  readonly #restoreTimeout: number;
  readonly #sources = new Map<string, Source>();

  /** Since when Redis has answered, without a break. */
  #answeredSince: number | undefined;

  constructor(clock: Clock, restoreTimeout: number) {
    this.#clock = clock;
    this.#restoreTimeout = restoreTimeout;
  }

  /** Is a source writing all its keys, or might one be about to restore an emptied Redis? */
  get isFilling(): boolean {
    const now = this.#clock.now();
    if (this.#sources.size === 0) return now - (this.#answeredSince ?? now) < TIME_TO_NOTICE;
    const since = now - STALLED;
    return [...this.#sources.values()].some(
      ({ latest, changedAt, aliveAt }) =>
        !latest.isComplete && Math.min(changedAt, aliveAt) > since,
    );
  }

  *lastAlive(): IterableIterator<[name: string, at: number]> {
    for (const { latest, aliveAt } of this.#sources.values()) {
      if (!latest.isRetired) yield [latest.name, aliveAt];
    }
  }

  /** Takes all the records that Redis had at its time `serverNow`. */
  update(records: readonly SourceRecord[], serverNow: number): void {
    const now = this.#clock.now();
    this.#answeredSince ??= now;
    const current = new Map(records.map((record) => [record.id, record]));
    for (const [id, source] of this.#sources) {
      const record = current.get(id);
      if (record && compare(record, source.latest) >= 0) continue;
      if (!source.isBehind) source.changedAt = now;
      source.isBehind = true;
      if (this.#isOverdue(source)) this.#sources.delete(id);
      else current.delete(id);
    }
    for (const record of current.values()) {
      this.#accept(record, now - Math.max(0, serverNow - record.alive));
    }
  }

  /**
   * Takes the record in a notice, if it is the next from a known publisher. A channel also carries
   * the notices of other databases and key prefixes, and those of a primary that has been replaced.
   */
  advance(record: SourceRecord): boolean {
    const source = this.#sources.get(record.id);
    if (!source || source.isBehind) return false;
    const { generation, nonce, serial } = source.latest;
    const isNext =
      record.generation === generation && record.nonce === nonce && record.serial > serial;
    // The notice may have waited unread, so only a read tells how long ago its publisher lived.
    if (isNext) this.#accept(record, source.aliveAt);
    return isNext;
  }

  /** A publisher cannot restore while Redis is away, so that time does not count against it. */
  restartTimeouts(): void {
    this.#answeredSince = undefined;
    for (const source of this.#sources.values()) {
      if (!this.#isOverdue(source)) source.changedAt = this.#clock.now();
    }
  }

  /**
   * The sources whose keys in Redis, at places in the log after `cursor`, may be older than what the
   * follower has, or missing. Without a cursor, that is said of the whole log.
   */
  inDoubt(cursor = -1): ReadonlySet<string> {
    const ids = new Set<string>();
    for (const [id, source] of this.#sources) {
      const { isComplete, claimed } = source.latest;
      if (source.isBehind || (!isComplete && cursor < claimed && !this.#isOverdue(source)))
        ids.add(id);
    }
    return ids;
  }

  #accept(record: SourceRecord, aliveAt: number): void {
    const known = this.#sources.get(record.id);
    const isSame = known && compare(record, known.latest) === 0;
    const changedAt = isSame ? known.changedAt : this.#clock.now();
    this.#sources.set(record.id, { latest: record, isBehind: false, changedAt, aliveAt });
  }

  #isOverdue(source: Source): boolean {
    return this.#clock.now() - source.changedAt >= this.#restoreTimeout;
  }
}
