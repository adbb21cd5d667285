import { aList, requireOption } from '@keyq/async/internal';
import { KeyedIndex } from '@keyq/keyed-index';
import type { Observer } from './view-set.ts';

/** The keys that own a state. An `undefined`, alone or among them, stands for no owner. */
export type KeysOf<K, S> = (state: S) => (Iterable<K | undefined> & object) | undefined;

/** Remembers who owns each state of a followed source, and asks for the runs that a change calls for. */
export class OwnerIndex<K, S> implements Observer<unknown, S> {
  /** Only the states that have an owner are here. */
  readonly #owners = new KeyedIndex<unknown, K[]>();
  readonly #keysOf: KeysOf<K, S>;
  readonly #request: (owner: K) => void;
  readonly #report: (error: unknown) => void;

  constructor(keysOf: KeysOf<K, S>, request: (owner: K) => void, report: (error: unknown) => void) {
    this.#keysOf = keysOf;
    this.#request = request;
    this.#report = report;
  }

  set(key: unknown, state: S): void {
    const before = this.#owners.get(key);
    const after = this.#ownersOf(state) ?? before ?? [];
    if (after.length > 0) this.#owners.set(key, after);
    else this.#owners.delete(key);
    for (const owner of before ?? []) this.#request(owner);
    for (const owner of after) this.#request(owner);
  }

  delete(key: unknown): void {
    for (const owner of this.#owners.get(key) ?? []) this.#request(owner);
    this.#owners.delete(key);
  }

  /** `undefined` if `keysOf` fails. */
  #ownersOf(state: S): K[] | undefined {
    try {
      const keys = this.#keysOf(state) ?? [];
      requireOption('follow', 'the result of keysOf', keys, aList);
      return [...keys].filter((key) => key !== undefined);
    } catch (error) {
      this.#report(error);
      return undefined;
    }
  }
}
