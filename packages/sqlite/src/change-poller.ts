import { systemClock } from '@keyq/async';
import type { Connection } from './connection.ts';

/**
 * Notices writes to a database, which SQLite does not announce. It polls only while it is watched:
 * quickly after a change, and then ever more slowly, up to `maxInterval`.
 */
export class ChangePoller {
  readonly #connection: Connection;
  readonly #maxInterval: number;
  readonly #listeners = new Set<() => void>();
  /** As of the last poll, however long ago, so that no change between two watches is missed. */
  #mark: string | undefined;
  #cancelTimer: (() => void) | undefined;

  constructor(connection: Connection, maxInterval: number) {
    this.#connection = connection;
    this.#maxInterval = maxInterval;
  }

  watch(listener: () => void): () => void {
    if (this.#listeners.size === 0) this.#pollAfter(1);
    this.#listeners.add(listener);
    return () => {
      this.#listeners.delete(listener);
      if (this.#listeners.size === 0) this.#cancelTimer?.();
    };
  }

  #pollAfter(interval: number): void {
    this.#cancelTimer = systemClock.setTimer(() => {
      const changed = this.#hasChanged();
      this.#pollAfter(changed ? 1 : Math.min(2 * interval, this.#maxInterval));
      if (changed) for (const listener of this.#listeners) listener();
    }, interval);
  }

  #hasChanged(): boolean {
    const before = this.#mark;
    try {
      // A read would pin the caller's transaction to a snapshot, and its first write could then fail.
      if (this.#connection.inTransaction()) return false;
      const { mark } = this.#connection.sql('changes').get() as { mark: string };
      this.#mark = `${this.#connection.generation} ${mark}`;
    } catch {
      // The listeners will meet the error themselves, and have someone to tell.
      return true;
    }
    return this.#mark !== before;
  }
}
