import type { StateTable } from '@keyq/conflating-queue/internal';
import { hasSameText, isTombstone, keyOf, ownerOf, stampOf, textOf } from '../log-entry.ts';
import { nameKey } from '../messages.ts';
import type { StateSettings } from '../options.ts';

export interface Row {
  readonly key: string;
  /** The key's entry in Redis, as of the load `load`. */
  stored: string | undefined;
  load: number;
  /** The entry that the table was last given. It is not `stored` while the key is held back. */
  applied: string | undefined;
}

/**
 * A copy of one partition's entries, and the way from there to the follower's table. A change is
 * held back while its source is in doubt, so that the table neither empties nor goes back in time.
 */
export class PartitionCache<T> {
  /** The sum of the stamps read in this load and since, modulo 2 ** 32. */
  checksum = 0;
  readonly #table: StateTable<string, T>;
  readonly #settings: StateSettings<T>;
  readonly #rows = new Map<string, Row>();
  #load = 0;
  /** Rows of an earlier load may be left. */
  #hasLeftovers = false;
  /** Every source for which a key is held back, and perhaps others. */
  readonly #awaited = new Set<string>();

  constructor(table: StateTable<string, T>, settings: StateSettings<T>) {
    this.#table = table;
    this.#settings = settings;
  }

  /** Forgets what Redis has, in order to read it all again. The table stays as it is. */
  startLoad(): void {
    this.#load++;
    this.checksum = 0;
    this.#hasLeftovers = this.#rows.size > 0;
  }

  /** Records what Redis has, and gives the rows to `apply`. */
  store(entries: readonly string[]): Row[] {
    const rows: Row[] = [];
    let { checksum } = this;
    for (const entry of entries) {
      const key = keyOf(entry);
      if (key === undefined) continue;
      const stored = isTombstone(entry) ? undefined : entry;
      let row = this.#rows.get(key);
      if (row === undefined) {
        if (stored === undefined) continue;
        row = { key, stored: undefined, load: this.#load, applied: undefined };
        this.#rows.set(key, row);
      }
      if (row.stored !== undefined && row.load === this.#load) checksum -= stampOf(row.stored);
      if (stored !== undefined) checksum += stampOf(stored);
      row.stored = stored;
      row.load = this.#load;
      rows.push(row);
    }
    this.checksum = checksum >>> 0;
    return rows;
  }

  apply(rows: readonly Row[], inDoubt: ReadonlySet<string>): void {
    for (const row of rows) this.#applyRow(row, inDoubt);
  }

  needsReconciling(inDoubt: ReadonlySet<string>): boolean {
    if (this.#hasLeftovers) return true;
    for (const source of this.#awaited) if (!inDoubt.has(source)) return true;
    return false;
  }

  /**
   * For a cache that is known to equal Redis: deletes the keys that the load did not find, and
   * releases those whose sources are no longer in doubt. Yields after each `step` rows.
   */
  *reconcile(inDoubt: ReadonlySet<string>, step: number): Generator<void> {
    this.#hasLeftovers = false;
    this.#awaited.clear();
    let count = 0;
    for (const row of this.#rows.values()) {
      if (row.load !== this.#load) row.stored = undefined;
      if (row.stored === undefined || row.stored !== row.applied) this.#applyRow(row, inDoubt);
      if (++count % step === 0) yield;
    }
  }

  #applyRow(row: Row, inDoubt: ReadonlySet<string>): void {
    const { key, stored, applied } = row;
    const isSame = stored && applied ? hasSameText(stored, applied) : stored === applied;
    if (!isSame && inDoubt.size > 0) {
      const source = ownerOf(stored ?? applied!);
      if (inDoubt.has(source)) {
        this.#awaited.add(source);
        return;
      }
    }
    row.applied = stored;
    if (stored === undefined) {
      this.#rows.delete(key);
      this.#table.delete(key);
    } else if (!isSame) {
      this.#set(key, stored);
    }
  }

  #set(key: string, entry: string): void {
    try {
      const result = this.#table.set(key, this.#settings.values.decode(textOf(entry)));
      if (result === 'full') throw new RangeError('the follower holds as many keys as it can');
    } catch (error) {
      this.#settings.report(nameKey(error, 'follow', key), key);
    }
  }
}
