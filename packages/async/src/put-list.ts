import { KeyedIndex } from '@keyq/keyed-index';
import { type OnQueued, WaitList } from './wait-list.ts';

/**
 * Puts that wait for room, which can also be served by key. Once a key is in the queue, its other
 * puts need no room, and must go in at once: otherwise a newer push would overtake them.
 */
export class PutList extends WaitList {
  /** Each set is non-empty, and in order of arrival. */
  #byKey: KeyedIndex<unknown, Set<() => void>> | undefined;

  /** The `onQueued` argument for a put of this key. */
  under(key: unknown): OnQueued {
    // A Date may change while its put waits.
    const fixed = key instanceof Date ? new Date(key) : key;
    return (serve) => {
      this.#byKey ??= new KeyedIndex();
      const group = this.#byKey.get(fixed) ?? new Set();
      this.#byKey.set(fixed, group.add(serve));
      return () => {
        group.delete(serve);
        if (group.size === 0) this.#byKey!.delete(fixed);
      };
    };
  }

  /** Serves the puts of one key. `undefined` is no key. */
  serveKey(key: unknown): void {
    if (key !== undefined) for (const serve of this.#byKey?.get(key) ?? []) serve();
  }
}
