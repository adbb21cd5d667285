import { stableKey } from '@keyq/keyed-index';
import { type OnQueued, WaitList } from './wait-list.ts';

/**
 * Puts that wait for room, which can also be served by key. Once a key is in the queue, its other
 * puts need no room, and must go in at once: otherwise a newer push would overtake them.
 */
export class PutList extends WaitList {
  /**
   * Each set is non-empty, and in order of arrival. Not a `KeyedIndex`, which queues without keys
   * would then have to bundle.
   */
  #byKey: Map<unknown, Set<() => void>> | undefined;

  /** The `onQueued` argument for a put of this key. */
  under(key: unknown): OnQueued {
    const stable = stableKey(key);
    return (serve) => {
      this.#byKey ??= new Map();
      const group = this.#byKey.get(stable) ?? new Set();
      this.#byKey.set(stable, group.add(serve));
      return () => {
        group.delete(serve);
        if (group.size === 0) this.#byKey!.delete(stable);
      };
    };
  }

  /** Serves the puts of one key. `undefined` is no key. */
  serveKey(key: unknown): void {
    if (key !== undefined) for (const serve of this.#byKey?.get(stableKey(key)) ?? []) serve();
  }
}
