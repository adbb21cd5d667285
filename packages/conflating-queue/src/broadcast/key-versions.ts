import { KeyedIndex, MAX_ENTRIES } from '@keyq/keyed-index';

export type Version = number | bigint | string;

/** A version that compares with `>`, and cannot change. Anything else would block its key for good. */
export function toVersion(value: unknown): Version {
  const version = value instanceof Date ? +value : value;
  const type = typeof version;
  if (type === 'string' || type === 'bigint' || (type === 'number' && !Number.isNaN(version))) {
    return version as Version;
  }
  const text = Object(version) === version ? type : String(value);
  throw new TypeError(
    `Cannot order an item: version must give a number, bigint, string or Date, got ${text}`,
  );
}

/** The newest version of each key, and of the keys removed last, so that a late update revives none. */
export class KeyVersions<K> {
  readonly #live = new KeyedIndex<K, Version>();
  /** Oldest removal first. No key is in both. */
  readonly #removed = new KeyedIndex<K, Version>();
  readonly #maxRemoved: number;

  constructor(maxRemoved: number) {
    this.#maxRemoved = Math.min(maxRemoved, MAX_ENTRIES);
  }

  isNewer(key: K, version: Version): boolean {
    const known = this.#live.get(key) ?? this.#removed.get(key);
    return known === undefined || version > known;
  }

  set(key: K, version: Version): void {
    if (this.#live.set(key, version)) this.#removed.delete(key);
  }

  /** Notes that a key has gone, at the given version or else at its last. */
  remove(key: K, version: Version = this.#live.get(key)!): void {
    if (!this.#live.delete(key)) this.#removed.delete(key);
    if (this.#removed.size === this.#maxRemoved) this.#removed.shift();
    this.#removed.set(key, version);
  }
}
