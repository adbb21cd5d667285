import type { Failure } from '@keyq/async/internal';
import { isPlainObject } from '../plain-objects.ts';
import type { Entry } from './change-log.ts';
import { copyData } from './copy-data.ts';
import { isSameData, patchBetween } from './diff.ts';
import type { ReadOnlyGuard } from './read-only-guard.ts';
import { type Given, NOTHING } from './scope.ts';
import type { Change } from './watchable.ts';

export type Filter<T> = (state: T) => unknown;

/** Decides what one view must be sent for a key, from its state and what the view was last given. */
export class ChangeMaker<K, T> {
  readonly patches: boolean;
  /** What the filter threw, until a consumer has had it. */
  failure: Failure | undefined;
  /** What the view has once it takes the change that `make` last returned. */
  given: Given<T> = NOTHING;
  readonly #copy: ((state: T) => T) | undefined;
  readonly #guard: ReadOnlyGuard;
  #filter: Filter<T> | undefined;
  /** The version of each entry on which the filter threw, so that it throws once for a state. */
  #threwAt: WeakMap<Entry<T>, number> | undefined;

  constructor(patches: boolean, copy: ((state: T) => T) | undefined, guard: ReadOnlyGuard) {
    this.patches = patches;
    this.#copy = copy;
    this.#guard = guard;
  }

  /** Does every live key that waits give a change? */
  get sendsEveryState(): boolean {
    return this.#filter === undefined && !this.patches;
  }

  /** Is the change for every live key just its state, with no code of the user's to run? */
  get isPlain(): boolean {
    return this.sendsEveryState && this.#copy === undefined && this.failure === undefined;
  }

  setFilter(filter: Filter<T> | undefined): void {
    this.#filter = filter;
    this.#threwAt = undefined;
  }

  /** Is the entry in the view? Not if the filter throws: it may be a permission check. */
  passes(entry: Entry<T>): boolean {
    const filter = this.#filter;
    if (filter === undefined) return true;
    if (this.#threwAt?.get(entry) === entry.version) return false;
    try {
      return this.#guard.ask("a view's filter", filter, entry.state);
    } catch (error) {
      this.failure ??= { error };
      this.#threwAt = (this.#threwAt ?? new WeakMap()).set(entry, entry.version);
      return false;
    }
  }

  /** Would `make` return a change, or throw? */
  hasChange(entry: Entry<T> | undefined, given: Given<T>): boolean {
    if (entry === undefined || !this.passes(entry)) return given !== NOTHING;
    if (given === NOTHING || !this.patches) return true;
    try {
      return !isSameData(given, this.#baselineOf(entry));
    } catch {
      return true;
    }
  }

  /** Throws what `copy` throws. */
  make(key: K, entry: Entry<T> | undefined, given: Given<T>): Change<K, T> | undefined {
    if (entry === undefined || !this.passes(entry)) {
      this.given = NOTHING;
      return given === NOTHING ? undefined : { type: 'delete', key };
    }
    if (!this.patches) {
      this.given = undefined;
      return { type: 'set', key, value: this.#valueOf(entry) };
    }
    const baseline = this.#baselineOf(entry);
    this.given = baseline;
    if (isPlainObject(given) && isPlainObject(baseline)) return patchBetween(key, given, baseline);
    if (given !== NOTHING && isSameData(given, baseline)) return undefined;
    return { type: 'set', key, value: this.#valueOf(entry) };
  }

  #valueOf(entry: Entry<T>): T {
    const copy = this.#copy;
    if (copy === undefined) return entry.state;
    return this.#guard.call('its copy function', copy, entry.state);
  }

  /** A copy, since a merge or the producer may change the state in place. */
  #baselineOf(entry: Entry<T>): T {
    if (entry.baseline === undefined) {
      entry.baseline = copyData(this.#copy === copyData ? entry.state : this.#valueOf(entry));
    }
    return entry.baseline;
  }
}
