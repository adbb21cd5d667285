import { nextTurn } from '@keyq/async/internal';
import type { Awaitable, EntryPage, EntryState, FailedEntry } from '@keyq/work-queue';
import { formatCursor, parseCursor } from '@keyq/work-queue/internal';
import { decodeError } from './error-encoding.ts';
import type { FailedEntries } from './failed-entries.ts';
import { keyOf } from './ids.ts';
import { andThen, PAGE_ENTRIES } from './paging.ts';
import type { Cursor, Page, StoredEntry } from './store.ts';
import type { StoreRouter } from './store-router.ts';
import type { Values } from './values.ts';

/** A store's entries as users see them. */
export class Listings<V> {
  readonly #values: Values<V>;
  readonly #router: StoreRouter;
  readonly #failures: FailedEntries;

  constructor(values: Values<V>, router: StoreRouter, failures: FailedEntries) {
    this.#values = values;
    this.#router = router;
    this.#failures = failures;
  }

  async page(
    state: EntryState,
    limit: number,
    after: string | undefined,
  ): Promise<EntryPage<string, V | undefined>> {
    const { items, next } = await this.#read(state, limit, after ? parseCursor(after) : undefined);
    const entries = items.map(({ id, value, attempt, priority, dueIn, error }) => ({
      key: keyOf(id)!,
      value: this.#values.decodeOrUndefined(value),
      attempt,
      priority,
      dueIn,
      error: error === undefined ? undefined : decodeError(error),
    }));
    return { entries, next: next && formatCursor(state, next) };
  }

  async failed(max: number): Promise<FailedEntry<string, V | undefined>[]> {
    const all: FailedEntry<string, V | undefined>[] = [];
    let after: string | undefined;
    do {
      // A store that answers at once would never let the event loop turn.
      if (after && !this.#router.inTransaction) await new Promise<void>(nextTurn);
      const { entries, next } = await this.page('failed', max - all.length, after);
      for (const { key, value, error, attempt } of entries) {
        all.push({ key, value, error: error!, attempts: attempt });
      }
      after = next;
    } while (after && all.length < max);
    return all;
  }

  #read(state: EntryState, limit: number, after: Cursor | undefined): Awaitable<Page<StoredEntry>> {
    const count = Math.min(limit, PAGE_ENTRIES);
    if (state !== 'failed') return this.#router.read((store) => store.list(state, count, after));
    const page = this.#failures.afterPruning(() =>
      this.#router.read((store) => store.failed(count, after)),
    );
    return andThen(page, ({ items, next }) => ({
      items: items.map((failure) => ({ ...failure, attempt: failure.attempts, dueIn: 0 })),
      next,
    }));
  }
}
