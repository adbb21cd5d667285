import { stableKey } from '@keyq/keyed-index';
import type { Change } from './watchable.ts';

type Row<K, T> = readonly [key: K, value: T];

/**
 * The receiving end of a view: a read-only map that follows the changes given to `apply`. A value
 * is replaced, never changed in place, so one that is the same object holds the same data.
 */
export class Replica<K, T> implements Iterable<readonly [K, T]> {
  readonly #rows = new Map<K, Row<K, T>>();
  readonly #listeners = new Set<() => void>();
  /** From `reset` until `synced`: the keys that have not been sent again. */
  #unconfirmed: Set<K> | undefined;
  #snapshot: readonly Row<K, T>[] | undefined;
  #isSynced = false;

  get [Symbol.toStringTag](): string {
    return 'Replica';
  }

  get size(): number {
    return this.#rows.size;
  }

  /** Has `synced` come since the last `reset`? */
  get isSynced(): boolean {
    return this.#isSynced;
  }

  has(key: K): boolean {
    return this.#rows.has(stableKey(key));
  }

  get(key: K): T | undefined {
    return this.#rows.get(stableKey(key))?.[1];
  }

  [Symbol.iterator](): IterableIterator<readonly [K, T]> {
    return this.#rows.values();
  }

  /**
   * Calls `listener` after each `apply` that changed a row or `isSynced`. Returns a function that
   * stops this. Like `getSnapshot`, it is bound, to be passed to React's `useSyncExternalStore`.
   */
  readonly subscribe = (listener: () => void): (() => void) => {
    if (typeof listener !== 'function')
      throw new TypeError(`Cannot subscribe: listener must be a function, got ${typeof listener}`);
    const own = (): void => listener();
    this.#listeners.add(own);
    return () => void this.#listeners.delete(own);
  };

  /** Every `[key, value]`, in order of arrival. It is the same array until a row changes. */
  readonly getSnapshot = (): readonly (readonly [K, T])[] => {
    this.#snapshot ??= [...this.#rows.values()];
    return this.#snapshot;
  };

  /**
   * Applies changes in order. Rows outlast a `reset`, and at `synced` those that were not sent again
   * go. A change that makes no sense is skipped. The first such error, or a listener's, is thrown last.
   */
  apply(changes: Iterable<Change<K, T>>): void {
    if (typeof changes !== 'object' || !changes?.[Symbol.iterator]) {
      throw new TypeError(
        `Cannot apply: changes must be an array or iterable, got ${typeof changes}`,
      );
    }
    const errors: unknown[] = [];
    const wasSynced = this.#isSynced;
    let isChanged = false;
    for (const change of [...changes]) {
      try {
        if (this.#apply(change)) isChanged = true;
      } catch (error) {
        errors.push(error);
      }
    }
    if (isChanged) this.#snapshot = undefined;
    if (isChanged || wasSynced !== this.#isSynced) {
      for (const listener of [...this.#listeners]) {
        try {
          if (this.#listeners.has(listener)) listener();
        } catch (error) {
          errors.push(error);
        }
      }
    }
    if (errors.length > 0) throw errors[0];
  }

  /** Returns true if a row changed. */
  #apply(change: Change<K, T>): boolean {
    const rows = this.#rows;
    const type = change?.type;
    if (type === 'reset' || type === 'synced') {
      const gone = type === 'synced' ? [...(this.#unconfirmed ?? [])] : [];
      for (const id of gone) rows.delete(id);
      this.#isSynced = type === 'synced';
      this.#unconfirmed = this.#isSynced ? undefined : new Set(rows.keys());
      return gone.length > 0;
    }
    if (type !== 'set' && type !== 'patch' && type !== 'delete') {
      throw new TypeError(`Cannot apply a change of type ${String(type)}`);
    }
    if (change.key === undefined) throw new TypeError(`Cannot apply a ${type}: it has no key`);
    const id = stableKey(change.key);
    const row = rows.get(id);
    const isResent = this.#unconfirmed?.delete(id);
    if (type === 'delete') return rows.delete(id);
    let value: T;
    if (type === 'set') {
      value = change.value;
      if (isResent && isSameJson(row![1], value, 0)) return false;
    } else if (row) {
      value = { ...row[1], ...change.fields };
      for (const name of change.unset ?? []) delete value[name as keyof T];
    } else {
      throw new Error(
        `Cannot apply a patch: ${String(change.key)} has no row, so a change was lost`,
      );
    }
    rows.set(id, [change.key, value]);
    return true;
  }
}

/** Equal primitives, or plain objects or arrays of such. Far smaller than the sender's comparison. */
function isSameJson(a: unknown, b: unknown, depth: number): boolean {
  if (Object.is(a, b)) return true;
  if (!a || !b || typeof a !== 'object' || depth > 100) return false;
  const prototype: unknown = Object.getPrototypeOf(a);
  if (prototype !== Object.getPrototypeOf(b)) return false;
  if (prototype === Date.prototype) return +a === +b;
  const [left, right] = [a, b] as [Record<string, unknown>, Record<string, unknown>];
  const names = Object.keys(left);
  return (
    (prototype === Object.prototype || (Array.isArray(a) && left.length === right.length)) &&
    names.length === Object.keys(right).length &&
    names.every(
      (name) => Object.hasOwn(right, name) && isSameJson(left[name], right[name], depth + 1),
    )
  );
}
